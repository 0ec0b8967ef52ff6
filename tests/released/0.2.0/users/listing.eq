1: t = x0 + x1
2: X1 = x0 - x1
3: X0 = t
