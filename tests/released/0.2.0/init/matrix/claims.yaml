# `flopcheck check claims.yaml` gives each claim a verdict. Paths start at this file.
paper: My paper

claims:
  - id: correct
    where: eq. (1)
    subject: algorithm.matrix
    sizes: 2..256
    computes: dft # or wht, dct2, ntt:modulus=Q:root=W, ...

  - id: cost
    where: eq. (2)
    subject: algorithm.matrix
    sizes: 2..256
    unit: complex # the paper's convention; also cmul, special and free
    count: [add = N log2 N, mul = N/2 log2 N - 3/2 N + 2]
