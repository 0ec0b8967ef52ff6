/* What differs between versions of Frama-C. The source is its own changelogs, from 24 to 33. */
#ifndef HARNESS_JUDGE_PROVE_FRAMAC_VERSION_H
#define HARNESS_JUDGE_PROVE_FRAMAC_VERSION_H

#include "impl/api/error.h"

#include <glib.h>

/* Fails for a major version under which a guard against false proofs may be lost. */
bool framac_version_is_safe(unsigned major, struct error *error);

/* Adds the flags for reading C, and those that make WP prove that each function ends. */
void framac_version_add_reading(GStrvBuilder *argv, unsigned major);
void framac_version_add_termination(GStrvBuilder *argv, unsigned major);

#endif
