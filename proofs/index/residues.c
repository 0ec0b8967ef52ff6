/* Negation and the shift by half a period are involutions, and they commute. */
#include "spec/acsl/residues.h"

/*@ requires in_range: k < n;
    assigns \nothing;
    ensures inverse: \result == k; */
size_t negate_twice(size_t k, size_t n) {
    return negated_index(negated_index(k, n), n);
}

/*@ requires in_range: k < n && n % 2 == 0;
    assigns \nothing;
    ensures inverse: \result == k;
    ensures moves: HalfPeriod(k, n) != k;
    ensures commutes: Negated(HalfPeriod(k, n), n) == HalfPeriod(Negated(k, n), n); */
size_t shift_twice(size_t k, size_t n) {
    return half_period_index(half_period_index(k, n), n);
}
