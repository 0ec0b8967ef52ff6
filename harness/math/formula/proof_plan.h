/* The last step of every decision for all N. An argument by normal forms only says how many first
 * values settle the matter, and those are evaluated: so a counterexample is always a real one. */
#ifndef HARNESS_MATH_FORMULA_PROOF_PLAN_H
#define HARNESS_MATH_FORMULA_PROOF_PLAN_H

#include "harness/math/formula/normal.h"
#include "harness/math/formula/symbolic.h"

struct proof_plan {
    bool proves;           /* the statement holds for all steps if it does for the first ones */
    unsigned long steps;   /* how many those are */
    struct error argument; /* why, or else what stood in the way */
};

/* A plan from the normal form of `statement`. */
void proof_plan_of(struct proof_plan *plan, const struct formula *statement,
                   const struct progression *over, const struct scope *scope);

/* Fails if the statement cannot be evaluated at the first value. */
bool proof_plan_run(struct decision *decision, const struct proof_plan *plan,
                    const struct formula *statement, const struct progression *over,
                    const struct scope *scope, struct error *error);

/* Sets the sides of the comparison that makes the statement false, if one does. */
void proof_plan_record_sides(struct decision *decision, const struct formula *statement,
                             const struct scope *scope);

#endif
