/* Reads an algorithm's counts out of a proved contract, by evaluating it at each size. */
#ifndef HARNESS_JUDGE_PROVE_COUNT_CONTRACT_H
#define HARNESS_JUDGE_PROVE_COUNT_CONTRACT_H

#include "harness/judge/prove/outline.h"
#include "harness/judge/prove/unit.h"
#include "harness/measure/subject/subject.h"

/* What a count depends on, besides the size. */
struct count_settings {
    struct convention convention;
    const struct option_spec *specs; /* may be NULL */
    struct options options;
};

/* For a built-in algorithm. */
struct count_settings count_settings_of(const struct subject *subject);

/* An array of struct proved_size: the powers of the base that meet the preconditions of the theorem's
 * first function, up to the first gap. It may be empty. NULL if the contract is not in the form of
 * docs/proof-units.md, or the algorithm does more than call that function. */
GArray *count_contract_sizes(const struct outline *program, const struct unit_theorem *theorem,
                             const struct count_settings *settings, struct error *error);

#endif
