# How formulas bind, and what their functions give. Each of these held.
claims:
  - {id: mod-after-minus, for: {k: 0..7}, statement: k - k mod 2 = 2 floor(k/2)}
  - {id: mod-before-plus, for: {k: 0..7}, statement: "k mod 2 + 1 = if(even(k), 1, 2)"}
  - {id: mod-of-product, for: {k: 0..7}, statement: "3 k mod 4 = mod(3 k, 4)"}
  - {id: mod-then-product, for: {k: 0..7}, statement: "k mod 4 * 2 = 2 mod(k, 4)"}
  - {id: mod-after-sign, statement: -5 mod 3 = -2}
  - {id: powers, statement: -2^2 = -4 and 2^3^2 = 512 and 2^-1 = 1/2}
  - {id: quotients, statement: 3/5 10^1 = 6 and 8/2/2 = 2}
  - {id: dots, statement: 2·3 = 6 and 2·3^2 = 18 and 2·3·5 = 30}
  - {id: brackets, for: {n: 1..4}, statement: (n + 1)(n - 1) = n^2 - 1 and n (n + 1) = n^2 + n}
  - {id: latex, for: {n: 1..4}, statement: '\sum_{k=1}^{n} k = \frac{n (n + 1)}{2}'}
  - {id: unicode, for: {n: 1..4}, statement: ⌊n/2⌋ + ⌈n/2⌉ = n and n² ≥ n and √4 = 2}
  - {id: lists, statement: "2 [1, 2] = [2, 4] and [24] = 2 [12] and [5, 6][2] = 6"}
  - {id: sets, statement: "set([2, 1, 2]) = [1, 2] and sort([2, 1]) = [1, 2] and distinct(1..3)"}
  - {id: rows, statement: "len(list(u = 0..2, list(v = 0..1, u))) = 3"}
  - {id: column, identity: "H(2) [1, 2] = [3, -1]"}
  - {id: blocks, identity: "[1, 1; 1, -1] = F(2) and I(2) ⊗ I(2) = I(4)"}
