#include "harness/math/formula/rules.h"

#include "harness/math/formula/arithmetic.h"
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/normal.h"
#include "harness/math/formula/print.h"
#include "harness/math/formula/rational.h"

enum {
    MAX_DEPTH = 200,
    MAX_VALUES = 1000000
};

#define RULE(rules, i) (&g_array_index((rules)->list, struct recurrence_rule, i))

bool rules_are_needed(const struct formula *equation) {
    return equation->kind == FORMULA_AND || equation->kind == FORMULA_IMPLIES ||
           (equation->kind == FORMULA_EQUAL && equation->args[0]->count > 1);
}

bool rules_define(const struct recurrence_rules *rules, const char *name) {
    for (guint i = 0; name && i < rules->functions->len; i++)
        if (g_str_equal(g_array_index(rules->functions, struct rules_function, i).name, name))
            return true;
    return false;
}

static bool is_variable(const struct recurrence_rules *rules, const struct formula *argument) {
    for (size_t i = 0; i < rules->head->count; i++)
        if (formula_same(argument, rules->head->args[i]))
            return true;
    return false;
}

static bool add_rules(struct recurrence_rules *rules, const struct formula *formula,
                      const struct formula *condition, bool is_base, struct error *error) {
    if (formula->kind == FORMULA_AND)
        return add_rules(rules, formula->args[0], condition, is_base, error) &&
               add_rules(rules, formula->args[1], condition, is_base, error);
    if (formula->kind == FORMULA_IMPLIES && !condition)
        return add_rules(rules, formula->args[1], formula->args[0], is_base, error);
    const struct formula *head = formula->kind == FORMULA_EQUAL ? formula->args[0] : NULL;
    if (!head || head->kind != FORMULA_CALL || head->count > RULES_MAX_ARGUMENTS)
        return fail(error,
                    "each equation and base case has one term on its left, with at most %d "
                    "arguments",
                    RULES_MAX_ARGUMENTS);
    rules->head = rules->head ? rules->head : head;
    bool alike = head->count == rules->head->count;
    for (size_t i = 0; alike && !is_base && i < head->count; i++)
        alike = head->args[i]->kind == FORMULA_NAME &&
                formula_same(head->args[i], rules->head->args[i]);
    if (!alike)
        return fail(error, "%s must have the same variables as %s, in order", head->name,
                    rules->head->name);
    if (!rules_define(rules, head->name) && is_base)
        return fail(error, "%s has a base case, but no equation", head->name);
    if (!rules_define(rules, head->name))
        g_array_append_vals(rules->functions, &(struct rules_function){head->name, rules}, 1);
    guint place = 0;
    while (place < rules->list->len && (!is_base || RULE(rules, place)->is_base))
        place++;
    g_array_insert_vals(rules->list, place,
                        &(struct recurrence_rule){head, formula->args[1], condition, is_base}, 1);
    return true;
}

/* Binds the rule's variables in `scope`, and tells whether it fits. */
static bool fits(bool *fitting, const struct recurrence_rules *rules,
                 const struct recurrence_rule *rule, const struct value *const *arguments,
                 struct scope *scope, struct error *error) {
    *fitting = true;
    for (size_t i = rule->head->count; i-- > 0;)
        if (is_variable(rules, rule->head->args[i]))
            scope_set(scope, rule->head->args[i]->name, value_ref(arguments[i]));
    for (size_t i = 0; i < rule->head->count && *fitting; i++) {
        g_autoptr(value_t) place = formula_evaluate(rule->head->args[i], scope, error);
        if (!place)
            return false;
        *fitting = place->kind == VALUE_RATIONAL && mpq_equal(place->number, arguments[i]->number);
    }
    enum truth met = TRUTH_TRUE;
    if (*fitting && rule->condition && !formula_test(&met, rule->condition, scope, error))
        return false;
    *fitting &= met == TRUTH_TRUE;
    return met != TRUTH_UNKNOWN || fail(error, "a rule's condition is too close to decide");
}

static struct value *apply_rules(const struct rules_function *function, const char *call,
                                 const struct value *const *arguments, struct error *error) {
    struct recurrence_rules *rules = function->rules;
    bool whole = true;
    for (size_t i = 0; i < rules->head->count; i++)
        whole &= rational_is_integer(arguments[i]->number);
    for (guint i = 0; i < rules->list->len; i++) {
        const struct recurrence_rule *rule = RULE(rules, i);
        g_autoptr(scope_t) scope = scope_new(rules->scope);
        bool fitting = false;
        if (!g_str_equal(rule->head->name, function->name) || (!rule->is_base && !whole))
            continue;
        /* Its place or its condition may call the rules too. */
        rules->depth++;
        const bool tried = fits(&fitting, rules, rule, arguments, scope, error);
        rules->depth--;
        if (!tried)
            return NULL;
        if (!fitting)
            continue;
        if (!rule->is_base && rules->depth == 0)
            g_hash_table_add(rules->predicted, g_strdup(call));
        rules->depth++;
        struct value *value = formula_evaluate(rule->body, scope, error);
        rules->depth--;
        return value;
    }
    return value_fail(error, "%.100s is not defined: a base case is missing", call);
}

static struct value *call_rules(const struct value *const *arguments, size_t count,
                                G_GNUC_UNUSED const struct scope *scope, gpointer context,
                                struct error *error) {
    const struct rules_function *function = context;
    struct recurrence_rules *rules = function->rules;
    if (count != rules->head->count)
        return value_fail(error, "%s takes %zu argument%s, not %zu", function->name,
                          rules->head->count, rules->head->count == 1 ? "" : "s", count);
    g_autoptr(GString) call = g_string_new(function->name);
    for (size_t i = 0; i < count; i++) {
        if (arguments[i]->kind != VALUE_RATIONAL)
            return value_expected(error, "a rational number as an argument", arguments[i]);
        g_autofree char *text = value_text(arguments[i]);
        g_string_append_printf(call, "%s%s%s", i ? ", " : "(", text, i + 1 == count ? ")" : "");
    }
    const struct value *known = g_hash_table_lookup(rules->values, call->str);
    if (known)
        return value_ref(known);
    if (rules->depth > MAX_DEPTH || g_hash_table_size(rules->values) > MAX_VALUES)
        return value_fail(error,
                          "no base case is met in %d steps down to %.100s, or it takes over "
                          "%d values",
                          MAX_DEPTH, call->str, MAX_VALUES);
    struct value *value = apply_rules(function, call->str, arguments, error);
    if (value)
        g_hash_table_insert(rules->values, g_strdup(call->str), value_ref(value));
    return value;
}

void rules_bind(struct recurrence_rules *rules, struct scope *scope) {
    for (guint i = 0; i < rules->functions->len; i++) {
        struct rules_function *function =
            &g_array_index(rules->functions, struct rules_function, i);
        scope_set_callback(scope, function->name, call_rules, function);
    }
}

/* How the calls in the equations change one variable. */
struct rules_motion {
    long ratio; /* of which every divisor is a power; 1 if nothing divides it */
    bool lowered, otherwise;
};

static void note_argument(struct rules_motion *motion, const struct recurrence_rules *rules,
                          const struct formula *argument, const struct formula *variable) {
    if (formula_same(argument, variable))
        return;
    const bool divides = argument->kind == FORMULA_DIVIDE;
    long by = 0;
    if ((!divides && argument->kind != FORMULA_SUBTRACT) ||
        !formula_same(argument->args[0], variable) ||
        formula_reaches(argument->args[1], variable->name, rules->outer) ||
        !formula_evaluate_long(&by, argument->args[1], rules->outer, &(struct error){{0}}) ||
        by <= divides || (!divides && by > RULES_MAX_LAG))
        motion->otherwise = true;
    else if (divides)
        motion->ratio = motion->ratio ? rational_common_base(motion->ratio, by) : 0;
    else
        motion->lowered = true;
}

static void note_calls(struct rules_motion *motion, const struct recurrence_rules *rules,
                       const struct formula *formula, size_t place) {
    if (formula->kind == FORMULA_CALL && rules_define(rules, formula->name)) {
        if (formula->count == rules->head->count)
            note_argument(motion, rules, formula->args[place], rules->head->args[place]);
    } else if (formula->name) {
        /* A call in a definition, or under a sum, may be at any argument. */
        for (guint i = 0; i < rules->functions->len; i++)
            motion->otherwise |=
                (formula_is_indexed(formula) || scope_find(rules->outer, formula->name)) &&
                formula_reaches(formula,
                                g_array_index(rules->functions, struct rules_function, i).name,
                                rules->outer);
    }
    for (size_t i = 0; i < formula->count; i++)
        note_calls(motion, rules, formula->args[i], place);
}

/* False unless that argument of its head is a constant. */
static bool read_place(long *at, const struct recurrence_rules *rules,
                       const struct recurrence_rule *rule, size_t place) {
    return !is_variable(rules, rule->head->args[place]) &&
           formula_evaluate_long(at, rule->head->args[place], rules->outer, &(struct error){{0}});
}

/* As in a single recurrence, the ratio is the greatest that reaches every base case. */
static bool reach_bases(struct recurrence_rules *rules, struct error *error) {
    struct progression *domain = rules->domains;
    for (guint i = 0; i < rules->list->len; i++) {
        long at = 0;
        if (!read_place(&at, rules, RULE(rules, i), 0) || at < 1)
            continue;
        domain->step =
            at % domain->first ? 0 : rational_common_base(domain->step, at / domain->first);
        if (domain->step == 0)
            return fail(error, "the base cases at %ld and %ld are not on one chain of sizes",
                        domain->first, at);
    }
    return true;
}

/* A variable runs over powers if it is only ever divided, and starts at its least base case. */
static bool find_domain(struct recurrence_rules *rules, size_t place, struct error *error) {
    struct rules_motion motion = {.ratio = 1};
    long first = G_MAXLONG;
    for (guint i = 0; i < rules->list->len; i++) {
        long at = 0;
        note_calls(&motion, rules, RULE(rules, i)->body, place);
        if (read_place(&at, rules, RULE(rules, i), place))
            first = MIN(first, at);
    }
    const bool geometric = motion.ratio > 1 && !motion.lowered && !motion.otherwise;
    first = first == G_MAXLONG ? motion.ratio != 1 : MAX(first, geometric);
    rules->domains[place] = (struct progression){rules->head->args[place]->name, geometric, first,
                                                 geometric ? motion.ratio : 1};
    rules->steps_back &= geometric || (motion.ratio == 1 && !motion.otherwise);
    return !geometric || rules->head->count > 1 || reach_bases(rules, error);
}

/* Whether an earlier rule fits wherever this one does, by the way that they are written. */
static bool is_hidden(const struct recurrence_rules *rules, guint index) {
    const struct recurrence_rule *rule = RULE(rules, index);
    for (const struct recurrence_rule *earlier = RULE(rules, 0); earlier < rule; earlier++)
        if (formula_same(earlier->head, rule->head) &&
            (!earlier->condition ||
             (rule->condition && formula_same(earlier->condition, rule->condition))))
            return !formula_same(earlier->body, rule->body);
    return false;
}

/* The first rule that fits gives the value, so one that never does must not say otherwise. */
static bool require_heeded(const struct recurrence_rules *rules, guint index, struct error *error) {
    const struct recurrence_rule *rule = RULE(rules, index);
    g_autoptr(formula_t) equation =
        formula_binary(FORMULA_EQUAL, formula_copy(rule->head), formula_copy(rule->body));
    if (rule->condition)
        equation = formula_binary(FORMULA_IMPLIES, formula_copy(rule->condition), equation);
    enum truth truth = TRUTH_UNKNOWN;
    const bool is_constant =
        rule->is_base && formula_test(&truth, equation, rules->scope, &(struct error){{0}});
    g_autofree char *head = formula_text(rule->head);
    return (is_constant ? truth != TRUTH_FALSE : !is_hidden(rules, index)) ||
           fail(error, "the %s give %.100s two values", rule->is_base ? "base cases" : "equations",
                head);
}

struct recurrence_rules *rules_open(const struct formula *equations, const struct formula *bases,
                                    const struct scope *scope, struct error *error) {
    struct recurrence_rules *rules = g_new(struct recurrence_rules, 1);
    *rules = (struct recurrence_rules){
        .outer = scope,
        .scope = scope_new(scope),
        .list = g_array_new(FALSE, FALSE, sizeof(struct recurrence_rule)),
        .functions = g_array_new(FALSE, FALSE, sizeof(struct rules_function)),
        .steps_back = true,
        .values =
            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)value_unref),
        .predicted = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    bool ok = add_rules(rules, equations, NULL, false, error) &&
              add_rules(rules, bases, NULL, true, error);
    if (ok)
        rules_bind(rules, rules->scope);
    for (size_t i = 0; ok && i < rules->head->count; i++)
        ok = find_domain(rules, i, error);
    for (guint i = 0; ok && i < rules->list->len; i++)
        ok = require_heeded(rules, i, error);
    g_hash_table_remove_all(rules->predicted);
    g_hash_table_remove_all(rules->values);
    if (!ok)
        g_clear_pointer(&rules, rules_free);
    return rules;
}

void rules_free(struct recurrence_rules *rules) {
    if (!rules)
        return;
    scope_free(rules->scope);
    g_array_unref(rules->list);
    g_array_unref(rules->functions);
    g_hash_table_unref(rules->values);
    g_hash_table_unref(rules->predicted);
    g_free(rules);
}
