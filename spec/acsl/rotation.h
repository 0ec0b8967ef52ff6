/* Contracts of impl/index/rotation.h. */
#ifndef SPEC_ACSL_ROTATION_H
#define SPEC_ACSL_ROTATION_H

#include <flopcheck/acsl/predicates.h>
#include <stdbool.h>

/*@ requires in_range: m < n && e < n && n <= FLOP_MAX_SIZE;
    assigns \nothing;
    ensures range: \result < n;
    ensures value: \result == (m + e < n ? m + e : m + e - n); */
static inline size_t rotation_index(size_t m, size_t e, size_t n);

/*@ requires in_range: m < n && e < n && n <= FLOP_MAX_SIZE;
    assigns \nothing;
    ensures value: \result == (m + e < n ? 0 : 1); */
static inline bool rotation_wraps(size_t m, size_t e, size_t n);

/*@ logic integer Unturned(integer m, integer e, integer n, integer turns) =
      m - e + (turns == 0 ? 0 : turns == 1 ? n : 2 * n); */

/*@ requires in_range: m < n <= FLOP_MAX_SIZE && turns <= 2 && 0 <= Unturned(m, e, n, turns) < n;
    assigns \nothing;
    ensures range: \result < n;
    ensures value: \result + e == m + turns * n; */
static inline size_t unturned_index(size_t m, size_t e, size_t n, size_t turns);

#include "impl/index/rotation.h"

#endif
