/* Carries a count from a stored WP theorem to a claim, for all N. */
#include "harness/base/cleanup.h"
#include "harness/claims/counts.h"
#include "harness/claims/relation.h"
#include "harness/formula/evaluate.h"
#include "harness/formula/symbolic.h"
#include "harness/prove/theorems.h"

static void define_count(struct scope *scope, const char *name, const char *text) {
    struct error ignored;
    g_autoptr(formula_t) formula = text ? formula_parse(text, NULL, &ignored) : NULL;
    if (formula)
        scope_define(scope, name, NULL, formula);
}

/* A count that the theorem lacks stays an unknown name, and so nothing follows. */
static bool follows(const struct claim_case *each, const struct formula *relation,
                    const struct proved_count *theorem, uint64_t first) {
    g_autoptr(scope_t) scope = scope_new(each->scope);
    define_shape_by_side(scope, each->subject);
    define_count(scope, "add", theorem->add);
    define_count(scope, "mul", theorem->mul);
    const struct progression over = {"N", true, (long)first, 2};
    CLEANUP(decision_clear) struct decision decision = {0};
    struct error ignored;
    return formula_check_names(relation, scope, (const char *[]){"N", NULL}, &ignored) &&
           formula_decide(&decision, relation, &over, scope, &ignored) &&
           decision.truth == TRUTH_TRUE;
}

/* Whether the powers of two from `from` up to `to` have all been run. */
static bool were_run(const struct trial *trial, uint64_t from, uint64_t to) {
    for (guint i = 0; i < trial->shapes->len && from < to; i++)
        if (g_array_index(trial->shapes, struct shape, i).cols == from)
            from *= 2;
    return from >= to;
}

void argue_from_theorems(struct claim_case *each, const struct formula *relation, size_t least) {
    struct trial *trial = each->trial;
    const struct claim_body *body = trial->body;
    const bool eligible = least > 0 && least < SIZE_MAX && !body->rounded &&
                          !mentions_any(relation, body->borrowed);
    g_autoptr(GPtrArray) theorems = eligible ? proved_counts(each->subject) : NULL;
    for (guint i = 0; theorems && i < theorems->len; i++) {
        const struct proved_count *theorem = theorems->pdata[i];
        const uint64_t first = MAX(least, theorem->least);
        const size_t largest = g_array_index(trial->shapes, struct shape, trial->shapes->len - 1).cols;
        if (first > theorem->most || largest > theorem->most || !were_run(trial, least, first) ||
            !follows(each, relation_conclusion(relation), theorem, first))
            continue;
        trial_argue(trial,
                    "Proved for every power of two from %" G_GUINT64_FORMAT " to 2^%u: %s, and "
                    "exact normal forms",
                    first, g_bit_storage(theorem->most) - 1, theorem->proof);
        return;
    }
    trial->unproved = true;
}
