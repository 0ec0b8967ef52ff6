#include "harness/math/formula/symbolic.h"

#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/linear.h"
#include "harness/math/formula/proof_plan.h"
#include "harness/math/formula/rational.h"
#include "harness/math/formula/sequence.h"

void decision_clear(struct decision *decision) {
    value_unref(decision->at);
    value_unref(decision->left);
    value_unref(decision->right);
    *decision = (struct decision){.truth = TRUTH_UNKNOWN};
}

void scope_define_along(struct scope *scope, const char *name, const char *variable,
                        const struct formula *form) {
    g_autofree char *function = g_strconcat("the form of ", name, NULL);
    g_autoptr(formula_t) call = formula_append(formula_new(FORMULA_CALL, function),
                                               formula_new(FORMULA_NAME, PROGRESSION_PLACE));
    scope_define(scope, function, (const char *const[]){variable, NULL}, form);
    scope_define(scope, name, NULL, call);
}

bool formula_decide(struct decision *decision, const struct formula *statement,
                    const struct progression *over, const struct scope *scope,
                    struct error *error) {
    struct proof_plan plan;
    proof_plan_of(&plan, statement, over, scope);
    return proof_plan_run(decision, &plan, statement, over, scope, error);
}

struct along {
    const struct formula *formula;
    const struct progression *over;
    const struct scope *scope;
};

static bool value_along(mpq_t value, unsigned long m, gpointer context, struct error *error) {
    const struct along *along = context;
    g_autoptr(scope_t) inner = scope_at_step(along->scope, along->over, m);
    return formula_evaluate_rational(value, along->formula, inner, error);
}

/* A formula is a recurrence of order 0, and solving that joins its classes again. */
static bool solve(struct solved *solved, struct along along, struct error *error) {
    CLEANUP(normal_clear) struct normal normal = {0};
    g_autoptr(GArray) weights = rationals_new(0);
    return normal_of_formula(&normal, along.formula, along.over, along.scope, error) &&
           sequence_solve(solved, &(struct sequence){weights, &normal, 0, value_along, &along},
                          error);
}

struct formula *formula_simplify(const struct formula *formula, const struct progression *over,
                                 const struct scope *scope, struct error *error) {
    CLEANUP(solved_clear) struct solved solved = {0};
    if (!solve(&solved, (struct along){formula, over, scope}, error))
        return NULL;
    if (solved.rest->count == 0 && solved.from == 0)
        return form_formula(solved.tidy, over, SIZE_MAX);
    error_set(error, "no one sum of powers and logarithms equals it at every %s", over->variable);
    return NULL;
}

struct formula *formula_leading_term(const struct formula *formula, const struct progression *over,
                                     const struct scope *scope, struct error *error) {
    CLEANUP(solved_clear) struct solved solved = {0};
    if (!solve(&solved, (struct along){formula, over, scope}, error))
        return NULL;
    struct formula *term = solved_leading_term(&solved, over);
    if (!term)
        error_set(error, "it is zero or oscillates, so no one term leads");
    return term;
}

static enum limit_kind class_limit(mpq_t limit, const struct quotient *a) {
    const struct form_term *top = a->top->terms, *bottom = a->bottom->terms;
    const int order = a->top->count ? form_compare_growth(top, bottom) : -1;
    mpq_set_ui(limit, 0, 1);
    if (order == 0)
        mpq_div(limit, top->coefficient, bottom->coefficient);
    if (order <= 0)
        return LIMIT_FINITE;
    return mpq_sgn(top->coefficient) > 0 ? LIMIT_PLUS_INFINITY : LIMIT_MINUS_INFINITY;
}

bool formula_limit(enum limit_kind *kind, mpq_t limit, const struct formula *formula,
                   const struct progression *over, const struct scope *scope, struct error *error) {
    CLEANUP(normal_clear) struct normal normal = {0};
    if (!normal_of_formula(&normal, formula, over, scope, error))
        return false;
    RATIONAL(other);
    *kind = class_limit(limit, normal.classes[0]);
    for (size_t i = 1; i < normal.period; i++)
        if (class_limit(other, normal.classes[i]) != *kind || !mpq_equal(other, limit))
            *kind = LIMIT_NONE;
    return true;
}
