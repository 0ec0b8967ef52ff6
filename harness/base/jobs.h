/* Independent jobs, each in a child process, so that a crash or a hang ends only that job and the
 * results come in the same order however many run at once. */
#ifndef HARNESS_BASE_JOBS_H
#define HARNESS_BASE_JOBS_H

#include "impl/api/error.h"

#include <glib.h>

struct job_limits {
    size_t workers; /* 0: one to a processor */
    double seconds; /* for each job; 0: none */
};

enum job_end {
    JOB_DONE,
    JOB_CRASHED,
    JOB_TIMED_OUT
};

struct job_result {
    enum job_end end;
    char cause[128];    /* unless done: "exited with status 1" */
    GByteArray *bytes;  /* what the job appended */
    bool out_of_memory; /* that is why it crashed */
    double seconds;
};

struct jobs {
    size_t count;
    /* Runs in the child, and appends its findings to `bytes`. */
    void (*run)(size_t index, gconstpointer context, GByteArray *bytes);
    gconstpointer context;
    struct job_limits limits;
    const char *label; /* for the progress bar; NULL: no bar */
    /* Optional: a job's name in the forecast. */
    const char *(*step)(size_t index, gconstpointer context);
};

/* An array of struct job_result, one to a job; NULL if no process could be started. */
GArray *jobs_run(const struct jobs *jobs, struct error *error);

/* For a child: keeps what a subject prints out of the results, line by line, so that a crash loses
 * none of it. */
void jobs_print_to_stderr(void);

/* "exited with status 1", of a status as waitpid gives it. */
void jobs_describe_end(char *cause, size_t capacity, int status);

#endif
