% Section 7, for two factors, with our correction: the first line replaces three.
X = reshape(x(p), [n m])
X = F_n * X * F_m
X = X(q)
X = reshape(X, [m*n 1])
