% Section 7, for (8).
l1 = [0 : m-1]
l1 = repmat(l1, n, 1)
l1 = reshape(l1, [1 m*n])
l2 = [0 : n-1]
l2 = repmat(l2, 1, m)
l = mod(l1 * n + l2 * m, m*n)
p = l + 1
X(p) = x
