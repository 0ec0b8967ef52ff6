/* Private to harness/math/cost: what a matrix of symbolic size costs. */
#ifndef HARNESS_MATH_COST_TALLY_H
#define HARNESS_MATH_COST_TALLY_H

#include "harness/math/abstract/rules.h"
#include "harness/math/cost/cost.h"

struct cost_call {
    const struct rule *rule;
    bool is_turned;
    const struct poly *step, *times;
    const struct cost_call *next;
};

/* Its own operations, and those of the rules that it calls. */
struct cost_tally {
    const struct poly *figures[COST_FIGURES];
    const struct cost_call *calls;
};

struct cost_pricing {
    struct symbols *symbols;
    struct cost_model model;
    bool shares; /* a matrix that is applied twice to the same data is computed once */
};

/* prices.c */

struct price {
    int64_t add, mul;
};

enum entry_role {
    ENTRY_IS_ZERO,
    ENTRY_IS_ONE,
    ENTRY_IS_MINUS_ONE,
    ENTRY_IS_OTHER
};

struct entry_price {
    enum entry_role role;
    struct price price; /* where it is a product */
};

/* Of a number with no index in it. It may ask for cases. */
struct entry_price price_of_number(const struct cost_pricing *pricing, struct paths number);
/* Of a root of unity whose order does not divide 24. */
struct price price_of_general_root(const struct cost_pricing *pricing);
struct price price_of_sum(struct cost_model model);

/* leaves.c */

struct leaf_cost {
    const struct poly *add, *mul;
    bool is_empty;    /* it has no entries; otherwise each row has some */
    bool only_copies; /* at no cost */
    bool has_copies;
    bool tangles; /* it copies an input twice, or does work and yet copies them all */
};

struct leaf_cost leaf_cost_of(const struct cost_pricing *pricing, struct matrix_operator *leaf);

/* flows.c */

struct cost_tally tally_zero(struct symbols *symbols);
void tally_add(struct cost_tally *tally, struct cost_tally part, const struct poly *times);

enum tally_use {
    TALLY_ALONE,
    TALLY_AS_PART /* its result may go on to other factors */
};
struct cost_tally tally_of_matrix(const struct cost_pricing *pricing, struct matrix_operator *a,
                                  enum tally_use use);

/* stages.c */

struct cost_tally tally_of_stages(const struct cost_pricing *pricing,
                                  const struct matrix_operator *product);

/* operations.c */

/* The caller of a rule takes its result for data that no definition has seen. */
void require_unused_result(const struct abstract_scope *scope, const struct abstract *result);
/* Of those that the evaluation in that scope has met. */
struct cost_tally tally_of_operations(const struct cost_pricing *pricing,
                                      const struct abstract_scope *scope);

#endif
