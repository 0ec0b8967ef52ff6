/* Reading a variable that was never set is undefined, unless its address is taken. WP gives it an
 * arbitrary value and asks nothing, so it must be told where to ask. */
#ifndef HARNESS_JUDGE_PROVE_UNSET_H
#define HARNESS_JUDGE_PROVE_UNSET_H

#include "harness/judge/prove/outline.h"

/* Whether some path through the function, whatever its conditions say, reads such a variable. */
bool unset_may_be_read(const struct item *function);

#endif
