/* A matrix subject at all the sizes of a progression. */
#ifndef HARNESS_MATH_ABSTRACT_SUBJECTS_H
#define HARNESS_MATH_ABSTRACT_SUBJECTS_H

#include "harness/math/abstract/argument.h"
#include "harness/math/formula/progression.h"

struct abstract_subject {
    const struct scope *definitions;
    const struct formula *expression;
    struct progression over; /* of N */
    bool is_square;          /* its shape is N by N, and not 1 by N */
    /* Formulas in N for the lengths of x and h; NULL if it does not take them. */
    const char *input, *filter;
};

/* Runs the task on cases of the step, values.at[0], which cover the progression. */
void subject_for_all_steps(const struct abstract_scope *scope,
                           const struct abstract_subject *subject, case_task *task,
                           gpointer context);
/* A new scope with its size, and its data. */
const struct abstract_scope *subject_enter(const struct abstract_scope *scope,
                                           const struct abstract_subject *subject,
                                           const struct poly *step);
const struct abstract *subject_value(const struct abstract_scope *entered,
                                     const struct abstract_subject *subject);

/* What a subject is to be: a formula in N for a matrix, or with a filter, for the output as a column
 * from the input a and the filter b. With `map`, it is the user's matrix instead. */
struct abstract_target {
    const char *text;
    const struct abstract_subject *map;
};

struct size_argument subject_prove(const struct abstract_subject *subject,
                                   struct abstract_target target);

#endif
