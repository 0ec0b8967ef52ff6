sources: [impl/wt/arrays.h, spec/acsl/arrays.h]
only: [copy_reals, fold_halves, lemma_row, lemma_entry, lemma_halve_rows]
theorems:
  - statement: The sums and differences of the halves of n numbers take n additions.
    range: every even n up to 2^31
    by: [fold_halves]
mutants:
  - {file: impl/wt/arrays.h, replace: "real_sub(low, high)", with: high, function: fold_halves,
     clause: add}
