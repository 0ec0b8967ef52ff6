/* One whole argument about symbolic sizes, from its start to its outcome. */
#ifndef HARNESS_MATH_ABSTRACT_ARGUMENT_H
#define HARNESS_MATH_ABSTRACT_ARGUMENT_H

#include "harness/math/abstract/abstract.h"

struct size_argument {
    bool holds;
    bool uses_premises;
    const char *provers; /* if it holds: their names, for the evidence */
    char reason[256];    /* if not: the step at which it stopped */
};

/* Runs the goal, again under other tactics if it stops. */
struct size_argument argument_make(const struct scope *definitions, struct continuation goal);

/* Stops unless the list holds each of 0 to its length - 1 once. */
void permutation_prove(const struct abstract_scope *scope, const struct formula *list);

#endif
