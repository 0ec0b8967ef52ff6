sources: [impl/dft2/nested_modules.c]
only: [nest_modules]
theorems:
  - statement: >
      Jiang's (25) and (26): with the M-point module outside and the N-point one inside, nested takes
      N Ad(M) + Mu(M) Ad(N) complex sums, and one product by each of Mu(M) Mu(N) constants.
    range: any two of Winograd's modules, under every convention
    by: [nest_modules, add_columns_before, transform_rows, multiply_row, add_columns_after]
mutants:
  - {file: impl/dft2/nested_modules.c, replace: "    add_columns_after(y, pair);", with: "",
     function: nest_modules, clause: cost}
