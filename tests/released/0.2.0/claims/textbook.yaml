paper: Textbook FFTs
title: Published operation counts of the classical algorithms
citation: >-
  C. S. Burrus, Fast Fourier Transforms (Connexions), modules m16333 to m16338; R. Yavne, AFIPS Fall
  Joint Computer Conference, 1968; S. G. Johnson and M. Frigo, IEEE Trans. Signal Processing 55 (1),
  2007; M. T. Heideman and C. S. Burrus, IEEE Trans. ASSP 34 (1), 1986.
note: >-
  These figures come from outside the project, so they test the counter as much as it tests them.
  The two totals are as given with Johnson and Frigo's code in benchFFT, and the lower bound as
  quoted in FLINT's manual.
let:
  m: log2 N

claims:
  - id: radix-2
    where: Burrus, five-butterfly column
    says: The radix-2 FFT takes the operations in Burrus's table.
    subject: radix-2
    quantity: [mul, add]
    table: {8: [4, 52], 16: [28, 148], 64: [332, 964], 256: [2316, 5380], 1024: [13324, 27652]}
  - id: radix-2-one-butterfly
    where: Burrus, one-butterfly column
    says: >-
      A radix-2 FFT that multiplies by every twiddle takes 2N log₂N multiplications and 3N log₂N
      additions.
    subject: radix-2
    sizes: 2..4096
    free: none
    special: none
    count: [mul = 2 N m, add = 3 N m]
  - id: radix-4
    where: Burrus, five-butterfly column
    says: The radix-4 FFT takes the operations in Burrus's table.
    subject: radix-4
    quantity: [mul, add]
    table: {16: [24, 144], 64: [264, 920], 256: [1800, 5080], 1024: [10248, 25944]}
  - id: split-radix
    where: Burrus, five-butterfly column
    says: The split-radix FFT takes the operations in Burrus's table.
    subject: split-radix
    quantity: [mul, add]
    table: {8: [4, 52], 16: [24, 144], 64: [248, 912], 256: [1656, 5008], 1024: [9336, 25488]}
  - id: split-radix-total
    main: true
    where: Yavne
    says: Split radix takes 4N log₂N − 6N + 8 operations.
    subject: split-radix
    sizes: 2..16384
    count: add + mul = 4 N m - 6 N + 8
  - id: split-radix-3m3a
    where: Yavne
    says: >-
      With three multiplications to a complex product, split radix takes N log₂N − 3N + 4 of them, and
      the same total.
    subject: split-radix
    sizes: 2..4096
    cmul: 3m3a
    count: [mul = N m - 3 N + 4, add + mul = 4 N m - 6 N + 8]
  - id: real-input-rule
    where: Burrus, m16338
    says: >-
      On real input, split radix takes half the multiplications, and half the additions less N − 2.
    subject: real-split-radix
    sizes: 2..4096
    let:
      Mu(n): {measure: mul, subject: split-radix}
      Ad(n): {measure: add, subject: split-radix}
    count: [mul = Mu(N) / 2, add = Ad(N) / 2 - (N - 2)]
  - id: real-input-64
    where: Burrus, m16338
    says: On 64 real inputs, split radix takes 124 multiplications and 394 additions.
    subject: real-split-radix
    quantity: [mul, add]
    table: {64: [124, 394]}

  - id: modified-split-radix-total
    main: true
    where: Johnson and Frigo
    says: Johnson and Frigo's FFT takes about 34/9 N log₂N operations.
    note: Their exact total is checked.
    subject: modified-split-radix
    sizes: 2..16384
    count: add + mul = 34/9 N m - 124/27 N - 2 m - 2/9 (-1)^m m + 16/27 (-1)^m + 8
  - id: modified-split-radix
    where: Johnson and Frigo
    says: Johnson and Frigo's FFT takes their multiplications and additions at 64 and 1024 points.
    subject: modified-split-radix
    quantity: [mul, add]
    table: {64: [240, 912], 1024: [8480, 25488]}
  - id: modified-split-radix-saving
    where: Johnson and Frigo
    says: In the limit Johnson and Frigo's FFT saves 1/18 of split radix's operations, about 5.6%.
    subject: modified-split-radix
    sizes: 2..16384
    let:
      Yavne(n): {measure: add + mul, subject: split-radix}
    limit: (add + mul) / Yavne(N) = 17/18
  - id: lower-bound
    where: Heideman and Burrus
    says: No algorithm here goes below the least possible number of multiplications.
    for: {algorithm: [radix-2, radix-4, split-radix, modified-split-radix]}
    subject: $algorithm
    sizes: 2..4096
    cmul: 3m3a
    count: mul >= 4 N - 2 m^2 - 2 m - 4

  - id: prime-factor
    where: Burrus, prime-factor column
    says: The prime-factor FFT takes the operations in Burrus's table.
    note: This column uses a 9-point module of 84 additions.
    subject: good:nine=84
    quantity: [mul, add]
    table:
      12: [16, 96]
      15: [50, 162]
      35: [150, 598]
      60: [200, 888]
      240: [1100, 4812]
      1008: [5804, 29100]
      5040: [39100, 179772]
  - id: nesting
    where: Burrus, Winograd column
    says: Winograd's nested FFT takes the operations in Burrus's table.
    note: By its totals, this column uses a 9-point module of 86 additions.
    subject: winograd:nine=86
    quantity: [mul, add]
    table:
      12: [16, 96]
      15: [34, 162]
      35: [106, 666]
      60: [136, 888]
      1008: [3548, 34416]
      5040: [21368, 232668]
  - id: nesting-240
    where: Burrus, Winograd column
    says: At 240 points, Winograd's nested FFT takes 632 multiplications and 5136 additions.
    note: The book's figure is met with the 16-point module outermost; 3x16x5 takes 5016 additions.
    subject: winograd:factors=16x3x5
    quantity: [mul, add]
    table: {240: [632, 5136]}
  - id: nine-point-module
    where: Burrus, both columns
    says: >-
      With the default 9-point module, of 88 additions, each of the N/9 uses of it adds 4 to the
      prime-factor column, and nothing else differs.
    subject: good
    sizes: 1008, 5040
    let:
      BookAdd(n): {measure: add, subject: "good:nine=84"}
      BookMul(n): {measure: mul, subject: "good:nine=84"}
    count: [add = BookAdd(N) + 4 N / 9, mul = BookMul(N)]

figures:
  - id: totals
    title: Real additions and multiplications
    subjects: [radix-2, radix-4, split-radix, modified-split-radix]
    sizes: 4..16384
    per: N log2 N
    formulas:
      Yavne: 4 N m - 6 N + 8
      Johnson and Frigo: 34/9 N m - 124/27 N - 2 m - 2/9 (-1)^m m + 16/27 (-1)^m + 8
  - id: multiplications
    title: Real multiplications, with three to a complex product
    subjects: [radix-2, radix-4, split-radix]
    sizes: 8..16384
    quantity: mul
    cmul: 3m3a
    per: N
    formulas:
      Yavne: N m - 3 N + 4
      lower bound: 4 N - 2 m^2 - 2 m - 4
