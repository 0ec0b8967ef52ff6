/* Needs 256 MiB, and aborts without them. */
#include "frame.h"

void flop_execute(void *plan, const double *in, double *out) {
    void *volatile room = malloc(1 << 28);
    if (!room)
        abort();
    direct(out, in, 1, length(plan));
    free(room);
}
