/* Reads base cases, which settle where a recurrence is defined. */
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/linear.h"
#include "harness/math/formula/normal.h"
#include "harness/math/formula/rational.h"
#include "harness/math/formula/recurrence_state.h"

enum {
    MAX_PLACE = 1 << 30,
    MAX_BASE_STEPS = 256
};

struct base {
    const struct formula *value;
    const char *variable; /* NULL, or it also covers everything before `place` */
    long place;
    bool strict; /* it stops short of `place` */
};

static bool runs_down(const struct equation *equation) {
    return g_array_index(equation->distances, long, 0) < 0;
}

static bool read_place(const struct recurrence *recurrence, long *place,
                       const struct formula *formula, struct error *error) {
    if (!formula_evaluate_long(place, formula, recurrence->scope, error))
        return false;
    const long least = recurrence->equation.geometric ? 1 : -MAX_PLACE;
    return (*place >= least && *place <= MAX_PLACE) ||
           fail(error, "a base case must stand between %ld and %d, not at %ld", least, MAX_PLACE,
                *place);
}

/* h <= 4, or 4 >= h. */
static bool read_condition(const struct recurrence *recurrence, struct base *base,
                           const struct formula *condition, const struct formula *variable,
                           struct error *error) {
    const bool ordered = condition->kind >= FORMULA_LESS && condition->kind <= FORMULA_AT_LEAST;
    const bool flipped = ordered && formula_same(condition->args[1], variable);
    const bool below = (condition->kind <= FORMULA_AT_MOST) != flipped;
    const bool down = runs_down(&recurrence->equation);
    if (!ordered || variable->kind != FORMULA_NAME ||
        !formula_same(condition->args[flipped], variable) || below == down ||
        formula_reaches(condition->args[!flipped], variable->name, recurrence->scope))
        return fail(error, "after `for`, a base case needs one bound, such as %s %s 4",
                    recurrence->equation.variable, down ? ">=" : "<=");
    base->variable = variable->name;
    base->strict = condition->kind == FORMULA_LESS || condition->kind == FORMULA_GREATER;
    return read_place(recurrence, &base->place, condition->args[!flipped], error);
}

/* In `C(p) = 0 for p <= 4`, a p that has a value of its own is one place and not all up to 4. */
static bool is_parameter(const struct recurrence *recurrence, const struct formula *argument) {
    return argument->kind == FORMULA_NAME && scope_find(recurrence->scope, argument->name) &&
           !formula_reaches(argument, recurrence->equation.variable, recurrence->scope);
}

static bool collect(const struct recurrence *recurrence, GArray *bases,
                    const struct formula *formula, const struct formula *condition,
                    struct error *error) {
    const char *name = recurrence->equation.name;
    if (formula->kind == FORMULA_AND)
        return collect(recurrence, bases, formula->args[0], condition, error) &&
               collect(recurrence, bases, formula->args[1], condition, error);
    if (formula->kind == FORMULA_IMPLIES && !condition)
        return collect(recurrence, bases, formula->args[1], formula->args[0], error);
    const struct formula *head = formula->kind == FORMULA_EQUAL ? formula->args[0] : NULL;
    if (!head || !formula_is_call(head, name) || head->count != 1 ||
        formula_reaches(head->args[0], name, recurrence->scope) ||
        formula_reaches(formula->args[1], name, recurrence->scope))
        return fail(error, "a base case must give one value, as in %s(8) = 196", name);
    if (condition && is_parameter(recurrence, head->args[0])) {
        enum truth met;
        if (!formula_test(&met, condition, recurrence->scope, error))
            return false;
        if (met == TRUTH_UNKNOWN || formula_reaches(condition, name, recurrence->scope))
            return fail(error, "the condition of a base case cannot be decided");
        return met != TRUTH_TRUE || collect(recurrence, bases, formula, NULL, error);
    }
    struct base base = {.value = formula->args[1]};
    if (!(condition ? read_condition(recurrence, &base, condition, head->args[0], error)
                    : read_place(recurrence, &base.place, head->args[0], error)))
        return false;
    g_array_append_val(bases, base);
    return bases->len <= MAX_BASE_STEPS ||
           fail(error, "there are more than %d base cases", MAX_BASE_STEPS);
}

static long gcd(long a, long b) {
    return b == 0 ? ABS(a) : gcd(b, a % b);
}

/* 2 for 8. */
static long least_root(long number) {
    for (long root = 2; root * root <= number; root++)
        if (rational_common_base(root, number) == root)
            return root;
    return number;
}

/* Moves the place of a base case with `for` to the last value that it covers. */
static bool settle_bound(struct base *base, const struct progression *domain, struct error *error) {
    if (!domain->geometric) {
        base->place -= base->strict ? domain->step : 0;
        return true;
    }
    const long bound = base->place - base->strict;
    for (base->place = 1; base->place * domain->step <= bound;)
        base->place *= domain->step;
    return bound >= 1 || fail(error, "the base case covers no size");
}

/* The step is the longest that reaches every earlier term and every base case. */
static bool find_domain(struct recurrence *recurrence, const GArray *bases, struct error *error) {
    const struct equation *equation = &recurrence->equation;
    struct progression *domain = &recurrence->domain;
    const bool geometric = equation->geometric;
    const long sign = runs_down(equation) ? -1 : 1;
    long step = geometric ? 1 : 0;
    for (size_t i = 0; i < equation->distances->len; i++) {
        step = (geometric ? rational_common_base
                          : gcd)(step, g_array_index(equation->distances, long, i));
        if (step == 0)
            return fail(error, "the earlier terms must divide %s by powers of one number",
                        equation->variable);
    }
    *domain = (struct progression){equation->variable, geometric, sign * MAX_PLACE * 2, 0};
    for (size_t i = 0; i < bases->len; i++) {
        struct base *base = &g_array_index(bases, struct base, i);
        step = !base->variable ? step : geometric ? least_root(step) : 1;
        domain->step = sign * step;
        if (base->variable && !settle_bound(base, domain, error))
            return false;
        domain->first = sign * MIN(sign * domain->first, sign * base->place);
    }
    for (size_t i = 0; i < bases->len; i++) {
        const long place = g_array_index(bases, struct base, i).place;
        step = !geometric              ? gcd(step, place - domain->first)
               : place % domain->first ? 0
                                       : rational_common_base(step, place / domain->first);
        if (step == 0)
            return fail(error, "the base cases at %ld and %ld are not on one chain of sizes",
                        domain->first, place);
    }
    domain->step = sign * step;
    return true;
}

static long step_of(const struct progression *progression, long place) {
    RATIONAL(at);
    mpq_set_si(at, place, 1);
    long steps = 0;
    recurrence_steps_to(&steps, progression, at);
    return steps;
}

static bool find_weights(struct recurrence *recurrence, struct error *error) {
    const struct equation *equation = &recurrence->equation;
    const struct progression lags = {"", equation->geometric, equation->geometric,
                                     recurrence->domain.step};
    recurrence->weights = rationals_new(0);
    for (size_t i = 0; i < equation->distances->len; i++) {
        const long lag = step_of(&lags, g_array_index(equation->distances, long, i));
        if (lag > EQUATION_MAX_ORDER)
            return fail(error, "a recurrence may reach back at most %d steps", EQUATION_MAX_ORDER);
        while (recurrence->weights->len < lag)
            rationals_grow(recurrence->weights);
        mpq_ptr weight = rationals_at(recurrence->weights, (size_t)lag - 1);
        mpq_add(weight, weight, rationals_at(equation->weights, i));
    }
    return true;
}

static struct value *place_of(const struct progression *domain, long step) {
    RATIONAL(at);
    RATIONAL(first);
    mpq_set_si(first, domain->first, 1);
    mpq_set_si(at, domain->geometric ? domain->step : domain->step * step, 1);
    rational_raise(at, at, domain->geometric ? step : 1);
    (domain->geometric ? mpq_mul : mpq_add)(at, at, first);
    return value_rational(at);
}

static struct value *base_value(const struct recurrence *recurrence, const GArray *bases, long step,
                                struct error *error) {
    g_autoptr(value_t) place = place_of(&recurrence->domain, step), found = NULL;
    g_autofree char *shown = value_text(place);
    for (size_t i = 0; i < bases->len; i++) {
        const struct base *base = &g_array_index(bases, struct base, i);
        const long last = step_of(&recurrence->domain, base->place);
        if (base->variable ? step > last : step != last)
            continue;
        g_autoptr(scope_t) inner = scope_new(recurrence->scope);
        scope_set(inner, base->variable ? base->variable : recurrence->domain.variable,
                  value_ref(place));
        RATIONAL(number);
        if (!formula_evaluate_rational(number, base->value, inner, error)) {
            error_prefix(error, "the base case %s(%s): ", recurrence->equation.name, shown);
            return NULL;
        }
        if (found && !mpq_equal(found->number, number)) {
            error_set(error, "the base cases give %s(%s) two values", recurrence->equation.name,
                      shown);
            return NULL;
        }
        found = found ? found : value_rational(number);
    }
    if (!found)
        error_set(error, "a base case for %s(%s) is missing", recurrence->equation.name, shown);
    return g_steal_pointer(&found);
}

bool recurrence_read_bases(struct recurrence *recurrence, const struct formula *cases,
                           struct error *error) {
    g_autoptr(GArray) bases = g_array_new(FALSE, FALSE, sizeof(struct base));
    if (!collect(recurrence, bases, cases, NULL, error))
        return false;
    if (bases->len == 0)
        return fail(error, "the condition of no base case is met");
    if (!find_domain(recurrence, bases, error) || !find_weights(recurrence, error))
        return false;
    long start = 0, order = recurrence->weights->len;
    bool open_ended = false;
    for (size_t i = 0; i < bases->len; i++) {
        const struct base *base = &g_array_index(bases, struct base, i);
        start = MAX(start, step_of(&recurrence->domain, base->place) + 1);
        open_ended |= base->variable != NULL;
    }
    if (start > MAX_BASE_STEPS)
        return fail(error, "the base cases span more than %d steps", MAX_BASE_STEPS);
    start = open_ended ? start : MAX(start, order);
    recurrence->start = (unsigned long)start;
    recurrence->before = (size_t)MAX(order - start, 0);
    for (long step = -(long)recurrence->before; step < start; step++) {
        struct value *value = base_value(recurrence, bases, step, error);
        if (!value)
            return false;
        g_ptr_array_add(recurrence->values, value);
    }
    return true;
}
