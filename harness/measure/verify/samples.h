/* Inputs, what a subject makes of them, and what it should have. */
#ifndef HARNESS_MEASURE_VERIFY_SAMPLES_H
#define HARNESS_MEASURE_VERIFY_SAMPLES_H

#include "harness/measure/problem/reference.h"
#include "harness/measure/subject/subject.h"
#include "harness/measure/verify/verification.h"

/* A relative error up to this may be rounding: 0.707 for sqrt(1/2) stays within it. A wrong
 * sign, index or twiddle makes a larger one, in the worst output if not overall. */
#define SLIGHT_ERROR 1e-3

/* No `tolerance` allows more, since wrong algorithms would pass. */
#define LARGEST_TOLERANCE 0.1

/* A subject, planned for one size. */
struct comparison {
    const struct subject *subject; /* opened at other sizes too, to explain a failure */
    struct runner *runner;
    struct problem problem;
    struct shape shape;
    double epsilon; /* of the narrowest floating type that the data passes through */
    /* The tolerance here is the one to use: zero stands for 10. */
    struct verify_settings settings;
    unsigned bits;        /* the settings', if they apply to this subject */
    struct runner *fresh; /* optional: makes each call the first of a new process */
    /* Under `scale=each`, one for each word of the output: a factor's real part, and any imaginary
     * part. The comparison finds them first, and they are then taken out of every run. */
    double *factors;
    struct samples_ahead *ahead; /* optional; samples_begin uses it up */

    /* Found on the way. */
    double typical_output; /* the root mean square, on random inputs */
    bool seems_fixed;      /* in fixed point, though `bits` does not say so */
};

/* Each array holds `count` vectors, one after the other. */
struct samples {
    size_t count;
    struct problem_lengths lengths;
    double *in, *filter, *out; /* the filter is NULL unless the problem has one */
    struct wide *expected;
    bool overran; /* the subject wrote outside its output */
};

/* How many make the error a steady figure, and tell one output from another. */
size_t samples_wanted(struct shape shape);

/* All zero. */
void samples_init(struct samples *samples, const struct comparison *comparison, size_t count);
/* With the inputs of others of the same lengths. */
void samples_copy(struct samples *samples, const struct samples *from,
                  const struct comparison *comparison);
void samples_clear(struct samples *samples);

/* From the comparison's seed. The caller frees it. */
GRand *samples_random(const struct comparison *comparison);
/* Uniform in (-1, 1), or among the residues if the problem has a modulus. */
double samples_draw_word(GRand *random, const struct problem *problem);
/* Each input and filter so, from the comparison's seed. */
void samples_draw(struct samples *samples, const struct comparison *comparison);

/* The reference of a comparison's first samples, worked out on a thread while the caller does
 * something else. Nothing may fork meanwhile. */
struct samples_ahead {
    GThread *thread;
    struct comparison comparison;
    struct samples samples;
    struct error error;
    bool known;
};

void samples_ahead_start(struct samples_ahead *ahead, const struct comparison *comparison);
void samples_ahead_clear(struct samples_ahead *ahead);

/* The first samples of a comparison: drawn, run and with what is expected. Clear them either way. */
bool samples_begin(struct samples *samples, const struct comparison *comparison,
                   struct error *error);

void samples_run(struct samples *samples, const struct comparison *comparison);

/* Divides one output vector by the comparison's factors, if it has any. samples_run does so. */
void samples_remove_factors(double *out, struct problem_array array,
                            const struct comparison *comparison);

/* Fills `expected` from the reference. */
bool samples_expect(struct samples *samples, const struct comparison *comparison,
                    struct error *error);

/* Whether samples_run left this output as it found it. Such an output is a NaN. */
bool samples_is_unwritten(double value);
void samples_mark_unwritten(double *words, size_t count);

struct samples_distance {
    double l2, max; /* relative, unless all that is expected is zero; NaN if an output is */
};

struct samples_distance samples_distance(const struct samples *samples);

/* The root mean square of what is expected. */
double samples_typical(const struct samples *samples);

/* What is held to the tolerance. In floating point it is the relative L2 error. Fixed-point noise
 * does not follow the input, so there it is relative to the comparison's typical output. With
 * a modulus it is 0 or 1. */
double samples_error(const struct samples *samples, const struct comparison *comparison);

/* The relative error that a `tolerance` of 1 allows, and that which its own allows. */
double comparison_error_unit(const struct comparison *comparison);
double comparison_tolerance(const struct comparison *comparison);

/* The largest relative error that is taken for rounding with no more evidence. */
double comparison_wrong_above(const struct comparison *comparison);

#endif
