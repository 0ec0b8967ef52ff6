# Equations as a paper prints them, in order. The inputs are x0, x1, ... and the outputs X0, X1, ...
# The problem may also be rdft, dct2:scale=each, fir:taps=3 (with the filter h0, h1, ...), and others.
problem: dft

# A DFT of 3 points.
t1 = x1 + x2
t2 = x1 - x2
X0 = x0 + t1
m1 = (cos(2 pi/3) - 1) t1
m2 = -i sin(2 pi/3) t2
s1 = X0 + m1
X1 = s1 + m2
X2 = s1 - m2
