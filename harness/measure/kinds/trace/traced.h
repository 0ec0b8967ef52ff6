/* A subject whose code is not ours, and is watched as it runs. */
#ifndef HARNESS_MEASURE_KINDS_TRACE_TRACED_H
#define HARNESS_MEASURE_KINDS_TRACE_TRACED_H

#include "harness/measure/kinds/trace/tracing.h"

/* Each such kind puts this first in its own struct. */
struct traced_subject {
    struct subject subject;
    /* A crash or a doubt is a finding, not a failure. Clear the tracing either way. */
    bool (*trace)(struct tracing *tracing, const struct trace_request *request,
                  struct error *error);
};

/* The defaults of code that is counted by traps. */
void traced_use_traps(struct subject *subject);

/* Takes the convention from the settings, and then from the subject's options, which may be NULL.
 * Adds those keys that apply to `settings_used`. */
bool traced_read_convention(struct subject *subject, const struct subject_settings *settings,
                            const struct options *options, struct error *error);

/* Hooks of struct subject_kind. */
bool traced_count(const struct subject *subject, struct shape shape, struct counts *counts,
                  struct error *error);
bool traced_count_parts(const struct subject *subject, struct shape shape, struct counts *counts,
                        GArray *parts, struct error *error);
bool traced_record(const struct subject *subject, struct shape shape, struct program *program,
                   struct error *error);
bool traced_inspect(const struct subject *subject, struct shape shape,
                    struct subject_inspection *inspection, struct error *error);

#endif
