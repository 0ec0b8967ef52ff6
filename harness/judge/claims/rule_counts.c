/* Carries the counts that are derived from a rule to a claim. */
#include "harness/judge/claims/all_sizes.h"
#include "harness/judge/claims/beyond.h"
#include "harness/judge/claims/domain.h"
#include "harness/judge/claims/echo.h"
#include "harness/judge/claims/point.h"
#include "harness/judge/claims/relation.h"
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/normal.h"
#include "harness/math/formula/print.h"
#include "harness/math/formula/rational.h"
#include "harness/math/formula/recurrence.h"

static size_t step_of(const struct derived_counts *counts, size_t side) {
    size_t step = 0;
    for (size_t n = (size_t)counts->subject.over.first; n < side;
         n *= (size_t)counts->subject.over.step)
        step++;
    return step;
}

static bool equal_the_runs(const struct derived_counts *counts, const struct claim_case *each,
                           const GArray *shapes) {
    RATIONAL(derived);
    for (guint i = 0; i < shapes->len; i++) {
        const struct shape shape = g_array_index(shapes, struct shape, i);
        const struct measurement *run =
            attempt_measure(each->attempt, each->subject, shape, PURPOSE_COUNT);
        if (!run || run->end != MEASURE_DONE)
            return false;
        for (enum cost_figure figure = 0; figure < COST_FIGURES; figure++) {
            uint64_t measured = 0;
            counts_get(&run->counts, cost_figure_names[figure], &measured);
            cost_laws_value(derived, counts->laws, figure, step_of(counts, shape.cols));
            if (mpq_cmp_ui(derived, measured, 1) == 0)
                continue;
            g_autofree char *reason =
                g_strdup_printf("at N = %zu the derived recurrence does not give the measured %s",
                                shape.cols, cost_figure_names[figure]);
            rule_note_stop(each->attempt, reason);
            return false;
        }
    }
    return true;
}

bool derived_counts_find(struct derived_counts *counts, const struct claim_case *each,
                         const GArray *shapes) {
    const struct subject *subject = each->subject;
    const struct claim_body *body = each->attempt->body;
    *counts = (struct derived_counts){0};
    if (body->rounded || !rule_subject_of(&counts->subject, each, shapes))
        return false;
    const struct cost_model model = {subject->convention,
                                     problem_traits(subject->problem.kind)->complex_input};
    g_autoptr(GArray) run = g_array_copy((GArray *)shapes);
    g_autofree char *failure = beyond_sizes(each, &counts->subject.over, run);
    struct error reason;
    if (failure)
        error_set(&reason, "%s", failure);
    else if (subject->free_zeros || subject->dead == DEAD_FREE)
        error_set(&reason, "the cost prover does not know `dead=free` or `free=zeros`");
    else if (body->borrowed->len > 0)
        error_set(&reason, "the cost prover does not follow a `measure`");
    else if (!counts->subject.over.geometric)
        error_set(&reason, "the sizes are not the powers of one base");
    else if ((counts->laws = cost_laws_derive(&counts->subject, model, &reason)) &&
             cost_laws_solve(&counts->solution, counts->laws, &reason))
        return equal_the_runs(counts, each, run);
    rule_note_stop(each->attempt, reason.message);
    return false;
}

void derived_counts_clear(struct derived_counts *counts) {
    g_clear_pointer(&counts->laws, cost_laws_free);
    cost_solution_clear(&counts->solution);
}

/* Every so many of the sizes, from that step on. */
static bool part_of(struct progression *part, const struct progression *whole, size_t step,
                    size_t period) {
    *part = (struct progression){"N", true, whole->first, 1};
    bool overflows = false;
    for (size_t k = 0; k < step; k++)
        overflows |= __builtin_mul_overflow(part->first, whole->step, &part->first);
    for (size_t k = 0; k < period; k++)
        overflows |= __builtin_mul_overflow(part->step, whole->step, &part->step);
    return !overflows;
}

static size_t first_solved_step(const struct derived_counts *counts) {
    return counts->solution.from * counts->solution.period;
}

/* In N, along the sizes of that residue; which must not be too large. */
static struct formula *form_of(const struct derived_counts *counts, enum cost_figure figure,
                               size_t residue) {
    struct progression all;
    part_of(&all, &counts->subject.over, residue, counts->solution.period);
    return form_formula(counts->solution.forms[residue][figure], &all, SIZE_MAX);
}

struct scope *derived_counts_scope(struct progression *over, const struct derived_counts *counts,
                                   const struct scope *outer, size_t residue, size_t step) {
    const struct cost_solution *solution = &counts->solution;
    for (step = MAX(step, first_solved_step(counts)); step % solution->period != residue;)
        step++;
    if (!part_of(over, &counts->subject.over, step, solution->period))
        return NULL;
    struct scope *scope = scope_new(outer);
    point_define_shape_by_side(scope, counts->subject.is_square);
    for (enum cost_figure figure = 0; figure < COST_FIGURES; figure++) {
        g_autoptr(formula_t) form = form_of(counts, figure, residue);
        if (!scope_find(outer, cost_figure_names[figure]))
            scope_define_along(scope, cost_figure_names[figure], "N", form);
    }
    return scope;
}

static enum truth truth_at(const struct derived_counts *counts, const struct claim_case *each,
                           const struct formula *relation, size_t step, struct value **side) {
    g_autoptr(scope_t) scope = scope_at_step(each->scope, &counts->subject.over, step);
    RATIONAL(number);
    *side = value_ref(scope_find(scope, "N")->value);
    point_define_shape_by_side(scope, counts->subject.is_square);
    for (enum cost_figure figure = 0; figure < COST_FIGURES; figure++) {
        cost_laws_value(number, counts->laws, figure, step);
        if (!scope_find(each->scope, cost_figure_names[figure]))
            scope_set(scope, cost_figure_names[figure], value_rational(number));
    }
    enum truth truth;
    return formula_test(&truth, relation, scope, &(struct error){{0}}) ? truth : TRUTH_UNKNOWN;
}

/* From that step on. If it is false, *side is where. */
static enum truth truth_from(const struct derived_counts *counts, const struct claim_case *each,
                             const struct formula *relation, size_t step, struct value **side) {
    const struct claim_attempt *attempt = each->attempt;
    for (; step < MAX(first_solved_step(counts), step_of(counts, attempt->solved_from)); step++) {
        const enum truth truth = truth_at(counts, each, relation, step, side);
        if (truth != TRUTH_TRUE)
            return truth;
        g_clear_pointer(side, value_unref);
    }
    for (size_t residue = 0; residue < counts->solution.period; residue++) {
        struct progression over;
        g_autoptr(scope_t) scope = derived_counts_scope(
            &over, counts, attempt->solved ? attempt->solved : each->scope, residue, step);
        CLEANUP(decision_clear) struct decision decision = {0};
        if (!scope || !formula_decide(&decision, relation, &over, scope, &(struct error){{0}}) ||
            (decision.only_tried && decision.truth != TRUTH_FALSE))
            return TRUTH_UNKNOWN;
        if (decision.truth == TRUTH_FALSE)
            *side = value_ref(decision.at);
        if (decision.truth != TRUTH_TRUE)
            return decision.truth;
    }
    return TRUTH_TRUE;
}

/* A solution of the claim's own recurrence holds only at the sizes of that. */
static bool is_within_recurrence(const struct derived_counts *counts,
                                 const struct progression *domain) {
    RATIONAL(side);
    long steps;
    for (unsigned long step = 0; domain && step < 2; step++) {
        progression_at(side, &counts->subject.over, step);
        if (!domain->geometric || !recurrence_steps_to(&steps, domain, side))
            return false;
    }
    return true;
}

bool derived_counts_argue(const struct derived_counts *counts, const struct claim_case *each,
                          const struct formula *relation, size_t least) {
    struct claim_attempt *attempt = each->attempt;
    if (least == SIZE_MAX || !is_within_recurrence(counts, attempt->solved_over))
        return false;
    const size_t step = step_of(counts, least);
    g_autoptr(value_t) side = NULL;
    const struct formula *conclusion = relation_conclusion(relation);
    const enum truth truth = truth_from(counts, each, conclusion, step, &side);
    g_autofree char *range = progression_text_from(&counts->subject.over, step),
                    *at = side ? value_text(side) : NULL;
    if (truth == TRUTH_TRUE)
        domain_add(each, relation, range, CHECKER_FLOPCHECK);
    if (truth == TRUTH_TRUE)
        attempt_argue(attempt, "Proved for %s by " COST_PROVER, range);
    else if (truth == TRUTH_FALSE && conclusion == relation && attempt->body->conditions->len == 0)
        formula_note(attempt->notes,
                     "Not proved for all sizes: by the derived count, it fails at N = %s.", at);
    else
        rule_note_stop(attempt, "the claim is not seen to follow from the derived counts");
    return truth == TRUTH_TRUE;
}

void derived_counts_show(const struct derived_counts *counts, const struct claim_case *each,
                         const struct formula *quantity) {
    struct finding *finding = each->attempt->finding;
    struct progression over;
    g_autoptr(scope_t) scope = derived_counts_scope(&over, counts, each->scope, 0, 0);
    g_array_set_size(finding->fitted, 0);
    for (enum cost_figure figure = 0; scope && figure < COST_FIGURES; figure++) {
        g_autoptr(formula_t) name = formula_new(FORMULA_NAME, cost_figure_names[figure]);
        g_autoptr(formula_t) form = form_of(counts, figure, 0);
        if (!scope_find(each->scope, name->name) &&
            formula_reaches(quantity, name->name, each->scope))
            echo_equal(finding->fitted, name, form);
    }
    g_autofree char *range = scope ? progression_text(&over) : NULL;
    g_free(finding->fitted_note);
    finding->fitted_note = range ? g_strconcat("for ", range, NULL) : NULL;
}
