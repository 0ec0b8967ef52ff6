/* Gives a user's file to a real compiler, and runs one of its functions on integers. */
#ifndef HARNESS_JUDGE_PROVE_COMPILED_H
#define HARNESS_JUDGE_PROVE_COMPILED_H

#include "harness/base/process.h"
#include "harness/judge/prove/framac.h"

enum {
    MAX_SEARCH_PARAMETERS = 16 /* as in the driver */
};

struct argument_row {
    gint64 values[MAX_SEARCH_PARAMETERS];
};

struct compiled_call {
    const char *function;
    size_t parameters;
    bool returns;
};

/* Runs `command`, which is NULL-ended, with the unit's flags and include path and then its file. */
bool compiled_process(const struct unit *unit, const char *const *command,
                      struct process_result *result, struct error *error);

/* Builds the function with UBSan by "gcc" or "clang", and calls it on each struct argument_row.
 * Returns the results, of gint64, up to the row that ended the program with `*status`; NULL if it
 * could not be built. */
GArray *compiled_run(const struct invocation *invocation, const char *compiler,
                     struct compiled_call call, const GArray *rows, int *status);

/* Whether a program that ended so had met undefined behaviour. */
bool compiled_trapped(int status);

#endif
