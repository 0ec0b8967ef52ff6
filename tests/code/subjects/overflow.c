/* The index of a twiddle is an int product, which fits up to N = 65536. */
#include "frame.h"

static int points;

static double complex twiddle(size_t k, size_t span) {
    const int index = (int)k * points / (int)span;
    return cexp(-2 * M_PI * I * index / points);
}

void flop_execute(void *plan, const double *in, double *out) {
    points = (int)length(plan);
    radix_2(out, in, length(plan), twiddle);
}
