paper: Chernov 1995
title: Fast algorithms for the two-dimensional discrete Fourier transform with a non-integer split radix
citation: V. M. Chernov (in Russian), received 9 October 1995. Our copy names no journal.
labels: model-labelled
note: >-
  Our copy is OCR text without Figures 1 and 2, so a misprint may be a scanning error. The paper splits
  a real N×N array as a chessboard, and σ = 2, 3 or 4 says how finely the black squares are split. It
  gives no program, so the subjects are ours. As in the paper, a complex product takes three real
  multiplications, and powers of two are free.
not-audited:
  - Eq. (11), which defines the absolute value, and Figures 1 and 2, which our copy lacks.
  - >-
    The remarks that the methods of references 1 to 3 are little used, that a second array turned by
    45 degrees avoids diagonal reading, and that known algorithms implicitly cover their input by balls
    of the norm Φ2. None gives a figure or a formula.
  - >-
    The extensions to primes above 3, to more dimensions, and to Vilenkin-Chrestenson transforms, for
    which the paper gives neither an algorithm nor a count.
  - That reference 4 states the constants 9/14 and 20/9. We lack it, and count our own programs.
  - >-
    Slips of notation, read as they were meant: x = p^(−ν) y in the definition of the p-adic exponent,
    and N = p' for p^r.

cmul: 3m3a
free: pow2

let:
  A(s): if(s = 2, 1, if(s = 3, 3/4, 3/5))
  # The point n lies in L_k = R^k Z^2 = (1 + i)^k Z[i].
  InLattice(k, n1, n2): divides(2^k, n1^2 + n2^2)
  # The lists (9), as printed and with the list for sigma = 3 mended.
  Printed(s, a, b): if(s = 2, a <= 1 and b <= 1 and odd(a + b), if(s = 3, odd(a) and odd(b), odd(a + b)))
  Listed(s, a, b): if(s = 3, b <= 1 and odd(a + b), Printed(s, a, b))
  # How often S^1 visits the point (a, b) of an n x n array.
  Visits(n, a, b): count(u1 = 0..n - 1, u2 = 0..n - 1, mod(u2 - u1, n) = a and mod(u1 + u2, n) = b)

claims:
  # Section 1. Each statement is linear in f, so unit impulses cover every f.
  - id: proposition-1.1-as-printed
    where: Proposition 1.1
    says: >-
      For every periodic array, the sum over the array turned by 45° is twice the sum of all its
      entries.
    note: It is tried on the unit impulse at each point (n1, n2).
    for: {N: [2, 4, 8, 16], n1: 0..N - 1, n2: 0..N - 1}
    statement: Visits(N, n1, n2) = 2
    expect: refuted
    finding: misprint
    impact: >-
      The sum F should run over the white squares only, as it does in the proof and wherever it is
      used.
  - id: proposition-1.1
    where: Proposition 1.1, eqs. (3), (4) and (5)
    says: The sum over the array turned by 45° is twice the sum over the white squares.
    corrects: proposition-1.1-as-printed
    for: {r: 1..4, n1: 0..2^r - 1, n2: 0..2^r - 1}
    statement: Visits(2^r, n1, n2) = if(even(n1 - n2), 2, 0)
  - id: solutions-as-printed
    where: after eq. (5)
    says: Every solution of (4) has u1 = (n1 + n2)/2 and u2 = (n1 - n2)/2, modulo N/2.
    for: {N: [2, 4, 8, 16], u1: 0..N - 1, u2: 0..N - 1}
    let: {n1: "mod(u2 - u1, N)", n2: "mod(u1 + u2, N)"}
    statement: divides(N/2, u1 - (n1 + n2)/2) and divides(N/2, u2 - (n1 - n2)/2)
    expect: refuted
    finding: misprint
    impact: >-
      The two unknowns are swapped, and one sign is wrong. Only the number of solutions is used, and
      that is right.
  - id: solutions
    where: after eq. (5)
    says: Every solution of (4) has u1 = (n2 − n1)/2 and u2 = (n1 + n2)/2, modulo N/2.
    corrects: solutions-as-printed
    for: {r: 1..4, u1: 0..2^r - 1, u2: 0..2^r - 1}
    let: {N: 2^r, n1: "mod(u2 - u1, N)", n2: "mod(u1 + u2, N)"}
    statement: divides(N/2, u1 - (n2 - n1)/2) and divides(N/2, u2 - (n1 + n2)/2)
  - id: even-iterates
    where: eq. (6)
    says: Turning the array 2k times multiplies both indices by 2^k.
    for: {k: 1..12}
    identity: "[[-1, 1], [1, 1]]^(2 k) = 2^k"

  # Proposition 1.2 as matrices on the array x, whose entry (n1, n2) has the number N n1 + n2. A wrong
  # entry [m, n] is the frequency m of the unit impulse at n. S(j) is S^j(X), and Step is the right
  # side of (7) at level 0.
  - id: reduction-exponent-as-printed
    where: eq. (7)
    says: The DFT splits into white and black squares, with twiddles whose exponent is a(m1 + b m2).
    for: {N: [8], sigma: [2, 4]}
    let: &reduction
      R: >-
        list(u = 0..N^2 - 1, list(n = 0..N^2 - 1,
        if(n = N mod(u - floor(u/N), N) + mod(u + floor(u/N), N), 1, 0)))
      S(j): conj(F(N) ⊗ F(N)) ((R^j)' R^j)
      Shift(a): gather(list(n = 0..N - 1, mod(n + a, N)))
      Turn(a): diag(list(m = 0..N - 1, w(N)^(a m)))
      Term(a, b, e1, e2): >-
        if(Listed(sigma, a, b), (Turn(e1) ⊗ Turn(e2)) S(sigma) (Shift(a) ⊗ Shift(b)), zeros(N^2, N^2))
      Step: S(1)/2 + sum(a = 0..3, b = 0..3, Term(a, b, a, b))/2^sigma
    identity: S(0) = S(1)/2 + sum(a = 0..3, b = 0..3, Term(a, b, a, a b))/2^sigma
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: A bracket is misplaced. The exponent is a m1 + b m2, as Proposition 1.3 has it.
  - id: reduction-level-0
    where: eq. (7)
    says: The DFT splits into white and black squares, with twiddles whose exponent is a m1 + b m2.
    note: For σ = 3 this uses the mended list of cosets.
    corrects: reduction-exponent-as-printed
    for: {N: [8], sigma: 2..4}
    let: *reduction
    identity: S(0) = Step
  - id: reduction-levels-as-printed
    where: eqs. (7) and (8)
    says: At every level of the reduction, the partial sums (8) are taken of the original array.
    for: {N: [8], sigma: 2..4, j: 1..5}
    let: *reduction
    identity: S(j) = R^j Step
    expect: refuted
    finding: misprint
    impact: >-
      The notation leaves out that each level works on the array as the levels before have turned and
      thinned it. With that, the reduction is right.
  - id: reduction
    where: eqs. (7) and (8)
    says: >-
      The reduction holds at every level j, with the partial sums taken of the array turned j times.
    corrects: reduction-levels-as-printed
    for: {N: [8], sigma: 2..4}
    let: *reduction
    identity: forall(B in [Step], j = 0..5, S(j) = R^j B R^j)

  - id: lists-2-and-4
    where: eq. (9)
    says: For σ = 2 and 4, the listed cosets hold each black square once, and no white one.
    note: Every coset has period 4, so these cases are all there are.
    for: {sigma: [2, 4], n1: 0..3, n2: 0..3}
    statement: &tiles >-
      count(a = 0..3, b = 0..3, Printed(sigma, a, b) and InLattice(sigma, n1 - a, n2 - b)) = mod(n1 + n2, 2)
  - id: list-3-as-printed
    where: eq. (9)
    says: For σ = 3, the cosets of the black squares are those with a and b both odd.
    for: {sigma: [3], n1: 0..3, n2: 0..3}
    statement: *tiles
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: >-
      Those points are white. They are the black squares as seen after one more turn by 45°. There are
      four cosets either way, so the count stands.
  - id: list-3
    where: eq. (9)
    says: For σ = 3, the cosets of (1, 0), (3, 0), (0, 1) and (2, 1) hold each black square once.
    corrects: list-3-as-printed
    for: {n1: 0..3, n2: 0..3}
    statement: >-
      count(a = 0..3, b = 0..3, Listed(3, a, b) and InLattice(3, n1 - a, n2 - b)) = mod(n1 + n2, 2)

  # Proposition 1.3, where N is the paper's N_k, and z is 0 for Y and 1 for Z. The sum in Y or Z has the
  # period lattice L_h and is conjugated at -m. Nothing else relates two of its values.
  - id: domain-factors
    where: Proposition 1.3
    says: Shifting the frequency by a period of a partial sum multiplies its twiddle by a power of i.
    for: {N: [8, 16, 32], sigma: 2..4, z: 0..1, a: 0..3, b: 0..3}
    if: Listed(sigma, a, b)
    let: {h: 2 log2 N - sigma - z}
    statement: >-
      forall(t1 = 0..N - 1, t2 = 0..N - 1, InLattice(h, t1, t2) implies
      divides(N, 4 if(z = 0, a t1 + b t2, a (t2 - t1) + b (t1 + t2))))
  - id: domains
    where: Proposition 1.3
    says: >-
      Five of the six fundamental domains determine all other frequencies, by periods and conjugation.
    note: The sixth is that of Y for σ = 3.
    for: {N: [8, 16, 32], sigma: 2..4, z: 0..1, m1: 0..N - 1, m2: 0..N - 1}
    if: sigma != 3 or z = 1
    let: &domains
      h: 2 log2 N - sigma - z
      Width: N / if(sigma = 2, 2, 4)
      Height: N / if(z = 0, if(sigma = 4, 8, 4), if(sigma = 4, 16, 8))
      Reaches(width, height): >-
        exists(k in [h], p1 = 0..floor(width), p2 = 0..floor(height),
        InLattice(k, m1 - p1, m2 - p2) or InLattice(k, m1 + p1, m2 + p2))
    statement: Reaches(Width, Height)
  - id: domain-3-as-printed
    where: Proposition 1.3
    says: For σ = 3 it is enough to compute the twiddled sums Y on the square 0 ≤ m1, m2 ≤ N/4.
    note: The check counts the frequencies that are ± a point of the square, plus a period.
    for: {N: [8, 16]}
    let:
      h: 2 log2 N - 3
      FrequenciesReached: >-
        count(m1 = 0..N - 1, m2 = 0..N - 1, exists(p1 = 0..N/4, p2 = 0..N/4,
        InLattice(h, m1 - p1, m2 - p2) or InLattice(h, m1 + p1, m2 + p2)))
    statement: FrequenciesReached = N^2
    expect: refuted
    finding: error
    impact: >-
      For σ = 3, one fundamental domain misses up to half the frequencies; another of equal area
      works, so the theorem stands. The printed square is its own mirror image. The rectangle 0 ≤ m1 ≤
      N/2, 0 ≤ m2 ≤ N/8 serves.
  - id: domain-3-shortfall
    ours: true
    where: Proposition 1.3
    says: At N = 64, the printed domain for σ = 3 misses 1800 of the 4096 frequencies.
    for: {N: [64]}
    let:
      Class(a, b): 16 mod(a + 16 floor(mod(b, 32)/16), 32) + mod(b, 16)
    statement: >-
      N^2 - 8 len(set(list(k = 0..2 * 17^2 - 1,
      Class((-1)^k mod(floor(k/2), 17), (-1)^k floor(k/34))))) = 1800
  - id: domain-3
    where: Proposition 1.3
    says: For σ = 3 it is enough to compute the twiddled sums Y on 0 ≤ m1 ≤ N/2, 0 ≤ m2 ≤ N/8.
    corrects: domain-3-as-printed
    for: {N: [8, 16, 32], sigma: [3], z: [0], m1: 0..N - 1, m2: 0..N - 1}
    let: *domains
    statement: Reaches(N/2, N/8)
  - id: mirror-as-printed
    where: proof of Proposition 1.3
    says: Mirroring the frequency conjugates the twiddled sum Y.
    note: >-
      For σ = 4 and the unit impulse at a black square, Y is 16 times a root of unity. The check is
      that its exponents at a frequency and at the mirror image sum to 0.
    for: {N: [8, 16], j: 1..2, n1: 0..N - 1, n2: 0..N - 1, m1: 0..N - 1, m2: 0..N - 1}
    if: odd(n1 + n2)
    let: &mirror
      Excess(m1, m2): mod(n1 (N/2^j - m1) + n2 (N/2^j - m2) + n1 m1 + n2 m2, N)
    statement: Excess(m1, m2) = 0
    expect: refuted
    finding: misprint
    impact: Mirroring also multiplies Y by a power of i. That is free, so the proposition stands.
  - id: mirror
    where: proof of Proposition 1.3
    says: Mirroring the frequency conjugates the twiddled sum Y, and multiplies it by a power of i.
    corrects: mirror-as-printed
    for: {r: 3..4, j: [1, 2], n1: 0..2^r - 1, n2: 0..2^r - 1}
    if: odd(n1 + n2)
    let: {<<: *mirror, N: 2^r}
    statement: >-
      forall(m1 = 0..N - 1, m2 = 0..N - 1, Excess(m1, m2) = mod((mod(n1, 4) + mod(n2, 4)) N/2^j, N))
  - id: covering-y
    where: proof of Proposition 1.3
    says: For σ = 4, the shifts of Y's domain and of its mirror image cover all frequencies.
    for: {N: [8, 16, 32], m1: 0..N, m2: 0..N}
    let: {"Inside(p1, p2)": 0 <= p1 <= N/4 and 0 <= p2 <= N/8}
    statement: >-
      exists(a = 0..3, b = 0..3, Inside(m1 - a N/4, m2 - b N/4) or
      Inside(N/4 - (m1 - a N/4), N/4 - (m2 - b N/4)))
  - id: covering-z
    where: proof of Proposition 1.3
    says: For σ = 4, the shifts of Z's domain and their mirror images cover all frequencies.
    note: Modulo N, since the proof says that the sums are periodic.
    for: {N: [8, 16, 32], m1: 0..N, m2: 0..N}
    let: {"Inside(p1, p2)": "mod(p1, N) <= N/4 and mod(p2, N) <= N/16"}
    statement: >-
      exists(a = 0..3, b = 0..7, Inside(m1 - a N/4 - b N/8, m2 - b N/8) or
      Inside(N - m1 - a N/4 - b N/8, N - m2 - b N/8))

  - id: algorithm
    where: theorem, eq. (1)
    says: The chess FFT computes the 2-D DFT of a real array, once the slips in section 1 are mended.
    for: {sigma: 2..4}
    subject: chess:sigma=$sigma:sign=+1
    sizes: 8..64
    computes: rdft2:sign=+1

  # Section 2. Recurrences are in h = 2r - k, so that an array has 2^h points and Q(0) becomes Q(2r).
  - id: recurrence
    where: eq. (10)
    says: Recurrence (10) gives the theorem's bounds, with the constants 1, 3/4 and 3/5.
    note: >-
      It is used at the levels where all its terms exist. The smaller arrays take no multiplication.
    for: {sigma: 2..4}
    recurrence: Q(h) = Q(h - 1) + 2^(sigma - 1) Q(h - sigma) + 3 * 2^(h - 2)
    base: Q(h) = 0 for h <= sigma - 1
    solution: Q(h) <= A(sigma) 2^h h/2
    leading: Q(h) ~ A(sigma) 2^h h/2
  - id: theorem
    main: true
    where: theorem, eq. (2)
    says: The three chess FFTs take at most 1, 3/4 and 3/5 times N² log₂N multiplications.
    for: {sigma: 2..4}
    subject: chess:sigma=$sigma
    sizes: 2..1024
    count: mul <= A(sigma) N^2 log2 N
  - id: constants
    where: theorem, eq. (2)
    says: >-
      The chess FFTs' multiplications obey (10) less the trivial twiddles, so no smaller constants
      would do.
    for: {sigma: 2..4}
    subject: chess:sigma=$sigma
    sizes: 4..1024
    recurrence: C(h) = C(h - 1) + 2^(sigma - 1) C(h - sigma) + 3 * 2^(h - 2) - 2^(floor(h/2) + 2)
    base: C(h) = 0 for h <= 4
    count: mul = C(2 log2 N)
    solution: C(h) <= A(sigma) 2^h h/2
    leading: C(h) ~ A(sigma) 2^h h/2
  - id: split-vector-radix
    where: section 2
    says: The best vector-radix algorithm takes at most 9/14 N² log₂N multiplications.
    subject: split-vector-radix
    sizes: 2..1024
    recurrence: M(N) = M(N/2) + 12 M(N/4) + 9/8 N^2 - 6 N
    base: M(2) = 0 and M(4) = 0
    count: mul = M(N)
    solution: M(N) <= 9/14 N^2 log2 N
    leading: M(N) ~ 9/14 N^2 log2 N
  - id: fewer-multiplications
    main: true
    where: introduction; section 2
    says: The best chess FFT multiplies less than the best vector radix.
    note: From N = 32. Below that they tie.
    subject: chess:sigma=4
    sizes: 2..1024
    let: {Split(n): {measure: mul, subject: split-vector-radix}}
    count: [mul < Split(N) for N >= 32, mul = Split(N) for N <= 16]
  - id: fewer-additions-than-radix-2x2
    where: section 2
    says: Each chess FFT takes fewer additions than the plain vector radix.
    note: They tie up to N = 8.
    for: {sigma: 2..4}
    subject: chess:sigma=$sigma
    sizes: 16..1024
    let: {Plain(n): {measure: add, subject: vector-radix}}
    count: add < Plain(N)
  - id: fewer-additions
    where: section 2
    says: The best chess FFT takes fewer additions than the best vector radix.
    note: From N = 32.
    subject: chess:sigma=4
    sizes: 32..1024
    let: {Split(n): {measure: add, subject: split-vector-radix}}
    count: add < Split(N)
  - id: simpler-ones-add-more
    ours: true
    says: The chess FFTs with σ = 2 and 3 take more additions than the best vector radix.
    for: {sigma: 2..3}
    subject: chess:sigma=$sigma
    sizes: 32..1024
    let: {Split(n): {measure: add, subject: split-vector-radix}}
    count: add > Split(N)
  - id: additions
    ours: true
    says: >-
      Chess, vector-radix and row-column FFTs all take the same additions outside their products, so
      they save additions only by saving multiplications.
    for: {name: [chess, vector-radix, split-vector-radix, real-row-column]}
    subject: $name
    sizes: [4, 8, 16, 32, 64, 128, 256, 512, 1024]
    count: add = mul + N^2 (2 log2 N - 1) + 4
  - id: beyond-the-paper
    ours: true
    says: >-
      The split can go on to σ = 6 and 8 with a second twiddle. The multiplications then keep under a
      recurrence like (10).
    for: {sigma: [6, 8]}
    subject: chess:sigma=$sigma
    sizes: 64..1024
    recurrence: U(h) = U(h - 1) + 2^(sigma - 1) U(h - sigma) + (1 + sigma/2) 2^(h - 2)
    base: U(h) = 0 for h <= 5
    count: mul <= U(2 log2 N)
  - id: beyond-the-paper-constants
    ours: true
    says: The recurrences for σ = 6 and 8 have the constants 4/7 and 5/9, below the paper's 3/5.
    for: {sigma: [6, 8]}
    recurrence: U(h) = U(h - 1) + 2^(sigma - 1) U(h - sigma) + (1 + sigma/2) 2^(h - 2)
    base: U(h) = 0 for h <= 5
    leading: U(h) ~ if(sigma = 6, 4/7, 5/9) 2^h h/2

  # Section 3: norms. Where Φ is a square root, its square is compared.
  - id: norm-balls
    where: section 3
    says: >-
      The norm Φ2 is at most 1/2 exactly where both indices are even, and Ψ2 exactly on the white
      squares.
    for: {n1: 0..32, n2: 0..32}
    let: &gaussian
      Psi(a, b): if(a = 0 and b = 0, 0, 2^(-valuation(2, a^2 + b^2)))
      Adic(a): 2^(-valuation(2, a))
    statement: >-
      if(Psi(n1, n2) <= 1/4, 1, 0) = if(even(n1) and even(n2), 1, 0) and
      if(Psi(n1, n2) <= 1/2, 1, 0) = if(even(n1 - n2), 1, 0)
  - id: gaussian-norm
    where: section 3
    says: The norms Φ2 and Ψ2 are multiplicative, and obey the strong triangle inequality.
    for: {a: -4..4, b: -4..4, c: -4..4, d: -4..4}
    let: *gaussian
    statement: >-
      Psi(a c - b d, a d + b c) = Psi(a, b) Psi(c, d) and Psi(a + c, b + d) <= max(Psi(a, b), Psi(c, d))
  - id: same-metric-as-printed
    where: section 3
    says: The metric of Ψ2 coincides with that of the 2-adic norm.
    for: {a: 1..64}
    let: *gaussian
    statement: Psi(a, 0) = Adic(a)
    expect: refuted
    finding: misprint
    impact: >-
      "Coincides with" should be "is equivalent to". The two have the same balls, which is all that
      is used.
  - id: same-metric
    where: section 3
    says: On the integers Ψ2 is the square of the 2-adic norm, so the two have the same balls.
    corrects: same-metric-as-printed
    for: {a: 1..64}
    let: *gaussian
    statement: Psi(a, 0) = Adic(a)^2
  - id: inert-norm
    where: eq. (12)
    says: Where −d is no square modulo p, (12) is a non-archimedean norm.
    for: {p: [3, 5], d: 1..p - 1, a: 0..p, b: 0..p}
    if: not exists(x = 0..p - 1, divides(p, x^2 + d))
    let: {"Phi(x, y)": "if(x = 0 and y = 0, 0, p^(-valuation(p, x^2 + d y^2)))"}
    statement: >-
      forall(x = -p..p, y = -p..p, Phi(a x - d b y, a y + b x) = Phi(a, b) Phi(x, y) and
      Phi(a + x, b + y) <= max(Phi(a, b), Phi(x, y)))
  - id: split-norm-any-prime
    where: eq. (13)
    says: Where −d is a square β² modulo p, (13) is a non-archimedean norm.
    note: β is taken modulo p⁴, which exceeds every norm that is met.
    for: {p: [5, 7], d: 1..p - 1, beta: 1..p^4}
    if: divides(p^4, beta^2 + d)
    let: {"Psi(x, y)": "if(x + beta y = 0, 0, p^(-valuation(p, x + beta y)))"}
    statement: >-
      forall(a = 1..2, b = -2..2, x = -2..2, y = -2..2, Psi(a, b) > 0 and
      Psi(a x - d b y, a y + b x) = Psi(a, b) Psi(x, y) and Psi(a + x, b + y) <= max(Psi(a, b), Psi(x, y)))
  - id: split-norm-as-printed
    where: after eq. (13)
    says: For p = 3 and d = 2, the norm (13) is 3^(−ν(n1 ± n2)), where ν counts factors of 3.
    note: The check is that it is not 0 away from 0.
    for: {beta: [1, -1], n1: 1..4, n2: -1..4}
    let: &split
      Psi(x, y): if(x + beta y = 0, 0, 3^(-valuation(3, x + beta y)))
    statement: not Psi(n1, n2) = 0
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: >-
      The factor β of (13) has been dropped. Without it the function is 0 at 1 − √−2, so it is no
      norm.
  - id: split-norm
    where: eq. (13)
    says: With β² = −2, 3^(−ν(n1 ± β n2)) is a non-archimedean norm on Z[√−2].
    note: Modulo 3⁹, β is 2695.
    corrects: split-norm-as-printed
    for: {beta: [2695, -2695], a: 1..4, b: -4..4, c: 0..4, d: -4..4}
    let: *split
    statement: >-
      Psi(a, b) > 0 and Psi(a c - 2 b d, a d + b c) = Psi(a, b) Psi(c, d) and
      Psi(a + c, b + d) <= max(Psi(a, b), Psi(c, d))

  # Section 3: N = 3^r. The conversion out of gamma-codes is left out, in the paper's favour.
  - id: ternary-as-printed
    main: true
    where: section 3
    says: For N = 3^r, a chess FFT takes at most 12/13 N² log₃N multiplications.
    note: >-
      We count the best reconstruction that, like a chess FFT, multiplies only by twiddles. Its
      conversion to ordinary complex numbers is left out, in the paper's favour.
    subject: chess-ternary
    sizes: 3..729
    limit: (mul - conversion_mul) / (N^2 log3 N) <= 12/13
    expect: not-reproduced
    finding: unsupported
    impact: >-
      The constant 12/13 comes with no algorithm or proof; we beat it (73/81), but not with a chess
      FFT. Our closest reconstruction is under the bound at every size run, to 729, but its constant
      is 1, so it would cross at N = 3¹⁵.
  - id: ternary
    where: section 3
    says: >-
      For N = 3^r, our closest reconstruction takes N²(log₃N − 9/8) + 9/8 multiplications, and (N² −
      1)/2 more to convert its output.
    corrects: ternary-as-printed
    subject: chess-ternary
    sizes: 3..729
    count: [mul - conversion_mul = N^2 (log3 N - 9/8) + 9/8, conversion_mul = (N^2 - 1)/2]
  - id: ternary-radix-27
    where: section 3
    says: >-
      The bound 12/13 can be met, though not by Chernov's construction. Our polynomial transform with
      radix-27 steps has the constant 73/81.
    note: >-
      Its multiplications are less than 73/81 N² log₃N, even with the conversion of its output. It
      leans on free powers of two.
    corrects: ternary-as-printed
    subject: chess-ternary:radix=27
    sizes: 3..729
    recurrence: M(N) = M(N/3) + 8/9 N^2 (log3 N - 1 - 8/27 floor((log3 N - 1)/3))
    base: M(3) = 0
    count: [mul - conversion_mul = M(N), conversion_mul = (N^2 - 1)/2, mul <= 73/81 N^2 log3 N]
    solution: M(N) = (73/81 log3 N - (48843 + 9728 m - 6912 m (m - 1))/58968) N^2 + 603/728
    let: {m: "mod(log3 N, 3)"}
  - id: ternary-radix-27-additions
    ours: true
    where: section 3
    says: >-
      Radix-27 steps spend about ten additions for each multiplication that they save. At N = 243 they
      take 211536 multiplications and 1714558 additions, against 228816 and 1535278 with radix 3.
    note: Without the conversion of the output.
    subject: chess-ternary:radix=27
    let:
      PlainMul(n): {measure: mul - conversion_mul, subject: chess-ternary}
      PlainAdd(n): {measure: add - conversion_add, subject: chess-ternary}
    quantity: [mul - conversion_mul, add - conversion_add, PlainMul(N), PlainAdd(N)]
    table: {81: [17136, 150792, 18864, 132864], 243: [211536, 1714558, 228816, 1535278]}
  - id: ternary-tally
    ours: true
    where: section 3
    says: >-
      A possible source of 12/13 is a split of the array into one ninth and 24 cosets of a 27th, if
      only the twiddles are counted.
    note: >-
      Their sums are free only if 3c lies in the lattice of each coset c. One lattice of index 27 cannot
      serve all 24. Several can, but they grow lopsided, and then the split cannot be repeated.
    bookkeeping: true
    recurrence: M(n) = M(n/9) + 24 M(n/27) + 4/3 n
    base: M(1) = 0 and M(3) = 0 and M(9) = 0
    leading: M(n) ~ 12/13 n (log3 n)/2
  - id: ternary-ideals
    ours: true
    where: section 3
    says: >-
      The ideals of Z[√−2] that the paper points to are rectangular lattices in the coordinates n1 ± β
      n2, so they bring no new kind of covering.
    for: {j: 0..2, k: 0..2, n1: 0..8, n2: 0..8}
    let:
      # The generator, from (1 + √-2)^2 = -1 + 2√-2 and (1 + √-2)(1 - √-2) = 3.
      g1: 3^min(j, k) if(abs(j - k) = 2, -1, 1)
      g2: 3^min(j, k) (j - k)
    statement: >-
      if(divides(3^(j + k), n1 g1 + 2 n2 g2) and divides(3^(j + k), n2 g1 - n1 g2), 1, 0) =
      if(divides(3^j, n1 - 2695 n2) and divides(3^k, n1 + 2695 n2), 1, 0)
  - id: ternary-obstacle
    ours: true
    where: section 3
    says: >-
      A covering whose sums need no multiplication shortens the longer side of the array by at most
      3/2 powers of 3, on average. This suggests, and does not prove, that coverings stop at the
      constant 1.
    note: >-
      The check is that log₃ of the order of 3c, for c in an array of 3^a × 3^b points with a ≥ b,
      averages at least a − 3/2.
    for: {a: 1..4, b: 0..a}
    let: {"Level(c, e)": "if(c = 0, 0, e - 1 - valuation(3, c))"}
    statement: >-
      sum(c1 = 0..3^a - 1, c2 = 0..3^b - 1, max(Level(c1, a), Level(c2, b))) >= (a - 3/2) 3^(a + b)
  - id: ternary-gain
    where: section 3
    says: As a matter of arithmetic, the radix-3 constant 20/9 is almost 2.5 times the claimed 12/13.
    note: This checks the quotient alone, and neither constant.
    bookkeeping: true
    statement: 2.4 < (20/9)/(12/13) < 2.5
  - id: radix-3-with-halvings
    where: section 3
    says: The radix-3 FFT takes 20/9 N² log₃N multiplications, to leading order.
    note: >-
      The paper quotes this from its reference 4. The vector radix 3×3 meets it exactly if its
      halvings count.
    subject: vector-radix
    free: units
    sizes: &threes [3, 9, 27, 81, 243, 729]
    leading: mul ~ 20/9 N^2 log3 N
  - id: radix-3
    ours: true
    where: section 3
    says: >-
      With powers of two free, as the paper counts its own algorithms, the radix-3 constant is 16/9
      and not 20/9.
    subject: vector-radix
    sizes: *threes
    leading: mul ~ 16/9 N^2 log3 N
  - id: radix-3-in-codes
    ours: true
    where: section 3
    says: >-
      With numbers written over the cube roots of unity, as the paper proposes for its own algorithm,
      the radix-3 constant is 4/3.
    subject: vector-radix:numbers=gamma
    sizes: *threes
    leading: mul ~ 4/3 N^2 log3 N

figures:
  - {id: lattices, title: The lattices and their cosets, draw: lattices}
  - id: binary-multiplications
    title: Real multiplications of the chess transform, side 2^r
    caption: Each covering stays under its own bound (2).
    subjects: [chess:sigma=2, chess:sigma=3, chess:sigma=4]
    sizes: &twos [8, 16, 32, 64, 128, 256, 512, 1024]
    quantity: mul
    formulas:
      "(2), σ = 2": N^2 log2 N
      "(2), σ = 3": 3/4 N^2 log2 N
      "(2), σ = 4": 3/5 N^2 log2 N
    per: N^2 log2 N
  - id: binary-gain
    title: Real multiplications against the split vector radix
    caption: The best covering of the paper gains a few percent.
    subjects: &best [chess:sigma=4, chess:sigma=8]
    sizes: *twos
    quantity: mul
    baseline: split-vector-radix
  - id: binary-additions
    title: Real additions against the split vector radix
    subjects: *best
    sizes: *twos
    quantity: add
    baseline: split-vector-radix
  - id: ternary-multiplications
    title: Real multiplications, side 3^r
    caption: The change of number system is left out. Neither construction is the paper's, which gives none.
    subjects:
      steps of radix 3: chess-ternary
      steps of radix 27: chess-ternary:radix=27
    sizes: [9, 27, 81, 243, 729]
    quantity: mul - conversion_mul
    formulas: {claimed: 12/13 N^2 log3 N}
    per: N^2 log3 N
