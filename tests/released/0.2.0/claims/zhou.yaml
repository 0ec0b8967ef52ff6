paper: Zhou 1991
title: A real-valued transform approach for skew-circular convolution
citation: Zhou Liuding (in Chinese), received 7 May 1991, pp. 96-107. Our copy names no journal.
labels: model-labelled
note: >-
  Our copy is OCR text without Figures 1 to 3, so a misprint may be a scanning error. W1, W2 and W3 are
  the paper's three real W transforms. It takes fast algorithms for them, and its polynomial
  transforms, from references; we built our own. Work on the filter is not counted, as in the paper.
not-audited:
  - The remarks on parallelism and applications at the end of section 4.2, which give no figures.
  - That the FFT method had not been improved for decades, and that the method is new. No run decides these.
  - That the algorithm of reference [6] has the counts of Result 1.1. We lack it, and meet them by another.
  - The labels of the two matrices in section 4.1, whose superscripts our copy does not tell apart.
  - >-
    Slips of notation, read as they were meant: the exponents in step (I) of the introduction,
    kn(n + 1/2) for k(n + 1/2) in Definition 1.2, = for − in (18), the indices of (30), and
    "Result 2.1" for Result 1.1 in Table 1.

cmul: 3m3a
free: pow2

let:
  # The paper's scaled transforms, and v(n) = exp(-i pi/n), its W_2N.
  cas(q): cos(2 pi q) + sin(2 pi q)
  W1(n): list(k = 0..n - 1, list(j = 0..n - 1, cas(k j / n) / sqrt(n)))
  W2(n): list(k = 0..n - 1, list(j = 0..n - 1, cas(k (j + 1/2) / n) / sqrt(n)))
  W3(n): list(k = 0..n - 1, list(j = 0..n - 1, cas((k + 1/2) j / n) / sqrt(n)))
  v(n): w(2 n)^-1
  Twist(n): diag(list(j = 0..n - 1, v(n)^j))
  Inverse(n): conj(F(n)) / n
  Reverse(n): gather(list(k = 0..n - 1, n - 1 - k))
  # The convolution is bilinear, so it is enough to try each filter h = z^m on each basis vector x.
  # Column j of these matrices belongs to x = z^j. The paper's y, Y and T of section 2:
  y(n, m): >-
    list(l = 0..n - 1, list(j = 0..n - 1, if(l = mod(j + m, n), (-1)^floor((j + m) / n), 0)))
  Y(n, m): diag(list(k = 0..n - 1, v(n)^((2 k + 1) m))) F(n) Twist(n)
  Tk(n, m): (re(Y(n, m)) - im(Y(n, m))) / sqrt(n)
  # The paper's baselines charge 4 and 2 for every twiddle but 1, -1, i and -i.
  FftMul(n): {measure: mul, subject: "skew-fft:cmul=4m2a:special=axes"}
  FftAdd(n): {measure: add, subject: "skew-fft:cmul=4m2a:special=axes"}
  FairMul(n): {measure: mul, subject: skew-half-fft}
  FairAdd(n): {measure: add, subject: skew-half-fft}
  Fft2Mul(r, c): {measure: mul, subject: "conv2-fft:cmul=4m2a:special=axes"}
  Fft2Add(r, c): {measure: add, subject: "conv2-fft:cmul=4m2a:special=axes"}
  Fair2Mul(r, c): {measure: mul, subject: conv2-real-fft}
  Fair2Add(r, c): {measure: add, subject: conv2-real-fft}

claims:
  # Section 1: the W transforms, and the DFT through them.
  - id: polynomial-product
    where: eqs. (1), (2) and (18)
    says: The skew-circular convolution is the product of two polynomials modulo z^N + 1.
    note: Both sides are compared at the N roots of z^N + 1.
    for: {N: 2..8, m: 0..N - 1}
    identity: F(N) Twist(N) y(N, m) = Y(N, m)
  - id: w1
    where: Result 1.1
    says: W1 takes N/2 (log₂N − 3) + 2 multiplications and N/2 (3 log₂N − 5) + 6 additions.
    note: >-
      Without its factor 1/√N. The count is exact from N = 4; at N = 2, two additions fewer are
      enough.
    subject: w1
    sizes: 2..4096
    count:
      - mul = N/2 (log2 N - 3) + 2
      - add = N/2 (3 log2 N - 5) + 6 for N >= 4
      - add <= N/2 (3 log2 N - 5) + 6
  - id: w2-as-printed
    where: Result 1.1
    says: W2 takes N/2 (log₂N − 1) multiplications and 3N/2 (log₂N − 1) additions, for every N = 2^M.
    subject: w2
    sizes: 2..4096
    count: [mul = N/2 (log2 N - 1), add = 3/2 N (log2 N - 1)]
    expect: not-reproduced
    finding: edge-case
    impact: >-
      At N = 2 the formula gives no addition, but the transform is a sum and a difference. From N = 4
      it is exact.
  - id: w2
    where: Result 1.1
    says: From N = 4, W2 takes N/2 (log₂N − 1) multiplications and 3N/2 (log₂N − 1) additions.
    note: Without its factor 1/√N.
    corrects: w2-as-printed
    subject: w2
    sizes: 4..4096
    count: [mul = N/2 (log2 N - 1), add = 3/2 N (log2 N - 1)]
  - id: w3-as-printed
    where: Result 1.1
    says: W3 costs as much as W2, for every N = 2^M.
    subject: w3
    sizes: 2..4096
    count: [mul = N/2 (log2 N - 1), add = 3/2 N (log2 N - 1)]
    expect: not-reproduced
    finding: edge-case
    repeats: w2-as-printed
  - id: w3
    where: Result 1.1
    says: From N = 4, W3 takes N/2 (log₂N − 1) multiplications and 3N/2 (log₂N − 1) additions.
    corrects: w3-as-printed
    subject: w3
    sizes: 4..4096
    count: [mul = N/2 (log2 N - 1), add = 3/2 N (log2 N - 1)]
  - id: twisted-kernel
    where: eq. (3)
    says: Twisting a sequence by exp(−iπn/N) moves each frequency of its DFT up by one half.
    for: {N: 2..16}
    identity: >-
      F(N) Twist(N) = list(k = 0..N - 1, list(j = 0..N - 1,
      cos(2 pi (k + 1/2) j / N) - i sin(2 pi (k + 1/2) j / N)))
  - id: reversal-as-printed
    where: eq. (5)
    says: Entry N - 1 - k of W3 has the kernel cos + sin, as entry k has.
    for: {N: [2, 4, 8]}
    identity: Reverse(N) W3(N) = W3(N)
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: In (5), + sin should be − sin. The next lines use the right sign.
  - id: reversal
    where: eq. (5)
    says: Entry N − 1 − k of W3 has the kernel cos − sin.
    corrects: reversal-as-printed
    for: {N: 2..16}
    identity: >-
      Reverse(N) W3(N) = list(k = 0..N - 1, list(j = 0..N - 1, cas(-(k + 1/2) j / N) / sqrt(N)))
  - id: twisted-dft
    where: eqs. (4) and (6)
    says: The DFT of the twisted sequence comes from the sums and differences of W3.
    for: {N: 2..16}
    identity: >-
      F(N) Twist(N) = sqrt(N) / 2 ((I(N) + Reverse(N)) + i (Reverse(N) - I(N))) W3(N)
  - id: w1-reversal
    where: eqs. (7) and (8)
    says: Entry N − l of W1 has the kernel cos − sin.
    for: {N: 2..8}
    let: {A: W1(N)}
    identity: forall(l = 1..N - 1, k = 0..N - 1, entry(A, N - l, k) = cas(-l k / N) / sqrt(N))
  - id: inverse-by-w1
    where: eqs. (9) and (10)
    says: The inverse DFT of a real sequence comes from the sums and differences of W1.
    for: {N: 2..16}
    let: {Minus: "gather(list(l = 0..N - 1, mod(N - l, N)))"}
    identity: Inverse(N) = ((I(N) + Minus) + i (I(N) - Minus)) W1(N) / (2 sqrt(N))
  - id: w2-from-w1
    where: eqs. (11) and (12)
    says: Entries l and N − l of W2 are a reflection of the same two entries of W1.
    note: Our copy does not tell the superscripts of (11) to (14) apart. The derivation fixes them.
    for: {N: 2..8}
    let: {A: W1(N), B: W2(N)}
    identity: >-
      forall(l = 1..N - 1, k = 0..N - 1,
      entry(B, l, k) = cos(pi l / N) entry(A, l, k) + sin(pi l / N) entry(A, N - l, k) and
      entry(B, N - l, k) = -cos(pi l / N) entry(A, N - l, k) + sin(pi l / N) entry(A, l, k))
  - id: w1-from-w2
    where: eqs. (13) and (14)
    says: Entries l and N − l of W1 come back from those of W2 by the same reflection.
    for: {N: 2..8}
    let: {A: W1(N), B: W2(N)}
    identity: >-
      forall(l = 1..N - 1, k = 0..N - 1,
      entry(A, l, k) = cos(pi l / N) entry(B, l, k) + sin(pi l / N) entry(B, N - l, k) and
      entry(A, N - l, k) = -cos(pi l / N) entry(B, N - l, k) + sin(pi l / N) entry(B, l, k))
  - id: inverse-by-w2
    where: eqs. (15), (16), (17), (24), (25) and (26)
    says: The inverse DFT of a real sequence comes from its W2.
    for: {N: 2..8}
    let: {t: Inverse(N), B: W2(N)}
    identity: >-
      forall(k = 0..N - 1, entry(t, 0, k) = entry(B, 0, k) / sqrt(N) and forall(l = 1..N - 1,
      entry(t, l, k) = v(N)^l ((1 + i) entry(B, l, k) - (1 - i) entry(B, N - l, k)) / (2 sqrt(N))))
  - id: dft-through-w
    where: sections 1.2 and 1.3
    says: Run as programs, (6), (10) and (16) give the DFT of real data.
    for: {via: [w1, w2, w3]}
    subject: rdft-w:via=$via
    sizes: 1..256
    computes: rdft
  - id: inverse-through-w
    where: section 1.3
    says: Run as programs, (10) and (16) give the inverse DFT of real data, unscaled.
    for: {via: [w1, w2]}
    subject: rdft-w:via=$via:sign=+1
    sizes: 1..256
    computes: rdft:sign=+1

  # Section 2: the derivation.
  - id: theorem
    where: section 2
    says: With Y the product of the twisted spectra, the convolution is W2 of T = (Re Y − Im Y)/√N.
    for: {N: 2..8, m: 0..N - 1}
    identity: W2(N) Tk(N, m) = y(N, m)
  - id: eq-20-as-printed
    where: eq. (20)
    says: >-
      The inverse DFT of T is made of two twisted cyclic convolutions, both with the filter's index l
      − n.
    for: {N: [2, 4, 8], m: 0..N - 1}
    let: &halves
      t: Inverse(N) Tk(N, m)
      Halves(l, second, j): >-
        ((1 + i) if(mod(l - j, N) = m, v(N)^(j + m), 0) +
        (1 - i) if(mod(second - j, N) = m, v(N)^(-j - m), 0)) / (2 sqrt(N))
    identity: forall(l = 1..N - 1, j = 0..N - 1, entry(t, l, j) = Halves(l, l, j))
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: >-
      The second sum needs the index −l − n, as the lines before it have. The lines after it use the
      right one.
  - id: eq-20
    where: eq. (20)
    says: >-
      The inverse DFT of T is made of two twisted cyclic convolutions, with the filter's indices l − n
      and −l − n.
    corrects: eq-20-as-printed
    for: {N: 2..8, m: 0..N - 1}
    let: *halves
    identity: forall(l = 1..N - 1, j = 0..N - 1, entry(t, l, j) = Halves(l, -l, j))
  - id: eq-21-as-printed
    where: eqs. (21) and (22)
    says: With t the inverse DFT of T, (1 + i) y[l] − (1 − i) y[N − l] is 2√N exp(−iπl/N) t[l].
    for: {N: [2, 4, 8], m: 0..N - 1}
    let: {t: "Inverse(N) Tk(N, m)", u: "y(N, m)"}
    identity: >-
      forall(l = 1..N - 1, j = 0..N - 1,
      (1 + i) entry(u, l, j) - (1 - i) entry(u, N - l, j) = 2 sqrt(N) v(N)^l entry(t, l, j))
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: >-
      The exponents in (21) to (23) have lost a minus sign. The proof's last step uses the right ones,
      and its result stands.
  - id: eq-21
    where: eqs. (21) and (22)
    says: With t the inverse DFT of T, (1 + i) y[l] − (1 − i) y[N − l] is 2√N exp(+iπl/N) t[l].
    corrects: eq-21-as-printed
    for: {N: 2..8, m: 0..N - 1}
    let: {t: "Inverse(N) Tk(N, m)", u: "y(N, m)"}
    identity: >-
      forall(l = 1..N - 1, j = 0..N - 1,
      (1 + i) entry(u, l, j) - (1 - i) entry(u, N - l, j) = 2 sqrt(N) v(N)^-l entry(t, l, j))
  - id: eq-23-as-printed
    where: eq. (23)
    says: >-
      The output y[l] comes from t[l] and t[N − l], by the twiddles exp(−iπl/N) and exp(−iπ(N − l)/N).
    for: {N: [2, 4, 8], m: 0..N - 1}
    let: {t: "Inverse(N) Tk(N, m)", u: "y(N, m)"}
    identity: >-
      forall(l = 1..N - 1, j = 0..N - 1, entry(u, l, j) =
      sqrt(N) / (1 + i) (v(N)^l entry(t, l, j) - i v(N)^(N - l) entry(t, N - l, j)))
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    repeats: eq-21-as-printed
  - id: eq-23
    where: eqs. (19) and (23)
    says: >-
      The output y[l] comes from t[l] and t[N − l] by the conjugates of the printed twiddles, and y[0]
      is √N t[0].
    corrects: eq-23-as-printed
    for: {N: 2..8, m: 0..N - 1}
    let: {t: "Inverse(N) Tk(N, m)", u: "y(N, m)"}
    identity: >-
      forall(j = 0..N - 1, entry(u, 0, j) = sqrt(N) entry(t, 0, j) and forall(l = 1..N - 1,
      entry(u, l, j) =
      sqrt(N) / (1 + i) (v(N)^-l entry(t, l, j) - i v(N)^(l - N) entry(t, N - l, j))))

  # Section 3: the algorithm.
  - id: scale-as-printed
    where: section 3, before (27)
    says: The convolution is W2 of T = (Re Y - Im Y)/N.
    for: {N: [2, 4, 8], m: 0..N - 1}
    identity: W2(N) (re(Y(N, m)) - im(Y(N, m))) / N = y(N, m)
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: The divisor N should be √N, as in section 2. Equation (27) follows from the right one.
  - id: pairs
    where: eqs. (27) and (28)
    says: >-
      Equations (27) and (28) give T = (Re Y − Im Y)/√N from W3 of the data, and W2 of T is the
      convolution.
    corrects: scale-as-printed
    for: {N: 2..8, m: 0..N - 1}
    let:
      X: W3(N)
      J: Reverse(N)
      Hbar: diag(list(k = 0..N - 1, sqrt(N) / 2 entry(X, k, m)))
      Pairs: Hbar (X + J X) + J Hbar J (X - J X)
    identity: Pairs = Tk(N, m) and W2(N) Pairs = y(N, m)
  - id: five-stage
    where: Figure 2
    says: The preliminary algorithm computes the convolution.
    subject: skew-w:form=five-stage
    sizes: 1..1024
    computes: skew
  - id: algorithm
    where: Figure 3
    says: The final algorithm computes the convolution.
    subject: skew-w
    sizes: 1..4096
    computes: skew
  - id: table-1
    main: true
    where: abstract and Table 1
    says: >-
      Skew-circular convolution takes N(log₂N + 1) multiplications and 3N(log₂N − 1/3) additions, for
      N ≥ 4.
    subject: skew-w
    sizes: 2..4096
    count: [mul = N (log2 N + 1), add = 3 N (log2 N - 1/3) for N >= 4]
  - id: table-1-add-as-printed
    where: abstract and Table 1
    says: The algorithm takes 3N(log₂N − 1/3) additions, for every N = 2^M.
    subject: skew-w
    sizes: 2..4096
    count: add = 3 N (log2 N - 1/3)
    expect: not-reproduced
    finding: edge-case
    repeats: w2-as-printed
  - id: table-1-stage-2
    where: Table 1, stage 2
    says: Beyond W3 and W2, (27) and (28) take 2N multiplications and 2N additions.
    subject: skew-w
    sizes: 2..4096
    let:
      Mul2(n): {measure: mul, subject: w2}
      Mul3(n): {measure: mul, subject: w3}
      Add2(n): {measure: add, subject: w2}
      Add3(n): {measure: add, subject: w3}
    count: [mul - Mul2(N) - Mul3(N) = 2 N, add - Add2(N) - Add3(N) = 2 N]
  - id: filter
    ours: true
    where: section 3
    says: The work on the fixed filter, which Table 1 leaves out, is one W3 and a power-of-two scaling.
    subject: skew-w
    sizes: 4..4096
    count: [filter_mul = N/2 (log2 N - 1), filter_add = 3/2 N (log2 N - 1)]
  - id: storage
    where: introduction
    says: The algorithm needs 2N real cells.
    note: N for the data, which it transforms in place. Tables of constants are not counted.
    subject: skew-w
    sizes: 2..4096
    count: N + work_words + filter_words = 2 N
  - id: storage-ratio
    where: after (29)
    says: The algorithm needs half the storage of the FFT method.
    note: >-
      The FFT method's data is its complex work array. With products in 4 multiplications, the
      half-length FFT also needs only 2N.
    subject: skew-w
    sizes: 2..4096
    let:
      FftWords(n): {measure: work_words + filter_words, subject: "skew-fft:cmul=4m2a:special=axes"}
    count: (N + work_words + filter_words) / FftWords(N) = 1/2

  # The 1-D baseline, and the saving.
  - id: fft-tally
    where: introduction
    says: >-
      The FFT method's steps add up to 4N(log₂N − 1) + 12 multiplications and 6N(log₂N − 1/3) + 6
      additions.
    bookkeeping: true
    for: {M: 1..30}
    let: {N: 2^M, Products: 2 (N/2 (M - 3) + 2) + N}
    statement: >-
      4 Products + 4 N - 4 = 4 N (M - 1) + 12 and
      4 N M + 2 Products + 2 N - 2 = 6 N (M - 1/3) + 6
  - id: fft-add-tally-as-printed
    where: eq. (29)
    says: The FFT method's additions, quoted from the introduction, are 6N(log₂N − 1/2) + 6.
    bookkeeping: true
    for: {M: 1..30}
    let: {N: 2^M, Products: 2 (N/2 (M - 3) + 2) + N}
    statement: 4 N M + 2 Products + 2 N - 2 = 6 N (M - 1/2) + 6
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: >-
      The introduction has 1/3 where (29) has 1/2. A program meets either, and the ratios do not
      change.
  - id: fft-mul
    where: introduction and eq. (29)
    says: The FFT method can be done in 4N(log₂N − 1) + 12 multiplications.
    note: Our program takes 4 fewer, since it skips the two products by −i in the twists.
    subject: skew-fft:cmul=4m2a:special=axes
    sizes: 2..4096
    count: [mul <= 4 N (log2 N - 1) + 12, mul = 4 N (log2 N - 1) + 8]
  - id: fft-add
    where: eq. (29)
    says: The FFT method takes 6N(log₂N − 1/2) + 6 additions.
    note: That is N fewer than the introduction's tally, since twisting real data needs no addition.
    subject: skew-fft:cmul=4m2a:special=axes
    sizes: 2..4096
    count: add = 6 N (log2 N - 1/2) + 6
  - id: rader-brenner
    where: introduction
    says: Rader and Brenner's FFT would improve the FFT method only slightly.
    note: At these sizes it saves multiplications, and spends as many more additions.
    subject: >-
      matrix:Ends(n) = list(r = 0..1, list(k = 0..n/2 - 1, if(k = r n/4, 1, 0)));
      Secants(n) = diag(list(k = 0..n/2 - 1, if(mod(k, n/4) = 0, 0, 1 / (2 cos(2 pi k/n)))));
      Neighbours(n) = I(n/2) + gather(list(k = 0..n/2 - 1, mod(k + 1, n/2)));
      Rest(n) = (list(k = 1..n/4, 1) ⊗ I(2)) [[1, -i], [1, i]] Ends(n);
      Odd(n) = if(n = 4, [[1, -i], [1, i]], Neighbours(n) Fast(n/2) Secants(n) + Rest(n));
      Fast(n) = if(n = 2, F(2), L(n, n/2) diag(Fast(n/2), Odd(n)) (F(2) ⊗ I(n/2)));
      Fast(N)
    let:
      Mul(n): {measure: mul}
      Total(n): {measure: add + mul}
      PlainMul(n): {measure: mul, subject: "radix-2:cmul=4m2a:special=axes"}
      PlainTotal(n): {measure: add + mul, subject: "radix-2:cmul=4m2a:special=axes"}
    for: {N: [16, 32, 64]}
    statement: Mul(N) < PlainMul(N) and Total(N) = PlainTotal(N)
  - id: saving-mul
    where: abstract
    says: For large N, skew-circular convolution takes 1/4 of the FFT method's multiplications.
    subject: skew-w
    sizes: 4..4096
    limit: mul / FftMul(N) = 1/4
  - id: saving-add
    where: abstract
    says: For large N, skew-circular convolution takes 1/2 of the FFT method's additions.
    subject: skew-w
    sizes: 4..4096
    limit: add / FftAdd(N) = 1/2
  - id: saving-at-1024
    ours: true
    says: >-
      At N = 1024 the algorithm takes 0.305 and 0.509 of the FFT method's multiplications and
      additions, but 1.05 and 1.02 of a half-length FFT's.
    subject: skew-w
    quantity: [mul / FftMul(N), add / FftAdd(N), mul / FairMul(N), add / FairAdd(N)]
    table: {1024: [0.305, 0.509, 1.05, 1.02]}
    rounded: true
  - id: fair-is-cheaper
    ours: true
    says: >-
      Convolving by complex split-radix FFTs of half the length takes N/2 fewer multiplications and
      N/2 fewer additions than the paper's algorithm.
    subject: skew-w
    sizes: 4..4096
    count: [mul - FairMul(N) = N/2, add - FairAdd(N) = N/2]
  - id: fair-limit
    ours: true
    says: Against FFTs of half the length, the ratio of all operations tends to 1.
    subject: skew-w
    sizes: 4..4096
    limit: (add + mul) / (FairAdd(N) + FairMul(N)) = 1
  - id: one-product
    ours: true
    says: >-
      Equations (27) and (28) are one complex product. Done in three multiplications, they bring the
      algorithm level with FFTs of half the length.
    subject: skew-w:form=one-product
    sizes: 4..4096
    count: [mul = FairMul(N), add = FairAdd(N)]

  # Section 4.1: the example, x = h = (1, 2, 3, 4).
  - id: example-definition
    where: section 4.1
    says: The skew-circular convolution of (1, 2, 3, 4) with itself is (−24, −20, −6, 20).
    identity: sum(m = 0..3, (m + 1) y(4, m)) [1, 2, 3, 4] = [-24, -20, -6, 20]
  - id: example-matrices
    where: section 4.1
    says: The two printed 4×4 matrices are W3 and W2.
    let:
      s: sqrt(2) / 2
      Printed: "[[s, 1, s, 0], [s, 0, -s, 1], [s, -1, s, 0], [s, 0, -s, -1]] / sqrt(2)"
    identity: W3(4) = Printed and W2(4) = Printed'
  - id: example-spectrum-as-printed
    where: section 4.1
    says: In the worked example, W3 of (1, 2, 3, 4) is (2 + √2, 4 − √2, −2 + √2, −4 − √2)/√2.
    let: {r: sqrt(2)}
    identity: r W3(4) [1, 2, 3, 4] = [2 + r, 4 - r, -2 + r, -4 - r]
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: In the worked example, ±2 + √2 should be ±2 + 2√2. The printed result is right.
  - id: example-spectrum
    where: section 4.1
    says: W3 of (1, 2, 3, 4) is (2 + 2√2, 4 − √2, −2 + 2√2, −4 − √2)/√2.
    corrects: example-spectrum-as-printed
    let: {r: sqrt(2)}
    identity: r W3(4) [1, 2, 3, 4] = [2 + 2 r, 4 - r, -2 + 2 r, -4 - r]
  - id: example-result
    where: section 4.1
    says: In the worked example, (27) gives the printed T, and W2 of it is the convolution.
    let:
      r: sqrt(2)
      X: W3(4) [1, 2, 3, 4]
      Z: Reverse(4) X
      Printed: "[-10 r - 15, -9 + 10 r, -15 + 10 r, -9 - 10 r]"
    identity: times(X + Z, X) + times(X - Z, Z) = Printed and W2(4) Printed = [-24, -20, -6, 20]

  # Section 4.2: two dimensions.
  - id: fft2-complex
    where: before (31)
    says: >-
      In 2-D the FFT method takes 2N²(log₂N − 5/2) + 8N complex multiplications and 4N² log₂N complex
      additions.
    subject: conv2-fft:cmul=4m2a:special=axes
    sizes: 2..128
    unit: complex
    count: [mul = 2 N^2 (log2 N - 5/2) + 8 N, add = 4 N^2 log2 N]
  - id: fft2-mul-as-printed
    where: eq. (31)
    says: >-
      At four real multiplications to a complex one, the 2-D FFT method takes 8N²(log₂N − 5/2) + 64N.
    bookkeeping: true
    for: {M: 1..30}
    let: {N: 2^M}
    statement: 4 (2 N^2 (M - 5/2) + 8 N) = 8 N^2 (M - 5/2) + 64 N
    expect: refuted
    maybe-scanning-error: true
    finding: misprint
    impact: Four times the paper's own complex count ends in 32N, not 64N. The ratios do not change.
  - id: fft2-mul
    where: eq. (31)
    says: The 2-D FFT method takes 8N²(log₂N − 5/2) + 32N real multiplications.
    corrects: fft2-mul-as-printed
    subject: conv2-fft:cmul=4m2a:special=axes
    sizes: 2..256
    count: mul = 8 N^2 (log2 N - 5/2) + 32 N
  - id: fft2-add
    where: eq. (31)
    says: The 2-D FFT method takes 12N²(log₂N − 5/6) + 16N real additions.
    subject: conv2-fft:cmul=4m2a:special=axes
    sizes: 2..256
    count: add = 12 N^2 (log2 N - 5/6) + 16 N
  - id: algorithm-2d
    where: section 4.2, eq. (30)
    says: >-
      Polynomial transforms with the new algorithm compute the 2-D cyclic convolution, of square and
      of rectangular arrays.
    subject: conv2-fpt
    sizes: [8..256, 1x32, 32x2, 8x16, 16x8, 16x128, 128x32]
    computes: conv2
  - id: base
    where: eqs. (32) and (33)
    says: Agarwal and Cooley's 8×8 convolution takes 196 multiplications and 1012 additions.
    subject: conv2-agarwal-cooley
    quantity: [mul, add]
    table: {8: [196, 1012]}
  - id: base-improved
    ours: true
    says: >-
      Polynomial transforms down to one point do the 8×8 convolution in 130 multiplications and 750
      additions.
    subject: conv2-fpt:base=1
    quantity: [mul, add]
    table: {8: [130, 750]}
  - id: substitution
    where: eqs. (32) and (33)
    says: Putting Table 1 into the paper's tally of a step gives the terms of (32) and (33).
    bookkeeping: true
    for: {M: 4..30}
    let:
      N: 2^M
      Others: 2 N^2 + N/2 N M + N^2 + N/2 (N/2 (M - 1))
    statement: >-
      3/2 N N/2 (M - 1 + 1) = 3/4 N^2 M and Others = 3/4 N^2 (M + 11/3) and
      3/2 N (3 N/2) (M - 1 - 1/3) + Others = 3 N^2 M - N^2/4
  - id: mul-recurrence
    where: eq. (32)
    says: The 2-D algorithm's multiplications obey M(N) = M(N/2) + 3/4 N² log₂N.
    subject: conv2-fpt
    sizes: 8..512
    recurrence: M(N) = M(N/2) + 3/4 N^2 log2 N
    base: M(8) = 196
    count: mul = M(N)
  - id: mul-solution
    ours: true
    where: eq. (32)
    says: The exact solution of (32) is N²(log₂N − 1/3) + 76/3.
    recurrence: M(N) = M(N/2) + 3/4 N^2 log2 N
    base: M(8) = 196
    solution: M(N) = N^2 (log2 N - 1/3) + 76/3
  - id: mul-bound-follows
    where: eq. (34)
    says: The bound on multiplications follows from (32).
    recurrence: M(N) = M(N/2) + 3/4 N^2 log2 N
    base: M(8) = 196
    solution: M(N) < N^2 log2 N + 196
  - id: mul-bound
    main: true
    where: abstract and eq. (34)
    says: 2-D convolution takes about N² log₂N multiplications.
    note: The bound is N² log₂N + 196.
    subject: conv2-fpt
    sizes: 8..512
    count: mul < N^2 log2 N + 196
  - id: mul-exact
    ours: true
    where: eq. (32)
    says: The 2-D algorithm takes exactly N²(log₂N − 1/3) + 76/3 multiplications.
    subject: conv2-fpt
    sizes: 8..512
    count: mul = N^2 (log2 N - 1/3) + 76/3
  - id: add-recurrence-as-printed
    where: eq. (33)
    says: The 2-D algorithm's additions obey A(N) = A(N/2) + 3N² log₂N − N²/4.
    subject: conv2-fpt
    sizes: 8..512
    recurrence: A(N) = A(N/2) + 3 N^2 log2 N - N^2/4
    base: A(8) = 1012
    count: add = A(N)
    expect: not-reproduced
    finding: error
    impact: >-
      Equation (33) omits the inverse polynomial transforms, so 2-D convolution takes 5N² log₂N
      additions, not 4N² log₂N. That is 5/12 of the FFT method's, where the abstract says 1/3. Bound
      (34) first fails at 32×32, with 23412 against 21492.
  - id: add-recurrence
    where: eq. (33)
    says: >-
      With the inverse polynomial transforms charged as the forward ones are, the 2-D additions obey
      A(N) = A(N/2) + 15/4 N² log₂N − N²/2.
    corrects: add-recurrence-as-printed
    subject: conv2-fpt
    sizes: 8..512
    recurrence: A(N) = A(N/2) + 3 N^2 log2 N - N^2/4 + N/2 N log2 N + N/2 N/2 log2(N/2)
    base: A(8) = 1012
    count: add = A(N)
  - id: add-solution-of-printed
    ours: true
    where: eq. (33)
    says: The exact solution of (33) as printed is 4N² log₂N − 5/3 N² + 1052/3.
    recurrence: A(N) = A(N/2) + 3 N^2 log2 N - N^2/4
    base: A(8) = 1012
    solution: A(N) = 4 N^2 log2 N - 5/3 N^2 + 1052/3
  - id: add-solution
    ours: true
    where: eq. (33)
    says: With the inverse transforms, the solution of (33) is 5N² log₂N − 7/3 N² + 604/3.
    recurrence: A(N) = A(N/2) + 15/4 N^2 log2 N - N^2/2
    base: A(8) = 1012
    solution: A(N) = 5 N^2 log2 N - 7/3 N^2 + 604/3
  - id: add-bound-follows
    where: eq. (34)
    says: The bound on additions does follow from (33) as printed.
    recurrence: A(N) = A(N/2) + 3 N^2 log2 N - N^2/4
    base: A(8) = 1012
    solution: A(N) < 4 N^2 log2 N + 1012
  - id: add-bound-as-printed
    main: true
    where: abstract and eq. (34)
    says: 2-D convolution takes about 4N² log₂N additions.
    note: The bound is 4N² log₂N + 1012.
    subject: conv2-fpt
    sizes: 8..512
    count: add < 4 N^2 log2 N + 1012
    expect: not-reproduced
    finding: error
    repeats: add-recurrence-as-printed
  - id: add-bound
    where: eq. (34)
    says: 2-D convolution takes fewer than 5N² log₂N + 1012 additions.
    corrects: add-bound-as-printed
    subject: conv2-fpt
    sizes: 8..512
    count: [add = 5 N^2 log2 N - 7/3 N^2 + 604/3, add < 5 N^2 log2 N + 1012]
  - id: saving-2d-mul
    where: abstract
    says: For large N, 2-D convolution takes 1/8 of the FFT method's multiplications.
    subject: conv2-fpt
    sizes: 8..512
    limit: mul / Fft2Mul(N, N) = 1/8
  - id: saving-2d-add-as-printed
    where: abstract
    says: For large N, 2-D convolution takes 1/3 of the FFT method's additions.
    subject: conv2-fpt
    sizes: 8..512
    limit: add / Fft2Add(N, N) = 1/3
    expect: not-reproduced
    finding: error
    repeats: add-recurrence-as-printed
  - id: saving-2d-add
    where: abstract
    says: For large N, 2-D convolution takes 5/12 of the FFT method's additions.
    corrects: saving-2d-add-as-printed
    subject: conv2-fpt
    sizes: 8..512
    limit: add / Fft2Add(N, N) = 5/12
  - id: saving-rectangular-mul
    where: after (34)
    says: Rectangular arrays, here N/2 × N, also take 1/8 of the FFT method's multiplications.
    subject: conv2-fpt
    sizes: 16..512
    let: {"Mul(r, c)": {measure: mul}}
    limit: Mul(N/2, N) / Fft2Mul(N/2, N) = 1/8
  - id: saving-rectangular-add-as-printed
    where: after (34)
    says: Rectangular arrays, here N/2 × N, also take 1/3 of the FFT method's additions.
    subject: conv2-fpt
    sizes: 16..512
    let: {"Add(r, c)": {measure: add}}
    limit: Add(N/2, N) / Fft2Add(N/2, N) = 1/3
    expect: not-reproduced
    finding: error
    repeats: add-recurrence-as-printed
  - id: saving-rectangular-add
    where: after (34)
    says: Arrays of N/2 × N take 5/12 of the FFT method's additions, for large N.
    corrects: saving-rectangular-add-as-printed
    subject: conv2-fpt
    sizes: 16..512
    let: {"Add(r, c)": {measure: add}}
    limit: Add(N/2, N) / Fft2Add(N/2, N) = 5/12
  - id: saving-at-512
    ours: true
    says: >-
      At 512×512 the algorithm takes 0.166 and 0.435 of the FFT method's multiplications and
      additions, and 0.641 and 0.898 of those of FFTs for real data.
    subject: conv2-fpt
    quantity:
      - mul / Fft2Mul(N, N)
      - add / Fft2Add(N, N)
      - mul / Fair2Mul(N, N)
      - add / Fair2Add(N, N)
    table: {512: [0.166, 0.435, 0.641, 0.898]}
    rounded: true
  - id: fair-2d-mul
    ours: true
    says: Against FFTs for real data, the ratio of 2-D multiplications tends to 1/2.
    subject: conv2-fpt
    sizes: 8..512
    limit: mul / Fair2Mul(N, N) = 1/2
  - id: fair-2d-add
    ours: true
    says: Against FFTs for real data, the ratio of 2-D additions tends to 5/6.
    subject: conv2-fpt
    sizes: 8..512
    limit: add / Fair2Add(N, N) = 5/6

figures:
  - id: skew-multiplications
    title: Skew-circular convolution, real multiplications
    subjects: &skew
      W transform: skew-w
      the paper's FFT method: skew-fft:cmul=4m2a:special=axes
      FFT of half the length: skew-half-fft
    sizes: 4..4096
    quantity: mul
    formulas: {Table 1: N (log2 N + 1)}
    per: N log2 N
  - id: skew-additions
    title: Skew-circular convolution, real additions
    subjects: *skew
    sizes: 4..4096
    quantity: add
    formulas: {Table 1: 3 N (log2 N - 1/3)}
    per: N log2 N
  - id: conv2-multiplications
    title: 2-D cyclic convolution, real multiplications
    caption: The algorithm stays under its bound.
    subjects: &plane {the paper's algorithm: conv2-fpt}
    sizes: 8..512
    quantity: mul
    formulas: {"bound (34)": N^2 log2 N + 196}
    per: N^2 log2 N + 196
  - id: conv2-additions
    title: 2-D cyclic convolution, real additions
    caption: The algorithm is above its bound from N = 32 on.
    subjects: *plane
    sizes: 8..512
    quantity: add
    formulas: {"bound (34)": 4 N^2 log2 N + 1012}
    per: N^2 log2 N
