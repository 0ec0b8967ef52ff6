sources: [spec/acsl/metered.h]
only: [cpx_add, cpx_sub, cpx_product]
theorems:
  - statement: >
      Under --unit complex, a complex sum is one addition, and a product by a constant is one
      multiplication unless it takes no real operation.
    range: every convention
    by: [cpx_add, cpx_sub, cpx_product]
mutants:
  - {file: impl/arith/complex.h, replace: "meter_end_complex_add();\n    return sum;",
     with: "return sum;", function: cpx_add, clause: cost}
