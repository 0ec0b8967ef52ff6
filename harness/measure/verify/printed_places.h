/* Whether a subject whose constants are printed to a few places is right to those places. */
#ifndef HARNESS_MEASURE_VERIFY_PRINTED_PLACES_H
#define HARNESS_MEASURE_VERIFY_PRINTED_PLACES_H

#include "harness/measure/verify/samples.h"

/* For a subject that has failed the tolerance. It passes if constants that round to the printed
 * ones make it right, and is wrong, not just inaccurate, if none within a unit of their last places
 * do. Otherwise, or if there are too many to tell, the verification stays as it is. */
void printed_places_judge(struct verification *verification, const struct comparison *comparison);

#endif
