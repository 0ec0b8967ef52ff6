paper: Loeffler, Ligtenberg and Moschytz 1989
title: Practical fast 1-D DCT algorithms with 11 multiplications
citation: C. Loeffler, A. Ligtenberg and G. S. Moschytz, Proc. ICASSP 1989, 988-991.
note: >-
  The print was not at hand. The flow graph is typed from its well-known form, and the label of
  stage 3 is as several independent implementers report it.

claims:
  - id: as-labelled
    where: figure 1
    says: The flow graph computes the DCT, with a rotation by pi/16 in stage 3.
    subject: dct8-as-labelled.eq
    computes: dct2:norm=ortho:scale=sqrt(N)
    expect: refuted
    finding: misprint
    impact: The rotation is by 6 pi/16. The counts are the same.

  - id: dct
    main: true
    corrects: as-labelled
    where: figure 1
    says: The flow graph computes the DCT, times the square root of 8.
    subject: dct8.eq
    computes: dct2:norm=ortho:scale=sqrt(N)

  - id: cost
    main: true
    where: abstract
    says: It takes 11 multiplications and 29 additions.
    subject: dct8.eq
    count: [mul = 11, add = 29]
