# a*x and a*y, from Schabes, Abeillé and Joshi's section 4. Only the last word decides between A and B, but
# selection has seen it before parsing starts.
start S

tree x  [S [A a x]]
tree y  [S [B a y]]
tree ax [A a A*]
tree ay [B a B*]
