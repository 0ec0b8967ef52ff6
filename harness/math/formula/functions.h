/* The built-in functions and constants of formulas. */
#ifndef HARNESS_MATH_FORMULA_FUNCTIONS_H
#define HARNESS_MATH_FORMULA_FUNCTIONS_H

#include "harness/math/formula/value.h"
#include "impl/api/error.h"

struct call {
    const struct value *const *args;
    size_t count;
    struct error *error;
};

enum argument_kind {
    TAKES_ANYTHING,
    TAKES_NUMBERS,
    TAKES_INTEGERS,
    TAKES_LISTS
};

struct function {
    const char *name;
    size_t least, most; /* arguments; a single list may stand for an unlimited number */
    enum argument_kind takes;
    unsigned steps;                                  /* what a call costs, beyond its arguments */
    struct value *(*apply)(const struct call *call); /* NULL for `if`, which is lazy */
};

/* NULL if there is none. */
const struct function *function_find(const char *name);

/* Checks the arguments. Returns a new reference, or NULL on failure. */
struct value *function_apply(const struct function *function, struct call call);

/* Adds their names to the array. */
void function_names(GPtrArray *names);

/* Whether it takes all the entries of a table, where a reader may mean its rows. */
bool function_takes_entries(const struct function *function);
/* The refusal where that matters. */
extern const char function_rows_or_entries[];

#endif
