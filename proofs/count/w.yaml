sources: [impl/wt/w.c, impl/wt/w.h, impl/wt/w_plans.c, spec/acsl/w.h]
only: [w1_in_order, w2_in_order, w3_in_order]
theorems:
  - statement: >
      w3 takes a split-radix DFT of length N/2 and N/2 twists, of which one is by 1 + i and, from
      N = 4, one is by a real number.
    range: every power of two N up to 2^30, under every convention that counts real operations
    by: [w3_in_order, w3, twist, twist_product]
    subject: w3
    entry: execute_w3
    arguments: [n = N]
  - statement: w2 takes what w3 takes.
    range: every power of two N up to 2^30, under every convention that counts real operations
    by: [w2_in_order, w2, twist, twist_product]
    subject: w2
    entry: execute_w2
    arguments: [n = N]
  - statement: w1 takes N additions, and w1 and w3 at N/2.
    range: every power of two N up to 2^30, under every convention that counts real operations
    by: [w1_in_order, w1]
    subject: w1
    entry: execute_w1
    arguments: [n = N]
mutants:
  - {file: impl/wt/w.c, replace: 2 * k == K ?, with: 4 * k == K ?, function: twist_product,
     clause: mul}
  - {file: impl/wt/w.c, replace: "split_radix_scramble(x, x + K, K, tables.roots, convention);",
     with: ";", function: w3, clause: add}
  - {file: impl/wt/w.c, replace: "split_radix_unscramble(x + K, x, K, tables.roots, convention);",
     with: ";", function: w2, clause: add}
  - {file: impl/wt/w.c, replace: "fold_halves(x, K);", with: "fold_halves(x, K / 2);", function: w1,
     clause: add}
