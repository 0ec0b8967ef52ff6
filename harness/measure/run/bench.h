/* Verifies subjects, and times them beside the peers that solve the same problem. */
#ifndef HARNESS_MEASURE_RUN_BENCH_H
#define HARNESS_MEASURE_RUN_BENCH_H

#include "harness/measure/run/measure.h"
#include "harness/measure/run/timing.h"

struct bench_settings {
    struct measure_settings measure;
    const char *const *peers; /* NULL-ended; each joins every problem and size that it supports */
    const size_t *threads;    /* ends with 0; NULL is one. Not every subject takes more. */
    const char *baseline;     /* a subject's name; NULL: fftw, else the first */
    double seconds;           /* for each subject at each size; 0: the default */
};

struct bench_row {
    const struct subject *subject; /* as the user named it */
    /* Of what was timed, which is its tuned form if it has one. What is slow to count is not. */
    struct measurement measurement;
    size_t threads;
    bool counted, timed; /* it is timed only if it was verified */
    bool narrower;       /* a peer, whose vectors are narrower than a built-in's beside it */
    struct timing timing;
    const struct bench_row *baseline; /* NULL if that was not timed at this size */
};

struct bench {
    GArray *rows;        /* of struct bench_row, by problem and size */
    GPtrArray *notes;    /* on peers that were skipped, or are narrower */
    GPtrArray *subjects; /* those that the rows point to, beyond the caller's */
};

/* `wanted` is an array of struct measurement with the subjects and shapes. Clear it either way. */
bool bench_run(struct bench *bench, const GArray *wanted, const struct bench_settings *settings,
               struct error *error);
void bench_clear(struct bench *bench);

#endif
