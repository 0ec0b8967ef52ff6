sources: [impl/dft/split_radix.c, impl/dft/split_radix.h, spec/acsl/split_radix.h]
only: [split_radix]
theorems:
  - statement: >
      split-radix takes 4 additions at N = 2. Above that it takes its count at N/2, twice that at
      N/4, 3N additions, and N/2 twiddles, of which two are units and two are odd eighth roots (none
      at N = 4).
    range: every power of two N up to 2^30, under every convention that counts real operations
    by: [split_radix, combine, split_butterfly, lemma_next_butterfly]
    subject: split-radix
    arguments: [n = N, stride = 1, step = 1]
mutants:
  - {file: impl/dft/split_radix.c, replace: "3 * k, n, convention)", with: "1, n, convention)",
     function: combine, clause: mul}
  - {file: impl/dft/split_radix.c, replace: "y[1] = cpx_sub(x[0], x[stride]);", with: "y[1] = x[0];",
     function: split_radix, clause: add}
