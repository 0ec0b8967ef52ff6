/* The matrices that have names, each as one path from its definition. */
#include "harness/math/paths/operator.h"

static struct matrix_operator *square(enum operator_kind kind, const struct poly *order,
                                      struct path path) {
    return operator_of(kind, order, order, paths_of(path));
}

/* high radix + low. */
static const struct poly *place(const struct poly *high, const struct poly *radix,
                                const struct poly *low) {
    return poly_add(poly_mul(high, radix), low);
}

struct matrix_operator *operator_identity(const struct poly *n) {
    const struct poly *k = poly_digit(n);
    return square(OPERATOR_IDENTITY, n, path_at(k, k));
}

struct matrix_operator *operator_powers(const struct poly *n, const struct poly *turn) {
    const struct poly *k = poly_digit(n), *l = poly_digit(n);
    struct path path = path_at(k, l);
    path.phase = poly_mul(poly_mul(k, l), turn);
    return square(OPERATOR_ENTRIES, n, path);
}

struct matrix_operator *operator_fourier(const struct poly *n) {
    return operator_powers(n, poly_over(poly_integer(n->symbols, -1), n));
}

struct matrix_operator *operator_unknown(enum unknown_kind kind, const struct poly *label,
                                         const struct poly *rows, const struct poly *cols) {
    const struct poly *k = poly_digit(rows), *l = poly_digit(cols);
    struct matrix_operator *a =
        operator_of(kind > UNKNOWN_HADAMARD ? OPERATOR_PERMUTATION : OPERATOR_ENTRIES, rows, cols,
                    paths_of(path_with_unknown(
                        path_at(k, l), (struct unknown_entry){kind, label, rows, cols, k, l})));
    a->is_symmetric = kind == UNKNOWN_EVEN_REVERSAL;
    return a;
}

struct matrix_operator *operator_hadamard(const struct poly *n) {
    if (!poly_is_power_of(2, n))
        symbols_stop(n->symbols, "the order of H is not seen to be a power of 2");
    const struct poly *k = poly_digit(n), *l = poly_digit(n), *none = poly_integer(n->symbols, 0);
    return square(OPERATOR_ENTRIES, n,
                  path_with_unknown(path_at(k, l), (struct unknown_entry){UNKNOWN_HADAMARD, none,
                                                                          none, none, k, l}));
}

struct matrix_operator *operator_stride(const struct poly *m, const struct poly *n) {
    const struct poly *i = poly_digit(m), *j = poly_digit(n);
    return square(OPERATOR_PERMUTATION, poly_mul(m, n), path_at(place(j, m, i), place(i, n, j)));
}

struct matrix_operator *operator_twiddles(const struct poly *m, const struct poly *n) {
    const struct poly *j = poly_digit(m), *i = poly_digit(n), *k = place(j, n, i);
    struct path path = path_at(k, k);
    path.phase = poly_over(poly_times(poly_mul(i, j), -1), poly_mul(m, n));
    struct matrix_operator *a = square(OPERATOR_ENTRIES, poly_mul(m, n), path);
    a->scales = true;
    return a;
}

static void require_coprime(const struct poly *m, const struct poly *n) {
    if (!poly_are_coprime(m, n))
        symbols_stop(m->symbols, "two sizes are not known to be coprime");
}

struct matrix_operator *operator_chinese(const struct poly *m, const struct poly *n) {
    require_coprime(m, n);
    const struct poly *k = poly_digit(poly_mul(m, n)), *high = poly_divide(k, m).remainder;
    return square(OPERATOR_PERMUTATION, poly_mul(m, n),
                  path_at(k, place(high, n, poly_divide(k, n).remainder)));
}

struct matrix_operator *operator_ruritanian(const struct poly *m, const struct poly *n) {
    require_coprime(m, n);
    const struct poly *i = poly_digit(m), *j = poly_digit(n), *order = poly_mul(m, n);
    return square(
        OPERATOR_PERMUTATION, order,
        path_at(poly_divide(place(i, n, poly_mul(j, m)), order).remainder, place(i, n, j)));
}

struct matrix_operator *operator_joined_reversal(struct matrix_operator *high,
                                                 struct matrix_operator *low) {
    return operator_product(operator_stride(high->rows, low->rows), operator_kron(high, low));
}

struct matrix_operator *operator_reversal(const struct poly *base, const struct poly *n,
                                          enum reversal_form form) {
    const struct poly *length = poly_logarithm(base, n);
    if (!length || !poly_is_whole(length) || !poly_is_whole(n))
        symbols_stop(n->symbols, "a reversal is not seen to be of whole digits");
    if (poly_is(length, 0) || poly_is(length, 1))
        return operator_identity(n);
    const struct poly *rest = poly_exact_quotient(n, base);
    if (!poly_is_constant(length) && (form == REVERSAL_WHOLE || !rest))
        return operator_unknown(UNKNOWN_EVEN_REVERSAL, base, n, n);
    struct matrix_operator *digit = operator_identity(base),
                           *others = operator_reversal(base, rest, form);
    return form == REVERSAL_LOW_DIGITS ? operator_joined_reversal(others, digit)
                                       : operator_joined_reversal(digit, others);
}
