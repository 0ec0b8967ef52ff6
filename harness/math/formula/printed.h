/* The decimal numbers that a text prints, in the order of reading. To see what one of them does,
 * give it a shift and read the text again. */
#ifndef HARNESS_MATH_FORMULA_PRINTED_H
#define HARNESS_MATH_FORMULA_PRINTED_H

#include <glib.h>
#include <gmp.h>

struct printed_number {
    double value, shift;
    unsigned decimals, line;
};

struct printed_numbers {
    GArray *all;   /* of struct printed_number */
    size_t next;   /* in this reading */
    unsigned line; /* that is being read */
};

/* Notes a number that is met for the first time, and else adds its shift. `numbers` may be NULL. */
void printed_numbers_meet(struct printed_numbers *numbers, mpq_ptr value, unsigned decimals);

#endif
