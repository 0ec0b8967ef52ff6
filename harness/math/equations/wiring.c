#include "harness/math/equations/wiring.h"

#include "harness/math/equations/naming.h"
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/functions.h"
#include "harness/math/formula/rational.h"
#include "harness/math/matrix/identity.h"
#include "harness/math/matrix/signal.h"
#include "harness/math/matrix/source.h"
#include "harness/math/number/image.h"

#include <float.h>
#include <stdio.h>

struct wirer {
    struct wiring *wiring;
    struct wiring_request request;
    struct evaluator evaluator;
    size_t at;             /* the assignment */
    GHashTable *current;   /* from a name to 1 + its place in wiring->names */
    GHashTable *rewritten; /* the names that this line has given a second value so far */
    GPtrArray *lookups;    /* of struct array_lookup */
};

struct array_lookup {
    struct wirer *wirer;
    const char *stem;
};

static const struct assignment *assignment_of(const struct wirer *wirer) {
    return equations_at(wirer->wiring->equations, wirer->at);
}

static void bind_data(struct wirer *wirer, const char *name, uint32_t step, size_t first) {
    GArray *names = wirer->wiring->names;
    scope_set(wirer->wiring->scope, name, signal_single(step));
    if (!wirer->request.with_sites)
        return;
    const size_t earlier = GPOINTER_TO_SIZE(g_hash_table_lookup(wirer->current, name));
    if (earlier)
        g_array_index(names, struct wiring_name, earlier - 1).last = wirer->at;
    g_array_append_vals(names, &(struct wiring_name){name, first, SIZE_MAX, step}, 1);
    g_hash_table_insert(wirer->current, (gpointer)name, GSIZE_TO_POINTER(names->len));
}

/* Binds a name that is new, if it is one of the input or the filter. */
static bool bind_operand(struct wirer *wirer, const char *name) {
    struct wiring *wiring = wirer->wiring;
    const enum equations_array last = wirer->request.has_filter ? ARRAY_FILTER : ARRAY_INPUT;
    for (enum equations_array array = ARRAY_INPUT; array <= last; array++) {
        struct array_element element;
        if (!naming_find(&wiring->equations->naming[array], name, &element))
            continue;
        element.name = g_string_chunk_insert(wiring->texts, name);
        element.line = assignment_of(wirer)->line;
        element.step = circuit_append(wiring->circuit,
                                      array == ARRAY_INPUT ? CIRCUIT_INPUT : CIRCUIT_FILTER, 0, 0);
        g_array_append_val(wiring->arrays[array], element);
        bind_data(wirer, element.name, element.step, 0);
        return true;
    }
    return false;
}

/* x(k), where k is computed. */
static struct value *look_up(const struct value *const *arguments, size_t count,
                             const struct scope *scope, gpointer context, struct error *error) {
    const struct array_lookup *lookup = context;
    g_autoptr(GString) name = g_string_new(lookup->stem);
    bool indexed = count > 0;
    for (size_t k = 0; k < count; k++) {
        indexed &= arguments[k]->is_long;
        naming_append_index(name, arguments[k]->integer);
    }
    if (indexed && !scope_find(scope, name->str))
        bind_operand(lookup->wirer, name->str);
    const struct binding *binding = indexed ? scope_find(scope, name->str) : NULL;
    if (!binding || !binding->value)
        error_set(error, "%.80s is not defined", indexed ? name->str : lookup->stem);
    return binding && binding->value ? value_ref(binding->value) : NULL;
}

struct bound_name {
    const char *name;
    const struct bound_name *outer;
};

static bool is_local(const struct wirer *wirer, const struct bound_name *bound, const char *name) {
    const struct formula *head = assignment_of(wirer)->head;
    while (bound && !g_str_equal(bound->name, name))
        bound = bound->outer;
    return bound || (head && formula_mentions(head, name));
}

static struct value *written_zero(const struct wirer *wirer, bool of_filter) {
    return signal_single(circuit_append(wirer->wiring->circuit, CIRCUIT_ZERO,
                                        of_filter ? FROM_FILTER : FROM_INPUT, 0));
}

static bool prepare_name(struct wirer *wirer, const struct formula *formula) {
    struct wiring *wiring = wirer->wiring;
    const char *name = formula->name;
    struct error *error = wirer->evaluator.error;
    if (g_hash_table_contains(wirer->rewritten, name))
        return fail(error,
                    "%s gets a new value earlier on this line; put the equations on two "
                    "lines if that value is meant, or else give it a new name",
                    name);
    if (scope_find(wiring->scope, name) || (formula->count == 0 && bind_operand(wirer, name)))
        return true;
    const unsigned later = GPOINTER_TO_UINT(g_hash_table_lookup(wiring->equations->defined, name));
    if (later && formula->count == 0)
        return fail(error, "%s is used before line %u defines it", name, later);
    if (function_find(name) || g_strv_contains(matrix_names(), name) || g_str_equal(name, "e"))
        return true;
    if (formula->count > 0) {
        const struct array_lookup lookup = {wirer, name};
        g_ptr_array_add(wirer->lookups, g_memdup2(&lookup, sizeof lookup));
        scope_set_callback(wiring->scope, name, look_up,
                           wirer->lookups->pdata[wirer->lookups->len - 1]);
        return true;
    }
    if (g_str_equal(name, "zero") || g_str_equal(name, "filter_zero")) {
        scope_set(wiring->scope, name, written_zero(wirer, *name == 'f'));
        return true;
    }
    if (g_str_equal(name, "j")) {
        scope_set(wiring->scope, name,
                  algebra_number(&wirer->evaluator, cyclo_root(wirer->evaluator.work, 1, 4)));
        return true;
    }
    if (naming_find(&wiring->equations->naming[ARRAY_FILTER], name, &(struct array_element){0}))
        return fail(error,
                    "%s is not defined, and the problem has no filter; name one that has, "
                    "as in `problem: linear-conv`",
                    name);
    return fail(error,
                "%s is not defined; if it is an input, list the inputs on a first line "
                "`inputs: ...`",
                name);
}

static bool prepare_names(struct wirer *wirer, const struct formula *formula,
                          const struct bound_name *bound) {
    const bool binds = formula_is_indexed(formula);
    if (formula->name && !binds && !is_local(wirer, bound, formula->name) &&
        !prepare_name(wirer, formula))
        return false;
    const struct bound_name inner = {formula->name, bound};
    for (size_t k = 0; k < formula->count; k++)
        if (!prepare_names(wirer, formula->args[k], binds && k == 1 ? &inner : bound))
            return false;
    return true;
}

static bool is_single(const struct value *value) {
    return value && value->kind == VALUE_SIGNAL && value->signal->rows * value->signal->cols == 1;
}

static bool is_of_filter(const struct wirer *wirer, const struct value *value) {
    return is_single(value) &&
           circuit_at(wirer->wiring->circuit, value->signal->steps[0])->source == FROM_FILTER;
}

static void add_site(const struct wirer *wirer, enum site_kind kind, const struct formula *formula,
                     uint32_t step) {
    g_array_append_vals(wirer->wiring->sites, &(struct wiring_site){kind, formula, wirer->at, step},
                        1);
}

/* Takes over the value. */
static struct value *with_site(const struct wirer *wirer, enum site_kind kind,
                               const struct formula *formula, struct value *value) {
    if (!wirer->request.with_sites || !is_single(value) || value->signal->steps[0] == 0)
        return value;
    const uint32_t step =
        circuit_append(wirer->wiring->circuit, CIRCUIT_COPY, value->signal->steps[0], 0);
    value_unref(value);
    add_site(wirer, kind, formula, step);
    return signal_single(step);
}

/* Takes over both operands, either of which may be NULL. */
static struct value *combine(struct wirer *wirer, enum formula_kind kind, struct value *first,
                             struct value *second) {
    g_autoptr(value_t) a = first, b = second;
    return a && b ? evaluator_combine(&wirer->evaluator, kind, a, b) : NULL;
}

/* Even a factor 1 is a step, for the conventions that charge it. */
static struct value *scale(struct wirer *wirer, struct value *data, struct value *factor) {
    if (factor->kind == VALUE_INTERVAL && wirer->request.modulus) {
        value_unref(data);
        value_unref(factor);
        return algebra_refuse(&wirer->evaluator, "an irrational constant has no residue");
    }
    if (factor->kind == VALUE_INTERVAL) {
        RATIONAL(rounded);
        mpq_set_d(rounded, value_to_double(factor));
        value_unref(factor);
        factor = value_rational(rounded);
        wirer->wiring->inexact = true;
    }
    if (!is_single(data) || !algebra_is_number(factor))
        return combine(wirer, FORMULA_MULTIPLY, factor, data);
    g_autoptr(value_t) x = data, number = factor;
    g_autoptr(cyclo_t) constant = algebra_to_number(&wirer->evaluator, number);
    return signal_single(circuit_scale(wirer->wiring->circuit, x->signal->steps[0], constant));
}

static struct value *wire(struct wirer *wirer, const struct formula *formula);

struct gathered_term {
    struct value *constant, *data, *filter;
    GArray *sites; /* of its constants, if sites are wanted */
};

/* Brackets on the right keep their own order. */
static bool gather_factors(struct wirer *wirer, struct gathered_term *term,
                           const struct formula *formula) {
    const bool divides = formula->kind == FORMULA_DIVIDE;
    const bool joins = divides || formula->kind == FORMULA_MULTIPLY;
    if (joins && !gather_factors(wirer, term, formula->args[0]))
        return false;
    const struct formula *factor = joins ? formula->args[1] : formula;
    struct value *value = wire(wirer, factor);
    if (!value)
        return false;
    struct value **slot = &term->constant;
    if (signal_is_in(value)) {
        slot = is_of_filter(wirer, value) ? &term->filter : &term->data;
    } else if (term->sites) {
        g_array_append_vals(
            term->sites,
            &(struct wiring_site){divides ? SITE_DIVISOR : SITE_FACTOR, factor, wirer->at, 0}, 1);
    }
    *slot = !*slot && !divides ? value
                               : combine(wirer, divides ? FORMULA_DIVIDE : FORMULA_MULTIPLY,
                                         *slot ? *slot : value_integer(1), value);
    return *slot != NULL;
}

static struct value *wire_product(struct wirer *wirer, const struct formula *formula) {
    g_autoptr(GArray) sites =
        wirer->request.with_sites ? g_array_new(FALSE, FALSE, sizeof(struct wiring_site)) : NULL;
    struct gathered_term term = {.sites = sites};
    const bool gathered = gather_factors(wirer, &term, formula);
    g_autoptr(value_t) constant = term.constant, data = term.data, filter = term.filter;
    if (!gathered || (!data && !filter))
        return gathered ? g_steal_pointer(&constant) : NULL;
    struct value *product = filter ? g_steal_pointer(&filter) : g_steal_pointer(&data);
    if (constant)
        product = scale(wirer, product, g_steal_pointer(&constant));
    if (data)
        product = combine(wirer, FORMULA_MULTIPLY, g_steal_pointer(&data), product);
    product = with_site(wirer, SITE_TERM, formula, product);
    for (guint k = 0; sites && is_single(product) && product->signal->steps[0] && k < sites->len;
         k++) {
        const struct wiring_site site = g_array_index(sites, struct wiring_site, k);
        add_site(wirer, site.kind, site.formula, product->signal->steps[0]);
    }
    return product;
}

static struct value *wire_sum(struct wirer *wirer, const struct formula *formula) {
    struct value *sides[2] = {wire(wirer, formula->args[0])};
    sides[1] = sides[0] ? wire(wirer, formula->args[1]) : NULL;
    for (size_t k = 0; sides[1] && k < 2; k++)
        if (sides[k]->is_long && sides[k]->integer == 0 && is_single(sides[1 - k])) {
            value_unref(sides[k]);
            sides[k] = written_zero(wirer, is_of_filter(wirer, sides[1 - k]));
        }
    return combine(wirer, formula->kind, sides[0], sides[1]);
}

static struct value *wire_remainder(struct wirer *wirer, const struct formula *formula) {
    struct evaluator *evaluator = &wirer->evaluator;
    g_autoptr(value_t) value = wire(wirer, formula->args[0]);
    if (!value || !signal_is_in(value))
        return evaluator_value(evaluator, formula, wirer->wiring->scope);
    g_autoptr(value_t) modulus = evaluator_value(evaluator, formula->args[1], wirer->wiring->scope);
    g_autoptr(value_t) due = value_count(wirer->request.modulus);
    if (modulus && (modulus->kind != VALUE_RATIONAL || !wirer->request.modulus ||
                    !mpq_equal(modulus->number, due->number)))
        return algebra_refuse(evaluator, "data can be reduced only by the problem's own modulus, "
                                         "as in `problem: conv:modulus=17`");
    return modulus ? g_steal_pointer(&value) : NULL;
}

static struct value *wire(struct wirer *wirer, const struct formula *formula) {
    struct evaluator *evaluator = &wirer->evaluator;
    const struct scope *scope = wirer->wiring->scope;
    if (formula->kind == FORMULA_ADD || formula->kind == FORMULA_SUBTRACT)
        return with_site(wirer, SITE_TERM, formula, wire_sum(wirer, formula));
    if (formula->kind == FORMULA_MULTIPLY || formula->kind == FORMULA_DIVIDE)
        return wire_product(wirer, formula);
    if (formula_is_call(formula, "mod") && formula->count == 2 && !scope_find(scope, "mod"))
        return wire_remainder(wirer, formula);
    if (formula->kind == FORMULA_NEGATE)
        return combine(wirer, FORMULA_MULTIPLY, value_integer(-1), wire(wirer, formula->args[0]));
    if ((formula_is_call(formula, "re") || formula_is_call(formula, "im") ||
         formula_is_call(formula, "conj")) &&
        formula->count == 1 && !scope_find(scope, formula->name)) {
        g_autoptr(value_t) arguments =
            evaluator_append(evaluator, value_list(), wire(wirer, formula->args[0]));
        return arguments ? evaluator->algebra->call(evaluator, formula->name, arguments) : NULL;
    }
    return with_site(wirer, formula->kind == FORMULA_NAME ? SITE_NAME : SITE_TERM, formula,
                     evaluator_value(evaluator, formula, scope));
}

/* The other part stays as it was. */
static uint32_t join_parts(const struct wirer *wirer, uint32_t given) {
    struct circuit *circuit = wirer->wiring->circuit;
    const struct binding *before = scope_find(wirer->wiring->scope, assignment_of(wirer)->name);
    const uint32_t old = before && is_single(before->value) ? before->value->signal->steps[0] : 0;
    const bool real = assignment_of(wirer)->part == ASSIGNS_RE;
    const uint32_t kept = circuit_append(circuit, real ? CIRCUIT_IM : CIRCUIT_RE, old, 0);
    return circuit_append(circuit, CIRCUIT_ADD, real ? given : kept,
                          circuit_append(circuit, CIRCUIT_AS_IM, real ? kept : given, 0));
}

static bool assign(struct wirer *wirer) {
    const struct assignment *assignment = assignment_of(wirer);
    struct wiring *wiring = wirer->wiring;
    struct error *error = wirer->evaluator.error;
    wiring->circuit->line = assignment->line;
    if (wirer->at > 0 && assignment[-1].line != assignment->line)
        g_hash_table_remove_all(wirer->rewritten);
    if (!prepare_names(wirer, assignment->body, NULL))
        return false;
    g_autoptr(value_t) value = assignment->head ? NULL : wire(wirer, assignment->body);
    if (!assignment->head && (!value || !circuit_check(wiring->circuit, error)))
        return false;
    if (value && assignment->part == ASSIGNS_WHOLE && scope_find(wiring->scope, assignment->name))
        g_hash_table_add(wirer->rewritten, assignment->name);
    if (value && (is_single(value) || assignment->part != ASSIGNS_WHOLE)) {
        g_autoptr(value_t) data = signal_of(&wirer->evaluator, value);
        if (!is_single(data))
            return data && fail(error, "a real or imaginary part must be one value");
        const uint32_t step = data->signal->steps[0];
        bind_data(wirer, assignment->name,
                  assignment->part == ASSIGNS_WHOLE ? step : join_parts(wirer, step),
                  wirer->at + 1);
        return circuit_check(wiring->circuit, error);
    }
    g_array_append_val(wiring->constants, wirer->at);
    if (assignment->head)
        return scope_define_head(wiring->scope, assignment->head, assignment->body, error);
    scope_set(wiring->scope, assignment->name, g_steal_pointer(&value));
    return true;
}

/* Where several letters could name the outputs, the one that is defined last does. */
static bool find_outputs(struct wirer *wirer) {
    struct wiring *wiring = wirer->wiring;
    const struct equations *equations = wiring->equations;
    GArray *outputs = wiring->arrays[ARRAY_OUTPUT];
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (wirer->at = equations->assignments->len; wirer->at-- > 0;) {
        const struct assignment *assignment = assignment_of(wirer);
        struct array_element element;
        if (assignment->head ||
            !naming_find(&equations->naming[ARRAY_OUTPUT], assignment->name, &element) ||
            (outputs->len > 0 &&
             element.stem != g_array_index(outputs, struct array_element, 0).stem) ||
            !g_hash_table_add(seen, assignment->name))
            continue;
        const struct value *value = scope_find(wiring->scope, assignment->name)->value;
        g_autoptr(value_t) data = value ? signal_of(&wirer->evaluator, value) : NULL;
        if (!is_single(data) || is_of_filter(wirer, data))
            return fail(wirer->evaluator.error,
                        "the output %s must be one value, which depends on the input",
                        assignment->name);
        element.name = assignment->name;
        element.line = assignment->line;
        element.step = data->signal->steps[0];
        g_array_append_val(outputs, element);
    }
    wirer->at = equations->assignments->len - 1;
    return outputs->len > 0 ||
           fail(wirer->evaluator.error,
                "no equation defines an output: call them X0, X1, ... or y0, y1, ..., or "
                "list them on a first line `outputs: ...`");
}

struct wiring *wiring_new(const struct equations *equations, struct wiring_request request,
                          struct error *error) {
    g_autoptr(wiring_t) wiring = g_new(struct wiring, 1);
    *wiring = (struct wiring){equations,
                              circuit_new(),
                              .sites = g_array_new(FALSE, FALSE, sizeof(struct wiring_site)),
                              .names = g_array_new(FALSE, FALSE, sizeof(struct wiring_name)),
                              .constants = g_array_new(FALSE, FALSE, sizeof(size_t)),
                              .scope = scope_new(NULL),
                              .texts = g_string_chunk_new(BUFSIZ)};
    for (enum equations_array array = 0; array < EQUATIONS_ARRAYS; array++)
        wiring->arrays[array] = g_array_new(FALSE, FALSE, sizeof(struct array_element));
    scope_set_algebra(wiring->scope, &matrix_algebra);
    g_autoptr(cyclo_work_t) work = cyclo_work_new(MATRIX_SOURCE_STEPS);
    g_autoptr(GHashTable) current = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) rewritten = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) lookups = g_ptr_array_new_with_free_func(g_free);
    struct wirer wirer = {wiring, request, algebra_open(work, MATRIX_SOURCE_STEPS, error),
                          0,      current, rewritten,
                          lookups};
    wirer.evaluator.circuit = wiring->circuit;
    while (wirer.at < equations->assignments->len && assign(&wirer) &&
           cyclo_work_check(work, error))
        wirer.at++;
    const bool wired = wirer.at == equations->assignments->len && find_outputs(&wirer);
    /* The lookups end here, and the scope lives on. */
    for (guint k = 0; k < lookups->len; k++)
        scope_set(wiring->scope, ((const struct array_lookup *)lookups->pdata[k])->stem,
                  value_list());
    if (!wired)
        equations_blame(equations, assignment_of(&wirer)->line, error);
    return wired ? g_steal_pointer(&wiring) : NULL;
}

void wiring_free(struct wiring *wiring) {
    if (!wiring)
        return;
    for (enum equations_array array = 0; array < EQUATIONS_ARRAYS; array++)
        g_array_unref(wiring->arrays[array]);
    g_array_unref(wiring->sites);
    g_array_unref(wiring->names);
    g_array_unref(wiring->constants);
    circuit_free(wiring->circuit);
    scope_free(wiring->scope);
    g_string_chunk_free(wiring->texts);
    g_free(wiring);
}

bool wiring_constant(const struct wiring *wiring, const struct formula *formula, double *re,
                     double *im) {
    struct error ignored;
    g_autoptr(cyclo_work_t) work = cyclo_work_new(MATRIX_SOURCE_STEPS / 1000);
    struct evaluator evaluator = algebra_open(work, MATRIX_SOURCE_STEPS / 1000, &ignored);
    g_autoptr(value_t) value = evaluator_value(&evaluator, formula, wiring->scope);
    if (value && value_is_number(value)) {
        *re = value_to_double(value);
        *im = 0;
        return true;
    }
    if (!value || value->kind != VALUE_CYCLOTOMIC || !cyclo_is_constant(value->cyclo))
        return false;
    MPFR_DECL_INIT(real, DBL_MANT_DIG);
    MPFR_DECL_INIT(imaginary, DBL_MANT_DIG);
    cyclo_approximate(work, real, imaginary, value->cyclo);
    *re = mpfr_get_d(real, MPFR_RNDN);
    *im = mpfr_get_d(imaginary, MPFR_RNDN);
    return true;
}
