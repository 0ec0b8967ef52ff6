paper: Toom 1963
title: The complexity of a scheme of functional elements realizing the multiplication of integers
citation: A. L. Toom, Doklady Akademii Nauk SSSR 150 (3), 496-498, 1963.
note: >-
  The print was not at hand. The paper multiplies integers. This is the case of three parts, on
  polynomials, at the points that are now usual.
problem: linear-conv

claims:
  - id: step
    main: true
    says: Two polynomials of three terms are multiplied with 5 products, in place of 9.
    subject: recursive.matrix
    sizes: 3
    count: products = 5

  - id: products
    main: true
    says: Applied recursively, it takes N to the power log3 5 products.
    subject: recursive.matrix
    sizes: 1..81
    recurrence: M(N) = 5 M(N/3)
    base: M(1) = 1
    solution: M(N) = N^(log3 5)
    count: products = M(N)
