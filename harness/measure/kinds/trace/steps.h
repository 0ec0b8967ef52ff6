/* What the steps of a run that recorded them show. */
#ifndef HARNESS_MEASURE_KINDS_TRACE_STEPS_H
#define HARNESS_MEASURE_KINDS_TRACE_STEPS_H

#include "harness/measure/kinds/trace/tracing.h"

/* Finds which reach an output, and tallies the others. If they are free, it takes them out of the
 * counts. */
void steps_find_dead(struct tracing *tracing, bool are_free);

/* The steps as a straight-line program with the code's own constants, with the dead ones or
 * without. Clear the program either way. */
bool steps_to_program(struct program *program, const struct tracing *tracing,
                      struct problem_lengths lengths, bool with_dead, struct error *error);

#endif
