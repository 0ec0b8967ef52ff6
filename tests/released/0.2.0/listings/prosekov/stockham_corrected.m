% Section 5, last listing, with our correction: Nn for N in the second reshape.
X = x
for nu = s : -1 : 1
    X = reshape(X, [Delta(nu) n(nu) N(nu)])
    X = permute(X, [1 3 2])
    X = reshape(X, [Nn/n(nu) n(nu)]);
    X = X .* TI{nu}
    X = X * F{nu}
end
X = reshape(X, [Nn 1])
