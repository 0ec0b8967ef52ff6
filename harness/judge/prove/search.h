/* Looks for small inputs that break a function's contract, by compiling and running it. */
#ifndef HARNESS_JUDGE_PROVE_SEARCH_H
#define HARNESS_JUDGE_PROVE_SEARCH_H

#include "harness/judge/prove/survey.h"

#include <jansson.h>

enum {
    MAX_SEARCH_PARAMETERS = 6 /* as in the driver */
};

/* An input at which a prover expects this result to break this clause; or, if the clause has no
 * keyword, expects undefined behaviour. */
struct suspect {
    gint64 arguments[MAX_SEARCH_PARAMETERS], result;
    struct acsl_clause clause;
};

/* NULL unless the function takes a few integers and could be run. Else an object with `function`,
 * `tried` (how many inputs) and `text`, a sentence; and if one input fails, `arguments` by name.
 * `suspect` may be NULL, and is run if no small input fails. */
json_t *search_counterexample(const struct invocation *invocation, const struct survey *survey,
                              const struct item *function, const struct suspect *suspect);

#endif
