#include "harness/math/matrix/signal.h"

#include "harness/math/matrix/builtins.h"

static void release(struct value *value) {
    g_free(value->signal);
}

struct value *signal_new(size_t rows, size_t cols) {
    struct value *value = value_of_algebra(VALUE_SIGNAL);
    value->signal = g_malloc0(sizeof(struct signal) + rows * cols * sizeof(uint32_t));
    value->signal->rows = rows;
    value->signal->cols = cols;
    value->release = release;
    return value;
}

struct value *signal_single(uint32_t step) {
    struct value *value = signal_new(1, 1);
    value->signal->steps[0] = step;
    return value;
}

static size_t count_of(const struct signal *x) {
    return x->rows * x->cols;
}

static struct value *sized(struct evaluator *evaluator, size_t rows, size_t cols) {
    if (rows * cols > MAX_LIST_ITEMS)
        cyclo_work_refuse(evaluator->work, "data has over 2^20 values");
    return cyclo_work_check(evaluator->work, evaluator->error) ? signal_new(rows, cols) : NULL;
}

/* Takes over the value. */
static struct value *checked(struct evaluator *evaluator, struct value *value) {
    if (evaluator->circuit->too_long)
        cyclo_work_refuse(evaluator->work, evaluator->circuit->fault);
    if (!value || (cyclo_work_check(evaluator->work, evaluator->error) &&
                   circuit_check(evaluator->circuit, evaluator->error)))
        return value;
    value_unref(value);
    return NULL;
}

bool signal_is_in(const struct value *value) {
    for (size_t k = 0; value->kind == VALUE_LIST && k < value->items->len; k++)
        if (signal_is_in(value_item(value, k)))
            return true;
    return value->kind == VALUE_SIGNAL;
}

/* The matrix of its steps' numbers, on which the functions that only move entries can work. */
static struct value *numbered(struct evaluator *evaluator, const struct value *value) {
    if (value->kind == VALUE_SIGNAL) {
        const struct signal *x = value->signal;
        struct sparse *numbers = sparse_new(x->rows, x->cols);
        for (size_t k = 0; k < count_of(x); k++)
            sparse_put(evaluator->work, numbers, k / x->cols, k % x->cols,
                       cyclo_integer(evaluator->work, x->steps[k]));
        return algebra_entries(evaluator, numbers);
    }
    if (value->kind == VALUE_LIST) {
        const struct value *given = value->rows ? value->rows : value;
        struct value *list = value_list();
        for (size_t k = 0; list && k < given->items->len; k++)
            list = evaluator_append(evaluator, list, numbered(evaluator, value_item(given, k)));
        return list;
    }
    g_autoptr(matrix_t) constant = algebra_to_matrix(evaluator, value);
    if (constant && matrix_entries(evaluator->work, constant)->count > 0)
        return algebra_refuse(evaluator,
                              "a constant stands where data is due, so it is not linear");
    return constant ? value_ref(value) : NULL;
}

/* Takes over the numbers. */
static struct value *unnumbered(struct evaluator *evaluator, struct value *taken) {
    g_autoptr(value_t) numbers = taken;
    /* Without a memo, blocks are multiplied out. */
    struct call_memo *memo = g_steal_pointer(&evaluator->memo);
    g_autoptr(matrix_t) matrix = numbers ? algebra_to_matrix(evaluator, numbers) : NULL;
    evaluator->memo = memo;
    struct value *value = matrix ? sized(evaluator, matrix->rows, matrix->cols) : NULL;
    const struct sparse *a = value ? matrix_entries(evaluator->work, matrix) : NULL;
    for (size_t k = 0; a && k < a->count; k++)
        value->signal->steps[a->entries[k].row * a->cols + a->entries[k].col] =
            (uint32_t)mpz_get_ui(a->entries[k].value->terms[0].coefficient);
    return checked(evaluator, value);
}

struct value *signal_of(struct evaluator *evaluator, const struct value *value) {
    return value->kind == VALUE_SIGNAL ? value_ref(value)
                                       : unnumbered(evaluator, numbered(evaluator, value));
}

static struct value *transposed(const struct signal *x) {
    struct value *value = signal_new(x->cols, x->rows);
    for (size_t k = 0; k < count_of(x); k++)
        value->signal->steps[k % x->cols * x->rows + k / x->cols] = x->steps[k];
    return value;
}

/* y is NULL for an operation that has one operand. */
static struct value *entrywise(struct evaluator *evaluator, enum circuit_op op,
                               const struct signal *x, const struct signal *y) {
    if (y && (x->rows != y->rows || x->cols != y->cols))
        return algebra_refuse(evaluator, "data of %zux%zu and %zux%zu values do not match", x->rows,
                              x->cols, y->rows, y->cols);
    struct value *value = signal_new(x->rows, x->cols);
    for (size_t k = 0; k < count_of(x); k++)
        value->signal->steps[k] =
            circuit_append(evaluator->circuit, op, x->steps[k], y ? y->steps[k] : 0);
    return checked(evaluator, value);
}

static struct value *sum(struct evaluator *evaluator, const struct value *left,
                         const struct value *right, bool subtracts) {
    if (left->is_long && left->integer == 0 && !subtracts)
        return signal_of(evaluator, right);
    if (right->is_long && right->integer == 0)
        return signal_of(evaluator, left);
    g_autoptr(value_t) x = signal_of(evaluator, left), y = x ? signal_of(evaluator, right) : NULL;
    g_autoptr(value_t) negated =
        y && subtracts ? entrywise(evaluator, CIRCUIT_NEG, y->signal, NULL) : NULL;
    const struct value *addend = subtracts ? negated : y;
    return addend ? entrywise(evaluator, CIRCUIT_ADD, x->signal, addend->signal) : NULL;
}

static struct value *scaled(struct evaluator *evaluator, const struct value *data,
                            const struct value *number) {
    const struct signal *x = data->signal;
    if (number->is_long && labs(number->integer) == 1)
        return number->integer > 0 ? value_ref(data) : entrywise(evaluator, CIRCUIT_NEG, x, NULL);
    g_autoptr(cyclo_t) constant = algebra_to_number(evaluator, number);
    struct value *value = signal_new(x->rows, x->cols);
    for (size_t k = 0; constant && k < count_of(x); k++)
        value->signal->steps[k] = circuit_scale(evaluator->circuit, x->steps[k], constant);
    return checked(evaluator, value);
}

static struct value *refuse_sizes(struct evaluator *evaluator, size_t cols, size_t rows) {
    return algebra_refuse(evaluator, "a factor with %zu columns stands before one with %zu rows",
                          cols, rows);
}

static struct value *applied(struct evaluator *evaluator, const struct matrix *a,
                             const struct signal *x) {
    struct value *value = sized(evaluator, a->rows, x->cols);
    if (value)
        signal_apply(evaluator, a, x->cols, x->steps, value->signal->steps);
    return checked(evaluator, value);
}

/* The matrix product, by its definition. */
static struct value *multiplied(struct evaluator *evaluator, const struct signal *x,
                                const struct signal *y) {
    if (x->cols != y->rows)
        return refuse_sizes(evaluator, x->cols, y->rows);
    struct circuit *circuit = evaluator->circuit;
    cyclo_work_spend(evaluator->work, count_of(x) * y->cols);
    struct value *value = sized(evaluator, x->rows, y->cols);
    for (size_t k = 0; value && !circuit->fault && k < count_of(value->signal); k++)
        for (size_t j = 0; j < x->cols; j++) {
            const uint32_t term =
                circuit_append(circuit, CIRCUIT_PRODUCT, x->steps[k / y->cols * x->cols + j],
                               y->steps[j * y->cols + k % y->cols]);
            value->signal->steps[k] =
                circuit_append(circuit, CIRCUIT_ADD, value->signal->steps[k], term);
        }
    return checked(evaluator, value);
}

static struct value *product(struct evaluator *evaluator, const struct value *left,
                             const struct value *right) {
    const bool data_last = signal_is_in(right);
    const struct value *other = data_last ? left : right;
    g_autoptr(value_t) data = signal_of(evaluator, data_last ? right : left);
    if (!data || algebra_is_number(other))
        return data ? scaled(evaluator, data, other) : NULL;
    if (signal_is_in(other)) {
        g_autoptr(value_t) first = signal_of(evaluator, other);
        return first ? multiplied(evaluator, first->signal, data->signal) : NULL;
    }
    g_autoptr(matrix_t) a = algebra_to_matrix(evaluator, other);
    const struct signal *x = data->signal;
    if (!a)
        return NULL;
    if (data_last)
        return a->cols == x->rows ? applied(evaluator, a, x)
                                  : refuse_sizes(evaluator, a->cols, x->rows);
    if (x->cols != a->rows)
        return refuse_sizes(evaluator, x->cols, a->rows);
    g_autoptr(matrix_t) turned = matrix_transpose(evaluator->work, a);
    g_autoptr(value_t) columns = transposed(x);
    g_autoptr(value_t) result = applied(evaluator, turned, columns->signal);
    return result ? transposed(result->signal) : NULL;
}

struct value *signal_combine(struct evaluator *evaluator, enum formula_kind kind,
                             const struct value *left, const struct value *right) {
    if (kind == FORMULA_ADD || kind == FORMULA_SUBTRACT)
        return sum(evaluator, left, right, kind == FORMULA_SUBTRACT);
    if (kind == FORMULA_MULTIPLY)
        return product(evaluator, left, right);
    if (kind == FORMULA_TRANSPOSE) {
        g_autoptr(value_t) data = signal_of(evaluator, left);
        return data ? transposed(data->signal) : NULL;
    }
    if (kind == FORMULA_DIVIDE && algebra_is_number(right)) {
        g_autoptr(value_t) one = value_integer(1);
        g_autoptr(value_t) inverse = algebra_combine(evaluator, FORMULA_DIVIDE, one, right);
        return inverse ? product(evaluator, left, inverse) : NULL;
    }
    return algebra_refuse(evaluator, "%s",
                          kind == FORMULA_POWER ? "a power of data is a product of data with data"
                          : kind == FORMULA_DIVIDE ? "data can be divided only by a constant"
                                                   : "data cannot stand in a Kronecker product");
}

static struct value *entrywise_product(struct evaluator *evaluator, const struct value *left,
                                       const struct value *right) {
    if (!signal_is_in(right))
        return entrywise_product(evaluator, right, left);
    g_autoptr(value_t) data = signal_of(evaluator, right);
    if (data && signal_is_in(left)) {
        g_autoptr(value_t) first = signal_of(evaluator, left);
        return first ? entrywise(evaluator, CIRCUIT_PRODUCT, first->signal, data->signal) : NULL;
    }
    g_autoptr(matrix_t) factors = data ? algebra_to_matrix(evaluator, left) : NULL;
    if (!factors)
        return NULL;
    const struct signal *x = data->signal;
    if (factors->rows != x->rows || factors->cols != x->cols)
        return algebra_refuse(evaluator, "%zux%zu factors do not match data of %zux%zu values",
                              factors->rows, factors->cols, x->rows, x->cols);
    const struct sparse *a = matrix_entries(evaluator->work, factors);
    struct value *value = signal_new(x->rows, x->cols);
    for (const struct sparse_entry *e = a->entries; e < a->entries + a->count; e++) {
        const size_t at = e->row * x->cols + e->col;
        value->signal->steps[at] = circuit_scale(evaluator->circuit, x->steps[at], e->value);
    }
    return checked(evaluator, value);
}

struct value *signal_call(struct evaluator *evaluator, const char *name,
                          const struct value *arguments) {
    static const char *const movers[] = {"entry", "permute", "reshape", "take", "vec", NULL};
    const size_t count = arguments->items->len;
    const struct value *first = value_item(arguments, 0);
    if (g_str_equal(name, "times") && count == 2)
        return entrywise_product(evaluator, first, value_item(arguments, 1));
    const enum circuit_op op = g_str_equal(name, "re")     ? CIRCUIT_RE
                               : g_str_equal(name, "im")   ? CIRCUIT_IM
                               : g_str_equal(name, "conj") ? CIRCUIT_CONJ
                                                           : CIRCUIT_NOTHING;
    if (op != CIRCUIT_NOTHING && count == 1) {
        g_autoptr(value_t) data = signal_of(evaluator, first);
        return data ? entrywise(evaluator, op, data->signal, NULL) : NULL;
    }
    if (!g_strv_contains(movers, name) || !signal_is_in(first))
        return algebra_refuse(evaluator, "%s cannot take data here", name);
    g_autoptr(value_t) data = signal_of(evaluator, first);
    g_autoptr(value_t) moved =
        evaluator_append(evaluator, value_list(), data ? numbered(evaluator, data) : NULL);
    for (size_t k = 1; moved && k < count; k++)
        value_append(moved, value_ref(value_item(arguments, k)));
    return moved ? unnumbered(evaluator,
                              matrix_builtin_call(evaluator, matrix_builtin_find(name), moved))
                 : NULL;
}
