/* How many threads a user's code works on, which is its own choice. */
#ifndef HARNESS_MEASURE_RUN_THREADS_H
#define HARNESS_MEASURE_RUN_THREADS_H

#include "harness/measure/subject/subject.h"

/* Runs it for a moment, in a process of its own. 1 if that fails. */
size_t threads_used(const struct subject *subject, struct shape shape, double seconds_allowed);

#endif
