#include "harness/judge/claims/verdict.h"

#include <stddef.h>

const char *const verdict_names[VERDICTS + 1] = {
    [VERDICT_PROVED] = "proved",       [VERDICT_CONFIRMED] = "confirmed",
    [VERDICT_UNDECIDED] = "undecided", [VERDICT_NOT_REPRODUCED] = "not-reproduced",
    [VERDICT_REFUTED] = "refuted",     [VERDICTS] = NULL,
};

const char *const checker_names[CHECKERS] = {
    [CHECKER_COQ] = "coq",
    [CHECKER_FRAMA_C] = "frama-c",
    [CHECKER_FLOPCHECK] = "flopcheck",
};

const char *const strength_names[STRENGTHS] = {
    [STRENGTH_EXACT] = "exact",
    [STRENGTH_ALL_SIZES] = "all-sizes",
    [STRENGTH_TO_ROUNDING] = "to-rounding",
    [STRENGTH_EXTRAPOLATED] = "extrapolated",
};
