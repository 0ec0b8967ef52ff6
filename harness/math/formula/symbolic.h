/* Reasoning about all N at once, through exact normal forms: sums of terms c r^m m^b with rational
 * c and r, where m counts the steps of a progression. That covers powers of N and of log N,
 * (-1)^log N, and floors of these. Definitions in the scope are expanded, and its other variables
 * are constants. To reason about a count, define its name as the fitted formula. */
#ifndef HARNESS_MATH_FORMULA_SYMBOLIC_H
#define HARNESS_MATH_FORMULA_SYMBOLIC_H

#include "harness/math/formula/progression.h"
#include "harness/math/formula/scope.h"

struct decision {
    enum truth truth; /* true: for the whole progression, unless it was only tried */
    bool only_tried;
    /* If false: the variable's first value at which it fails, and the two sides there. */
    struct value *at, *left, *right;
    char reason[512]; /* the argument if true; what stood in the way if unknown */
};

void decision_clear(struct decision *decision);

/* Defines the name as a formula in the variable of the progression that is reasoned along. Unlike
 * a user's definition, it keeps its value inside one that has a parameter of that name. */
void scope_define_along(struct scope *scope, const char *name, const char *variable,
                        const struct formula *form);

/* Decides a comparison, or several joined by `and`. What has no normal form is tried at the first
 * values, and so is false or unknown. Fails only if the statement cannot be evaluated. */
bool formula_decide(struct decision *decision, const struct formula *statement,
                    const struct progression *over, const struct scope *scope, struct error *error);

/* The normal form, largest term first. NULL, with the cause, if it has none. */
struct formula *formula_simplify(const struct formula *formula, const struct progression *over,
                                 const struct scope *scope, struct error *error);

/* The term that grows fastest, such as 34/9 N log2 N. NULL, with the cause, if there is none. */
struct formula *formula_leading_term(const struct formula *formula, const struct progression *over,
                                     const struct scope *scope, struct error *error);

enum limit_kind {
    LIMIT_FINITE,
    LIMIT_PLUS_INFINITY,
    LIMIT_MINUS_INFINITY,
    LIMIT_NONE /* it oscillates */
};

/* The limit of sums, products and quotients of normal forms, such as mul / (N^2 log2 N). `limit`
 * is set if it is finite. Fails, with the cause, if a part has no normal form. */
bool formula_limit(enum limit_kind *kind, mpq_t limit, const struct formula *formula,
                   const struct progression *over, const struct scope *scope, struct error *error);

#endif
