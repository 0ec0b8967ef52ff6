# Figure 1 as it is labelled: the rotation of stage 3 is by pi/16.
problem: dct2:norm=ortho:scale=sqrt(N)

C(n) = cos(n pi/16)
S(n) = sin(n pi/16)

# Stage 1
a0 = x0 + x7    a1 = x1 + x6    a2 = x2 + x5    a3 = x3 + x4
a4 = x3 - x4    a5 = x2 - x5    a6 = x1 - x6    a7 = x0 - x7

# Stage 2
b0 = a0 + a3    b1 = a1 + a2    b2 = a1 - a2    b3 = a0 - a3
p  = C(3) (a4 + a7)
b4 = p + (S(3) - C(3)) a7
b7 = p - (S(3) + C(3)) a4
q  = C(1) (a5 + a6)
b5 = q + (S(1) - C(1)) a6
b6 = q - (S(1) + C(1)) a5

# Stage 3
X0 = b0 + b1    X4 = b0 - b1
n  = 1
r  = sqrt(2) C(n) (b2 + b3)
X2 = r + sqrt(2) (S(n) - C(n)) b3
X6 = r - sqrt(2) (S(n) + C(n)) b2
c4 = b4 + b6    c5 = b7 - b5    c6 = b4 - b6    c7 = b5 + b7

# Stage 4
X7 = c7 - c4    X3 = sqrt(2) c5    X5 = sqrt(2) c6    X1 = c4 + c7
