problem: wht

y0 = x0 + x1 (1)
y1 = (x0 - x1) (2)
