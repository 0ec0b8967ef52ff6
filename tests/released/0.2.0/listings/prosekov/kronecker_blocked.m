% Section 3, for (5).
X = x
for nu = s : -1 : 1
    X = reshape(X, [N(nu) n(nu) Delta(nu)])
    X = permute(X, [2 1 3])
    X = reshape(X, [n(nu) Nn/n(nu)])
    X = A{nu} * X
    X = reshape(X, [n(nu) N(nu) Delta(nu)])
    X = permute(X, [2 1 3])
end
X = reshape(X, [Nn 1])
