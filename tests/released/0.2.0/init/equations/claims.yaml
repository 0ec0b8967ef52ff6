# `flopcheck check claims.yaml` gives each claim a verdict. Paths start at this file.
paper: My paper

claims:
  - id: correct
    where: eq. (1)
    subject: kernel.eq
    sizes: 3
    computes: dft

  - id: cost
    where: Table 1
    subject: kernel.eq
    sizes: 3
    count: [mul = 4, add = 12] # real operations; `unit: complex` counts complex ones
