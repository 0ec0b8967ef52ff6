/* What gcc warns of, among the things that Frama-C passes over or reads otherwise than C does. */
#ifndef HARNESS_JUDGE_PROVE_WARNINGS_H
#define HARNESS_JUDGE_PROVE_WARNINGS_H

#include "harness/judge/prove/survey.h"

#include <jansson.h>

/* If the x of sizeof(+x) or typeof(+x) is made of these, its promotion is checked here. */
#define PLAIN_OPERAND_PART "(?:[\\w\\[\\].*]|->)"
#define UNPROMOTED "Frama-C does not promote the operand of a unary +; add 0 to it"

/* Appends sentences to `problems`. False if the compiler could not be asked. */
bool warnings_check(json_t *problems, const struct outline *outline,
                    const struct invocation *invocation, struct error *error);

#endif
