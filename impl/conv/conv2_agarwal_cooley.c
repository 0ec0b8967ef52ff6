/* A 2-D cyclic convolution as one short algorithm nested in another (Agarwal and Cooley 1977).
 * Length 8 takes 14 multiplications and 46 additions, so 8x8 takes 14 * 14 and (8 + 14) * 46. */
#include "impl/conv/nesting.h"
#include "impl/conv/parts.h"
#include "impl/wt/tables.h"

enum {
    LONGEST_SIDE = 64
};

struct nested_plan {
    struct transform transform;
    size_t size, width;
    gain half;
    tap *taps;
    real *work, *scratch;
};

static void execute(const struct transform *self, const real *in, real *out) {
    const struct nested_plan *plan = (const struct nested_plan *)self;
    copy_reals(in, out, plan->size);
    nested_cyclic(out, plan->size, plan->width, plan->taps, plan->work);
}

static void set_filter(const struct transform *self, const struct filter_key *key,
                       const real *filter) {
    const struct nested_plan *plan = (const struct nested_plan *)self;
    struct tap_writer writer = {key, plan->half, plan->taps};
    copy_reals(filter, plan->work, plan->size);
    write_cyclic_taps(&writer, plan->work, plan->size, plan->width, plan->scratch);
}

static bool supports(struct shape shape, const struct options *options) {
    return powers_of_two(shape, options) && shape.rows <= LONGEST_SIDE &&
           shape.cols <= LONGEST_SIDE;
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    (void)options;
    const size_t size = shape_points(shape);
    struct nested_plan *plan = PLAN_NEW(planner, struct nested_plan, 1);
    *plan = (struct nested_plan){
        {.execute = execute, .set_filter = set_filter},
        size,
        shape.cols,
        plan_reciprocal(planner, 2),
        plan_taps(planner, cyclic_tap_count(shape.rows) * cyclic_tap_count(shape.cols)),
        plan_reals(planner, size),
        plan_filter_scratch(planner, NESTING_SCRATCH * size)};
    return &plan->transform;
}

const struct algorithm conv2_agarwal_cooley_algorithm = {
    .info = {.name = "conv2-agarwal-cooley",
             .problem = PROBLEM_CONV2,
             .summary = "short convolutions without constants, nested",
             .source = "Agarwal and Cooley 1977",
             .sizes = "sides that are powers of 2, up to 64",
             .supports = supports},
    .plan = make_plan};
