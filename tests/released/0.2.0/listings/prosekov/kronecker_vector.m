% Section 3, for (3).
X = x
for nu = s : -1 : 1
    X = reshape(X, [n(nu) Nn/n(nu)])
    X = X.'
    X = X * A{nu}.'
end
X = reshape(X, [Nn 1])
