#include "harness/math/abstract/rules.h"

#include "harness/math/abstract/data.h"

enum {
    MOST_RULES = 32,
    LOW_SIZE = 16,   /* a domain is extended down to this, below which a rule may well not exist */
    FIXED_VALUES = 2 /* of an integer, before it is taken as a counter */
};

/* One use of a definition. */
struct rule_call {
    const struct abstract_scope *scope;
    const struct definition_inputs *names;
    const struct abstract *const *inputs;
    size_t size_input;
    const struct poly *size;
};

const struct poly *rule_size_at(const struct rule *rule, const struct poly *step) {
    return rule->ratio ? poly_mul(rule->first, poly_power(rule->ratio, step)) : step;
}

const struct poly *extent_at(struct rule_extent extent, const struct poly *size) {
    if (extent.kind == EXTENT_SQUARE)
        return poly_mul(size, size);
    return extent.kind == EXTENT_LINEAR ? poly_add(poly_mul(extent.scale, size), extent.offset)
                                        : poly_mul(extent.scale, poly_power(extent.offset, size));
}

static bool is_parameter(const struct rule_call *call, size_t input) {
    return g_strv_contains((const char *const *)call->names->definition->parameters,
                           call->names->names[input]);
}

/* The first parameter that is a number, and of those first one that the base case tests. */
static bool find_size(struct rule_call *call) {
    const struct formula *body = call->names->definition->body;
    for (int tested = formula_is_call(body, "if") && body->count == 3; tested >= 0; tested--)
        for (size_t k = 0; k < call->names->count; k++)
            if (is_parameter(call, k) && call->inputs[k]->kind == ABSTRACT_POLY &&
                (!tested || formula_mentions(body->args[0], call->names->names[k]))) {
                call->size_input = k;
                call->size = call->inputs[k]->poly;
                return true;
            }
    return false;
}

static bool has_shape(struct symbols *symbols, const struct abstract *value,
                      struct rule_shape shape, const struct poly *size) {
    const struct matrix_operator *matrix = abstract_to_matrix(symbols, value);
    return data_role_of(value) == shape.role &&
           (shape.may_be_list || !(abstract_may_be_list(value) || value->is_of_lists)) &&
           poly_equal(matrix->rows, extent_at(shape.rows, size)) &&
           poly_equal(matrix->cols, extent_at(shape.cols, size));
}

static bool input_fits(const struct rule_input *input, const struct abstract *value,
                       const struct poly *size) {
    if (input->kind == INPUT_FIXED || !value)
        return abstract_same(input->value, value);
    if (input->kind == INPUT_MATRIX)
        return !abstract_is_number(value) && has_shape(size->symbols, value, input->shape, size);
    if (input->kind == INPUT_MULTIPLE)
        return value->kind == ABSTRACT_POLY && poly_is_monomial(value->poly) &&
               poly_exact_quotient(value->poly, size);
    return input->kind == INPUT_SIZE ||
           (value->kind == ABSTRACT_POLY && poly_is_whole(value->poly) &&
            poly_is_nonnegative(poly_plus(value->poly, -poly_to_atom(input->value->poly)->least)));
}

/* NULL unless the call is in the rule's domain. */
static const struct poly *step_in(const struct rule *rule, const struct rule_call *call) {
    if (rule->names != call->names || rule->inputs[call->size_input].kind != INPUT_SIZE)
        return NULL;
    for (size_t k = 0; k < call->names->count; k++)
        if (!input_fits(&rule->inputs[k], call->inputs[k], call->size))
            return NULL;
    const struct poly *step =
        rule->ratio ? poly_logarithm(rule->ratio, poly_over(call->size, rule->first)) : call->size;
    return step && poly_is_whole(step) && decide_nonnegative(poly_plus(step, -rule->least)) ? step
                                                                                            : NULL;
}

static const struct poly *at_least_sizes(const struct poly *a, struct polys sizes) {
    for (size_t k = 0; k < sizes.count; k++) {
        const struct atom *size = poly_to_atom(sizes.at[k]);
        a = poly_at(a, size, poly_integer(a->symbols, size->least));
    }
    return a;
}

static void set_domain(struct rule *rule, const struct poly *size) {
    const struct polys powers = poly_atoms((struct polys){0}, size, ATOM_POWER);
    if (powers.count == 0) {
        const struct poly *least =
            at_least_sizes(size, poly_atoms((struct polys){0}, size, ATOM_SIZE));
        if (!poly_to_integer(&rule->least, least) || rule->least < 0)
            symbols_stop(size->symbols, "the size of a rule may be negative");
        return;
    }
    struct polys exponents = {0};
    for (size_t k = 0; k < powers.count; k++)
        exponents = polys_with(exponents, poly_to_atom(powers.at[k])->of);
    rule->ratio = poly_over(
        poly_at(size, poly_to_atom(exponents.at[0]), poly_plus(exponents.at[0], 1)), size);
    rule->first = at_least_sizes(size, exponents);
    /* Or else ever smaller sizes need not come to an end. */
    if (!poly_is_nonnegative(rule->first))
        symbols_stop(size->symbols, "the size of a rule may be negative");
}

/* A rule is cheaper to guess at small sizes, if it exists there. */
static void lower_domain(struct rule *rule) {
    if (!rule->ratio || !poly_is_constant(rule->ratio) || poly_is(rule->ratio, 1))
        return;
    for (const struct poly *lower; (lower = poly_exact_quotient(rule->first, rule->ratio)) &&
                                   poly_is_nonnegative(poly_plus(lower, -LOW_SIZE));)
        rule->first = lower;
}

/* False unless the length is a constant, or a constant times the size. */
static bool extent_of(struct rule_extent *extent, const struct poly *length,
                      const struct poly *size) {
    const struct poly *zero = poly_integer(size->symbols, 0);
    if (poly_is_constant(length) || !poly_is_monomial(size))
        *extent = (struct rule_extent){EXTENT_LINEAR, zero, length};
    else
        *extent = (struct rule_extent){EXTENT_LINEAR, poly_over(length, size), zero};
    return poly_is_constant(extent->scale) && poly_is_constant(extent->offset);
}

/* An integer that keeps rising from rule to rule is a counter. */
static bool keeps_rising(const struct rule_call *call, size_t input, int64_t integer) {
    bool seen[FIXED_VALUES] = {false};
    size_t count = 0;
    int64_t earlier;
    for (const struct rule *rule = call->scope->prover->rules; rule; rule = rule->next) {
        const struct rule_input *other = rule->names == call->names ? &rule->inputs[input] : NULL;
        if (other && other->kind == INPUT_FIXED && other->value &&
            other->value->kind == ABSTRACT_POLY && poly_to_integer(&earlier, other->value->poly) &&
            earlier >= 0 && earlier < integer && !seen[earlier % FIXED_VALUES]) {
            seen[earlier % FIXED_VALUES] = true;
            count++;
        }
    }
    return count == FIXED_VALUES;
}

static struct rule_input input_of(const struct rule_call *call, size_t k) {
    struct symbols *symbols = SYMBOLS(call->scope);
    struct rule_input input = {.kind = INPUT_FIXED, .value = call->inputs[k]};
    int64_t integer;
    if (k == call->size_input)
        return (struct rule_input){.kind = INPUT_SIZE};
    if (!input.value)
        return input;
    if (input.value->kind == ABSTRACT_FACTORS ||
        (input.value->kind == ABSTRACT_POLY && poly_has_index(input.value->poly)))
        symbols_stop(symbols, "a rule depends on an index, or on the list of factors");
    if (is_parameter(call, k) && input.value->kind == ABSTRACT_POLY &&
        poly_to_integer(&integer, input.value->poly) && keeps_rising(call, k, integer))
        return (struct rule_input){.kind = INPUT_COUNTER,
                                   .value = abstract_of_poly(poly_size(symbols, integer))};
    if (input.value->kind == ABSTRACT_POLY && poly_is_monomial(input.value->poly) &&
        poly_exact_quotient(input.value->poly, call->size))
        return (struct rule_input){.kind = INPUT_MULTIPLE,
                                   .value = abstract_of_poly(poly_size(symbols, 1))};
    input.shape.role = data_role_of(input.value);
    input.shape.may_be_list = abstract_may_be_list(input.value) || input.value->is_of_lists;
    if (is_parameter(call, k) &&
        (input.value->kind == ABSTRACT_MATRIX || input.value->kind == ABSTRACT_LIST) &&
        (!call->scope->prover->counts || input.shape.role != ROLE_CONSTANT)) {
        const struct matrix_operator *matrix = abstract_to_matrix(symbols, input.value);
        if (extent_of(&input.shape.rows, matrix->rows, call->size) &&
            extent_of(&input.shape.cols, matrix->cols, call->size) &&
            !poly_is_constant(poly_mul(matrix->rows, matrix->cols)))
            input.kind = INPUT_MATRIX;
    }
    if (input.kind == INPUT_FIXED && input.shape.role != ROLE_CONSTANT)
        symbols_stop(symbols, "a rule reads data that does not shrink with it");
    return input;
}

struct abstract_scope *rule_enter(const struct rule *rule, const struct poly *step) {
    const struct abstract_scope *scope = rule->scope;
    const struct poly *size = rule_size_at(rule, step);
    for (size_t k = 0; k < rule->names->count; k++) {
        const struct rule_input *input = &rule->inputs[k];
        const struct abstract *value = input->value;
        if (input->kind == INPUT_SIZE)
            value = abstract_of_poly(size);
        if (input->kind == INPUT_MULTIPLE)
            value = abstract_of_poly(poly_mul(size, value->poly));
        if (input->kind == INPUT_MATRIX) {
            const struct poly *rows = extent_at(input->shape.rows, size),
                              *cols = extent_at(input->shape.cols, size);
            require_whole(rows, "a rule takes a matrix of no whole size");
            require_whole(cols, "a rule takes a matrix of no whole size");
            value = scope->prover->counts
                        ? data_new(input->shape.role, rows, cols)
                        : abstract_of_matrix(operator_unknown(
                              UNKNOWN_GENERIC, poly_size(size->symbols, 0), rows, cols));
            value = input->shape.may_be_list ? abstract_maybe_list(value) : value;
        }
        if (input->kind != INPUT_FIXED)
            scope = abstract_bind(scope, rule->names->names[k], value);
    }
    struct abstract_scope *entered = abstract_scope_anew(scope);
    entered->rule_size = size;
    return entered;
}

const struct abstract *rule_body(const struct rule *rule, const struct abstract_scope *entered) {
    const struct abstract *value = abstract_evaluate(entered, rule->names->definition->body);
    if (!has_shape(SYMBOLS(entered), value, rule->shape, entered->rule_size))
        STOP(entered, "the shape of a rule does not follow its size");
    return value;
}

void rule_for_all_steps(const struct rule *rule, case_task *task, gpointer context) {
    struct symbols *symbols = SYMBOLS(rule->scope);
    const size_t first = symbols->atoms;
    const struct atom step = {
        .kind = ATOM_SIZE, .least = rule->least, .is_exponent = rule->ratio != NULL};
    for_all_cases(symbols, polys_with((struct polys){0}, poly_atom(symbols, step)), first, task,
                  context);
}

struct rule_step {
    const struct rule *rule;
    const struct poly *step;
};

static void compare_with_form(gpointer context) {
    const struct rule_step *at = context;
    const struct abstract_scope *entered = rule_enter(at->rule, at->step);
    struct matrix_operator *body =
        abstract_to_matrix(SYMBOLS(entered), rule_body(at->rule, entered));
    operator_require_equal(
        body,
        abstract_to_matrix(SYMBOLS(entered), rule_form_at(at->rule, entered, entered->rule_size)));
}

/* A reversal is taken apart at the end where the rule takes off its digit. */
static void require_form(struct polys values, gpointer context) {
    struct rule_step at = {context, values.at[0]};
    struct prover *prover = at.rule->scope->prover;
    const enum reversal_form outer = prover->reversal_form;
    bool holds = false;
    for (prover->reversal_form = REVERSAL_HIGH_DIGITS; prover->reversal_form < REVERSAL_FORMS;
         prover->reversal_form++) {
        holds = symbols_try(prover->symbols, compare_with_form, &at);
        if (holds || prover->symbols->stop.atom || !(prover->steps & STEP_REVERSAL))
            break;
    }
    prover->reversal_form = outer;
    if (!holds)
        symbols_leave(prover->symbols, prover->symbols->stop);
}

static void guess(gpointer context) {
    rule_guess(context);
}

static struct rule *new_rule(const struct rule_call *call) {
    struct prover *prover = call->scope->prover;
    struct rule *rule = SYMBOLS_NEW(prover->symbols, struct rule, 1), **end = &prover->rules;
    *rule = (struct rule){.scope = call->scope,
                          .names = call->names,
                          .inputs =
                              SYMBOLS_NEW(prover->symbols, struct rule_input, call->names->count)};
    for (size_t k = 0; k < call->names->count; k++)
        rule->inputs[k] = input_of(call, k);
    set_domain(rule, call->size);
    const struct data_operation *operations = prover->operations;
    const struct poly *first = rule->first;
    lower_domain(rule);
    bool guessed = symbols_guess(prover->symbols, guess, rule);
    if (!guessed && rule->first != first) {
        rule->first = first;
        guessed = symbols_guess(prover->symbols, guess, rule);
    }
    prover->operations = operations;
    if (!guessed)
        return NULL;
    for (size_t count = 1; *end; end = &(*end)->next)
        if (++count > MOST_RULES)
            STOP(call->scope, "the induction on a rule needs ever more cases");
    return *end = rule;
}

static const struct abstract *counted_call(const struct rule *rule, const struct rule_call *call,
                                           const struct poly *step) {
    const struct poly *rows = extent_at(rule->shape.rows, call->size),
                      *cols = extent_at(rule->shape.cols, call->size);
    /* A number scales where a matrix is a factor, so a size with one entry is a case of its own. */
    if (rule->shape.role == ROLE_CONSTANT && decide_zero(poly_plus(poly_mul(rows, cols), -1)))
        STOP(call->scope, "a rule may give a number");
    struct matrix_operator *matrix = operator_of(OPERATOR_CALL, rows, cols, (struct paths){0});
    matrix->has_call = true;
    matrix->rule = rule;
    matrix->exponent = step;
    if (rule->shape.role == ROLE_CONSTANT)
        return abstract_of_matrix(matrix);
    data_note(call->scope->prover, (struct data_operation){.kind = DATA_CALL,
                                                           .role = rule->shape.role,
                                                           .times = CONSTANT(call->scope, 1),
                                                           .matrix = matrix,
                                                           .arguments = call->inputs});
    return data_new(rule->shape.role, rows, cols);
}

const struct abstract *rule_use(const struct abstract_scope *entered,
                                const struct definition_inputs *names,
                                const struct abstract *const *inputs) {
    struct prover *prover = entered->prover;
    struct rule_call call = {.scope = entered, .names = names, .inputs = inputs};
    if (entered->unfolds || !find_size(&call) || poly_is_constant(call.size) ||
        poly_has_index(call.size))
        return NULL;
    if (prover->has_no_algebra)
        STOP(entered, "a recursive definition gives a number or a list");
    require_whole(call.size, "the size of a rule is not seen to be an integer");
    const bool is_outermost = !entered->rule_size;
    if (!is_outermost &&
        !decide_nonnegative(poly_plus(poly_sub(entered->rule_size, call.size), -1)))
        return NULL;
    if (is_outermost && !prover->counts)
        prover->rules = NULL;
    const struct rule *rule = prover->rules;
    while (rule && !step_in(rule, &call))
        rule = rule->next;
    rule = rule ? rule : new_rule(&call);
    /* A part of a rule may have no form of its own. */
    if (!rule && !formula_is_call(names->definition->body, "if"))
        return NULL;
    if (!rule)
        STOP(entered, prover->symbols->stop.reason);
    const struct poly *step = step_in(rule, &call);
    if (!step)
        STOP(entered, "the sizes of a rule are not the powers of one base");
    prover->steps |= STEP_RULES;
    for (struct rule *each = prover->rules; is_outermost && !prover->counts && each;
         each = each->next)
        rule_for_all_steps(each, require_form, each);
    const struct abstract *value =
        prover->counts ? counted_call(rule, &call, step) : rule_form_at(rule, entered, call.size);
    /* A rule may give a number for a matrix of one entry. */
    if (!poly_is_positive(poly_plus(extent_at(rule->shape.rows, call.size), -1)))
        value = abstract_maybe_plain(value);
    return rule->shape.may_be_list ? abstract_maybe_list(value) : value;
}
