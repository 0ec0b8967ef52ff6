sources: [impl/index/modular.c, spec/acsl/modular.h]
theorems:
  - statement: >
      gcd(a, b) divides a and b, and every common divisor divides it. It is 1 just when they are
      coprime.
    range: all a and b, not both 0
    by: [gcd, gcd_tells_coprime]
  - statement: >
      For q coprime to N, k -> k q mod N is one-to-one from 0..N-1 to itself, so a permutation.
    range: all N and q up to 2^30
    by: [multiply_mod, multiply_mod_collides]
mutants:
  - {file: impl/index/modular.c, replace: rest = a % b, with: rest = (a + 1) % b,
     function: gcd, clause: divisors}
  - {file: impl/index/modular.c, replace: return k * q % n, with: return k * (q % n),
     function: multiply_mod, clause: range}
