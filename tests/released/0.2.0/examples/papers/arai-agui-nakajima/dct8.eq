# The 8-point DCT, up to a factor on each output that goes into the quantiser.
problem: dct2:scale=each

a1 = cos(4 pi/16)
a2 = cos(2 pi/16) - cos(6 pi/16)
a3 = cos(4 pi/16)
a4 = cos(2 pi/16) + cos(6 pi/16)
a5 = cos(6 pi/16)

s0 = x0 + x7    s1 = x1 + x6    s2 = x2 + x5    s3 = x3 + x4
d0 = x0 - x7    d1 = x1 - x6    d2 = x2 - x5    d3 = x3 - x4

# The even outputs
e0 = s0 + s3    e1 = s1 + s2    e2 = s1 - s2    e3 = s0 - s3
m1 = a1 (e2 + e3)
X0 = e0 + e1    X4 = e0 - e1    X2 = e3 + m1    X6 = e3 - m1

# The odd outputs
u0 = d3 + d2    u1 = d2 + d1    u2 = d1 + d0
m5 = a5 (u0 - u2)
v0 = a2 u0 + m5
v2 = a4 u2 + m5
m3 = a3 u1
v1 = d0 + m3    v3 = d0 - m3
X1 = v1 + v2    X7 = v1 - v2    X5 = v3 + v0    X3 = v3 - v0
