/* Runs the recurrences, and solves them. A closed form is guessed from their values. Both obey linear
 * recurrences with constant coefficients, so if they agree on as many steps in a row as the two
 * orders add up to, they agree on all. */
#include "harness/math/cost/laws.h"
#include "harness/math/formula/rational.h"
#include "harness/math/formula/sequence.h"

static const struct law_case *tail_of(const struct cost_law *law) {
    return LAW_CASE(law, law->cases->len - 1);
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
    while (!one->is_tail && one->step != step)
        one++;
    RATIONAL(sum);
    RATIONAL(term);
    form_at(sum, one->figures[figure], step);
    for (guint k = 0; k < one->calls->len; k++) {
        const struct law_call *call = LAW_CALL(one, k);
        form_at(term, call->times, step);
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

/* The subject's figure obeys a recurrence of at most that order, from that step on. */
struct order_bound {
    size_t order, from;
};

static struct order_bound bound_of(const struct cost_laws *laws, enum cost_figure figure) {
    g_autoptr(form_t) added = form_zero(), factors = form_zero();
    size_t spread = 0, from = 0;
    for (guint index = 0; index < laws->list->len; index++) {
        const struct law_case *tail = tail_of(LAW(laws, index));
        long least = 0, most = 0;
        for (guint k = 0; k < tail->calls->len; k++) {
            least = MIN(least, LAW_CALL(tail, k)->offset);
            most = MAX(most, LAW_CALL(tail, k)->offset);
            add_growths(factors, LAW_CALL(tail, k)->times);
        }
        add_growths(added, tail->figures[figure]);
        spread += (size_t)(most - least);
        from = MAX(from, tail->step);
    }
    return (struct order_bound){added->count + factors->count * (spread + added->count),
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
    for (size_t period = 1; period <= COST_MOST_PERIOD; period++) {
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
