paper: Arai, Agui and Nakajima 1988
title: A fast DCT-SQ scheme for images
citation: Y. Arai, T. Agui and M. Nakajima, Trans. IEICE E71 (11), 1095-1097, 1988.
note: The print was not at hand. The flow graph is typed from the form in which JPEG coders use it.

claims:
  - id: dct
    main: true
    says: The flow graph computes the 8-point DCT, up to a factor on each output.
    subject: dct8.eq
    computes: dct2:scale=each

  - id: cost
    main: true
    says: It takes 5 multiplications and 29 additions.
    subject: dct8.eq
    count: [mul = 5, add = 29]
