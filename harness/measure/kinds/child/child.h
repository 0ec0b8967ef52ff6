/* Runs a user's code in a process of its own, with findings in memory that outlasts a crash. */
#ifndef HARNESS_MEASURE_KINDS_CHILD_CHILD_H
#define HARNESS_MEASURE_KINDS_CHILD_CHILD_H

#include "impl/api/error.h"
#include "impl/api/problem.h"

#include <glib.h>
#include <sys/types.h>

/* Zeroed memory that children share. NULL on failure. */
gpointer child_shared_new(size_t bytes, struct error *error);
void child_shared_free(gpointer memory, size_t bytes);

/* Sets *status as waitpid does. False if no process could be started. */
bool child_run(void (*run)(gpointer context), gpointer context, int *status, struct error *error);

/* Ties this process's standard streams to /dev/null. */
void child_silence(void);

/* Ends this process as that child ended. */
_Noreturn void child_follow(int status);

/* Lets a process take as many more MiB than it has as a subject may at this size:
 * $FLOPCHECK_MEMORY, or 4096 and 1 for each 1024 points. */
bool child_limit_memory(pid_t process, struct shape shape, struct error *error);

/* Readies this process to run a subject, and limits its memory. */
bool child_confine(struct shape shape, struct error *error);

#endif
