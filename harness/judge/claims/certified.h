/* Certificates for `permutation` claims. */
#ifndef HARNESS_JUDGE_CLAIMS_CERTIFIED_H
#define HARNESS_JUDGE_CLAIMS_CERTIFIED_H

#include "harness/judge/claims/claims.h"

/* These add to a table from the name of a C function to the text of its certificate, and the table
 * owns both. */

/* One for each `permutation` claim of the file. False if there is none, or one cannot be written. */
bool certify_claims(GHashTable *certificates, const struct claims_file *file, struct error *error);

/* Those of share/prove/maps.yaml, and digit reversal for any list of radices. */
bool certify_standard_maps(GHashTable *certificates, struct error *error);

#endif
