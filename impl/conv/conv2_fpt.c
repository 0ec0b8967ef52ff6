/* The plan of fpt.c, and its work on the filter: the same reductions and forward transforms, with
 * every scale factor of the inverse steps taken in. */
#include "impl/conv/halving.h"
#include "impl/conv/lanes_plans.h"
#include "impl/conv/nesting.h"
#include "impl/conv/parts.h"
#include "impl/conv/skew_product.h"
#include "impl/poly/negacyclic.h"
#include "impl/wt/tables.h"

static const struct option_spec specs[] = {
    {"base", OPTION_CHOICE, "8|4|2|1", "the side at which Agarwal and Cooley's nesting takes over"},
    {"schedule", OPTION_CHOICE, "plain|lanes|modules",
     "for SIMD lanes, with base 8 and sides from 8: lanes has the same counts, and modules more"},
    {0}};

struct conv2_fpt_fpt_plan {
    struct transform transform;
    struct shape shape, last;
    size_t base, step_count;
    struct halving steps[MAX_FACTORS];
    gain scales[MAX_FACTORS];
    struct w_tables tables;
    struct convention convention;
    gain half, last_scale;
    tap *taps;
    real *work, *h, *scratch;
};

static void execute(const struct transform *self, const real *in, real *out) {
    const struct conv2_fpt_fpt_plan *plan = (const struct conv2_fpt_fpt_plan *)self;
    CALL_KERNEL(fpt_convolution, in, out, plan->shape.rows, plan->shape.cols, plan->base,
                plan->taps, plan->work, plan->tables, plan->convention);
}

/* Leaves the smaller filter in h, and returns the transformed polynomials. */
static real *reduce_filter(const struct conv2_fpt_fpt_plan *plan, const struct halving *step) {
    const size_t n = step->n, K = step->K, half = n * K;
    real *h = plan->h, *p = plan->work + half;
    if (step->of_columns) {
        split_columns(h, n, K, plan->work, p);
        copy_reals(plan->work, h, half);
    } else {
        fold_halves(h, half);
        transpose_reals(h + half, K, n, p);
    }
    negacyclic_transform(p, K, h + half, n, K, polynomial_root(n, K), plan->work);
    return h + half;
}

static void write_product_taps(const struct conv2_fpt_fpt_plan *plan, struct tap_writer *writer,
                               real *H, size_t K, gain scale) {
    if (K < SHORTEST_W_PRODUCT) {
        scale_reals(H, K, scale);
        write_skew_taps(writer, H, K, 1, plan->scratch);
    } else {
        skew_product_taps(writer->key, H, K, scale, writer->next, plan->tables, plan->convention);
        writer->next += K;
    }
}

static void set_filter(const struct transform *self, const struct filter_key *key,
                       const real *filter) {
    const struct conv2_fpt_fpt_plan *plan = (const struct conv2_fpt_fpt_plan *)self;
    struct tap_writer writer = {key, plan->half, plan->taps};
    copy_reals(filter, plan->h, shape_points(plan->shape));
    for (size_t i = 0; i < plan->step_count; i++) {
        const struct halving *step = &plan->steps[i];
        real *H = reduce_filter(plan, step);
        for (size_t k = 0; k < step->n; k++)
            write_product_taps(plan, &writer, H + k * step->K, step->K, plan->scales[i]);
    }
    scale_reals(plan->h, shape_points(plan->last), plan->last_scale);
    write_cyclic_taps(&writer, plan->h, shape_points(plan->last), plan->last.cols, plan->scratch);
}

/* Returns the number of taps that the steps need. */
static size_t plan_steps(const struct planner *planner, struct conv2_fpt_fpt_plan *plan) {
    struct shape *last = &plan->last;
    size_t taps = 0;
    for (*last = plan->shape; last->rows > plan->base || last->cols > plan->base;) {
        const struct halving step = halve_longer_side(last, plan->step_count);
        plan->scales[plan->step_count] = plan_reciprocal(planner, step.divisor);
        plan->steps[plan->step_count++] = step;
        taps += step.n * (step.K < SHORTEST_W_PRODUCT ? toeplitz_tap_count(step.K) : step.K);
    }
    plan->last_scale = plan_reciprocal(planner, (size_t)1 << plan->step_count);
    return taps + cyclic_tap_count(last->rows) * cyclic_tap_count(last->cols);
}

static bool fills_lanes(struct shape shape) {
    return shape.rows >= SHORTEST_LANES_SIDE && shape.cols >= SHORTEST_LANES_SIDE;
}

static bool spans_lanes(struct shape shape, const struct options *options) {
    (void)shape;
    return option_choice(options, &specs[1]) != 0;
}

static bool supports(struct shape shape, const struct options *options) {
    return powers_of_two(shape, options) &&
           (!spans_lanes(shape, options) ||
            (fills_lanes(shape) && option_number(options, &specs[0]) == SHORTEST_LANES_SIDE));
}

static const char *tuned_schedule(struct shape shape) {
    return fills_lanes(shape) ? "modules" : NULL;
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    if (spans_lanes(shape, options))
        return plan_conv2_fpt_lanes(planner, shape, option_choice(options, &specs[1]) == 2);
    struct conv2_fpt_fpt_plan *plan = PLAN_NEW(planner, struct conv2_fpt_fpt_plan, 1);
    *plan = (struct conv2_fpt_fpt_plan){.transform = {.execute = execute, .set_filter = set_filter},
                                        .shape = shape,
                                        .convention = planner->convention,
                                        .base = option_number(options, &specs[0]),
                                        .half = plan_reciprocal(planner, 2),
                                        .work = plan_reals(planner, shape_points(shape)),
                                        .h = plan_filter_scratch(planner, shape_points(shape))};
    plan->taps = plan_taps(planner, plan_steps(planner, plan));
    plan->scratch =
        plan_filter_scratch(planner, (size_t)NESTING_SCRATCH * SHORTEST_W_PRODUCT * plan->base);
    if (plan->steps[0].K >= SHORTEST_W_PRODUCT)
        plan->tables = plan_w_tables(planner, plan->steps[0].K);
    return &plan->transform;
}

const struct algorithm conv2_fpt_algorithm = {
    .info = {.name = "conv2-fpt",
             .problem = PROBLEM_CONV2,
             .summary = "polynomial transforms, with products by W transforms",
             .source = "Zhou 1991, section 4.2; Nussbaumer 1981",
             .sizes =
                 "sides that are powers of 2; the schedules for lanes take base 8 and sides from 8",
             .options = specs,
             .supports = supports,
             .spans_lanes = spans_lanes,
             .tuned_schedule = tuned_schedule},
    .plan = make_plan};
