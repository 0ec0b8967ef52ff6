#include "harness/math/formula/proof_plan.h"

#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/landmarks.h"
#include "harness/math/formula/rational.h"

enum {
    LEAST_STEPS = 64,
    FURTHER_STEP = 150,
    MOST_STEPS = 5000
};

void proof_plan_of(struct proof_plan *plan, const struct formula *statement,
                   const struct progression *over, const struct scope *scope) {
    CLEANUP(normal_clear) struct normal normal = {0};
    const bool found = normal_of_statement(&normal, statement, over, scope, &plan->argument);
    plan->proves = found && normal_is_true(&normal);
    plan->steps = normal.from + normal.period;
    if (plan->proves)
        error_set(
            &plan->argument, "%s",
            statement->kind == FORMULA_EQUAL
                ? "both sides have the same exact normal form"
                : "the leading terms of exact normal forms decide it, after the first values");
    else if (found)
        error_set(&plan->argument, "it fails for large %s, but no such value could be evaluated",
                  over->variable);
}

void proof_plan_record_sides(struct decision *decision, const struct formula *statement,
                             const struct scope *scope) {
    struct error ignored;
    enum truth truth;
    while (statement->kind == FORMULA_AND || statement->kind == FORMULA_IMPLIES) {
        const bool first = statement->kind == FORMULA_AND &&
                           formula_test(&truth, statement->args[0], scope, &ignored) &&
                           truth == TRUTH_FALSE;
        statement = statement->args[first ? 0 : 1];
    }
    const bool sides = formula_is_comparison(statement);
    decision->left =
        sides ? formula_evaluate(statement->args[0], scope, &ignored) : value_truth(TRUTH_FALSE);
    decision->right =
        sides ? formula_evaluate(statement->args[1], scope, &ignored) : value_truth(TRUTH_TRUE);
}

static bool record_failure(struct decision *decision, const struct formula *statement,
                           const struct scope *at_step) {
    *decision = (struct decision){.truth = TRUTH_FALSE,
                                  .at = value_ref(scope_find(at_step, PROGRESSION_PLACE)->value)};
    proof_plan_record_sides(decision, statement, at_step);
    return true;
}

/* No argument asks for these steps. They are a check on it, at the places where it is most likely
 * to be wrong. What cannot be evaluated there is passed over. */
static void try_further_steps(struct decision *decision, const struct formula *statement,
                              const struct progression *over, const struct scope *scope) {
    g_autoptr(GArray) steps = landmarks_of(statement, scope);
    for (guint i = 0; i < steps->len; i++)
        g_array_index(steps, long, i) = (g_array_index(steps, long, i) - over->first) / over->step;
    g_array_set_size(steps, over->geometric ? 0 : steps->len);
    g_array_append_vals(steps, (const long[]){FURTHER_STEP}, 1);
    for (guint i = 0; i < 3 * steps->len; i++) {
        const long step = g_array_index(steps, long, i / 3) + i % 3 - 1;
        if (step < LEAST_STEPS || step > MOST_STEPS)
            continue;
        g_autoptr(scope_t) inner = scope_at_step(scope, over, (unsigned long)step);
        scope_watch(inner, NULL);
        enum truth truth;
        if (formula_test(&truth, statement, inner, &(struct error){{0}}) && truth == TRUTH_FALSE &&
            record_failure(decision, statement, inner))
            return;
    }
}

bool proof_plan_run(struct decision *decision, const struct proof_plan *plan,
                    const struct formula *statement, const struct progression *over,
                    const struct scope *scope, struct error *error) {
    const bool within_reach = plan->steps <= MOST_STEPS;
    *decision =
        (struct decision){.truth = plan->proves && within_reach ? TRUTH_TRUE : TRUTH_UNKNOWN};
    g_strlcpy(decision->reason,
              within_reach ? plan->argument.message
                           : "too many values come before its leading terms decide it",
              sizeof decision->reason);
    for (unsigned long step = 0; step < CLAMP(plan->steps, LEAST_STEPS, MOST_STEPS); step++) {
        g_autoptr(scope_t) inner = scope_at_step(scope, over, step);
        const struct value *at = scope_find(inner, over->variable)->value;
        enum truth truth;
        struct error cause;
        const bool evaluated = formula_test(&truth, statement, inner, &cause);
        if (evaluated && truth == TRUTH_FALSE)
            return record_failure(decision, statement, inner);
        if (evaluated && truth == TRUTH_TRUE)
            continue;
        g_autofree char *place = value_text(at);
        if (evaluated)
            error_set(&cause, "the two sides are too close to tell apart");
        error_prefix(&cause, "at %s = %.60s: ", over->variable, place);
        if (decision->truth == TRUTH_TRUE || (!evaluated && step < plan->steps))
            g_strlcpy(decision->reason, cause.message, sizeof decision->reason);
        decision->truth = TRUTH_UNKNOWN;
        if (!evaluated)
            return step > 0 || fail(error, "%s", cause.message);
    }
    if (decision->truth == TRUTH_TRUE)
        try_further_steps(decision, statement, over, scope);
    return true;
}
