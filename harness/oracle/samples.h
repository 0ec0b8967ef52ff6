/* Inputs, what a subject makes of them, and what it should have. */
#ifndef HARNESS_ORACLE_SAMPLES_H
#define HARNESS_ORACLE_SAMPLES_H

#include "harness/oracle/diagnose.h"
#include "harness/oracle/reference.h"

/* Each array holds `count` vectors, one after the other. */
struct samples {
    size_t count, in_words, out_words;
    double *in, *filter, *out; /* the filter is NULL unless the problem has one */
    struct wide *expected;
    bool overran; /* the subject wrote outside its output */
};

/* How many make the error a steady figure, and tell one output from another. */
size_t samples_wanted(struct shape shape);

/* All zero. */
void samples_init(struct samples *samples, const struct trial *trial, size_t count);
void samples_clear(struct samples *samples);

/* Uniform in (-1, 1), from the trial's seed. */
void samples_draw(struct samples *samples, const struct trial *trial);

void samples_run(struct samples *samples, const struct trial *trial);

/* Fills `expected` from the reference. */
bool samples_expect(struct samples *samples, const struct trial *trial, struct error *error);

/* Whether samples_run left this output as it found it. Such an output is a NaN. */
bool is_unwritten(double value);

struct distance {
    double l2, max; /* relative, unless all that is expected is zero; NaN if an output is */
};

struct distance samples_distance(const struct samples *samples);

double trial_tolerance(const struct trial *trial);

#endif
