/* Sums, products and powers, with the same factors as harness/math/matrix/operators.c gives them. */
#include "harness/math/abstract/abstract.h"

enum {
    MOST_FACTORS = 1 << 12 /* of a power that is multiplied out */
};

static bool is_number(const struct abstract *a, int64_t integer) {
    return a->kind == ABSTRACT_POLY && poly_is(a->poly, integer);
}

static const struct abstract *integer_of(const struct prover *prover, int64_t integer) {
    return abstract_of_poly(poly_integer(prover->symbols, integer));
}

const struct abstract *abstract_negate(struct prover *prover, const struct abstract *a) {
    return abstract_combine(prover, FORMULA_MULTIPLY, integer_of(prover, -1), a);
}

static const struct abstract *reciprocal(struct symbols *symbols, const struct abstract *a) {
    if (a->kind == ABSTRACT_POLY)
        return abstract_of_poly(poly_raise(a->poly, -1));
    if (a->kind != ABSTRACT_SUM)
        return abstract_of_matrix(operator_inverse(abstract_to_matrix(symbols, a)));
    if (a->sum.count == 1 && path_is_plain(a->sum.at)) {
        struct path path = a->sum.at[0];
        path.weight = poly_raise(poly_mul(path.weight, path.radicand), -1);
        path.phase = poly_times(path.phase, -1);
        return abstract_of_sum(symbols, paths_of(path));
    }
    /* What is left may be a constant times one weight and one root, such as 2 sqrt(2 n). */
    struct path common = path_number(poly_common_factor(a->sum.at[0].weight, a->sum.at[0].weight));
    common.radicand = a->sum.at[0].radicand;
    common.weight = poly_raise(poly_mul(common.weight, common.radicand), -1);
    const struct paths constant = paths_times(a->sum, paths_of(common));
    if (!paths_are_constant(constant))
        symbols_stop(symbols, "a divisor is a sum that varies with the size");
    return abstract_of_sum(symbols,
                           paths_times(paths_reciprocal(symbols, constant), paths_of(common)));
}

static const struct abstract *natural_power(struct prover *prover, const struct abstract *a,
                                            int64_t exponent) {
    if (exponent > MOST_FACTORS)
        symbols_stop(prover->symbols, "a power is too high");
    if (exponent == 0)
        return abstract_is_number(a) ? integer_of(prover, 1)
                                     : abstract_of_matrix(operator_identity(a->matrix->rows));
    /* A new value, as in the exact evaluator: a count tells uses apart by their arguments. */
    if (exponent == 1)
        return abstract_new(prover->symbols, *a);
    const struct abstract *half = natural_power(prover, a, exponent / 2),
                          *square = abstract_combine(prover, FORMULA_MULTIPLY, half, half);
    return exponent % 2 ? abstract_combine(prover, FORMULA_MULTIPLY, square, a) : square;
}

/* Of one path, to an integer. */
static const struct abstract *power_of_path(struct path path, const struct poly *exponent) {
    struct symbols *symbols = exponent->symbols;
    if (path.weight->count == 1 && path.weight->terms[0].coefficient.top < 0) {
        path.weight = poly_times(path.weight, -1);
        path.phase = poly_add(path.phase, poly_fraction(symbols, 1, 2));
    }
    if (!poly_is(path.weight, 1)) {
        ask_listed_digit(exponent);
        path.weight = poly_power(path.weight, exponent);
    }
    path.phase = poly_mul(path.phase, exponent);
    return abstract_of_sum(symbols, paths_of(path));
}

/* Only of a matrix whose power to the exponent's constant factor is a number times I. */
static const struct abstract *symbolic_matrix_power(struct prover *prover, const struct abstract *a,
                                                    const struct poly *exponent) {
    const struct poly *zero = poly_integer(prover->symbols, 0);
    const int64_t step = poly_common_factor(exponent, exponent)->terms[0].coefficient.top;
    struct matrix_operator *cycle = natural_power(prover, a, step)->matrix;
    const struct paths corner = operator_entry(cycle, zero, zero);
    if (prover->counts || !operator_equal(cycle, operator_scalar(corner, cycle->rows)))
        symbols_stop(prover->symbols, "a matrix has a symbolic exponent");
    const struct abstract *number = abstract_combine(
        prover, FORMULA_POWER, abstract_of_sum(prover->symbols, corner),
        abstract_of_poly(poly_over(exponent, poly_integer(prover->symbols, step))));
    return abstract_of_matrix(
        operator_scalar(abstract_to_sum(prover->symbols, number), cycle->rows));
}

static const struct abstract *power(struct prover *prover, const struct abstract *a,
                                    const struct abstract *b) {
    struct symbols *symbols = prover->symbols;
    const struct poly *exponent = abstract_to_poly(symbols, b);
    struct fraction constant;
    if (poly_to_fraction(&constant, exponent) && constant.bottom == 2)
        return power(prover,
                     abstract_of_sum(symbols, paths_square_root(abstract_to_poly(symbols, a))),
                     integer_of(prover, constant.top));
    if (!poly_is_integer(exponent))
        abstract_to_integer(symbols, b);
    if (!abstract_is_number(a)) {
        if (prover->has_no_algebra)
            symbols_stop(symbols, "a list has no powers");
        a = abstract_of_matrix(abstract_to_matrix(symbols, a));
        operator_require_size(a->matrix->rows, a->matrix->cols);
    } else {
        const struct paths sum = abstract_to_sum(symbols, a);
        if (sum.count == 1 && path_is_plain(sum.at) && poly_is(sum.at->radicand, 1))
            return power_of_path(sum.at[0], exponent);
    }
    if (poly_is_constant(exponent))
        return natural_power(prover, constant.top < 0 ? reciprocal(symbols, a) : a,
                             ABS(constant.top));
    if (abstract_is_number(a))
        symbols_stop(symbols, "a sum has a symbolic exponent");
    return symbolic_matrix_power(prover, a, abstract_to_integer(symbols, b));
}

static struct matrix_operator *scaled(struct symbols *symbols, struct matrix_operator *a,
                                      const struct abstract *factor, bool on_left) {
    if (is_number(factor, 1))
        return a;
    struct matrix_operator *scale = operator_kron(abstract_to_matrix(symbols, factor),
                                                  operator_identity(on_left ? a->rows : a->cols));
    return on_left ? operator_product(scale, a) : operator_product(a, scale);
}

static struct matrix_operator *combine_matrices(struct symbols *symbols,
                                                enum formula_kind operation,
                                                const struct abstract *left,
                                                const struct abstract *right) {
    struct matrix_operator *a = abstract_to_matrix(symbols, left),
                           *b = abstract_to_matrix(symbols, right);
    if (operation == FORMULA_ADD)
        return is_number(left, 0) ? b : is_number(right, 0) ? a : operator_sum(a, b);
    if (abstract_is_number(left))
        return scaled(symbols, b, left, true);
    if (abstract_is_number(right))
        return scaled(symbols, a, right, false);
    return (operation == FORMULA_KRON ? operator_kron : operator_product)(a, b);
}

static bool is_linear_in_lists(enum formula_kind operation, const struct abstract *a,
                               const struct abstract *b) {
    const bool left = abstract_may_be_list(a) || a->is_of_lists,
               right = abstract_may_be_list(b) || b->is_of_lists;
    return operation == FORMULA_ADD
               ? left && right
               : operation == FORMULA_MULTIPLY &&
                     ((left && abstract_is_number(b)) || (right && abstract_is_number(a)));
}

/* A sum, a product or a Kronecker product, of which an operand is no number. */
static const struct abstract *combine_others(struct prover *prover, enum formula_kind operation,
                                             const struct abstract *a, const struct abstract *b) {
    if (prover->has_no_algebra)
        return list_combine(prover, operation, a, b);
    const bool multiplies = operation == FORMULA_MULTIPLY;
    return abstract_new(
        prover->symbols,
        (struct abstract){.kind = ABSTRACT_MATRIX,
                          .matrix = combine_matrices(prover->symbols, operation,
                                                     multiplies ? abstract_as_factor(a) : a,
                                                     multiplies ? abstract_as_factor(b) : b),
                          .may_be_number = (a->may_be_number || abstract_is_number(a)) &&
                                           (b->may_be_number || abstract_is_number(b)),
                          .is_of_lists = is_linear_in_lists(operation, a, b)});
}

static const struct abstract *transposed(struct symbols *symbols, const struct abstract *a) {
    if (abstract_is_number(a))
        return a;
    return abstract_new(symbols, (struct abstract){.kind = ABSTRACT_MATRIX,
                                                   .matrix = operator_transpose(abstract_to_matrix(
                                                       symbols, abstract_as_factor(a))),
                                                   .may_be_number = a->may_be_number});
}

static const struct abstract *combined(struct prover *prover, enum formula_kind operation,
                                       const struct abstract *a, const struct abstract *b) {
    struct symbols *symbols = prover->symbols;
    if (operation == FORMULA_NEGATE)
        return abstract_negate(prover, a);
    if (operation == FORMULA_TRANSPOSE)
        return transposed(symbols, a);
    if (operation == FORMULA_POWER)
        return power(prover, a, b);
    if (operation == FORMULA_SUBTRACT)
        return abstract_combine(prover, FORMULA_ADD, a, abstract_negate(prover, b));
    if (operation == FORMULA_DIVIDE && !abstract_is_number(b))
        symbols_stop(symbols, "a divisor is a matrix");
    if (operation == FORMULA_DIVIDE)
        return abstract_combine(prover, FORMULA_MULTIPLY, a, reciprocal(symbols, b));
    if (!abstract_is_number(a) || !abstract_is_number(b))
        return combine_others(prover, operation, a, b);
    if (a->kind == ABSTRACT_POLY && b->kind == ABSTRACT_POLY)
        return abstract_of_poly((operation == FORMULA_ADD ? poly_add : poly_mul)(a->poly, b->poly));
    const struct paths x = abstract_to_sum(symbols, a), y = abstract_to_sum(symbols, b);
    return abstract_of_sum(symbols, operation == FORMULA_ADD ? paths_merged(paths_sum(x, y))
                                                             : paths_times(x, y));
}

static bool may_be_plain(const struct abstract *a) {
    return a->may_be_plain || a->may_be_list;
}

static bool needs_algebra(const struct abstract *a) {
    return a->kind == ABSTRACT_MATRIX && !may_be_plain(a) && !a->is_of_lists;
}

const struct abstract *abstract_combine(struct prover *prover, enum formula_kind operation,
                                        const struct abstract *a, const struct abstract *b) {
    const struct abstract *result = combined(prover, operation, a, b);
    return (may_be_plain(a) || may_be_plain(b)) && !needs_algebra(a) && !needs_algebra(b)
               ? abstract_maybe_plain(result)
               : result;
}
