/* Writes a form in t as a formula in the variable that t counts the steps of. */
#include "harness/math/formula/form.h"
#include "harness/math/formula/rational.h"

static struct formula *variable(const struct progression *over) {
    return formula_new(FORMULA_NAME, over->variable);
}

/* t itself. */
static struct formula *steps(const struct progression *over) {
    if (!over->geometric)
        return formula_binary(
            FORMULA_DIVIDE,
            formula_binary(FORMULA_SUBTRACT, variable(over), formula_integer(over->first)),
            formula_integer(over->step));
    struct formula *log = formula_append(formula_built_in("log"), formula_integer(over->step));
    if (over->first == 1)
        return formula_append(log, variable(over));
    return formula_append(
        log, formula_binary(FORMULA_DIVIDE, variable(over), formula_integer(over->first)));
}

/* The plainest x, such as log2 N or h, for which t = offset + slope x. */
static struct formula *plain_index(mpq_t offset, mpq_t slope, const struct progression *over) {
    RATIONAL(first);
    RATIONAL(step);
    mpq_set_si(first, over->first, 1);
    mpq_set_si(step, over->step, 1);
    mpq_set_ui(slope, 1, 1);
    if (!over->geometric) {
        mpq_inv(slope, step);
        mpq_mul(offset, first, slope);
        mpq_neg(offset, offset);
        return variable(over);
    }
    if (!rational_log(offset, step, first)) {
        mpq_set_ui(offset, 0, 1);
        return steps(over);
    }
    mpq_neg(offset, offset);
    return steps(&(struct progression){over->variable, true, 1, over->step});
}

static struct formula *raised(struct formula *base, const mpq_t exponent) {
    return rational_equals(exponent, 1)
               ? base
               : formula_binary(FORMULA_POWER, base, formula_rational(exponent));
}

static struct formula *times(struct formula *product, struct formula *factor) {
    return product && factor ? formula_binary(FORMULA_MULTIPLY, product, factor)
           : product         ? product
                             : factor;
}

/* r^t, of which a constant factor may go into the coefficient. NULL stands for 1. */
static struct formula *exponential(mpq_t coefficient, const mpq_t ratio,
                                   const struct progression *over) {
    if (rational_equals(ratio, 1))
        return NULL;
    RATIONAL(a);
    RATIONAL(b);
    RATIONAL(exponent);
    mpq_set_si(a, over->step, 1);
    mpq_set_si(b, over->first, 1);
    if (over->geometric && rational_log(exponent, a, ratio) && rational_power(a, b, exponent)) {
        mpq_div(coefficient, coefficient, a);
        return raised(variable(over), exponent);
    }
    g_autoptr(formula_t) index = plain_index(a, b, over);
    RATIONAL(factor);
    RATIONAL(base);
    if (!rational_power(factor, ratio, a) || !rational_power(base, ratio, b) ||
        !rational_is_integer(b))
        return formula_binary(FORMULA_POWER, formula_rational(ratio), steps(over));
    mpq_mul(coefficient, coefficient, factor);
    return formula_binary(FORMULA_POWER, formula_rational(base), g_steal_pointer(&index));
}

/* Replaces t^b, but not r^t, by (offset + slope x)^b. */
static struct form *in_index(const struct form *form, const mpq_t offset, const mpq_t slope) {
    RATIONAL(one);
    mpq_set_ui(one, 1, 1);
    g_autoptr(form_t) t = form_constant(offset);
    form_put(t, slope, one, 1);
    struct form *sum = form_zero();
    for (size_t i = 0; i < form->count; i++) {
        g_autoptr(form_t) part = form_zero(), before = sum;
        form_put(part, form->terms[i].coefficient, form->terms[i].ratio, 0);
        for (unsigned k = 0; k < form->terms[i].degree; k++) {
            g_autoptr(form_t) lower = part;
            part = form_product(lower, t);
        }
        sum = form_sum(before, 1, part);
    }
    return sum;
}

static struct formula *add_term(struct formula *sum, const struct form_term *term,
                                const struct formula *index, const struct progression *over) {
    RATIONAL(coefficient);
    RATIONAL(number);
    mpq_set(coefficient, term->coefficient);
    mpq_set_si(number, mpq_sgn(term->ratio), 1);
    struct formula *sign = exponential(coefficient, number, over);
    mpq_abs(number, term->ratio);
    struct formula *growth = exponential(coefficient, number, over);
    const bool negative = mpq_sgn(coefficient) < 0;
    mpq_abs(coefficient, coefficient);
    mpq_set_ui(number, term->degree, 1);
    const bool bare = rational_equals(coefficient, 1) && (sign || growth || term->degree);
    struct formula *product =
        times(times(bare ? NULL : formula_rational(coefficient), sign), growth);
    product = times(product, term->degree ? raised(formula_copy(index), number) : NULL);
    if (sum)
        return formula_binary(negative ? FORMULA_SUBTRACT : FORMULA_ADD, sum, product);
    return negative ? formula_unary(FORMULA_NEGATE, product) : product;
}

struct formula *form_formula(const struct form *form, const struct progression *over,
                             size_t terms) {
    RATIONAL(offset);
    RATIONAL(slope);
    g_autoptr(formula_t) index = plain_index(offset, slope, over);
    g_autoptr(form_t) shifted = in_index(form, offset, slope);
    struct formula *sum = NULL;
    for (size_t i = 0; i < MIN(shifted->count, terms); i++)
        sum = add_term(sum, &shifted->terms[i], index, over);
    return sum ? sum : formula_integer(0);
}
