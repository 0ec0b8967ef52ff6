/* Recurrences: their solutions and leading terms for all N, and whether counts obey them. */
#include "harness/base/cleanup.h"
#include "harness/judge/claims/counts.h"
#include "harness/judge/claims/domain.h"
#include "harness/judge/claims/echo.h"
#include "harness/judge/claims/growth.h"
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/fit_search.h"
#include "harness/math/formula/print.h"
#include "harness/math/formula/proof_plan.h"
#include "harness/math/formula/rational.h"
#include "harness/math/formula/recurrence.h"

#include <string.h>

static void add_name(const char **names, const char *name) {
    const guint count = g_strv_length((char **)names);
    if (!g_strv_contains(names, name) && count < CLAIM_MOST_NAMES)
        names[count] = name;
}

/* Finds M and N in each `M(N) = ...`, which must be known before anything else is parsed. Of several
 * variables, `for` may give the values. */
static bool name_recurrence(struct claim_names *names, struct claims_reader *reader,
                            const struct document_node *map) {
    const struct document_node *node = document_node_get(map, "recurrence"),
                               *ranges = document_node_get(map, "for");
    if (!document_expect_texts(&reader->place, node, "recurrence"))
        return false;
    for (size_t i = 0; i < document_node_length(node); i++) {
        const struct document_node *item = document_node_item(node, i);
        g_autofree char *left = g_strndup(item->text, strcspn(item->text, "="));
        struct formula *head =
            formula_parse(g_strdelimit(left, "$&", ' '), NULL, reader->place.error);
        bool plain = head && head->kind == FORMULA_CALL;
        if (head)
            reader_keep(reader, head, (GDestroyNotify)formula_free);
        for (size_t j = 0; plain && j < head->count; j++)
            plain = head->args[j]->kind == FORMULA_NAME;
        if (!plain)
            return document_refuse(&reader->place, item->line,
                                   "a recurrence starts as in M(N) =, C(h) = or T(m, n) =");
        add_name(names->functions, head->name);
        for (size_t j = 0; j < head->count; j++)
            if (head->count == 1 || !ranges || ranges->kind != NODE_MAP ||
                !document_node_get(ranges, head->args[j]->name))
                add_name(names->variables, head->args[j]->name);
    }
    return true;
}

static bool is_among(const GPtrArray *heads, const struct formula *call) {
    for (guint i = 0; i < heads->len; i++)
        if (formula_same(heads->pdata[i], call))
            return true;
    return false;
}

static void gather_heads(GPtrArray *heads, const struct formula *equations) {
    if (equations->kind == FORMULA_AND)
        gather_heads(heads, equations->args[0]);
    if (equations->kind == FORMULA_AND || equations->kind == FORMULA_IMPLIES)
        gather_heads(heads, equations->args[1]);
    else if (equations->kind == FORMULA_EQUAL && equations->args[0]->kind == FORMULA_CALL &&
             !is_among(heads, equations->args[0]))
        g_ptr_array_add(heads, equations->args[0]);
}

static bool mentions_recurrence(const struct recurrence_claim *recurrence,
                                const struct formula *formula) {
    for (guint i = 0; i < recurrence->heads->len; i++)
        if (formula_mentions(formula, ((const struct formula *)recurrence->heads->pdata[i])->name))
            return true;
    return false;
}

/* Its base cases say where it starts, so a condition of its own is kept only to be compared. Several
 * equations keep theirs, since they are also used below their domain. */
static bool read_equation(struct claim_draft *draft) {
    struct recurrence_claim *recurrence = &draft->body->recurrence;
    if (!draft_conjunction(draft, "recurrence", &recurrence->equation))
        return false;
    const struct formula *whole = recurrence->equation.formula;
    recurrence->heads = reader_keep_pointers(draft->reader);
    gather_heads(recurrence->heads, whole);
    if (recurrence->heads->len == 0)
        return document_refuse(&draft->reader->place, recurrence->equation.line,
                               "a recurrence must be an equation with one term on its left");
    const struct formula *head = recurrence->heads->pdata[0];
    recurrence->variable = head->args[0]->name;
    if (whole->kind == FORMULA_IMPLIES && head->count == 1 && whole->args[1]->kind != FORMULA_AND) {
        recurrence->condition = whole->args[0];
        recurrence->equation.formula = whole->args[1];
    }
    return true;
}

static bool read_recurrence(struct claim_draft *draft) {
    struct claim_body *body = draft->body;
    struct recurrence_claim *recurrence = &body->recurrence;
    if (!read_equation(draft) || !draft_conjunction(draft, "base", &recurrence->bases) ||
        !draft_statements(draft, document_node_get(draft->map, "solution"), "solution",
                          recurrence->solutions) ||
        !growth_read_leading(draft))
        return false;
    const struct formula *head = recurrence->heads->pdata[0];
    for (guint i = 0; i < recurrence->solutions->len; i++) {
        const struct formula **solution = &PHRASE(recurrence->solutions, i)->formula;
        if (mentions_recurrence(recurrence, *solution))
            continue;
        if (formula_is_comparison(*solution) || recurrence->heads->len > 1)
            return document_refuse(&draft->reader->place, PHRASE(recurrence->solutions, i)->line,
                                   "the solution must be about %s(%s)", head->name,
                                   recurrence->variable);
        *solution =
            reader_keep(draft->reader,
                        formula_binary(FORMULA_EQUAL, formula_copy(head), formula_copy(*solution)),
                        (GDestroyNotify)formula_free);
    }
    if (body->growing.formula && !is_among(recurrence->heads, body->growing.formula))
        return document_refuse(&draft->reader->place, body->growing.line,
                               "here leading starts with %s(%s) ~", head->name,
                               recurrence->variable);
    return !draft->has_size || (document_require(&draft->reader->place, draft->map, "count") &&
                                draft_row(draft, "count"));
}

static bool check_recurrence(struct claims_reader *reader, const struct claim *claim) {
    const struct claim_body *body = claim->body;
    static const char why[] = "a recurrence cannot use counts; put them in `count`";
    const struct recurrence_claim *recurrence = &body->recurrence;
    bool linked = body->rows->len == 0;
    for (guint i = 0; body->rows->len > 0 && i < ROW(body, 0)->relations->len; i++)
        linked |= mentions_recurrence(recurrence, PHRASE(ROW(body, 0)->relations, i)->formula);
    if (!linked)
        return document_refuse(&reader->place, PHRASE(ROW(body, 0)->relations, 0)->line,
                               "this count does not use the recurrence %s",
                               ((const struct formula *)recurrence->heads->pdata[0])->name);
    return uses_forbid(reader, &recurrence->equation, body->measured, why) &&
           uses_forbid(reader, &recurrence->bases, body->measured, why) &&
           uses_forbid(reader, &body->like, body->measured, why) &&
           uses_forbid_in_all(reader, recurrence->solutions, body->measured, why) &&
           (body->subject || uses_forbid_in_all(reader, body->conditions, body->measured, why));
}

/* What `if` says of the size holds for the solution too. */
static struct formula *under_conditions(const struct claim_body *body,
                                        const struct formula *solution) {
    struct formula *claim = formula_copy(solution);
    for (guint i = 0; i < body->conditions->len; i++) {
        const struct formula *condition = PHRASE(body->conditions, i)->formula;
        if (g_str_equal(body->recurrence.variable, "N") &&
            formula_mentions_any(condition, body->sized) &&
            !formula_mentions_any(condition, body->measured))
            claim = formula_binary(FORMULA_IMPLIES, formula_copy(condition), claim);
    }
    return claim;
}

static bool test_solution(struct claim_case *each, struct recurrence *recurrence,
                          const struct claim_phrase *solution) {
    struct claim_attempt *attempt = each->attempt;
    CLEANUP(decision_clear) struct decision decision = {0};
    g_autoptr(formula_t) claim = under_conditions(attempt->body, solution->formula);
    g_hash_table_remove_all(attempt->entered);
    if (!recurrence_decide(&decision, recurrence, claim, attempt->error))
        return case_blame(each, solution->line);
    attempt->tests++;
    if (decision.truth == TRUTH_TRUE)
        attempt_require_tested(attempt, claim);
    g_autofree char *range = progression_text(recurrence_domain(recurrence));
    attempt->may_prove &= !decision.only_tried;
    if (decision.only_tried) {
        attempt_argue(attempt, "%s", decision.reason);
    } else if (decision.truth == TRUTH_TRUE) {
        g_autofree char *conditions = domain_conditions(attempt->body, "where");
        attempt_argue(attempt, "For %s%s: %s", range, conditions, decision.reason);
        domain_add(each, solution->formula, range, CHECKER_FLOPCHECK);
    } else if (decision.truth == TRUTH_UNKNOWN) {
        attempt_leave_undecided(attempt, "%s", decision.reason);
    } else {
        g_autofree char *at = value_text(decision.at), *parameters = case_text(each),
                        *left = value_text(decision.left), *right = value_text(decision.right);
        long rank = 0;
        /* After any size at which a measured count differs. */
        if (!value_to_long(decision.at, &rank) || rank < 0 || each->subject)
            rank = LONG_MAX;
        attempt_counter(attempt, (size_t)rank, NULL,
                        counterexample_new(at, parameters, left, right, "the recurrence's value"));
    }
    return true;
}

static void show_solution(struct claim_case *each, const struct recurrence *recurrence,
                          const struct formula *head, const struct recurrence_solution *solution) {
    struct finding *finding = each->attempt->finding;
    g_autofree char *parameters = case_text(each), *range = NULL;
    if (head == each->attempt->body->recurrence.heads->pdata[0])
        g_array_set_size(finding->fitted, 0);
    if (solution->closed_form) {
        echo_equal(finding->fitted, head, solution->closed_form);
        range = progression_text_from(recurrence_domain(recurrence), solution->from);
    } else if (solution->leading_term) {
        echo_like(finding->fitted, head, solution->leading_term);
    }
    g_free(finding->fitted_note);
    finding->fitted_note =
        g_strconcat(range ? "for " : "the recurrence has no closed form in rationals",
                    range ? range : "", *parameters ? ", with " : "", parameters, NULL);
}

static void test_growth(struct claim_case *each, struct recurrence *recurrence,
                        const struct formula *head) {
    struct claim_attempt *attempt = each->attempt;
    const struct claim_body *body = attempt->body;
    const bool leads = body->like.formula && formula_same(head, body->growing.formula);
    const bool only_solves =
        !body->like.formula && !each->subject && body->recurrence.solutions->len == 0;
    CLEANUP(recurrence_solution_clear) struct recurrence_solution solution = {0};
    struct error cause = {"no rational term dominates the solution"};
    const bool solved = recurrence_solve(&solution, recurrence, head->name, &cause);
    const struct formula *known =
        solution.closed_form ? solution.closed_form : solution.leading_term;
    if (!known && (leads || only_solves)) {
        attempt_leave_undecided(attempt, "%s", cause.message);
    } else if (leads) {
        /* Its name may be that of a built-in function, which the right side must not call. */
        g_autoptr(scope_t) scope = scope_new(each->scope);
        recurrence_bind(recurrence, scope);
        growth_test_leading(each, known, body->like.formula, recurrence_domain(recurrence), scope);
    } else if (only_solves) {
        attempt->tests++;
        g_autofree char *range = progression_text(recurrence_domain(recurrence));
        attempt_argue(attempt,
                      "No solution is claimed; the one shown comes from exact normal forms");
        domain_add(each, NULL, range, CHECKER_FLOPCHECK);
    }
    if (solved && (attempt->cases == 1 || attempt->failed_case == attempt->cases))
        show_solution(each, recurrence, head, &solution);
}

/* Runs `visit` with the recurrence callable. */
static bool with_recurrence(struct claim_case *each, struct recurrence *recurrence,
                            case_visitor *visit) {
    struct scope *outer = each->scope;
    g_autoptr(scope_t) scope = scope_new(outer);
    recurrence_bind(recurrence, scope);
    each->scope = scope;
    const bool ok = visit(each);
    each->scope = outer;
    return ok;
}

/* A condition that follows the equation must say what the base cases do. */
static bool check_condition(const struct claim_case *each, struct recurrence *recurrence) {
    const struct formula *condition = each->attempt->body->recurrence.condition;
    struct error *error = each->attempt->error;
    struct progression beyond = *recurrence_domain(recurrence);
    g_autoptr(scope_t) first = scope_at_step(each->scope, &beyond, recurrence_start(recurrence));
    g_autoptr(value_t) at = value_ref(scope_find(first, beyond.variable)->value);
    g_autoptr(scope_t) scope = scope_new(each->scope);
    recurrence_bind(recurrence, scope);
    CLEANUP(decision_clear) struct decision decision = {0};
    if (value_to_long(at, &beyond.first) &&
        !formula_decide(&decision, condition, &beyond, scope, error))
        return false;
    g_autofree char *text = formula_text(condition), *range = progression_text(&beyond);
    return decision.truth == TRUTH_TRUE ||
           fail(error, "after its base cases the recurrence is needed for %s, and not only for %s",
                range, text);
}

static struct recurrence *open_in(const struct claim_case *each) {
    const struct recurrence_claim *claim = &each->attempt->body->recurrence;
    g_autoptr(recurrence_t) recurrence = recurrence_open(
        claim->equation.formula, claim->bases.formula, each->scope, each->attempt->error);
    if (recurrence && (!claim->condition || check_condition(each, recurrence)))
        return g_steal_pointer(&recurrence);
    case_locate(each, claim->equation.line);
    return NULL;
}

static bool extrapolates(const struct claim_body *body) {
    return body->subject && (body->like.formula || body->recurrence.solutions->len > 0);
}

static bool calls_only_at(const struct formula *formula, const char *name, const char *variable) {
    if (formula_is_call(formula, name))
        return formula->count == 1 && formula->args[0]->kind == FORMULA_NAME &&
               g_str_equal(formula->args[0]->name, variable);
    for (size_t i = 0; i < formula->count; i++)
        if (!calls_only_at(formula->args[i], name, variable))
            return false;
    return !formula_is_indexed(formula);
}

/* Elsewhere than at N, its solution need not hold. */
static bool calls_at_size(const struct claim_body *body, const struct formula *head) {
    for (guint i = 0; i < body->definitions->len; i++)
        if (formula_mentions(
                ((const struct claim_definition *)body->definitions->pdata[i])->body.formula,
                head->name))
            return false;
    for (guint i = 0; i < ROW(body, 0)->relations->len; i++)
        if (!calls_only_at(PHRASE(ROW(body, 0)->relations, i)->formula, head->name, "N"))
            return false;
    return true;
}

/* Counts that are derived from a rule are compared with the solution, at all sizes. */
static struct scope *solved_scope(const struct claim_case *each, struct recurrence *recurrence) {
    struct claim_attempt *attempt = each->attempt;
    const GPtrArray *heads = attempt->body->recurrence.heads;
    g_autoptr(scope_t) scope = scope_new(each->scope);
    attempt->solved_over = recurrence_domain(recurrence);
    for (guint i = 0; i < heads->len; i++) {
        const struct formula *head = heads->pdata[i];
        CLEANUP(recurrence_solution_clear) struct recurrence_solution solution = {0};
        struct error ignored;
        RATIONAL(from);
        if (head->count != 1 || !recurrence_solve(&solution, recurrence, head->name, &ignored) ||
            !solution.closed_form || !calls_at_size(attempt->body, head))
            return NULL;
        progression_at(from, attempt->solved_over, solution.from);
        if (!rational_is_integer(from) || !mpz_fits_sint_p(mpq_numref(from)) || mpq_sgn(from) < 0 ||
            !scope_define_head(scope, head, solution.closed_form, &ignored))
            return NULL;
        attempt->solved_from = MAX(attempt->solved_from, mpz_get_ui(mpq_numref(from)));
    }
    return g_steal_pointer(&scope);
}

static bool test_counts(struct claim_case *each) {
    struct claim_attempt *attempt = each->attempt;
    const bool may_prove = attempt->may_prove;
    g_autoptr(recurrence_t) recurrence = open_in(each);
    attempt->may_prove = false;
    if (!recurrence || !with_recurrence(each, recurrence, relations_test))
        return false;
    /* Before the proof, which tries further sizes. */
    const size_t predicted = recurrence_predictions(recurrence);
    g_autoptr(scope_t) solved =
        may_prove && each->subject->matrix ? solved_scope(each, recurrence) : NULL;
    attempt->solved = solved;
    attempt->may_prove = solved != NULL;
    const bool tested = !solved || with_recurrence(each, recurrence, relations_test);
    attempt->solved = NULL;
    attempt->solved_over = NULL;
    if (!tested)
        return false;
    if (predicted < (extrapolates(each->attempt->body) ? FIT_LEAST_CHECKED : 1))
        attempt_leave_undecided(
            each->attempt,
            "only %zu of the sizes lie%s beyond the base cases, which is too few to "
            "show that the counts obey the recurrence",
            predicted, predicted == 1 ? "s" : "");
    return true;
}

static bool test_consequences(struct claim_case *each) {
    const GArray *solutions = each->attempt->body->recurrence.solutions;
    g_autoptr(recurrence_t) recurrence = open_in(each);
    if (!recurrence)
        return false;
    for (guint i = 0; i < solutions->len; i++)
        if (!test_solution(each, recurrence, PHRASE(solutions, i)))
            return false;
    const GPtrArray *heads = each->attempt->body->recurrence.heads;
    for (guint i = 0; i < heads->len; i++)
        test_growth(each, recurrence, heads->pdata[i]);
    return true;
}

static bool fit_case(struct claim_case *each) {
    g_autoptr(recurrence_t) recurrence = open_in(each);
    return recurrence && with_recurrence(each, recurrence, fitting_show_failed_case);
}

static bool decide_recurrence(struct claim_attempt *attempt) {
    struct finding *finding = attempt->finding;
    const bool measured = attempt->body->subject != NULL;
    attempt->may_prove = true;
    if (measured && !case_visit_all(attempt, test_counts))
        return false;
    if (measured)
        relations_require_tested(attempt);
    const bool untied = attempt->undecided != NULL, disobeyed = finding->counterexample != NULL;
    if (!case_visit_all(attempt, test_consequences))
        return false;
    /* What is false of a recurrence is not so of counts that may not obey it. */
    if (untied && !disobeyed)
        g_clear_pointer(&finding->counterexample, counterexample_free);
    attempt->may_prove &= !measured || (!attempt->undecided && !finding->counterexample);
    if (measured && !attempt->may_prove)
        finding->strength =
            extrapolates(attempt->body) && !disobeyed ? STRENGTH_EXTRAPOLATED : STRENGTH_EXACT;
    else
        finding->strength =
            !attempt->may_prove || (finding->counterexample && attempt->rank != SIZE_MAX)
                ? STRENGTH_EXACT
                : STRENGTH_ALL_SIZES;
    g_autofree char *extent = attempt_extent(attempt);
    g_autofree char *tried =
        g_strdup_printf(measured ? "Verified and counted%s." : "Decided exactly%s.", extent);
    if (!attempt_conclude_failure(attempt, measured ? VERDICT_NOT_REPRODUCED : VERDICT_REFUTED,
                                  tried)) {
        finding_conclude(finding, VERDICT_CONFIRMED, "%s", tried);
        if (attempt->may_prove)
            domain_conclude(attempt);
        attempt_cite_arguments(attempt);
    }
    if (finding->strength == STRENGTH_EXTRAPOLATED && finding->verdict != VERDICT_UNDECIDED)
        finding_remark(finding,
                       "Beyond those sizes, the counts are extrapolated by the recurrence.");
    /* If the counts do not obey the recurrence, its solution says nothing of them. */
    if (!finding->counterexample || !attempt->failed)
        return true;
    g_array_set_size(finding->fitted, 0);
    return case_visit_all(attempt, fit_case);
}

static void echo_recurrence(GArray *echoes, const struct claim_body *body) {
    echo_formula(echo_line(echoes), body->recurrence.equation.formula);
    echo_formula(echo_line(echoes), body->recurrence.bases.formula);
    echo_relations(echoes, body);
    echo_phrases(echoes, body->recurrence.solutions);
    if (body->growing.formula)
        echo_like(echoes, body->growing.formula, body->like.formula);
}

const struct claim_kind claim_kind_recurrence = {
    .name = "recurrence",
    .keys = "base solution leading count sizes",
    .sizes = CLAIM_SIZES_OPTIONAL,
    .takes_subject = true,
    .declare = name_recurrence,
    .read = read_recurrence,
    .check_uses = check_recurrence,
    .decide = decide_recurrence,
    .echo = echo_recurrence,
    .solves = true,
};
