sources: [impl/wt/hadamard.c, spec/acsl/hadamard.h]
only: [hadamard]
theorems:
  - statement: hadamard takes A(N) = 2 A(N/2) + N additions, with A(1) = 0, and no multiplication.
    range: every power of two N up to 2^30
    by: [hadamard]
    subject: hadamard
    arguments: [n = N]
mutants:
  - {file: impl/wt/hadamard.c, replace: "real_sub(first, second)", with: "real_neg(second)",
     function: hadamard, clause: add}
