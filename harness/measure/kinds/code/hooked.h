/* Runs the library that has the hooks of share/runtime on marked inputs. */
#ifndef HARNESS_MEASURE_KINDS_CODE_HOOKED_H
#define HARNESS_MEASURE_KINDS_CODE_HOOKED_H

#include "harness/measure/kinds/trace/tracing.h"

/* `directory` holds the adapter's libraries. Clear the tracing either way. */
bool hooked_run(struct tracing *tracing, const struct trace_request *request, const char *directory,
                struct error *error);

#endif
