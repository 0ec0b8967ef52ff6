/* Traps let tests for zero and for overflow through, since libraries make them all the time. One
 * that the user wrote is a branch on data like any other. */
#ifndef HARNESS_MEASURE_KINDS_TRACE_GUARDS_H
#define HARNESS_MEASURE_KINDS_TRACE_GUARDS_H

#include "harness/measure/kinds/trace/tracing.h"

/* "f.py:6 (transform) tests data...", if such a test ran in a line of the user's that has a
 * condition in it; else NULL. The caller frees it. */
char *guards_doubt(const struct tracing *tracing);

#endif
