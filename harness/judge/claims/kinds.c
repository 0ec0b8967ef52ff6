#include "harness/judge/claims/kind.h"

const struct claim_kind *const claim_kinds[] = {
    &claim_kind_count,       &claim_kind_table,
    &claim_kind_leading,     &claim_kind_limit,
    &claim_kind_computes,    &claim_kind_recurrence,
    &claim_kind_identity,    &claim_kind_statement,
    &claim_kind_permutation, NULL,
};
