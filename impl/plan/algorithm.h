/* What an algorithm's file defines, and how one algorithm uses another. */
#ifndef IMPL_PLAN_ALGORITHM_H
#define IMPL_PLAN_ALGORITHM_H

#include "impl/api/numbers.h"
#include "impl/plan/planner.h"

/* An algorithm planned for one size. Each puts this first in its own struct. It owns its scratch
 * space, so threads need one each. */
struct transform {
    /* The arrays do not overlap. A real-input DFT writes the whole spectrum. The sign is minus.
     * If info.spans_lanes, the arrays are words (impl/arith/lanes.h), and so is the filter. */
    void (*execute)(const struct transform *self, const real *in, real *out);
    /* For a convolution. */
    void (*set_filter)(const struct transform *self, const struct filter_key *key,
                       const real *filter);
};

struct algorithm {
    struct algorithm_info info;
    /* Called only for a size that info.supports. */
    const struct transform *(*plan)(struct planner *planner, struct shape shape,
                                    const struct options *options);
};

/* NULL-ended. */
extern const struct algorithm *const catalogue[];

/* NULL if there is none. */
const struct algorithm *find_algorithm(const char *name);

/* These take NULL for the default options. */
bool algorithm_supports(const char *name, struct shape shape, const struct options *options);
const struct transform *plan_algorithm(struct planner *planner, const char *name,
                                       struct shape shape, const struct options *options);

static inline void transform_complex(const struct transform *transform, const cpx *in, cpx *out) {
    transform->execute(transform, &in->re, &out->re);
}

/* For info.supports. */
bool any_size(struct shape shape, const struct options *options);
bool powers_of_two(struct shape shape, const struct options *options);

#endif
