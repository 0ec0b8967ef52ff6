/* What the operations on data cost. Those on the filter alone are counted apart. */
#include "harness/math/abstract/data.h"
#include "harness/math/cost/tally.h"

static bool is_given(const struct abstract *const *inputs, size_t count,
                     const struct abstract *data) {
    for (size_t k = 0; k < count; k++)
        if (abstract_origin(inputs[k]) == abstract_origin(data))
            return true;
    return false;
}

static size_t definitions_given(const struct abstract_scope *scope, const struct abstract *data) {
    size_t uses = 0;
    for (const struct memo_entry *entry = *scope->memo; entry; entry = entry->next)
        uses += is_given(entry->inputs, definition_inputs(scope->prover, entry->definition)->count,
                         data);
    return uses;
}

static size_t names_in_rule(const struct abstract_scope *scope, const struct abstract *data) {
    size_t names = 0;
    for (const struct abstract_scope *outer = scope; scope->rule_size && outer;
         outer = outer->outer)
        names += outer->name && abstract_origin(outer->value) == abstract_origin(data);
    return names;
}

void require_unused_result(const struct abstract_scope *scope, const struct abstract *result) {
    if (scope->prover->operations &&
        definitions_given(scope, result) + names_in_rule(scope, result) > 0)
        STOP(scope,
             "a rule returns data that it has given to a definition, whose work may be shared");
}

/* A definition is computed once for the same data, across all levels of a rule. So the data of a call
 * must be the input of no other use, and be new at this level. */
static void require_own_data(const struct abstract_scope *scope,
                             const struct data_operation *call) {
    const struct definition_inputs *names = call->matrix->rule->names;
    for (size_t k = 0; k < names->count; k++) {
        const struct abstract *data = call->arguments[k];
        if (!data || data_role_of(data) == ROLE_CONSTANT)
            continue;
        if (is_given(call->arguments, k, data) + definitions_given(scope, data) +
                names_in_rule(scope, data) >
            1)
            STOP(scope, "two uses of a definition are on the same data, and may share their work");
    }
}

static struct cost_tally tally_of_operation(const struct cost_pricing *pricing,
                                            const struct data_operation *operation) {
    struct symbols *symbols = pricing->symbols;
    struct cost_tally tally = tally_zero(symbols);
    if (operation->kind == DATA_ADD) {
        tally.figures[COST_ADD] = poly_integer(symbols, price_of_sum(pricing->model).add);
    } else if (operation->kind == DATA_PRODUCT) {
        if (pricing->model.is_complex)
            symbols_stop(symbols, "complex data meets a filter");
        tally.figures[COST_MUL] = tally.figures[COST_PRODUCTS] = poly_integer(symbols, 1);
    } else {
        tally = tally_of_matrix(pricing, operation->matrix, TALLY_ALONE);
    }
    if (operation->role != ROLE_FILTER || operation->kind == DATA_CALL)
        return tally;
    if (tally.calls)
        symbols_stop(symbols, "a recursive matrix is applied to the filter");
    struct cost_tally apart = tally_zero(symbols);
    apart.figures[COST_FILTER_ADD] = tally.figures[COST_ADD];
    apart.figures[COST_FILTER_MUL] = tally.figures[COST_MUL];
    return apart;
}

struct cost_tally tally_of_operations(const struct cost_pricing *pricing,
                                      const struct abstract_scope *scope) {
    struct cost_tally tally = tally_zero(pricing->symbols);
    for (const struct data_operation *operation = scope->prover->operations; operation;
         operation = operation->earlier) {
        if (operation->kind == DATA_CALL)
            require_own_data(scope, operation);
        tally_add(&tally, tally_of_operation(pricing, operation), operation->times);
    }
    return tally;
}
