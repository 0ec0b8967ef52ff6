/* Writes a recurrence for the subject, and one for each rule that it comes to call. */
#include "harness/math/abstract/data.h"
#include "harness/math/cost/laws.h"
#include "harness/math/cost/tally.h"
#include "harness/math/formula/rational.h"

enum {
    MOST_LAWS = 40
};

const char *const cost_figure_names[COST_FIGURES] = {"add", "mul", "products", "filter_add",
                                                     "filter_mul"};

struct law_derivation {
    const struct abstract_subject *subject;
    const struct abstract_scope *scope;
    struct cost_pricing pricing;
    struct cost_laws *laws;
    struct law_source {
        const struct rule *rule; /* NULL for the subject */
        bool is_turned;
    } sources[MOST_LAWS];
    size_t current;
};

static void clear_call(struct law_call *call) {
    form_free(call->times);
}

static void clear_case(struct law_case *one) {
    for (size_t k = 0; k < COST_FIGURES; k++)
        form_free(one->figures[k]);
    g_array_unref(one->calls);
}

static void clear_law(struct cost_law *law) {
    g_array_unref(law->cases);
    for (size_t k = 0; k < COST_FIGURES; k++)
        g_ptr_array_unref(law->known[k]);
}

void cost_laws_free(struct cost_laws *laws) {
    if (laws)
        g_array_unref(laws->list);
    g_free(laws);
}

static size_t law_of(struct law_derivation *d, struct law_source source) {
    const size_t count = d->laws->list->len;
    for (size_t k = 0; k < count; k++)
        if (d->sources[k].rule == source.rule && d->sources[k].is_turned == source.is_turned)
            return k;
    if (count == MOST_LAWS)
        STOP(d->scope, "the induction on a rule needs ever more cases");
    struct cost_law law = {.cases = g_array_new(FALSE, FALSE, sizeof(struct law_case))};
    g_array_set_clear_func(law.cases, (GDestroyNotify)clear_case);
    for (size_t k = 0; k < COST_FIGURES; k++)
        law.known[k] = g_ptr_array_new_with_free_func((GDestroyNotify)value_unref);
    g_array_append_val(d->laws->list, law);
    d->sources[count] = source;
    return count;
}

/* Adds the term to the form, unless it has other symbols than the step, which may be NULL. */
static bool put_term(struct form *form, const struct poly_term *term, const struct atom *step) {
    RATIONAL(coefficient);
    RATIONAL(ratio);
    RATIONAL(factor);
    unsigned degree = 0;
    mpq_set_si(coefficient, term->coefficient.top, (unsigned long)term->coefficient.bottom);
    mpq_set_ui(ratio, 1, 1);
    for (const struct atom_power *p = term->powers; p < term->powers + term->count; p++) {
        int64_t base;
        if (p->atom == step && p->exponent > 0) {
            degree = (unsigned)p->exponent;
            continue;
        }
        if (!step || p->atom->kind != ATOM_POWER || !poly_equal(p->atom->of, step->poly) ||
            !poly_to_integer(&base, p->atom->by))
            return false;
        mpq_set_si(factor, base, 1);
        rational_raise(factor, factor, p->exponent);
        mpq_mul(ratio, ratio, factor);
        rational_raise(factor, factor, -step->least);
        mpq_mul(coefficient, coefficient, factor);
    }
    form_put(form, coefficient, ratio, degree);
    return true;
}

static void set_form(struct form *form, const struct poly *a, const struct atom *step) {
    for (size_t k = 0; k < a->count; k++)
        if (!put_term(form, &a->terms[k], step))
            symbols_stop(a->symbols, "a cost depends on more than the size");
}

static void record(struct law_derivation *d, const struct poly *step, struct cost_tally tally) {
    const struct polys sizes = poly_atoms((struct polys){0}, step, ATOM_SIZE);
    const struct atom *tail = sizes.count ? poly_to_atom(sizes.at[0]) : NULL;
    const int64_t first = poly_constant_term(step).top;
    const int64_t period = tail ? step->terms[0].coefficient.top : 0;
    if (tail && (tail->non_divisors != 0 || period > COST_MOST_PERIOD ||
                 d->laws->period > COST_MOST_PERIOD ||
                 !poly_equal(poly_plus(step, -first), poly_times(tail->poly, period))))
        STOP(d->scope, "the cost of a rule depends on a divisor of its number of levels");
    if (period && d->laws->period % (size_t)period != 0)
        d->laws->period *= (size_t)period;
    struct law_case one = {.offset = (size_t)first,
                           .period = (size_t)period,
                           .least = tail ? (size_t)tail->least : 0,
                           .calls = g_array_new(FALSE, FALSE, sizeof(struct law_call))};
    g_array_set_clear_func(one.calls, (GDestroyNotify)clear_call);
    for (size_t k = 0; k < COST_FIGURES; k++)
        one.figures[k] = form_zero();
    g_array_append_val(LAW(d->laws, d->current)->cases, one);
    for (size_t k = 0; k < COST_FIGURES; k++)
        set_form(one.figures[k], tally.figures[k], tail);
    for (const struct cost_call *call = tally.calls; call; call = call->next) {
        int64_t offset;
        if (!poly_to_integer(&offset, poly_sub(call->step, step)) ||
            (d->current > 0 && !poly_is_constant(call->times)))
            STOP(d->scope, "the recurrence of its cost has no constant steps or coefficients");
        const size_t law = law_of(d, (struct law_source){call->rule, call->is_turned});
        const struct law_call added = {law, offset, form_zero()};
        g_array_append_val(one.calls, added);
        set_form(added.times, call->times, tail);
    }
}

static void derive_case(struct polys values, gpointer context) {
    struct law_derivation *d = context;
    const struct law_source source = d->sources[d->current];
    d->scope->prover->operations = NULL;
    const struct abstract_scope *scope = source.rule
                                             ? rule_enter(source.rule, values.at[0])
                                             : subject_enter(d->scope, d->subject, values.at[0]);
    const struct abstract *value =
        source.rule ? rule_body(source.rule, scope) : subject_value(scope, d->subject);
    struct cost_tally tally = tally_of_operations(&d->pricing, scope);
    if (data_role_of(value) == ROLE_CONSTANT) {
        if (scope->prover->operations)
            STOP(scope, "a rule works on data that it does not return");
        struct matrix_operator *matrix = abstract_to_matrix(SYMBOLS(scope), value);
        tally = tally_of_matrix(&d->pricing, source.is_turned ? operator_transpose(matrix) : matrix,
                                source.rule ? TALLY_AS_PART : TALLY_ALONE);
    } else if (source.rule) {
        require_unused_result(scope, value);
    }
    record(d, values.at[0], tally);
}

static void derive_all(gpointer context) {
    struct law_derivation *d = context;
    law_of(d, (struct law_source){0});
    subject_for_all_steps(d->scope, d->subject, derive_case, d);
    for (d->current = 1; d->current < d->laws->list->len; d->current++)
        rule_for_all_steps(d->sources[d->current].rule, derive_case, d);
}

struct cost_laws *cost_laws_derive(const struct abstract_subject *subject, struct cost_model model,
                                   struct error *reason) {
    g_autoptr(symbols_t) symbols = symbols_new();
    g_autoptr(cost_laws_t) laws = g_new0(struct cost_laws, 1);
    laws->period = 1;
    laws->list = g_array_new(FALSE, FALSE, sizeof(struct cost_law));
    g_array_set_clear_func(laws->list, (GDestroyNotify)clear_law);
    struct law_derivation d = {.subject = subject,
                               .scope = prover_open(symbols, subject->definitions),
                               .pricing = {symbols, model, .shares = !subject->input},
                               .laws = laws};
    d.scope->prover->counts = true;
    if (symbols_try(symbols, derive_all, &d))
        return g_steal_pointer(&laws);
    error_set(reason, "%s", symbols->stop.reason);
    return NULL;
}
