/* Proves units together: each contract that one assumes must be proved by another. */
#ifndef HARNESS_JUDGE_PROVE_SESSION_H
#define HARNESS_JUDGE_PROVE_SESSION_H

#include "harness/judge/prove/unit.h"

#include <jansson.h>

struct prove_settings {
    size_t workers; /* 0: one to a processor */
    double effort;  /* multiplies the step limits of the slow passes; 0 leaves those out */
    bool log;       /* keep all that Frama-C prints */
};

struct unit_result {
    const struct unit *unit;
    json_t *outcome; /* see attempt.h; its problems include assumptions that nothing proves */
    bool stored;     /* from an earlier run */
    bool ok;
    bool by_words; /* the word prover argued some of it, or of what it assumes */
};

struct session {
    GArray *results; /* of struct unit_result: the wanted units, then those that they rest on */
    char *tools;
    GString *log;
};

/* Both arrays are of struct unit *, and must outlive the session. Assumed contracts are looked for
 * in the wanted units and in the library. False if the proofs could not be run, or a user's file
 * was rejected. */
bool session_prove(struct session *session, const GPtrArray *wanted, const GPtrArray *library,
                   const struct prove_settings *settings, struct error *error);

/* The same from stored outcomes alone, starting no program. */
void session_recall(struct session *session, const GPtrArray *wanted, const GPtrArray *library);

void session_clear(struct session *session);

/* The goals of a theorem's functions and lemmas. */
size_t session_theorem_goals(const struct unit_result *result, const struct unit_theorem *theorem);

#endif
