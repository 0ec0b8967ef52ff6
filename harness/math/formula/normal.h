/* Brings formulas to normal form along a progression. Signs and floors are periodic, so the steps m
 * are split into the classes m = period t + residue, and each class gets a form in t. */
#ifndef HARNESS_MATH_FORMULA_NORMAL_H
#define HARNESS_MATH_FORMULA_NORMAL_H

#include "harness/math/formula/quotient.h"
#include "harness/math/formula/scope.h"

enum {
    MAX_PERIOD = 12
};

struct normal {
    size_t period;
    unsigned long from;                   /* the step m from which the classes hold */
    struct quotient *classes[MAX_PERIOD]; /* a statement is 1 where it is true, and else 0 */
};

/* A new scope in which the variable has its value after that many steps. */
struct scope *scope_at_step(const struct scope *parent, const struct progression *over,
                            unsigned long step);

/* These fail with the part that has no normal form. */
bool normal_of_formula(struct normal *normal, const struct formula *formula,
                       const struct progression *over, const struct scope *scope,
                       struct error *error);
bool normal_of_statement(struct normal *normal, const struct formula *statement,
                         const struct progression *over, const struct scope *scope,
                         struct error *error);
void normal_clear(struct normal *normal);

/* Whether the statement is true in every class. */
bool normal_is_true(const struct normal *normal);

/* Whether it may use `name`, also through definitions. */
bool formula_reaches(const struct formula *formula, const char *name, const struct scope *scope);

/* The same, or it calls back into the program, which can look up any name. */
bool formula_varies(const struct formula *formula, const char *name, const struct scope *scope);

/* Whether it uses nothing that is measured or that stands for a form. */
bool formula_is_constant(const struct formula *formula, const struct scope *scope);

#endif
