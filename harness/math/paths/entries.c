/* The functions that work on the entries of a matrix. */
#include "harness/math/paths/operator.h"

static struct path placed_at(struct path path, const struct poly *row, const struct poly *col) {
    path.conditions =
        polys_with(polys_with(path.conditions, poly_sub(path.row, row)), poly_sub(path.col, col));
    return path;
}

struct paths operator_entry(struct matrix_operator *a, const struct poly *row,
                            const struct poly *col) {
    const struct paths all = operator_paths(a);
    struct paths entry = {0};
    for (size_t k = 0; k < all.count; k++) {
        struct path path = placed_at(all.at[k], row, col);
        path.row = path.col = poly_integer(row->symbols, 0);
        paths_add_simplified(&entry, path);
    }
    return paths_merged(entry);
}

struct paths paths_conjugate(struct paths a) {
    struct paths conjugate = {0};
    for (size_t k = 0; k < a.count; k++) {
        struct path path = a.at[k];
        for (size_t j = 0; j < path.unknown_count; j++)
            if (path.unknowns[j].kind < UNKNOWN_HADAMARD)
                symbols_stop(path.row->symbols, "an unknown entry is conjugated");
        if (poly_has_pi(path.weight))
            symbols_stop(path.row->symbols, "pi is conjugated");
        path.phase = poly_times(path.phase, -1);
        paths_add(&conjugate, path);
    }
    return conjugate;
}

struct matrix_operator *operator_conjugate(struct matrix_operator *a) {
    return operator_of(a->kind == OPERATOR_PERMUTATION ? a->kind : OPERATOR_ENTRIES, a->rows,
                       a->cols, paths_conjugate(operator_paths(a)));
}

/* Only of a multiple of a unitary matrix. */
struct matrix_operator *operator_inverse(struct matrix_operator *a) {
    operator_require_size(a->rows, a->cols);
    struct matrix_operator *adjoint = operator_transpose(operator_conjugate(a)),
                           *square = operator_product(a, adjoint);
    if (a->kind == OPERATOR_PERMUTATION)
        return adjoint;
    const struct paths paths = operator_paths(square);
    if (paths.count == 0)
        symbols_stop(a->rows->symbols, "a matrix is singular");
    const struct poly *length = paths.at[0].weight;
    operator_require_equal(square, operator_scalar(paths_of(path_number(length)), a->rows));
    return operator_of(
        OPERATOR_ENTRIES, a->rows, a->cols,
        paths_times(operator_paths(adjoint), paths_of(path_number(poly_raise(length, -1)))));
}

struct matrix_operator *operator_entrywise(struct matrix_operator *a, struct matrix_operator *b) {
    operator_require_size(a->rows, b->rows);
    operator_require_size(a->cols, b->cols);
    const struct paths left = operator_paths(a), right = operator_paths(b);
    struct paths paths = {0};
    for (size_t j = 0; j < right.count; j++) {
        const struct path y = path_renamed(right.at[j]);
        for (size_t i = 0; i < left.count; i++)
            paths_add_simplified(&paths, placed_at(path_product(left.at[i], &y), y.row, y.col));
    }
    return operator_of(OPERATOR_ENTRIES, a->rows, a->cols, paths);
}

struct matrix_operator *operator_reshape(struct matrix_operator *a, const struct poly *rows,
                                         const struct poly *cols) {
    operator_require_size(poly_mul(a->rows, a->cols), poly_mul(rows, cols));
    const struct paths given = operator_paths(a);
    struct paths paths = {0};
    for (const struct path *x = given.at; x < given.at + given.count; x++) {
        const struct poly *row = poly_digit(rows), *col = poly_digit(cols);
        struct path path = path_product(path_at(row, col), x);
        path.conditions =
            polys_with(path.conditions, poly_sub(poly_add(x->row, poly_mul(x->col, a->rows)),
                                                 poly_add(row, poly_mul(col, rows))));
        paths_add_simplified(&paths, path);
    }
    return operator_of(OPERATOR_ENTRIES, rows, cols, paths);
}

static const struct poly *vector_length(const struct matrix_operator *a) {
    if (!poly_is(a->rows, 1) && !poly_is(a->cols, 1))
        symbols_stop(a->rows->symbols, "a matrix stands where a vector is due");
    return poly_mul(a->rows, a->cols);
}

struct matrix_operator *operator_diagonal(struct matrix_operator *a) {
    const struct poly *n = vector_length(a);
    const struct paths given = operator_paths(a);
    struct paths paths = {0};
    for (size_t k = 0; k < given.count; k++) {
        struct path path = given.at[k];
        path.row = path.col = poly_add(path.row, path.col);
        paths_add(&paths, path);
    }
    return operator_of(OPERATOR_ENTRIES, n, n, paths);
}

struct matrix_operator *operator_circulant(struct matrix_operator *a) {
    const struct poly *n = vector_length(a);
    const struct paths given = operator_paths(a);
    struct paths paths = {0};
    for (const struct path *x = given.at; x < given.at + given.count; x++) {
        const struct poly *col = poly_digit(n);
        struct path path = path_product(path_at(col, col), x);
        path.row = poly_divide(poly_add(poly_add(x->row, x->col), col), n).remainder;
        paths_add(&paths, path);
    }
    return operator_of(OPERATOR_ENTRIES, n, n, paths);
}
