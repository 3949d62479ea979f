# Magic squares of order 7 with magic sum 1; --dilate T gives those of sum T.
a1, a2, a3, a4, a5, a6, a7 >= 0
b1, b2, b3, b4, b5, b6, b7 >= 0
c1, c2, c3, c4, c5, c6, c7 >= 0
d1, d2, d3, d4, d5, d6, d7 >= 0
e1, e2, e3, e4, e5, e6, e7 >= 0
f1, f2, f3, f4, f5, f6, f7 >= 0
g1, g2, g3, g4, g5, g6, g7 >= 0

# rows
a1 + a2 + a3 + a4 + a5 + a6 + a7 = 1
b1 + b2 + b3 + b4 + b5 + b6 + b7 = 1
c1 + c2 + c3 + c4 + c5 + c6 + c7 = 1
d1 + d2 + d3 + d4 + d5 + d6 + d7 = 1
e1 + e2 + e3 + e4 + e5 + e6 + e7 = 1
f1 + f2 + f3 + f4 + f5 + f6 + f7 = 1
g1 + g2 + g3 + g4 + g5 + g6 + g7 = 1

# columns
a1 + b1 + c1 + d1 + e1 + f1 + g1 = 1
a2 + b2 + c2 + d2 + e2 + f2 + g2 = 1
a3 + b3 + c3 + d3 + e3 + f3 + g3 = 1
a4 + b4 + c4 + d4 + e4 + f4 + g4 = 1
a5 + b5 + c5 + d5 + e5 + f5 + g5 = 1
a6 + b6 + c6 + d6 + e6 + f6 + g6 = 1
a7 + b7 + c7 + d7 + e7 + f7 + g7 = 1

# diagonals
a1 + b2 + c3 + d4 + e5 + f6 + g7 = 1
a7 + b6 + c5 + d4 + e3 + f2 + g1 = 1
