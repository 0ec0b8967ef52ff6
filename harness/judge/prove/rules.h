/* The ways in which WP can report success for what is not true, looked for before it runs. */
#ifndef HARNESS_JUDGE_PROVE_RULES_H
#define HARNESS_JUDGE_PROVE_RULES_H

#include "harness/judge/prove/survey.h"

#include <jansson.h>

/* The contracts here say what each arithmetic operation costs. They define the counts, so they
 * are the only ones that no unit proves. */
#define COST_MODEL "impl/arith/backend/ghost.h"

/* Whether the file is that one, or has the meter's hooks for it. */
bool rules_trust(const char *file);

/* Appends a sentence to `problems` for each breach. `functions` holds the struct item * that are
 * to be proved. */
void rules_check(json_t *problems, const struct survey *survey, const struct unit *unit,
                 const GPtrArray *functions);

/* Appends "place: sentence", or the sentence alone if `place` is empty. */
void rules_add_problem(json_t *problems, const char *place, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

#endif
