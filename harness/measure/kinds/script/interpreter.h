/* Octave and Python, each started once. It then forks a worker for each use of a script, so that
 * no run pays for the start, and none sees what another left behind. */
#ifndef HARNESS_MEASURE_KINDS_SCRIPT_INTERPRETER_H
#define HARNESS_MEASURE_KINDS_SCRIPT_INTERPRETER_H

#include "impl/api/error.h"

enum interpreter {
    INTERPRETER_OCTAVE,
    INTERPRETER_PYTHON,
    INTERPRETERS
};

enum {
    INTERPRETER_START_SECONDS = 60
};

/* The socket that takes its orders, which child processes may use too. It ends when the last of
 * them does. -1 if it cannot be started; the error then names the package. */
int interpreter_socket(enum interpreter interpreter, struct error *error);

#endif
