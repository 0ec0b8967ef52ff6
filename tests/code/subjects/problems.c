/* Real problems from their definitions; $PROBLEM names one. */
#include "frame.h"

void flop_set_filter(void *opaque, const double *filter) {
    struct plan *plan = opaque;
    for (size_t i = 0; i < length(plan); i++)
        plan->filter[i] = filter[i] / 3;
}

static double entry(const struct plan *plan, const char *problem, size_t k, size_t j) {
    const size_t n = length(plan), rows = plan->rows, cols = plan->cols;
    if (strstr(problem, "dct2"))
        return creal(root(k * (2 * j + 1), 4 * n)) / 3;
    if (strstr(problem, "dst4"))
        return -cimag(root((2 * k + 1) * (2 * j + 1), 8 * n)) / 3;
    const double tap = plan->filter[(rows + k / cols - j / cols) % rows * cols +
                                    (cols + k % cols - j % cols) % cols];
    return strstr(problem, "skew") && j > k ? -tap : tap;
}

void flop_execute(void *plan, const double *in, double *out) {
    const char *problem = getenv("PROBLEM");
    if (!problem)
        problem = "conv";
    for (size_t k = 0; k < length(plan); k++) {
        double sum = entry(plan, problem, k, 0) * in[0];
        for (size_t j = 1; j < length(plan); j++)
            sum += entry(plan, problem, k, j) * in[j];
        out[k] = 3 * sum;
    }
}
