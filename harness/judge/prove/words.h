/* The word prover: decides the contract of a function on machine words, with no further annotation.
 * It is tried on a user's functions before WP is. */
#ifndef HARNESS_JUDGE_PROVE_WORDS_H
#define HARNESS_JUDGE_PROVE_WORDS_H

#include "harness/judge/prove/goals.h"
#include "harness/judge/prove/search.h"

#define WORD_PROVER "the word prover"

struct word_proof {
    char *obstacle;     /* why the function is beyond it; then the rest is empty */
    GArray *goals;      /* of struct goal */
    GPtrArray *inlined; /* of struct item *: the functions that it calls, directly or not */
    bool proved;
    bool has_loop;
    bool escapes_wp;      /* some input meets a fault that WP might not ask about */
    bool wraps;           /* it shifts or masks, so unsigned arithmetic was let wrap around */
    bool rests_on_digits; /* a postcondition is by the prover of digit maps */
    bool has_suspect;     /* an input that should break the contract, for the search to run */
    struct suspect suspect;
    bool has_example; /* an input that meets the precondition, for the trial to start from */
    struct argument_row example;
};

/* `effort` multiplies the step limits. */
struct word_proof words_prove(const struct invocation *invocation, const struct outline *outline,
                              const struct item *function, double effort);

void word_proof_clear(struct word_proof *proof);

#endif
