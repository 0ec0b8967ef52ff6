#include "harness/math/formula/evaluate.h"

#include "harness/math/formula/arithmetic.h"
#include "harness/math/formula/evaluator.h"
#include "harness/math/formula/functions.h"
#include "harness/math/formula/names.h"
#include "harness/math/formula/print.h"
#include "harness/math/formula/rational.h"

#include <inttypes.h>
#include <string.h>

enum {
    MAX_RECURSION = 2000,
    FEW_ARGUMENTS = 4,
    MAX_MATRIX_WEIGHT = 1 << 22, /* of a list, where it may be the entries of a matrix */
    LONGEST_QUOTE = 80
};

/* Takes over the value, and returns it if it is within the limits. */
static struct value *within_limits(struct evaluator *e, struct value *value) {
    const size_t most = e->algebra ? MAX_MATRIX_WEIGHT : VALUE_MAX_WEIGHT;
    if (!value || (value->weight <= most && value->depth <= VALUE_MAX_DEPTH))
        return value;
    value_unref(value);
    return value_fail(e->error, "a list would hold more than %zu words, or be nested over %d deep",
                      most, VALUE_MAX_DEPTH);
}

static struct value *past_step_limit(const struct evaluator *e) {
    return value_fail(e->error, "the formula takes more than %" PRIu64 " steps to evaluate",
                      e->limit);
}

struct value *evaluator_append(struct evaluator *e, struct value *list, struct value *item) {
    if (!list || !item) {
        value_unref(list);
        value_unref(item);
        return NULL;
    }
    value_append(list, item);
    return within_limits(e, list);
}

struct value *evaluator_arguments(struct evaluator *e, const struct formula *formula,
                                  const struct scope *scope) {
    struct value *list = value_list();
    e->steps += 4;
    for (size_t i = 0; list && i < formula->count; i++)
        list = evaluator_append(e, list, evaluator_value(e, formula->args[i], scope));
    return list;
}

static bool integer(struct evaluator *e, long *result, const struct formula *formula,
                    const struct scope *scope) {
    g_autoptr(value_t) value = evaluator_value(e, formula, scope);
    if (value && !value->is_long)
        value_expected(e->error, "an integer of at most 63 bits", value);
    *result = value ? value->integer : 0;
    return value && value->is_long;
}

void domain_clear(struct domain *domain) {
    value_unref(domain->list);
}

bool domain_open(struct domain *domain, struct evaluator *e, const struct formula *formula,
                 const struct scope *scope) {
    if (formula->kind == FORMULA_RANGE) {
        long last;
        if (!integer(e, &domain->first, formula->args[0], scope) ||
            !integer(e, &last, formula->args[1], scope))
            return false;
        const size_t span = (size_t)last - (size_t)domain->first;
        domain->count = last < domain->first ? 0 : MIN(span, SIZE_MAX - 1) + 1;
        return true;
    }
    domain->list = evaluator_value(e, formula, scope);
    if (domain->list && domain->list->kind != VALUE_LIST)
        value_expected(e->error, "a list or a range", domain->list);
    if (!domain->list || domain->list->kind != VALUE_LIST)
        return false;
    domain->count = domain->list->items->len;
    return true;
}

struct value *domain_item(const struct domain *domain, size_t index) {
    return domain->list ? value_ref(value_item(domain->list, index))
                        : value_integer(domain->first + (long)index);
}

static struct value *evaluate_range(struct evaluator *e, const struct formula *formula,
                                    const struct scope *scope) {
    CLEANUP(domain_clear) struct domain domain = {0};
    if (!domain_open(&domain, e, formula, scope))
        return NULL;
    if (domain.count > e->limit && e->limit < VALUE_MAX_WEIGHT)
        return past_step_limit(e);
    struct value *list = value_list();
    for (size_t i = 0; list && i < domain.count; i++)
        list = evaluator_append(e, list, domain_item(&domain, i));
    return list;
}

struct value *evaluator_real(struct evaluator *e, const struct value *value) {
    return e->algebra && value->kind == VALUE_CYCLOTOMIC ? e->algebra->enclose(e, value)
                                                         : value_ref(value);
}

/* A square root is exact in the algebra. */
static bool stays_rational(enum formula_kind operation, const struct value *a,
                           const struct value *b) {
    return b && a->kind == VALUE_RATIONAL && b->kind == VALUE_RATIONAL &&
           operation != FORMULA_KRON &&
           (operation != FORMULA_POWER || mpz_cmp_ui(mpq_denref(b->number), 2) != 0);
}

struct value *evaluator_combine(struct evaluator *e, enum formula_kind operation,
                                const struct value *a, const struct value *b) {
    const bool of_matrices = operation == FORMULA_KRON || operation == FORMULA_TRANSPOSE;
    if (!e->algebra && of_matrices)
        return value_fail(e->error, "⊗ and ' can be used only in an identity or a statement");
    if (!e->algebra || stays_rational(operation, a, b))
        return value_combine(operation, a, b, e->error);
    if (of_matrices || (a->kind != VALUE_INTERVAL && b->kind != VALUE_INTERVAL))
        return e->algebra->combine(e, operation, a, b);
    if (a->kind >= VALUE_MATRIX || b->kind >= VALUE_MATRIX)
        return value_fail(e->error, "this value is not known exactly as a sum of roots of unity");
    g_autoptr(value_t) left = evaluator_real(e, a), right = evaluator_real(e, b);
    return left && right ? value_combine(operation, left, right, e->error) : NULL;
}

/* Takes over the rows, and gives their items in one list, which remembers them. */
static struct value *join_rows(struct evaluator *e, struct value *rows) {
    g_autoptr(value_t) owned = rows;
    struct value *flat = value_list();
    for (size_t i = 0; i < rows->items->len; i++)
        for (size_t j = 0; flat && j < value_item(rows, i)->items->len; j++)
            flat = evaluator_append(e, flat, value_ref(value_item(value_item(rows, i), j)));
    if (flat) {
        flat->is_table = rows->items->len > 0 && value_item(rows, 0)->is_table;
        flat->rows = g_steal_pointer(&owned);
    }
    return flat;
}

/* Takes over `all` and `item`. A count of several variables adds the inner counts. */
static struct value *accumulate(struct evaluator *e, const struct formula *formula,
                                struct value *all, struct value *item) {
    if (formula->kind == FORMULA_COLLECT)
        return evaluator_append(e, all, item);
    g_autoptr(value_t) before = all, next = item;
    if (!next)
        return NULL;
    if (formula->kind == FORMULA_COUNT && formula->args[1]->kind != FORMULA_COUNT) {
        if (next->kind != VALUE_TRUTH || (next->truth != TRUTH_TRUE && next->truth != TRUTH_FALSE))
            return value_expected(e->error, "true or false in count", next);
        g_autoptr(value_t) truth = next;
        next = value_integer(truth->truth == TRUTH_TRUE);
    }
    if (!before)
        return g_steal_pointer(&next);
    e->steps += value_cost(before);
    return evaluator_combine(e,
                             formula->kind == FORMULA_PRODUCT     ? FORMULA_MULTIPLY
                             : formula->kind == FORMULA_KRON_OVER ? FORMULA_KRON
                                                                  : FORMULA_ADD,
                             before, next);
}

/* An empty product is 1, which serves as any identity. */
static struct value *evaluate_indexed(struct evaluator *e, const struct formula *formula,
                                      const struct scope *scope) {
    CLEANUP(domain_clear) struct domain domain = {0};
    if (!domain_open(&domain, e, formula->args[0], scope))
        return NULL;
    if (domain.count > 0)
        scope_note_entered(scope, formula->args[1]);
    g_autoptr(scope_t) inner = scope_new(scope);
    struct value *all = formula->kind == FORMULA_COLLECT ? value_list() : NULL;
    if (all)
        all->is_table = formula->args[1]->kind == FORMULA_COLLECT;
    for (size_t i = 0; i < domain.count; i++) {
        scope_set(inner, formula->name, domain_item(&domain, i));
        all = accumulate(e, formula, all, evaluator_value(e, formula->args[1], inner));
        if (!all)
            return NULL;
    }
    if (!all)
        return value_integer(formula->kind == FORMULA_PRODUCT ||
                             formula->kind == FORMULA_KRON_OVER);
    return formula->joined ? join_rows(e, all) : all;
}

static struct scope *bind_parameters(struct evaluator *e, const struct binding *definition,
                                     const struct call *call, const struct scope *scope) {
    const size_t wanted = definition->body ? g_strv_length(definition->parameters) : 0;
    if (!definition->body || call->count != wanted) {
        error_arguments(e->error, definition->name, wanted, call->count);
        return NULL;
    }
    struct scope *inner = scope_new(scope);
    for (size_t i = 0; i < wanted; i++)
        scope_set(inner, definition->parameters[i], value_ref(call->args[i]));
    e->steps += 2 * wanted;
    return inner;
}

struct scope *evaluator_bind(struct evaluator *e, const struct binding *definition,
                             const struct value *arguments, const struct scope *scope) {
    const struct call call = {(const struct value *const *)arguments->items->pdata,
                              arguments->items->len, e->error};
    return bind_parameters(e, definition, &call, scope);
}

static struct value *apply_binding(struct evaluator *e, const struct binding *binding,
                                   const struct call *call, const struct scope *scope) {
    if (binding->callback)
        return binding->callback(call->args, call->count, scope, binding->context, e->error);
    const bool bare = binding->body && call->count == 0 && !*binding->parameters;
    g_autoptr(scope_t) inner = bare ? NULL : bind_parameters(e, binding, call, scope);
    if (!bare && !inner)
        return NULL;
    return e->algebra ? e->algebra->expand(e, binding, bare ? scope : inner)
                      : evaluator_value(e, binding->body, bare ? scope : inner);
}

static struct value *evaluate_if(struct evaluator *e, const struct formula *formula,
                                 const struct scope *scope) {
    enum truth truth;
    if (!evaluator_condition(e, &truth, formula->args[0], scope))
        return NULL;
    if (truth == TRUTH_UNKNOWN)
        return value_fail(e->error, "the condition of `if` is too close to decide");
    return evaluator_value(e, formula->args[truth == TRUTH_TRUE ? 1 : 2], scope);
}

/* Takes over a table that `sort` or `set` is given. */
static struct value *rows_or_entries(struct evaluator *e, struct value *table) {
    e->tables_flattened++;
    if (!e->keeps_rows)
        return table;
    struct value *rows = value_list();
    for (size_t i = 0; i < table->items->len; i++)
        value_append(rows, value_ref(value_item(table, i)));
    value_unref(table);
    return rows;
}

/* One of `binding` and `function` is set. */
static struct value *apply(struct evaluator *e, const struct formula *formula,
                           const struct binding *binding, const struct function *function,
                           const struct scope *scope) {
    struct value *few[FEW_ARGUMENTS], *result = NULL;
    struct value **many =
        formula->count > FEW_ARGUMENTS ? g_new(struct value *, formula->count) : NULL;
    struct value **args = many ? many : few;
    struct call call = {(const struct value *const *)args, 0, e->error};
    for (; call.count < formula->count; call.count++) {
        g_autoptr(value_t) value = evaluator_value(e, formula->args[call.count], scope);
        args[call.count] = value && function ? evaluator_real(e, value) : g_steal_pointer(&value);
        if (!args[call.count])
            break;
        if (function && args[call.count]->is_table && function_takes_entries(function))
            args[call.count] = rows_or_entries(e, args[call.count]);
        if (function && !g_str_equal(function->name, "len"))
            e->steps += value_cost(args[call.count]);
    }
    e->steps += function ? function->steps : 0;
    if (call.count == formula->count)
        result =
            function ? function_apply(function, call) : apply_binding(e, binding, &call, scope);
    for (size_t i = 0; i < call.count; i++)
        value_unref(args[i]);
    g_free(many);
    return result;
}

/* A function of numbers and lists is tried with the algebra closed, where 2 [1, 2] is still a list
 * and 1/pi a number. Only what that leaves inexact or undefined is tried again. */
static struct value *apply_in_algebra(struct evaluator *e, const struct formula *formula,
                                      const struct function *function, const struct scope *scope) {
    const struct algebra *algebra = g_steal_pointer(&e->algebra);
    g_autoptr(value_t) plain = apply(e, formula, NULL, function, scope);
    e->algebra = algebra;
    if (plain && plain->kind != VALUE_INTERVAL)
        return g_steal_pointer(&plain);
    struct value *exact = apply(e, formula, NULL, function, scope);
    e->placed &= !plain;
    return exact ? exact : g_steal_pointer(&plain);
}

/* mod(a^k, m) on integers is a modular power: k may be huge, or negative for the inverse. NULL if
 * they are no such integers. */
static struct value *modular_power(struct evaluator *e, const struct formula *mod,
                                   const struct scope *scope) {
    const struct formula *power = mod->args[0];
    g_autoptr(value_t) base = evaluator_value(e, power->args[0], scope),
                       exponent = base ? evaluator_value(e, power->args[1], scope) : NULL,
                       modulus = exponent ? evaluator_value(e, mod->args[1], scope) : NULL;
    e->placed = false;
    if (!modulus || (modulus->is_long && modulus->integer == 1))
        return NULL;
    const struct value *const arguments[] = {base, exponent, modulus};
    return function_apply(function_find("powmod"), (struct call){arguments, 3, e->error});
}

/* Takes over the list. In 1 ⊕ 1 ⊕ F(2), the numbers are blocks too. */
static struct value *append_summands(struct evaluator *e, struct value *list,
                                     const struct formula *formula, const struct scope *scope) {
    if (!formula_is_call(formula, "xor") || formula->count < 2)
        return evaluator_append(e, list, evaluator_value(e, formula, scope));
    for (size_t i = 0; list && i < formula->count; i++)
        list = append_summands(e, list, formula->args[i], scope);
    return list;
}

/* a ⊕ b is the direct sum if a matrix is among its operands. */
static struct value *xor_or_direct_sum(struct evaluator *e, const struct formula *formula,
                                       const struct scope *scope) {
    g_autoptr(value_t) operands = append_summands(e, value_list(), formula, scope);
    if (!operands)
        return NULL;
    bool has_matrix = operands->depth > 2;
    for (size_t i = 0; i < operands->items->len; i++)
        has_matrix |= value_item(operands, i)->kind >= VALUE_MATRIX;
    if (has_matrix)
        return e->algebra->call(e, "diag", operands);
    return function_apply(function_find("xor"),
                          (struct call){(const struct value *const *)operands->items->pdata,
                                        operands->items->len, e->error});
}

static struct value *evaluate_call(struct evaluator *e, const struct formula *formula,
                                   const struct scope *scope) {
    const struct binding *binding = scope_meaning(scope, formula);
    if (binding && binding->value && formula->count == 0)
        return value_ref(binding->value);
    const struct function *function = binding ? NULL : function_find(formula->name);
    if (!binding && e->algebra && e->algebra->has_function(formula->name)) {
        g_autoptr(value_t) arguments = evaluator_arguments(e, formula, scope);
        struct value *value = arguments ? e->algebra->call(e, formula->name, arguments) : NULL;
        if (value || !arguments || !function)
            return value;
        struct error cause = *e->error;
        value = apply(e, formula, NULL, function, scope);
        *e->error = cause;
        return value;
    }
    if (!binding && !function) {
        formula_check_names(formula, scope, NULL, e->error);
        return NULL;
    }
    struct value *power = function && formula->count == 2 && formula_is_call(formula, "mod") &&
                                  formula->args[0]->kind == FORMULA_POWER
                              ? modular_power(e, formula, scope)
                              : NULL;
    if (power)
        return power;
    if (function && e->algebra && formula->count > 1 && formula_is_call(formula, "xor"))
        return xor_or_direct_sum(e, formula, scope);
    if (function && !function->apply && formula->count == 3)
        return evaluate_if(e, formula, scope);
    return function && e->algebra ? apply_in_algebra(e, formula, function, scope)
                                  : apply(e, formula, binding, function, scope);
}

/* A list of places gives a list of entries. */
static struct value *entry(struct evaluator *e, const struct value *list,
                           const struct value *place) {
    if (list->kind >= VALUE_MATRIX)
        return value_fail(e->error, "only a list has items; a matrix has entry(A, row, column)");
    if (list->kind != VALUE_LIST)
        return value_expected(e->error, "a list before [...] (round brackets make a product)",
                              list);
    if (place->kind == VALUE_LIST) {
        struct value *entries = value_list();
        for (size_t i = 0; entries && i < place->items->len; i++)
            entries = evaluator_append(e, entries, entry(e, list, value_item(place, i)));
        return entries;
    }
    if (place->is_long && place->integer >= 1 && place->integer <= (long)list->items->len)
        return value_ref(value_item(list, (size_t)place->integer - 1));
    g_autofree char *what = g_strdup_printf("an index from 1 to %u", list->items->len);
    return value_expected(e->error, what, place);
}

/* In A[i][j], a list of several variables gives its row i, unless its own items are lists. */
static struct value *evaluate_index(struct evaluator *e, const struct formula *formula,
                                    const struct scope *scope, bool indexed_again) {
    const struct formula *before = formula->args[0];
    g_autoptr(value_t) list = before->kind == FORMULA_INDEX ? evaluate_index(e, before, scope, true)
                                                            : evaluator_value(e, before, scope);
    g_autoptr(value_t) place = list ? evaluator_value(e, formula->args[1], scope) : NULL;
    if (!place)
        return NULL;
    return entry(e, indexed_again && list->rows && list->depth == 1 ? list->rows : list, place);
}

/* a^(log_b c) = c^(log_b a), which is exact in N^(log2 3) at N = 8. NULL if that does not help. */
static struct value *swapped_power(struct evaluator *e, const struct value *a,
                                   const struct formula *log, const struct scope *scope) {
    g_autoptr(value_t) b = evaluator_value(e, log->args[0], scope),
                       c = evaluator_value(e, log->args[1], scope);
    g_autoptr(value_t) exponent = b && c && value_is_number(b) ? value_log(b, a, e->error) : NULL;
    if (!exponent || exponent->kind != VALUE_RATIONAL)
        return NULL;
    return evaluator_combine(e, FORMULA_POWER, c, exponent);
}

static struct value *evaluate_operator(struct evaluator *e, const struct formula *formula,
                                       const struct scope *scope) {
    const struct formula *first = formula->args[0];
    if (e->algebra && formula->kind == FORMULA_POWER && first->kind == FORMULA_NAME &&
        g_str_equal(first->name, "e") && !scope_find(scope, "e")) {
        g_autoptr(value_t) exponent =
            evaluator_append(e, value_list(), evaluator_value(e, formula->args[1], scope));
        return exponent ? e->algebra->call(e, "exp", exponent) : NULL;
    }
    g_autoptr(value_t) a = evaluator_value(e, first, scope);
    if (!a || formula->kind == FORMULA_TRANSPOSE)
        return a ? evaluator_combine(e, formula->kind, a, NULL) : NULL;
    if (formula->kind == FORMULA_NEGATE) {
        g_autoptr(value_t) minus_one = value_integer(-1);
        return evaluator_combine(e, FORMULA_MULTIPLY, minus_one, a);
    }
    g_autoptr(value_t) b = evaluator_value(e, formula->args[1], scope);
    if (!b)
        return NULL;
    e->steps += value_cost(a) + value_cost(b);
    struct value *result = NULL;
    if (formula->kind == FORMULA_POWER && a->kind == VALUE_RATIONAL && b->kind == VALUE_INTERVAL &&
        formula_is_call(formula->args[1], "log") && !scope_find(scope, "log"))
        result = swapped_power(e, a, formula->args[1], scope);
    return result ? result : evaluator_combine(e, formula->kind, a, b);
}

static struct value *dispatch(struct evaluator *e, const struct formula *formula,
                              const struct scope *scope) {
    switch (formula->kind) {
    case FORMULA_NUMBER:
        return value_rational(formula->number);
    case FORMULA_NAME:
    case FORMULA_CALL:
        return evaluate_call(e, formula, scope);
    case FORMULA_LIST:
        return evaluator_arguments(e, formula, scope);
    case FORMULA_INDEX:
        return evaluate_index(e, formula, scope, false);
    case FORMULA_RANGE:
        return evaluate_range(e, formula, scope);
    case FORMULA_NEGATE:
    case FORMULA_TRANSPOSE:
    case FORMULA_ADD:
    case FORMULA_SUBTRACT:
    case FORMULA_MULTIPLY:
    case FORMULA_DIVIDE:
    case FORMULA_POWER:
    case FORMULA_KRON:
        return evaluate_operator(e, formula, scope);
    case FORMULA_SUM:
    case FORMULA_PRODUCT:
    case FORMULA_KRON_OVER:
    case FORMULA_COUNT:
    case FORMULA_COLLECT:
        return evaluate_indexed(e, formula, scope);
    default:
        return evaluator_statement(e, formula, scope);
    }
}

/* Among matrices, the cause alone does not tell which factor is at fault. */
static void quote_place(struct evaluator *e, const struct formula *formula) {
    if (e->placed || formula->count == 0)
        return;
    e->placed = true;
    g_autofree char *text = formula_text(formula);
    g_autofree char *start = g_utf8_substring(text, 0, MIN(LONGEST_QUOTE, g_utf8_strlen(text, -1)));
    error_prefix(e->error, "in %s%s: ", start, strlen(start) < strlen(text) ? "..." : "");
}

struct value *evaluator_value(struct evaluator *e, const struct formula *formula,
                              const struct scope *scope) {
    /* Names are looked up through every enclosing scope, so deep steps are slow ones. */
    e->steps += 1 + e->depth / 32;
    if (e->steps > e->limit)
        return past_step_limit(e);
    if (e->depth >= MAX_RECURSION)
        return value_fail(e->error, "definitions are nested too deep; does one refer to itself?");
    e->depth++;
    struct value *value = dispatch(e, formula, scope);
    e->depth--;
    if (e->algebra && !e->algebra->check(e)) {
        value_unref(value);
        return NULL;
    }
    if (!value && e->algebra)
        quote_place(e, formula);
    if (!value || value->is_long)
        return value;
    if (value->references == 1)
        e->steps += value_cost(value);
    return within_limits(e, value);
}

static struct evaluator begin(const struct scope *scope, struct error *error) {
    return (struct evaluator){.limit = scope_step_limit(scope), .error = error};
}

struct value *formula_evaluate(const struct formula *formula, const struct scope *scope,
                               struct error *error) {
    struct evaluator e = begin(scope, error);
    return evaluator_value(&e, formula, scope);
}

bool formula_is_past_limit(const struct error *error) {
    return g_regex_match_simple(
        "too large|too deep|more than|over \\d{4}|at most \\d+ (bits|rows)|(to|below) 2\\^|"
        "integer from \\d+ to \\d{4}",
        error->message, 0, 0);
}

bool formula_evaluate_long(long *result, const struct formula *formula, const struct scope *scope,
                           struct error *error) {
    struct evaluator e = begin(scope, error);
    return integer(&e, result, formula, scope);
}

bool formula_evaluate_rational(mpq_t number, const struct formula *formula,
                               const struct scope *scope, struct error *error) {
    g_autoptr(value_t) value = formula_evaluate(formula, scope, error);
    if (value && value->kind != VALUE_RATIONAL)
        value_expected(error, "a rational number", value);
    else if (value)
        mpq_set(number, value->number);
    return value && value->kind == VALUE_RATIONAL;
}

bool formula_test(enum truth *truth, const struct formula *statement, const struct scope *scope,
                  struct error *error) {
    struct evaluator e = begin(scope, error);
    return evaluator_test(&e, truth, statement, scope);
}
