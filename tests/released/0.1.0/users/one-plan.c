/* A Walsh-Hadamard transform that keeps its one plan in a global. */
#include <flopcheck/subject.h>

static size_t length;

void *flop_plan(size_t rows, size_t cols) {
    length = cols;
    return rows == 1 && !(cols & (cols - 1)) ? &length : NULL;
}

void flop_execute(void *plan, const double *in, double *out) {
    (void)plan;
    for (size_t k = 0; k < length; k++)
        out[k] = in[k];
    for (size_t half = 1; half < length; half *= 2)
        for (size_t k = 0; k < length; k++)
            if (!(k & half)) {
                const double a = out[k], b = out[k + half];
                out[k] = a + b;
                out[k + half] = a - b;
            }
}

void flop_destroy(void *plan) {
    (void)plan;
}
