% Section 1.
X = reshape(x, [n m])
X = X .'
X = reshape(X, [m*n 1])
