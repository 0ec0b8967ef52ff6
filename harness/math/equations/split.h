/* Private to harness/math/equations: finds the equations in text that was pasted from a page. */
#ifndef HARNESS_MATH_EQUATIONS_SPLIT_H
#define HARNESS_MATH_EQUATIONS_SPLIT_H

#include "impl/api/error.h"

#include <glib.h>

struct pasted_equation {
    char *left;
    /* After as many spaces as give it its own columns. Empty in a = b = c, where b = c is next. */
    char *right;
    unsigned line;
};

/* An array of struct pasted_equation. On failure it is NULL, and *line is where. */
GArray *equations_split(const char *text, unsigned *line, struct error *error);

#endif
