% Section 7, for (7).
k = [0 : mn-1]
k1 = mod(k, m)
k2 = mod(k, n)
q = k1 * n + k2 + 1
X = x(q)
