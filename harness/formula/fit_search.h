/* Looks for the few terms, out of a pool, whose combination gives exact values. */
#ifndef HARNESS_FORMULA_FIT_SEARCH_H
#define HARNESS_FORMULA_FIT_SEARCH_H

#include "harness/formula/form.h"

enum {
    FIT_LEAST_CHECKED = 2
};

struct samples {
    GArray *steps;  /* of unsigned long, rising */
    GArray *values; /* of rationals */
};

/* The coefficients are fixed on the last samples, and must then give at least FIT_LEAST_CHECKED of
 * those before, not counting zeros and step 0, which agree by chance too easily. The form that
 * gives the most wins; *covered counts both kinds. NULL if there is none, or a tie. The pool has
 * whole ratios and at most 20 terms. */
struct form *fit_search(size_t *covered, const struct form *pool, const struct samples *samples);

#endif
