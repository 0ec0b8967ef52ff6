/* Carries a count from a stored WP theorem to a claim. The theorem gives the exact counts at every
 * power of two in its range, so the claim follows just when it holds at each of them. */
#include "harness/claims/counts.h"
#include "harness/claims/relation.h"
#include "harness/formula/evaluate.h"
#include "harness/prove/theorems.h"

static const struct proved_size *proved_at(const struct proved_count *theorem, guint index) {
    return &g_array_index(theorem->sizes, struct proved_size, index);
}

/* A figure that the theorem lacks stays an unknown name, and so nothing follows. */
static enum truth truth_at(const struct claim_case *each, const struct formula *relation,
                           const struct proved_size *proved) {
    g_autoptr(scope_t) scope = scope_new(each->scope);
    bind_shape(scope, each->subject, shape_of_side(each->subject, proved->n));
    scope_set(scope, "add", value_count(proved->add));
    scope_set(scope, "mul", value_count(proved->mul));
    enum truth truth = TRUTH_UNKNOWN;
    struct error ignored;
    return formula_test(&truth, relation, scope, &ignored) ? truth : TRUTH_UNKNOWN;
}

/* The theorem must be about the code that ran: where both speak, they agree. */
static bool agrees_with_run(const struct claim_case *each, const struct proved_size *proved,
                            const GArray *shapes) {
    for (guint i = 0; i < shapes->len; i++) {
        const struct shape shape = g_array_index(shapes, struct shape, i);
        const struct measurement *run =
            shape_side(each->subject, shape) == proved->n
                ? ledger_find(each->trial->ledger, each->subject, shape, PURPOSE_COUNT)
                : NULL;
        if (run && (run->counts.add != proved->add || run->counts.mul != proved->mul))
            return false;
    }
    return true;
}

static bool follows(const struct claim_case *each, const struct formula *relation,
                    const struct proved_count *theorem, size_t least) {
    const GArray *shapes = each->trial->shapes;
    const uint64_t most = proved_at(theorem, theorem->sizes->len - 1)->n;
    /* Below the theorem's range there must be no size that was not run. */
    uint64_t next = least;
    for (guint i = 0; i < shapes->len; i++)
        if (shape_side(each->subject, g_array_index(shapes, struct shape, i)) == next)
            next *= 2;
    if (next < proved_at(theorem, 0)->n || least > most)
        return false;
    for (guint i = 0; i < theorem->sizes->len; i++)
        if (!agrees_with_run(each, proved_at(theorem, i), shapes))
            return false;
    const struct formula *conclusion = relation_conclusion(relation);
    const bool unconditional = conclusion == relation && each->trial->body->conditions->len == 0;
    for (guint i = 0; i < theorem->sizes->len; i++) {
        const struct proved_size *proved = proved_at(theorem, i);
        const enum truth truth =
            proved->n < least ? TRUTH_TRUE : truth_at(each, conclusion, proved);
        if (truth == TRUTH_FALSE && unconditional)
            each->trial->breaks_at = proved->n;
        if (truth != TRUTH_TRUE)
            return false;
    }
    return true;
}

void argue_from_theorems(struct claim_case *each, const struct formula *relation, size_t least) {
    struct trial *trial = each->trial;
    const bool eligible = least > 0 && least < SIZE_MAX && !trial->body->rounded &&
                          !mentions_any(relation, trial->body->borrowed);
    g_autoptr(proved_count_t) theorem = eligible ? proved_count_of(each->subject) : NULL;
    if (!theorem || !follows(each, relation, theorem, least)) {
        trial->unproved = true;
        return;
    }
    trial_argue(trial, "Proved for every power of two from %" G_GUINT64_FORMAT " to 2^%u by %s",
                MAX(least, proved_at(theorem, 0)->n),
                g_bit_storage(proved_at(theorem, theorem->sizes->len - 1)->n) - 1, theorem->proof);
}
