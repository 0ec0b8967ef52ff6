/* A circuit's steps in floating point, for quick questions about it. */
#ifndef HARNESS_MATH_MATRIX_CIRCUIT_VALUES_H
#define HARNESS_MATH_MATRIX_CIRCUIT_VALUES_H

#include "harness/math/matrix/circuit.h"

#include <complex.h>

/* The caller frees them. */
double complex *circuit_constant_values(const struct circuit *circuit);

/* From the values of the steps before it. It is 0 for a step that reads none. */
double complex circuit_step_value(const struct circuit_step *step, const double complex *values,
                                  const double complex *constants);

#endif
