/* What the error of a subject's constants means for its verdict. */
#ifndef HARNESS_MEASURE_VERIFY_SHORT_CONSTANTS_H
#define HARNESS_MEASURE_VERIFY_SHORT_CONSTANTS_H

#include "harness/measure/verify/samples.h"

/* Follows the comparison, if the inspection has a program. It sets `constants`, and names the worst
 * in a diagnosis. In float a constant of five digits hides in the rounding of a run, so there it
 * can make a result inaccurate. */
void short_constants_judge(struct verification *verification, const struct comparison *comparison,
                           const struct subject_inspection *seen);

#endif
