% Section 2, last listing.
X = reshape(x, [n m])
X = B_n * X * A_m .'
X = reshape(X, [m*n 1])
