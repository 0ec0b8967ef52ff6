/* Proves one unit on its own. The outcome is JSON, since it is sent between processes and stored:
 *   goals, proved    numbers
 *   problems         sentences; none if the unit holds, given what it assumes
 *   parts            by function or lemma: goals, proved, and a function's fingerprint
 *   assumes          by function that has a contract and no body: fingerprint, file, place
 *   counterexamples  for a user's file
 *   provers          for a user's file: by function, what proved or tried it, in words
 *   trials           for a user's file: by function, how it was run after its proof, in words
 *   by_words         true if the word prover argued any of it
 *   domain           its functions' preconditions, in words
 *   undefined_macros the user's own, which conditionals test and nothing defines
 *   program          as Frama-C prints it
 *   inputs           by file: its hash
 *   error            instead of all these, if Frama-C rejects the unit */
#ifndef HARNESS_JUDGE_PROVE_ATTEMPT_H
#define HARNESS_JUDGE_PROVE_ATTEMPT_H

#include "harness/judge/prove/framac.h"

#include <jansson.h>

json_t *attempt_unit(const struct invocation *invocation, double effort);

/* A number in an outcome or one of its parts; 0 if it is not there. */
size_t outcome_number(const json_t *object, const char *key);

/* "" if it is not there. */
const char *outcome_text(const json_t *object, const char *key);

#endif
