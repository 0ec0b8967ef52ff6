% Section 7: the listings for q, p and any number of factors.
q = [1 : Nn]
for nu = s-1 : -1 : 1
    q = reshape(q, [N(nu)*n(nu) Delta(nu)])
    k = [0 : N(nu)*n(nu)-1]
    k1 = mod(k, n(nu))
    k2 = mod(k, N(nu))
    q = q(k1 * N(nu) + k2 + 1, :)
end
q = reshape(q, [Nn 1])

p = [1 : Nn]
for nu = s-1 : -1 : 1
    p = reshape(p, [N(nu)*n(nu) Delta(nu)])
    l1 = [0 : n(nu)-1]
    l1 = repmat(l1, N(nu), 1)
    l1 = reshape(l1, [1 N(nu)*n(nu)])
    l2 = [0 : N(nu)-1]
    l2 = repmat(l2, 1, n(nu))
    l = mod(l1 * N(nu) + l2 * n(nu), N(nu)*n(nu))
    p(l+1, :) = p
end
p = reshape(p, [Nn 1])

X(p) = x
for nu = s : -1 : 1
    X = reshape(X, [n(nu) Nn/n(nu)])
    X = X .'
    X = X * F{nu}
end
X = X(q)
X = reshape(X, [Nn 1])
