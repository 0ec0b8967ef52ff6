/* Sums, products and powers of numbers and matrices. */
#include "harness/matrix/term.h"

static struct term *reciprocal(struct evaluator *evaluator, const struct term *term) {
    if (term->kind == TERM_NUMBER) {
        if (!term->number)
            return refuse(evaluator, "division by zero");
        if (!cyclo_is_constant(term->number))
            return refuse(evaluator, "cannot divide by pi or by a generic entry");
        return term_number(evaluator, cyclo_inverse(evaluator->work, term->number));
    }
    const struct sparse *entries = matrix_entries(evaluator->work, term->matrix);
    if (!sparse_is_constant(entries))
        return refuse(evaluator, "cannot invert a matrix with generic entries");
    struct sparse *inverse = sparse_inverse(evaluator->work, entries);
    return inverse ? term_entries(evaluator, inverse) : refuse(evaluator, "the matrix is singular");
}

struct term *term_sqrt(struct evaluator *evaluator, const struct cyclo *x) {
    mpq_t number;
    mpq_init(number);
    struct term *root = cyclo_to_rational(number, x)
                            ? term_number(evaluator, cyclo_sqrt(evaluator->work, number))
                            : refuse(evaluator, "only a rational number has an exact square root");
    mpq_clear(number);
    return root;
}

static struct term *natural_power(struct evaluator *evaluator, const struct term *base,
                                  uint64_t exponent) {
    if (base->kind == TERM_NUMBER)
        return term_number(evaluator, cyclo_power(evaluator->work, base->number, exponent));
    if (exponent <= 1)
        return exponent ? term_ref(base)
                        : term_matrix(evaluator, matrix_identity(base->matrix->rows));
    g_autoptr(term_t) half = natural_power(evaluator, base, exponent / 2);
    g_autoptr(term_t) square = half ? term_combine(evaluator, FORMULA_MULTIPLY, half, half) : NULL;
    if (!square || exponent % 2 == 0)
        return g_steal_pointer(&square);
    return term_combine(evaluator, FORMULA_MULTIPLY, square, base);
}

static struct term *power(struct evaluator *evaluator, const struct term *base,
                          const struct term *exponent) {
    g_autoptr(term_t) operand = NULL;
    long k;
    if (term_to_long(exponent, &k)) {
        operand = base->kind == TERM_NUMBER
                      ? term_ref(base)
                      : term_matrix(evaluator, term_to_matrix(evaluator, base));
    } else {
        g_autoptr(term_t) twice = term_combine(evaluator, FORMULA_ADD, exponent, exponent);
        if (!twice || base->kind != TERM_NUMBER || !term_to_long(twice, &k))
            return refuse(evaluator, "an exponent must be an integer below 2^63, or half of one; "
                                     "a root of unity is written w(n)^k");
        operand = term_sqrt(evaluator, base->number);
    }
    if (!operand)
        return NULL;
    if (operand->kind == TERM_MATRIX && operand->matrix->rows != operand->matrix->cols)
        return refuse(evaluator, "a %zux%zu matrix has no powers", operand->matrix->rows,
                      operand->matrix->cols);
    if (k >= 0)
        return natural_power(evaluator, operand, (uint64_t)k);
    g_autoptr(term_t) inverse = reciprocal(evaluator, operand);
    return inverse ? natural_power(evaluator, inverse, -(uint64_t)k) : NULL;
}

static bool is_number(const struct term *term, long value) {
    long integer;
    return term_to_long(term, &integer) && integer == value;
}

/* c A is [c] ⊗ I times A, so that a subject scales last; and A c scales first. */
static struct term *scaled(struct evaluator *evaluator, const struct matrix *a,
                           const struct term *factor, bool on_left) {
    if (is_number(factor, 1))
        return term_matrix(evaluator, matrix_ref(a));
    g_autoptr(matrix_t) scalar = matrix_scalar(evaluator->work, factor->number);
    g_autoptr(matrix_t) identity = matrix_identity(on_left ? a->rows : a->cols);
    g_autoptr(matrix_t) scale =
        matrix_join(evaluator->work, MATRIX_KRON, scalar, identity, evaluator->error);
    return term_matrix(evaluator, matrix_join(evaluator->work, MATRIX_PRODUCT, on_left ? scale : a,
                                              on_left ? a : scale, evaluator->error));
}

/* `kind` is a sum, a product or a Kronecker product, and an operand is no number. */
static struct term *combine_matrices(struct evaluator *evaluator, enum matrix_kind kind,
                                     const struct term *left, const struct term *right) {
    g_autoptr(matrix_t) a = term_to_matrix(evaluator, left);
    g_autoptr(matrix_t) b = a ? term_to_matrix(evaluator, right) : NULL;
    if (!b)
        return NULL;
    if (kind == MATRIX_SUM && (is_number(left, 0) || is_number(right, 0)))
        return term_matrix(evaluator, matrix_ref(is_number(left, 0) ? b : a));
    if (kind != MATRIX_SUM && left->kind == TERM_NUMBER)
        return scaled(evaluator, b, left, true);
    if (kind != MATRIX_SUM && right->kind == TERM_NUMBER)
        return scaled(evaluator, a, right, false);
    return term_matrix(evaluator, matrix_join(evaluator->work, kind, a, b, evaluator->error));
}

struct term *term_combine(struct evaluator *evaluator, enum formula_kind kind,
                          const struct term *left, const struct term *right) {
    if (kind == FORMULA_POWER)
        return power(evaluator, left, right);
    if (kind == FORMULA_DIVIDE && right->kind != TERM_NUMBER)
        return refuse(evaluator, "only a number can be a divisor; the inverse of A is A^-1");
    if (kind == FORMULA_SUBTRACT || kind == FORMULA_DIVIDE) {
        const bool sum = kind == FORMULA_SUBTRACT;
        g_autoptr(term_t) inverse = (sum ? term_negate : reciprocal)(evaluator, right);
        return inverse
                   ? term_combine(evaluator, sum ? FORMULA_ADD : FORMULA_MULTIPLY, left, inverse)
                   : NULL;
    }
    if (left->kind == TERM_NUMBER && right->kind == TERM_NUMBER)
        return term_number(evaluator, (kind == FORMULA_ADD ? cyclo_add : cyclo_mul)(
                                          evaluator->work, left->number, right->number));
    return combine_matrices(evaluator,
                            kind == FORMULA_ADD    ? MATRIX_SUM
                            : kind == FORMULA_KRON ? MATRIX_KRON
                                                   : MATRIX_PRODUCT,
                            left, right);
}

struct term *term_negate(struct evaluator *evaluator, const struct term *term) {
    g_autoptr(term_t) minus_one = term_number(evaluator, cyclo_integer(evaluator->work, -1));
    return term_combine(evaluator, FORMULA_MULTIPLY, minus_one, term);
}

struct term *term_transpose(struct evaluator *evaluator, const struct term *term) {
    if (term->kind == TERM_NUMBER)
        return term_ref(term);
    g_autoptr(matrix_t) a = term_to_matrix(evaluator, term);
    return a ? term_matrix(evaluator, matrix_transpose(evaluator->work, a)) : NULL;
}
