/* Gives the symbols of a prover sample values, and writes out what a symbolic value then is, as a
 * formula for the exact evaluator. It sums each path by brute force, and uses none of the prover's
 * rules. */
#ifndef TESTS_SUPPORT_SAMPLES_H
#define TESTS_SUPPORT_SAMPLES_H

#include "harness/math/abstract/abstract.h"

enum {
    SAMPLE_MOST_ATOMS = 256,
    SAMPLE_MOST_FACTORS = 8
};

struct symbol_sample {
    const struct abstract_scope *scope;
    GRand *random;
    bool failed; /* the values do not fit together, or something is too large to write out */
    size_t work;
    size_t count;
    struct sampled_atom {
        const struct atom *atom;
        long value;
    } atoms[SAMPLE_MOST_ATOMS];
    size_t factor_count;
    long factors[SAMPLE_MOST_FACTORS];
};

/* Chooses the scope's list of factors. Any other symbol gets its value when it is first met. */
void sample_begin(struct symbol_sample *sample, const struct abstract_scope *scope, GRand *random);

/* The paths of each matrix in the value must have been found. */
void sample_write(GString *out, struct symbol_sample *sample, const struct abstract *value);

/* Whether the values meet all that is assumed. */
bool sample_meets_facts(struct symbol_sample *sample);

#endif
