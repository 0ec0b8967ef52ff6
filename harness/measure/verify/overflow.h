/* Code in fixed point that is wrong only because its input is too large. */
#ifndef HARNESS_MEASURE_VERIFY_OVERFLOW_H
#define HARNESS_MEASURE_VERIFY_OVERFLOW_H

#include "harness/measure/verify/samples.h"

/* The samples' output is wrong. If that of a smaller multiple of their input is right, it reports an
 * overflow, and is true. */
bool overflow_report(struct verification *verification, const struct samples *samples,
                     const struct comparison *comparison);

#endif
