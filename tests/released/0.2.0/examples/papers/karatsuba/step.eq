# The product of two polynomials of two terms.
problem: linear-conv

y0 = x0 h0
y2 = x1 h1
y1 = (x0 + x1)(h0 + h1) - y0 - y2
