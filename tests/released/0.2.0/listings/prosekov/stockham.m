% Section 5, last listing.
X = x
for nu = s : -1 : 1
    X = reshape(X, [Delta(nu) n(nu) N(nu)])
    X = permute(X, [1 3 2])
    X = reshape(X, [N/n(nu) n(nu)]);
    X = X .* TI{nu}
    X = X * F{nu}
end
X = reshape(X, [Nn 1])
