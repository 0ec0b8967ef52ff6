#include "harness/math/formula/equation.h"

#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/linear.h"
#include "harness/math/formula/normal.h"
#include "harness/math/formula/print.h"
#include "harness/math/formula/rational.h"

enum {
    MAX_DISTANCE = 1 << 30,
    MAX_WEIGHT_BITS = 128
};

struct equation_reader {
    struct equation *equation;
    const struct scope *scope;
    struct error *error;
};

static bool refuse(const struct equation_reader *reader, const struct formula *part,
                   const char *cause) {
    g_autofree char *text = formula_text(part);
    return fail(reader->error, "%.200s: %s", text, cause);
}

/* Whether it is offset + slope * variable, from far below zero onwards in that direction. */
static bool read_line(const struct equation_reader *reader, mpq_t offset, mpq_t slope,
                      const struct formula *argument, long direction) {
    const struct progression all = {reader->equation->variable, false, -MAX_DISTANCE, direction};
    CLEANUP(normal_clear) struct normal normal = {0};
    struct error ignored;
    if (!normal_of_formula(&normal, argument, &all, reader->scope, &ignored) ||
        normal.period != 1 || normal.from != 0 || !quotient_form(normal.classes[0]) ||
        !form_is_linear(offset, slope, normal.classes[0]->top))
        return false;
    if (direction < 0)
        mpq_neg(slope, slope);
    RATIONAL(shift);
    mpq_set_si(shift, all.first, 1);
    mpq_mul(shift, shift, slope);
    mpq_sub(offset, offset, shift);
    return true;
}

/* An argument that only becomes linear, such as abs(k), does not pass. A recurrence that runs down
 * needs the same line without end. */
static bool read_argument(const struct equation_reader *reader, mpq_t offset, mpq_t slope,
                          const struct formula *argument) {
    RATIONAL(lower_offset);
    RATIONAL(lower_slope);
    return read_line(reader, offset, slope, argument, 1) &&
           (mpq_sgn(offset) <= 0 ||
            (read_line(reader, lower_offset, lower_slope, argument, -1) &&
             mpq_equal(offset, lower_offset) && mpq_equal(slope, lower_slope)));
}

static bool read_call(const struct equation_reader *reader, const struct formula *call,
                      const mpq_t weight) {
    struct equation *equation = reader->equation;
    RATIONAL(distance);
    RATIONAL(slope);
    const bool linear = call->count == 1 &&
                        !formula_reaches(call->args[0], equation->name, reader->scope) &&
                        read_argument(reader, distance, slope, call->args[0]);
    const bool geometric = mpq_sgn(distance) == 0 && mpq_sgn(slope) > 0;
    if (geometric)
        mpq_inv(distance, slope);
    else
        mpq_neg(distance, distance);
    if (!linear || geometric == rational_equals(slope, 1) || !rational_is_integer(distance) ||
        mpz_cmpabs_ui(mpq_numref(distance), MAX_DISTANCE) > 0)
        return refuse(reader, call,
                      "an earlier term must divide the variable by a whole number, as in M(N/2), "
                      "or shift it by one, as in C(h - 4)");
    const long whole = mpz_get_si(mpq_numref(distance));
    if (equation->distances->len > 0 &&
        (geometric != equation->geometric ||
         (whole > 0) != (g_array_index(equation->distances, long, 0) > 0)))
        return refuse(
            reader, call,
            "the earlier terms must all divide the variable, or all shift it the same way");
    if (rational_bits(weight) > MAX_WEIGHT_BITS)
        return refuse(reader, call, "its coefficient has too many digits");
    equation->geometric = geometric;
    g_array_append_val(equation->distances, whole);
    mpq_set(rationals_grow(equation->weights), weight);
    return true;
}

static bool read_terms(const struct equation_reader *reader, const struct formula *part,
                       const mpq_t weight);

static bool read_scaled(const struct equation_reader *reader, const struct formula *part,
                        const mpq_t weight) {
    const struct equation *equation = reader->equation;
    const bool divides = part->kind == FORMULA_DIVIDE;
    const size_t place = divides || formula_reaches(part->args[0], equation->name, reader->scope);
    const struct formula *factor = part->args[place];
    if (formula_reaches(factor, equation->name, reader->scope) ||
        formula_reaches(factor, equation->variable, reader->scope))
        return refuse(reader, part, "an earlier term may only be multiplied by a constant");
    RATIONAL(scaled);
    if (!formula_evaluate_rational(scaled, factor, reader->scope, reader->error))
        return false;
    if (formula_varies(factor, equation->variable, reader->scope))
        return refuse(reader, part, "a coefficient cannot be a measured count");
    if (divides && mpq_sgn(scaled) == 0)
        return refuse(reader, part, "division by zero");
    (divides ? mpq_div : mpq_mul)(scaled, weight, scaled);
    return read_terms(reader, part->args[1 - place], scaled);
}

static bool read_terms(const struct equation_reader *reader, const struct formula *part,
                       const mpq_t weight) {
    if (!formula_reaches(part, reader->equation->name, reader->scope))
        return true;
    RATIONAL(opposite);
    mpq_neg(opposite, weight);
    switch (part->kind) {
    case FORMULA_NEGATE:
        return read_terms(reader, part->args[0], opposite);
    case FORMULA_ADD:
    case FORMULA_SUBTRACT:
        return read_terms(reader, part->args[0], weight) &&
               read_terms(reader, part->args[1], part->kind == FORMULA_ADD ? weight : opposite);
    case FORMULA_MULTIPLY:
    case FORMULA_DIVIDE:
        return read_scaled(reader, part, weight);
    default:
        if (formula_is_call(part, reader->equation->name))
            return read_call(reader, part, weight);
        return refuse(reader, part,
                      "the recurrence must be linear, with its earlier terms written out");
    }
}

bool equation_read(struct equation *equation, const struct formula *formula,
                   const struct scope *scope, struct error *error) {
    *equation = (struct equation){.distances = g_array_new(FALSE, FALSE, sizeof(long)),
                                  .weights = rationals_new(0)};
    const struct formula *head = formula->kind == FORMULA_EQUAL ? formula->args[0] : NULL;
    if (!head || head->kind != FORMULA_CALL || head->count != 1 ||
        head->args[0]->kind != FORMULA_NAME || g_str_equal(head->name, head->args[0]->name))
        return fail(error, "a recurrence must be an equation with one term on its left, such as "
                           "M(N) = 2 M(N/2) + N");
    equation->name = head->name;
    equation->variable = head->args[0]->name;
    g_autoptr(scope_t) inner = equation_without_calls(equation, scope);
    scope_set_integer(inner, equation->variable, 1);
    RATIONAL(one);
    mpq_set_ui(one, 1, 1);
    if (!formula_check_names(formula, inner, NULL, error) ||
        !read_terms(&(struct equation_reader){equation, inner, error}, formula->args[1], one))
        return false;
    return equation->distances->len > 0 ||
           fail(error, "the right side of the recurrence has no earlier term of %s",
                equation->name);
}

void equation_clear(struct equation *equation) {
    g_clear_pointer(&equation->distances, g_array_unref);
    g_clear_pointer(&equation->weights, g_array_unref);
}

struct scope *equation_without_calls(const struct equation *equation, const struct scope *parent) {
    g_autoptr(formula_t) zero = formula_integer(0);
    struct scope *scope = scope_new(parent);
    scope_define(scope, equation->name, (const char *const[]){equation->variable, NULL}, zero);
    return scope;
}
