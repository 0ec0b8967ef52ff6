/* Which value of a problem's arrays each name of the equations stands for. */
#ifndef HARNESS_MEASURE_KINDS_EQUATIONS_PLACING_H
#define HARNESS_MEASURE_KINDS_EQUATIONS_PLACING_H

#include "harness/math/equations/wiring.h"
#include "harness/measure/problem/problem.h"

/* Gives the circuit its outputs, and its inputs their places. Fails unless the names fit. */
bool placing_apply(const struct wiring *wiring, const struct problem_lengths *lengths,
                   struct error *error);

/* The size at which the problem's arrays are most like the names; {0} if there is none. */
struct shape placing_likely_size(const struct wiring *wiring, const struct problem *problem);

/* For a product of matrices: the columns of the first that the names fit best; 0 if none fits better
 * than those of the result. */
size_t placing_likely_inner(const struct wiring *wiring, const struct problem *problem);

#endif
