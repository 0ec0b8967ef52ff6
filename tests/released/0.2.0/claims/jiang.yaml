paper: Jiang
title: >-
  Equivalence of one-dimensional general transforms and two-dimensional general transforms and the
  vector algorithm of two-dimensional DFTs
citation: >-
  Jiang Zengrong (in Chinese). Our copy names no journal or year; its latest reference is from 1981.
labels: model-labelled
note: >-
  Our copy is OCR text without Figure 1, so a misprint may be a scanning error. The array X has N rows
  and M columns, and x stacks its columns. Operations are complex, and products by 1 and i count, as
  they do in the paper's Example 1.
not-audited:
  - Figure 1, which our copy lacks. The equations that it draws are checked.
  - >-
    Slips of notation, read as they were meant: Q X Q in the English abstract, the index h in (5), the
    unswapped indices of the transpose after (10), the exponents after (14), and the size 1×3 in
    Example 1.

unit: complex

let:
  Mu(n): {measure: mul, subject: winograd, free: none}
  Ad(n): {measure: add, subject: winograd, free: none}
  Nontrivial(n): {measure: mul, subject: winograd, free: units}
  RowColumnMul(r, c): {measure: mul, subject: "row-column:inner=winograd"}
  RowColumnAdd(r, c): {measure: add, subject: "row-column:inner=winograd"}

claims:
  # Matrix identities. X has N rows and M columns, vec stacks its columns, and the paper's W_n is F(n).
  - id: equivalence-sufficient
    where: theorem, part 1, eqs. (2), (3) and (4)
    says: With R = Pᵀ ⊗ Q, the 1-D transform y = Rx is the 2-D transform Y = QXP.
    for: {N: 1..5, M: 1..5}
    let: {P: "generic(1, M)", Q: "generic(2, N)", X: "generic(3, N, M)"}
    identity: (P' ⊗ Q) vec(X) = vec(Q X P)
  - id: equivalence-necessary
    main: true
    where: theorem, part 1, eq. (4)
    says: The transforms y = Rx and Y = QXP agree exactly when R = Pᵀ ⊗ Q.
    note: Column k of R must be QXP at the k-th basis vector, and those columns make up Pᵀ ⊗ Q.
    for: {N: 1..5, M: 1..5}
    let:
      P: generic(1, M)
      Q: generic(2, N)
      Basis(k): reshape(list(j = 1..N M, if(j = k, 1, 0)), N, M)
    identity: "[list(k = 1..N M, vec(Q Basis(k) P))] = P' ⊗ Q"
  - id: equivalence-sums
    where: eqs. (1), (6), (7), (8) and (9)
    says: With the columns of X stacked, both transforms are double sums over the entries of X.
    for: {N: 1..3, M: 1..3}
    let: {P: "generic(1, M)", Q: "generic(2, N)", X: "generic(3, N, M)", R: "generic(4, N M)"}
    identity: >-
      forall(i = 0..N - 1, j = 0..M - 1, entry(vec(X), i + j N) = entry(X, i, j) and
      entry(Q X P, i, j) = sum(k = 0..N - 1, l = 0..M - 1, entry(Q, i, k) entry(X, k, l) entry(P, l, j)) and
      entry(R vec(X), i + j N) = sum(k = 0..N - 1, l = 0..M - 1, entry(R, i + j N, k + l N) entry(X, k, l)))
  - id: equivalence-entries
    where: eq. (10)
    says: Entry [i + jN, k + lN] of R = Pᵀ ⊗ Q is Q[i, k] P[l, j].
    for: {N: 1..3, M: 1..3}
    let: {P: "generic(1, M)", Q: "generic(2, N)"}
    identity: >-
      forall(i = 0..N - 1, k = 0..N - 1, j = 0..M - 1, l = 0..M - 1,
      entry(P' ⊗ Q, i + j N, k + l N) = entry(Q, i, k) entry(P, l, j))
  - id: symmetry-as-printed
    where: theorem, part 2
    says: R = Pᵀ ⊗ Q is symmetric exactly when P and Q are both symmetric or both antisymmetric.
    note: Tried on every P and Q with entries -1, 0 and 1.
    for: {N: 1..2, M: 1..2}
    identity: >-
      forall(P in matrices(M, -1..1), Q in matrices(N, -1..1),
      (P' ⊗ Q = (P' ⊗ Q)') = ((P = P' and Q = Q') or (P = -P' and Q = -Q')))
    expect: refuted
    finding: edge-case
    impact: >-
      If one factor is zero, R is symmetric whatever the other is. For nonzero factors we found no
      exception.
  - id: symmetry
    where: theorem, part 2
    says: >-
      For nonzero P and Q, R = Pᵀ ⊗ Q is symmetric exactly when both are symmetric or both
      antisymmetric.
    note: Tried on every P and Q with entries -1, 0 and 1.
    corrects: symmetry-as-printed
    for: {N: 1..3, M: 1..3}
    if: N M <= 4
    identity: >-
      forall(P in matrices(M, -1..1), Q in matrices(N, -1..1), P != 0 and Q != 0 implies
      (P' ⊗ Q = (P' ⊗ Q)') = ((P = P' and Q = Q') or (P = -P' and Q = -Q')))
  - id: symmetry-needs-a-field
    ours: true
    where: theorem, part 2
    says: >-
      The statement on symmetry needs entries in a field. Modulo 4, nonzero factors can give a
      symmetric R though Q is neither symmetric nor antisymmetric.
    let:
      Q: "[[0, 2], [0, 1]]"
      Vanishes(A): forall(j = 0..1, k = 0..1, mod(entry(A, j, k), 4) = 0)
    identity: Vanishes(2 Q - 2 Q') and not Vanishes(Q - Q') and not Vanishes(Q + Q')
  - id: swaps
    where: theorem, part 2, eq. (5)
    says: >-
      If P and Q are both symmetric or both antisymmetric, R is symmetric and obeys the relations (5).
    note: The sign is one for the whole matrix.
    for: {N: 1..3, M: 1..3, s: [1, -1]}
    let:
      R: (generic(1, M) + s generic(1, M)')' ⊗ (generic(2, N) + s generic(2, N)')
      Swaps(A): >-
        A = A' and forall(i = 0..N - 1, k = 0..N - 1, j = 0..M - 1, l = 0..M - 1,
        entry(A, i + j N, k + l N) = s entry(A, i + l N, k + j N) = s entry(A, k + j N, i + l N))
    identity: Swaps(R)
  - id: hadamard-power
    where: corollary 1
    says: >-
      Hadamard's matrix of order 2^k is symmetric, and is the k-th Kronecker power of that of order 2.
    for: {k: 1..6}
    identity: H(2^k) = H(2^k)' = kron(v = 1..k, [[1, 1], [1, -1]])
  - id: hadamard-separates
    where: corollary 1, eqs. (11) and (12)
    says: The 1-D Hadamard transform of NM points is the 2-D one of an N×M array.
    for: {a: 0..4, b: 0..4}
    let: {N: 2^a, M: 2^b, X: "generic(1, N, M)"}
    identity: separable(H(N M), N, M) and H(N M) vec(X) = vec(H(N) X H(M))
  - id: fourier-matrix
    where: eq. (13)
    says: The DFT's matrix has the entries W^(ij), and is symmetric.
    for: {N: 1..16}
    identity: F(N) = F(N)' = list(j = 0..N - 1, list(k = 0..N - 1, exp(-2 pi i j k / N)))
  - id: dft-does-not-separate
    main: true
    where: corollary 2
    says: The 1-D DFT cannot be written as a 2-D transform QXP.
    note: For N, M ≥ 2, which the paper leaves unsaid; a single row or column always separates.
    for: {N: 2..8, M: 2..8}
    identity: not separable(F(N M), N, M)
  - id: dft-separates-when-permuted
    ours: true
    where: corollary 2
    says: >-
      Corollary 2 needs the layout (1). After Good's permutations, the DFT is a 2-D transform at
      coprime sizes.
    for: {N: 2..8, M: 2..8}
    if: gcd(N, M) = 1
    identity: separable(Q(N M, N)' F(N M) P(N M, N), N, M)
  - id: order-6
    where: corollary 2
    says: At 2×3, (5) asks for R03 = R12, R05 = R14 and R25 = R34, and the DFT breaks all three.
    let:
      R: (generic(1, 3) + generic(1, 3)') ⊗ (generic(2, 2) + generic(2, 2)')
      Same(A, p): entry(A, p[1], p[2]) = entry(A, p[3], p[4])
    identity: >-
      forall(p in [[0, 3, 1, 2], [0, 5, 1, 4], [2, 5, 3, 4]], Same(R, p) and not Same(F(6), p))
  - id: ntt-does-not-separate
    where: corollary 2
    says: >-
      No number-theoretic transform of length NM is a 2-D transform, whichever root of that order it
      has.
    for: {p: [5, 7, 13, 17, 37, 257], N: 2..8, M: 2..8}
    if: mod(p - 1, N M) = 0 and N M <= 36
    let:
      Primitive(g): mod(g^(N M), p) = 1 and forall(k = 1..N M - 1, mod(g^k, p) != 1)
    identity: >-
      exists(g = 2..p - 1, Primitive(g)) and
      forall(g = 2..p - 1, Primitive(g) implies not separable(powers(N M, g), N, M, p))
  - id: polynomial-transform-does-not-separate
    where: corollary 2
    says: No polynomial transform of length NM is a 2-D transform.
    note: >-
      Its root is any z^k of that order, modulo the cyclotomic polynomial of NM, such as z⁴ + 1 for
      length 8.
    for: {N: 2..6, M: 2..6}
    identity: >-
      forall(k = 1..N M, gcd(k, N M) = 1 implies not separable(powers(N M, w(N M)^k), N, M))
  - id: dft2-is-one-dimensional
    where: corollary 3, eqs. (14), (15) and (16)
    says: The 2-D DFT is the 1-D transform whose matrix is the Kronecker product of two DFTs.
    for: {N: 1..8, M: 1..8}
    let: {X: "generic(1, N, M)"}
    identity: vec(F(N) X F(M)) = (F(M) ⊗ F(N)) vec(X)
  - id: dft2-lacks-convolution-property
    where: corollary 3
    says: The DFT of length NM turns cyclic convolution into products, and the 2-D DFT does not.
    note: For N, M ≥ 2, which the paper leaves unsaid.
    for: {N: 2..6, M: 2..6}
    let:
      h: generic(1, N M, 1)
      Convolves(R): always(R circulant(h) = diag(R h) R)
    identity: Convolves(F(N M)) and not Convolves(F(M) ⊗ F(N))
  - id: convolution-property-needs-powers
    where: proof of corollary 3
    says: >-
      In a transform of n points with the cyclic convolution property, each row is the powers of an
      n-th root of unity.
    note: >-
      So an invertible one has the entries α^(ij), up to the order of its rows. Tried on every nonzero
      row whose entries are 0, 2 or n-th roots of unity.
    for: {n: 2..4, code: 1..(n + 2)^n - 1}
    let:
      Value(digit): if(digit = 0, 0, if(digit = 1, 2, w(n)^digit))
      Row: list(j = 0..n - 1, Value(mod(floor(code / (n + 2)^j), n + 2)))'
      h: generic(1, n, 1)
    identity: >-
      always(Row circulant(h) = entry(Row h, 0) Row) =
      exists(k = 0..n - 1, Row = list(j = 0..n - 1, w(n)^(j k))')
  - id: dft2-is-not-powers
    where: proof of corollary 3
    says: The 2-D DFT's matrix does not have the entries α^(ij), for any NM-th root of unity α.
    note: For N, M ≥ 2, which the paper leaves unsaid.
    for: {N: 2..5, M: 2..5, k: 0..N M - 1}
    identity: F(M) ⊗ F(N) != powers(N M, w(N M)^k)
  - id: by-columns
    where: eqs. (17), (18), (19), (20), (21) and (23)
    says: Each column of Y is an M-point DFT of transformed columns, however the product is grouped.
    for: {N: 1..5, M: 1..5}
    let:
      X: generic(1, N, M)
      Column(A, m): list(n = 0..N - 1, entry(A, n, m))
    identity: >-
      F(M) ⊗ F(N) = (F(M) ⊗ I(N)) (I(M) ⊗ F(N)) and forall(k = 0..M - 1,
      Column(F(N) X F(M), k) = sum(m = 0..M - 1, w(M)^(-m k) (F(N) Column(X, m)))
      = sum(m = 0..M - 1, (w(M)^(-m k) F(N)) Column(X, m)))
  - id: by-rows
    where: eq. (24)
    says: Each row of Y is an N-point DFT of transformed rows.
    for: {N: 1..5, M: 1..5}
    let:
      X: generic(1, N, M)
      Row(A, n): list(m = 0..M - 1, entry(A, n, m))'
    identity: >-
      forall(k = 0..N - 1,
      Row(F(N) X F(M), k) = sum(n = 0..N - 1, Row(X, n) (w(N)^(-n k) F(M))))
  - id: radix-2-as-outer-module
    where: after eq. (23)
    says: >-
      Any fast DFT, radix 2 among them, may be nested by replacing each of its products with a whole
      inner DFT.
    note: >-
      Here every butterfly multiplies both its inputs, so a single stage works. The paper names radix
      2 for a length N, which is the inner one in (23) and the outer one in (24).
    for: {N: 2..4, s: 1..3}
    let:
      Outer(m): >-
        if(m = 1, I(N), (F(2) ⊗ I(m N / 2)) (T(m, m / 2) ⊗ F(N)) (I(2) ⊗ Outer(m / 2)) (L(m, 2) ⊗ I(N)))
    identity: Outer(2^s) = F(2^s) ⊗ F(N)
    expect: refuted
    finding: error
    impact: >-
      The nesting recipe fails with a radix-2 FFT outside, since each stage applies the inner DFT
      again; Winograd's and Rader's modules are unaffected. Radix 2 works inside, or outside if only
      one stage's products are replaced.
  - id: one-layer-outer-module
    where: after eq. (23)
    says: Any DFT with a single layer of products may stand outside in the nesting.
    corrects: radix-2-as-outer-module
    for: {N: 2..4, M: 2..4, r: M..M + 2}
    let: {A: "generic(1, r, M)", C: "generic(2, M, r)", d: "generic(3, r, 1)"}
    identity: (C ⊗ I(N)) (diag(d) ⊗ F(N)) (A ⊗ I(N)) = (C diag(d) A) ⊗ F(N)
  - id: radix-2-one-stage
    where: after eq. (23)
    says: >-
      A radix-2 FFT may stand outside if the inner DFT replaces the products of its last stage only.
    corrects: radix-2-as-outer-module
    for: {N: 2..4, s: 1..4}
    let:
      Stage(m, G): (F(2) ⊗ I(m N / 2)) (T(m, m / 2) ⊗ G) (I(2) ⊗ Outer(m / 2)) (L(m, 2) ⊗ I(N))
      Outer(m): >-
        if(m = 1, I(N), (F(2) ⊗ I(m N / 2)) (T(m, m / 2) ⊗ I(N)) (I(2) ⊗ Outer(m / 2)) (L(m, 2) ⊗ I(N)))
    identity: Stage(2^s, F(N)) = F(2^s) ⊗ F(N)
  - id: example-root
    where: example 1
    says: The roots in Example 1 are −i and −(1 + i√3)/2.
    identity: w(4)^-1 = -i and w(3)^-1 = -(1 + i sqrt(3)) / 2
  - id: example-as-printed
    where: example 1, (I)
    says: The 4×3 example computes the DFT, with the constant 3i/2 in m2.
    note: It is tried on the unit impulse at each place.
    let:
      X(k): list(j = 0..3, if(j = row and k = column, 1, 0))
      a: F(4) (X(0) + X(1) + X(2))
      b: -3/2 F(4) (X(1) + X(2))
      c: 3/2 i F(4) (X(2) - X(1))
    identity: "[[a, a + b + c, a + b - c]] = F(4) [[X(0), X(1), X(2)]] F(3)"
    for: {row: 0..3, column: 0..2}
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: A root sign is lost. The constant is i√3/2, as the root printed just above it shows.
  - id: example
    where: example 1, (I)
    says: The 4×3 example computes the DFT, with the constant i√3/2 in m2.
    corrects: example-as-printed
    let:
      X(k): generic(k, 4, 1)
      a: F(4) (X(0) + X(1) + X(2))
      b: -3/2 F(4) (X(1) + X(2))
      c: sqrt(3) / 2 i F(4) (X(2) - X(1))
    identity: "[[a, a + b + c, a + b - c]] = F(4) [[X(0), X(1), X(2)]] F(3)"
  - id: example-4-point
    where: example 1, (II)
    says: The 4-point module of Example 1 computes the DFT.
    let:
      x(k): entry(generic(0, 4, 1), k)
      a: x(0) + x(2)
      b: x(3) + x(1)
      c: x(0) - x(2)
      d: i (x(3) - x(1))
    identity: "[a + b, c + d, a - b, c - d] = F(4) generic(0, 4, 1)"

  # Operation counts.
  - id: hadamard-computes
    where: corollary 1
    says: The fast algorithm computes the 1-D Hadamard transform.
    subject: hadamard
    sizes: 1..256
    computes: wht
  - id: hadamard-additions
    where: corollary 1
    says: The 1-D Hadamard transform takes N log₂N additions.
    subject: hadamard
    sizes: 1..4096
    unit: real
    count: [add = N log2 N, mul = 0]
  - id: hadamard-2d-additions
    where: corollary 1, eq. (12)
    says: The 2-D Hadamard transform of an N×M array takes NM log₂NM additions.
    note: The subject transforms each column of 2^a points, and then each row.
    for: {a: [1, 2, 3, 4]}
    subject: >-
      matrix:Fast(n) = kron(v = 1..log2 n, H(2)); (Fast(N / 2^$a) ⊗ I(2^$a)) (I(N / 2^$a) ⊗ Fast(2^$a))
    problem: wht
    sizes: 32, 64, 128, 256
    unit: real
    count: [add = N log2 N, mul = 0]
  - id: modules
    where: after eq. (23)
    says: The short DFTs that the paper cites, of 2 to 16 points, have Winograd's counts.
    subject: winograd
    free: none
    quantity: [mul, add]
    table:
      {2: [2, 2], 3: [3, 6], 4: [4, 8], 5: [6, 17], 7: [9, 36], 8: [8, 26], 9: [11, 44], 16: [18, 74]}
  - id: row-column-computes
    where: eqs. (19), (20) and (21)
    says: Row-column computes the 2-D DFT.
    subject: row-column:inner=winograd
    sizes: 4x3, 5x7, 9x8, 6x10
    computes: dft2
  - id: row-column
    where: eq. (22)
    says: Row-column costs M DFTs of N points and N of M points.
    for: &pairs {n: [2, 3, 4, 5, 7, 8, 9, 16], m: [2, 3, 4, 5, 7, 8, 9, 16]}
    subject: row-column:inner=winograd
    sizes: $(n)x$(m)
    free: none
    count: [mul = m Mu(n) + n Mu(m), add = m Ad(n) + n Ad(m)]
  - id: nested-computes
    where: eqs. (23) and (24)
    says: >-
      The nested algorithm computes the 2-D DFT, by columns or by rows, with Winograd's modules or
      Rader's.
    for: {by: [columns, rows]}
    subject: nested:by=$by
    sizes: 4x3, 5x7, 9x8, 11x4, 3x13, 25x2, 2x27
    computes: dft2
  - id: radix-2-inside
    where: after eq. (23)
    says: >-
      A radix-2 FFT may stand inside the nesting, with the outer constants folded into its twiddles.
    corrects: radix-2-as-outer-module
    subject: nested:by=columns
    sizes: 32x3, 32x5, 64x7
    computes: dft2
  - id: nested-by-columns
    where: eq. (25)
    says: >-
      Nested by columns, the 2-D DFT takes Mu(M) Mu(N) multiplications and N Ad(M) + Mu(M) Ad(N)
      additions.
    note: Mu and Ad are the multiplications and additions of a 1-D module.
    for: *pairs
    subject: nested:by=columns
    sizes: $(n)x$(m)
    free: none
    count: [mul = Mu(m) Mu(n), add = n Ad(m) + Mu(m) Ad(n)]
  - id: nested-by-rows
    where: eq. (26)
    says: >-
      Nested by rows, the 2-D DFT takes as many multiplications, and M Ad(N) + Mu(N) Ad(M) additions.
    for: *pairs
    subject: nested:by=rows
    sizes: $(n)x$(m)
    free: none
    count: [mul = Mu(n) Mu(m), add = m Ad(n) + Mu(n) Ad(m)]
  - id: nested-rader
    where: eq. (25)
    says: The counts (25) also hold with modules derived from Rader's algorithm.
    subject: nested:by=columns
    sizes: 11x13, 17x19, 25x11, 5x27, 49x23
    free: none
    count: [mul = Mu(cols) Mu(rows), add = rows Ad(cols) + Mu(cols) Ad(rows)]
  - id: nested-nontrivial
    ours: true
    where: eq. (25)
    says: >-
      A nested product is by 1 or i only where both modules' constants are, so (25) does not hold for
      nontrivial products alone.
    for: *pairs
    subject: nested
    sizes: $(n)x$(m)
    count: mul = Mu(n) Mu(m) - (Mu(n) - Nontrivial(n)) (Mu(m) - Nontrivial(m))
  - id: order
    where: eqs. (27) and (28)
    says: Nesting takes fewer additions with the module of the smaller (Mu(n) − n)/Ad(n) outside.
    for: *pairs
    let:
      Tn(k): (Mu(k) - k) / Ad(k)
      Sign(x): if(x < 0, -1, if(x > 0, 1, 0))
      ByRows(r, c): {measure: add, subject: "nested:by=rows"}
    subject: nested:by=columns
    sizes: $(n)x$(m)
    free: none
    count: Sign(add - ByRows(n, m)) = Sign(Tn(m) - Tn(n))
  - id: more-efficient
    main: true
    where: abstract
    says: >-
      The nested 2-D DFT is more efficient than row-column: it multiplies less.
    note: >-
      The paper names no measure. This compares its (25) with its (22), on all 64 pairs of Winograd's
      modules.
    for: *pairs
    let:
      Products(r, c): {measure: mul, subject: "row-column:inner=winograd"}
    subject: nested
    sizes: $(n)x$(m)
    free: none
    count: mul < Products(n, m)
  - id: total-operations
    ours: true
    where: abstract
    says: >-
      Weighing an addition as a multiplication, nesting loses to row-column only at 5×7, 7×7, 7×9 and
      9×9, among Winograd's modules.
    for: *pairs
    let:
      Total(r, c): {measure: add + mul, subject: "row-column:inner=winograd"}
    subject: nested
    sizes: $(n)x$(m)
    free: none
    count: if(add + mul > Total(n, m), 1, 0) = if(n m in [35, 49, 63, 81], 1, 0)
  - id: trades-multiplications-for-additions
    ours: true
    where: abstract
    says: >-
      Nesting never takes more nontrivial multiplications than row-column, and never fewer additions.
    for: *pairs
    subject: nested
    sizes: $(n)x$(m)
    count: ["mul <= RowColumnMul(n, m)", "add >= RowColumnAdd(n, m)"]
  - id: savings
    ours: true
    where: abstract
    says: >-
      Against row-column, nesting saves 15 nontrivial multiplications for 17 more additions at 5×5,
      and 60 for 88 at 16×9.
    subject: nested
    quantity: ["RowColumnMul(rows, cols) - mul", "add - RowColumnAdd(rows, cols)"]
    table: {2x2: [0, 0], 4x3: [0, 0], 5x5: [15, 17], 5x7: [22, 34], 16x9: [60, 88]}

figures:
  - id: multiplications
    title: Nontrivial complex multiplications against row-column with the same modules
    subjects: [nested]
    sizes: 3, 5, 7, 8, 9, 11, 13, 16
    quantity: mul
    baseline: row-column:inner=winograd
  - id: additions
    title: Complex additions against row-column with the same modules
    subjects: [nested]
    sizes: 3, 5, 7, 8, 9, 11, 13, 16
    quantity: add
    baseline: row-column:inner=winograd
