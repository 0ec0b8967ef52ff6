sources: [impl/index/interleave.c, spec/acsl/interleave.h]
theorems:
  - statement: >
      Interleaving the mixed-radix digits of a row and a column is one-to-one from the N x N array
      to 0..N^2-1, so a bijection.
    range: every list of radices with product N <= 2^30
    by: [interleave_digits, interleaving_is_one_to_one]
mutants:
  - {file: impl/index/interleave.c, replace: return block * area + rest, with: return block * n + rest,
     function: interleave_digits, clause: value}
