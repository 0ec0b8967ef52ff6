/* The functions of docs/matrices.md that give a matrix, or take one. */
#include "harness/math/abstract/abstract.h"

static const struct poly *size_at(const struct abstract_call *call, size_t k) {
    return abstract_to_size(call->symbols, call->args[k]);
}

static struct matrix_operator *matrix_at(const struct abstract_call *call, size_t k) {
    return abstract_to_matrix(call->symbols, call->args[k]);
}

/* For a function that takes its entries column by column, whatever its shape. */
static struct matrix_operator *entries_at(const struct abstract_call *call) {
    return call->args[0]->is_shapeless ? call->args[0]->matrix : matrix_at(call, 0);
}

static const struct abstract *identity(const struct abstract_call *call) {
    return abstract_of_matrix(operator_identity(size_at(call, 0)));
}

static const struct abstract *zeros(const struct abstract_call *call) {
    return abstract_of_matrix(
        operator_of(OPERATOR_ENTRIES, size_at(call, 0), size_at(call, 1), (struct paths){0}));
}

static const struct abstract *fourier(const struct abstract_call *call) {
    return abstract_of_matrix(operator_fourier(size_at(call, 0)));
}

static const struct abstract *hadamard(const struct abstract_call *call) {
    return abstract_of_matrix(operator_hadamard(size_at(call, 0)));
}

static const struct abstract *powers(const struct abstract_call *call) {
    const struct paths root = abstract_to_sum(call->symbols, call->args[1]);
    if (root.count != 1 || !path_is_plain(root.at) || !poly_is(root.at->weight, 1) ||
        !poly_is(root.at->radicand, 1))
        symbols_stop(call->symbols, "`powers` is not given a root of unity");
    return abstract_of_matrix(operator_powers(size_at(call, 0), root.at->phase));
}

/* Of a matrix that is written with its order and a divisor of that. */
static const struct abstract *with_divisor(const struct abstract_call *call,
                                           struct matrix_operator *(*make)(const struct poly *,
                                                                           const struct poly *)) {
    const struct poly *order = size_at(call, 0), *n = size_at(call, 1),
                      *m = poly_exact_quotient(order, n);
    if (!m) {
        m = poly_over(order, n);
        require_whole(m, "a stride is not seen to divide its order");
    }
    return abstract_of_matrix(make(m, n));
}

static const struct abstract *stride(const struct abstract_call *call) {
    return with_divisor(call, operator_stride);
}

static const struct abstract *twiddles(const struct abstract_call *call) {
    return with_divisor(call, operator_twiddles);
}

static const struct abstract *chinese(const struct abstract_call *call) {
    return with_divisor(call, operator_chinese);
}

static const struct abstract *ruritanian(const struct abstract_call *call) {
    return with_divisor(call, operator_ruritanian);
}

/* Labels that are written differently name different matrices, which only asks more of a proof. */
static const struct abstract *generic(const struct abstract_call *call) {
    const struct poly *label = abstract_to_integer(call->symbols, call->args[0]),
                      *rows = size_at(call, 1);
    if (poly_has_index(label) || !decide_nonnegative(label))
        symbols_stop(call->symbols, "the label of a generic matrix varies with an index");
    return abstract_of_matrix(
        operator_unknown(UNKNOWN_GENERIC, label, rows, call->args[2] ? size_at(call, 2) : rows));
}

static bool all_numbers(const struct abstract *list) {
    for (size_t k = 0; k < list->count; k++)
        if (!abstract_is_number(list->pieces[k].item))
            return false;
    return true;
}

static const struct abstract *diagonal(const struct abstract_call *call) {
    const struct abstract *given =
        call->args[1] || abstract_is_number(call->args[0]) ? call->list : call->args[0];
    if (given->may_be_list)
        symbols_stop(call->symbols, "`diag` may be given a list of blocks, or else a vector");
    if (given->kind == ABSTRACT_LIST && !all_numbers(list_flat(call->symbols, given)))
        return abstract_of_matrix(list_diagonal(call->symbols, list_flat(call->symbols, given)));
    struct matrix_operator *a = operator_diagonal(abstract_to_matrix(call->symbols, given));
    a->scales = true;
    return abstract_of_matrix(a);
}

static const struct abstract *circulant(const struct abstract_call *call) {
    return abstract_of_matrix(operator_circulant(matrix_at(call, 0)));
}

static const struct abstract *gather(const struct abstract_call *call) {
    const struct abstract *list = list_flat(call->symbols, call->args[0]);
    return abstract_of_matrix(list_selection(
        call->prover, list, abstract_to_size(call->symbols, abstract_of_poly(list->poly))));
}

static const struct abstract *take(const struct abstract_call *call) {
    struct matrix_operator *a = matrix_at(call, 0);
    const bool selects = a->kind == OPERATOR_IDENTITY && !call->args[2];
    for (size_t k = 1; k <= 2 && call->args[k]; k++) {
        const struct abstract *list = list_flat(call->symbols, call->args[k]);
        abstract_to_size(call->symbols, abstract_of_poly(list->poly));
        struct matrix_operator *part =
            list_selection(call->prover, list, k == 1 ? a->rows : a->cols);
        a = k == 1 ? operator_product(part, a) : operator_product(a, operator_transpose(part));
    }
    return abstract_of_matrix(operator_of(selects ? OPERATOR_PERMUTATION : OPERATOR_ENTRIES,
                                          a->rows, a->cols, operator_paths(a)));
}

static const struct abstract *entry(const struct abstract_call *call) {
    struct matrix_operator *a = matrix_at(call, 0);
    const struct poly *row = abstract_to_integer(call->symbols, call->args[1]),
                      *col = call->args[2] ? abstract_to_integer(call->symbols, call->args[2])
                                           : poly_integer(call->symbols, 0);
    require_below(row, a->rows);
    require_below(col, a->cols);
    return abstract_of_sum(call->symbols, operator_entry(a, row, col));
}

static const struct abstract *reshape(const struct abstract_call *call) {
    return abstract_of_matrix(
        operator_reshape(entries_at(call), size_at(call, 1), size_at(call, 2)));
}

static struct matrix_operator *as_column(struct matrix_operator *a) {
    return operator_reshape(a, poly_mul(a->rows, a->cols), poly_integer(a->rows->symbols, 1));
}

static const struct abstract *stack_columns(const struct abstract_call *call) {
    return abstract_of_matrix(as_column(entries_at(call)));
}

static const struct abstract *permute(const struct abstract_call *call) {
    struct symbols *symbols = call->symbols;
    const struct abstract *sizes = list_flat(symbols, call->args[1]),
                          *order = list_flat(symbols, call->args[2]);
    if (!sizes->is_listed || !order->is_listed || sizes->count != order->count)
        symbols_stop(symbols, "`permute` is given a symbolic number of dimensions");
    struct polys radices = {0}, digits = {0}, taken = {0};
    const struct poly *from = poly_integer(symbols, 0), *to = from, *step = poly_plus(from, 1);
    for (size_t d = 0; d < sizes->count; d++) {
        radices = polys_with(radices, abstract_to_size(symbols, sizes->pieces[d].item));
        digits = polys_with(digits, poly_digit(radices.at[d]));
        from = poly_add(from, poly_mul(digits.at[d], step));
        step = poly_mul(step, radices.at[d]);
    }
    for (size_t d = order->count; d-- > 0;) {
        const struct poly *place = abstract_to_poly(symbols, order->pieces[d].item);
        int64_t k;
        if (!poly_to_integer(&k, place) || k < 1 || k > (int64_t)digits.count ||
            polys_have(taken, place))
            symbols_stop(symbols, "the order of `permute` is not a constant permutation");
        taken = polys_with(taken, place);
        to = poly_add(poly_mul(to, radices.at[k - 1]), digits.at[k - 1]);
    }
    struct matrix_operator *moved =
        operator_product(operator_of(OPERATOR_PERMUTATION, step, step, paths_of(path_at(to, from))),
                         as_column(entries_at(call)));
    return abstract_of_matrix(
        operator_of(OPERATOR_ENTRIES, moved->rows, moved->cols, operator_paths(moved)));
}

static const struct abstract *times(const struct abstract_call *call) {
    return abstract_of_matrix(operator_entrywise(matrix_at(call, 0), matrix_at(call, 1)));
}

static const struct abstract *conjugate(const struct abstract_call *call) {
    if (!abstract_is_number(call->args[0]))
        return abstract_of_matrix(operator_conjugate(matrix_at(call, 0)));
    return abstract_of_sum(call->symbols,
                           paths_conjugate(abstract_to_sum(call->symbols, call->args[0])));
}

/* The real part of the argument, once it is turned back by that many quarters. */
static const struct abstract *part_of(const struct abstract_call *call, int64_t quarters) {
    struct symbols *symbols = call->symbols;
    struct matrix_operator *a = matrix_at(call, 0);
    struct path factor = path_number(poly_fraction(symbols, 1, 2));
    factor.phase = poly_fraction(symbols, -quarters, 4);
    const struct paths half = paths_times(operator_paths(a), paths_of(factor)),
                       both = paths_merged(paths_sum(half, paths_conjugate(half)));
    return abstract_is_number(call->args[0])
               ? abstract_of_sum(symbols, both)
               : abstract_of_matrix(operator_of(OPERATOR_ENTRIES, a->rows, a->cols, both));
}

static const struct abstract *real_part(const struct abstract_call *call) {
    return part_of(call, 0);
}

static const struct abstract *imaginary_part(const struct abstract_call *call) {
    return part_of(call, 1);
}

const struct abstract_function matrix_functions[] = {
    {"F", 1, 1, fourier},
    {"H", 1, 1, hadamard},
    {"I", 1, 1, identity},
    {"L", 2, 2, stride},
    {"P", 2, 2, ruritanian},
    {"Q", 2, 2, chinese},
    {"T", 2, 2, twiddles},
    {"circulant", 1, 1, circulant},
    {"conj", 1, 1, conjugate},
    {"diag", 1, SIZE_MAX, diagonal},
    {"entry", 2, 3, entry},
    {"gather", 1, 1, gather},
    {"generic", 2, 3, generic},
    {"im", 1, 1, imaginary_part},
    {"permute", 3, 3, permute},
    {"powers", 2, 2, powers},
    {"re", 1, 1, real_part},
    {"reshape", 3, 3, reshape},
    {"take", 2, 3, take},
    {"times", 2, 2, times},
    {"vec", 1, 1, stack_columns},
    {"zeros", 2, 2, zeros},
    {0},
};
