# aⁿbⁿcⁿdⁿ: the most that a TAG can count.
start S

tree empty [S ε]
tree more  [S@NA a [S b S* c] d]
