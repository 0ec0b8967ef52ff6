/* Carries a count from a stored WP theorem to a claim. The theorem gives the counts, or bounds on
 * them, at every power of a base in its range, so the claim follows if it holds at each of them. */
#include "harness/judge/claims/counts.h"
#include "harness/judge/claims/domain.h"
#include "harness/judge/claims/relation.h"
#include "harness/judge/prove/theorems.h"
#include "harness/math/formula/evaluate.h"
#include "impl/api/numbers.h"

#include <inttypes.h>

enum {
    FAR_FACTOR = 16,
    FAR_POINTS = 1 << 20,
    FARTHEST_POINTS = 1 << 22
};

static const struct proved_size *proved_at(const struct proved_count *theorem, guint index) {
    return &g_array_index(theorem->sizes, struct proved_size, index);
}

/* A figure that the theorem lacks stays an unknown name, and so nothing follows. */
static enum truth truth_at(const struct claim_case *each, const struct formula *relation,
                           const struct proved_size *proved) {
    g_autoptr(scope_t) scope = scope_new(each->scope);
    point_bind_shape(scope, each->subject, shape_of_side(each->subject, proved->n));
    scope_set(scope, "add", value_count(proved->add));
    scope_set(scope, "mul", value_count(proved->mul));
    if (proved->phase_figure)
        scope_set(scope, proved->phase_figure, value_count(proved->phase_add));
    enum truth truth = TRUTH_UNKNOWN;
    struct error ignored;
    return formula_test(&truth, relation, scope, &ignored) ? truth : TRUTH_UNKNOWN;
}

static bool is_linear(const struct formula *term, const GPtrArray *counts) {
    if (!formula_mentions_any(term, counts))
        return true;
    switch (term->kind) {
    case FORMULA_NAME:
        return g_str_equal(term->name, "add") || g_str_equal(term->name, "mul");
    case FORMULA_NEGATE:
        return is_linear(term->args[0], counts);
    case FORMULA_ADD:
    case FORMULA_SUBTRACT:
        return is_linear(term->args[0], counts) && is_linear(term->args[1], counts);
    case FORMULA_MULTIPLY:
        if (!formula_mentions_any(term->args[0], counts))
            return is_linear(term->args[1], counts);
        G_GNUC_FALLTHROUGH;
    case FORMULA_DIVIDE:
        return is_linear(term->args[0], counts) && !formula_mentions_any(term->args[1], counts);
    default:
        return false;
    }
}

/* Whether the counts that satisfy the relation form a convex set. */
static bool is_convex(const struct formula *relation, const GPtrArray *counts) {
    if (relation->kind == FORMULA_AND)
        return is_convex(relation->args[0], counts) && is_convex(relation->args[1], counts);
    return formula_is_comparison(relation) && relation->kind != FORMULA_UNEQUAL &&
           is_linear(relation->args[0], counts) && is_linear(relation->args[1], counts);
}

/* Each count lies between 0 and its bound, so a convex relation need only hold at the corners. */
static enum truth truth_within(const struct claim_case *each, const struct formula *relation,
                               const struct proved_size *bounds) {
    const struct claim_body *body = each->attempt->body;
    struct error ignored;
    g_autoptr(formula_t) expanded = body_expand(body, relation, body->measured, &ignored);
    bool holds = expanded && is_convex(expanded, body->measured);
    for (unsigned corner = 0; corner < 4 && holds; corner++) {
        const struct proved_size counts = {.n = bounds->n,
                                           .add = corner % 2 ? bounds->add : 0,
                                           .mul = corner / 2 ? bounds->mul : 0};
        holds = truth_at(each, expanded, &counts) == TRUTH_TRUE;
    }
    return holds ? TRUTH_TRUE : TRUTH_UNKNOWN;
}

static bool are_powers(const struct claim_case *each, unsigned base) {
    const GArray *shapes = each->attempt->shapes;
    for (guint i = 0; i < shapes->len; i++) {
        const size_t side = shape_side(each->subject, g_array_index(shapes, struct shape, i));
        if (side == 0 || !is_power_of(side, base))
            return false;
    }
    return true;
}

/* A theorem is about a kernel, and the plan that calls it is not proved. So they must agree wherever
 * the subject ran, and at every size up to one far above the claim's. */
static bool agrees_with_runs(const struct claim_case *each, const struct proved_count *theorem) {
    struct claim_attempt *attempt = each->attempt;
    const struct subject *subject = each->subject;
    const size_t largest =
        shape_points(g_array_index(attempt->shapes, struct shape, attempt->shapes->len - 1));
    const size_t most = MAX(largest, CLAMP(FAR_FACTOR * largest, FAR_POINTS, FARTHEST_POINTS));
    guint count = 0;
    for (; count < theorem->sizes->len; count++) {
        const struct shape shape = shape_of_side(subject, proved_at(theorem, count)->n);
        if (shape_points(shape) > most)
            break;
        if (!measure_store_find(attempt->store, subject, shape, PURPOSE_COUNT))
            measure_store_ask(attempt->store, subject, shape, PURPOSE_BARE_COUNT);
    }
    for (guint i = 0; i < count; i++) {
        const struct proved_size *proved = proved_at(theorem, i);
        const struct shape shape = shape_of_side(subject, proved->n);
        const struct measurement *run =
            measure_store_find(attempt->store, subject, shape, PURPOSE_COUNT);
        run = run ? run : attempt_measure(attempt, subject, shape, PURPOSE_BARE_COUNT);
        if (!run || run->end != MEASURE_DONE) {
            formula_note(attempt->notes,
                         "A theorem could not be compared with the running code: %s.",
                         run ? run->error.message : attempt->error->message);
            return false;
        }
        if (!proved_size_allows(proved, &run->counts)) {
            formula_note(attempt->notes,
                         "The theorem (%s) is not about the running code: at N = %" PRIu64
                         " it has %s%" PRIu64 " additions and %" PRIu64
                         " multiplications, and the code takes %" PRIu64 " and %" PRIu64 ".",
                         theorem->proof, proved->n, proved->at_most ? "at most " : "", proved->add,
                         proved->mul, run->counts.add, run->counts.mul);
            return false;
        }
    }
    return count > 0;
}

static bool follows(const struct claim_case *each, const struct formula *relation,
                    const struct proved_count *theorem, size_t least) {
    const GArray *shapes = each->attempt->shapes;
    const uint64_t most = proved_at(theorem, theorem->sizes->len - 1)->n;
    /* Below the theorem's range there must be no size that was not run. */
    uint64_t next = least;
    for (guint i = 0; i < shapes->len; i++)
        if (shape_side(each->subject, g_array_index(shapes, struct shape, i)) == next)
            next *= theorem->base;
    if (!are_powers(each, theorem->base) || next < proved_at(theorem, 0)->n || least > most ||
        !agrees_with_runs(each, theorem))
        return false;
    const struct formula *conclusion = relation_conclusion(relation);
    const bool unconditional = conclusion == relation && each->attempt->body->conditions->len == 0;
    for (guint i = 0; i < theorem->sizes->len; i++) {
        const struct proved_size *proved = proved_at(theorem, i);
        const enum truth truth = proved->n < least ? TRUTH_TRUE
                                 : proved->at_most ? truth_within(each, conclusion, proved)
                                                   : truth_at(each, conclusion, proved);
        if (truth == TRUTH_FALSE && unconditional)
            formula_note(
                each->attempt->notes,
                "It is not true at every size: by the proved count, it fails at N = %" PRIu64 ".",
                proved->n);
        if (truth != TRUTH_TRUE)
            return false;
    }
    return true;
}

void theorems_argue(struct claim_case *each, const struct formula *relation, size_t least) {
    struct claim_attempt *attempt = each->attempt;
    const bool eligible = least > 0 && least < SIZE_MAX && !attempt->body->rounded &&
                          !formula_mentions_any(relation, attempt->body->borrowed);
    g_autoptr(proved_count_t) theorem = eligible ? proved_count_of(each->subject) : NULL;
    if (!theorem || !follows(each, relation, theorem, least)) {
        attempt->may_prove = false;
        return;
    }
    g_autofree char *base =
        theorem->base == 2 ? g_strdup("two") : g_strdup_printf("%u", theorem->base);
    g_autofree char *sizes = g_strdup_printf(
        "every power of %s from %" PRIu64 " to %u^%zu", base, MAX(least, proved_at(theorem, 0)->n),
        theorem->base, integer_log(proved_at(theorem, theorem->sizes->len - 1)->n, theorem->base));
    g_autofree char *domain = g_strconcat("N = ", sizes, NULL);
    attempt_argue(attempt, "Proved for %s by %s", sizes, theorem->proof);
    domain_add(each, relation, domain, CHECKER_FRAMA_C);
}
