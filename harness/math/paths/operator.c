#include "harness/math/paths/operator.h"

struct matrix_operator *operator_of(enum operator_kind kind, const struct poly *rows,
                                    const struct poly *cols, struct paths paths) {
    struct matrix_operator *a = SYMBOLS_NEW(rows->symbols, struct matrix_operator, 1);
    *a = (struct matrix_operator){
        .kind = kind, .rows = rows, .cols = cols, .has_paths = true, .paths = paths};
    return a;
}

static struct matrix_operator *joined(enum operator_kind kind, const struct poly *rows,
                                      const struct poly *cols, const struct operator_part *parts,
                                      size_t count) {
    struct matrix_operator *a = operator_of(kind, rows, cols, (struct paths){0});
    struct operator_part *kept = SYMBOLS_NEW(rows->symbols, struct operator_part, count);
    for (size_t k = 0; k < count; k++) {
        kept[k] = parts[k];
        a->has_call |= parts[k].matrix->has_call;
    }
    a->parts = kept;
    a->count = count;
    a->has_paths = false;
    return a;
}

void operator_require_size(const struct poly *a, const struct poly *b) {
    if (!poly_equal(a, b))
        symbols_stop(a->symbols, "two sizes are not seen to agree");
}

struct matrix_operator *operator_product(struct matrix_operator *a, struct matrix_operator *b) {
    operator_require_size(a->cols, b->rows);
    return joined(OPERATOR_PRODUCT, a->rows, b->cols,
                  (const struct operator_part[]){{.matrix = a}, {.matrix = b}}, 2);
}

struct matrix_operator *operator_kron(struct matrix_operator *a, struct matrix_operator *b) {
    return joined(OPERATOR_KRON, poly_mul(a->rows, b->rows), poly_mul(a->cols, b->cols),
                  (const struct operator_part[]){{.matrix = a}, {.matrix = b}}, 2);
}

struct matrix_operator *operator_blocks(const struct poly *rows, const struct poly *cols,
                                        const struct operator_part *parts, size_t count) {
    return joined(OPERATOR_BLOCKS, rows, cols, parts, count);
}

struct matrix_operator *operator_sum(struct matrix_operator *a, struct matrix_operator *b) {
    operator_require_size(a->rows, b->rows);
    operator_require_size(a->cols, b->cols);
    const struct poly *zero = poly_integer(a->rows->symbols, 0);
    return operator_blocks(a->rows, a->cols,
                           (const struct operator_part[]){{a, zero, zero}, {b, zero, zero}}, 2);
}

struct matrix_operator *operator_transpose(struct matrix_operator *a) {
    if (a->kind == OPERATOR_IDENTITY || a->scales || a->is_symmetric || a->transposed)
        return a->transposed ? a->transposed : a;
    struct symbols *symbols = a->rows->symbols;
    struct matrix_operator *t = SYMBOLS_NEW(symbols, struct matrix_operator, 1);
    struct operator_part *parts = SYMBOLS_NEW(symbols, struct operator_part, a->count);
    for (size_t k = 0; k < a->count; k++) {
        const struct operator_part part = a->parts[a->kind == OPERATOR_PRODUCT ? 1 - k : k];
        parts[k] = (struct operator_part){operator_transpose(part.matrix), part.col, part.row};
    }
    *t = *a;
    t->rows = a->cols;
    t->cols = a->rows;
    t->parts = parts;
    t->is_turned = !a->is_turned;
    if (a->kind == OPERATOR_PERMUTATION && !poly_equal(a->rows, a->cols))
        t->kind = OPERATOR_ENTRIES;
    t->paths = (struct paths){0};
    for (size_t k = 0; k < a->paths.count; k++) {
        struct path path = a->paths.at[k];
        path.row = a->paths.at[k].col;
        path.col = a->paths.at[k].row;
        paths_add(&t->paths, path);
    }
    return a->transposed = t;
}

/* At the places of `a`. */
struct paths paths_times(struct paths a, struct paths b) {
    struct paths product = {0};
    for (size_t j = 0; j < b.count; j++) {
        const struct path right = path_renamed(b.at[j]);
        for (size_t i = 0; i < a.count; i++)
            paths_add(&product, path_product(a.at[i], &right));
    }
    return paths_merged(product);
}

struct paths paths_negated(struct paths a) {
    return a.count ? paths_times(a, paths_of(path_number(poly_integer(a.at[0].row->symbols, -1))))
                   : a;
}

struct matrix_operator *operator_scalar(struct paths number, const struct poly *order) {
    const struct poly *k = poly_digit(order);
    return operator_of(OPERATOR_ENTRIES, order, order,
                       paths_times(paths_of(path_at(k, k)), number));
}

static struct paths paths_of_pair(const struct matrix_operator *a) {
    struct matrix_operator *second = a->parts[1].matrix;
    const struct paths left = operator_paths(a->parts[0].matrix), right = operator_paths(second);
    struct paths paths = {0};
    for (size_t j = 0; j < right.count; j++) {
        const struct path y = path_renamed(right.at[j]);
        for (const struct path *x = left.at; x < left.at + left.count; x++) {
            if (a->kind == OPERATOR_PRODUCT && poly_is_constant(x->col) &&
                poly_is_constant(y.row) && !poly_equal(x->col, y.row))
                continue;
            struct path path = path_product(*x, &y);
            if (a->kind == OPERATOR_KRON) {
                path.row = poly_add(poly_mul(x->row, second->rows), y.row);
                path.col = poly_add(poly_mul(x->col, second->cols), y.col);
                paths_add(&paths, path);
                continue;
            }
            path.col = y.col;
            path.conditions = polys_with(path.conditions, poly_sub(x->col, y.row));
            paths_add_simplified(&paths, path);
        }
    }
    return paths_merged(paths);
}

static struct paths paths_of_blocks(const struct matrix_operator *a) {
    struct paths paths = {0};
    for (const struct operator_part *part = a->parts; part < a->parts + a->count; part++) {
        const struct paths block = operator_paths(part->matrix);
        for (size_t k = 0; k < block.count; k++) {
            struct path path = block.at[k];
            path.row = poly_add(path.row, part->row);
            path.col = poly_add(path.col, part->col);
            paths_add(&paths, path);
        }
    }
    return paths_merged(paths);
}

struct paths operator_paths(struct matrix_operator *a) {
    struct symbols *symbols = a->rows->symbols;
    if (a->has_call)
        symbols_stop(symbols, "a rule is multiplied out");
    if (!a->has_paths || !symbols_assume(symbols, a->facts)) {
        a->paths = a->kind == OPERATOR_BLOCKS ? paths_of_blocks(a) : paths_of_pair(a);
        a->facts = symbols->facts;
        a->has_paths = true;
    }
    return a->paths;
}

void operator_require_equal(struct matrix_operator *a, struct matrix_operator *b) {
    operator_require_size(a->rows, b->rows);
    operator_require_size(a->cols, b->cols);
    const struct paths left = operator_paths(a);
    paths_require_zero(paths_sum(left, paths_negated(operator_paths(b))), a->rows, a->cols);
}

static void compare(gpointer context) {
    struct matrix_operator **pair = context;
    operator_require_equal(pair[0], pair[1]);
}

bool operator_equal(struct matrix_operator *a, struct matrix_operator *b) {
    return symbols_succeeds(a->rows->symbols, compare, (struct matrix_operator *[]){a, b});
}
