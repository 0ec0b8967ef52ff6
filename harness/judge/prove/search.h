/* Looks for inputs that break a function's contract, by compiling and running it. */
#ifndef HARNESS_JUDGE_PROVE_SEARCH_H
#define HARNESS_JUDGE_PROVE_SEARCH_H

#include "harness/judge/prove/compiled.h"
#include "harness/judge/prove/survey.h"

#include <jansson.h>

/* An input at which a prover expects this result to break this clause; or, if the clause has no
 * keyword, expects undefined behaviour. */
struct suspect {
    struct argument_row arguments;
    gint64 result;
    struct acsl_clause clause;
};

/* NULL unless the function takes a few integers and could be run. Else an object with `function`,
 * `tried` (how many inputs) and `text`, a sentence; and if one input fails, `arguments` by name.
 * `suspect` may be NULL, and is run if no small input fails. */
json_t *search_counterexample(const struct invocation *invocation, const struct survey *survey,
                              const struct item *function, const struct suspect *suspect);

/* Tries a function that was proved on edge and random inputs, as gcc and as clang compile it. If one
 * fails, the object is as above. Otherwise it has only `text`, which says what was run and what
 * could not be. `example` may be NULL, and is an input that may meet the precondition. */
json_t *search_after_proof(const struct invocation *invocation, const struct survey *survey,
                           const struct item *function, const struct argument_row *example);

#endif
