#include "harness/judge/claims/growth.h"

#include "harness/base/cleanup.h"
#include "harness/judge/claims/all_sizes.h"
#include "harness/judge/claims/counts.h"
#include "harness/judge/claims/domain.h"
#include "harness/judge/claims/echo.h"
#include "harness/math/formula/print.h"
#include "harness/math/formula/rational.h"

bool growth_declare(struct claim_names *names, G_GNUC_UNUSED struct claims_reader *reader,
                    G_GNUC_UNUSED const struct document_node *map) {
    names->variables[0] = "N";
    return true;
}

bool growth_read_leading(struct claim_draft *draft) {
    const struct document_node *node = document_node_get(draft->map, "leading");
    if (!node)
        return true;
    if (!document_expect_text(&draft->reader->place, node, "leading"))
        return false;
    g_autoptr(GString) text = g_string_new(node->text);
    g_string_replace(text, "$", "", 0);
    g_string_replace(text, "\\simeq", "~", 0);
    g_string_replace(text, "\\sim", "~", 0);
    g_string_replace(text, "∼", "~", 0);
    g_auto(GStrv) sides = g_regex_split_simple("&? *~ *&?", text->str, 0, 0);
    if (g_strv_length(sides) != 2)
        return document_refuse(&draft->reader->place, node->line,
                               "leading needs one ~, as in mul ~ N log2 N");
    return draft_phrase(draft, sides[0], node->line, &draft->body->growing) &&
           draft_phrase(draft, sides[1], node->line, &draft->body->like);
}

/* "N = 3, 9, 27, ..." or "N = 1, 2, 3, ...". */
static bool read_over(struct claim_draft *draft) {
    const struct document_node *node = document_node_get(draft->map, "over");
    draft->body->over = (struct progression){"N", true, 2, 2};
    if (!node)
        return true;
    if (draft->has_size)
        return document_refuse(&draft->reader->place, node->line,
                               "`over` does not go with `sizes` in one claim");
    g_auto(GStrv) parts = g_regex_split_simple(
        "^(?:N *= *)?([0-9]{1,6}), *([0-9]{1,6}), *([0-9]{1,6}),? *(?:\\.\\.\\.|…)$", node->text, 0,
        0);
    long n[3] = {0};
    for (size_t i = 0; i < 3 && g_strv_length(parts) > 3; i++)
        n[i] = g_ascii_strtoll(parts[i + 1], NULL, 10);
    if (n[0] > 0 && n[1] > n[0] && n[1] % n[0] == 0 && n[1] * n[1] == n[0] * n[2])
        draft->body->over = (struct progression){"N", true, n[0], n[1] / n[0]};
    else if (n[1] > n[0] && n[1] - n[0] == n[2] - n[1])
        draft->body->over = (struct progression){"N", false, n[0], n[1] - n[0]};
    else
        return document_refuse(&draft->reader->place, node->line,
                               "write `over` as in N = 3, 9, 27, ...");
    return true;
}

bool growth_read_sizes(struct claim_draft *draft) {
    return draft_row(draft, NULL) && read_over(draft);
}

bool growth_check_uses(struct claims_reader *reader, const struct claim *claim) {
    const struct claim_body *body = claim->body;
    const struct formula *const sides[] = {body->formula.formula, body->growing.formula,
                                           body->like.formula};
    bool measures = false;
    for (size_t i = 0; i < G_N_ELEMENTS(sides); i++)
        measures |= sides[i] && formula_mentions_any(sides[i], body->measured);
    if (!body->subject && body->borrowed->len > 0)
        return document_refuse(&reader->place, claim->line,
                               "a claim on counts needs `subject` and `sizes`");
    return !body->subject || measures ||
           document_refuse(&reader->place, claim->line,
                           "this uses no count, so it takes no subject");
}

void growth_plan(struct claim_point *point) {
    const struct claim_body *body = point->each->attempt->body;
    const struct formula *const sides[] = {body->formula.formula, body->growing.formula,
                                           body->like.formula};
    for (size_t i = 0; i < G_N_ELEMENTS(sides); i++)
        if (sides[i])
            point_measure_counts(point, sides[i]);
}

char *growth_limit_text(enum limit_kind kind, const mpq_t limit) {
    g_autoptr(value_t) value = value_rational(limit);
    return kind == LIMIT_FINITE ? value_text(value)
                                : g_strdup(kind == LIMIT_NONE            ? "no limit"
                                           : kind == LIMIT_PLUS_INFINITY ? "infinity"
                                                                         : "-infinity");
}

void growth_argue(const struct claim_case *each, const struct progression *over) {
    g_autofree char *range = progression_text(over);
    attempt_argue(each->attempt, "The limit is taken on exact normal forms, along %s", range);
    domain_add(each, NULL, range, CHECKER_FLOPCHECK);
}

void growth_echo_sizes(GArray *echoes, const struct claim_body *body) {
    g_autofree char *range = progression_text(&body->over),
                    *words = g_strconcat(", along ", range, NULL);
    if (!body->subject)
        echo_words(&g_array_index(echoes, struct echo, echoes->len - 1), words);
}

void growth_test_leading(struct claim_case *each, const struct formula *growing,
                         const struct formula *like, const struct progression *over,
                         const struct scope *scope) {
    struct claim_attempt *attempt = each->attempt;
    g_autoptr(formula_t) ratio =
        formula_binary(FORMULA_DIVIDE, formula_copy(growing), formula_copy(like));
    enum limit_kind kind;
    RATIONAL(limit);
    struct error cause;
    if (!formula_limit(&kind, limit, ratio, over, scope, &cause)) {
        attempt_leave_undecided(attempt, "%s", cause.message);
        return;
    }
    attempt->tests++;
    growth_argue(each, over);
    if (kind == LIMIT_FINITE && rational_equals(limit, 1))
        return;
    g_autoptr(formula_t) term = formula_leading_term(growing, over, scope, &cause);
    g_autofree char *parameters = case_text(each), *measured = formula_text(term ? term : growing),
                    *claimed = formula_text(like), *value = growth_limit_text(kind, limit);
    g_autofree char *detail = kind == LIMIT_NONE
                                  ? g_strdup("their ratio has no limit")
                                  : g_strconcat("their ratio tends to ", value, NULL);
    attempt_counter(attempt, SIZE_MAX, NULL,
                    counterexample_new("infinity", parameters, measured, claimed, detail));
}

static bool measure_sizes(struct claim_case *each, const struct formula *quantity,
                          GArray *applied_at) {
    struct claim_attempt *attempt = each->attempt;
    const struct claim_body *body = attempt->body;
    const GArray *shapes = case_sizes(each, ROW(body, 0));
    for (guint i = 0; shapes && i < shapes->len; i++) {
        CLEANUP(point_clear) struct claim_point point;
        point_init(&point, each, g_array_index(shapes, struct shape, i));
        bool applies = false;
        size_t line = 0;
        if (!point_applies(&point, &applies, &line) && !point_record_failure(&point, line))
            return false;
        if (!applies)
            continue;
        attempt_note_size(attempt, each->subject, point.shape);
        g_array_append_val(applied_at, point.shape);
        if (point_measure_counts(&point, quantity))
            attempt->tests++;
        else if (!point_record_failure(&point, MAX(body->formula.line, body->growing.line)))
            return false;
    }
    return shapes != NULL;
}

/* The test runs on an attempt of its own, since what it finds amiss must not refute. */
static bool follows_from_rule(const struct claim_case *each, const struct formula *quantity,
                              growth_test *test, const GArray *shapes) {
    struct claim_attempt *attempt = each->attempt;
    CLEANUP(derived_counts_clear) struct derived_counts counts;
    if (!derived_counts_find(&counts, each, shapes))
        return false;
    g_autoptr(finding_t) found = finding_new(attempt->finding->file, attempt->finding->claim);
    CLEANUP(attempt_clear) struct claim_attempt trial;
    attempt_init(&trial, found, NULL, NULL, &(struct error){{0}});
    struct claim_case same = *each;
    same.attempt = &trial;
    for (size_t residue = 0; residue < counts.solution.period; residue++) {
        struct progression over;
        g_autoptr(scope_t) scope = derived_counts_scope(&over, &counts, each->scope, residue, 0);
        if (!scope || !test(&same, quantity, &over, scope) || trial.undecided ||
            found->counterexample) {
            rule_note_stop(attempt, found->counterexample
                                        ? "the derived counts do not have this limit"
                                        : "the limit of the derived counts is not known");
            return false;
        }
    }
    g_autofree char *range = progression_text(&counts.subject.over);
    attempt_argue(attempt, "Proved along %s by " COST_PROVER, range);
    domain_add(each, NULL, range, CHECKER_FLOPCHECK);
    rule_note_if_unproved(each, shapes);
    derived_counts_show(&counts, each, quantity);
    return true;
}

static bool test_measured(struct claim_case *each, const struct formula *quantity,
                          growth_test *test) {
    struct claim_attempt *attempt = each->attempt;
    struct finding *finding = attempt->finding;
    g_autoptr(GArray) shapes = g_array_new(FALSE, FALSE, sizeof(struct shape));
    if (!measure_sizes(each, quantity, shapes))
        return false;
    g_autofree char *parameters = case_text(each);
    /* What the other cases show says nothing of this one. */
    if (shapes->len == 0 && *parameters)
        attempt_leave_undecided(attempt, "with %s, it applies at none of the sizes", parameters);
    if (attempt->wrong || attempt->tests == 0 || shapes->len == 0)
        return true;
    g_autoptr(GPtrArray) groups = rule_size_groups(shapes);
    const guint argued = attempt->arguments->len;
    bool follows = !attempt->undecided;
    for (guint i = 0; i < groups->len && follows; i++)
        follows = follows_from_rule(each, quantity, test, groups->pdata[i]);
    if (follows)
        return true;
    g_ptr_array_set_size(attempt->arguments, (gint)argued);
    attempt->may_prove = false;
    /* The forms that are shown are those of the last case, or of the first that fails. */
    const guint shown = finding->fitted->len;
    CLEANUP(fitted_form_clear) struct fitted_form form = {0};
    if (!fitting_find_form(&form, each, quantity, FIT_TO_DECIDE))
        return false;
    g_array_remove_range(finding->fitted, 0, shown);
    g_free(finding->fitted_note);
    finding->fitted_note = g_strconcat(form.note, *parameters ? ", with " : "", parameters, NULL);
    if (!form.formula || !form.covers_claim) {
        attempt_leave_undecided(
            attempt, "%s", form.formula ? "no one closed form covers all the sizes" : form.note);
        return true;
    }
    attempt_argue(attempt,
                  "Extrapolated from N = %ld..%" G_GUINT64_FORMAT
                  ", by a formula that predicts %zu of those counts and was fitted to the others",
                  form.over.first, form.last, form.predicted);
    g_autoptr(scope_t) scope = scope_new(each->scope);
    point_define_shape_by_side(scope, form.squares);
    return test(each, form.formula, &form.over, scope);
}

bool growth_decide_case(struct claim_case *each, const struct formula *quantity,
                        growth_test *test) {
    const bool ok = each->subject ? test_measured(each, quantity, test)
                                  : test(each, quantity, &each->attempt->body->over, each->scope);
    each->last = each->attempt->finding->counterexample != NULL;
    return ok;
}

bool growth_decide(struct claim_attempt *attempt, case_visitor *decide_case) {
    attempt->may_prove = true;
    if (!case_visit_all(attempt, decide_case))
        return false;
    const bool measured = attempt->body->subject != NULL;
    const bool proves = !measured || (attempt->may_prove && !attempt->wrong && attempt->tests > 0);
    attempt->finding->strength = proves ? STRENGTH_ALL_SIZES : STRENGTH_EXTRAPOLATED;
    g_autofree char *extent = attempt_extent(attempt);
    g_autofree char *tried =
        g_strdup_printf(measured ? "Verified and counted%s." : "Decided exactly%s.", extent);
    if (!attempt_conclude_failure(attempt, measured ? VERDICT_NOT_REPRODUCED : VERDICT_REFUTED,
                                  tried))
        finding_conclude(attempt->finding, VERDICT_CONFIRMED, "%s", tried);
    if (proves && attempt->finding->verdict == VERDICT_CONFIRMED)
        domain_conclude(attempt);
    if (attempt->finding->verdict != VERDICT_UNDECIDED)
        attempt_cite_arguments(attempt);
    return true;
}
