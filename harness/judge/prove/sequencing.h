/* Frama-C picks one order for the operands of an expression, and drops arithmetic whose value is
 * not used. So the code as written must mean the same in every order, and drop nothing that could
 * be undefined. */
#ifndef HARNESS_JUDGE_PROVE_SEQUENCING_H
#define HARNESS_JUDGE_PROVE_SEQUENCING_H

#include "harness/judge/prove/outline.h"
#include "harness/judge/prove/written.h"

#include <jansson.h>

/* Appends sentences to `problems`, on these struct item * and on all that they call. */
void sequencing_check(json_t *problems, const struct written_code *code,
                      const struct outline *outline, const GPtrArray *functions);

#endif
