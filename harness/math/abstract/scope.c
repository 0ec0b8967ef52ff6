/* Names, as the exact evaluator has them: a definition is evaluated in the scope of its use. */
#include "harness/math/abstract/abstract.h"

#include "harness/math/abstract/rules.h"
#include "harness/math/matrix/call_memo.h"

enum {
    MOST_NESTED_SCOPES = 600
};

const struct abstract_scope *prover_open(struct symbols *symbols, const struct scope *definitions) {
    struct prover *prover = SYMBOLS_NEW(symbols, struct prover, 1);
    *prover = (struct prover){
        .symbols = symbols, .definitions = definitions, .place = place_new(symbols)};
    struct abstract_scope *scope = SYMBOLS_NEW(symbols, struct abstract_scope, 1);
    scope->prover = prover;
    return abstract_scope_anew(scope);
}

/* A Kronecker product is known by the number of its family, so the two must count them alike. */
const struct abstract_scope *prover_beside(const struct prover *prover,
                                           const struct scope *definitions) {
    const struct abstract_scope *scope = prover_open(prover->symbols, definitions);
    scope->prover->place = prover->place;
    scope->prover->families = prover->families;
    return scope;
}

struct abstract_scope *abstract_scope_in(const struct abstract_scope *outer) {
    if (outer->depth == MOST_NESTED_SCOPES)
        STOP(outer, "definitions are nested too deep");
    struct abstract_scope *scope = SYMBOLS_NEW(SYMBOLS(outer), struct abstract_scope, 1);
    *scope = *outer;
    scope->outer = outer;
    scope->name = NULL;
    scope->substitution = NULL;
    scope->depth++;
    return scope;
}

struct abstract_scope *abstract_scope_anew(const struct abstract_scope *outer) {
    struct abstract_scope *scope = abstract_scope_in(outer);
    scope->memo = SYMBOLS_NEW(SYMBOLS(outer), const struct memo_entry *, 1);
    return scope;
}

const struct abstract_scope *abstract_bind(const struct abstract_scope *outer, const char *name,
                                           const struct abstract *value) {
    struct abstract_scope *scope = abstract_scope_in(outer);
    scope->name = name;
    scope->value = value;
    return scope;
}

struct abstract_scope *abstract_scope_with(const struct abstract_scope *outer,
                                           struct substitution substitution) {
    struct symbols *symbols = SYMBOLS(outer);
    struct abstract_scope *scope = abstract_scope_anew(outer);
    scope->substitution = SYMBOLS_NEW(symbols, struct substitution, 1);
    *scope->substitution = substitution;
    scope->cuts.places = polys_substitute(outer->cuts.places, scope->substitution);
    scope->cuts.products = polys_substitute(outer->cuts.products, scope->substitution);
    if (scope->rule_size)
        scope->rule_size = poly_substitute(scope->rule_size, scope->substitution);
    const struct polys facts = polys_substitute(symbols->facts.coprime, scope->substitution);
    for (size_t k = 0; k < facts.count; k += 2)
        if (!poly_are_coprime(facts.at[k], facts.at[k + 1]))
            poly_assume_coprime(facts.at[k], facts.at[k + 1]);
    return scope;
}

const struct abstract *abstract_find(const struct abstract_scope *scope, const char *name) {
    for (; scope; scope = scope->outer) {
        if (scope->name && *scope->name == *name && g_str_equal(scope->name, name))
            return scope->value;
        if (scope->substitution) {
            const struct abstract *value = abstract_find(scope->outer, name);
            return value ? abstract_substitute(SYMBOLS(scope), value, scope->substitution) : NULL;
        }
    }
    return NULL;
}

bool abstract_is_builtin(const struct abstract_scope *scope, const struct formula *formula,
                         const char *name) {
    return formula_is_call(formula, name) && !abstract_find(scope, name) &&
           !scope_find(scope->prover->definitions, name);
}

const struct binding *abstract_definition(const struct abstract_scope *scope,
                                          const struct formula *formula) {
    if ((formula->kind != FORMULA_NAME && formula->kind != FORMULA_CALL) ||
        abstract_find(scope, formula->name))
        return NULL;
    const struct binding *binding = scope_find(scope->prover->definitions, formula->name);
    return binding && binding->body ? binding : NULL;
}

const struct abstract_scope *abstract_enter(const struct abstract_scope *scope,
                                            const struct binding *definition,
                                            const struct formula *call) {
    if (call->count != g_strv_length(definition->parameters))
        STOP(scope, "a definition is given the wrong number of arguments");
    const struct abstract_scope *inner = abstract_scope_in(scope);
    for (size_t k = 0; k < call->count; k++)
        inner = abstract_bind(inner, definition->parameters[k],
                              abstract_evaluate(scope, call->args[k]));
    return inner;
}

const struct definition_inputs *definition_inputs(struct prover *prover,
                                                  const struct binding *definition) {
    for (const struct definition_inputs *known = prover->inputs; known; known = known->next)
        if (known->definition == definition)
            return known;
    GPtrArray *names = call_memo_inputs(prover->definitions, definition);
    struct definition_inputs found = {.definition = definition, .next = prover->inputs};
    found.is_recursive = definition->name && g_ptr_array_find_with_equal_func(
                                                 names, definition->name, g_str_equal, NULL);
    const guint all = names->len;
    found.names = symbols_keep(prover->symbols, g_ptr_array_free(names, FALSE), g_free);
    for (guint k = 0; k < all; k++) {
        size_t first = 0;
        while (first < found.count && !g_str_equal(found.names[first], found.names[k]))
            first++;
        if (first == found.count)
            found.names[found.count++] = found.names[k];
    }
    prover->inputs = SYMBOLS_NEW(prover->symbols, struct definition_inputs, 1);
    *prover->inputs = found;
    return prover->inputs;
}

const struct abstract *const *abstract_inputs(const struct abstract_scope *scope,
                                              const struct definition_inputs *inputs) {
    const struct abstract **values =
        SYMBOLS_NEW(SYMBOLS(scope), const struct abstract *, inputs->count);
    for (size_t k = 0; k < inputs->count; k++)
        values[k] = abstract_find(scope, inputs->names[k]);
    return values;
}

bool abstract_same(const struct abstract *a, const struct abstract *b) {
    return a == b || (a && b && a->kind == ABSTRACT_POLY && b->kind == ABSTRACT_POLY &&
                      poly_equal(a->poly, b->poly));
}

/* The exact evaluator knows these by their values, and most others only by where they were made. */
static bool is_rational(const struct abstract *a) {
    return a->kind == ABSTRACT_POLY && !poly_has_pi(a->poly);
}

/* A rule may give a matrix that it was handed, or one that has a name. */
static bool may_be_one_matrix(const struct abstract *call, const struct abstract *other) {
    if (call->kind != ABSTRACT_MATRIX || call->matrix->kind != OPERATOR_CALL)
        return false;
    return other->kind == ABSTRACT_LIST ||
           (other->kind == ABSTRACT_MATRIX &&
            decide_zero(poly_sub(call->matrix->rows, other->matrix->rows)));
}

/* A count depends on which uses of a name are one matrix, so there the answer must be exact. */
static bool is_same_use(const struct abstract_scope *scope, const struct memo_entry *entry,
                        const struct abstract *const *inputs, size_t count) {
    const bool must_tell = scope->prover->counts;
    bool is_in_doubt = false;
    for (size_t k = 0; k < count; k++) {
        const struct abstract *a = entry->inputs[k], *b = inputs[k];
        if (must_tell ? a == b : abstract_same(a, b))
            continue;
        if (!must_tell || !a || !b)
            return false;
        if (a->kind == ABSTRACT_TRUTH && b->kind == ABSTRACT_TRUTH && a->truth == b->truth)
            continue;
        if (!(abstract_is_number(a) && abstract_is_number(b)) &&
            abstract_origin(a) != abstract_origin(b) && !may_be_one_matrix(a, b) &&
            !may_be_one_matrix(b, a))
            return false;
        if (!is_rational(a) || !is_rational(b))
            is_in_doubt = true;
        else if (abstract_is_number(entry->value) ? !poly_equal(a->poly, b->poly)
                                                  : !decide_zero(poly_sub(a->poly, b->poly)))
            return false;
    }
    if (is_in_doubt && !abstract_is_number(entry->value))
        STOP(scope, "two uses of a definition cannot be told apart");
    return !is_in_doubt;
}

const struct abstract *abstract_expand(const struct abstract_scope *entered,
                                       const struct binding *definition) {
    const struct definition_inputs *names = definition_inputs(entered->prover, definition);
    const struct abstract *const *inputs = abstract_inputs(entered, names);
    for (const struct memo_entry *entry = *entered->memo; entry; entry = entry->next)
        if (entry->definition == definition && symbols_assume(SYMBOLS(entered), entry->facts) &&
            is_same_use(entered, entry, inputs, names->count))
            return entry->value;
    const struct abstract *value =
        names->is_recursive ? loop_closed_form(entered, definition) : NULL;
    if (!value && names->is_recursive)
        value = rule_use(entered, names, inputs);
    if (!value)
        value = abstract_evaluate(entered, definition->body);
    struct memo_entry *entry = SYMBOLS_NEW(SYMBOLS(entered), struct memo_entry, 1);
    *entry =
        (struct memo_entry){definition, inputs, value, SYMBOLS(entered)->facts, *entered->memo};
    /* A number is cheap to find again, and a table of them would be slow to search. */
    if (!abstract_is_number(value) || names->is_recursive ||
        (entered->prover->counts && names->count <= 1 && !is_rational(value)))
        *entered->memo = entry;
    return value;
}
