#include "harness/math/abstract/subjects.h"

#include "harness/math/abstract/data.h"

/* An arithmetic progression of multiples counts from 0, so that its sizes are monomials. */
static bool is_of_multiples(const struct progression *over) {
    return !over->geometric && over->first % over->step == 0;
}

void subject_for_all_steps(const struct abstract_scope *scope,
                           const struct abstract_subject *subject, case_task *task,
                           gpointer context) {
    struct symbols *symbols = SYMBOLS(scope);
    const struct progression *over = &subject->over;
    const size_t first = symbols->atoms;
    const struct atom step = {.kind = ATOM_SIZE,
                              .least = is_of_multiples(over) ? over->first / over->step : 0,
                              .is_exponent = over->geometric};
    for_all_cases(symbols, polys_with((struct polys){0}, poly_atom(symbols, step)), first, task,
                  context);
}

static const struct abstract_scope *bind_column(const struct abstract_scope *scope,
                                                const char *name, const char *length,
                                                enum data_role role) {
    if (!length || scope_find(scope->prover->definitions, name))
        return scope;
    const struct poly *one = CONSTANT(scope, 1),
                      *rows = abstract_to_size(
                          SYMBOLS(scope),
                          abstract_evaluate_text(scope, length, abstract_find(scope, "N")->poly,
                                                 NULL, NULL));
    return abstract_bind(scope, name,
                         scope->prover->counts
                             ? data_new(role, rows, one)
                             : abstract_of_matrix(operator_unknown(
                                   UNKNOWN_GENERIC, poly_size(SYMBOLS(scope), 0), rows, one)));
}

const struct abstract_scope *subject_enter(const struct abstract_scope *scope,
                                           const struct abstract_subject *subject,
                                           const struct poly *step) {
    const struct progression *over = &subject->over;
    const struct abstract *side = abstract_of_poly(
        over->geometric
            ? poly_times(poly_power(CONSTANT(scope, over->step), step), over->first)
            : poly_plus(poly_times(step, over->step), is_of_multiples(over) ? 0 : over->first));
    scope = abstract_bind(abstract_bind(scope, "N", side), "cols", side);
    scope = abstract_bind(scope, "rows",
                          subject->is_square ? side : abstract_of_poly(CONSTANT(scope, 1)));
    scope = bind_column(scope, "x", subject->input, ROLE_INPUT);
    return abstract_scope_anew(bind_column(scope, "h", subject->filter, ROLE_FILTER));
}

const struct abstract *subject_value(const struct abstract_scope *entered,
                                     const struct abstract_subject *subject) {
    const struct abstract *value = abstract_evaluate(entered, subject->expression);
    const struct matrix_operator *matrix = abstract_to_matrix(SYMBOLS(entered), value);
    if (!subject->input) {
        const struct poly *side = abstract_find(entered, "N")->poly;
        operator_require_size(matrix->cols, subject->is_square ? poly_mul(side, side) : side);
    }
    return value;
}

struct subject_proof {
    const struct abstract_subject *subject;
    struct abstract_target target;
    const struct abstract_scope *scope;
};

static const struct abstract *target_at(const struct subject_proof *proof,
                                        const struct abstract_scope *entered,
                                        const struct poly *step) {
    const struct abstract_subject *map = proof->target.map;
    if (map)
        return subject_value(
            subject_enter(prover_beside(entered->prover, map->definitions), map, step), map);
    return abstract_evaluate_text(entered, proof->target.text, abstract_find(entered, "N")->poly,
                                  abstract_find(entered, "x"), abstract_find(entered, "h"));
}

static void prove_case(struct polys values, gpointer context) {
    const struct subject_proof *proof = context;
    const struct abstract_subject *subject = proof->subject;
    const struct abstract_scope *scope = subject_enter(proof->scope, subject, values.at[0]);
    struct symbols *symbols = SYMBOLS(scope);
    if (subject->input &&
        (!abstract_find(scope, "x") || (subject->filter && !abstract_find(scope, "h"))))
        STOP(scope, "it defines x or h itself");
    struct matrix_operator *value = abstract_to_matrix(symbols, subject_value(scope, subject)),
                           *target =
                               abstract_to_matrix(symbols, target_at(proof, scope, values.at[0]));
    /* The outputs are the entries row by row. */
    if (subject->input)
        value = operator_reshape(operator_transpose(value), poly_mul(value->rows, value->cols),
                                 CONSTANT(scope, 1));
    if (subject->input && !subject->filter)
        target = operator_product(target, abstract_find(scope, "x")->matrix);
    operator_require_equal(value, target);
}

static void prove_all(const struct abstract_scope *scope, gpointer context) {
    struct subject_proof *proof = context;
    proof->scope = scope;
    subject_for_all_steps(scope, proof->subject, prove_case, proof);
}

struct size_argument subject_prove(const struct abstract_subject *subject,
                                   struct abstract_target target) {
    return argument_make(
        subject->definitions,
        (struct continuation){prove_all, &(struct subject_proof){subject, target, NULL}});
}
