sources: [impl/dft/radix_2.c, spec/acsl/radix_2.h]
only: [radix_2]
theorems:
  - statement: >
      radix-2 takes twice its count at N/2, 2N additions, and N/2 twiddles, of which two are units
      (one at N = 2) and two are odd eighth roots (none below N = 8).
    range: every power of two N up to 2^30, under every convention that counts real operations
    by: [radix_2, combine, lemma_next_butterfly]
    subject: radix-2
    arguments: [n = N, stride = 1, step = 1]
mutants:
  - {file: impl/dft/radix_2.c, replace: "cpx_add(even, odd)", with: "cpx_add(even, cpx_add(odd, odd))",
     function: combine, clause: add}
  - {file: impl/dft/radix_2.c, replace: "y[0] = x[0];", with: "y[0] = cpx_add(x[0], cpx_zero());",
     function: radix_2, clause: add}
