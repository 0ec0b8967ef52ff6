/* Bounds on the counts of impl/rdft2/reduction.c. They charge every twiddle as a general product. */
#ifndef SPEC_ACSL_CHESS_REDUCTION_H
#define SPEC_ACSL_CHESS_REDUCTION_H

#include "spec/acsl/chess_sums.h"

#include "impl/rdft2/reduction.h"

/*@ logic integer Twiddle(integer figure, integer cmul) = Product(figure, General(cmul));

    // count times x for count <= 8, with no product of unknowns.
    logic integer Times(integer count, integer x) =
      count <= 0 ? 0 : count == 1 ? x : count == 2 ? 2 * x : count == 3 ? 3 * x :
      count == 4 ? 4 * x : count == 5 ? 5 * x : count == 6 ? 6 * x : count == 7 ? 7 * x : 8 * x;

    // Of one slot of each of `count` cosets.
    logic integer SlotCost(integer figure, integer count, integer cmul) =
      count * Twiddle(figure, cmul) + CosetSums(figure, count) + 2 * count * Sum(figure);

    // Of a step, on cosets of which the slots below `end` are left to do.
    logic integer Join1(integer figure, integer end, integer cmul) =
      (end - 2) * SlotCost(figure, 1, cmul) + 4 * RealSum(figure);
    logic integer Join2(integer figure, integer end, integer cmul) =
      (end - 2) * SlotCost(figure, 2, cmul) + 8 * RealSum(figure) + 4 * Sum(figure);
    logic integer Join4(integer figure, integer end, integer cmul) =
      (end - 2) * SlotCost(figure, 4, cmul) + 8 * RealSum(figure) + Join2(figure, 4, cmul);
    logic integer Join8(integer figure, integer end, integer cmul) =
      (end - 2) * SlotCost(figure, 8, cmul) + 2 * Merges(figure, 16) + Join2(figure, 8, cmul);
    logic integer Join(integer figure, integer sigma, integer end, integer cmul) =
      sigma == 4 ? Join8(figure, end, cmul) : sigma == 3 ? Join4(figure, end, cmul) :
      sigma == 2 ? Join2(figure, end, cmul) : Join1(figure, end, cmul);

    // Chernov's (10).
    logic integer Reduction(integer figure, integer points, integer s, integer t, integer cmul) =
      points <= 16 ? Merges(figure, points) : Reduction(figure, points / 2, t, s, cmul) +
        (points <= 64 || s == 2 ?
           2 * Reduction(figure, points / 4, s, t, cmul) + Join(figure, 2, points / 8, cmul) :
         s == 1 ? Reduction(figure, points / 2, t, s, cmul) + Join(figure, 1, points / 4, cmul) :
         s == 3 ? 4 * Reduction(figure, points / 8, t, s, cmul) + Join(figure, 3, points / 16, cmul) :
                  8 * Reduction(figure, points / 16, s, t, cmul) + Join(figure, 4, points / 32, cmul));

    logic integer ChessCost(integer figure, integer n, integer s, integer t, integer cmul) =
      n == 1 ? 0 :
      (RealSum(figure) == 1 ? 8 * (n * n / 4) : 0) + Reduction(figure, n * n, s, t, cmul);

    logic integer CosetCount(integer sigma) = sigma <= 2 ? sigma : sigma == 3 ? 4 : 8;
    logic integer CosetPoints(integer points, integer sigma) =
      sigma == 1 ? points / 2 : sigma == 2 ? points / 4 : sigma == 3 ? points / 8 : points / 16;

    // Of the spectra of the cosets together.
    logic integer BlackWords(integer sigma, integer words) =
      sigma == 1 ? words : sigma == 2 ? 2 * words : sigma == 3 ? 4 * words : 8 * words;

    predicate Exponents(factor *roots, uint16_t *exponents, integer count) =
      \valid_read(exponents + (0 .. count - 1)) &&
      \forall integer k; 0 <= k < count ==> \valid_read(roots + exponents[k]);

    predicate Table(struct reduction_tables *tables, integer sigma, integer count) =
      Exponents(tables->roots, tables->exponents[sigma], count);

    predicate Tables(struct reduction_tables *tables, integer points, integer s, integer t) =
      \valid_read(tables) && (16 < points ==> Table(tables, 2, points == 32 ? 8 : 16)) &&
      (64 < points ==> Table(tables, s, points / 4)) &&
      (128 < points ==> Table(tables, t, points / 8));

    predicate Words(integer words) = 8 <= words <= FLOP_MAX_SIZE / 2 && words % 2 == 0;
*/

/*@ requires memory: \valid_read(root);
    assigns METER;
    ensures cost: SPENT_AT_MOST(Twiddle(figure, cmul)); */
static inline cpx twiddle(cpx x, const factor *root, enum cmul_rule cmul);

/*@ requires sizes: Cosets(count) && 2 * j + 2 <= words && count * words <= FLOP_MAX_SIZE &&
        first <= FLOP_MAX_SIZE;
    requires table: Exponents(roots, exponents, first + count);
    requires memory: \valid_read(cosets + (0 .. count * words - 1)) &&
        \valid(Y + (0 .. 2 * count - 1));
    assigns Y[0 .. 2 * count - 1], METER;
    ensures cost: SPENT_AT_MOST(count * Twiddle(figure, cmul)); */
static inline void twiddle_cosets(const factor *roots, const uint16_t *exponents, size_t first,
                                  enum cmul_rule cmul, const real *cosets, size_t count,
                                  size_t words, size_t j, real *Y);

/*@ requires sizes: Cosets(count) && 2 <= end && 2 * end <= words &&
        count * words <= FLOP_MAX_SIZE && end * count <= FLOP_MAX_SIZE;
    requires table: Exponents(roots, exponents, end * count);
    requires memory: \valid_read(cosets + (0 .. count * words - 1)) &&
        \valid(X + (0 .. 4 * (end * count) - 1));
    assigns X[0 .. 4 * (end * count) - 1], METER;
    ensures cost: SPENT_AT_MOST((end - 2) * SlotCost(figure, count, cmul)); */
static inline void join_slots(const factor *roots, const uint16_t *exponents, enum cmul_rule cmul,
                              const real *cosets, size_t count, size_t words, size_t end, real *X);

/*@ requires sizes: Words(words);
    requires table: \valid_read(tables) && Table(tables, 1, words / 2);
    requires memory: \valid_read(coset + (0 .. words - 1)) && \valid(X + (0 .. 2 * words - 1));
    assigns X[0 .. 2 * words - 1], METER;
    ensures cost: SPENT_AT_MOST(Join1(figure, words / 2, cmul)); */
static void join_1_coset(const struct reduction_tables *tables, enum cmul_rule cmul,
                         const real *coset, size_t words, real *X);

/*@ requires sizes: Words(words);
    requires table: \valid_read(tables) && Table(tables, 2, words);
    requires memory: \valid_read(cosets + (0 .. 2 * words - 1)) && \valid(X + (0 .. 4 * words - 1));
    assigns X[0 .. 4 * words - 1], METER;
    ensures cost: SPENT_AT_MOST(Join2(figure, words / 2, cmul)); */
static void join_2_cosets(const struct reduction_tables *tables, enum cmul_rule cmul,
                          const real *cosets, size_t words, real *X);

/*@ requires sizes: Words(words) && 4 * words <= FLOP_MAX_SIZE;
    requires table: \valid_read(tables) && Table(tables, 3, 2 * words) && Table(tables, 2, 16);
    requires memory: \valid_read(cosets + (0 .. 4 * words - 1)) && \valid(X + (0 .. 8 * words - 1));
    assigns X[0 .. 8 * words - 1], METER;
    ensures cost: SPENT_AT_MOST(Join4(figure, words / 2, cmul)); */
static void join_4_cosets(const struct reduction_tables *tables, enum cmul_rule cmul,
                          const real *cosets, size_t words, real *X);

/*@ requires sizes: Words(words);
    requires memory: \valid_read(cosets + (0 .. 4 * words - 1)) && \valid(y + (0 .. 15));
    assigns y[0 .. 15], METER;
    ensures cost: SPENT(Merges(figure, 16)); */
static inline void merge_quads_of_4_cosets(const real *cosets, size_t words, real *y);

/*@ requires sizes: Words(words) && 8 * words <= FLOP_MAX_SIZE && 2 <= end && 2 * end <= words;
    requires table: \valid_read(tables) && Table(tables, 4, 8 * end) && Table(tables, 2, 16);
    requires memory: \valid_read(cosets + (0 .. 8 * words - 1)) && \valid(X + (0 .. 16 * words - 1));
    assigns X[0 .. 16 * words - 1], METER;
    ensures cost: SPENT_AT_MOST(Join8(figure, end, cmul)); */
void join_8_cosets(const struct reduction_tables *tables, enum cmul_rule cmul, const real *cosets,
                   size_t words, size_t end, real *X);

/*@ requires sizes: 1 <= sigma <= 4 && Words(words) && BlackWords(sigma, words) <= FLOP_MAX_SIZE;
    requires table: \valid_read(tables) && Table(tables, sigma, BlackWords(sigma, words) / 2) &&
        (2 < sigma ==> Table(tables, 2, 16));
    requires memory: \valid_read(cosets + (0 .. BlackWords(sigma, words) - 1)) &&
        \valid(X + (0 .. 2 * BlackWords(sigma, words) - 1));
    assigns X[0 .. 2 * BlackWords(sigma, words) - 1], METER;
    ensures cost: SPENT_AT_MOST(Join(figure, sigma, words / 2, cmul)); */
static void join(const struct reduction_tables *tables, size_t sigma, enum cmul_rule cmul,
                 const real *cosets, size_t words, real *X);

//@ assigns \nothing; ensures \result == CosetCount(sigma);
static size_t coset_count(size_t sigma);

//@ assigns \nothing; ensures \result == CosetPoints(points, sigma);
static size_t coset_points(size_t points, size_t sigma);

/*@ requires sizes: PowerOfTwo(points) && 4 <= points <= FLOP_MAX_SIZE && count <= 8 &&
        count * points <= FLOP_MAX_SIZE;
    requires sigmas: 1 <= sigma <= 4 && 1 <= turned <= 4;
    requires table: Tables(tables, points, sigma, turned);
    requires memory: \valid_read(quads + (0 .. count * points - 1)) &&
        \valid(y + (0 .. count * points - 1)) && \valid(scratch + (0 .. points - 1));
    decreases 2 * points + 1;
    assigns y[0 .. count * points - 1], scratch[0 .. points - 1], METER;
    ensures cost: SPENT_AT_MOST(Times(count, Reduction(figure, points, sigma, turned, cmul))); */
static void reduce_each(const struct reduction_tables *tables, size_t count, size_t points,
                        size_t sigma, size_t turned, enum cmul_rule cmul, const real *quads,
                        real *y, real *scratch);

/*@ requires sizes: PowerOfTwo(points) && 4 <= points <= FLOP_MAX_SIZE;
    requires sigmas: 1 <= sigma <= 4 && 1 <= turned <= 4;
    requires table: Tables(tables, points, sigma, turned);
    requires memory: \valid_read(quads + (0 .. points - 1)) && \valid(y + (0 .. points - 1)) &&
        \valid(scratch + (0 .. points - 1));
    decreases 2 * points;
    assigns y[0 .. points - 1], scratch[0 .. points - 1], METER;
    ensures cost: SPENT_AT_MOST(Reduction(figure, points, sigma, turned, cmul)); */
void reduce(const struct reduction_tables *tables, size_t points, size_t sigma, size_t turned,
            enum cmul_rule cmul, const real *quads, real *y, real *scratch);

/*@ requires sizes: PowerOfTwo(n) && n * n <= FLOP_MAX_SIZE;
    requires sigmas: 1 <= sigma <= 4 && 1 <= turned <= 4;
    requires memory: Tables(tables, n * n, sigma, turned);
    requires memory: \valid_read(order) && Foursomes(order->samples, n * n / 4, n, n * n - 4) &&
        Foursomes(order->singles, 8, n, 7) &&
        Foursomes(order->slots, (n * n / 2 - 8) / 4, n, n * n / 2 - 4);
    requires memory: \valid_read(x + (0 .. n * n - 1)) && \valid(X + (0 .. 2 * (n * n) - 1)) &&
        \valid(spectrum + (0 .. n * n - 1));
    assigns X[0 .. 2 * (n * n) - 1], spectrum[0 .. n * n - 1], METER;
    ensures add: ADDS <= ChessCost(ADD_FIGURE, n, sigma, turned, cmul);
    ensures mul: MULS <= ChessCost(MUL_FIGURE, n, sigma, turned, cmul); */
void chess_fft(const struct reduction_tables *tables, const struct digit_order *order,
               const real *x, real *X, real *spectrum, size_t n, size_t sigma, size_t turned,
               enum cmul_rule cmul);

#endif
