/* Counts, tables and statements: relations that are tested one case and one size at a time. */
#include "harness/base/cleanup.h"
#include "harness/judge/claims/all_sizes.h"
#include "harness/judge/claims/counts.h"
#include "harness/judge/claims/domain.h"
#include "harness/judge/claims/relation.h"
#include "harness/math/formula/evaluate.h"
#include "harness/measure/subject/sizes.h"

/* A statement has no sizes, but may well have an N. */
static char *size_of(const struct claim_point *point) {
    if (shape_points(point->shape) > 0)
        return g_strdup(size_text(point->each->subject, point->shape).text);
    struct error ignored;
    g_autoptr(formula_t) name = formula_new(FORMULA_NAME, "N");
    g_autoptr(value_t) side = formula_evaluate(name, point->each->scope, &ignored);
    return side ? value_text(side) : NULL;
}

static bool test_relation(struct claim_point *point, const struct claim_phrase *relation,
                          bool *applied) {
    struct claim_attempt *attempt = point->each->attempt;
    CLEANUP(relation_result_clear) struct relation_result result = {0};
    if (!relation_test(&result, attempt->body, relation->formula, point->scope, attempt->error))
        return point_record_failure(point, relation->line);
    *applied = result.applies;
    if (!result.applies)
        return true;
    attempt->tests++;
    if (shape_points(point->shape) > 0)
        attempt_note_size(attempt, point->each->subject, point->shape);
    if (result.truth == TRUTH_TRUE)
        return true;
    g_autofree char *size = size_of(point), *parameters = case_text(point->each);
    if (result.truth == TRUTH_UNKNOWN)
        attempt_leave_undecided(attempt,
                                "%s%s%s%sthe two sides are irrational and too close to tell apart",
                                size ? "at " : "", size ? size : "", size ? " " : "",
                                *parameters ? "in one case " : "");
    else
        attempt_counter(
            attempt, shape_points(point->shape), relation,
            counterexample_new(size, parameters, result.measured, result.claimed, result.detail));
    return true;
}

/* least[i] becomes the least N at which relation i applies, or 0 if a shape has no N. */
static bool test_point(struct claim_case *each, const struct claim_row *row, struct shape shape,
                       size_t *least, GArray *applied_at) {
    CLEANUP(point_clear) struct claim_point point;
    point_init(&point, each, shape);
    bool applies = false;
    size_t line = 0;
    if (!point_applies(&point, &applies, &line))
        return point_record_failure(&point, line);
    if (applies)
        g_array_append_val(applied_at, shape);
    const size_t side = shape_points(shape) > 0 ? shape_side(each->subject, shape) : 0;
    for (guint i = 0; applies && i < row->relations->len; i++) {
        bool applied = false;
        if (!test_relation(&point, PHRASE(row->relations, i), &applied))
            return false;
        if (applied)
            least[i] = MIN(least[i], side);
    }
    return true;
}

/* A paper may well count what code does with constants, such as products by a known zero. */
static void note_uncounted_work(const struct claim_case *each, struct shape shape) {
    struct claim_attempt *attempt = each->attempt;
    if (attempt->finding->counterexample && attempt->failed_case == attempt->cases)
        for (guint i = 0; i < attempt->shapes->len; i++)
            if (shape_points(g_array_index(attempt->shapes, struct shape, i)) == attempt->rank)
                shape = g_array_index(attempt->shapes, struct shape, i);
    const struct measurement *run =
        measure_store_find(attempt->store, each->subject, shape, PURPOSE_COUNT);
    uint64_t add = 0, mul = 0;
    if (!run || run->end != MEASURE_DONE)
        return;
    counts_get(&run->counts, "precomputed_add", &add);
    counts_get(&run->counts, "precomputed_mul", &mul);
    if (add + mul > 0)
        formula_note(attempt->notes,
                     "At %s, %s also does arithmetic that no input reaches, which add and mul "
                     "leave out: precomputed_add = %" G_GUINT64_FORMAT
                     ", precomputed_mul = %" G_GUINT64_FORMAT ".",
                     size_text(each->subject, shape).text, each->subject->name, add, mul);
}

static void argue_from_rule(struct claim_case *each, const struct claim_row *row,
                            const size_t *least, const GArray *shapes) {
    struct claim_attempt *attempt = each->attempt;
    CLEANUP(derived_counts_clear) struct derived_counts counts;
    attempt->may_prove = derived_counts_find(&counts, each, shapes);
    for (guint i = 0; i < row->relations->len && attempt->may_prove; i++)
        attempt->may_prove =
            derived_counts_argue(&counts, each, PHRASE(row->relations, i)->formula, least[i]);
    if (attempt->may_prove)
        rule_note_if_unproved(each, shapes);
}

static bool test_row(struct claim_case *each, const struct claim_row *row) {
    struct claim_attempt *attempt = each->attempt;
    g_autofree size_t *least = g_new(size_t, row->relations->len);
    for (guint i = 0; i < row->relations->len; i++)
        least[i] = SIZE_MAX;
    g_autoptr(GArray) applied_at = g_array_new(FALSE, FALSE, sizeof(struct shape));
    if (!row->sizes.pieces)
        return test_point(each, row, (struct shape){0, 0}, least, applied_at);
    const GArray *shapes = case_sizes(each, row);
    if (!shapes)
        return false;
    if (shapes->len == 0)
        attempt_leave_undecided(attempt, "%s supports none of the sizes, only %s",
                                each->subject->name, each->subject->sizes);
    for (guint i = 0; i < shapes->len; i++)
        if (!test_point(each, row, g_array_index(shapes, struct shape, i), least, applied_at))
            return false;
    attempt->may_prove &=
        !attempt->undecided && !attempt->wrong && !attempt->finding->counterexample;
    if (shapes->len > 0)
        note_uncounted_work(each, g_array_index(shapes, struct shape, shapes->len - 1));
    g_autoptr(GPtrArray) groups = each->subject->matrix ? rule_size_groups(applied_at) : NULL;
    for (guint i = 0; groups && i < groups->len && attempt->may_prove; i++)
        argue_from_rule(each, row, least, groups->pdata[i]);
    for (guint i = 0; i < row->relations->len && attempt->may_prove && !groups; i++)
        theorems_argue(each, PHRASE(row->relations, i)->formula, least[i]);
    return true;
}

bool relations_test(struct claim_case *each) {
    const struct claim_body *body = each->attempt->body;
    for (guint i = 0; i < body->rows->len; i++)
        if (!test_row(each, ROW(body, i)))
            return false;
    return true;
}

static bool test_case(struct claim_case *each) {
    const bool ok = relations_test(each);
    each->last = each->attempt->finding->counterexample && !body_measures(each->attempt->body);
    return ok;
}

void relations_require_tested(struct claim_attempt *attempt) {
    const GArray *relations = ROW(attempt->body, 0)->relations;
    for (guint i = 0; i < relations->len; i++)
        attempt_require_tested(attempt, PHRASE(relations, i)->formula);
}

bool relations_decide(struct claim_attempt *attempt) {
    struct finding *finding = attempt->finding;
    if (!case_visit_all(attempt, test_case))
        return false;
    relations_require_tested(attempt);
    g_autofree char *extent = attempt_extent(attempt);
    if (!body_measures(attempt->body)) {
        if (!attempt_conclude_failure(attempt, VERDICT_REFUTED, "Evaluated exactly."))
            finding_conclude(finding, VERDICT_CONFIRMED, "Exactly true%s.", extent);
        open_ranges_prove(attempt, (struct open_goal){.test = test_case, .prove = statement_prove});
        return true;
    }
    g_autofree char *tried = g_strdup_printf("Verified and counted%s.", extent);
    if (attempt_conclude_failure(attempt, VERDICT_NOT_REPRODUCED, tried))
        return !finding->counterexample || case_visit_all(attempt, fitting_show_failed_case);
    finding_conclude(finding, VERDICT_CONFIRMED, "%s", tried);
    if (attempt->may_prove)
        domain_conclude(attempt);
    if (finding->verdict == VERDICT_PROVED)
        attempt_cite_arguments(attempt);
    return true;
}
