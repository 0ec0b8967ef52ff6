paper: Strassen 1969
title: Gaussian elimination is not optimal
citation: V. Strassen, Numerische Mathematik 13, 354-356, 1969.
note: >-
  The print was not at hand. The equations are typed from their well-known form, as is Winograd's
  variant, which is not in this paper.
problem: matmul

claims:
  - id: step
    main: true
    says: Two 2x2 matrices are multiplied with 7 products and 18 additions.
    subject: strassen.eq
    count: [products = 7, add + filter_add = 18]

  - id: recursion
    main: true
    says: On blocks, the step gives an algorithm whose cost has the exponent log2 7.
    subject: strassen.matrix
    sizes: 1..16
    recurrence: T(N) = 7 T(N/2) + 18 (N/2)^2
    base: T(1) = 1
    solution: T(N) = 7 N^(log2 7) - 6 N^2
    count: [products = N^(log2 7), products + add + filter_add = T(N)]

  - id: winograd-step
    main: true
    says: Winograd's variant takes 7 products and 15 additions.
    subject: winograd.eq
    count: [products = 7, add + filter_add = 15]

  - id: winograd-recursion
    says: That lowers the leading constant from 7 to 6.
    subject: winograd.matrix
    sizes: 1..16
    recurrence: T(N) = 7 T(N/2) + 15 (N/2)^2
    base: T(1) = 1
    solution: T(N) = 6 N^(log2 7) - 5 N^2
    count: [products = N^(log2 7), products + add + filter_add = T(N)]
