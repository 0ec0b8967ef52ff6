/* No WP theorem gives a count yet, so no count claim is proved. */
#include "harness/claims/counts.h"

void argue_from_theorems(struct claim_case *each, G_GNUC_UNUSED const struct formula *relation,
                         G_GNUC_UNUSED size_t least) {
    each->trial->unproved = true;
}
