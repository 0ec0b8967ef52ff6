% Section 4: the listing for T_n_m, and the one that uses it.
omega_mn = exp(2i * pi / (m*n))
i = [0 : m-1]
j = [0 : n-1]
T_n_m = omega_mn .^ (- j' * i)

X = reshape(x, [m n])
X = X .'
X = F_n * X
X = X .* T_n_m
X = X * F_m
X = reshape(X, [m*n 1])
