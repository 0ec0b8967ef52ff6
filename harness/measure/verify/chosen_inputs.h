/* Chosen inputs, for code that has passed on random ones and that no exact oracle can run. Each
 * function is false if it could not be tried. */
#ifndef HARNESS_MEASURE_VERIFY_CHOSEN_INPUTS_H
#define HARNESS_MEASURE_VERIFY_CHOSEN_INPUTS_H

#include "harness/measure/verify/samples.h"

struct chosen_run {
    struct verification *verification;
    const struct comparison *comparison;
    double wrong_above; /* a larger error is reported, and ends the run */

    bool found_wrong, operands_cancel;
    double worst; /* of the smaller errors */
    char worst_input[96];
};

/* How many executions chosen_inputs_basis makes. */
size_t chosen_inputs_basis_size(struct problem_lengths lengths);

/* The zero input and every real basis vector; for a convolution, every pair. */
bool chosen_inputs_basis(struct chosen_run *run, struct error *error);

/* Inputs that take other branches than a random one: large, small, of one sign, sparse, of sum 0. */
bool chosen_inputs_extremes(struct chosen_run *run, struct error *error);

/* Inputs at the ends of [-1, 1] that add up in one output, where fixed point overflows. */
bool chosen_inputs_full_scale(struct chosen_run *run, struct error *error);

#endif
