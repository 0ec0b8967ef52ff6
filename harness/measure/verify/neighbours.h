/* How a subject that fails at one size does at others. */
#ifndef HARNESS_MEASURE_VERIFY_NEIGHBOURS_H
#define HARNESS_MEASURE_VERIFY_NEIGHBOURS_H

#include "harness/measure/verify/samples.h"

enum {
    LARGEST_NEIGHBOUR_ABOVE = 4096 /* points: a larger reference would slow each diagnosis */
};

struct neighbour {
    struct shape shape;
    bool right;
    bool explained;         /* no output is wrong, once sign, scale and order are undone */
    double residual;        /* the relative error that then remains */
    double error;           /* that with nothing undone */
    double scale;           /* that was undone */
    bool right_at_extremes; /* too, if the size is small enough to try them */
};

/* An array of struct neighbour, smallest first: a few supported sizes that divide the comparison's,
 * and if `above`, a few multiples. Each runs in a child process, and one that crashes is left out.
 * */
GArray *neighbours_measure(const struct comparison *comparison, bool above);

/* One other size at which the subject is right up to sign, scale and
 * order. False if none is found. */
bool neighbours_find_explained(struct neighbour *found, const struct comparison *comparison);

/* Adds to a failure the sizes at which the subject is right, if there are any. */
void neighbours_report_right(struct verification *verification, const GArray *neighbours,
                             struct shape own);

#endif
