/* The infinitely many values of a variable for which a formula is meant. */
#ifndef HARNESS_MATH_FORMULA_PROGRESSION_H
#define HARNESS_MATH_FORMULA_PROGRESSION_H

#include <gmp.h>
#include <stdbool.h>

/* {"N", true, 8, 2} is N = 8, 16, 32, ...; {"h", false, 5, 1} is h = 5, 6, 7, ... */
struct progression {
    const char *variable;
    bool geometric;
    long first;
    long step; /* the ratio, at least 2; or the difference, which may be negative */
};

/* A second name for the variable, which no user can write, and so none can hide. */
#define PROGRESSION_PLACE "the place in the progression"

/* The value after `index` steps. */
void progression_at(mpq_t value, const struct progression *progression, unsigned long index);

/* "N = 8, 16, 32, ...". The caller frees it. */
char *progression_text(const struct progression *progression);
/* The same, from the value after `start` steps. */
char *progression_text_from(const struct progression *progression, unsigned long start);

#endif
