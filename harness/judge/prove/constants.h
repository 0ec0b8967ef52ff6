/* Constants and operands to which Frama-C gives another type than C does. */
#ifndef HARNESS_JUDGE_PROVE_CONSTANTS_H
#define HARNESS_JUDGE_PROVE_CONSTANTS_H

#include "harness/judge/prove/survey.h"
#include "harness/judge/prove/written.h"

#include <jansson.h>

/* Appends sentences to `problems`. */
void constants_check(json_t *problems, const struct survey *survey,
                     const struct written_code *code);

#endif
