/* Contracts of impl/index/residues.h. */
#ifndef SPEC_ACSL_RESIDUES_H
#define SPEC_ACSL_RESIDUES_H

#include <flopcheck/acsl/lemmas.h>

#include "impl/index/residues.h"

/*@ logic integer Negated(integer k, integer n) = k == 0 ? 0 : n - k;
    logic integer HalfPeriod(integer k, integer n) = 2 * k < n ? k + n / 2 : k - n / 2;
*/

/*@ requires in_range: k < n;
    assigns \nothing;
    ensures value: \result == Negated(k, n) && \result < n; */
static inline size_t negated_index(size_t k, size_t n);

/*@ requires in_range: k < n && n % 2 == 0;
    assigns \nothing;
    ensures value: \result == HalfPeriod(k, n) && \result < n; */
static inline size_t half_period_index(size_t k, size_t n);

/*@ requires in_range: row < rows && column < columns && rows * columns <= FLOP_MAX_SIZE;
    assigns \nothing;
    ensures value: \result == Negated(row, rows) * columns + Negated(column, columns);
    ensures range: \result < rows * columns; */
static inline size_t opposite_place(size_t row, size_t column, size_t rows, size_t columns);

/*@ requires in_range: row < n && column < n && n % 2 == 0 && n * n <= FLOP_MAX_SIZE;
    assigns \nothing;
    ensures row: \result / n == (k == 1 || k == 2 ? HalfPeriod(row, n) : row);
    ensures column: \result % n == (k == 1 || k == 3 ? HalfPeriod(column, n) : column);
    ensures range: \result < n * n; */
static inline size_t neighbour_place(size_t row, size_t column, size_t k, size_t n);

#endif
