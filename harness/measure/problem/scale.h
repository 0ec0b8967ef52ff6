/* A scale that is given as a formula in N, the number of points. */
#ifndef HARNESS_MEASURE_PROBLEM_SCALE_H
#define HARNESS_MEASURE_PROBLEM_SCALE_H

#include "harness/math/number/cyclo.h"
#include "impl/api/error.h"

/* Fails if it has a meaning at no size. */
bool scale_is_readable(const char *text, struct error *error);

/* Its value, or a rational far nearer to that than a double. Fails unless it is real and not 0. */
bool scale_value(mpq_t value, const char *text, size_t points, struct error *error);

/* Its exact value. One that has none, such as 1/pi, marks the workspace. */
struct cyclo *scale_exact(struct cyclo_work *work, const char *text, size_t points);

#endif
