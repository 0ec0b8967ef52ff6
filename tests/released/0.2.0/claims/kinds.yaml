format: 1
paper: One claim of each kind
log: 2
not-audited: [A remark.]
let: {L: log N}
claims:
  - {id: count, subject: split-radix, sizes: 2..64, count: mul = N L, expect: not-reproduced}
  - {id: table, subject: radix-4, quantity: [mul, add], table: {16: [24, 144]}, corrects: count}
  - {id: leading, subject: hadamard, sizes: 2..64, leading: add ~ N L, where: eq. (1), ours: true}
  - {id: limit, limit: L / N = 0, says: Logarithms are small., note: A note.}
  - {id: computes, subject: ../examples/matrices/split-radix.matrix, sizes: 2..16, computes: dft}
  - {id: recurrence, recurrence: M(N) = 2 M(N/2) + N, base: M(1) = 0, solution: N L}
  - {id: identity, for: {n: 1..4}, identity: "F(n) = list(k = 0..n-1, l = 0..n-1, w(n)^(-k l))"}
  - {id: statement, for: {n: 1..4}, if: odd(n), statement: n mod 2 = 0, expect: refuted}
figures:
  - {id: totals, title: Totals, subjects: [split-radix], sizes: 4..64, formulas: {bound: 4 N L}}
