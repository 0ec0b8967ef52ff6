/* What a rule may give, as a function of its inputs. The guess is not trusted: the induction checks
 * it. */
#include "harness/math/abstract/rules.h"

#include "harness/math/abstract/data.h"

enum {
    TELLING_SIZE = 8 /* from which the transforms differ */
};

#define ENTRIES(entry) "list(k = 0..N - 1, list(j = 0..N - 1, " entry "))"

static const char *const transforms[] = {
    "F(N)",
    "H(N)",
    "conj(F(N))",
    "I(N)",
    "re(F(N)) - im(F(N))",
    ENTRIES("w(2 N)^(-(2 k + 1) j)"),
    ENTRIES("w(2 N)^(-k (2 j + 1))"),
    ENTRIES("cos(pi k (2 j + 1) / (2 N))"),
    ENTRIES("cos(pi (2 k + 1) j / (2 N))"),
    ENTRIES("cos(pi (2 k + 1) (2 j + 1) / (4 N))"),
    ENTRIES("sin(pi (k + 1) (2 j + 1) / (2 N))"),
    ENTRIES("sin(pi (2 k + 1) (j + 1) / (2 N))"),
    ENTRIES("sin(pi (2 k + 1) (2 j + 1) / (4 N))"),
};

static const char *const products[] = {"a b", "b a", "circulant(a) b", LINEAR_CONVOLUTION};

/* For a transform X of the rule's size. */
enum form_frame {
    FORM_ALONE,
    FORM_LANES,  /* X ⊗ I */
    FORM_BLOCKS, /* I ⊗ X */
    FORM_SQUARE, /* X ⊗ X */
    FORM_FRAMES
};

enum form_scale {
    FORM_UNSCALED,
    FORM_OVER_ROOT, /* of the order */
    FORM_OVER_ORDER,
    FORM_BY_CORNER,
    FORM_SCALES
};

struct rule_form {
    const char *text;
    enum form_frame frame;
    enum form_scale scale;
    const struct abstract *corner;
    const struct poly *reversal_base; /* may be NULL */
    bool reverses_input;
};

/* The values of the rule's first two inputs that are any matrix; and how many there are. */
static size_t find_matrices(const struct rule *rule, const struct abstract_scope *scope,
                            const struct abstract **found) {
    size_t count = 0;
    for (size_t k = 0; k < rule->names->count; k++)
        if (rule->inputs[k].kind == INPUT_MATRIX && count++ < 2)
            found[count - 1] = abstract_find(scope, rule->names->names[k]);
    return count;
}

static const struct abstract *scale_of(const struct rule *rule, const struct abstract_scope *scope,
                                       const struct poly *order) {
    if (rule->form->scale != FORM_BY_CORNER)
        return abstract_evaluate_text(
            scope, (const char *const[]){"1", "1/sqrt(N)", "1/N"}[rule->form->scale], order, NULL,
            NULL);
    struct substitution counters = {0};
    for (size_t k = 0; k < rule->names->count; k++)
        if (rule->inputs[k].kind == INPUT_COUNTER) {
            counters.atoms = polys_with(counters.atoms, rule->inputs[k].value->poly);
            counters.values =
                polys_with(counters.values, abstract_find(scope, rule->names->names[k])->poly);
        }
    return abstract_substitute(SYMBOLS(scope), rule->form->corner, &counters);
}

const struct abstract *rule_form_at(const struct rule *rule, const struct abstract_scope *scope,
                                    const struct poly *size) {
    const struct rule_form *form = rule->form;
    const struct abstract *data[2] = {0};
    if (find_matrices(rule, scope, data) > 1)
        return abstract_evaluate_text(scope, form->text, size, data[0], data[1]);
    const struct poly *order = extent_at(rule->shape.rows, size),
                      *n = form->frame == FORM_ALONE ? order : size;
    struct matrix_operator *x = abstract_to_matrix(
        SYMBOLS(scope), abstract_evaluate_text(scope, form->text, n, NULL, NULL));
    if (form->reversal_base) {
        struct matrix_operator *reversal = prover_reversal(scope->prover, form->reversal_base, n);
        x = form->reverses_input ? operator_product(x, reversal) : operator_product(reversal, x);
    }
    if (form->frame != FORM_ALONE) {
        const struct poly *rest = poly_over(order, n);
        require_whole(rest, "the order of a rule is no multiple of its size");
        x = form->frame == FORM_SQUARE  ? operator_kron(x, x)
            : form->frame == FORM_LANES ? operator_kron(x, operator_identity(rest))
                                        : operator_kron(operator_identity(rest), x);
    }
    const struct abstract *matrix = abstract_combine(
        scope->prover, FORMULA_MULTIPLY, scale_of(rule, scope, order), abstract_of_matrix(x));
    return data[0] ? abstract_combine(scope->prover, FORMULA_MULTIPLY, matrix, data[0]) : matrix;
}

struct rule_sample {
    const struct rule *rule;
    const struct abstract_scope *scope;
    struct matrix_operator *value;
    enum data_role role;
    bool may_be_list;
    struct matrix_operator *mixed; /* enough of the value to tell a form by */
};

static struct rule_sample sample_at(const struct rule *rule, int64_t step) {
    struct abstract_scope *scope = rule_enter(rule, CONSTANT(rule->scope, step));
    scope->unfolds = true;
    const struct abstract *value = abstract_evaluate(scope, rule->names->definition->body);
    if (abstract_is_number(value) && poly_is_positive(poly_plus(scope->rule_size, -1)))
        STOP(scope, "a recursive definition gives a number");
    return (struct rule_sample){rule,
                                scope,
                                abstract_to_matrix(SYMBOLS(scope), value),
                                data_role_of(value),
                                abstract_may_be_list(value) || value->is_of_lists,
                                NULL};
}

/* Through the lengths a and b, at the sizes m and n. */
static struct rule_extent extent_through(const struct poly *a, const struct poly *m,
                                         const struct poly *b, const struct poly *n) {
    const struct poly *zero = poly_integer(a->symbols, 0);
    if (poly_equal(poly_mul(a, n), poly_mul(b, m)))
        return (struct rule_extent){EXTENT_LINEAR, poly_over(b, n), zero};
    if (poly_equal(a, poly_mul(m, m)) && poly_equal(b, poly_mul(n, n)))
        return (struct rule_extent){.kind = EXTENT_SQUARE};
    const struct poly *base = poly_is(poly_sub(n, m), 1) && !poly_is(m, 1) && !poly_equal(a, b)
                                  ? poly_exact_quotient(b, a)
                                  : NULL;
    if (base)
        return (struct rule_extent){EXTENT_EXPONENTIAL, poly_over(a, poly_power(base, m)), base};
    const struct poly *scale = poly_over(poly_sub(b, a), poly_sub(n, m));
    return (struct rule_extent){EXTENT_LINEAR, scale, poly_sub(a, poly_mul(scale, m))};
}

/* From the right, so that no product of matrices is multiplied out. */
static struct matrix_operator *applied(struct matrix_operator *a, struct matrix_operator *column) {
    return a->kind == OPERATOR_PRODUCT
               ? applied(a->parts[0].matrix, applied(a->parts[1].matrix, column))
               : operator_product(a, column);
}

/* The sum of its columns from `first`, below `end`, each times its number from 1. */
static struct matrix_operator *mixed_columns(struct matrix_operator *a, int64_t first,
                                             int64_t end) {
    struct symbols *symbols = a->cols->symbols;
    struct paths column = {0};
    if (!poly_is_constant(a->cols) || !poly_is_nonnegative(poly_plus(a->cols, -end)))
        return a;
    for (int64_t k = first; k < end; k++) {
        struct path entry = path_number(poly_integer(symbols, k + 1));
        entry.row = poly_integer(symbols, k);
        paths_add(&column, entry);
    }
    return applied(a, operator_of(OPERATOR_ENTRIES, a->cols, poly_integer(symbols, 1), column));
}

static void require_match(gpointer context) {
    const struct rule_sample *sample = context;
    const struct abstract *form =
        rule_form_at(sample->rule, sample->scope, sample->scope->rule_size);
    operator_require_equal(sample->mixed,
                           mixed_columns(abstract_to_matrix(SYMBOLS(sample->scope), form), 1, 3));
}

static bool find_order(struct rule_form *form, struct rule_sample *sample) {
    const struct rule *rule = sample->rule;
    struct symbols *symbols = SYMBOLS(sample->scope);
    const struct poly *base =
        rule->shape.rows.kind == EXTENT_EXPONENTIAL ? rule->shape.rows.offset : rule->ratio;
    const struct poly *const bases[] = {NULL, base, CONSTANT(sample->scope, 2)};
    for (size_t k = 0; k < (!base ? 1 : poly_is(base, 2) ? 3 : 5); k++) {
        form->reversal_base = bases[(k + 1) / 2];
        form->reverses_input = k % 2;
        if (symbols_guess(symbols, require_match, sample))
            return true;
    }
    return false;
}

/* Whether it has the symbol of an input of that kind, which another call would not share. */
static bool varies_with(const struct rule *rule, enum rule_input_kind kind, const struct poly *a) {
    for (size_t k = 0; a && k < rule->names->count; k++)
        if (rule->inputs[k].kind == kind &&
            poly_mentions(a, poly_to_atom(rule->inputs[k].value->poly)))
            return true;
    return false;
}

static void require_steady(const struct rule *rule, struct rule_extent extent) {
    if (varies_with(rule, INPUT_COUNTER, extent.scale) ||
        varies_with(rule, INPUT_COUNTER, extent.offset) ||
        varies_with(rule, INPUT_MULTIPLE, extent.scale) ||
        varies_with(rule, INPUT_MULTIPLE, extent.offset))
        STOP(rule->scope, "the shape of a rule depends on more than its size");
}

/* Most transforms have 1 in their corner. */
static void guess_scale(struct rule_form *form, const struct rule_sample *sample) {
    const struct poly *zero = CONSTANT(sample->scope, 0);
    struct paths corner = operator_entry(mixed_columns(sample->value, 0, 1), zero, zero),
                 first = {0};
    for (const struct path *path = corner.at; path < corner.at + corner.count; path++)
        if (path->unknown_count == 0 || path->unknowns[0].row->count == 0)
            paths_add(&first, path->unknown_count ? path_without_unknown(*path, 0) : *path);
    form->corner = abstract_of_sum(zero->symbols, paths_merged(first));
    for (form->scale = FORM_UNSCALED; form->scale < FORM_BY_CORNER; form->scale++)
        if (operator_equal(abstract_to_matrix(zero->symbols, form->corner),
                           abstract_to_matrix(zero->symbols, scale_of(sample->rule, sample->scope,
                                                                      sample->value->rows))))
            return;
    if (form->corner->kind != ABSTRACT_POLY || form->corner->poly->count == 0 ||
        varies_with(sample->rule, INPUT_MULTIPLE, form->corner->poly))
        form->scale = FORM_UNSCALED;
}

static bool find_transform(struct rule_form *form, struct rule_sample *sample) {
    guess_scale(form, sample);
    const bool is_alone = poly_equal(sample->value->rows, sample->scope->rule_size) ||
                          sample->rule->shape.rows.kind == EXTENT_EXPONENTIAL;
    for (size_t k = 0; k < G_N_ELEMENTS(transforms); k++)
        for (form->frame = FORM_ALONE; form->frame < (is_alone ? 1 : FORM_FRAMES); form->frame++) {
            form->text = transforms[k];
            if (find_order(form, sample))
                return true;
        }
    return false;
}

/* The first with two digits, so that a reversal shows. A count needs only the shape, and a product
 * of data costs most to unfold. */
static int64_t telling_step(const struct rule *rule, size_t matrices) {
    if (!rule->ratio)
        return MAX(rule->least, 3);
    int64_t step = 1;
    for (; matrices < 2 && !rule->scope->prover->counts && step < 3; step++) {
        const struct poly *size = rule_size_at(rule, CONSTANT(rule->scope, step));
        if (poly_is_nonnegative(poly_plus(size, -TELLING_SIZE)) &&
            poly_is_nonnegative(poly_sub(size, poly_mul(rule->ratio, rule->ratio))))
            break;
    }
    return step;
}

/* Whether a branch is written as a list, which the samples need not reach. */
static bool has_list_branch(const struct formula *body) {
    if (formula_is_call(body, "if") && body->count == 3)
        return has_list_branch(body->args[1]) || has_list_branch(body->args[2]);
    return body->kind == FORMULA_LIST || body->kind == FORMULA_COLLECT;
}

void rule_guess(struct rule *rule) {
    struct symbols *symbols = SYMBOLS(rule->scope);
    const size_t matrices = find_matrices(rule, rule->scope, (const struct abstract *[2]){0});
    const int64_t step = telling_step(rule, matrices), other = rule->ratio ? step - 1 : step + 1;
    const struct rule_sample low = sample_at(rule, MIN(step, other));
    struct rule_sample high = sample_at(rule, MAX(step, other));
    const struct poly *m = low.scope->rule_size, *n = high.scope->rule_size;
    rule->shape = (struct rule_shape){
        extent_through(low.value->rows, m, high.value->rows, n),
        extent_through(low.value->cols, m, high.value->cols, n), high.role,
        low.may_be_list || high.may_be_list || has_list_branch(rule->names->definition->body)};
    require_steady(rule, rule->shape.rows);
    require_steady(rule, rule->shape.cols);
    if (rule->scope->prover->counts)
        return;
    struct rule_form *form = SYMBOLS_NEW(symbols, struct rule_form, 1);
    rule->form = form;
    high.mixed = mixed_columns(high.value, 1, 3);
    for (size_t k = 0; matrices == 2 && k < G_N_ELEMENTS(products); k++) {
        form->text = products[k];
        if (symbols_guess(symbols, require_match, &high))
            return;
    }
    if (matrices > 1 || !find_transform(form, &high))
        symbols_stop(symbols, symbols_text(symbols, "`%s` gives no transform that it knows",
                                           rule->names->definition->name));
}
