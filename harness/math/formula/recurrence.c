/* Opens and runs a recurrence. */
#include "harness/math/formula/arithmetic.h"
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/linear.h"
#include "harness/math/formula/proof_plan.h"
#include "harness/math/formula/rational.h"
#include "harness/math/formula/recurrence_state.h"

enum {
    MAX_STEPS = 20000,
    CHECKED_STEPS = 8
};

static void value_destroy(gpointer value) {
    value_unref(value);
}

/* Its values come from the weights that were read off the equation. So they are put into the
 * equation as it was written. */
static bool obeys_equation(struct recurrence *recurrence, const struct scope *outer,
                           struct error *error) {
    g_autoptr(scope_t) scope = scope_new(outer);
    scope_watch(scope, NULL);
    recurrence_bind(recurrence, scope);
    enum truth truth = TRUTH_TRUE;
    for (unsigned long k = 0; k < CHECKED_STEPS && truth != TRUTH_FALSE; k++) {
        g_autoptr(scope_t) inner = scope_at_step(scope, &recurrence->domain, recurrence->start + k);
        if (!formula_test(&truth, recurrence->formula, inner, error))
            break;
    }
    g_hash_table_remove_all(recurrence->asked);
    return truth != TRUTH_FALSE ||
           fail(error, "the recurrence must be linear, with its earlier terms written out");
}

struct recurrence *recurrence_open(const struct formula *equation, const struct formula *bases,
                                   const struct scope *scope, struct error *error) {
    g_autoptr(recurrence_t) recurrence = g_new0(struct recurrence, 1);
    recurrence->formula = formula_copy(equation);
    recurrence->asked = g_hash_table_new(NULL, NULL);
    recurrence->values = g_ptr_array_new_with_free_func(value_destroy);
    if (rules_are_needed(equation)) {
        recurrence->bases = formula_copy(bases);
        recurrence->rules = rules_open(recurrence->formula, recurrence->bases, scope, error);
        return recurrence->rules ? g_steal_pointer(&recurrence) : NULL;
    }
    if (!equation_read(&recurrence->equation, recurrence->formula, scope, error))
        return NULL;
    recurrence->scope = equation_without_calls(&recurrence->equation, scope);
    return recurrence_read_bases(recurrence, bases, error) &&
                   obeys_equation(recurrence, scope, error)
               ? g_steal_pointer(&recurrence)
               : NULL;
}

void recurrence_free(struct recurrence *recurrence) {
    if (!recurrence)
        return;
    equation_clear(&recurrence->equation);
    rules_free(recurrence->rules);
    formula_free(recurrence->bases);
    formula_free(recurrence->formula);
    scope_free(recurrence->scope);
    g_clear_pointer(&recurrence->weights, g_array_unref);
    g_ptr_array_unref(recurrence->values);
    g_hash_table_unref(recurrence->asked);
    g_free(recurrence);
}

static const char *recurrence_name(const struct recurrence *recurrence) {
    return recurrence->equation.name;
}

const struct progression *recurrence_domain(const struct recurrence *recurrence) {
    return recurrence->rules ? recurrence->rules->domains : &recurrence->domain;
}

unsigned long recurrence_start(const struct recurrence *recurrence) {
    return recurrence->start;
}

bool recurrence_steps_to(long *steps, const struct progression *progression, const mpq_t at) {
    RATIONAL(distance);
    RATIONAL(step);
    RATIONAL(count);
    mpq_set_si(distance, progression->first, 1);
    mpq_set_si(step, progression->step, 1);
    (progression->geometric ? mpq_div : mpq_sub)(distance, at, distance);
    if (!progression->geometric)
        mpq_div(count, distance, step);
    else if (!rational_log(count, step, distance))
        return false;
    *steps = mpz_get_si(mpq_numref(count));
    return rational_is_integer(count) && mpz_fits_slong_p(mpq_numref(count));
}

static struct value *next_value(const struct recurrence *recurrence, struct error *error) {
    const GPtrArray *values = recurrence->values;
    g_autoptr(scope_t) inner =
        scope_at_step(recurrence->scope, &recurrence->domain, values->len - recurrence->before);
    struct value *sum = formula_evaluate(recurrence->formula->args[1], inner, error);
    for (size_t i = 0; sum && i < recurrence->weights->len; i++) {
        g_autoptr(value_t) before = sum,
                           weight = value_rational(rationals_at(recurrence->weights, i));
        g_autoptr(value_t) term =
            value_combine(FORMULA_MULTIPLY, weight, values->pdata[values->len - 1 - i], error);
        sum = term ? value_combine(FORMULA_ADD, before, term, error) : NULL;
    }
    return sum;
}

const struct value *recurrence_step(struct recurrence *recurrence, unsigned long m,
                                    struct error *error) {
    if (m > MAX_STEPS)
        return value_fail(error, "a recurrence is run for at most %d steps", MAX_STEPS);
    while (recurrence->values->len <= recurrence->before + m) {
        struct value *value = next_value(recurrence, error);
        if (!value)
            return NULL;
        g_ptr_array_add(recurrence->values, value);
    }
    return recurrence->values->pdata[recurrence->before + m];
}

struct value *recurrence_value(struct recurrence *recurrence, const struct value *at,
                               struct error *error) {
    long m;
    if (at->kind != VALUE_RATIONAL || !recurrence_steps_to(&m, &recurrence->domain, at->number) ||
        m < -(long)recurrence->before) {
        g_autofree char *place = value_text(at), *domain = progression_text(&recurrence->domain);
        return value_fail(error, "%s(%.60s) is not defined: the recurrence gives it for %s",
                          recurrence_name(recurrence), place, domain);
    }
    const struct value *value = m < 0 ? recurrence->values->pdata[(long)recurrence->before + m]
                                      : recurrence_step(recurrence, (unsigned long)m, error);
    if (value && m >= (long)recurrence->start)
        g_hash_table_add(recurrence->asked, GSIZE_TO_POINTER((size_t)m));
    return value ? value_ref(value) : NULL;
}

size_t recurrence_predictions(const struct recurrence *recurrence) {
    return g_hash_table_size(recurrence->rules ? recurrence->rules->predicted : recurrence->asked);
}

static struct value *call_recurrence(const struct value *const *arguments, size_t count,
                                     const struct scope *scope G_GNUC_UNUSED, gpointer context,
                                     struct error *error) {
    if (count != 1)
        return value_fail(error, "%s takes 1 argument, not %zu", recurrence_name(context), count);
    return recurrence_value(context, arguments[0], error);
}

void recurrence_bind(struct recurrence *recurrence, struct scope *scope) {
    if (recurrence->rules)
        rules_bind(recurrence->rules, scope);
    else
        scope_set_callback(scope, recurrence_name(recurrence), call_recurrence, recurrence);
}
