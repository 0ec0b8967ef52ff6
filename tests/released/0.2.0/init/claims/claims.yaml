# `flopcheck check claims.yaml` gives each claim a verdict. These need no code of yours.
paper: My paper

claims:
  - id: recurrence
    where: eq. (1)
    recurrence: M(N) = 2 M(N/2) + N/2
    base: M(1) = 0
    solution: M(N) = N/2 log2 N

  - id: factorization
    where: eq. (2)
    for: {m: 2..4, n: 2..4}
    identity: F(m n) = (F(m) ⊗ I(n)) T(m n, n) (I(m) ⊗ F(n)) L(m n, m)

  - id: index-map
    where: eq. (3)
    for: {a: 1..6, b: 1..6}
    if: coprime(a, b)
    statement: distinct(list(u = 0..a - 1, v = 0..b - 1, mod(u b + v a, a b)))

  - id: baseline
    where: Table 1
    subject: split-radix # `flopcheck list` shows the built-in algorithms
    quantity: [mul, add]
    table: {16: [24, 144], 64: [248, 912]}
