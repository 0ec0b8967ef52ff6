sources: [impl/conv/fpt.c, impl/conv/fpt.h, impl/conv/conv2_fpt.c, spec/acsl/fpt.h]
only: [fpt_convolution, lemma_halving]
theorems:
  - statement: >
      conv2-fpt takes 196 multiplications and 1012 additions at 8 x 8. A larger array takes its count
      with the longer side halved to K, two additions to an entry, two polynomial transforms, and
      skew-w at K for each entry of the other side.
    range: >
      all sides that are powers of two from 8, up to 2^30 entries, under every convention that counts
      real operations
    by: [fpt_convolution, convolve, convolve_polynomials, multiply_each, split_columns, join_columns,
         transpose_reals, lemma_halving]
    subject: conv2-fpt
    arguments: [rows = N, cols = N, base = 8]
mutants:
  # The omission in the paper's (33).
  - {file: impl/conv/fpt.c, replace: "negacyclic_transform(P, K, p, n, K, 2 * K - e, spare);",
     with: ";", function: convolve_polynomials, clause: add}
