/* One run of code on marked inputs, by hooks or by traps, and what it shows. */
#ifndef HARNESS_MEASURE_KINDS_TRACE_TRACING_H
#define HARNESS_MEASURE_KINDS_TRACE_TRACING_H

#include "harness/measure/subject/counts.h"
#include "harness/measure/subject/subject.h"
#include "share/runtime/trace.h"

struct trace_request {
    const struct subject *subject;
    struct shape shape;
    /* No product is free, so every constant is kept, and it goes on past what cannot be counted. */
    bool inspects;
    bool by_line;
    bool exact_zeros; /* no other constant counts as 0 */
    /* Hooks record the steps if there are no more than this. Traps always do, and stop there. */
    uint64_t most_steps;
};

struct tracing {
    struct trace *trace;
    size_t bytes;
    int file; /* that holds the trace, for another process to map */
    const struct trace_site *sites;
    uint32_t site_count;
    GPtrArray *owned; /* what the sites are made of */
    double *out;      /* the marked output; as operands, if it records */
    size_t out_words;
    bool trapped, finished;
    int status;             /* of the child process, as waitpid gives it */
    bool output_is_of_data; /* some output depends on the input */
    bool *live;             /* whether each step reaches an output; NULL unless it records */
    struct site_counts dead;
    uint64_t products_by_one; /* or by -1, that are counted; 0 unless it records */
    char distrust[1024];      /* why what it shows is no count; may be empty */
};

/* Makes room for so many sites, steps and places. Clear it either way. */
bool tracing_begin(struct tracing *tracing, const struct trace_request *request, uint32_t sites,
                   uint64_t steps, struct error *error);
void tracing_clear(struct tracing *tracing);

/* "fft.c:12 (butterfly)". The caller frees it. */
char *tracing_place(const struct tracing *tracing, uint32_t site);

/* Where it happened in the user's own code, and "fft.c:12 (butterfly) compares data". The caller
 * frees them. */
char *tracing_event_place(const struct tracing *tracing, const struct trace_event *event);
char *tracing_event(const struct tracing *tracing, const struct trace_event *event);

struct site_counts tracing_total(const struct tracing *tracing);

static inline bool tracing_overflowed(const struct tracing *tracing) {
    return tracing->trace->step_capacity &&
           tracing->trace->step_count > tracing->trace->step_capacity;
}

/* Fails, naming the place, if the run met something that cannot be counted. If the run crashed,
 * this process ends the same way. */
bool tracing_require_count(const struct tracing *tracing, struct error *error);

void tracing_counts(const struct tracing *tracing, enum problem_kind kind, struct counts *counts);

#endif
