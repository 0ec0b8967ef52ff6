/* Runs a user's function on small inputs, for the search for a counterexample.
 *
 * Usage: driver INPUTS RESULTS. INPUTS holds rows of MAX_PARAMETERS int64_t. One int64_t is written
 * to RESULTS after each call, so after a crash its length tells which row caused it. */
#include <stdint.h>
#include <stdio.h>
#include <sys/time.h>

enum {
    MAX_PARAMETERS = 16
};

/* Generated beside the user's code. */
int64_t flopcheck_call(const int64_t *arguments);

int main(int argc, char **argv) {
    FILE *inputs = argc == 3 ? fopen(argv[1], "rb") : NULL;
    FILE *results = inputs ? fopen(argv[2], "wb") : NULL;
    if (!results)
        return 1;
    /* Processor time, so that load does not matter. */
    const struct itimerval limit = {.it_value.tv_sec = 2};
    setitimer(ITIMER_VIRTUAL, &limit, NULL);
    int64_t arguments[MAX_PARAMETERS];
    while (fread(arguments, sizeof arguments, 1, inputs) == 1) {
        const int64_t result = flopcheck_call(arguments);
        if (fwrite(&result, sizeof result, 1, results) != 1 || fflush(results) != 0)
            return 1;
    }
    return 0;
}
