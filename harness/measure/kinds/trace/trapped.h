/* Runs code that we did not compile under the traps of share/runtime/trap, and holds what they
 * recorded to the code's own output. */
#ifndef HARNESS_MEASURE_KINDS_TRACE_TRAPPED_H
#define HARNESS_MEASURE_KINDS_TRACE_TRAPPED_H

#include "harness/measure/kinds/trace/tracing.h"

/* Plans the subject in a process that has the trap library armed on the trace at that path. */
typedef struct runner *trapped_opener(const struct trace_request *request, const char *trace_path,
                                      struct error *error);

/* Clear the tracing either way. `own_library` is NULL, or the name of one that has line numbers. */
bool trapped_run(struct tracing *tracing, const struct trace_request *request, trapped_opener *open,
                 const char *own_library, struct error *error);

/* Arms this process, once it has planned the runner, and returns that. It may be NULL. */
struct runner *trapped_arm(struct runner *runner, const char *trace_path);

#endif
