/* Keeps what was found of a built-in paper, under a hash of all that went into it: this program,
 * the claims, the templates, the settings and the state of the proofs. */
#ifndef HARNESS_AUDIT_CACHE_H
#define HARNESS_AUDIT_CACHE_H

#include "harness/claims/claims.h"
#include "harness/count/measure.h"

#include <jansson.h>

#define BUILT_IN_CLAIMS "spec/claims"

/* The path of the entry, which may not exist yet. NULL if there is no cache to be had. */
char *cache_entry(const struct claims_file *file, const json_t *proofs,
                  const struct measure_settings *settings);

/* Replaces the paper's earlier entry. A cache that cannot be written costs only time. */
void cache_save(const char *entry, const json_t *found);

#endif
