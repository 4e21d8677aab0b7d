# Within Satta and Schuler's restriction, yet as hard as a TAG can be: on a string of a's, a tree spans any four
# positions and adjoins round any four others.
start S

tree top  [S A↓]
tree wrap [S@NA [S A↓ S* A↓]]
tree one  [A a]
tree more [A a A↓]
