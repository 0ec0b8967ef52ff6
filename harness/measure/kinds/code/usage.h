/* Calls a user's code as its callers would: again on one plan, beside other plans, and in place.
 * Each result is compared with that of the first call of a new process, so no reference is needed.
 * */
#ifndef HARNESS_MEASURE_KINDS_CODE_USAGE_H
#define HARNESS_MEASURE_KINDS_CODE_USAGE_H

#include "harness/measure/kinds/code/caller.h"
#include "harness/measure/verify/samples.h"

struct usage {
    /* Its faults, under `state` and `memory`, its notes, and its three answers; and in
     * `error`, how far a call was from the first. */
    struct verification found;
    bool uninitialised;    /* then no output means anything */
    char crash_place[256]; /* if the first call crashed; may be empty */
};

/* Two outputs differ if they are more than `limit` apart, as samples_error measures. The
 * comparison's runner is not used. */
struct usage usage_try(const struct caller_files *files, const struct comparison *comparison,
                       double limit);

#endif
