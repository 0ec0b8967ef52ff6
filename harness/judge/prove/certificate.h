/* A certificate is one C file: an index map, its ACSL contract, and every step of a proof that it is a
 * permutation. WP checks it with nothing of flopcheck's, so no part of this writer is trusted. */
#ifndef HARNESS_JUDGE_PROVE_CERTIFICATE_H
#define HARNESS_JUDGE_PROVE_CERTIFICATE_H

#include "harness/judge/prove/digit_map.h"
#include "impl/api/error.h"

/* `name` and the map's names are identifiers of C, and none starts with `other_`. `remarks` is lines
 * for the opening comment, each with its " * ". NULL if the map is not seen to be a permutation. */
char *certificate_of_map(const char *name, const struct digit_map *map, const char *remarks,
                         struct error *error);

/* Of digit_reversal, for any list of radices. NULL on failure. */
char *certificate_of_digit_reversal(struct error *error);

#endif
