/* Private to harness/math/cost: the recurrences, with no symbols left in them. */
#ifndef HARNESS_MATH_COST_LAWS_H
#define HARNESS_MATH_COST_LAWS_H

#include "harness/math/cost/cost.h"

struct law_call {
    size_t law;
    long offset;        /* of its step from the caller's */
    struct form *times; /* constant, except in the first law, which none calls */
};

/* At one step, or if it is the tail, at every step from that one on. Forms are in the step. */
struct law_case {
    size_t step;
    bool is_tail;
    struct form *figures[COST_FIGURES];
    GArray *calls; /* of struct law_call */
};

struct cost_law {
    GArray *cases;                  /* of struct law_case; the tail is last */
    GPtrArray *known[COST_FIGURES]; /* of struct value, by step; NULL where not yet */
};

struct cost_laws {
    GArray *list; /* of struct cost_law; the first is the subject's */
};

#define LAW(laws, index) (&g_array_index((laws)->list, struct cost_law, index))
#define LAW_CASE(law, index) (&g_array_index((law)->cases, struct law_case, index))
#define LAW_CALL(law_case, index) (&g_array_index((law_case)->calls, struct law_call, index))

#endif
