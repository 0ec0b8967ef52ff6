#include "harness/math/abstract/data.h"

#include "harness/math/formula/normal.h"

const struct abstract *data_new(enum data_role role, const struct poly *rows,
                                const struct poly *cols) {
    return abstract_new(
        rows->symbols,
        (struct abstract){.kind = ABSTRACT_MATRIX,
                          .matrix = operator_of(OPERATOR_ENTRIES, rows, cols, (struct paths){0}),
                          .role = role});
}

enum data_role data_role_of(const struct abstract *a) {
    if (a->kind != ABSTRACT_LIST || a->count == 0)
        return a->role;
    const enum data_role role = data_role_of(a->pieces[0].item);
    for (size_t k = 1; k < a->count; k++)
        if (data_role_of(a->pieces[k].item) != role)
            symbols_stop(a->poly->symbols, "a list mixes data with other values");
    return role;
}

void data_note(struct prover *prover, struct data_operation operation) {
    struct data_operation *kept = SYMBOLS_NEW(prover->symbols, struct data_operation, 1);
    *kept = operation;
    kept->earlier = prover->operations;
    prover->operations = kept;
}

static void note(struct prover *prover, enum data_operation_kind kind, enum data_role role,
                 const struct poly *times, struct matrix_operator *matrix) {
    data_note(prover, (struct data_operation){
                          .kind = kind, .role = role, .times = times, .matrix = matrix});
}

static const struct poly *entries_of(const struct matrix_operator *a) {
    return poly_mul(a->rows, a->cols);
}

static bool is_integer(const struct abstract *a, int64_t integer) {
    return a->kind == ABSTRACT_POLY && poly_is(a->poly, integer);
}

static const struct abstract *entrywise(struct prover *prover, enum data_operation_kind kind,
                                        const struct abstract *a, const struct abstract *b) {
    const struct matrix_operator *x = abstract_to_matrix(prover->symbols, a),
                                 *y = abstract_to_matrix(prover->symbols, b);
    const enum data_role left = data_role_of(a), right = data_role_of(b);
    if (left == ROLE_CONSTANT || right == ROLE_CONSTANT ||
        (kind == DATA_ADD ? left != right : (left ^ right) != ROLE_BOTH))
        symbols_stop(prover->symbols, "data is combined entry by entry with another kind of value");
    operator_require_size(x->rows, y->rows);
    operator_require_size(x->cols, y->cols);
    note(prover, kind, left | right, entries_of(x), NULL);
    return data_new(left | right, x->rows, x->cols);
}

static const struct abstract *partly_filled(enum data_role role, const struct poly *rows,
                                            const struct poly *from, const struct poly *to) {
    struct abstract data = *data_new(role, rows, poly_integer(rows->symbols, 1));
    if (!decide_zero(from) || !decide_zero(poly_sub(rows, to))) {
        data.filled_from = from;
        data.filled_to = to;
    }
    return abstract_new(rows->symbols, data);
}

/* The row from which it copies its input among empty rows; NULL if it does anything else. */
static const struct poly *shift_of(struct matrix_operator *a) {
    if (a->kind != OPERATOR_ENTRIES || a->scales || a->hides_factors || a->paths.count == 0 ||
        !poly_is_positive(poly_sub(a->rows, a->cols)))
        return NULL;
    const struct poly *shift = poly_sub(a->paths.at->row, a->paths.at->col),
                      *k = poly_digit(a->cols);
    return !poly_has_index(shift) && poly_is_nonnegative(shift) &&
                   poly_is_nonnegative(poly_sub(a->rows, poly_add(shift, a->cols))) &&
                   operator_equal(a, operator_of(OPERATOR_ENTRIES, a->rows, a->cols,
                                                 paths_of(path_at(poly_add(k, shift), k))))
               ? shift
               : NULL;
}

static const struct poly *lesser(const struct poly *a, const struct poly *b) {
    return decide_nonnegative(poly_sub(a, b)) ? b : a;
}

/* Only the rows that both fill take an addition. */
static const struct abstract *overlapped(struct prover *prover, const struct abstract *a,
                                         const struct abstract *b) {
    if (!a->filled_from || !b->filled_from || a->role != b->role)
        symbols_stop(prover->symbols, "data with empty places is worked on");
    operator_require_size(a->matrix->rows, b->matrix->rows);
    const struct poly *from = lesser(a->filled_from, b->filled_from),
                      *end = lesser(a->filled_to, b->filled_to),
                      *both =
                          poly_sub(poly_add(end, from), poly_add(a->filled_from, b->filled_from));
    if (!decide_nonnegative(both))
        symbols_stop(prover->symbols, "data with empty places is worked on");
    note(prover, DATA_ADD, a->role, both, NULL);
    return partly_filled(a->role, a->matrix->rows, from,
                         poly_sub(poly_add(a->filled_to, b->filled_to), end));
}

static const struct abstract *unchanged(struct prover *prover, const struct abstract *data) {
    if (!data->may_be_list)
        return data;
    struct abstract *same = abstract_new(prover->symbols, *data);
    same->may_be_list = false;
    same->origin = abstract_origin(data);
    return same;
}

static const struct abstract *scaled(struct prover *prover, const struct abstract *data,
                                     const struct abstract *number) {
    if (number->kind == ABSTRACT_POLY && decide_zero(poly_plus(number->poly, -1)) &&
        data->kind == ABSTRACT_MATRIX)
        return unchanged(prover, data);
    const struct matrix_operator *x = abstract_to_matrix(prover->symbols, data);
    note(prover, DATA_APPLY, data_role_of(data), entries_of(x),
         abstract_to_matrix(prover->symbols, number));
    return data_new(data_role_of(data), x->rows, x->cols);
}

static const struct abstract *product(struct prover *prover, const struct abstract *a,
                                      const struct abstract *b) {
    if (abstract_is_number(a) || abstract_is_number(b))
        return abstract_is_number(a) ? scaled(prover, b, a) : scaled(prover, a, b);
    struct matrix_operator *x = abstract_to_matrix(prover->symbols, a),
                           *y = abstract_to_matrix(prover->symbols, b);
    const enum data_role left = data_role_of(a), right = data_role_of(b);
    operator_require_size(x->cols, y->rows);
    const struct poly *entries = poly_mul(x->rows, y->cols);
    const struct poly *shift = left == ROLE_CONSTANT && poly_is(y->cols, 1) ? shift_of(x) : NULL;
    if (shift)
        return partly_filled(right, x->rows, shift, poly_add(shift, x->cols));
    if (left == ROLE_CONSTANT) {
        note(prover, DATA_APPLY, right, y->cols, x);
    } else if (right == ROLE_CONSTANT) {
        note(prover, DATA_APPLY, left, x->rows, operator_transpose(y));
    } else if ((left ^ right) == ROLE_BOTH) {
        note(prover, DATA_PRODUCT, ROLE_BOTH, poly_mul(entries, x->cols), NULL);
        note(prover, DATA_ADD, ROLE_BOTH, poly_mul(entries, poly_plus(x->cols, -1)), NULL);
    } else {
        symbols_stop(prover->symbols, "a product is not bilinear");
    }
    return data_new(left | right, x->rows, y->cols);
}

/* The exact evaluator knows a 1 however it is written, and makes no new value of a product by it. */
static const struct abstract *as_plain_factor(struct symbols *symbols, const struct abstract *a) {
    const struct poly *one = poly_integer(symbols, 1);
    return a->kind == ABSTRACT_SUM && paths_are_constant(a->sum) &&
                   paths_constant_is_zero(
                       paths_sum(a->sum, paths_of(path_number(poly_times(one, -1)))))
               ? abstract_of_poly(one)
               : a;
}

const struct abstract *data_of_operation(struct prover *prover, enum formula_kind operation,
                                         const struct abstract *a, const struct abstract *b) {
    if (prover->counts && abstract_is_number(a) != abstract_is_number(b)) {
        a = as_plain_factor(prover->symbols, a);
        b = as_plain_factor(prover->symbols, b);
    }
    if (!prover->counts || (data_role_of(a) | data_role_of(b)) == ROLE_CONSTANT)
        return abstract_combine(prover, operation, a, b);
    const struct abstract *one = abstract_of_poly(poly_integer(prover->symbols, 1));
    switch (operation) {
    case FORMULA_ADD:
    case FORMULA_SUBTRACT:
        if (a->filled_from || b->filled_from)
            return overlapped(prover, a, b);
        return is_integer(b, 0) && a->kind == ABSTRACT_MATRIX ? unchanged(prover, a)
                                                              : entrywise(prover, DATA_ADD, a, b);
    case FORMULA_MULTIPLY:
        return product(prover, a, b);
    case FORMULA_NEGATE:
        return scaled(prover, a, abstract_negate(prover, one));
    case FORMULA_TRANSPOSE: {
        const struct matrix_operator *x = abstract_to_matrix(prover->symbols, a);
        return data_new(data_role_of(a), x->cols, x->rows);
    }
    default:
        if (operation != FORMULA_DIVIDE || !abstract_is_number(b))
            symbols_stop(prover->symbols, "an operation on data is not counted");
        return scaled(prover, a, abstract_combine(prover, FORMULA_DIVIDE, one, b));
    }
}

const struct abstract *data_of_call(const struct abstract_call *call,
                                    const struct abstract_function *function) {
    static const char *const movers[] = {"entry", "permute", "reshape", "take", "vec", NULL};
    bool has_data = false;
    for (size_t k = 0; call->prover->counts && k < call->list->count; k++)
        has_data |= data_role_of(call->list->pieces[k].item) != ROLE_CONSTANT;
    if (!has_data)
        return function->apply(call);
    if (g_str_equal(function->name, "times"))
        return entrywise(call->prover, DATA_PRODUCT, call->args[0], call->args[1]);
    if (!g_strv_contains(movers, function->name))
        symbols_stop(call->symbols, "a function of data is not counted");
    const struct matrix_operator *moved = abstract_to_matrix(call->symbols, function->apply(call));
    return data_new(data_role_of(call->args[0]), moved->rows, moved->cols);
}

static const char order_name[] = "the order of the stages";

struct matrix_operator *counted_stage(const struct counted_stages *stages,
                                      const struct poly *before, const struct poly *after) {
    const struct range_position at = position_among(
        stages->scope, stages->count, (struct range_place){.before = before, .after = after});
    struct matrix_operator *stage = stages->stage(at.scope, before, stages->formula);
    operator_require_size(stage->rows, abstract_find(at.scope, order_name)->poly);
    operator_require_size(stage->rows, stage->cols);
    return stage;
}

static struct matrix_operator *staged_product(struct counted_stages stages) {
    struct counted_stages *kept = SYMBOLS_NEW(SYMBOLS(stages.scope), struct counted_stages, 1);
    const struct poly *order =
        stages.stage(stages.scope, CONSTANT(stages.scope, 0), stages.formula)->rows;
    *kept = stages;
    kept->scope = abstract_bind(stages.scope, order_name, abstract_of_poly(order));
    struct matrix_operator *product = operator_of(OPERATOR_STAGES, order, order, (struct paths){0});
    product->stages = kept;
    product->exponent = stages.count;
    product->has_call = true;
    return product;
}

struct matrix_operator *product_to_count(const struct abstract_scope *scope,
                                         const struct formula *formula, const struct poly *count,
                                         product_stage *stage) {
    /* A product of one factor is that factor itself, with all that it shares: a case of its own. */
    if (!decide_nonnegative(poly_plus(count, -2)))
        STOP(scope, "a product has fewer than two factors");
    if (formula->kind != FORMULA_KRON_OVER)
        return staged_product((struct counted_stages){scope, formula, count, stage});
    if (formula_reaches(formula->args[1], formula->name, scope->prover->definitions))
        STOP(scope, "the factors of a Kronecker product differ");
    struct operator_part *part = SYMBOLS_NEW(SYMBOLS(scope), struct operator_part, 1);
    part->matrix = stage(scope, CONSTANT(scope, 0), formula);
    operator_require_size(part->matrix->rows, part->matrix->cols);
    const struct poly *order = poly_power(part->matrix->rows, count);
    struct matrix_operator *power =
        operator_of(OPERATOR_KRON_POWER, order, order, (struct paths){0});
    power->parts = part;
    power->count = 1;
    power->exponent = count;
    power->has_call = true;
    return power;
}
