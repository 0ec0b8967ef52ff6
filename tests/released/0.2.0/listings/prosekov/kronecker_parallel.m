% Section 3, for (4).
X = x
for nu = s : -1 : 1
    X = reshape(X, [n(nu) Nn/n(nu)])
    X = A{nu} * X
    X = X.'
end
X = reshape(X, [Nn 1])
