/* fpt and fpt-recursive for a side 3^s on one processor, in the form whose counts are proved. They do
 * the very operations of cut.h, which has the other primes and the parallel and nested forms. */
#ifndef IMPL_DFT2_TERNARY_CUT_H
#define IMPL_DFT2_TERNARY_CUT_H

#include "impl/dft2/fpt.h"

struct ternary_space {
    const factor *roots; /* all of order N, then all of order N/3, and so on */
    const factor *constants;
    cpx *work; /* 3 n N + N values */
};

struct ternary_choices {
    enum storage storage;
    enum butterfly_style split, butterfly;
    unsigned multiplies_by_one;
};

bool has_ternary_cut(size_t side, const struct fpt_settings *settings,
                     struct convention convention);

const struct transform *plan_ternary_cut(struct planner *planner, size_t side,
                                         const struct fpt_settings *settings);

#endif
