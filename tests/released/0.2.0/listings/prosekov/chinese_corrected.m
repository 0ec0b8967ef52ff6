% Section 7, for (7), with our correction: m*n for mn.
k = [0 : m*n-1]
k1 = mod(k, m)
k2 = mod(k, n)
q = k1 * n + k2 + 1
X = x(q)
