# Frank's raising example: "Harry tns/agr seem to kiss Sally".
start IP

tree kiss  [IP DP↓ [I'@OA to [V' t∅ [V' kiss DP↓]]]]
tree seem  [I' tns/agr [V' seem I'*]]
tree harry [DP Harry]
tree sally [DP Sally]
