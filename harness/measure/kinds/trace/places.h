/* Names the places where instructions trapped. */
#ifndef HARNESS_MEASURE_KINDS_TRACE_PLACES_H
#define HARNESS_MEASURE_KINDS_TRACE_PLACES_H

#include "harness/measure/kinds/trace/tracing.h"

/* Sets the tracing's sites. Places in the library of that name, if any, get their source lines. */
void places_to_sites(struct tracing *tracing, const char *own_library);

#endif
