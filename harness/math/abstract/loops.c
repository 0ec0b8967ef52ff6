/* A definition Loop(X, v) = if(v = 0, vec(X), Loop(STEP, v - 1)), whose step is linear in X, is a
 * product of stages. The matrix of a stage is read off the step on a generic X. */
#include "harness/math/abstract/abstract.h"

static const char length_name[] = "the length of the loop's data";

static bool is_name(const struct formula *formula, const char *name) {
    return formula->kind == FORMULA_NAME && g_str_equal(formula->name, name);
}

static bool is_loop(const struct abstract_scope *scope, const struct binding *definition) {
    const struct formula *body = definition->body;
    if (g_strv_length(definition->parameters) != 2 || !abstract_is_builtin(scope, body, "if") ||
        body->count != 3)
        return false;
    const char *data = definition->parameters[0], *counter = definition->parameters[1];
    const struct formula *test = body->args[0], *end = body->args[1], *again = body->args[2];
    return test->kind == FORMULA_EQUAL && is_name(test->args[0], counter) &&
           formula_is_integer(test->args[1], 0) &&
           is_name(abstract_is_builtin(scope, end, "vec") && end->count == 1 ? end->args[0] : end,
                   data) &&
           abstract_definition(scope, again) == definition && again->count == 2 &&
           again->args[1]->kind == FORMULA_SUBTRACT && is_name(again->args[1]->args[0], counter) &&
           formula_is_integer(again->args[1]->args[1], 1);
}

/* The path with its one entry of that column as its own column. */
static struct path coefficient_of(struct path path, const struct poly *label) {
    size_t found = 0, place = 0;
    for (size_t k = 0; k < path.unknown_count; k++)
        if (path.unknowns[k].kind == UNKNOWN_GENERIC && poly_equal(path.unknowns[k].label, label)) {
            found++;
            place = k;
        }
    if (found != 1)
        symbols_stop(label->symbols, "a step of a loop is not linear");
    path.col = path.unknowns[place].row;
    return path_without_unknown(path, place);
}

static struct matrix_operator *loop_stage(const struct abstract_scope *scope,
                                          const struct poly *offset, gconstpointer context) {
    struct symbols *symbols = SYMBOLS(scope);
    const struct binding *definition = context;
    const struct poly *length = abstract_find(scope, length_name)->poly, *one = CONSTANT(scope, 1),
                      *label = poly_size(symbols, 0);
    const struct abstract data = {.kind = ABSTRACT_MATRIX,
                                  .matrix = operator_unknown(UNKNOWN_GENERIC, label, length, one),
                                  .is_shapeless = true};
    scope = abstract_bind(scope, definition->parameters[0], abstract_new(symbols, data));
    scope = abstract_bind(scope, definition->parameters[1], abstract_of_poly(poly_plus(offset, 1)));
    struct matrix_operator *next =
        abstract_to_matrix(symbols, abstract_evaluate(scope, definition->body->args[2]->args[0]));
    if (definition->body->args[1]->count == 0)
        operator_require_size(next->cols, one);
    const struct paths given = operator_paths(operator_reshape(next, length, one));
    struct paths paths = {0};
    for (size_t k = 0; k < given.count; k++)
        paths_add(&paths, coefficient_of(given.at[k], label));
    return operator_of(OPERATOR_ENTRIES, length, length, paths);
}

const struct abstract *loop_closed_form(const struct abstract_scope *entered,
                                        const struct binding *definition) {
    if (entered->prover->counts || !is_loop(entered, definition))
        return NULL;
    struct symbols *symbols = SYMBOLS(entered);
    const struct poly *one = CONSTANT(entered, 1),
                      *count = abstract_to_integer(
                          symbols, abstract_find(entered, definition->parameters[1]));
    if (poly_is_constant(count))
        return NULL;
    if (!decide_nonnegative(count))
        STOP(entered, "a loop does not end");
    struct matrix_operator *data =
        abstract_to_matrix(symbols, abstract_find(entered, definition->parameters[0]));
    if (definition->body->args[1]->count == 0)
        operator_require_size(data->cols, one);
    const struct poly *length = poly_mul(data->rows, data->cols);
    const struct abstract *result = abstract_of_matrix(operator_product(
        product_by_induction(abstract_bind(entered, length_name, abstract_of_poly(length)), count,
                             loop_stage, definition),
        operator_reshape(data, length, one)));
    return definition->body->args[1]->count == 0 ? abstract_maybe_list(result) : result;
}
