# The copy language: ww, for any string w over a and b.
start S

tree empty [S ε]
tree a     [S@NA a [S S* a]]
tree b     [S@NA b [S S* b]]
