% Section 7, for two factors.
X(p) = x
X = reshape(x, [m n])
X = X .'
X = F_n * X * F_m
X = X(q)
X = reshape(X, [m*n 1])
