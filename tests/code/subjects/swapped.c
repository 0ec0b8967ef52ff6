/* A 2-D DFT that takes the rows for the columns. */
#include "frame.h"

void flop_execute(void *plan, const double *in, double *out) {
    const struct plan *shape = plan;
    direct(out, in, shape->cols, shape->rows);
}
