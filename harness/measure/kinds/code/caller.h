/* A new process that calls an adapter step by step, under AddressSanitizer where it can be had. */
#ifndef HARNESS_MEASURE_KINDS_CODE_CALLER_H
#define HARNESS_MEASURE_KINDS_CODE_CALLER_H

#include "harness/measure/kinds/code/sanitizer.h"
#include "harness/measure/subject/subject.h"
#include "share/runtime/caller.h"

#include <sys/types.h>

/* The built program, and the library for it to load. */
struct caller_files {
    const char *program;
    char *library;
    const char *unsanitized; /* why memory is not watched; NULL if it is */
};

/* `directory` holds the adapter's libraries. Clear the files either way. */
bool caller_files_build(struct caller_files *files, const char *directory, struct error *error);
void caller_files_clear(struct caller_files *files);

/* Builds the program now, so that each process that is forked need not. */
void caller_prepare(void);

enum caller_state {
    CALLER_WAITING,
    CALLER_NOT_STARTED,
    CALLER_LATE, /* a step took longer than `seconds` */
    CALLER_ENDED
};

/* Unless it is waiting, each step does nothing. */
struct caller {
    enum caller_state state;
    double seconds;
    bool in_place, well_aligned; /* how the next arrays are passed */

    const struct problem *problem;
    struct shape shapes[CALLER_PLANS];
    pid_t pid;
    int socket, messages;
};

/* `shape` sets the limit on its memory. */
struct caller caller_start(const struct caller_files *files, const struct problem *problem,
                           struct shape shape, enum heap_fill fill, double seconds);
void caller_stop(struct caller *caller);

enum caller_reply caller_plan(struct caller *caller, size_t plan, struct shape shape);
void caller_set_filter(struct caller *caller, size_t plan, const double *filter);
void caller_destroy(struct caller *caller, size_t plan);

/* Returns whether the adapter left its input as it was. */
bool caller_execute(struct caller *caller, size_t plan, const double *in, double *out);

/* Executes the plan many times while another thread repeats the other plan's last call, and gives
 * the worst output. False if the two never ran at once. */
bool caller_contest(struct caller *caller, size_t plan, const double *in, double *out);

/* What it has written to standard error. The caller frees it. */
char *caller_messages(const struct caller *caller);

/* A runner that starts a caller for each execution. */
struct runner *caller_runner(const struct caller_files *files, const struct problem *problem,
                             struct shape shape);

#endif
