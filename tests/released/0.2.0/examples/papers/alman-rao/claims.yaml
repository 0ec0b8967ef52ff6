paper: Alman and Rao 2023
title: Faster Walsh-Hadamard and Discrete Fourier Transforms From Matrix Non-Rigidity
citation: J. Alman and K. Rao, arXiv:2211.06459.
note: >-
  Only the abstract was at hand. The block of eight is typed from its well-known description, and was
  not compared with the print. A halving, or a product by a power of two, counts as one operation.
not-audited:
  - The FFT with 15/4 N log N + O(N) operations, whose saving first shows at thousands of points.
log: 2
problem: wht
let:
  r: mod(log N, 3)

claims:
  - id: wht
    where: abstract
    says: The algorithm computes the Walsh-Hadamard transform.
    subject: wht.matrix
    sizes: 2..4096
    computes: wht

  - id: constant
    main: true
    where: abstract
    says: It takes 23/24 N log N + O(N) operations.
    subject: wht.matrix
    sizes: 2..4096
    leading: add + mul ~ 23/24 N log N

  - id: folklore
    where: abstract
    says: The folklore algorithm takes N log N operations.
    subject: hadamard
    sizes: 2..4096
    count: add + mul = N log N

  - id: total
    ours: true
    says: The O(N) term is N r/24 + N - 2^r, where r is log N modulo 3.
    subject: wht.matrix
    sizes: 2..4096
    count: add + mul = 23/24 N log N + N r/24 + N - 2^r

  - id: break-even
    ours: true
    says: By that count it beats the folklore algorithm from 2^24 points on, and not before.
    statement: >-
      forall(m = 1..60, (23/24 m + mod(m, 3)/24 + 1 - 2^(mod(m, 3) - m) < m) = (m >= 24))
