% Section 5, the vector form.
X(r) = x
for nu = s : -1 : 1
    X = reshape(X, [n(nu) Nn/n(nu)])
    X = X .'
    X = X .* TI{nu}
    X = X * F{nu}
end
X = reshape(X, [Nn 1])
