/* Finds what a wrong output has in common with the right one. */
#ifndef HARNESS_MEASURE_VERIFY_PATTERN_H
#define HARNESS_MEASURE_VERIFY_PATTERN_H

#include "harness/measure/verify/orders.h"
#include "harness/measure/verify/samples.h"

/* Even a constant of one digit, 0.7 for sqrt(1/2), makes a smaller relative error than this. */
#define COARSEST_ROUNDING 0.02

/* How the subject reads its input. */
enum reading {
    READING_PLAIN,
    READING_SWAPPED, /* as cols by rows */
    READING_BIT_REVERSED,
    READINGS
};

enum turn {
    TURN_NONE,
    TURN_OPPOSITE_SIGN,
    TURN_CONJUGATE,
    TURNS
};

/* Outputs that are not finite are left out of all this. */
struct error_pattern {
    enum reading reading;
    enum turn turn;
    enum order order;
    double scale;
    const char *scale_name; /* such as "1/N"; may be NULL */

    /* The outputs that all the above leave unexplained. */
    size_t wrong, first_wrong;
    double found[2], wanted[2]; /* of the first, in the sample where they differ most */
    bool shuffled;              /* each of them is right for another place */
    size_t first_source;        /* that place, for the first */

    double residual; /* the relative error that remains in the others */
};

bool pattern_find(struct error_pattern *pattern, const struct samples *samples,
                  const struct comparison *comparison, struct error *error);

/* The usual scales, as the option `scale` takes them. The plainest are first, and the powers of two
 * near `scale` last. Past the end the name is NULL. */
struct named_scale {
    double value;
    const char *name; /* interned */
    bool is_plain_number;
};
struct named_scale pattern_named_scale(size_t index, double scale, size_t points);

/* Whether it names no sign, scale or order. */
bool pattern_is_plain(const struct error_pattern *pattern);

#endif
