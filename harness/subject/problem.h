/* The map that a subject is meant to compute. */
#ifndef HARNESS_SUBJECT_PROBLEM_H
#define HARNESS_SUBJECT_PROBLEM_H

#include "impl/api/error.h"
#include "impl/api/problem.h"

enum problem_scale {
    SCALE_ONE,
    SCALE_INVERSE_N,
    SCALE_INVERSE_ROOT_N
};

struct linear_map;

struct problem {
    enum problem_kind kind;
    bool positive_sign;
    enum problem_scale scale;     /* N is the number of points */
    const struct linear_map *map; /* for PROBLEM_MATRIX */
};

/* Reads "dft", "dft:sign=+1:scale=1/N" and the like. */
bool problem_parse(struct problem *problem, const char *text, struct error *error);

#endif
