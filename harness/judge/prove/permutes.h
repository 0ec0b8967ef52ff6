/* Hands a postcondition FLOP_PERMUTES to the prover of digit maps. */
#ifndef HARNESS_JUDGE_PROVE_PERMUTES_H
#define HARNESS_JUDGE_PROVE_PERMUTES_H

#include "harness/judge/prove/outline.h"

/* Whether the clause has that form, and follows from the function's preconditions. `sizes` names the
 * parameters that they keep from being negative. The contract has no behaviors. */
bool permutes_by_digits(const struct outline *outline, const struct item *function,
                        const GPtrArray *sizes, struct span clause);

#endif
