/* Asks Z3 whether a term can be true, on bit vectors or on the integers. */
#ifndef HARNESS_JUDGE_PROVE_WORD_SOLVER_H
#define HARNESS_JUDGE_PROVE_WORD_SOLVER_H

#include "harness/judge/prove/framac.h"
#include "harness/judge/prove/word_term.h"

enum word_answer {
    WORD_NEVER,
    WORD_SOMETIMES,
    WORD_UNKNOWN
};

/* `effort` multiplies the step limits. After WORD_SOMETIMES, `values` maps variables to constants
 * at which word_evaluate finds the term true. */
enum word_answer word_solve(const struct invocation *invocation, struct word_pool *pool,
                            word_term term, double effort, GHashTable *values);

#endif
