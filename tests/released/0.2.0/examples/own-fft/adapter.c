#include <flopcheck/subject.h>

#include "fft.h"

#include <stdlib.h>
#include <string.h>

void *flop_plan(size_t rows, size_t cols) {
    size_t *n = rows == 1 && (cols & (cols - 1)) == 0 ? malloc(sizeof *n) : NULL;
    if (n)
        *n = cols;
    return n;
}

void flop_execute(void *plan, const double *in, double *out) {
    const size_t *n = plan;
    memcpy(out, in, *n * sizeof(struct pair));
    fft((struct pair *)out, *n);
}

void flop_destroy(void *plan) {
    free(plan);
}
