% Section 5: the listings for F, T, r and TI.
for nu = 1 : s
    kl = [0 : n(nu)-1]
    omega = exp(2i * pi / n(nu))
    F{nu} = omega .^ (- kl' * kl)
end

omega = exp(2i * pi / Nn)
for nu = 1 : s
    i = [0 : n(nu)-1]
    j = [0 : N(nu)-1]
    T{nu} = omega .^ (- j' * i)
    omega = exp(2i * pi / N(nu))
end

r = [1 : Nn]
for nu = s-1 : -1 : 1
    r = reshape(r, [N(nu) n(nu) Delta(nu)])
    r = permute(r, [2 1 3])
end
r = reshape(r, [Nn 1])

for nu = 1 : s
    TI{nu} = reshape(T{nu}, [1 N(nu)*n(nu)])
    TI{nu} = repmat(TI{nu}, [Delta(nu) 1])
    TI{nu} = reshape(TI{nu}, [Nn/n(nu) n(nu)])
end
