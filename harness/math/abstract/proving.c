/* Shows that a statement holds: it is taken apart, down to equations between sums of paths. */
#include "harness/math/abstract/abstract.h"

struct proof_goal {
    const struct abstract_scope *scope;
    const struct formula *statement;
};

static void prove_goal(gpointer context) {
    const struct proof_goal *goal = context;
    statement_prove(goal->scope, goal->statement);
}

static void prove_in(const struct abstract_scope *scope, gpointer context) {
    statement_prove(scope, ((const struct proof_goal *)context)->statement);
}

/* Beside a matrix, a number c stands for c I. */
static struct matrix_operator *beside(struct symbols *symbols, const struct abstract *a,
                                      const struct abstract *other) {
    if (!abstract_is_number(a))
        return abstract_to_matrix(symbols, abstract_as_factor(a));
    const struct matrix_operator *model = abstract_to_matrix(symbols, abstract_as_factor(other));
    const struct paths number = abstract_to_sum(symbols, a);
    return number.count ? operator_scalar(number, model->rows)
                        : operator_of(OPERATOR_ENTRIES, model->rows, model->cols, number);
}

static bool is_call_of(const struct abstract_scope *scope, const struct formula *formula,
                       const char *name, size_t count) {
    return abstract_is_builtin(scope, formula, name) && formula->count == count;
}

/* Stops unless the items of the list are indices, and all differ. Returns how many they are. */
static const struct poly *count_distinct(const struct abstract_scope *scope,
                                         const struct formula *formula) {
    const struct abstract *list = list_entries(scope, formula);
    const struct poly *end = CONSTANT(scope, 0);
    for (size_t k = 0; k < list->count; k++) {
        const struct poly *least =
            poly_least(poly_times(abstract_to_integer(SYMBOLS(scope), list->pieces[k].item), -1));
        if (!least)
            STOP(scope, "the items of a list have no bound");
        end = poly_sub(poly_plus(end, 1), least);
    }
    list_selection(scope->prover, list, end);
    return list->poly;
}

/* Of a `sort` or a `set` that may take the rows of its list, or else their entries. */
static bool is_of_table(const struct abstract_scope *scope, const struct formula *call,
                        const char *name) {
    if (!is_call_of(scope, call, name, 1))
        return false;
    const struct formula *list = call->args[0];
    while (list->kind == FORMULA_COLLECT && list->joined)
        list = list->args[1];
    return list->kind == FORMULA_COLLECT && list->args[1]->kind == FORMULA_COLLECT;
}

/* Rows are never compared with numbers, so one sorted table has only one reading. */
static bool has_two_readings(const struct abstract_scope *scope, const struct formula *equation) {
    for (size_t k = 0; k < 2; k++)
        if (is_call_of(scope, equation->args[k], "len", 1) &&
            is_of_table(scope, equation->args[k]->args[0], "set"))
            return true;
    return is_of_table(scope, equation->args[0], "sort") &&
           is_of_table(scope, equation->args[1], "sort");
}

static const struct abstract *side_of(const struct abstract_scope *scope,
                                      const struct formula *side) {
    if (is_call_of(scope, side, "len", 1) && is_call_of(scope, side->args[0], "set", 1))
        return abstract_of_poly(count_distinct(scope, side->args[0]->args[0]));
    if (!is_call_of(scope, side, "sort", 1))
        return abstract_evaluate(scope, side);
    const struct abstract *list = list_entries(scope, side->args[0]);
    list_selection(scope->prover, list, list->poly);
    return abstract_evaluate_text(scope, "0..N - 1", list->poly, NULL, NULL);
}

/* 0 for a number, 1 for a list of numbers and 2 for a list of such; at any other value it stops. */
static size_t depth_of(struct symbols *symbols, const struct abstract *a) {
    if (abstract_is_number(a))
        return 0;
    const struct abstract *list = list_flat(symbols, a);
    const size_t depth = list->count ? depth_of(symbols, list->pieces[0].item) : 0;
    for (size_t k = 0; k < list->count; k++)
        if (depth == 2 || depth_of(symbols, list->pieces[k].item) != depth)
            symbols_stop(symbols, "a list is neither one of numbers nor one of rows");
    return depth + 1;
}

/* With no algebra, lists are compared item by item. Equal matrices then make equal lists only if
 * they are nested alike; a list of several variables may also stand for its rows. */
static void require_alike(struct symbols *symbols, const struct abstract *a,
                          const struct abstract *b) {
    const size_t left = depth_of(symbols, a), right = depth_of(symbols, b);
    if (left != right && !(left + right == 3 && (left == 1 ? a : b)->is_joined))
        symbols_stop(symbols, "two lists are not nested alike");
    if ((left == 2 && a->is_joined) || (right == 2 && b->is_joined))
        symbols_stop(symbols, "a list of several variables has lists as its items");
}

static void prove_equation(const struct abstract_scope *scope, const struct formula *statement) {
    struct symbols *symbols = SYMBOLS(scope);
    if (has_two_readings(scope, statement))
        STOP(scope, "a list of lists may stand for its rows, or else for their entries");
    const struct abstract *a = side_of(scope, statement->args[0]),
                          *b = side_of(scope, statement->args[1]);
    if (a->kind == ABSTRACT_TRUTH && b->kind == ABSTRACT_TRUTH && a->truth == b->truth)
        return;
    if (a->kind != ABSTRACT_POLY || b->kind != ABSTRACT_POLY) {
        if (scope->prover->has_no_algebra)
            require_alike(symbols, a, b);
        operator_require_equal(beside(symbols, a, b), beside(symbols, b, a));
        return;
    }
    const struct poly *excess = poly_sub(a->poly, b->poly);
    if (!poly_is_zero(excess) && (!poly_has_index(excess) || !decide_zero(excess)))
        STOP(scope, "the two sides are not seen to be equal");
}

struct separation_parts {
    struct matrix_operator *matrix;
    const struct poly *rows, *cols;
};

static struct separation_parts parts_to_separate(const struct abstract_scope *scope,
                                                 const struct formula *call) {
    struct symbols *symbols = SYMBOLS(scope);
    const struct separation_parts parts = {
        abstract_to_matrix(symbols, abstract_evaluate(scope, call->args[0])),
        abstract_to_size(symbols, abstract_evaluate(scope, call->args[1])),
        abstract_to_size(symbols, abstract_evaluate(scope, call->args[2]))};
    operator_require_size(parts.matrix->rows, poly_mul(parts.rows, parts.cols));
    operator_require_size(parts.matrix->cols, parts.matrix->rows);
    return parts;
}

/* The rows and the columns at the first `count` multiples of `step`. */
static struct matrix_operator *sampled(struct matrix_operator *a, const struct poly *count,
                                       const struct poly *step) {
    const struct poly *k = poly_digit(count);
    struct matrix_operator *rows =
        operator_of(OPERATOR_ENTRIES, count, a->rows, paths_of(path_at(k, poly_mul(k, step))));
    return operator_product(operator_product(rows, a), operator_transpose(rows));
}

/* With 1 in its corner, its factors can be read off its first block and the corners of its blocks. */
static void prove_separable(struct separation_parts r) {
    operator_require_equal(
        r.matrix, operator_kron(sampled(r.matrix, r.cols, r.rows),
                                sampled(r.matrix, r.rows, poly_integer(r.rows->symbols, 1))));
}

/* Every Kronecker product has R[0, 0] R[1, rows] = R[1, 0] R[0, rows]. */
static void prove_inseparable(struct separation_parts r) {
    struct symbols *symbols = r.rows->symbols;
    const struct poly *zero = poly_integer(symbols, 0), *one = poly_integer(symbols, 1);
    require_below(one, r.rows);
    require_below(one, r.cols);
    const struct paths a = paths_times(operator_entry(r.matrix, zero, zero),
                                       operator_entry(r.matrix, one, r.rows)),
                       b = paths_times(operator_entry(r.matrix, one, zero),
                                       operator_entry(r.matrix, zero, r.rows));
    if (a.count == 1 && b.count == 1 && path_is_plain(a.at) && path_is_plain(b.at) &&
        poly_is_monomial(a.at->weight) && poly_is_monomial(b.at->weight)) {
        const struct poly *turn = poly_sub(a.at->phase, b.at->phase),
                          *order = poly_denominator(turn);
        if (poly_is_positive(poly_plus(order, -1)) &&
            poly_are_coprime(poly_mul(turn, order), order))
            return;
    }
    symbols_stop(symbols, "no four entries are seen to rule out a Kronecker product");
}

static bool is_seen_to_divide(const struct abstract_scope *scope, const struct formula *statement) {
    if (!is_call_of(scope, statement, "divides", 2))
        return false;
    const struct poly *divisor =
        abstract_to_size(SYMBOLS(scope), abstract_evaluate(scope, statement->args[0]));
    return poly_is_monomial(divisor) &&
           poly_is_integer(poly_over(
               abstract_to_poly(SYMBOLS(scope), abstract_evaluate(scope, statement->args[1])),
               divisor));
}

static void prove_call(const struct abstract_scope *scope, const struct formula *statement) {
    const struct binding *definition = abstract_definition(scope, statement);
    if (definition)
        statement_prove(abstract_enter(scope, definition, statement), definition->body);
    else if (is_call_of(scope, statement, "always", 1))
        statement_prove(scope, statement->args[0]);
    else if (is_call_of(scope, statement, "separable", 3))
        prove_separable(parts_to_separate(scope, statement));
    else if (statement->kind == FORMULA_NOT &&
             is_call_of(scope, statement->args[0], "separable", 3))
        prove_inseparable(parts_to_separate(scope, statement->args[0]));
    else if (is_call_of(scope, statement, "distinct", 1))
        count_distinct(scope, statement->args[0]);
    else if (!is_seen_to_divide(scope, statement) && !statement_decide(scope, statement))
        STOP(scope, "a part of the statement fails in one of its cases");
}

void statement_prove(const struct abstract_scope *scope, const struct formula *statement) {
    struct symbols *symbols = SYMBOLS(scope);
    struct proof_goal last = {scope,
                              statement->count ? statement->args[statement->count - 1] : statement};
    struct polys numbers;
    switch (statement->kind) {
    case FORMULA_AND:
        statement_prove(scope, statement->args[0]);
        prove_goal(&last);
        break;
    case FORMULA_OR:
        if (symbols_succeeds(symbols, prove_goal, &(struct proof_goal){scope, statement->args[0]}))
            break;
        prove_goal(&last);
        statement_require_value(scope, statement->args[0], false);
        break;
    case FORMULA_IMPLIES:
        suppose(scope, statement->args[0], (struct continuation){prove_in, &last});
        statement_require_value(scope, statement->args[0], true);
        break;
    case FORMULA_FORALL:
        for_each_value(scope, statement->name, statement->args[0],
                       (struct continuation){prove_in, &last});
        break;
    default:
        if (statement->kind == FORMULA_EQUAL &&
            !statement_is_coprimality(scope, statement, &numbers))
            prove_equation(scope, statement);
        else
            prove_call(scope, statement);
    }
}
