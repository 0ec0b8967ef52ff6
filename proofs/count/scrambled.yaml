sources: [impl/wt/scrambled_split_radix.c, impl/wt/scrambled.h, spec/acsl/scrambled.h]
only: [split_radix_scramble, split_radix_unscramble]
theorems:
  - statement: >
      Split radix in place, by decimation in frequency or in time, takes just what split-radix takes.
    range: every power of two up to 2^30, under every convention that counts real operations
    by: [split_radix_scramble, split_radix_unscramble, split_quarters, join_quarters, two_points]
mutants:
  - {file: impl/wt/scrambled_split_radix.c, replace: "cpx_twiddle(d, &w[3 * k], 3 * k, n, convention)",
     with: d, function: join_quarters, clause: mul}
