/* The verdicts, from the strongest support to the strongest objection. */
#ifndef HARNESS_JUDGE_CLAIMS_VERDICT_H
#define HARNESS_JUDGE_CLAIMS_VERDICT_H

#include <stdbool.h>

enum verdict {
    VERDICT_PROVED,
    VERDICT_CONFIRMED,
    VERDICT_UNDECIDED,
    VERDICT_NOT_REPRODUCED,
    VERDICT_REFUTED,
    VERDICTS
};

/* "proved", "not-reproduced" and so on, NULL-ended. */
extern const char *const verdict_names[VERDICTS + 1];

/* What a verdict rests on. For `undecided`, it is what the attempt would have rested on. */
enum strength {
    STRENGTH_EXACT,
    STRENGTH_ALL_SIZES,
    STRENGTH_TO_ROUNDING,
    STRENGTH_EXTRAPOLATED,
    STRENGTHS
};

extern const char *const strength_names[STRENGTHS];

/* Who has checked a proof, the one that needs the least trust in us first. */
enum proof_checker {
    CHECKER_COQ,
    CHECKER_FRAMA_C,
    CHECKER_FLOPCHECK,
    CHECKERS
};

extern const char *const checker_names[CHECKERS];

static inline bool verdict_fails(enum verdict verdict) {
    return verdict == VERDICT_NOT_REPRODUCED || verdict == VERDICT_REFUTED;
}

static inline bool verdict_holds(enum verdict verdict) {
    return verdict == VERDICT_PROVED || verdict == VERDICT_CONFIRMED;
}

#endif
