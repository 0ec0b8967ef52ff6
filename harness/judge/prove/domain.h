/* Says in words for which inputs a unit's contracts hold. */
#ifndef HARNESS_JUDGE_PROVE_DOMAIN_H
#define HARNESS_JUDGE_PROVE_DOMAIN_H

#include "harness/judge/prove/outline.h"

/* "half: every int n with 0 <= n < 100", and so on for each struct item *; ghosts only if there is no other. The
 * caller frees it. */
char *domain_of_functions(const GPtrArray *functions);

#endif
