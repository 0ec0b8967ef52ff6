% Section 6: the listings for F_n, G and (6).
kl = [0 : n-1]
omega = exp(2i * pi / n)
F_n = omega .^ (- kl' * kl)

i = [0 : n-1]
j = [0 : N_n - 1]
omega = exp(2i * pi / Nn)
for nu = 1 : s
    k = floor(j / Delta(nu))
    G{nu} = omega .^ (- i' * k)
    omega = exp(2i * pi / N(nu))
end

X = x(r)
for nu = s : -1 : 1
    X = reshape(X, [n N_n])
    X = X .* G{nu}
    X = F_n * X
    X = X .'
end
X = reshape(X, [Nn 1])
