/* One sweep of Stockham's form over the data. */
#ifndef IMPL_DFT_STOCKHAM_PASS_H
#define IMPL_DFT_STOCKHAM_PASS_H

#include "impl/dft/stages.h"

/* It does one stage, or two with the values between them held in registers. The operations are the
 * same either way. */
struct pass {
    void (*run)(const struct pass *pass, const cpx *a, cpx *b);
    const struct stage *stage; /* the first to run; the second is stage[-1] */
    size_t stage_count;
    const bool *general; /* for each j: every twiddle takes 4 multiplications and 2 additions */
};

/* The sweep that begins with stage v. */
struct pass plan_pass(struct planner *planner, const struct stage *stages, size_t v);

#endif
