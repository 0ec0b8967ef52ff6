/* Evaluates the recorded program of a subject to twice the precision of double. What error is left
 * is that of its constants, and not of the run. */
#ifndef HARNESS_MEASURE_VERIFY_CONSTANTS_H
#define HARNESS_MEASURE_VERIFY_CONSTANTS_H

#include "harness/measure/program/program.h"
#include "harness/measure/verify/samples.h"

/* It is not `measured` if the program gives no numbers. */
struct constants_finding constants_measure(const struct program *program,
                                           const struct comparison *comparison);

#endif
