/* The counts of a matrix subject at every size of a progression, derived from how it is written.
 * Nothing here runs it: the prices are those of docs/conventions.md, stated a second time. */
#ifndef HARNESS_MATH_COST_COST_H
#define HARNESS_MATH_COST_COST_H

#include "harness/math/abstract/subjects.h"
#include "harness/math/formula/form.h"
#include "impl/api/convention.h"

enum cost_figure {
    COST_ADD,
    COST_MUL,
    COST_PRODUCTS,
    COST_FILTER_ADD,
    COST_FILTER_MUL,
    COST_FIGURES
};

/* As claims name them. */
extern const char *const cost_figure_names[COST_FIGURES];

struct cost_model {
    struct convention convention;
    bool is_complex; /* all of its data is; or else none */
};

/* Recurrences in the steps of the progression. */
struct cost_laws;

/* For a geometric progression. NULL, with the step at which it stopped, if there are none. */
struct cost_laws *cost_laws_derive(const struct abstract_subject *subject, struct cost_model model,
                                   struct error *reason);
void cost_laws_free(struct cost_laws *laws);

void cost_laws_value(mpq_t value, struct cost_laws *laws, enum cost_figure figure, size_t step);

enum {
    COST_MOST_PERIOD = 6
};

/* At the step period t + residue, for t >= from, a figure is forms[residue][figure] at t. */
struct cost_solution {
    size_t period, from;
    struct form *forms[COST_MOST_PERIOD][COST_FIGURES];
};

/* Clear the solution either way. */
bool cost_laws_solve(struct cost_solution *solution, struct cost_laws *laws, struct error *reason);
void cost_solution_clear(struct cost_solution *solution);

typedef struct cost_laws cost_laws_t;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cost_laws_t, cost_laws_free)

#endif
