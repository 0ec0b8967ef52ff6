/* Chosen inputs, for code that has passed on random ones and that no exact oracle can run. Each
 * function calls verification_fail on a wrong result, and is false if it could not be tried. */
#ifndef HARNESS_ORACLE_PROBES_H
#define HARNESS_ORACLE_PROBES_H

#include "harness/oracle/diagnose.h"

/* How many executions probe_basis makes. */
double basis_size(const struct trial *trial);

/* The zero input and every real basis vector; for a convolution, every pair. */
bool probe_basis(struct verification *verification, const struct trial *trial, struct error *error);

/* Inputs that take other branches than a random one: large, small, of one sign, sparse. */
bool probe_extremes(struct verification *verification, const struct trial *trial,
                    struct error *error);

#endif
