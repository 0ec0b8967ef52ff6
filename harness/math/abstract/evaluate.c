#include "harness/math/abstract/abstract.h"

#include "harness/math/abstract/data.h"
#include "harness/math/formula/functions.h"

static const struct abstract *arguments_of(const struct abstract_scope *scope,
                                           const struct formula *formula) {
    const struct abstract **items =
        SYMBOLS_NEW(SYMBOLS(scope), const struct abstract *, formula->count);
    for (size_t k = 0; k < formula->count; k++)
        items[k] = abstract_evaluate(scope, formula->args[k]);
    return list_of(SYMBOLS(scope), items, formula->count);
}

/* Takes over the value. */
static const struct abstract *kept(struct symbols *symbols, struct value *value) {
    return abstract_of_value(symbols, symbols_keep(symbols, value, (GDestroyNotify)value_unref));
}

/* NULL unless the arguments and the result are rational constants, or the result is a truth. */
static struct value *apply_exactly(const char *name, const struct abstract *arguments) {
    const struct function *function = function_find(name);
    g_autoptr(value_t) list = value_list();
    for (size_t k = 0; function && k < arguments->count; k++) {
        struct value *value = abstract_to_value(arguments->pieces[k].item);
        if (!value)
            return NULL;
        value_append(list, value);
    }
    struct error ignored;
    const struct call call = {(const struct value *const *)list->items->pdata, arguments->count,
                              &ignored};
    g_autoptr(value_t) value = function ? function_apply(function, call) : NULL;
    return value && value->kind != VALUE_INTERVAL ? g_steal_pointer(&value) : NULL;
}

static const struct abstract_function *find_function(const char *name) {
    const struct abstract_function *const tables[] = {matrix_functions, number_functions,
                                                      list_functions};
    for (size_t t = 0; t < G_N_ELEMENTS(tables); t++)
        for (const struct abstract_function *function = tables[t]; function->name; function++)
            if (*function->name == *name && g_str_equal(function->name, name))
                return function;
    return NULL;
}

static bool has_sum_of_lists(const struct abstract *a) {
    for (size_t k = 0; a->kind == ABSTRACT_LIST && k < a->count; k++)
        if (has_sum_of_lists(a->pieces[k].item))
            return true;
    return a->is_of_lists || a->may_be_plain;
}

/* Whether an item of one of the lists is no number. */
static bool holds_a_matrix(const struct abstract *lists) {
    for (size_t k = 0; k < lists->count; k++) {
        const struct abstract *list = list_flat(lists->poly->symbols, lists->pieces[k].item);
        for (size_t j = 0; j < list->count; j++)
            if (!abstract_is_number(list->pieces[j].item))
                return true;
    }
    return false;
}

static const struct abstract *apply(const struct abstract_scope *scope,
                                    const struct formula *formula) {
    struct abstract_call call = {
        scope->prover, SYMBOLS(scope), scope, arguments_of(scope, formula), {0}};
    struct value *exact = apply_exactly(formula->name, call.list);
    if (exact)
        return kept(call.symbols, exact);
    const struct abstract_function *function = find_function(formula->name);
    if (!function || formula->count < function->least || formula->count > function->most)
        STOP(scope,
             symbols_text(call.symbols, "it has no rule for `%s` on symbols", formula->name));
    /* The exact evaluator first tries a function of lists with the algebra closed. */
    if (function_find(formula->name) && !g_str_equal(formula->name, "len") &&
        has_sum_of_lists(call.list))
        STOP(scope, "a sum or a multiple of lists may be a list, or else a matrix");
    if (scope->prover->counts &&
        (formula_is_call(formula, "reverse") || formula_is_call(formula, "concat")) &&
        holds_a_matrix(formula->count == 1 && formula_is_call(formula, "concat")
                           ? list_flat(call.symbols, call.list->pieces[0].item)
                           : call.list))
        STOP(scope, "a matrix that passes through a function of lists may be made anew");
    for (size_t k = 0; k < MIN(formula->count, MOST_ARGUMENTS); k++)
        call.args[k] = call.list->pieces[k].item;
    return data_of_call(&call, function);
}

/* An equation between two indices cuts no digit in two, so it becomes a condition of the paths. */
static bool relates_indices(const struct abstract_scope *scope, const struct formula *condition) {
    if (condition->kind != FORMULA_EQUAL && condition->kind != FORMULA_UNEQUAL)
        return false;
    const struct abstract *a = abstract_evaluate(scope, condition->args[0]),
                          *b = abstract_evaluate(scope, condition->args[1]);
    return a->kind == ABSTRACT_POLY && b->kind == ABSTRACT_POLY &&
           poly_atoms((struct polys){0}, poly_sub(a->poly, b->poly), ATOM_DIGIT).count > 1;
}

static const struct abstract *evaluate_if(const struct abstract_scope *scope,
                                          const struct formula *formula) {
    if (!relates_indices(scope, formula->args[0]))
        return abstract_evaluate(scope,
                                 formula->args[statement_decide(scope, formula->args[0]) ? 1 : 2]);
    struct symbols *symbols = SYMBOLS(scope);
    const struct paths then = abstract_to_sum(symbols, abstract_evaluate(scope, formula->args[1])),
                       otherwise =
                           abstract_to_sum(symbols, abstract_evaluate(scope, formula->args[2]));
    return abstract_of_sum(
        symbols, paths_sum(otherwise, paths_times(statement_indicator(scope, formula->args[0]),
                                                  paths_sum(then, paths_negated(otherwise)))));
}

/* A divisor such as m n - 1 has no reciprocal among the polynomials. NULL if it is another. */
static const struct abstract *floor_by_a_sum(const struct abstract_scope *scope,
                                             const struct formula *formula) {
    if (!abstract_is_builtin(scope, formula, "floor") || formula->count != 1 ||
        formula->args[0]->kind != FORMULA_DIVIDE)
        return NULL;
    const struct abstract *by = abstract_evaluate(scope, formula->args[0]->args[1]);
    if (by->kind != ABSTRACT_POLY || by->poly->count <= 1)
        return NULL;
    return abstract_of_poly(abstract_divide(abstract_integer(scope, formula->args[0]->args[0]),
                                            abstract_to_integer(SYMBOLS(scope), by))
                                .quotient);
}

/* mod(a^k, m) with k < 0 is an inverse modulo m, and no fraction. NULL if it is another formula. */
static const struct abstract *negative_modular_power(const struct abstract_scope *scope,
                                                     const struct formula *formula) {
    if (!abstract_is_builtin(scope, formula, "mod") || formula->count != 2 ||
        formula->args[0]->kind != FORMULA_POWER)
        return NULL;
    struct symbols *symbols = SYMBOLS(scope);
    const struct abstract *exponent = abstract_evaluate(scope, formula->args[0]->args[1]);
    if (decide_nonnegative(abstract_to_poly(symbols, exponent)))
        return NULL;
    const struct abstract *const arguments[] = {abstract_evaluate(scope, formula->args[0]->args[0]),
                                                exponent,
                                                abstract_evaluate(scope, formula->args[1])};
    struct value *power = poly_is(abstract_to_poly(symbols, arguments[2]), 1)
                              ? NULL
                              : apply_exactly("powmod", list_of(symbols, arguments, 3));
    if (!power)
        STOP(scope, "the remainder of a negative power is not that of constants");
    return kept(symbols, power);
}

static const struct abstract *evaluate_name(const struct abstract_scope *scope,
                                            const struct formula *formula) {
    const struct abstract *value = abstract_find(scope, formula->name);
    const struct binding *binding =
        value ? NULL : scope_find(scope->prover->definitions, formula->name);
    if (binding && binding->body)
        return abstract_expand(abstract_enter(scope, binding, formula), binding);
    if ((value || binding) && (formula->count > 0 || (binding && !binding->value)))
        STOP(scope, "a name that is no function is called");
    if (value || binding)
        return value ? value : abstract_of_value(SYMBOLS(scope), binding->value);
    if (formula_is_call(formula, "if") && formula->count == 3)
        return evaluate_if(scope, formula);
    if (statement_is_function(scope, formula))
        return abstract_of_truth(SYMBOLS(scope), statement_decide(scope, formula));
    value = floor_by_a_sum(scope, formula);
    value = value ? value : negative_modular_power(scope, formula);
    return value ? value : apply(scope, formula);
}

struct matrix_power {
    const struct abstract_scope *scope;
    const struct formula *formula;
    const struct poly *exponent;
    struct matrix_operator *result;
};

static struct matrix_operator *power_stage(const struct abstract_scope *scope,
                                           G_GNUC_UNUSED const struct poly *offset,
                                           gconstpointer context) {
    const struct formula *formula = context;
    return abstract_to_matrix(SYMBOLS(scope), abstract_evaluate(scope, formula->args[0]));
}

static void power_as_product(gpointer context) {
    struct matrix_power *power = context;
    power->result =
        product_by_induction(power->scope, power->exponent, power_stage, power->formula);
}

static const struct abstract *evaluate_operator(const struct abstract_scope *scope,
                                                const struct formula *formula) {
    const struct formula *first = formula->args[0];
    if (formula->kind == FORMULA_POWER && first->kind == FORMULA_NAME &&
        g_str_equal(first->name, "e") && !abstract_find(scope, "e") &&
        !scope_find(scope->prover->definitions, "e"))
        return abstract_exponential(SYMBOLS(scope), abstract_evaluate(scope, formula->args[1]));
    const struct abstract *a = abstract_evaluate(scope, first);
    const struct abstract *b = formula->count > 1 ? abstract_evaluate(scope, formula->args[1]) : a;
    if (formula->kind != FORMULA_POWER || a->kind != ABSTRACT_MATRIX || a->role != ROLE_CONSTANT ||
        b->kind != ABSTRACT_POLY || poly_is_constant(b->poly))
        return data_of_operation(scope->prover, formula->kind, a, b);
    if (scope->prover->counts)
        return abstract_of_matrix(product_to_count(scope, formula, b->poly, power_stage));
    struct matrix_power power = {scope, formula, b->poly, NULL};
    return symbols_guess(SYMBOLS(scope), power_as_product, &power)
               ? abstract_of_matrix(power.result)
               : abstract_combine(scope->prover, FORMULA_POWER, a, b);
}

static const struct abstract *dispatch(const struct abstract_scope *scope,
                                       const struct formula *formula) {
    switch (formula->kind) {
    case FORMULA_NUMBER:
        return abstract_of_value(
            SYMBOLS(scope), &(struct value){.kind = VALUE_RATIONAL, .number = {*formula->number}});
    case FORMULA_NAME:
    case FORMULA_CALL:
        return evaluate_name(scope, formula);
    case FORMULA_LIST:
        return arguments_of(scope, formula);
    case FORMULA_INDEX:
        return list_item(scope, abstract_evaluate(scope, formula->args[0]),
                         abstract_integer(scope, formula->args[1]));
    case FORMULA_NEGATE:
    case FORMULA_TRANSPOSE:
    case FORMULA_ADD:
    case FORMULA_SUBTRACT:
    case FORMULA_MULTIPLY:
    case FORMULA_DIVIDE:
    case FORMULA_POWER:
    case FORMULA_KRON:
        return evaluate_operator(scope, formula);
    case FORMULA_RANGE:
    case FORMULA_SUM:
    case FORMULA_PRODUCT:
    case FORMULA_KRON_OVER:
    case FORMULA_COUNT:
    case FORMULA_COLLECT:
        return range_evaluate(scope, formula);
    case FORMULA_NOT:
    case FORMULA_EQUAL:
    case FORMULA_UNEQUAL:
    case FORMULA_LESS:
    case FORMULA_AT_MOST:
    case FORMULA_GREATER:
    case FORMULA_AT_LEAST:
    case FORMULA_AND:
    case FORMULA_OR:
    case FORMULA_IMPLIES:
        return abstract_of_truth(SYMBOLS(scope), statement_decide(scope, formula));
    case FORMULA_IN:
    case FORMULA_FORALL:
    case FORMULA_EXISTS:
        break;
    }
    STOP(scope, "a condition has `exists`, `forall` or `in`");
}

const struct abstract *abstract_evaluate(const struct abstract_scope *scope,
                                         const struct formula *formula) {
    const struct data_operation *before = scope->prover->operations;
    const struct abstract *value = dispatch(scope, formula);
    /* A constant is evaluated here as often as is convenient, so that must cost nothing. */
    if (scope->prover->operations != before && data_role_of(value) == ROLE_CONSTANT)
        STOP(scope, "data is worked on in finding a constant");
    struct abstract_observer *observer = scope->prover->observer;
    if (observer)
        observer->see(observer, scope, formula, value);
    return value;
}

const struct poly *abstract_integer(const struct abstract_scope *scope,
                                    const struct formula *formula) {
    return abstract_to_integer(SYMBOLS(scope), abstract_evaluate(scope, formula));
}

const struct abstract *abstract_evaluate_text(const struct abstract_scope *scope, const char *text,
                                              const struct poly *side, const struct abstract *a,
                                              const struct abstract *b) {
    struct symbols *symbols = SYMBOLS(scope);
    const struct formula_syntax syntax = {.variables =
                                              (const char *const[]){"i", "pi", "a", "b", NULL}};
    struct error error;
    struct formula *formula = formula_parse(text, &syntax, &error);
    g_assert(formula);
    symbols_keep(symbols, formula, (GDestroyNotify)formula_free);
    const struct abstract_scope *own = prover_open(symbols, NULL);
    own->prover->reversal_form = scope->prover->reversal_form;
    own = abstract_bind(abstract_bind(abstract_bind(own, "N", abstract_of_poly(side)), "a", a), "b",
                        b);
    const struct abstract *value = abstract_evaluate(own, formula);
    scope->prover->steps |= own->prover->steps;
    return value;
}
