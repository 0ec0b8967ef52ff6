paper: Johnson and Frigo 2007
title: A modified split-radix FFT with fewer arithmetic operations
citation: S. G. Johnson and M. Frigo, IEEE Trans. Signal Processing 55 (1), 2007.
note: >-
  Of the paper itself, only the abstract and the opening of Section I were at hand. The algorithm is
  typed from its well-known description, and each claim says where its figure was read. A product by
  1 - i tan takes two multiplications, which is `special: parts`.
not-audited:
  - The real-data transforms and the DCTs, whose algorithms and counts were not at hand.
  - The comparison of rounding errors with those of split radix.
let:
  m: log2 N
  Yavne(n): {measure: add + mul, subject: split-radix}
special: parts

claims:
  - id: dft
    says: The four routines compute the DFT.
    where: abstract
    subject: newfft.matrix
    sizes: 2..256
    computes: dft

  - id: total
    main: true
    where: Section I
    says: The new FFT takes this many real operations.
    note: The formula is as given with the authors' code in benchFFT. It was not compared with the print.
    subject: newfft.matrix
    sizes: 2..1024
    count: add + mul = 34/9 N m - 124/27 N - 2 m - 2/9 (-1)^m m + 16/27 (-1)^m + 8

  - id: built-in
    ours: true
    says: The rules take the same additions and multiplications as the built-in algorithm.
    note: That one is fast enough to count at the sizes that fix a leading constant.
    subject: newfft.matrix
    sizes: 2..1024
    let:
      Add(n): {measure: add, subject: modified-split-radix}
      Mul(n): {measure: mul, subject: modified-split-radix}
    count: [add = Add(N), mul = Mul(N)]

  - id: constant
    main: true
    where: Section I
    says: The leading constant is 34/9.
    note: As Alman and Rao's abstract quotes it. It was not compared with the print.
    subject: modified-split-radix
    sizes: 2..16384
    leading: add + mul ~ 34/9 N log2 N

  - id: saving
    where: abstract
    says: Asymptotically it takes about 6% fewer operations than Yavne's split radix.
    subject: modified-split-radix
    sizes: 2..16384
    rounded: true
    limit: 1 - (add + mul) / Yavne(N) = 0.06

  - id: first-saving
    ours: true
    says: The additions are those of split radix, and multiplications are saved from 64 points on.
    subject: newfft.matrix
    sizes: 2..1024
    let:
      Add(n): {measure: add, subject: split-radix}
    count: [add = Add(N), add + mul = Yavne(N) for N < 64, add + mul < Yavne(N) for N >= 64]
