/* Sums, products and lists over a range. A short one is written out, and a symbolic one is a digit. */
#include "harness/math/abstract/abstract.h"

#include "harness/math/abstract/data.h"

struct abstract_range range_of(const struct abstract_scope *scope, const struct formula *range) {
    const struct poly *first = abstract_integer(scope, range->args[0]);
    return (struct abstract_range){
        first, poly_plus(poly_sub(abstract_integer(scope, range->args[1]), first), 1)};
}

static bool is_short(int64_t *count, struct abstract_range range) {
    return poly_to_integer(count, range.count) && *count <= MOST_LISTED;
}

bool range_is_listed(const struct abstract_scope *scope, const struct formula *domain) {
    int64_t count;
    return domain->kind != FORMULA_RANGE || is_short(&count, range_of(scope, domain));
}

struct range_walk {
    const struct abstract_scope *scope;
    const struct poly *first;
    range_visitor *visit;
    gpointer context;
};

static void visit_index(struct polys values, gpointer context) {
    const struct range_walk *walk = context;
    walk->visit(walk->scope, values.at[0], abstract_of_poly(poly_add(walk->first, values.at[0])),
                walk->context);
}

const struct poly *range_visit(const struct abstract_scope *scope, const struct formula *domain,
                               range_visitor *visit, gpointer context) {
    struct symbols *symbols = SYMBOLS(scope);
    if (domain->kind != FORMULA_RANGE) {
        const struct abstract *list = list_flat(symbols, abstract_evaluate(scope, domain));
        if (!list->is_listed)
            STOP(scope, "a variable runs over a list of symbolic length");
        for (size_t k = 0; k < list->count; k++)
            visit(scope, list->pieces[k].index, list->pieces[k].item, context);
        return list->poly;
    }
    const struct abstract_range range = range_of(scope, domain);
    struct range_walk walk = {scope, range.first, visit, context};
    int64_t count;
    if (is_short(&count, range)) {
        for (int64_t k = 0; k < count; k++)
            visit_index(polys_with((struct polys){0}, CONSTANT(scope, k)), &walk);
        return CONSTANT(scope, MAX(count, 0));
    }
    ask_listed_digit(range.count);
    if (poly_has_index(range.count))
        STOP(scope, "the length of a range varies with an index");
    if (!decide_nonnegative(range.count))
        return CONSTANT(scope, 0);
    const size_t first = symbols->atoms;
    const struct data_operation *before = scope->prover->operations;
    for_all_cases(symbols, polys_with((struct polys){0}, poly_digit(range.count)), first,
                  visit_index, &walk);
    /* Also where each case is one value: a visit that asks for cases is made again. */
    if (scope->prover->operations != before)
        STOP(scope, "data is worked on over a symbolic range");
    return range.count;
}

struct range_job {
    const struct abstract_scope *scope;
    const struct formula *formula;
    struct list_builder items;
    const struct abstract *result;
};

static void collect_item(const struct abstract_scope *scope, const struct poly *index,
                         const struct abstract *item, gpointer context) {
    struct range_job *job = context;
    const struct formula *formula = job->formula;
    if (formula->kind != FORMULA_RANGE) {
        const struct abstract_scope *inner = abstract_bind(scope, formula->name, item);
        item = formula->kind == FORMULA_COUNT && formula->args[1]->kind != FORMULA_COUNT
                   ? abstract_of_sum(SYMBOLS(scope), statement_indicator(inner, formula->args[1]))
                   : abstract_evaluate(inner, formula->args[1]);
    }
    if (!poly_is_constant(index)) {
        if (data_role_of(item) != ROLE_CONSTANT)
            STOP(scope, "data is worked on over a symbolic range");
        /* Now, while the cases of the index can still be asked for. */
        if (item->kind == ABSTRACT_MATRIX && !item->matrix->has_call)
            operator_paths(item->matrix);
    }
    list_builder_add(&job->items, index, item);
}

static const struct abstract *collected(struct range_job job) {
    const struct formula *formula = job.formula;
    struct abstract *list = &job.items.list;
    const struct poly *length = range_visit(
        job.scope, formula->kind == FORMULA_RANGE ? formula : formula->args[0], collect_item, &job);
    list->kind = ABSTRACT_LIST;
    list->poly = length;
    list->is_listed |= list->count == 0;
    list->is_joined = formula->kind == FORMULA_COLLECT && formula->joined;
    return abstract_new(SYMBOLS(job.scope), *list);
}

static const struct abstract *summed(struct symbols *symbols, struct list_piece piece) {
    struct matrix_operator *term = abstract_to_matrix(symbols, piece.item);
    const struct paths given = operator_paths(term);
    struct paths paths = {0};
    for (size_t k = 0; k < given.count; k++) {
        struct path path = given.at[k];
        path.digits = poly_atoms(path.digits, piece.index, ATOM_DIGIT);
        paths_add_simplified(&paths, path_renamed(path));
    }
    return abstract_is_number(piece.item)
               ? abstract_of_sum(symbols, paths)
               : abstract_of_matrix(operator_of(OPERATOR_ENTRIES, term->rows, term->cols, paths));
}

static const struct abstract *sum_of_lists(const struct prover *prover,
                                           const struct abstract *sum) {
    if (prover->has_no_algebra)
        symbols_stop(prover->symbols, "lists are added over a symbolic range");
    return abstract_maybe_list(sum);
}

/* A sum of no matrices is the number 0, so each piece must have a term. And the terms are added one
 * by one, so numbers among matrices must each be 0, and not only cancel. */
static void require_terms(const struct abstract *list) {
    bool only_numbers = true;
    struct polys digits = {0};
    for (size_t k = 0; k < list->count; k++) {
        only_numbers &= abstract_is_number(list->pieces[k].item);
        digits = poly_atoms(digits, list->pieces[k].index, ATOM_DIGIT);
    }
    for (size_t k = 0; !only_numbers && !list->is_listed && k < list->count; k++) {
        const struct abstract *item = list->pieces[k].item;
        if (abstract_is_number(item) && abstract_to_sum(list->poly->symbols, item).count > 0)
            symbols_stop(list->poly->symbols,
                         "numbers and matrices are added over a symbolic range");
    }
    for (size_t k = 0; !only_numbers && k < digits.count; k++)
        if (!decide_nonnegative(poly_plus(poly_to_atom(digits.at[k])->radix, -1)))
            symbols_stop(list->poly->symbols, "a sum of matrices is empty");
}

static void accumulate(gpointer context) {
    struct range_job *job = context;
    const enum formula_kind kind = job->formula->kind;
    const bool adds = kind == FORMULA_SUM || kind == FORMULA_COUNT;
    const struct abstract *list = collected(*job), *all = NULL;
    struct prover *prover = job->scope->prover;
    if (adds)
        require_terms(list);
    for (const struct list_piece *piece = list->pieces; piece < list->pieces + list->count;
         piece++) {
        const struct abstract *item = piece->item;
        if (!list->is_listed && prover->counts && !abstract_is_number(item))
            STOP(job->scope, "matrices are added over a symbolic range");
        if (!list->is_listed && adds) {
            /* A sum of a single term is that as it stands. */
            if (abstract_may_be_list(item) || item->is_of_lists)
                item = sum_of_lists(prover, summed(prover->symbols, *piece));
            else
                item = summed(prover->symbols, *piece);
        } else if (!list->is_listed) {
            if (list->count > 1 || item->kind != ABSTRACT_POLY || poly_has_index(item->poly))
                STOP(job->scope, "the factors of a product of numbers differ");
            item = abstract_of_poly(poly_power(item->poly, list->poly));
        }
        all = all ? data_of_operation(prover,
                                      adds                      ? FORMULA_ADD
                                      : kind == FORMULA_PRODUCT ? FORMULA_MULTIPLY
                                                                : FORMULA_KRON,
                                      all, item)
                  : item;
    }
    job->result = all ? all : abstract_of_poly(CONSTANT(job->scope, !adds));
}

static void sum_digits(gpointer context) {
    struct range_job *job = context;
    job->result = digit_sum_closed_form(job->scope, job->formula);
}

static bool is_product_of_factors(const struct abstract_scope *scope,
                                  const struct formula *formula) {
    const struct formula *body = formula->args[1];
    return formula->kind == FORMULA_PRODUCT && body->kind == FORMULA_INDEX &&
           body->args[1]->kind == FORMULA_NAME && g_str_equal(body->args[1]->name, formula->name) &&
           !formula_mentions(body->args[0], formula->name) && body->args[0]->kind == FORMULA_NAME &&
           abstract_find(scope, body->args[0]->name) &&
           abstract_find(scope, body->args[0]->name)->kind == ABSTRACT_FACTORS;
}

const struct abstract *range_evaluate(const struct abstract_scope *scope,
                                      const struct formula *formula) {
    struct range_job job = {.scope = scope, .formula = formula};
    if (formula->kind == FORMULA_RANGE || formula->kind == FORMULA_COLLECT)
        return collected(job);
    struct symbols *symbols = SYMBOLS(scope);
    if (formula->kind == FORMULA_COUNT || range_is_listed(scope, formula->args[0])) {
        accumulate(&job);
        return job.result;
    }
    if (is_product_of_factors(scope, formula)) {
        const struct abstract_range range = range_of(scope, formula->args[0]);
        const struct poly *from = poly_plus(range.first, -1);
        return abstract_of_poly(factors_between(scope, from, poly_add(from, range.count)));
    }
    if ((formula->kind == FORMULA_SUM ? symbols_succeeds : symbols_guess)(symbols, accumulate,
                                                                          &job))
        return job.result;
    if (formula->kind != FORMULA_SUM)
        return product_closed_form(scope, formula);
    const char *reason = symbols->stop.reason;
    if (!symbols_succeeds(symbols, sum_digits, &job))
        STOP(scope, reason);
    return job.result;
}
