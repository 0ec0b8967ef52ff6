/* Evaluates scalars, lists and statements: exactly, or in intervals where a value is irrational.
 * Matrices need an algebra to be open: see evaluator.h. `scope` may be NULL. */
#ifndef HARNESS_MATH_FORMULA_EVALUATE_H
#define HARNESS_MATH_FORMULA_EVALUATE_H

#include "harness/math/formula/scope.h"

/* NULL on failure: an unknown name, a division by zero, a limit passed. */
struct value *formula_evaluate(const struct formula *formula, const struct scope *scope,
                               struct error *error);

/* Whether such a failure is for the size of a number, a list or a matrix, or for the work, so that
 * the formula may well have a value. */
bool formula_is_past_limit(const struct error *error);

/* These also fail if the value is of another kind. */
bool formula_evaluate_long(long *integer, const struct formula *formula, const struct scope *scope,
                           struct error *error);
bool formula_evaluate_rational(mpq_t number, const struct formula *formula,
                               const struct scope *scope, struct error *error);
bool formula_test(enum truth *truth, const struct formula *statement, const struct scope *scope,
                  struct error *error);

/* `relation` is one of FORMULA_EQUAL to FORMULA_AT_LEAST. Lists and truths can only be equal or
 * unequal. */
bool value_compare(enum truth *truth, enum formula_kind relation, const struct value *left,
                   const struct value *right, struct error *error);

/* The truth of a comparison whose sides have been evaluated. */
bool formula_relate(enum truth *truth, const struct formula *relation, const struct value *left,
                    const struct value *right, const struct scope *scope, struct error *error);

/* Why a false statement is false: the first values of its `forall` variables that break it, and
 * the two sides there, as in "a = 0, b = 1: 2 = 0 is false". The caller frees it. */
char *formula_witness(const struct formula *statement, const struct scope *scope);

/* A part of the statement that it asserts, but that no evaluation has come to, so that it was true
 * only vacuously; NULL if there is none. `entered` is the set of scope_watch. */
const struct formula *formula_untested(const struct formula *statement, const struct scope *scope,
                                       GHashTable *entered);

/* Fails, with a suggestion, on the first name that is not bound, built in or among `others`
 * (NULL-ended, may be NULL), in any branch and in the definitions that are used. */
bool formula_check_names(const struct formula *formula, const struct scope *scope,
                         const char *const *others, struct error *error);

#endif
