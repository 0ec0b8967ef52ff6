/* The counts of the polynomial transform for p = 3. */
#include "spec/acsl/ternary_transform.h"

// clang-format off
#define OPERANDS(o, K) (READS(o.a, K) && READS(o.b, K) && READS(o.c, K) && \
                        WRITES(o.y0, K) && WRITES(o.y1, K) && WRITES(o.y2, K))
#define OUTPUTS(o, K) o.y0[0 .. K - 1], o.y1[0 .. K - 1], o.y2[0 .. K - 1]
// clang-format on

struct omega_pair;

/*@ requires size_and_memory: m < L <= FLOP_MAX_SIZE && READS(x, 2 * L);
    assigns METER;
    ensures cost: SPENT(Sums(figure, turns == 0 ? 0 : 1)); */
static inline struct omega_pair turned_pair(const cpx *x, size_t m, size_t L, size_t turns);

/*@ requires size_and_memory: m < L <= FLOP_MAX_SIZE && WRITES(y, 2 * L);
    assigns y[0 .. 2 * L - 1]; */
static inline void store_pair(cpx *y, size_t m, size_t L, cpx low, cpx high);

/*@ requires size_and_memory: m < L <= FLOP_MAX_SIZE && OPERANDS(o, 2 * L);
    assigns OUTPUTS(o, 2 * L), METER;
    ensures cost: SPENT(Sums(figure, 14)); */
static inline void combine_pairs(struct ternary_polynomials o, size_t m, size_t L,
                                 struct omega_pair b, struct omega_pair c);

/*@ requires in_range: t < L <= FLOP_MAX_SIZE && first <= end <= L && b_turns <= 2 && c_turns <= 2;
    requires turns: first < end ==>
        0 <= Unturned(first, t, L, b_turns) && Unturned(end, t, L, b_turns) <= L &&
        0 <= Unturned(first, 2 * t, L, c_turns) && Unturned(end, 2 * t, L, c_turns) <= L;
    requires memory: OPERANDS(o, 2 * L);
    assigns OUTPUTS(o, 2 * L), METER;
    ensures cost: SPENT(Sums(figure, RunSums(end - first, b_turns, c_turns))); */
static inline void combine_run(struct ternary_polynomials o, size_t L, size_t t, size_t first,
                               size_t end, size_t b_turns, size_t c_turns);

/*@ requires size_and_memory: t < L <= FLOP_MAX_SIZE && OPERANDS(o, 2 * L);
    assigns OUTPUTS(o, 2 * L), METER;
    ensures cost: SPENT(Sums(figure, 14 * L + t + (2 * t < L ? 2 * t : L))); */
void full_ternary_butterfly(struct ternary_polynomials o, size_t L, size_t t);

/*@ requires size_and_memory: L <= FLOP_MAX_SIZE && OPERANDS(o, 2 * L);
    assigns OUTPUTS(o, 2 * L), METER;
    ensures cost: SPENT(Sums(figure, 5 * L)); */
void short_ternary_butterfly(struct ternary_polynomials o, size_t L);

/*@ requires in_range: e < N <= FLOP_MAX_SIZE;
    requires memory: READS(a, N) && READS(b, N) && READS(c, N) && WRITES(y, N);
    assigns y[0 .. N - 1], METER;
    ensures cost: SPENT(Sums(figure, 2 * N)); */
static void add_rotated(const cpx *a, const cpx *b, const cpx *c, cpx *y, size_t N, size_t e);

/*@ requires in_range: Stored(L, K) && t < L && gap <= FLOP_MAX_SIZE;
    requires memory: READS(x, 2 * gap + K) && WRITES(y, 2 * gap + K);
    assigns y[0 .. 2 * gap + K - 1], METER;
    ensures cost: SPENT(Sums(figure, ButterflySums(L, K, t))); */
static void butterfly_of_three(const cpx *x, cpx *y, size_t gap, size_t L, size_t K, size_t t);

/*@ requires in_range: Stored(L, K) && 0 < e && part * e == L && part * K <= FLOP_MAX_SIZE;
    requires memory: READS(x, 3 * (part * K)) && WRITES(y, 3 * (part * K));
    assigns y[0 .. 3 * (part * K) - 1], METER;
    ensures cost: SPENT(Sums(figure, LevelSums(part, part, e, L, K))); */
static void combine_thirds(const cpx *x, cpx *y, size_t part, size_t e, size_t L, size_t K);

/*@ requires memory: READS(x, L) && WRITES(y, K);
    assigns y[0 .. K - 1]; */
static void pad(const cpx *x, cpx *y, size_t L, size_t K);

/*@ ghost
  /@ assigns \nothing;
     ensures LevelSums(0, part, e, L, K) == 0; @/
  static void lemma_first_butterfly(size_t part, size_t e, size_t L, size_t K) {}

  /@ assigns \nothing;
     ensures Ramp(0, e) == 0;
     ensures Ramp(k + 1, e) == Ramp(k, e) + k * e; @/
  static void lemma_triangle(size_t k, size_t e) {
      /@ assert Triangle(0) == 0; @/
      /@ assert 0 <= k * (k - 1); @/
      /@ assert Triangle(k + 1) == (k * (k - 1) + 2 * k) / 2; @/
      /@ assert Triangle(k + 1) == Triangle(k) + k; @/
      /@ assert Triangle(k + 1) * e == Triangle(k) * e + k * e; @/
  }

  /@ assigns \nothing;
     ensures Rotations(0, h, e, L) == 0;
     ensures k < h ==> Rotations(k + 1, h, e, L) == Rotations(k, h, e, L) + 3 * (k * e);
     ensures k == h ==> Rotations(k + 1, h, e, L) == Rotations(k, h, e, L) + k * e + L;
     ensures k > h ==> Rotations(k + 1, h, e, L) == Rotations(k, h, e, L) + k * e + L; @/
  static void lemma_rotations(size_t k, size_t h, size_t e, size_t L) {
      lemma_triangle(k, e);
  }

  /@ requires in_range: k < part && 0 < e && part * e == L <= FLOP_MAX_SIZE;
     assigns \nothing;
     ensures 0 <= k * e < L && (k == 0 <==> k * e == 0);
     ensures 2 * k <= part ? 2 * (k * e) <= L : L <= 2 * (k * e); @/
  static void lemma_exponent(size_t k, size_t part, size_t e, size_t L) {
      lemma_place(k, part, e);
      lemma_place(0, e, part);
      if (2 * k <= part)
          lemma_product(2 * k, part, e, e);
      else
          lemma_product(part, 2 * k, e, e);
      if (k > 0)
          lemma_place(0, k, e);
  }

  /@ requires in_range: k < part && 0 < e && part * e == L <= FLOP_MAX_SIZE;
     assigns \nothing;
     ensures 0 <= k * e < L;
     ensures LevelSums(k + 1, part, e, L, K) ==
             LevelSums(k, part, e, L, K) + ButterflySums(L, K, k * e); @/
  static void lemma_next_butterfly(size_t k, size_t part, size_t e, size_t L, size_t K) {
      lemma_exponent(k, part, e, L);
      lemma_rotations(k, part / 2 + 1, e, L);
  }
*/

#include "impl/poly/ternary_transform.c"
