/* Transforms a ramp with libflopcheck:
 *
 *     cc spectrum.c $(pkg-config --cflags --libs flopcheck) -o spectrum */
#include <flopcheck/flopcheck.h>

#include <inttypes.h>
#include <stdio.h>

enum {
    N = 4
};

int main(void) {
    char message[FLOPCHECK_MESSAGE_SIZE];
    flopcheck_plan *plan = flopcheck_plan_new("split-radix", 1, N, message);
    if (!plan) {
        fprintf(stderr, "%s\n", message);
        return 1;
    }
    const double in[2 * N] = {1, 0, 2, 0, 3, 0, 4, 0};
    double out[2 * N];
    flopcheck_execute(plan, in, out);
    for (size_t k = 0; k < N; k++)
        printf("%g%+gi\n", out[2 * k], out[2 * k + 1]);

    uint64_t add = 0, mul = 0;
    if (flopcheck_count(plan, &add, &mul))
        printf("%" PRIu64 " additions, %" PRIu64 " multiplications\n", add, mul);
    flopcheck_plan_free(plan);
    return 0;
}
