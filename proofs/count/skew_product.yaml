sources: [impl/conv/skew_product.c, impl/conv/skew_product.h, impl/conv/skew_w.c, spec/acsl/skew_product.h]
only: [skew_convolution]
theorems:
  - statement: skew-w takes w3, w2, and 2N multiplications and 2N additions between them.
    range: every power of two N from 2 to 2^30, under every convention that counts real operations
    by: [skew_convolution, skew_product, multiply_pairs, multiply_pair]
    subject: skew-w
    arguments: [n = N]
mutants:
  - {file: impl/conv/skew_product.h, replace: "real_times_tap(d, own)", with: d,
     function: multiply_pair, clause: mul}
  - {file: impl/conv/skew_product.c, replace: "w2(x, n, tables, convention);", with: ";",
     function: skew_product, clause: add}
