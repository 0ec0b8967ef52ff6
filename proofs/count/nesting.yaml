sources: [impl/conv/nesting.c, spec/acsl/nesting.h]
only: [nested_cyclic]
theorems:
  - statement: >
      A cyclic convolution of length 8 takes 14 multiplications and 46 additions, and nested in
      itself 196 and 1012.
    range: 1, 2, 4 or 8 rows of 1 or 8 numbers
    by: [nested_cyclic, nested_toeplitz, add_halves, add_crosswise]
mutants:
  - {file: impl/conv/nesting.c, replace: "real_add(t[k], from_a)", with: from_a,
     function: add_crosswise, clause: add}
