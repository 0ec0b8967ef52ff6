/* Times the 256-bit reference DFT beside Arb's acb_dft, each with its own planning. */
#include "harness/measure/problem/precise.h"

#if __has_include(<flint/acb_dft.h>)
#include <flint/acb_dft.h>
#else
#include <acb_dft.h>
#endif
#include <math.h>
#include <stdio.h>

enum {
    PRECISION = 256,
    ROUNDS = 3
};

static double seconds_since(gint64 start) {
    return (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
}

static double time_ours(size_t length) {
    g_autofree struct precise *x = precise_new(length, PRECISION);
    for (size_t n = 0; n < length; n++) {
        mpfr_set_d(x[n].re, sin((double)n), MPFR_RNDN);
        mpfr_set_d(x[n].im, cos((double)(n * n)), MPFR_RNDN);
    }
    const gint64 start = g_get_monotonic_time();
    precise_dft(x, 1, length, 1);
    return seconds_since(start);
}

static double time_arb(size_t length) {
    acb_ptr x = _acb_vec_init((slong)length), y = _acb_vec_init((slong)length);
    for (size_t n = 0; n < length; n++)
        acb_set_d_d(x + n, sin((double)n), cos((double)(n * n)));
    const gint64 start = g_get_monotonic_time();
    acb_dft(y, x, (slong)length, PRECISION);
    const double seconds = seconds_since(start);
    _acb_vec_clear(x, (slong)length);
    _acb_vec_clear(y, (slong)length);
    return seconds;
}

int main(void) {
    const size_t lengths[] = {65536, 59049};
    for (size_t i = 0; i < G_N_ELEMENTS(lengths); i++) {
        double ours = INFINITY, arb = INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            ours = fmin(ours, time_ours(lengths[i]));
            arb = fmin(arb, time_arb(lengths[i]));
        }
        printf("reference DFT at %zu: %.3f s, acb_dft %.3f s, ratio %.2f; at most 1\n", lengths[i],
               ours, arb, ours / arb);
    }
    return 0;
}
