/* The ":key=value" settings that follow the name of an algorithm or a problem. */
#ifndef HARNESS_MEASURE_PROBLEM_SETTINGS_H
#define HARNESS_MEASURE_PROBLEM_SETTINGS_H

#include "impl/api/engine.h"

/* Its second choice is the positive sign. */
extern const struct option_spec sign_spec;

/* Reads what follows the name in "name:key=value:key=value". Each key is one of the NULL-ended
 * `specs`, and its value suits that spec. */
bool settings_read(struct options *options, const char *text,
                   const struct option_spec *const *specs, struct error *error);

/* The length of the name of a file with that suffix, which settings may follow; 0 if it has none. */
size_t settings_file_length(const char *text, const char *suffix);

/* The place of `value` among the spec's choices. */
bool settings_read_choice(const struct option_spec *spec, const char *value, unsigned *choice,
                          struct error *error);

/* Reads "5", which leaves the rows 0, or "3x5". */
bool settings_read_shape(struct shape *shape, const char *value);

/* NULL if there is none, with the nearest name in the error. */
const struct algorithm_info *settings_find_algorithm(const char *name, struct error *error);

/* The built-in algorithms for the problem of that name, between commas. The caller frees it. */
char *settings_algorithms_for(const char *problem);

#endif
