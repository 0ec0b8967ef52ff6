/* A script, loaded in a process that its interpreter forked.
 *
 * An order is a line with the paths of three pipes and of the script. The worker opens the pipes,
 * for requests, replies and its life, and sends its process id. Every number is a double.
 *
 *     set-up    the path, the function, the trap library and the trace, each after its length;
 *               then the number of arguments
 *     request   rows, columns and parts of the input and of the filter; whether they are vectors,
 *               and then rows; the modulus; the repeats; the input; the filter
 *     reply     an enum runner_fault; rows and columns; whether the input was kept; whether
 *               residues had to be reduced; the seconds;
 *               the length of a text; the text; the output by rows, as complex values */
#ifndef HARNESS_MEASURE_KINDS_SCRIPT_WORKER_H
#define HARNESS_MEASURE_KINDS_SCRIPT_WORKER_H

#include "harness/measure/kinds/script/interpreter.h"
#include "harness/measure/kinds/trace/traced.h"

struct script_subject {
    struct traced_subject traced;
    enum interpreter interpreter;
    char *path;                          /* absolute */
    char function[OPTION_TEXT_CAPACITY]; /* empty for the usual one */
    bool takes_rows;
};

struct script_worker {
    struct runner runner;
    const struct script_subject *script;
    struct shape shape; /* which may change between calls, before the filter is set */
    bool real_arrays;   /* complex input is passed without its imaginary parts, which must be 0 */
    bool keeps_input, unreduced; /* so far */
    struct runner_failure failure;
    int requests, replies, life;
    double *filter;
};

/* NULL if the script cannot be loaded. With a trace, it is armed. */
struct script_worker *worker_open(const struct script_subject *script, struct shape shape,
                                  const char *trace_path, struct error *error);

#endif
