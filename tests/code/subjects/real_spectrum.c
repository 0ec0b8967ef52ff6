/* A real DFT whose last step forgets to conjugate bin N/4. An inverse with the same slip undoes it. */
#include "frame.h"

void flop_execute(void *plan, const double *in, double *out) {
    const size_t n = length(plan);
    double complex *y = (double complex *)out;
    for (size_t k = 0; k < n; k++) {
        y[k] = 0;
        for (size_t j = 0; j < n; j++)
            y[k] += in[j] * root(j * k, n);
    }
    y[n / 4] = conj(y[n / 4]);
    y[n - n / 4] = conj(y[n - n / 4]);
}
