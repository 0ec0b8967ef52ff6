/* Private to harness/math/cost: the recurrences, with no symbols left in them. */
#ifndef HARNESS_MATH_COST_LAWS_H
#define HARNESS_MATH_COST_LAWS_H

#include "harness/math/cost/cost.h"

struct law_call {
    size_t law;
    long offset;        /* of its step from the caller's */
    struct form *times; /* constant, except in the first law, which none calls */
};

/* At the steps offset + period t, for each t from `least`. With no period, at the offset alone. Its
 * forms are in t. */
struct law_case {
    size_t offset, period, least;
    struct form *figures[COST_FIGURES];
    GArray *calls; /* of struct law_call */
};

struct cost_law {
    GArray *cases;                  /* of struct law_case; each step is in one */
    GPtrArray *known[COST_FIGURES]; /* of struct value, by step; NULL where not yet */
};

struct cost_laws {
    GArray *list;  /* of struct cost_law; the first is the subject's */
    size_t period; /* a multiple of that of each case */
};

#define LAW(laws, index) (&g_array_index((laws)->list, struct cost_law, index))
#define LAW_CASE(law, index) (&g_array_index((law)->cases, struct law_case, index))
#define LAW_CALL(law_case, index) (&g_array_index((law_case)->calls, struct law_call, index))

#endif
