/* The options that put a problem on the integers modulo Q. */
#ifndef HARNESS_MEASURE_PROBLEM_MODULAR_H
#define HARNESS_MEASURE_PROBLEM_MODULAR_H

#include "harness/measure/problem/problem.h"
#include "impl/api/options.h"

#include <glib.h>

extern const struct option_spec modulus_spec;

/* Sets the problem's modulus, root and twist. Its other options have been read. */
bool modular_options_read(struct problem *problem, const struct options *options,
                          struct error *error);

struct ntt_roots {
    uint64_t root, twist;
};

/* Of an NTT. Fails at a size where one has no value. */
bool modular_roots_at(struct ntt_roots *roots, const struct problem *problem, struct shape size,
                      struct error *error);

/* Of a problem whose scale is a formula. Fails at a size where that has no residue, or is 0. */
bool modular_scale_at(uint64_t *residue, const struct problem *problem, struct shape size,
                      struct error *error);

/* Appends the options as they would be read. */
void modular_options_append(GString *text, const struct problem *problem);

/* Fails if its residues cannot be passed as doubles. */
bool modular_fits_doubles(const struct problem *problem, struct error *error);

/* For what works on real numbers only: fails if the problem has a modulus. */
bool modular_forbid(const struct problem *problem, const char *what, struct error *error);

#endif
