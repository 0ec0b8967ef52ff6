#include "harness/math/formula/normal.h"

#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/print.h"
#include "harness/math/formula/rational.h"

enum {
    MAX_RECURSION = 1000,
    CONSTANT_WORK = 20,
    MOST_CHECKED_STEP = 5000,
    FURTHER_TURNS = 37
};

struct normal_walk {
    struct reasoning reasoning;
    size_t depth;
    const struct formula *unreduced; /* the first part that failed */
};

/* A name that stands for a form is bound to this, with the form as context. So it hides and is
 * hidden like any name, and whatever uses it counts as varying. */
static struct value *symbol(const struct value *const *arguments G_GNUC_UNUSED,
                            size_t count G_GNUC_UNUSED, const struct scope *scope G_GNUC_UNUSED,
                            gpointer context G_GNUC_UNUSED, struct error *error) {
    error_set(error, "it is not a constant");
    return NULL;
}

static struct quotient *reduce(struct normal_walk *walk, const struct formula *formula,
                               const struct scope *scope, bool statement);

static struct quotient *number(struct normal_walk *walk, const struct formula *formula,
                               const struct scope *scope) {
    return reduce(walk, formula, scope, false);
}

static bool test(struct normal_walk *walk, bool *holds, const struct formula *formula,
                 const struct scope *scope) {
    g_autoptr(quotient_t) truth = reduce(walk, formula, scope, true);
    *holds = truth && truth->top->count > 0;
    return truth != NULL;
}

static struct quotient *integer(long value) {
    return quotient_of(form_integer(value));
}

static struct quotient *negated(struct normal_walk *walk, const struct quotient *a) {
    g_autoptr(quotient_t) zero = integer(0);
    return quotient_combine(&walk->reasoning, FORMULA_SUBTRACT, zero, a);
}

static void quotient_destroy(gpointer a) {
    quotient_free(a);
}

static struct quotient *expand(struct normal_walk *walk, const struct formula *call,
                               const struct binding *binding, const struct scope *scope,
                               bool statement) {
    if (binding->callback == symbol && call->count == 0 && !statement)
        return quotient_copy(binding->context);
    if (!binding->body || g_strv_length(binding->parameters) != call->count)
        return NULL;
    g_autoptr(GPtrArray) arguments = g_ptr_array_new_with_free_func(quotient_destroy);
    g_autoptr(scope_t) inner = scope_new(scope);
    RATIONAL(constant);
    for (size_t i = 0; i < call->count; i++) {
        struct quotient *argument = number(walk, call->args[i], scope);
        if (!argument)
            return NULL;
        g_ptr_array_add(arguments, argument);
        if (quotient_is_constant(constant, argument))
            scope_set(inner, binding->parameters[i], value_rational(constant));
        else
            scope_set_callback(inner, binding->parameters[i], symbol, argument);
    }
    return reduce(walk, binding->body, inner, statement);
}

static struct quotient *extreme(struct normal_walk *walk, const struct quotient *a,
                                const struct quotient *b, int wanted) {
    int sign;
    return quotient_compare(&walk->reasoning, &sign, a, b) ? quotient_copy(sign == wanted ? a : b)
                                                           : NULL;
}

static struct quotient *modulo(struct normal_walk *walk, const struct quotient *a,
                               const struct quotient *b) {
    g_autoptr(quotient_t) ratio = quotient_combine(&walk->reasoning, FORMULA_DIVIDE, a, b);
    g_autoptr(quotient_t) times = quotient_floor(&walk->reasoning, ratio);
    g_autoptr(quotient_t) whole = quotient_combine(&walk->reasoning, FORMULA_MULTIPLY, times, b);
    return quotient_combine(&walk->reasoning, FORMULA_SUBTRACT, a, whole);
}

static struct quotient *unary_function(struct normal_walk *walk, const char *name,
                                       const struct quotient *a) {
    struct reasoning *reasoning = &walk->reasoning;
    g_autoptr(quotient_t) one = integer(1), two = integer(2), minus = negated(walk, a);
    g_autoptr(quotient_t) half = quotient_combine(reasoning, FORMULA_DIVIDE, one, two);
    if (g_str_equal(name, "floor"))
        return quotient_floor(reasoning, a);
    if (g_str_equal(name, "ceil")) {
        g_autoptr(quotient_t) floored = quotient_floor(reasoning, minus);
        return negated(walk, floored);
    }
    if (g_str_equal(name, "round")) {
        g_autoptr(quotient_t) raised = quotient_combine(reasoning, FORMULA_ADD, a, half);
        return quotient_floor(reasoning, raised);
    }
    if (g_str_equal(name, "abs"))
        return extreme(walk, a, minus, 1);
    return g_str_equal(name, "sqrt") ? quotient_combine(reasoning, FORMULA_POWER, a, half) : NULL;
}

static struct quotient *parity(struct normal_walk *walk, const char *name,
                               const struct quotient *a) {
    g_autoptr(quotient_t) two = integer(2), rest = modulo(walk, a, two);
    RATIONAL(bit);
    if ((!g_str_equal(name, "even") && !g_str_equal(name, "odd")) ||
        !quotient_is_constant(bit, rest) || !rational_is_integer(bit))
        return NULL;
    return integer(rational_equals(bit, g_str_equal(name, "odd")));
}

static struct quotient *call(struct normal_walk *walk, const struct formula *formula,
                             const struct scope *scope, bool statement) {
    const struct binding *binding = scope_meaning(scope, formula);
    if (binding)
        return expand(walk, formula, binding, scope, statement);
    bool holds;
    if (formula_is_call(formula, "if") && formula->count == 3)
        return test(walk, &holds, formula->args[0], scope)
                   ? reduce(walk, formula->args[holds ? 1 : 2], scope, statement)
                   : NULL;
    g_autoptr(quotient_t) a = formula->count ? number(walk, formula->args[0], scope) : NULL;
    if (formula->count == 1)
        return (statement ? parity : unary_function)(walk, formula->name, a);
    if (statement || !a)
        return NULL;
    if (formula_is_call(formula, "max") || formula_is_call(formula, "min")) {
        for (size_t i = 1; a && i < formula->count; i++) {
            g_autoptr(quotient_t) best = a, b = number(walk, formula->args[i], scope);
            a = extreme(walk, best, b, formula_is_call(formula, "max") ? 1 : -1);
        }
        return g_steal_pointer(&a);
    }
    g_autoptr(quotient_t) b = formula->count == 2 ? number(walk, formula->args[1], scope) : NULL;
    if (formula_is_call(formula, "log"))
        return quotient_log(a, b);
    /* The remainder of a power may be a modular inverse, which no form gives. */
    RATIONAL(fraction);
    g_autoptr(quotient_t) one = integer(1);
    if (!formula_is_call(formula, "mod"))
        return NULL;
    g_autoptr(quotient_t) rest =
        formula->args[0]->kind == FORMULA_POWER ? modulo(walk, a, one) : integer(0);
    return quotient_is_constant(fraction, rest) && mpq_sgn(fraction) == 0 ? modulo(walk, a, b)
                                                                          : NULL;
}

/* a^(log_b c) = c^(log_b a), for N^(log2 3). */
static struct quotient *swapped_power(struct normal_walk *walk, const struct quotient *a,
                                      const struct formula *log, const struct scope *scope) {
    g_autoptr(quotient_t) b = number(walk, log->args[0], scope),
                          c = number(walk, log->args[1], scope);
    g_autoptr(quotient_t) exponent = quotient_log(b, a);
    RATIONAL(base);
    if (!quotient_is_constant(base, c) || mpq_sgn(base) <= 0)
        return NULL;
    return quotient_combine(&walk->reasoning, FORMULA_POWER, c, exponent);
}

static struct quotient *arithmetic(struct normal_walk *walk, const struct formula *formula,
                                   const struct scope *scope) {
    if (formula->kind != FORMULA_NEGATE &&
        (formula->kind < FORMULA_ADD || formula->kind > FORMULA_POWER))
        return NULL;
    g_autoptr(quotient_t) a = number(walk, formula->args[0], scope);
    if (!a || formula->kind == FORMULA_NEGATE)
        return negated(walk, a);
    const struct formula *right = formula->args[1];
    g_autoptr(quotient_t) b = number(walk, right, scope);
    if (!b && formula->kind == FORMULA_POWER && formula_is_call(right, "log") &&
        right->count == 2 && !scope_find(scope, "log"))
        return swapped_power(walk, a, right, scope);
    return quotient_combine(&walk->reasoning, formula->kind, a, b);
}

static struct quotient *logic(struct normal_walk *walk, const struct formula *formula,
                              const struct scope *scope) {
    const enum formula_kind kind = formula->kind;
    if (formula_is_comparison(formula)) {
        g_autoptr(quotient_t) a = number(walk, formula->args[0], scope),
                              b = number(walk, formula->args[1], scope);
        int sign;
        if (!quotient_compare(&walk->reasoning, &sign, a, b))
            return NULL;
        const bool holds[] = {sign == 0, sign != 0, sign<0, sign <= 0, sign> 0, sign >= 0};
        return integer(holds[kind - FORMULA_EQUAL]);
    }
    bool left;
    if ((kind != FORMULA_NOT && kind != FORMULA_AND && kind != FORMULA_OR &&
         kind != FORMULA_IMPLIES) ||
        !test(walk, &left, formula->args[0], scope))
        return NULL;
    left ^= kind == FORMULA_NOT || kind == FORMULA_IMPLIES;
    if (kind == FORMULA_NOT || left == (kind != FORMULA_AND))
        return integer(left);
    return reduce(walk, formula->args[1], scope, true);
}

static struct quotient *constant(const struct formula *formula, const struct scope *scope,
                                 bool statement) {
    struct error ignored;
    g_autoptr(value_t) value = formula_evaluate(formula, scope, &ignored);
    if (!value || value->kind != (statement ? VALUE_TRUTH : VALUE_RATIONAL))
        return NULL;
    if (statement)
        return value->truth == TRUTH_UNKNOWN ? NULL : integer(value->truth == TRUTH_TRUE);
    return quotient_of(form_constant(value->number));
}

static struct quotient *reduce(struct normal_walk *walk, const struct formula *formula,
                               const struct scope *scope, bool statement) {
    struct quotient *result = NULL;
    const struct formula *earlier = walk->unreduced;
    if (walk->depth++ < MAX_RECURSION && reasoning_spend(&walk->reasoning, CONSTANT_WORK)) {
        if (formula_is_constant(formula, scope))
            result = constant(formula, scope, statement);
        else if (formula->kind == FORMULA_NAME || formula->kind == FORMULA_CALL)
            result = call(walk, formula, scope, statement);
        else
            result = (statement ? logic : arithmetic)(walk, formula, scope);
    }
    walk->depth--;
    walk->unreduced = result ? earlier : walk->unreduced ? walk->unreduced : formula;
    return result;
}

static struct quotient *variable_in_class(const struct progression *over, size_t period,
                                          size_t residue) {
    RATIONAL(first);
    RATIONAL(stride);
    RATIONAL(one);
    mpq_set_ui(one, 1, 1);
    progression_at(first, over, residue);
    progression_at(stride, over, residue + period);
    (over->geometric ? mpq_div : mpq_sub)(stride, stride, first);
    struct form *form = form_zero();
    form_put(form, first, over->geometric ? stride : one, 0);
    if (!over->geometric)
        form_put(form, stride, one, 1);
    return quotient_of(form);
}

struct scope *scope_at_step(const struct scope *parent, const struct progression *over,
                            unsigned long step) {
    RATIONAL(at);
    progression_at(at, over, step);
    struct scope *scope = scope_new(parent);
    scope_set(scope, over->variable, value_rational(at));
    scope_set(scope, PROGRESSION_PLACE, value_rational(at));
    return scope;
}

static bool is_value_of(const struct value *value, const struct quotient *class, unsigned long t) {
    RATIONAL(top);
    RATIONAL(bottom);
    form_at(top, class->top, t);
    form_at(bottom, class->bottom, t);
    if (value->kind == VALUE_TRUTH)
        return value->truth == TRUTH_UNKNOWN || (value->truth == TRUTH_TRUE) == (mpq_sgn(top) != 0);
    mpq_mul(bottom, bottom, value->number);
    return value->kind != VALUE_RATIONAL || mpq_equal(top, bottom);
}

/* This file and the evaluator each give a formula a meaning, so they are held against each other in
 * every class: where it starts, and further on. */
static bool gives_values(const struct normal *normal, const struct formula *formula,
                         const struct progression *over, const struct scope *scope) {
    for (size_t k = 0; normal->from <= MOST_CHECKED_STEP && k < 2 * normal->period; k++) {
        const size_t residue = k / 2;
        const unsigned long t = normal->from / normal->period + k % 2 * FURTHER_TURNS;
        g_autoptr(scope_t) inner = scope_at_step(scope, over, normal->period * t + residue);
        scope_watch(inner, NULL);
        g_autoptr(value_t) value = formula_evaluate(formula, inner, &(struct error){{0}});
        if (value && !is_value_of(value, normal->classes[residue], t))
            return false;
    }
    return true;
}

static bool normalise(struct normal *normal, const struct formula *formula,
                      const struct progression *over, const struct scope *scope, bool statement,
                      struct error *error) {
    const struct formula *unreduced = formula;
    g_autoptr(scope_t) inner = scope_new(scope);
    struct normal_walk walk = {0};
    for (size_t period = 1; period <= MAX_PERIOD && reasoning_spend(&walk.reasoning, 0); period++) {
        *normal = (struct normal){.period = period};
        walk.reasoning.from = 0;
        walk.unreduced = NULL;
        for (size_t residue = 0; residue < period && !walk.unreduced; residue++) {
            g_autoptr(quotient_t) variable = variable_in_class(over, period, residue);
            scope_set_callback(inner, over->variable, symbol, variable);
            scope_set_callback(inner, PROGRESSION_PLACE, symbol, variable);
            normal->classes[residue] = reduce(&walk, formula, inner, statement);
        }
        normal->from = walk.reasoning.from * period;
        if (!walk.unreduced && gives_values(normal, formula, over, scope))
            return true;
        unreduced = walk.unreduced ? walk.unreduced : formula;
        normal_clear(normal);
    }
    g_autofree char *part = formula_text(unreduced), *where = progression_text(over);
    if (!reasoning_spend(&walk.reasoning, 0))
        return fail(error, "its normal form takes too much work");
    if (formula_is_comparison(unreduced))
        return fail(error, "the sides of %.200s are too large, or part too late, to be compared",
                    part);
    return fail(error, "%.200s has no exact normal form for %s", part, where);
}

bool normal_of_formula(struct normal *normal, const struct formula *formula,
                       const struct progression *over, const struct scope *scope,
                       struct error *error) {
    return normalise(normal, formula, over, scope, false, error);
}

bool normal_of_statement(struct normal *normal, const struct formula *statement,
                         const struct progression *over, const struct scope *scope,
                         struct error *error) {
    return normalise(normal, statement, over, scope, true, error);
}

void normal_clear(struct normal *normal) {
    for (size_t i = 0; i < normal->period; i++)
        quotient_free(normal->classes[i]);
    *normal = (struct normal){0};
}

bool normal_is_true(const struct normal *normal) {
    for (size_t i = 0; i < normal->period; i++)
        if (normal->classes[i]->top->count == 0)
            return false;
    return true;
}
