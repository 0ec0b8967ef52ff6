paper: Lavin and Gray 2016
title: Fast algorithms for convolutional neural networks
citation: A. Lavin and S. Gray, Proc. CVPR 2016, 4013-4021.
note: The print was not at hand. The matrices and the figures are typed from their well-known form.
not-audited:
  - The counts of floating-point instructions, which fuse a product with a sum.
  - The timings on a GPU.
problem: fir:taps=3

claims:
  - id: f2-3
    main: true
    where: section 4.1
    says: F(2, 3) takes 4 products, in place of 6.
    subject: f2-3.eq
    count: products = 4

  - id: f2-3-additions
    where: section 4.1
    says: It takes 4 + 4 additions on data, and 3 additions and 2 multiplications on the filter.
    subject: f2-3.eq
    count: [add = 4 + 4, filter_add = 3, filter_mul = 2]

  - id: f2x2-3x3
    main: true
    where: section 4.1
    says: F(2x2, 3x3) takes 16 products, in place of 36.
    subject: f2x2-3x3.matrix
    sizes: 2x2
    count: products = 16

  - id: f2x2-3x3-additions
    where: section 4.1
    says: Its data transform takes 32 additions, and its inverse transform 24.
    subject: f2x2-3x3.matrix
    sizes: 2x2
    count: add = 32 + 24

  - id: f4x4-3x3
    main: true
    where: section 4.3
    says: F(4x4, 3x3) takes 36 products, in place of 144.
    subject: f4x4-3x3.matrix
    sizes: 4x4
    count: products = 36
