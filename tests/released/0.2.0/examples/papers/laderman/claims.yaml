paper: Laderman 1976
title: A noncommutative algorithm for multiplying 3x3 matrices using 23 multiplications
citation: J. D. Laderman, Bulletin of the American Mathematical Society 82 (1), 126-128, 1976.
note: The print was not at hand. The equations are typed from their well-known form.

claims:
  - id: product
    main: true
    says: The equations multiply two 3x3 matrices.
    subject: laderman.eq
    computes: matmul

  - id: products
    main: true
    where: title
    says: They take 23 multiplications.
    subject: laderman.eq
    count: [products = 23, mul = products]

  - id: against-strassen
    ours: true
    says: Applied to blocks, 23 products beat the definition but not Strassen's exponent.
    statement: log2 7 < log3 23 < 3
