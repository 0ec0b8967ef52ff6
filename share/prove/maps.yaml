paper: The standard index maps
note: "`flopcheck prove --emit DIR` writes a certificate for each."
claims:
  - id: mixed-radix
    says: Three digits make a number.
    for: {a: 1..4, b: 1..4, c: 1..5}
    permutation: list(u = 0..a-1, v = 0..b-1, t = 0..c-1, u + v a + t a b)
  - id: stride
    says: The stride permutation reads every bth entry.
    for: &two {a: 1..5, b: 1..5}
    permutation: list(k = 0..a b - 1, mod(k, a) b + floor(k / a))
  - id: transposition
    says: Entry (u, v) of a matrix has this place in its transpose.
    for: *two
    permutation: list(u = 0..a-1, v = 0..b-1, v a + u)
  - id: crt
    says: Residues modulo coprime numbers determine an index.
    for: *two
    if: coprime(a, b)
    permutation: list(k = 0..a b - 1, mod(k, a) b + mod(k, b))
  - id: crt-inverse
    says: The index that has given residues.
    for: {a: 2..5, b: 2..5}
    if: coprime(a, b)
    permutation: list(u = 0..a-1, v = 0..b-1, mod(u b invmod(b, a) + v a invmod(a, b), a b))
  - id: ruritanian
    says: Good's other map.
    for: *two
    if: coprime(a, b)
    permutation: list(u = 0..a-1, v = 0..b-1, mod(u b + v a, a b))
  - id: unit
    says: Multiplication by a unit.
    for: {n: 1..9, q: 1..9}
    if: coprime(n, q)
    permutation: list(k = 0..n-1, mod(k q, n))
