paper: Prosekov 2004
title: Vector implementation of fast Fourier transform algorithms in MATLAB
citation: >-
  O. V. Prosekov, Seminar on Discrete Harmonic Analysis and Geometric Modelling, 28 September 2004
  (in Russian).
labels: model-labelled
note: >-
  Our copy is OCR text, so a misprint may be a scanning error. The paper gives no proofs and no
  operation counts. We ran its MATLAB listings in Octave, as printed, and also transcribed them into
  matrix expressions, which are decided exactly.
not-audited:
  - Section 6, that digitrevorder gives the same indices. We lack MATLAB's Signal Processing Toolbox.
  - How fast the listings run in MATLAB. Sections 7 and 8 are judged by counts of operations.

# n is the list of factors. D(v) is the paper's Delta_v, and Nv(v) its N_v.
let:
  D(v): prod(k = 1..v - 1, n[k])
  Nv(v): prod(k = v + 1..len(n), n[k])
  Tv(v): T(Nv(v - 1), Nv(v))
  A(v): generic(v, n[v])
  Kron: kron(v = 1..len(n), A(v))
  R: prod(v = 1..len(n) - 1, I(D(v)) ⊗ L(Nv(v - 1), Nv(v)))
  # Any input, and the arrays T{nu}, TI{nu} and r of section 5.
  x: generic(0, N, 1)
  Table(v): list(j = 0..Nv(v) - 1, list(k = 0..n[v] - 1, w(Nv(v - 1))^(-j k)))
  Repeated(v): reshape(list(d = 1..D(v), [vec(Table(v))']), N / n[v], n[v])
  Reversal(r, v): if(v = 0, r, Reversal(permute(r, [Nv(v), n[v], D(v)], [2, 1, 3]), v - 1))
  Indices(r): list(k = 0..N - 1, entry(r, k))

claims:
  # Sections 1 and 2: the stride permutation, and two factors.
  - id: stride
    where: section 1, eq. (1)
    says: The stride permutation moves entry i n + j to place i + j m.
    for: {m: 1..6, n: 1..6}
    let: {N: m n}
    identity: >-
      forall(k = 0..m - 1, j = 0..n - 1, entry(L(N, n) x, k + j m) = entry(x, k n + j))
  - id: stride-trivial
    where: section 1
    says: The stride permutations by 1 and by the whole length change nothing.
    for: {n: 1..16}
    identity: L(n, n) = I(n) and L(n, 1) = I(n)
  - id: stride-inverse
    where: section 1
    says: >-
      On mn points, the inverse of the stride permutation by n is its transpose, and the stride
      permutation by m.
    for: {m: 1..9, n: 1..9}
    identity: L(m n, n)^-1 = L(m n, n)' = L(m n, m)
  - id: stride-listing
    where: section 1, listing
    says: The listing that reshapes and transposes applies the stride permutation.
    for: {m: 1..9, n: 1..9}
    let: {N: m n}
    identity: vec(reshape(x, n, m)') = L(N, n) x
  - id: kronecker-split
    where: section 2
    says: A Kronecker product splits into a vector and a parallel factor, in either order.
    for: {m: 1..6, n: 1..6}
    let: {A: "generic(1, m)", B: "generic(2, n)"}
    identity: A ⊗ B = (A ⊗ I(n)) (I(m) ⊗ B) = (I(m) ⊗ B) (A ⊗ I(n))
  - id: kronecker-split-listings
    where: section 2, listings
    says: The listings for two factors apply A ⊗ I, I ⊗ B and A ⊗ B.
    for: {m: 1..6, n: 1..6}
    let: {N: m n, A: "generic(1, m)", B: "generic(2, n)", X: "reshape(x, n, m)"}
    identity: >-
      vec(X A') = (A ⊗ I(n)) x and vec(B X) = (I(m) ⊗ B) x and vec(B X A') = (A ⊗ B) x

  # Section 3: any number of factors, each an arbitrary matrix.
  - id: kronecker-2
    where: section 3, eq. (2)
    says: A Kronecker product of any matrices is a product of stages I ⊗ A ⊗ I.
    for: {n: factors of 2..24}
    identity: Kron = prod(v = 1..len(n), I(D(v)) ⊗ A(v) ⊗ I(Nv(v)))
  - id: kronecker-2-any-order
    where: section 3, after eq. (2)
    says: Any two factors of (2) commute, so they may stand in any order.
    for: {n: factors of 2..24}
    let: {Stage(v): I(D(v)) ⊗ A(v) ⊗ I(Nv(v))}
    identity: forall(u = 1..len(n), v = 1..u - 1, Stage(u) Stage(v) = Stage(v) Stage(u))
  - id: kronecker-3
    where: section 3, eq. (3)
    says: A Kronecker product is a product of vector stages, each a stride permutation and then A ⊗ I.
    for: {n: factors of 2..24}
    let: {N: Nv(0)}
    identity: Kron = prod(v = 1..len(n), (A(v) ⊗ I(N / n[v])) L(N, n[v]))
  - id: kronecker-4
    where: section 3, eq. (4)
    says: >-
      A Kronecker product is a product of parallel stages, each I ⊗ A and then a stride permutation.
    for: {n: factors of 2..24}
    let: {N: Nv(0)}
    identity: Kron = prod(v = 1..len(n), L(N, n[v]) (I(N / n[v]) ⊗ A(v)))
  - id: kronecker-5
    where: section 3, eq. (5)
    says: >-
      A Kronecker product is a product of stages I ⊗ A, each between stride permutations of blocks.
    for: {n: factors of 2..24}
    let: {N: Nv(0)}
    identity: >-
      Kron = prod(v = 1..len(n),
      (I(D(v)) ⊗ L(Nv(v - 1), n[v])) (I(N / n[v]) ⊗ A(v)) (I(D(v)) ⊗ L(Nv(v - 1), Nv(v))))
  - id: kronecker-listings
    main: true
    where: section 3, listings
    says: Three short listings apply a Kronecker product of any matrices.
    for: {n: factors of 2..16}
    let:
      N: Nv(0)
      Columns(X, v): reshape(X, n[v], N / n[v])
      Vector(X, v): if(v = 0, vec(X), Vector(Columns(X, v)' A(v)', v - 1))
      Parallel(X, v): if(v = 0, vec(X), Parallel((A(v) Columns(X, v))', v - 1))
      Block(X, v): >-
        permute(A(v) Columns(permute(X, [Nv(v), n[v], D(v)], [2, 1, 3]), v),
        [n[v], Nv(v), D(v)], [2, 1, 3])
      Blocked(X, v): if(v = 0, X, Blocked(Block(X, v), v - 1))
    identity: Kron x = Vector(x, len(n)) = Parallel(x, len(n)) = Blocked(x, len(n))

  # Sections 4 and 5: Cooley-Tukey.
  - id: twiddle-trivial
    where: section 4
    says: The twiddle matrix is the identity when either factor is 1.
    for: {n: 1..16}
    identity: T(n, 1) = I(n) and T(n, n) = I(n)
  - id: cooley-tukey-two-factors
    where: section 4
    says: >-
      The DFT of mn points is a stride permutation, DFTs of n points, twiddles, and DFTs of m points.
    for: {m: 1..9, n: 1..9}
    identity: F(m n) = (F(m) ⊗ I(n)) T(m n, n) (I(m) ⊗ F(n)) L(m n, m)
  - id: cooley-tukey-two-factors-listing
    where: section 4, listing
    says: The Cooley-Tukey listing for two factors computes the DFT.
    for: {m: 1..6, n: 1..6}
    let:
      N: m n
      Twiddles: list(j = 0..n - 1, list(k = 0..m - 1, w(N)^(-j k)))
    identity: vec(times(F(n) reshape(x, m, n)', Twiddles) F(m)) = F(N) x
  - id: cooley-tukey
    where: section 5, first formula
    says: Cooley and Tukey's factorization of the DFT holds for any list of factors.
    for: {n: factors of 2..32}
    identity: >-
      F(Nv(0)) = prod(v = 1..len(n), (I(D(v)) ⊗ F(n[v]) ⊗ I(Nv(v))) (I(D(v)) ⊗ Tv(v))) R'
  - id: cooley-tukey-vector
    where: section 5, second formula
    says: The vector form of Cooley and Tukey's factorization holds for any list of factors.
    for: {n: factors of 2..32}
    let: {N: Nv(0)}
    identity: >-
      F(N) = prod(v = 1..len(n), (F(n[v]) ⊗ I(N / n[v])) (Tv(v) ⊗ I(D(v))) L(N, n[v])) R'
  - id: stockham
    where: section 5, third formula
    says: The factorization with no initial permutation, Stockham's, holds for any list of factors.
    for: {n: factors of 2..32}
    let: {N: Nv(0)}
    identity: >-
      F(N) = prod(v = 1..len(n),
      (F(n[v]) ⊗ I(N / n[v])) (Tv(v) ⊗ I(D(v))) (L(Nv(v - 1), n[v]) ⊗ I(D(v))))
  - id: cooley-tukey-tables
    where: section 5, listings for T, TI and r
    says: The listings for the tables give the twiddles and the digit reversal.
    for: {n: factors of 2..24}
    let: {N: Nv(0)}
    identity: >-
      Reversal(x, len(n) - 1) = R x and forall(v = 1..len(n),
      diag(vec(Table(v))) = Tv(v) and diag(vec(Repeated(v))) = Tv(v) ⊗ I(D(v)))
  - id: cooley-tukey-vector-listing
    where: section 5, listing for the second formula
    says: The listing for the vector form computes the DFT.
    for: {n: factors of 2..24}
    let:
      N: Nv(0)
      Loop(X, v): >-
        if(v = 0, vec(X), Loop(times(reshape(X, n[v], N / n[v])', Repeated(v)) F(n[v]), v - 1))
    identity: Loop(gather(Indices(Reversal(0..N - 1, len(n) - 1)))' x, len(n)) = F(N) x
  - id: stockham-listing-as-printed
    where: section 5, last listing
    says: The listing with no initial permutation computes the DFT.
    subject: ../listings/prosekov/programs.m:function=run_stockham
    sizes: [4, 6, 12, 30]
    computes: dft
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: >-
      In the listings N is an array, so the shape does not fit and the program stops. It should be the
      length Nn, as in the other listings.
  - id: stockham-listing
    where: section 5, last listing
    says: >-
      With Nn for N in its second reshape, the listing with no initial permutation computes the DFT.
    corrects: stockham-listing-as-printed
    for: {n: factors of 2..24}
    let:
      N: Nv(0)
      Sorted(X, v): reshape(permute(X, [D(v), n[v], Nv(v)], [1, 3, 2]), N / n[v], n[v])
      Loop(X, v): if(v = 0, vec(X), Loop(times(Sorted(X, v), Repeated(v)) F(n[v]), v - 1))
    identity: Loop(x, len(n)) = F(N) x

  # Section 6: N = p^s. The paper calls the radix n.
  - id: digit-reversal
    where: section 6
    says: For equal factors the initial permutation is its own transpose, and reverses the digits.
    for: {p: 2..6, s: 2..8}
    if: p^s <= 256
    let:
      n: list(v = 1..s, p)
      Reversed(k): sum(v = 1..s, mod(floor(k / p^(v - 1)), p) p^(s - v))
    identity: R = R' = gather(list(k = 0..p^s - 1, Reversed(k)))
  - id: constant-geometry-as-printed
    where: section 6, eq. (6)
    says: >-
      For N = n^s the DFT is a product of stages that differ only in their twiddles G, whose exponent
      is positive.
    for: {p: 2..6, s: 1..7}
    if: p^s <= 128
    let:
      n: list(v = 1..s, p)
      N: p^s
      G(v): diag(list(k = 0..N - 1, w(Nv(v - 1))^(mod(k, p) floor(floor(k / p) / D(v)))))
    identity: F(N) = prod(v = 1..s, L(N, p) (I(N / p) ⊗ F(p)) G(v)) R
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: The exponent of G has lost a minus sign. The paper's own listing has it.
  - id: constant-geometry
    where: section 6, eq. (6)
    says: >-
      For N = n^s the DFT is a product of stages that differ only in their twiddles G, whose exponent
      is negative.
    corrects: constant-geometry-as-printed
    for: {p: 2..6, s: 1..7}
    if: p^s <= 128
    let:
      n: list(v = 1..s, p)
      N: p^s
      G(v): diag(list(k = 0..N - 1, w(Nv(v - 1))^(-mod(k, p) floor(floor(k / p) / D(v)))))
    identity: F(N) = prod(v = 1..s, L(N, p) (I(N / p) ⊗ F(p)) G(v)) R
  - id: constant-geometry-listing-as-printed
    where: section 6, first listing
    says: The listings for N = n^s compute the DFT.
    subject: ../listings/prosekov/programs.m:function=run_constant_geometry
    sizes: [4, 8, 9, 27]
    computes: dft
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: >-
      N is not yet set there, and is then an array, so the program stops. It should be the length Nn.
  - id: constant-geometry-listing
    where: section 6, listings
    says: With N_n = Nn / n in their set-up, the listings for N = n^s compute the DFT.
    corrects: constant-geometry-listing-as-printed
    for: {p: 2..6, s: 1..6}
    if: p^s <= 64
    let:
      n: list(v = 1..s, p)
      N: p^s
      G(v): list(k = 0..p - 1, list(j = 0..N / p - 1, w(Nv(v - 1))^(-k floor(j / D(v)))))
      Loop(X, v): if(v = 0, vec(X), Loop((F(p) times(reshape(X, p, N / p), G(v)))', v - 1))
    identity: Loop(gather(Indices(Reversal(0..N - 1, s - 1))) x, s) = F(N) x

  # Section 7: Good's algorithm.
  - id: chinese-permutation
    where: section 7, eq. (7)
    says: The Chinese-remainder permutation takes entry k from the place given by k mod m and k mod n.
    for: {m: 1..9, n: 1..9}
    if: gcd(m, n) = 1
    identity: Q(m n, n) = gather(list(k = 0..m n - 1, mod(k, m) n + mod(k, n)))
  - id: ruritanian-permutation
    where: section 7, eq. (8) and its listing
    says: The Ruritanian permutation moves entry i n + j to place i n + j m, modulo mn.
    for: {m: 1..9, n: 1..9}
    if: gcd(m, n) = 1
    identity: P(m n, n) = gather(list(k = 0..m n - 1, mod(floor(k / n) n + mod(k, n) m, m n)))'
  - id: good-two-factors
    where: section 7
    says: For coprime m and n, the DFT is the Kronecker product of two DFTs between two permutations.
    for: {m: 1..9, n: 1..9}
    if: gcd(m, n) = 1
    identity: F(m n) = Q(m n, n) (F(m) ⊗ F(n)) P(m n, n)'
  - id: good-listing-as-printed
    where: section 7, two-factor listing
    says: The listing for two coprime factors computes the DFT.
    note: It is tried on the unit impulse at each place j.
    for: {m: 1..7, n: 1..7, j: 0..m n - 1}
    if: gcd(m, n) = 1
    let: {N: m n, x: "list(k = 0..m n - 1, if(k = j, 1, 0))"}
    identity: Q(N, n) vec(F(n) reshape(x, m, n)' F(m)) = F(N) x
    expect: refuted
    finding: error
    impact: >-
      The listing for two coprime factors gives wrong output; its formula, and the listing for many
      factors, are right. It scatters through p where it should gather, drops that result, and
      transposes once too often.
  - id: good-listing-scattered
    ours: true
    where: section 7, two-factor listing
    says: >-
      A lost capital does not explain the two-factor listing. With the scattered X in place of x, it
      is still wrong.
    for: {m: 2..7, n: 2..7}
    if: gcd(m, n) = 1
    let: {N: m n}
    identity: not always(Q(N, n) vec(F(n) reshape(P(N, n) x, m, n)' F(m)) = F(N) x)
  - id: good-listing
    where: section 7, two-factor listing
    says: >-
      The two-factor listing computes the DFT if it starts with X = reshape(x(p), [n m]) and does not
      transpose.
    corrects: good-listing-as-printed
    for: {m: 1..7, n: 1..7}
    if: gcd(m, n) = 1
    let: {N: m n}
    identity: Q(N, n) vec(F(n) reshape(P(N, n)' x, n, m) F(m)) = F(N) x
  - id: good
    main: true
    where: section 7, pairwise coprime factors
    says: Good's factorization gives the DFT for any coprime factors.
    for: {n: factors of 2..70}
    if: forall(v = 1..len(n), gcd(n[v], Nv(v)) = 1) and (len(n) > 1 or n[1] < 10)
    let:
      Chinese: prod(v = 1..len(n) - 1, I(D(v)) ⊗ Q(Nv(v - 1), Nv(v)))
      Ruritanian: prod(v = 1..len(n) - 1, I(D(v)) ⊗ P(Nv(v - 1), Nv(v)))
    identity: F(Nv(0)) = Chinese kron(v = 1..len(n), F(n[v])) Ruritanian'
  - id: good-many-factors-listing
    where: section 7, last three listings
    says: The listings for any number of coprime factors compute the DFT.
    note: This table p is the inverse of the two-factor one, so here scattering is right.
    for: {n: factors of 2..42}
    if: forall(v = 1..len(n), gcd(n[v], Nv(v)) = 1)
    let:
      N: Nv(0)
      Rows(X, v): reshape(X, Nv(v - 1), D(v))
      Qs(X, v): if(v = 0, vec(X), Qs(Q(Nv(v - 1), Nv(v)) Rows(X, v), v - 1))
      Ps(X, v): if(v = 0, vec(X), Ps(P(Nv(v - 1), Nv(v)) Rows(X, v), v - 1))
      Loop(X, v): if(v = 0, vec(X), Loop(reshape(X, n[v], N / n[v])' F(n[v]), v - 1))
    identity: >-
      gather(Indices(Qs(0..N - 1, len(n) - 1)))
      Loop(gather(Indices(Ps(0..N - 1, len(n) - 1)))' x, len(n)) = F(N) x

  # Section 8: short kernels. The listings are set in two or three columns, and read here by rows.
  - id: kernel-3-as-printed
    where: section 8, fft_3
    says: The 3-point kernel, with its columns read across, computes the DFT.
    note: >-
      Our copy merges the listing's columns, so the order of its statements is uncertain. Read
      downwards, it uses T3 before it is set.
    let:
      x: list(k = 0..2, if(k = j, 1, 0))
      t: -3/2 (entry(x, 1) + entry(x, 2))
      y: entry(x, 0) + t
      q: -i sqrt(3) / 2 (entry(x, 1) - entry(x, 2))
    identity: "[y, y + t + q, y + t - q] = F(3) x"
    for: {j: 0..2}
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: >-
      Read across, T2 is scaled before the first output is formed from it. The scan has probably
      shuffled the lines, since the same statements in another order are right.
  - id: kernel-3
    where: section 8, fft_3
    says: The 3-point kernel computes the DFT if its first output is formed before T2 is scaled.
    corrects: kernel-3-as-printed
    let:
      N: 3
      u: entry(x, 1) + entry(x, 2)
      y: entry(x, 0) + u
      q: -i sqrt(3) / 2 (entry(x, 1) - entry(x, 2))
    identity: "[y, y - 3/2 u + q, y - 3/2 u - q] = F(3) x"
  - id: kernel-4
    where: section 8, fft_4
    says: The 4-point kernel computes the DFT.
    let:
      N: 4
      a: entry(x, 0) + entry(x, 2)
      b: entry(x, 1) + entry(x, 3)
      c: entry(x, 0) - entry(x, 2)
      d: -i (entry(x, 1) - entry(x, 3))
    identity: "[a + b, c + d, a - b, c - d] = F(4) x"
  - id: short-kernels-are-more-efficient
    where: section 8
    says: Short kernels for 3 and 4 points make the programs more efficient.
    note: >-
      Read as fewer real operations than with products by the DFT's matrix, even if those by 1 and i
      are free.
    for: {name: [cooley-tukey-vector, stockham], n: [3x3, 3x4, 4x3, 4x4, 3x4x5, 3x3x3x3, 4x4x4x4]}
    subject: $name:factors=$n
    sizes: $(Nv(0))
    let:
      Dense(k): {measure: add + mul, subject: "$name:factors=$n:butterfly=direct"}
    count: add + mul < Dense(N)
  - id: kernels-combine-rows
    ours: true
    where: section 8
    says: >-
      The kernels are offered for F ⊗ I, but they combine rows, which is I ⊗ F. They give a stage of
      (3) when called before its transpose.
    for: {n: 3..4, h: 1..6}
    let: {N: n h, Y: "F(n) reshape(x, n, h)"}
    identity: vec(Y) = (I(h) ⊗ F(n)) x and vec(Y') = (F(n) ⊗ I(h)) L(N, n) x

  # The other listings themselves, in Octave.
  - id: stride-listing-runs
    where: section 1, listing
    says: Run in Octave, the listing for (1) applies the stride permutation.
    subject: ../listings/prosekov/programs.m:function=run_stride
    sizes: [6, 9, 12]
    computes: matrix:L(N, N/3)
  - id: kronecker-listings-run
    where: sections 2 and 3, listings
    says: Run in Octave, the listings for a Kronecker product apply it.
    for: {form: [of_two, vector, parallel, blocked]}
    subject: ../listings/prosekov/programs.m:function=run_kronecker_$form
    sizes: [12, 24]
    computes: "matrix:[[1, 2], [3, 5]] ⊗ [[1, 4, 2], [3, 1, 7], [6, 2, 5]] ⊗ F(N/6)"
  - id: dft-listings-run
    main: true
    where: sections 4, 5 and 7, listings
    says: >-
      Run in Octave, the listings of Cooley and Tukey for two factors and for many, and Good's for many,
      compute the DFT.
    for: {name: [cooley_tukey_of_two, cooley_tukey, good]}
    subject: ../listings/prosekov/programs.m:function=run_$name
    sizes: [6, 12, 30, 60]
    computes: dft
  - id: stockham-listing-runs
    where: section 5, last listing
    says: Run in Octave with Nn for N, the listing with no initial permutation computes the DFT.
    corrects: stockham-listing-as-printed
    subject: ../listings/prosekov/programs.m:function=run_stockham_corrected
    sizes: [4, 6, 12, 30]
    computes: dft
  - id: constant-geometry-listing-runs
    where: section 6, listings
    says: Run in Octave with N_n = Nn / n, the listings for N = n^s compute the DFT.
    corrects: constant-geometry-listing-as-printed
    subject: ../listings/prosekov/programs.m:function=run_constant_geometry_corrected
    sizes: [4, 8, 9, 27]
    computes: dft
  - id: chinese-listing-as-printed
    where: section 7, listing for (7)
    says: The listing for (7) applies the Chinese-remainder permutation.
    subject: ../listings/prosekov/programs.m:function=run_chinese
    sizes: [6, 12, 15]
    computes: matrix:Q(N, N/3)
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: The listing has mn for m*n, so the program stops.
  - id: chinese-listing-runs
    where: section 7, listing for (7)
    says: Run in Octave with m*n for mn, the listing for (7) applies the Chinese-remainder permutation.
    corrects: chinese-listing-as-printed
    subject: ../listings/prosekov/programs.m:function=run_chinese_corrected
    sizes: [6, 12, 15]
    computes: matrix:Q(N, N/3)
  - id: ruritanian-listing-runs
    where: section 7, listing for (8)
    says: Run in Octave, the listing for (8) applies the Ruritanian permutation.
    subject: ../listings/prosekov/programs.m:function=run_ruritanian
    sizes: [6, 12, 15]
    computes: matrix:P(N, N/3)
  - id: good-listing-runs-as-printed
    where: section 7, two-factor listing
    says: Run in Octave, the listing for two coprime factors computes the DFT.
    subject: ../listings/prosekov/programs.m:function=run_good_of_two
    sizes: [6, 12, 35]
    computes: dft
    expect: refuted
    finding: error
    repeats: good-listing-as-printed
  - id: good-listing-runs
    where: section 7, two-factor listing
    says: Run in Octave with X = reshape(x(p), [n m]) as its start, the two-factor listing computes the DFT.
    corrects: good-listing-runs-as-printed
    subject: ../listings/prosekov/programs.m:function=run_good_of_two_corrected
    sizes: [6, 12, 35]
    computes: dft
  - id: kernel-3-runs-as-printed
    where: section 8, fft_3
    says: Run in Octave with its columns read across, the 3-point kernel computes the DFT.
    subject: ../listings/prosekov/fft_3.m
    sizes: 3
    computes: dft
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    repeats: kernel-3-as-printed
  - id: kernel-3-runs
    where: section 8, fft_3
    says: Run in Octave with its first output formed before T2 is scaled, the 3-point kernel computes the DFT.
    corrects: kernel-3-runs-as-printed
    subject: ../listings/prosekov/fft_3_corrected.m
    sizes: 3
    computes: dft
  - id: kernel-4-runs
    where: section 8, fft_4
    says: Run in Octave, the 4-point kernel computes the DFT.
    subject: ../listings/prosekov/fft_4.m
    sizes: 4
    computes: dft

  # The factorizations as code. The counts are ours: they follow from the formulas, and show that
  # the code does what the formulas say and no more.
  - id: kronecker-forms-run
    where: section 3, eqs. (2), (3), (4) and (5)
    says: Run stage by stage as programs, the four forms of a Kronecker product give that product.
    for: {form: [commuting, vector, parallel, blocked]}
    subject: matrix:powers(2, 3) ⊗ circulant([1, i, 2]) ⊗ F(N/6):form=$form
    problem: matrix:powers(2, 3) ⊗ circulant([1, i, 2]) ⊗ F(N/6)
    sizes: 6..48
    computes: matrix:powers(2, 3) ⊗ circulant([1, i, 2]) ⊗ F(N/6)
  - id: kronecker-forms-cost
    ours: true
    where: section 3, eqs. (2) to (5)
    says: >-
      The four forms of a Kronecker product do the same arithmetic, N/n products by each factor of
      order n.
    for: {form: [commuting, vector, parallel, blocked]}
    subject: matrix:circulant([2, 3]) ⊗ circulant([3, 5, 7]) ⊗ circulant(2..N/6 + 1):form=$form
    problem: real-matrix:circulant([2, 3]) ⊗ circulant([3, 5, 7]) ⊗ circulant(2..N/6 + 1)
    sizes: 6..96
    count: [mul = N (2 + 3 + N/6), add = N (1 + 2 + N/6 - 1)]
  - id: mixed-radix-runs
    main: true
    where: section 5
    says: Three Cooley-Tukey factorizations give the DFT for any factors.
    for: {name: [cooley-tukey, cooley-tukey-vector, stockham], n: factors of 2..24}
    subject: $name:factors=$n
    sizes: $(Nv(0))
    computes: dft
  - id: mixed-radix-cost
    ours: true
    where: section 5
    says: >-
      The three Cooley-Tukey factorizations differ only in their data flow, and take the same
      operations.
    for: {name: [cooley-tukey, cooley-tukey-vector, stockham], n: factors of 2..24}
    subject: $name:factors=$n:butterfly=direct
    sizes: $(Nv(0))
    unit: complex
    free: none
    special: none
    count:
      - mul = N sum(v = 1..len(n), n[v] + 1 - 1 / n[v])
      - add = N sum(v = 1..len(n), n[v] - 1)
  - id: constant-geometry-runs
    where: section 6, eq. (6)
    says: Run as a program, with the exponent of G negated, (6) computes the DFT.
    subject: constant-geometry
    sizes: 4,8,9,16,25,27,32,36,49,64,81,125,243,1024
    computes: dft
  - id: constant-geometry-cost
    ours: true
    where: section 6
    says: For n = 2, the fixed data flow of (6) costs the same arithmetic as the radix-2 FFT.
    subject: constant-geometry
    sizes: 2,4,8,16,32,64,128,256,512,1024,2048,4096
    let:
      Mul(k): {measure: mul, subject: radix-2}
      Add(k): {measure: add, subject: radix-2}
    count: [mul = Mul(N), add = Add(N)]
  - id: good-runs
    where: section 7
    says: Run as a program, Good's factorization computes the DFT.
    for: {n: factors of 2..60}
    if: forall(v = 1..len(n), gcd(n[v], Nv(v)) = 1)
    subject: good:factors=$n
    sizes: $(Nv(0))
    computes: dft
  - id: good-has-no-twiddles
    ours: true
    where: section 7
    says: Good's algorithm costs its kernels and nothing else.
    for: {n: [2x3, 3x4, 3x5, 4x5, 5x7, 3x4x5, 7x9, 3x5x16, 7x9x16, 5x7x9x16]}
    subject: good:factors=$n
    sizes: $(Nv(0))
    let:
      Mul(k): {measure: mul, subject: good}
      Add(k): {measure: add, subject: good}
    count:
      - mul = sum(v = 1..len(n), (N / n[v]) Mul(n[v]))
      - add = sum(v = 1..len(n), (N / n[v]) Add(n[v]))
  - id: good-is-more-efficient
    where: section 7, first paragraph
    says: For coprime factors the DFT can be computed more efficiently than in section 5.
    note: Read as fewer real operations than Stockham's form with the same factors.
    for: {n: [2x3, 3x4, 3x5, 4x5, 5x7, 3x4x5, 7x9, 3x5x16, 7x9x16, 5x7x9x16]}
    subject: good:factors=$n
    sizes: $(Nv(0))
    let:
      Twiddled(k): {measure: add + mul, subject: "stockham:factors=$n"}
    count: add + mul < Twiddled(N)

figures:
  - id: operations
    title: Real operations with twiddles and without
    subjects: {"Stockham (section 5)": stockham, "Good (section 7)": good}
    sizes: 6,12,20,30,60,120,240,504,1008,2520,5040
    per: N log2 N
