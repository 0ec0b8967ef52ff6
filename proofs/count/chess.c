/* Chernov's bound on the counts of the chess reduction. */
#include "spec/acsl/chess_reduction.h"

// clang-format off
#define STEP_COST(count, words, u, v, step, end) \
    (Reduction(figure, points, s, t, cmul) == Reduction(figure, points / 2, t, s, cmul) + \
        Times(count, Reduction(figure, words, u, v, cmul)) + Join(figure, step, end, cmul))
// clang-format on

/*@ // The provers unfold a definition only where they see its recursive calls.
    predicate Mentions(integer figure, integer points, integer s, integer t, integer cmul) =
      Seen(Reduction(figure, points / 2, t, s, cmul), Reduction(figure, points / 4, s, t, cmul)) &&
      Seen(Reduction(figure, points / 8, t, s, cmul), Reduction(figure, points / 16, s, t, cmul));

    // The numbers of one step: `count` cosets of `words` points, which split by u and v.
    predicate Step(integer points, integer s, integer t, integer step, integer count, integer words,
                   integer u, integer v) =
      1 <= s <= 4 && 1 <= t <= 4 && step == (points <= 64 ? 2 : s) && count == CosetCount(step) &&
      words == CosetPoints(points, step) && (step % 2 == 0 ? u == s && v == t : u == t && v == s);

    predicate Many(integer points) = points == 32 || points == 64 || (0 < points && points % 128 == 0);
*/

/*@ ghost
  /@ requires many: 16 < points;
     assigns \nothing;
     ensures (points <= 64 || s == 2) ==> BOTH_FIGURES(STEP_COST(2, points / 4, s, t, 2, points / 8));
     ensures 64 < points && s == 1 ==> BOTH_FIGURES(STEP_COST(1, points / 2, t, s, 1, points / 4));
     ensures 64 < points && s == 3 ==> BOTH_FIGURES(STEP_COST(4, points / 8, t, s, 3, points / 16));
     ensures 64 < points && s == 4 ==> BOTH_FIGURES(STEP_COST(8, points / 16, s, t, 4, points / 32)); @/
  static void lemma_unfold(size_t points, size_t s, size_t t, enum cmul_rule cmul) {
      /@ assert BOTH_FIGURES(Mentions(figure, points, s, t, cmul)); @/
  }

  /@ requires step: Many(points) && Step(points, s, t, step, count, words, u, v);
     assigns \nothing;
     ensures \let figure = ADD_FIGURE; STEP_COST(count, words, u, v, step, words / 2);
     ensures \let figure = MUL_FIGURE; STEP_COST(count, words, u, v, step, words / 2); @/
  static void lemma_step_cost(size_t points, size_t s, size_t t, enum cmul_rule cmul, size_t step,
                              size_t count, size_t words, size_t u, size_t v) {
      lemma_unfold(points, s, t, cmul);
      /@ assert step == 1 ==> count == 1 && words == points / 2 && words / 2 == points / 4; @/
      /@ assert step == 2 ==> count == 2 && words == points / 4 && words / 2 == points / 8; @/
      /@ assert step == 3 ==> count == 4 && words == points / 8 && words / 2 == points / 16; @/
      /@ assert step == 4 ==> count == 8 && words == points / 16 && words / 2 == points / 32; @/
  }

  /@ requires table: Table(tables, sigma, more);
     assigns \nothing;
     ensures fewer <= more ==> Table(tables, sigma, fewer); @/
  static void lemma_shorter_table(const struct reduction_tables *tables, size_t sigma, size_t fewer,
                                  size_t more) {}

  /@ requires tables: Tables(tables, points, s, t) && Many(points) && 16 < fewer &&
         2 * fewer <= points;
     assigns \nothing;
     ensures Tables(tables, fewer, s, t) && Tables(tables, fewer, t, s); @/
  static void lemma_fewer_points(const struct reduction_tables *tables, size_t points, size_t fewer,
                                 size_t s, size_t t) {
      lemma_shorter_table(tables, 2, 8, 16);
      if (fewer <= 64)
          return;
      lemma_shorter_table(tables, s, fewer / 4, points / 4);
      lemma_shorter_table(tables, s, fewer / 8, points / 4);
      lemma_shorter_table(tables, t, fewer / 4, points / 8);
      lemma_shorter_table(tables, t, fewer / 8, points / 8);
  }

  /@ requires power_of_two: PowerOfTwo(n) && n != 1;
     assigns \nothing;
     ensures PowerOfTwo(n / 2) && n == 2 * (n / 2) && 2 <= n; @/
  static void lemma_half(size_t n) {}

  /@ requires powers_of_two: PowerOfTwo(a) && PowerOfTwo(b);
     decreases a;
     assigns \nothing;
     ensures PowerOfTwo(a * b) && b <= a * b; @/
  static void lemma_power_product(size_t a, size_t b) {
      if (a == 1)
          return;
      lemma_half(a);
      lemma_power_product(a / 2, b);
      /@ assert 1 <= b && a * b == 2 * (a / 2 * b); @/
      /@ assert a * b / 2 == a / 2 * b && a * b % 2 == 0; @/
  }

  /@ requires power_of_two: PowerOfTwo(n) && n != 1 && n * n <= FLOP_MAX_SIZE;
     assigns \nothing;
     ensures PowerOfTwo(n * n) && EvenSide(n); @/
  static void lemma_square(size_t n) {
      lemma_half(n);
      lemma_power_product(n, n);
      lemma_product(2, n, 2, n);
  }

  /@ requires few: PowerOfTwo(points) && 4 <= points <= 16;
     assigns \nothing;
     ensures points == 4 || points == 8 || points == 16;
     ensures BOTH_FIGURES(Reduction(figure, points, s, t, cmul) == Merges(figure, points)); @/
  static void lemma_few_points(size_t points, size_t s, size_t t, enum cmul_rule cmul) {
      lemma_half(points);
      lemma_half(points / 2);
      if (points > 4)
          lemma_half(points / 2 / 2);
      /@ assert BOTH_FIGURES(Mentions(figure, points, s, t, cmul)); @/
  }

  /@ requires many: PowerOfTwo(points) && 16 < points;
     assigns \nothing;
     ensures Many(points);
     ensures PowerOfTwo(points / 2) && PowerOfTwo(points / 4) && PowerOfTwo(points / 8) &&
             PowerOfTwo(points / 16); @/
  static void lemma_many_points(size_t points) {
      const size_t a = points / 2, b = a / 2, c = b / 2, d = c / 2, e = d / 2;
      lemma_half(points);
      lemma_half(a);
      lemma_half(b);
      lemma_half(c);
      lemma_half(d);
      if (e > 1)
          lemma_half(e);
      if (e > 2)
          lemma_half(e / 2);
      /@ assert b == points / 4 && c == points / 8 && d == points / 16; @/
  }

  /@ requires step: Many(points) && points <= FLOP_MAX_SIZE &&
         Step(points, s, t, step, count, words, u, v);
     assigns \nothing;
     ensures Words(words) && 2 * words <= points && points == 2 * (points / 2);
     ensures count * words == points / 2 && BlackWords(step, words) == points / 2;
     ensures BlackWords(step, words) / 2 == points / 4; @/
  static void lemma_step_sizes(size_t points, size_t s, size_t t, size_t step, size_t count,
                               size_t words, size_t u, size_t v) {}

  /@ requires tables: Tables(tables, points, s, t) && Many(points) && step == (points <= 64 ? 2 : s);
     assigns \nothing;
     ensures Table(tables, step, points / 4) && (2 < step ==> Table(tables, 2, 16)); @/
  static void lemma_step_table(const struct reduction_tables *tables, size_t points, size_t s,
                               size_t t, size_t step) {}

  /@ requires many: PowerOfTwo(points) && 16 < points <= FLOP_MAX_SIZE;
     requires step: Step(points, s, t, step, count, words, u, v) && Tables(tables, points, s, t);
     assigns \nothing;
     ensures count <= 8 && Many(points) && PowerOfTwo(points / 2) && PowerOfTwo(words);
     ensures Words(words) && 2 * words <= points && points == 2 * (points / 2);
     ensures count * words == points / 2 && BlackWords(step, words) == points / 2;
     ensures BlackWords(step, words) / 2 == points / 4;
     ensures Tables(tables, points / 2, t, s);
     ensures Tables(tables, words, u, v);
     ensures Table(tables, step, points / 4) && (2 < step ==> Table(tables, 2, 16)); @/
  static void lemma_step(const struct reduction_tables *tables, size_t points, size_t s, size_t t,
                         size_t step, size_t count, size_t words, size_t u, size_t v) {
      lemma_many_points(points);
      lemma_step_sizes(points, s, t, step, count, words, u, v);
      lemma_step_table(tables, points, s, t, step);
      if (points > 32)
          lemma_fewer_points(tables, points, points / 2, s, t);
      if (words > 16)
          lemma_fewer_points(tables, points, words, s, t);
  }
*/

#include "impl/rdft2/reduction.c"

#include "impl/rdft2/reduction_plan.c"
