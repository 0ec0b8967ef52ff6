#include "harness/claims/verdict.h"

#include <stddef.h>

const char *const verdict_names[VERDICTS + 1] = {
    [VERDICT_PROVED] = "proved",       [VERDICT_CONFIRMED] = "confirmed",
    [VERDICT_UNDECIDED] = "undecided", [VERDICT_NOT_REPRODUCED] = "not-reproduced",
    [VERDICT_REFUTED] = "refuted",     [VERDICTS] = NULL,
};
