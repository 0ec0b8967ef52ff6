/* Wrong at 96, imprecise at 6, and right at every other size. */
#include "frame.h"

void flop_execute(void *plan, const double *in, double *out) {
    direct(out, in, 1, length(plan));
    for (size_t k = 33; length(plan) == 96 && k < 96; k += 32)
        ((double complex *)out)[k] *= root(1, 3);
    if (length(plan) == 6)
        out[2] *= 1.000001;
}
