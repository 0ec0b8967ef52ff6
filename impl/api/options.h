/* An algorithm's options, such as the sigma=4 of chess:sigma=4. */
#ifndef IMPL_API_OPTIONS_H
#define IMPL_API_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>

enum {
    MAX_OPTIONS = 12,
    OPTION_TEXT_CAPACITY = 128,
    MAX_FACTORS = 32
};

enum option_type {
    OPTION_CHOICE,   /* one of `values`; the first is the default */
    OPTION_LENGTH,   /* a number from 1 to MAX_POINTS; for problems only */
    OPTION_SHAPE,    /* a length, or rows and columns such as 3x5; for problems only */
    OPTION_TEXT,     /* which its reader checks; not for algorithms */
    OPTION_FACTORS,  /* 2x3x4; by default the algorithm chooses */
    OPTION_ALGORITHM /* the name of a 1-D DFT; `values` holds the default */
};

/* An algorithm lists these, and ends the list with {0}. */
struct option_spec {
    const char *key;
    enum option_type type;
    const char *values; /* "a|b|c" */
    const char *help;
};

/* What the user gave, as text. */
struct options {
    size_t count;
    struct option_setting {
        char key[OPTION_TEXT_CAPACITY], value[OPTION_TEXT_CAPACITY];
    } settings[MAX_OPTIONS];
};

struct factor_list {
    size_t count;
    size_t n[MAX_FACTORS];
};

/* NULL if it was not given. */
const char *option_text(const struct options *options, const char *key);

/* The place of `value` among "a|b|c", or -1. */
int choice_index(const char *values, const char *value);

/* The place of the option's value among spec->values, to be cast to the algorithm's enum. */
int option_choice(const struct options *options, const struct option_spec *spec);

/* The value of a choice among numbers. */
size_t option_number(const struct options *options, const struct option_spec *spec);

/* The value of an OPTION_ALGORITHM. */
const char *option_algorithm(const struct options *options, const struct option_spec *spec);

/* False if the option was not given or is no list of factors above 1 within MAX_POINTS. */
bool option_factors(const struct options *options, const struct option_spec *spec,
                    struct factor_list *factors);

/* Replaces an earlier value. False if there is no room. */
bool options_set(struct options *options, const char *key, const char *value);

#endif
