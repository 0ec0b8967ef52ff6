/* Runs the recurrences, and solves them. A closed form is guessed from their values. Both obey linear
 * recurrences with constant coefficients, so if they agree on as many steps in a row as the two
 * orders add up to, they agree on all. */
#include "harness/math/cost/laws.h"
#include "harness/math/formula/rational.h"
#include "harness/math/formula/sequence.h"

static size_t first_step(const struct law_case *one) {
    return one->offset + one->period * one->least;
}

static bool covers(const struct law_case *one, size_t step) {
    return one->period ? step >= first_step(one) && (step - one->offset) % one->period == 0
                       : step == one->offset;
}

static const struct value *value_at(struct cost_laws *laws, size_t index, enum cost_figure figure,
                                    size_t step) {
    const struct cost_law *law = LAW(laws, index);
    GPtrArray *known = law->known[figure];
    if (step >= known->len)
        g_ptr_array_set_size(known, (gint)step + 1);
    if (known->pdata[step])
        return known->pdata[step];
    const struct law_case *one = LAW_CASE(law, 0);
    while (!covers(one, step))
        one++;
    const size_t t = one->period ? (step - one->offset) / one->period : 0;
    RATIONAL(sum);
    RATIONAL(term);
    form_at(sum, one->figures[figure], t);
    for (guint k = 0; k < one->calls->len; k++) {
        const struct law_call *call = LAW_CALL(one, k);
        form_at(term, call->times, t);
        mpq_mul(term, term,
                value_at(laws, call->law, figure, (size_t)((long)step + call->offset))->number);
        mpq_add(sum, sum, term);
    }
    return known->pdata[step] = value_rational(sum);
}

void cost_laws_value(mpq_t value, struct cost_laws *laws, enum cost_figure figure, size_t step) {
    mpq_set(value, value_at(laws, 0, figure, step)->number);
}

/* The terms of `growths` are as many as the order of a recurrence that all its forms obey. */
static void add_growths(struct form *growths, const struct form *form) {
    RATIONAL(one);
    mpq_set_ui(one, 1, 1);
    for (size_t k = 0; k < form->count; k++)
        for (unsigned degree = 0; degree <= form->terms[k].degree; degree++)
            form_put(growths, one, form->terms[k].ratio, degree);
}

/* Along steps that are a multiple of the laws' period apart, the subject's figure obeys a recurrence
 * of at most that order, from that step on. */
struct order_bound {
    size_t order, from;
};

static struct order_bound bound_of(const struct cost_laws *laws, enum cost_figure figure) {
    g_autoptr(form_t) added = form_zero(), factors = form_zero();
    size_t spread = 0, from = 0;
    for (guint index = 0; index < laws->list->len; index++) {
        const struct cost_law *law = LAW(laws, index);
        long least = 0, most = 0;
        for (const struct law_case *one = LAW_CASE(law, 0); one < LAW_CASE(law, law->cases->len);
             one++) {
            for (guint k = 0; k < one->calls->len; k++) {
                least = MIN(least, LAW_CALL(one, k)->offset);
                most = MAX(most, LAW_CALL(one, k)->offset);
                add_growths(factors, LAW_CALL(one, k)->times);
            }
            add_growths(added, one->figures[figure]);
            from = MAX(from, first_step(one) + 1);
        }
        /* Each residue of the steps is an unknown of its own. */
        spread += laws->period * (size_t)(most - least + (laws->period > 1 ? 2 : 0));
    }
    /* One form grows differently in cases of different periods. */
    const size_t terms = laws->period * added->count;
    return (struct order_bound){terms + laws->period * factors->count * (spread + terms),
                                from + spread};
}

struct step_class {
    struct cost_laws *laws;
    enum cost_figure figure;
    size_t period, residue;
};

static bool class_value(mpq_t value, unsigned long t, gpointer context,
                        G_GNUC_UNUSED struct error *error) {
    const struct step_class *steps = context;
    cost_laws_value(value, steps->laws, steps->figure, steps->period * t + steps->residue);
    return true;
}

static bool solve_class(struct cost_solution *solution, struct step_class steps,
                        struct error *reason) {
    const struct order_bound bound = bound_of(steps.laws, steps.figure);
    const size_t from = bound.from / steps.period + 1;
    CLEANUP(solved_clear) struct solved solved = {0};
    if (!sequence_guess(&solved, from, class_value, &steps, reason))
        return false;
    g_autoptr(form_t) growths = form_zero();
    add_growths(growths, solved.tidy);
    RATIONAL(value);
    RATIONAL(guessed);
    for (size_t t = solved.from; t <= MAX(from, solved.from) + bound.order + growths->count; t++) {
        class_value(value, t, &steps, reason);
        form_at(guessed, solved.tidy, t);
        if (!mpq_equal(value, guessed))
            return false;
    }
    solution->from = MAX(solution->from, solved.from);
    solution->forms[steps.residue][steps.figure] = g_steal_pointer(&solved.tidy);
    return true;
}

bool cost_laws_solve(struct cost_solution *solution, struct cost_laws *laws, struct error *reason) {
    for (size_t period = laws->period; period <= COST_MOST_PERIOD; period += laws->period) {
        cost_solution_clear(solution);
        solution->period = period;
        bool solved = true;
        for (size_t k = 0; solved && k < period * COST_FIGURES; k++)
            solved = solve_class(
                solution, (struct step_class){laws, k % COST_FIGURES, period, k / COST_FIGURES},
                reason);
        if (solved)
            return true;
    }
    return fail(reason, "the recurrence of its cost has no closed form in rationals");
}

void cost_solution_clear(struct cost_solution *solution) {
    for (size_t residue = 0; residue < COST_MOST_PERIOD; residue++)
        for (size_t k = 0; k < COST_FIGURES; k++)
            form_free(solution->forms[residue][k]);
    *solution = (struct cost_solution){0};
}
