/* Decides claims about rules. In one variable, a closed form is guessed for each function from its
 * first values, and then proved by induction. What cannot be proved so is tried on a grid. */
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/normal.h"
#include "harness/math/formula/proof_plan.h"
#include "harness/math/formula/rational.h"
#include "harness/math/formula/rules.h"
#include "harness/math/formula/sequence.h"

enum {
    GUESS_FROM = 16, /* the step from which the base cases are hoped to be past */
    MOST_STEPS = 5000,
    GRID_POINTS = 4096,
    GRID_POWERS = 64
};

#define RULE(rules, i) (&g_array_index((rules)->list, struct recurrence_rule, i))

static bool value_at_step(mpq_t value, unsigned long m, gpointer context, struct error *error) {
    const struct rules_function *function = context;
    const struct recurrence_rules *rules = function->rules;
    g_autoptr(scope_t) scope = scope_at_step(rules->scope, rules->domains, m);
    g_autoptr(formula_t) call = formula_append(formula_new(FORMULA_CALL, function->name),
                                               formula_copy(rules->head->args[0]));
    return formula_evaluate_rational(value, call, scope, error);
}

/* Whether it calls a function at the variable itself; or, if `elsewhere`, at anything else. */
static bool has_call(const struct recurrence_rules *rules, const struct formula *formula,
                     const char *name, bool elsewhere) {
    const bool called = formula->kind == FORMULA_CALL && rules_define(rules, formula->name);
    if (called && (!name || g_str_equal(name, formula->name)) &&
        formula_same(formula->args[0], rules->head->args[0]) != elsewhere)
        return true;
    for (guint i = 0; elsewhere && !called && formula->name && i < rules->functions->len; i++)
        if ((formula_is_indexed(formula) || scope_find(rules->outer, formula->name)) &&
            formula_reaches(formula, g_array_index(rules->functions, struct rules_function, i).name,
                            rules->outer))
            return true;
    for (size_t i = 0; i < formula->count; i++)
        if (has_call(rules, formula->args[i], name, elsewhere))
            return true;
    return false;
}

/* Earlier values must fix each later one: so no chain of calls at one size, and no gap between the
 * conditions. */
static bool suits_induction(const struct recurrence_rules *rules) {
    for (guint i = 0; i < rules->list->len; i++) {
        const struct recurrence_rule *rule = RULE(rules, i);
        if (rule->condition && (!rule->is_base || has_call(rules, rule->condition, NULL, false) ||
                                has_call(rules, rule->condition, NULL, true)))
            return false;
        for (guint j = 0; has_call(rules, rule->body, NULL, false) && j < rules->list->len; j++)
            if (has_call(rules, RULE(rules, j)->body, rule->head->name, false))
                return false;
    }
    return rules->head->count == 1 && rules->steps_back;
}

/* The steps up to which the values must be compared, for the rule to carry the forms on from there;
 * 0 if it does not. */
static unsigned long steps_to_obey(const struct recurrence_rules *rules,
                                   const struct recurrence_rule *rule, const struct scope *forms) {
    if (!formula_same(rule->head->args[0], rules->head->args[0])) {
        RATIONAL(place);
        long step = 0;
        if (!formula_evaluate_rational(place, rule->head->args[0], rules->scope,
                                       &(struct error){{0}}))
            return 0;
        if (recurrence_steps_to(&step, rules->domains, place))
            return (unsigned long)MAX(step, 0) + 1;
        /* It lies off the domain, or too far along it to count the steps. */
        RATIONAL(last);
        progression_at(last, rules->domains, MOST_STEPS);
        return rules->domains->geometric || mpq_cmp(place, last) < 0;
    }
    g_autoptr(formula_t) statement =
        formula_binary(FORMULA_EQUAL, formula_copy(rule->head), formula_copy(rule->body));
    if (rule->condition)
        statement = formula_binary(FORMULA_IMPLIES, formula_copy(rule->condition), statement);
    struct proof_plan plan;
    proof_plan_of(&plan, statement, rules->domains, forms);
    return plan.proves ? plan.steps : 0;
}

struct rules_forms {
    struct scope *scope; /* defines each function as its closed form */
    GArray *solved;      /* of struct solved, in the order of the functions */
    unsigned long from;  /* the step from which all hold */
};

static void rules_forms_clear(struct rules_forms *forms) {
    scope_free(forms->scope);
    g_clear_pointer(&forms->solved, g_array_unref);
}

static bool find_forms(struct rules_forms *forms, struct recurrence_rules *rules,
                       struct error *error) {
    *forms = (struct rules_forms){scope_new(rules->outer),
                                  g_array_new(FALSE, TRUE, sizeof(struct solved)), 0};
    g_array_set_clear_func(forms->solved, (GDestroyNotify)solved_clear);
    if (!suits_induction(rules))
        return fail(error, "only recurrences in one variable, which they divide or lower by "
                           "constants and without conditions, are solved");
    g_array_set_size(forms->solved, rules->functions->len);
    for (guint i = 0; i < rules->functions->len; i++) {
        struct rules_function *function =
            &g_array_index(rules->functions, struct rules_function, i);
        struct solved *solved = &g_array_index(forms->solved, struct solved, i);
        if (!sequence_guess(solved, GUESS_FROM, value_at_step, function, error))
            return false;
        g_autoptr(formula_t) form = form_formula(solved->tidy, rules->domains, SIZE_MAX);
        scope_define(forms->scope, function->name,
                     (const char *const[]){rules->domains->variable, NULL}, form);
        forms->from = MAX(forms->from, solved->from);
    }
    unsigned long steps = forms->from + RULES_MAX_LAG;
    for (guint i = 0; i < rules->list->len; i++) {
        const unsigned long needed = steps_to_obey(rules, RULE(rules, i), forms->scope);
        if (needed == 0 || needed > MOST_STEPS)
            return fail(error, "the closed forms of their first values do not obey them");
        steps = MAX(steps, needed);
    }
    RATIONAL(value);
    RATIONAL(formed);
    for (unsigned long m = forms->from; m <= steps; m++)
        for (guint i = 0; i < rules->functions->len; i++) {
            form_at(formed, g_array_index(forms->solved, struct solved, i).tidy, m);
            if (!value_at_step(value, m, &g_array_index(rules->functions, struct rules_function, i),
                               error))
                return false;
            if (!mpq_equal(value, formed))
                return fail(error, "the closed forms of their first values do not last");
        }
    return true;
}

bool rules_solve(struct recurrence_solution *solution, struct recurrence_rules *rules,
                 const char *name, struct error *error) {
    CLEANUP(rules_forms_clear) struct rules_forms forms = {0};
    if (!find_forms(&forms, rules, error))
        return false;
    *solution = (struct recurrence_solution){
        .closed_form = formula_copy(scope_find(forms.scope, name)->body), .from = forms.from};
    return true;
}

/* The variables that the claim's own `for` does not fix. */
struct rules_grid {
    const struct progression *domains[RULES_MAX_ARGUMENTS];
    size_t count, side;
};

static struct rules_grid grid_of(const struct recurrence_rules *rules) {
    static const size_t sides[] = {1, GRID_POINTS, 32, 12};
    struct rules_grid grid = {0};
    bool geometric = false;
    for (size_t i = 0; i < rules->head->count; i++)
        if (!scope_find(rules->outer, rules->domains[i].variable)) {
            grid.domains[grid.count++] = &rules->domains[i];
            geometric |= rules->domains[i].geometric;
        }
    grid.side = geometric ? MIN(sides[grid.count], GRID_POWERS) : sides[grid.count];
    return grid;
}

/* A point at which a function is not defined, as C(n, k) for k > n, is no part of the claim. */
static bool try_grid(struct decision *decision, struct recurrence_rules *rules,
                     const struct formula *claim, struct error *error) {
    const struct rules_grid grid = grid_of(rules);
    size_t points = 1, tried = 0;
    for (size_t i = 0; i < grid.count; i++)
        points *= grid.side;
    g_autoptr(scope_t) scope = scope_new(rules->scope);
    RATIONAL(at);
    struct error later;
    for (size_t point = 0; point < points; point++) {
        for (size_t i = grid.count, rest = point; i-- > 0; rest /= grid.side) {
            progression_at(at, grid.domains[i], rest % grid.side);
            scope_set(scope, grid.domains[i]->variable, value_rational(at));
        }
        enum truth truth;
        if (!formula_test(&truth, claim, scope, point == 0 ? error : &later))
            continue;
        tried++;
        if (truth == TRUTH_UNKNOWN) {
            g_strlcpy(decision->reason, "two sides are too close to tell apart",
                      sizeof decision->reason);
            return true;
        }
        if (truth == TRUTH_FALSE) {
            g_autoptr(formula_t) place = formula_new(FORMULA_LIST, NULL);
            for (size_t i = 0; i < rules->head->count; i++)
                formula_append(place, formula_copy(rules->head->args[i]));
            decision->truth = TRUTH_FALSE;
            decision->at =
                formula_evaluate(place->count > 1 ? place : place->args[0], scope, error);
            proof_plan_record_sides(decision, claim, scope);
            return true;
        }
    }
    g_autoptr(GString) range = g_string_new(NULL);
    for (size_t i = 0; i < grid.count; i++) {
        g_autofree char *text = progression_text(grid.domains[i]);
        g_string_append_printf(range, "%s%s", i ? " and of " : " among the first values of ", text);
    }
    *decision = (struct decision){.truth = TRUTH_TRUE, .only_tried = true};
    g_snprintf(decision->reason, sizeof decision->reason, "Exactly true at %zu point%s%s%s", tried,
               tried == 1 ? "" : "s", range->str,
               tried < points ? "; elsewhere the recurrence gives no value" : "");
    return tried > 0;
}

bool rules_decide(struct decision *decision, struct recurrence_rules *rules,
                  const struct formula *claim, struct error *error) {
    *decision = (struct decision){.truth = TRUTH_UNKNOWN};
    CLEANUP(rules_forms_clear) struct rules_forms forms = {0};
    struct proof_plan plan = {0};
    if (grid_of(rules).count == 1 && !has_call(rules, claim, NULL, true) &&
        find_forms(&forms, rules, &plan.argument)) {
        proof_plan_of(&plan, claim, rules->domains, forms.scope);
        plan.steps = MAX(plan.steps, forms.from + MAX_PERIOD);
        if (plan.proves)
            error_set(&plan.argument, "closed forms meet the first values and obey the "
                                      "recurrences, and their exact normal forms decide it");
        return proof_plan_run(decision, &plan, claim, rules->domains, rules->scope, error);
    }
    return try_grid(decision, rules, claim, error);
}
