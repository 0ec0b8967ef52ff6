/* The counts of impl/rdft2/butterflies.h and impl/rdft2/digit_order.c. */
#ifndef SPEC_ACSL_CHESS_SUMS_H
#define SPEC_ACSL_CHESS_SUMS_H

#include "spec/acsl/metered.h"
#include "spec/acsl/residues.h"

#include "impl/rdft2/digit_order.h"

/*@ predicate Cosets(integer count) = count == 1 || count == 2 || count == 4 || count == 8;

    logic integer CosetSums(integer figure, integer count) =
      count == 1 ? 0 : count == 2 ? 2 * Sum(figure) : count == 4 ? 8 * Sum(figure) : 24 * Sum(figure);

    // Of the spectrum of 4, 8 or 16 points, from its quads.
    logic integer Merges(integer figure, integer points) =
      points == 4 ? 0 : points == 8 ? 4 * RealSum(figure) : 12 * RealSum(figure) + 4 * Sum(figure);

    // The table's entries lie in an n x n array, and none starts after `last`.
    predicate Foursomes(struct foursome *table, integer count, integer n, integer last) =
      \valid_read(table + (0 .. count - 1)) && \forall integer k; 0 <= k < count ==>
        table[k].row < n && table[k].column < n && table[k].first <= last;

    predicate EvenSide(integer n) = 2 <= n && n % 2 == 0 && 4 <= n * n <= FLOP_MAX_SIZE;
*/

#include "impl/rdft2/butterflies.h"

/*@ requires size_and_memory: j <= FLOP_MAX_SIZE && \valid_read(words + (2 * j .. 2 * j + 1));
    assigns \nothing; */
static inline cpx load_slot(const real *words, size_t j);

/*@ requires size_and_memory: j <= 4 * FLOP_MAX_SIZE && \valid(words + (2 * j .. 2 * j + 1));
    assigns words[2 * j .. 2 * j + 1]; */
static inline void store_slot(real *words, size_t j, cpx value);

/*@ requires size_and_memory: q < 8 && j <= FLOP_MAX_SIZE && \valid(y + (4 * j .. 4 * j + 3));
    assigns y[4 * j .. 4 * j + 3], METER;
    ensures cost: SPENT(2 * Sum(figure)); */
static inline void merge_pair(cpx a, cpx b, size_t q, real *y, size_t j);

/*@ requires size_and_memory: 0 < half <= 8 && \valid(y + (0 .. 4 * half - 1));
    assigns y[0 .. 4 * half - 1], METER;
    ensures cost: SPENT(2 * half * Sum(figure)); */
static inline void merge_halves(real *y, size_t half);

/*@ requires memory: \valid(y + (0 .. 7));
    assigns y[0 .. 7], METER;
    ensures cost: SPENT(8 * Sum(figure)); */
static inline void sum_4_cosets(real *y);

/*@ requires memory: \valid(y + (0 .. 15));
    assigns y[0 .. 15], METER;
    ensures cost: SPENT(24 * Sum(figure)); */
static inline void sum_8_cosets(real *y);

/*@ requires size_and_memory: Cosets(count) && \valid(y + (0 .. 2 * count - 1));
    assigns y[0 .. 2 * count - 1], METER;
    ensures cost: SPENT(CosetSums(figure, count)); */
static inline void sum_cosets(real *y, size_t count);

/*@ requires sizes: Cosets(count) && first + count <= FLOP_MAX_SIZE;
    requires memory: \valid(Y + (0 .. 2 * count - 1)) && \valid(X + (0 .. 4 * (first + count) - 1));
    assigns Y[0 .. 2 * count - 1], X[0 .. 4 * (first + count) - 1], METER;
    ensures cost: SPENT(CosetSums(figure, count) + 2 * count * Sum(figure)); */
static inline void join_cosets(real *Y, size_t count, size_t first, real *X);

/*@ requires memory: \valid_read(A + (0 .. 1)) && \valid_read(B + (0 .. 1)) && \valid(y + (0 .. 3));
    assigns y[0 .. 3], adds;
    ensures cost: ADDS == 4; */
static inline void merge_to_4(const real *A, const real *B, real *y);

/*@ requires memory: \valid_read(A + (0 .. 3)) && \valid_read(B + (0 .. 3)) && \valid(y + (0 .. 7));
    assigns y[0 .. 7], adds;
    ensures cost: ADDS == 4; */
static inline void merge_to_8(const real *A, const real *B, real *y);

/*@ requires memory: \valid_read(A + (0 .. 7)) && \valid_read(B + (0 .. 7)) && \valid(y + (0 .. 15));
    assigns y[0 .. 15], METER;
    ensures cost: SPENT(4 * RealSum(figure) + 4 * Sum(figure)); */
static inline void merge_to_16(const real *A, const real *B, real *y);

/*@ requires memory: \valid(y + (0 .. 3));
    assigns y[0 .. 3], adds;
    ensures cost: ADDS == 8; */
static inline void quad_of_samples(real x0, real x1, real x2, real x3, real *y);

/*@ requires memory: \valid_read(a + (0 .. 3)) && \valid_read(b + (0 .. 3)) &&
        \valid_read(c + (0 .. 3)) && \valid_read(d + (0 .. 3)) && \valid(y + (0 .. 15));
    assigns y[0 .. 15], METER;
    ensures cost: SPENT(Merges(figure, 16)); */
static inline void merge_4_quads(const real *a, const real *b, const real *c, const real *d,
                                 real *y);

/*@ requires size: points == 4 || points == 8 || points == 16;
    requires memory: \valid_read(quads + (0 .. points - 1)) && \valid(y + (0 .. points - 1));
    assigns y[0 .. points - 1], METER;
    ensures cost: SPENT(Merges(figure, points)); */
static inline void merge_quads(const real *quads, size_t points, real *y);

/*@ requires in_range: EvenSide(n) && row < n && column < n;
    requires memory: \valid_read(x + (0 .. n * n - 1)) && \valid(quad + (0 .. 3));
    assigns quad[0 .. 3], adds;
    ensures cost: ADDS == 8; */
static inline void gather_quad(const real *x, size_t row, size_t column, size_t n, real *quad);

/*@ requires size: EvenSide(n);
    requires memory: \valid_read(order) && Foursomes(order->samples, n * n / 4, n, n * n - 4);
    requires memory: \valid_read(x + (0 .. n * n - 1)) && \valid(quads + (0 .. n * n - 1));
    assigns quads[0 .. n * n - 1], adds;
    ensures cost: ADDS == 8 * (n * n / 4); */
void gather_quads(const struct digit_order *order, size_t n, const real *x, real *quads);

/*@ requires in_range: EvenSide(n) && row < n && column < n && count <= 4;
    requires memory: \valid_read(slots + (0 .. 2 * count - 1)) && \valid(X + (0 .. 2 * (n * n) - 1));
    assigns X[0 .. 2 * (n * n) - 1]; */
static inline void unfold_slots(const real *slots, size_t count, size_t row, size_t column,
                                size_t n, real *X);

/*@ requires size: EvenSide(n);
    requires memory: \valid_read(order) && Foursomes(order->singles, 8, n, 7) &&
        Foursomes(order->slots, (n * n / 2 - 8) / 4, n, n * n / 2 - 4);
    requires memory: \valid_read(words + (0 .. n * n - 1)) && \valid(X + (0 .. 2 * (n * n) - 1));
    assigns X[0 .. 2 * (n * n) - 1]; */
void unfold_spectrum(const struct digit_order *order, size_t n, const real *words, real *X);

#endif
