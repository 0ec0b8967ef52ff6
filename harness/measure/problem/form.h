/* The options that apply to a problem of any family: `scale`, `norm` and `order`. With the family's
 * own matrix M, what stands at a place of the output is, for k = form_source(place),
 *
 *   factor sqrt(2)^-lowerings(k) sum_n M[k, n] sqrt(2)^raisings(n) x[n]. */
#ifndef HARNESS_MEASURE_PROBLEM_FORM_H
#define HARNESS_MEASURE_PROBLEM_FORM_H

#include "harness/math/number/cyclo.h"
#include "harness/measure/problem/problem.h"

#include <mpfr.h>

enum {
    FORM_POWERS = 3 /* of sqrt(2): none, or one for each axis */
};

struct axis_ends {
    bool first, last;
};

/* What makes a transform orthonormal along one axis. */
struct normalisation {
    size_t divisor; /* its square root divides every output */
    struct axis_ends raised_inputs, lowered_outputs;
};

struct problem_form {
    struct problem bare; /* without these options */
    struct problem_lengths lengths;
    bool changes; /* whether they make any difference */

    /* Private. */
    enum problem_scale scale;
    const char *scale_formula;
    size_t points;
    bool bit_reversed;
    struct normalisation down, across;
};

/* The problem must be defined at that size. */
struct problem_form form_of(const struct problem *problem, struct shape size);

/* These take and give the index of a value, not of a word. */
size_t form_source(const struct problem_form *form, size_t place);
unsigned form_raisings(const struct problem_form *form, size_t input);
unsigned form_lowerings(const struct problem_form *form, size_t source);

/* The factor on an output that is lowered so often: to the precision of `factor`, exactly, and
 * rounded. */
void form_precise_factor(mpfr_t factor, const struct problem_form *form, unsigned lowerings);
struct cyclo *form_output_factor(struct cyclo_work *work, const struct problem_form *form,
                                 unsigned lowerings);
long double form_rounded_factor(const struct problem_form *form, unsigned lowerings);

struct cyclo *form_input_factor(struct cyclo_work *work, unsigned raisings);

/* How many of the powers of sqrt(2), from the 0th, it may use. */
unsigned form_powers(const struct problem_form *form);

#endif
