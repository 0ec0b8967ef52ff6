sources: [impl/rdft2/reduction.c, impl/rdft2/reduction_plan.c, spec/acsl/chess_reduction.h]
only: [chess_fft]
theorems:
  - statement: >
      Chernov's (10): on P > 64 points, chess takes at most its count on P/2 points, 2^(sigma - 1)
      times that on P/2^sigma, fewer than P/4 general products, and its sums. His (2) follows.
    range: sigma = 2, 3 or 4, and every side N that is a power of two up to 2^15, under every convention
    by: [chess_fft, reduce, reduce_each, join, join_slots, twiddle_cosets, twiddle, lemma_step_cost]
    subject: chess:sigma=4|2|3
    arguments: [n = N, sigma = sigma, turned = sigma, cmul = convention.cmul]
  - statement: The same bound holds of vector-radix, with sigma = 2 and 1 in turn.
    range: every side N that is a power of two up to 2^15, under every convention
    by: [chess_fft]
    subject: vector-radix
    arguments: [n = N, sigma = 2, turned = 1, cmul = convention.cmul]
  - statement: The same bound holds of split-vector-radix, with sigma = 4 and 3 in turn.
    range: every side N that is a power of two up to 2^15, under every convention
    by: [chess_fft]
    subject: split-vector-radix
    arguments: [n = N, sigma = 4, turned = 3, cmul = convention.cmul]
mutants:
  # Four multiplications where the convention asks for three.
  - {file: impl/rdft2/reduction.c, replace: " && cmul != CMUL_3M3A", with: "",
     function: twiddle, clause: cost}
  - {file: impl/rdft2/reduction.c, replace: "load_slot(cosets + i * words, j);",
     with: "twiddle(load_slot(cosets + i * words, j), &roots[exponents[first + i]], cmul);",
     function: twiddle_cosets, clause: cost}
