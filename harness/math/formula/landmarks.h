/* The numbers in a formula at which its behaviour may change, such as the 32 of if(n <= 32, ...).
 * A claim that is proved is also tried on both sides of each. */
#ifndef HARNESS_MATH_FORMULA_LANDMARKS_H
#define HARNESS_MATH_FORMULA_LANDMARKS_H

#include "harness/math/formula/scope.h"

/* A new array of long: each constant in the formula and in the definitions that it uses, once and
 * rounded down. A constant such as 2^10 counts with its value too. */
GArray *landmarks_of(const struct formula *formula, const struct scope *scope);

/* Adds those of one more formula. */
void landmarks_add(GArray *landmarks, const struct formula *formula, const struct scope *scope);

#endif
