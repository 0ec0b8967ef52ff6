paper: Karatsuba and Ofman 1962
title: Multiplication of multidigit numbers on automata
citation: A. Karatsuba and Yu. Ofman, Doklady Akademii Nauk SSSR 145 (2), 293-294, 1962.
note: >-
  The print was not at hand. The paper multiplies integers. This is the method on polynomials,
  which have no carries, with the exact counts that textbooks give for it.
problem: linear-conv

claims:
  - id: step
    main: true
    says: Two polynomials of two terms are multiplied with 3 products and 4 additions.
    subject: step.eq
    count: [products = 3, add + filter_add = 4]

  - id: products
    main: true
    says: Applied recursively, it takes N to the power log2 3 products.
    subject: recursive.matrix
    sizes: 1..64
    count: products = N^(log2 3)

  - id: total
    says: With the additions on both factors, the cost follows this recurrence.
    subject: recursive.matrix
    sizes: 1..64
    recurrence: T(N) = 3 T(N/2) + 4 N - 4
    base: T(1) = 1
    solution: T(N) = 7 N^(log2 3) - 8 N + 2
    count: products + add + filter_add = T(N)
