paper: Jiang and Fu 1994
title: >-
  Fast polynomial transform algorithms and parallel algorithms for two-dimensional DFT of arbitrary
  length
citation: Jiang Zengrong and Fu Bin (in Chinese), received 21 March 1994. Our copy names no journal.
labels: model-labelled
note: >-
  Our copy is OCR text, so a misprint may be a scanning error. The array is N×N with N = p^s, and
  operations are complex. The paper charges (p − 1)N/p additions to add two polynomials, and nothing to
  multiply one by a power of z. No program of ours does both, so "as the paper charges" means a run that
  stores all N coefficients, with each polynomial addition charged as (p − 1)N/p.
not-audited:
  - The time that Algorithms I and II spend in moving data, which the paper does not count.
  - >-
    That reference 1 does the 3×3 DFT in 8 multiplications and 36 additions by polynomial transforms.
    We lack it, and meet those counts by nesting.
  - >-
    Slips of notation, read as they were meant: z^n2 left out before (7), sN³ for sN² before (15),
    2N^s for 2N in (12), N for N²/p butterflies in Algorithm I, and the steps that cite (5) for (6) and
    (I) for (II).

unit: complex

let:
  s: log3 N
  # The paper's 1-D FFT, of radix p with direct butterflies; and its 3-point DFT in eq. (3).
  Mu(n): {measure: mul, subject: "stockham:butterfly=direct"}
  Ad(n): {measure: add, subject: "stockham:butterfly=direct"}
  RowColumnMul(n): {measure: mul, subject: "row-column:butterfly=direct"}
  RowColumnAdd(n): {measure: add, subject: "row-column:butterfly=direct"}
  # Row-column with the short butterflies that our other counts use.
  ShortMul(n): {measure: mul, subject: row-column}
  ShortAdd(n): {measure: add, subject: row-column}
  # With v(n) for the paper's W_n: the values of a polynomial modulo P at v(n)^(p u + e), and the
  # right side of (9) with the exponents m a and j b.
  v(n): w(n)^-1
  Values(p, n, e): list(u = 0..n / p - 1, list(m = 0..n - n / p - 1, v(n)^(m (p u + e))))
  Twiddles(p, n, a): diag(list(m = 0..n / p - 1, v(n)^(m a)))
  Fold(p, n, b): "[list(j = 0..p - 2, v(p)^(j b))] ⊗ I(n / p)"

claims:
  # Section 2: the basic algorithm.
  - id: split
    where: eqs. (2) and (3)
    says: The outputs in the columns pu + l depend only on output l of p-point DFTs along each row.
    for: {p: [3, 5], c: 1..2, l: 0..p - 1}
    let:
      N: p^c
      Columns(count): list(u = 0..N / p - 1, list(m = 0..count - 1, v(N)^(m (p u + l))))
    identity: Columns(N) = Columns(N / p) ([list(j = 0..p - 1, v(p)^(j l))] ⊗ I(N / p))
  - id: factorization
    where: after eq. (3)
    says: >-
      Of the N roots W^k of z^N − 1, those with p dividing k are the roots of z^(N/p) − 1, and the
      others those of P(z).
    for: {p: [3, 5, 7], c: 1..2, k: 0..p^c - 1}
    let: {N: p^c, y: v(N)^(k N / p)}
    identity: if(divides(p, k), y - 1, sum(j = 0..p - 1, y^j)) = 0
  - id: row-order
    where: before eq. (4)
    says: For l ≠ 0, the rows k(pu + l) modulo N are all the rows, in another order.
    for: {p: [3, 5, 7], c: 1..2, l: 1..p - 1, u: 0..p^(c - 1) - 1}
    statement: len(set(list(k = 0..p^c - 1, mod(k (p u + l), p^c)))) = p^c
  - id: basic-computes
    where: eqs. (1), (4), (5), (7) and (8)
    says: The basic algorithm computes the 2-D DFT, once (9) is mended.
    for: {storage: [reduced, cyclic]}
    subject: fpt:storage=$storage
    sizes: 3, 5, 7, 9, 11, 25, 27, 49, 81
    computes: dft2
  - id: powers-of-two
    ours: true
    where: section 1
    says: >-
      For N = 2^c, which the paper leaves to its references, the method takes (log₂N/2 − 7/6)N² + 8/3
      multiplications and 2N² log₂N additions.
    subject: fpt
    sizes: 2, 4, 8, 16, 32, 64, 128, 256
    count: [mul = (log2 N / 2 - 7/6) N^2 + 8/3, add = 2 N^2 log2 N]
  - id: evaluation-first
    where: eq. (6)
    says: For l = 0, folding, twiddles and a DFT of length N/p evaluate each polynomial.
    for: {p: [3, 5], c: 1..2}
    identity: Values(p, p^c, 1) = F(p^c / p) Twiddles(p, p^c, 1) Fold(p, p^c, 1)
  - id: evaluation-as-printed
    where: eq. (9)
    says: For l ≠ 0 the polynomials are evaluated with the factors W^m and W_p^j, whatever l is.
    for: {p: [3, 5], c: 1..2, l: 1..p - 1}
    identity: Values(p, p^c, l) = F(p^c / p) Twiddles(p, p^c, 1) Fold(p, p^c, 1)
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: Both exponents have lost a factor l. They should be W^(ml) and W_p^(jl). No count changes.
  - id: evaluation-as-restated
    where: after eq. (9)
    says: For l ≠ 0 the polynomials are evaluated with the factors W^(ml) and W_p^j.
    for: {p: [3, 5], c: 1..2, l: 1..p - 1}
    identity: Values(p, p^c, l) = F(p^c / p) Twiddles(p, p^c, l) Fold(p, p^c, 1)
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    repeats: evaluation-as-printed
  - id: evaluation
    where: eq. (9)
    says: For l ≠ 0 the polynomials are evaluated with the factors W^(ml) and W_p^(jl).
    corrects: evaluation-as-printed
    for: {p: [3, 5], c: 1..2, l: 1..p - 1}
    identity: Values(p, p^c, l) = F(p^c / p) Twiddles(p, p^c, l) Fold(p, p^c, l)
  - id: fft
    where: after eq. (11)
    says: For N = 3^s above 3, the radix-3 FFT takes 2sN − N + 1 multiplications and 2sN additions.
    note: Its butterflies are direct sums, of 4 multiplications.
    subject: radix-3:butterfly=direct
    sizes: 9..2187
    count: [mul = 2 s N - N + 1, add = 2 s N]
  - id: fft-short
    ours: true
    where: after eq. (11)
    says: >-
      With the paper's own 3-point DFT of 2 multiplications as its butterfly, the radix-3 FFT takes
      only 4/3 sN − N + 1.
    subject: radix-3
    sizes: 3..2187
    count: [mul = 4/3 s N - N + 1, add = 2 s N]
  - id: split-cost
    where: after eq. (3)
    says: The split (3) costs N²/p DFTs of p points.
    note: Another p-point DFT in (3) changes the counts by N²/p times the difference between the two.
    for: &primes {p: [3, 5, 7]}
    let:
      OtherMul(n): {measure: mul, subject: "fpt:storage=cyclic:butterfly=direct:twiddles=all"}
      OtherAdd(n): {measure: add, subject: "fpt:storage=cyclic:butterfly=direct:twiddles=all"}
      ShortMu(n): {measure: mul, subject: stockham}
      ShortAd(n): {measure: add, subject: stockham}
    subject: &direct fpt:storage=cyclic:split=direct:butterfly=direct:twiddles=all
    sizes: &powers $p, $(p^2), $(if(p = 7, 7, p^3))
    count:
      - mul - OtherMul(N) = N^2 / p (Mu(p) - ShortMu(p))
      - add - OtherAdd(N) = N^2 / p (Ad(p) - ShortAd(p))
  - id: first-branch
    where: after eq. (6)
    says: >-
      The branch l = 0 takes the printed M₁ multiplications and, as the paper charges, A₁ additions.
    note: They are the critical path of Algorithm II, less the split (3).
    bookkeeping: true
    for: *primes
    subject: &branches fpt:storage=cyclic:split=direct:butterfly=direct:twiddles=all:parallel=mimd
    sizes: *powers
    count:
      - N path_mul - N^2 / p Mu(p) = N Mu(N / p) + N^2 - N
      - >-
        N path_add + (p - 1) N / p path_poly - N^2 / p Ad(p) =
        N Ad(N / p) + (p - 1) / p N Ad(N) + (2 p - 3) / p N^2
  - id: other-branches
    where: after eq. (9)
    says: >-
      Each branch l ≠ 0 takes the printed M₂ multiplications and, as the paper charges, A₂ additions.
    note: Together they are the steps of Algorithm II that lie off its critical path.
    bookkeeping: true
    for: *primes
    subject: *branches
    sizes: *powers
    count:
      - N (vector_mul - path_mul) / (p - 1) = N Mu(N / p) + (p - 1) / p N^2
      - >-
        N (vector_add - path_add) / (p - 1) + N / p (vector_poly - path_poly) =
        N Ad(N / p) + (p - 1) / p N Ad(N) + (2 p - 3) / p N^2
  - id: basic-multiplications
    where: eq. (10)
    says: The basic algorithm takes the multiplications of (10), for p = 3, 5 and 7.
    for: *primes
    subject: *direct
    sizes: *powers
    count: mul = p N Mu(N / p) + (Mu(p) + p^2 - p + 1) / p N^2 - N
  - id: basic-additions-executed
    where: eq. (10)
    says: >-
      Run as described, with free shifts and one reduction at the end, the basic algorithm takes the
      additions of (10).
    for: *primes
    subject: *direct
    sizes: *powers
    count: add = p N Ad(N / p) + (p - 1) N Ad(N) + (Ad(p) + 2 p^2 - 3 p) / p N^2
    expect: not-reproduced
    finding: error
    repeats: ternary-additions-executed
  - id: basic-additions-cyclic
    where: eq. (10)
    says: >-
      With free shifts each polynomial addition is N long, so the term (p − 1)N Ad(N) of (10) becomes
      pN Ad(N).
    corrects: basic-additions-executed
    for: *primes
    subject: *direct
    sizes: *powers
    count: add = p N Ad(N / p) + p N Ad(N) + (Ad(p) + 2 p^2 - 3 p) / p N^2
  - id: basic-additions-tally
    where: eq. (10)
    says: As the paper charges, the basic algorithm takes the additions of (10), for p = 3, 5 and 7.
    bookkeeping: true
    for: *primes
    subject: *direct
    sizes: *powers
    count: add - poly_add / p = p N Ad(N / p) + (p - 1) N Ad(N) + (Ad(p) + 2 p^2 - 3 p) / p N^2
  - id: basic-tally-direct-polynomials
    ours: true
    where: eq. (10)
    says: >-
      Winograd's 5-point DFT shortens the FFTs in (10), but not the polynomial transforms, whose
      butterflies stay direct sums.
    bookkeeping: true
    let: {Short(n): {measure: add, subject: stockham}}
    subject: fpt:storage=cyclic
    sizes: 5, 25, 125
    count: add - poly_add / 5 = 5 N Short(N / 5) + 16 N^2 log5 N + (Short(5) + 35) / 5 N^2
  - id: ternary-multiplications
    where: eq. (11)
    says: For N = 3^s the basic algorithm takes 2sN² + 2N multiplications.
    note: >-
      As in the paper, a 3-point DFT takes 2 in (3) and 4 inside an FFT, and 3N products by 1 count.
      At N = 9, where the FFTs have 3 points, 2 would do there too.
    subject: &paper fpt:storage=cyclic:butterfly=direct:twiddles=all
    sizes: &ternary 3, 9, 27, 81, 243
    count: mul = 2 s N^2 + 2 N
  - id: ternary-short
    ours: true
    where: eq. (11)
    says: >-
      With butterflies of 2 multiplications throughout, the basic algorithm takes only (4s + 2)N²/3 +
      2N.
    subject: fpt:storage=cyclic:twiddles=all
    sizes: *ternary
    count: mul = (4 s + 2) / 3 N^2 + 2 N
  - id: ternary-additions-tally
    where: eq. (11)
    says: As the paper charges, the basic algorithm takes (6s + 3)N² additions for N = 3^s.
    bookkeeping: true
    subject: *paper
    sizes: *ternary
    count: add - poly_add / 3 = (6 s + 3) N^2
  - id: row-column
    where: eq. (12)
    says: For N = 3^s, row-column takes (4s − 2)N² + 2N multiplications and 4sN² additions.
    subject: row-column:butterfly=direct
    sizes: *ternary
    count: [mul = (4 s - 2) N^2 + 2 N, add = 4 s N^2]
  - id: row-column-short
    ours: true
    where: eq. (12)
    says: >-
      With butterflies of 2 multiplications, row-column takes only (8s/3 − 2)N² + 2N, so the paper's
      baseline is not the cheapest.
    subject: row-column
    sizes: *ternary
    count: [mul = (8/3 s - 2) N^2 + 2 N, add = 4 s N^2]

  # The recursive algorithm.
  - id: recursive-computes
    where: before eq. (15)
    says: The recursive algorithm computes the 2-D DFT.
    for: {storage: [reduced, cyclic]}
    subject: fpt-recursive:storage=$storage
    sizes: 3, 5, 7, 9, 25, 27, 81
    computes: dft2
  - id: three-by-three
    where: before eq. (15)
    says: >-
      A 3×3 DFT can be done in 8 multiplications and 36 additions. We do it by nesting, where the
      paper cites polynomial transforms.
    subject: fpt-recursive
    quantity: [mul, add]
    table: {3: [8, 36]}
  - id: recursion-multiplications
    where: before eq. (15)
    says: The recursive algorithm's multiplications obey the printed recurrence, for p = 3, 5 and 7.
    for: *primes
    let:
      M(n): {measure: mul}
    subject: &recursion fpt-recursive:storage=cyclic:split=direct:butterfly=direct:twiddles=all
    sizes: $(if(p = 3, 27, p^2)), $(if(p = 7, 49, p^3))
    count: >-
      mul = M(N / p) + (p^2 - 1) Mu(N / p) N / p + (p^3 - p^2 - p + 1 + (p + 1) Mu(p)) N^2 / p^2
  - id: recursion-additions-as-printed
    where: before eq. (15)
    says: The recursive algorithm's additions obey the printed recurrence.
    note: >-
      As the paper charges. The recurrence also overprices the reductions of the shorter transforms,
      by (p − 1)³N²/p².
    bookkeeping: true
    for: *primes
    let: &tally
      Executed(n): {measure: add}
      Polynomial(n): {measure: poly_add}
      A(n): Executed(n) - Polynomial(n) / p
    subject: *recursion
    sizes: &steps $(p^2), $(if(p = 7, 49, p^3))
    count: >-
      add - poly_add / p = A(N / p) + (p - 1)^2 Ad(N / p) N / p + 2 (p - 1) N Ad(N / p)
      + (3 p^3 - 6 p^2 + p + 2 + (p + 1) Ad(p)) N^2 / p^2
    expect: not-reproduced
    finding: error
    repeats: recursive-additions-as-printed
  - id: recursion-additions
    where: before eq. (15)
    says: >-
      As the paper charges, the recursive algorithm's additions obey its recurrence with Ad(N) for the
      first Ad(N/p), and a smaller term in N².
    corrects: recursion-additions-as-printed
    bookkeeping: true
    for: *primes
    let: *tally
    subject: *recursion
    sizes: *steps
    count: >-
      add - poly_add / p = A(N / p) + (p - 1)^2 Ad(N) N / p + 2 (p - 1) N Ad(N / p)
      + (p + 1) ((p - 1) (2 p - 3) + Ad(p)) N^2 / p^2
  - id: ternary-recurrences
    where: before eq. (15)
    says: The recurrences for p = 3 follow from the general ones.
    bookkeeping: true
    for: {r: 3..20}
    let: {p: 3, N: 3^r, Mul: 2 (r - 1) N / 3 - N / 3 + 1, Add: 2 (r - 1) N / 3}
    statement: >-
      (p^2 - 1) Mul N / p + (p^3 - p^2 - p + 1 + 2 p + 2) N^2 / p^2 = 16/9 r N^2 + 8/3 N and
      (p - 1)^2 Add N / p + 2 (p - 1) N Add + (3 p^3 - 6 p^2 + p + 2 + 6 p + 6) N^2 / p^2 =
      32/9 r N^2 + 8/3 N^2
  - id: multiplications-follow
    where: eq. (15)
    says: The multiplications in (15) solve the printed recurrence.
    recurrence: M(N) = M(N/3) + 16/9 N^2 log3 N + 8/3 N
    base: M(3) = 8
    solution: M(N) = (2 log3 N - 1/4) N^2 + 4 N - 79/4
  - id: additions-follow
    where: eq. (15)
    says: The additions in (15) solve the printed recurrence.
    recurrence: A(N) = A(N/3) + 32/9 N^2 log3 N + 8/3 N^2
    base: A(3) = 36
    solution: A(N) = (4 log3 N + 5/2) N^2 - 45/2
  - id: recursive-multiplications
    where: eq. (15)
    says: For N = 3^s the recursive algorithm takes (2s − 1/4)N² + 4N − 79/4 multiplications.
    subject: &recursive fpt-recursive:storage=cyclic:butterfly=direct:twiddles=all
    sizes: *ternary
    count: mul = (2 s - 1/4) N^2 + 4 N - 79/4
  - id: recursive-additions-as-printed
    where: eq. (15)
    says: For N = 3^s the recursive algorithm takes (4s + 5/2)N² − 45/2 additions.
    note: As the paper charges, which is how (11) is met exactly.
    bookkeeping: true
    subject: *recursive
    sizes: *ternary
    count: add - poly_add / 3 = (4 s + 5/2) N^2 - 45/2
    expect: not-reproduced
    finding: error
    impact: >-
      Equation (15) prices length-N transforms as length N/3, so additions exceed row-column's by
      about half, not slightly. The paper's own charges give (6s + 9/4)N² − 153/4, which at N = 81 is
      64% above row-column, not 16%. Sharing one transform among the branches, as in the paper's
      reference 3, does meet (15) under those charges.
  - id: recursive-additions
    where: eq. (15)
    says: As the paper charges, the recursive algorithm takes (6s + 9/4)N² − 153/4 additions.
    corrects: recursive-additions-as-printed
    bookkeeping: true
    subject: *recursive
    sizes: *ternary
    count: add - poly_add / 3 = (6 s + 9/4) N^2 - 153/4
  - id: eq-15-shared-tally
    where: eq. (15)
    says: >-
      With one polynomial transform shared by all branches, both counts of (15) are met as the paper
      charges. The additions are then exactly 4sN².
    note: This is Nussbaumer and Quandalle's algorithm, not the one that the paper describes.
    corrects: recursive-additions-as-printed
    bookkeeping: true
    subject: fpt-shared:storage=cyclic:butterfly=direct:twiddles=all
    sizes: *ternary
    count:
      - add - poly_add / 3 = 4 s N^2
      - add - poly_add / 3 <= (4 s + 5/2) N^2 - 45/2
      - mul <= (2 s - 1/4) N^2 + 4 N - 79/4

  # The additions that programs execute, whatever the paper charges.
  - id: ternary-additions-executed
    where: eq. (11)
    says: For N = 3^s the basic algorithm takes (6s + 3)N² additions.
    note: >-
      We judge it as a bound, on our cheapest program. That stores 2N/3 coefficients, pays for its
      shifts, and skips known zeros.
    subject: fpt
    sizes: 3, 9, 27, 81, 243, 729, 2187
    count: add <= (6 s + 3) N^2
    expect: not-reproduced
    finding: error
    impact: >-
      Equation (11) undercounts additions for large N, by treating shifts of reduced polynomials as
      free. A product by z^k is free on N coefficients, not on 2N/3, so our programs take 8sN²
      additions to leading order, or 7.08sN² at best, not 6sN². Skipping zeros keeps the best below
      (11) up to N = 729.
  - id: ternary-additions-reduced
    where: eq. (11)
    says: >-
      Storing 2N/3 coefficients and paying for shifts, the basic algorithm takes (85s/12 − 131/32)N² +
      4N + 3/32 additions.
    corrects: ternary-additions-executed
    subject: fpt
    sizes: &longer 3, 9, 27, 81, 243, 729
    count: add = (85/12 s - 131/32) N^2 + 4 N + 3/32
  - id: ternary-additions-cyclic
    where: eq. (11)
    says: Storing N coefficients, with free shifts, the basic algorithm takes (8s + 3)N² additions.
    corrects: ternary-additions-executed
    subject: *paper
    sizes: *ternary
    count: add = (8 s + 3) N^2
  - id: recursive-additions-reduced
    ours: true
    where: eq. (15)
    says: >-
      Storing 2N/3 coefficients and paying for shifts, the recursive algorithm takes (85s/12 − 21/4)N²
      + 8N + s/4 − 19/4 additions.
    subject: fpt-recursive
    sizes: *longer
    count: add = (85/12 s - 21/4) N^2 + 8 N + s / 4 - 19/4
  - id: shared-additions
    ours: true
    where: eq. (15)
    says: >-
      Paying for shifts, the algorithm with one shared transform takes (109s/24 − 1/2)N² + N/2 + s/8 −
      2 additions, the fewest of our polynomial transforms.
    subject: fpt-shared
    sizes: *longer
    count: add = (109/24 s - 1/2) N^2 + N / 2 + s / 8 - 2

  # The comparison after (15).
  - id: after-eq-15-operations
    where: after eq. (15)
    says: >-
      By the printed formulas, (15) has fewer operations than (11) and (12), and against (11) it saves
      mostly additions.
    bookkeeping: true
    for: {r: 1..20}
    let: &printed
      N: 3^r
      Mul11: 2 r N^2 + 2 N
      Add11: (6 r + 3) N^2
      Mul12: (4 r - 2) N^2 + 2 N
      Add12: 4 r N^2
      Mul15: (2 r - 1/4) N^2 + 4 N - 79/4
      Add15: (4 r + 5/2) N^2 - 45/2
    statement: Mul15 + Add15 < Mul12 + Add12 and Add11 - Add15 > Mul11 - Mul15 > 0
  - id: after-eq-15
    where: after eq. (15)
    says: Against both (11) and (12), the counts of (15) are lower, especially the additions.
    bookkeeping: true
    for: {r: 2..20}
    let: *printed
    statement: Add15 < Add12
    expect: refuted
    finding: misprint
    impact: >-
      By the paper's own formulas (15) has more additions than row-column's (12), as the abstract
      says. The remark on additions holds against (11) only.

  # The abstract.
  - id: half-in-the-limit
    main: true
    where: abstract
    says: For large N, polynomial transforms take about half the multiplications of row-column.
    subject: *paper
    sizes: *ternary
    limit: mul / RowColumnMul(N) = 1/2
  - id: half-in-the-limit-real
    ours: true
    where: abstract
    says: >-
      In real multiplications too, with the cheapest butterflies on both sides, the ratio to
      row-column tends to 1/2.
    subject: fpt
    sizes: *ternary
    unit: real
    limit: mul / ShortMul(N) = 1/2
  - id: saving-real
    ours: true
    where: abstract
    says: >-
      In real multiplications, with the cheapest butterflies on both sides, the saving comes later:
      none up to N = 9, 23% at 81 and 29% at 243.
    subject: fpt
    unit: real
    quantity: 1 - mul / ShortMul(N)
    rounded: true
    table: {3: -0.50, 9: -0.10, 27: 0.12, 81: 0.23, 243: 0.29}
  - id: saving-complex
    ours: true
    where: abstract
    says: >-
      As the paper counts, the saving in multiplications is 32% at N = 9, 43% at 81 and 44% at 243.
    subject: *paper
    quantity: 1 - mul / RowColumnMul(N)
    rounded: true
    table: {3: 0.00, 9: 0.32, 27: 0.40, 81: 0.43, 243: 0.44}
  - id: real-multiplications
    ours: true
    where: abstract
    says: >-
      The basic algorithm takes (4s + 8/3)N² − 8N real multiplications, and row-column (8s − 8)N² +
      8N.
    subject: fpt
    sizes: *ternary
    unit: real
    count: [mul = (4 s + 8/3) N^2 - 8 N, ShortMul(N) = (8 s - 8) N^2 + 8 N]
  - id: slightly-more-additions
    main: true
    where: abstract
    says: Polynomial transforms take only slightly more additions than row-column.
    note: >-
      The abstract rests on (15), by which the ratio to row-column tends to 1. We count the recursive
      algorithm as the paper charges.
    bookkeeping: true
    subject: *recursive
    sizes: *ternary
    limit: (add - poly_add / 3) / RowColumnAdd(N) = 1
    expect: not-reproduced
    finding: error
    repeats: recursive-additions-as-printed
  - id: half-as-many-again
    where: abstract
    says: >-
      As the paper charges, the recursive algorithm takes 72% more additions than row-column at N = 9,
      64% more at 81 and 61% more at 243.
    corrects: slightly-more-additions
    bookkeeping: true
    subject: *recursive
    quantity: (add - poly_add / 3) / RowColumnAdd(N)
    rounded: true
    table: {9: 1.72, 81: 1.64, 243: 1.61}
  - id: more-additions-tally
    ours: true
    where: abstract
    says: For p = 5, at N = 25, the additions of (10) are nearly three times those of row-column.
    bookkeeping: true
    subject: *direct
    quantity: (add - poly_add / 5) / RowColumnAdd(N)
    rounded: true
    table: {25: 2.94}
  - id: more-additions-executed
    ours: true
    where: abstract
    says: >-
      Our cheapest program for the basic algorithm takes 31% more additions than row-column at N = 9,
      and 52% more at 81.
    subject: fpt
    quantity: add / ShortAdd(N)
    rounded: true
    table: {9: 1.31, 27: 1.44, 81: 1.52, 243: 1.57}
  - id: more-operations
    ours: true
    where: abstract
    says: In real operations of both kinds, the basic algorithm loses to row-column.
    subject: fpt
    sizes: *ternary
    unit: real
    count: add + mul > ShortAdd(N) + ShortMul(N)
  - id: shared-fewer-operations
    ours: true
    says: >-
      With one shared polynomial transform, the recursive algorithm takes fewer real operations than
      row-column from N = 27.
    subject: fpt-shared
    sizes: 27, 81, 243
    unit: real
    count: add + mul < ShortAdd(N) + ShortMul(N)

  # Algorithms I and II.
  - id: parallel-computes
    main: true
    where: Algorithms I and II, and sections 1 and 3
    says: Polynomial transforms, also in parallel form, compute the N×N DFT for any N.
    for: {machine: [vector, mimd]}
    subject: fpt-good:module=basic:parallel=$machine
    sizes: 3, 5, 8, 9, 12, 25, 27, 30, 32
    computes: dft2
  - id: vector-steps
    where: eq. (13)
    says: Algorithm I takes the vector steps of (13), for p = 3, 5 and 7.
    for: *primes
    subject: fpt:storage=cyclic:split=direct:butterfly=direct:twiddles=all:parallel=vector
    sizes: *powers
    count:
      - vector_mul = p Mu(N / p) + (Mu(p) + p^2 - p + 1) N / p - 1
      - vector_add = p Ad(N / p) + (Ad(p) + p^2 - 2 p) N / p
      - vector_poly = p Ad(N) + p N
  - id: polynomial-step-length
    where: after eq. (13)
    says: In Algorithm I, each polynomial addition is a vector of (p − 1)N/p coefficients.
    subject: &vector fpt:storage=cyclic:butterfly=direct:twiddles=all:parallel=vector
    sizes: *ternary
    count: poly_add / (vector_poly - 3 N) = 2/3 N
    expect: not-reproduced
    finding: error
    repeats: ternary-additions-executed
  - id: polynomial-step-length-cyclic
    where: after eq. (13)
    says: In Algorithm I, each polynomial addition is a vector of N coefficients.
    corrects: polynomial-step-length
    subject: *vector
    sizes: *ternary
    count: poly_add / (vector_poly - 3 N) = N
  - id: vector-speed-up
    where: after eq. (13)
    says: >-
      Algorithm I has a speed-up of about N. For p = 3, the serial count (11) over its steps tends to
      0.8N.
    note: >-
      Nothing is timed. A step is one operation on a whole vector, so this shows only that nearly all
      the work lies in vectors of length N or 2N/3.
    bookkeeping: true
    subject: *vector
    sizes: *ternary
    limit: Serial(N) / (N (vector_add + vector_mul + vector_poly)) = 4/5
    let: &serial
      Serial(n): {measure: add - poly_add / 3 + mul, subject: *paper}
  - id: row-column-takes-fewer-steps
    ours: true
    where: eq. (13)
    says: Row-column on whole columns, which is two FFTs of vectors, takes fewer steps.
    subject: *vector
    sizes: *ternary
    count: vector_add + vector_mul + vector_poly > 2 (Mu(N) + Ad(N))
  - id: critical-path
    where: eq. (14)
    says: The critical path of Algorithm II has the vector steps of (14), for p = 3, 5 and 7.
    for: *primes
    subject: *branches
    sizes: *powers
    count:
      - path_mul = Mu(N / p) + (Mu(p) + p) N / p - 1
      - path_add = Ad(N / p) + (Ad(p) + p - 2) N / p
      - path_poly = Ad(N) + N
  - id: mimd-speed-up
    where: after eq. (14)
    says: >-
      Algorithm II has a speed-up of about pN. For p = 3, the serial count (11) over the steps of its
      critical path tends to 0.8pN.
    note: >-
      Nothing is timed. Beyond Algorithm I, this shows only that the p branches balance, and that the
      serial split (3) does not dominate.
    bookkeeping: true
    subject: fpt:storage=cyclic:butterfly=direct:twiddles=all:parallel=mimd
    sizes: *ternary
    limit: Serial(N) / (3 N (path_add + path_mul + path_poly)) = 4/5
    let: *serial

  # Section 3: any N.
  - id: prime-factors
    where: eq. (16)
    says: For coprime factors, the prime-factor algorithm takes the operations of (16).
    for: {f: [2x3, 4x3, 3x5, 2x9, 2x3x5, 4x9, 9x5, 4x3x5, 8x9]}
    let:
      M(n): {measure: mul, subject: fpt-recursive}
      A(n): {measure: add, subject: fpt-recursive}
    subject: fpt-good
    sizes: $(prod(f))
    count: ["mul = sum(n in f, M(n) N^2 / n^2)", "add = sum(n in f, A(n) N^2 / n^2)"]
  - id: nesting
    where: eq. (17)
    says: >-
      For coprime factors, nesting takes exactly the operations of (17), with Winograd's modules
      outside and polynomial transforms innermost.
    note: Products by 1 and i count, as is usual for Winograd's nesting.
    for: {f: [2x3, 3x2, 3x4, 4x3, 2x9, 3x8, 4x9, 2x3x5, 3x4x5, 4x27]}
    let:
      M(n): {measure: mul, subject: fpt-nested}
      A(n): {measure: add, subject: fpt-nested}
    subject: fpt-nested:factors=$f
    sizes: $(prod(f))
    free: none
    count:
      - mul = prod(n in f, M(n))
      - >-
        add = sum(k = 1..len(f),
        prod(j = 1..k - 1, M(f[j])) A(f[k]) N^2 / prod(j = 1..k, f[j])^2)
  - id: nesting-fpt-outside
    where: eq. (17), and after it
    says: Polynomial transforms may serve for every factor of the nesting, within the counts of (17).
    note: >-
      They have several layers of products, and the paper does not say how to nest those. We put the
      inner DFT in place of one layer, the twiddles of (6) and (9). Products by 1 and i count.
    for: &outside {f: [5x2, 9x2, 8x3, 5x7, 9x5, 8x9, 25x2, 27x4], module: [basic, recursive]}
    let: &modules
      M(n): {measure: mul, subject: "fpt-nested:module=$module"}
      A(n): {measure: add, subject: "fpt-nested:module=$module"}
    subject: &nested fpt-nested:outer=fpt:module=$module:factors=$f
    sizes: $(prod(f))
    free: none
    count: ["mul <= M(f[1]) M(f[2])", "add <= f[2]^2 A(f[1]) + M(f[1]) A(f[2])"]
  - id: nesting-fpt-outside-exact
    ours: true
    where: eq. (17)
    says: >-
      With polynomial transforms outside, nesting takes the additions of the prime-factor algorithm
      (16), and N² fewer multiplications.
    note: Products by 1 and i count.
    for: *outside
    let: *modules
    subject: *nested
    sizes: $(prod(f))
    free: none
    count: ["mul = sum(n in f, M(n) N^2 / n^2) - N^2", "add = sum(n in f, A(n) N^2 / n^2)"]
  - id: nesting-computes
    where: section 3
    says: >-
      The nested algorithm computes the 2-D DFT, with modules or with polynomial transforms outside.
    subject: fpt-nested:outer=$outer
    sizes: 6, 10, 12, 18, 24, 35, 40, 45, 60
    computes: dft2
    for: {outer: [modules, fpt]}

figures:
  - id: multiplications
    title: Complex multiplications against row-column
    caption: As the paper counts them, the saving grows towards one half.
    subjects: {Algorithm I: fpt, Algorithm II: fpt-recursive}
    sizes: 9, 27, 81, 243, 729
    quantity: mul
    baseline: row-column
  - id: additions
    title: Complex additions as executed, and as printed
    caption: Algorithm I is under (11) only while it can skip enough zeros; II is above (15).
    subjects: {Algorithm I: fpt, Algorithm II: fpt-recursive}
    sizes: 3, 9, 27, 81, 243, 729
    quantity: add
    formulas:
      "(11)": (6 log3 N + 3) N^2
      "(15)": (4 log3 N + 5/2) N^2 - 45/2
    per: N^2 log3 N
