#include "harness/measure/problem/scale.h"

#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/rational.h"
#include "harness/math/matrix/source.h"
#include "harness/math/matrix/values.h"

static struct scope *scope_of(size_t points) {
    struct scope *scope = scope_new(NULL);
    scope_set(scope, "N", value_count(points));
    return scope;
}

static struct formula *parse(const char *text, struct error *error) {
    return formula_parse(text, &(struct formula_syntax){0}, error);
}

bool scale_is_readable(const char *text, struct error *error) {
    g_autoptr(formula_t) formula = parse(text, error);
    RATIONAL(value);
    if (formula && formula_check_names(formula, NULL, (const char *const[]){"N", NULL}, error))
        return formula_mentions(formula, "N") || scale_value(value, text, 1, error);
    error_prefix(error, "scale=%s is neither `each` nor a real formula in N: ", text);
    return false;
}

bool scale_value(mpq_t value, const char *text, size_t points, struct error *error) {
    g_autoptr(formula_t) formula = parse(text, error);
    g_autoptr(scope_t) scope = scope_of(points);
    g_autoptr(value_t) number = formula ? formula_evaluate(formula, scope, error) : NULL;
    if (!number) {
        error_prefix(error, "scale=%s: ", text);
        return false;
    }
    if (!value_is_number(number) || mpq_sgn(number->number) == 0 ||
        (number->kind == VALUE_INTERVAL && mpq_sgn(number->number) != mpq_sgn(number->upper)))
        return fail(error, "scale=%s must be a real number other than 0", text);
    mpq_set(value, number->number);
    return true;
}

struct cyclo *scale_exact(struct cyclo_work *work, const char *text, size_t points) {
    struct error ignored;
    struct evaluator evaluator = algebra_open(work, MATRIX_SOURCE_STEPS, &ignored);
    g_autoptr(formula_t) formula = parse(text, &ignored);
    g_autoptr(scope_t) scope = scope_of(points);
    g_autoptr(value_t) value = formula ? evaluator_value(&evaluator, formula, scope) : NULL;
    g_autoptr(cyclo_t) number =
        value && algebra_is_number(value) ? algebra_to_number(&evaluator, value) : NULL;
    if (number && cyclo_is_constant(number))
        return g_steal_pointer(&number);
    cyclo_work_refuse(work, "the scale is not made of rationals and roots of unity, so only code, "
                            "which is compared to rounding, can have it");
    return cyclo_integer(work, 1);
}
