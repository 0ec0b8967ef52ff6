/* Shows that the proofs can fail: each mutant is a small fault that WP must then refuse to prove. */
#ifndef HARNESS_JUDGE_PROVE_MUTANTS_H
#define HARNESS_JUDGE_PROVE_MUTANTS_H

#include "harness/judge/prove/session.h"

#include <jansson.h>

/* An array with an object for each mutant of the units: unit, function, clause, replace, with, ok,
 * and `problem` unless ok. A mutant is ok if its clause is proved without the fault and unproved
 * with it, under the same limits. Those are the low ones, times the effort; with none, the
 * manifest's `mutant-effort` is left out too. `log` gains what Frama-C prints, if the settings ask
 * for it. Any `functions` (NULL-ended) pick their own mutants. NULL if one of them has none, or the
 * tools could not be run. */
json_t *mutants_try(const GPtrArray *units, const char *const *functions,
                    const struct prove_settings *settings, GString *log, struct error *error);

#endif
