/* Stockham's form, which needs no digit reversal (Prosekov 2004, section 5).
 *
 *   F_N = prod_v (F_n (x) I_H) (T_v (x) I_D) (L(n Nv, n) (x) I_D)
 *
 * The other schedules split N once into two long factors, so that one transform fills the SIMD
 * lanes. Every twiddle of that split costs 4 multiplications and 2 additions. `four-step` has the
 * plain form on each side, and `modules` has sweeps.h. */
#include "impl/dft/bluestein_lanes.h"
#include "impl/dft/stockham_pass.h"
#include "impl/dft/strips.h"
#include "impl/dft/sweeps.h"

enum {
    SCHEDULE = STAGES_BUTTERFLY + 1
};

enum schedule {
    SCHEDULE_PLAIN,
    SCHEDULE_FOUR_STEP,
    SCHEDULE_MODULES
};

enum {
    /* Reads and writes of a strip are a row apart, and more rows than this were measured slower. */
    FEW_ROWS = 64
};

static const struct option_spec specs[] = {
    STAGES_OPTIONS,
    [SCHEDULE] = {"schedule", OPTION_CHOICE, "plain|four-step|modules",
                  "the last two split N for SIMD lanes, at more products, and take no factors"},
    {0}};

struct stockham {
    struct transform transform;
    size_t pass_count;
    struct pass passes[MAX_FACTORS];
    cpx *work;
};

static void execute(const struct transform *self, const real *in, real *out) {
    const struct stockham *plan = (const struct stockham *)self;
    const cpx *a = as_complex(in);
    cpx *y = as_writable_complex(out);
    if (plan->pass_count == 0)
        y[0] = a[0];
    for (size_t p = 0; p < plan->pass_count; p++) {
        cpx *b = (plan->pass_count - p) % 2 == 1 ? y : plan->work;
        plan->passes[p].run(&plan->passes[p], a, b);
        a = b;
    }
}

static enum schedule schedule_of(const struct options *options) {
    return (enum schedule)option_choice(options, &specs[SCHEDULE]);
}

static bool spans_lanes(struct shape shape, const struct options *options) {
    (void)shape;
    return schedule_of(options) != SCHEDULE_PLAIN;
}

static bool supports(struct shape shape, const struct options *options) {
    if (schedule_of(options) == SCHEDULE_MODULES &&
        option_choice(options, &specs[STAGES_BUTTERFLY]) != BUTTERFLY_SHORT)
        return false;
    return spans_lanes(shape, options) ? !option_text(options, specs[STAGES_FACTORS].key)
                                       : stages_support(shape, options);
}

/* As near to a square as the length allows, but with few rows if those fill the lanes. */
static struct shape split(size_t length) {
    size_t rows = 1;
    for (size_t side = 2; side * side <= length; side++)
        if (length % side == 0 && (side <= FEW_ROWS || rows < WIDEST_LANES))
            rows = side;
    return (struct shape){rows, length / rows};
}

static const char *tuned_schedule(struct shape shape) {
    return shape.cols >= (size_t)WIDEST_LANES * WIDEST_LANES / 2 ? "modules" : NULL;
}

static const struct transform *plan_modules(struct planner *planner, size_t length) {
    if (!sweeps_suit(length))
        return plan_bluestein_lanes(planner, length);
    const size_t rows = sweeps_rows(length);
    const struct factor_list down = sweeps_factors(rows), across = sweeps_factors(length / rows);
    return plan_swept_strips(planner, STRIPS_FOUR_STEP, &down, &across, NINE_POINT_88);
}

static const struct transform *plan_four_step(struct planner *planner, size_t length,
                                              const struct options *options) {
    struct options plain = *options;
    options_set(&plain, specs[SCHEDULE].key, "plain");
    return plan_strips(planner, STRIPS_FOUR_STEP, split(length), "stockham", &plain);
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    if (schedule_of(options) == SCHEDULE_MODULES)
        return plan_modules(planner, shape.cols);
    if (schedule_of(options) == SCHEDULE_FOUR_STEP)
        return plan_four_step(planner, shape.cols, options);
    const struct stages *stages =
        plan_stages(planner, stages_factors(shape.cols, options), options);
    struct stockham *plan = PLAN_NEW(planner, struct stockham, 1);
    plan->transform.execute = execute;
    plan->work = plan_complexes(planner, shape.cols);
    for (size_t left = stages->factors.count; left > 0; plan->pass_count++) {
        plan->passes[plan->pass_count] = plan_pass(planner, stages->stage, left - 1);
        left -= plan->passes[plan->pass_count].stage_count;
    }
    return &plan->transform;
}

const struct algorithm stockham_algorithm = {
    .info = {.name = "stockham",
             .problem = PROBLEM_DFT,
             .summary = "mixed radix, self-sorting",
             .source = "Prosekov 2004, section 5",
             .sizes = "any N, or the product of the factors",
             .options = specs,
             .supports = supports,
             .spans_lanes = spans_lanes,
             .tuned_schedule = tuned_schedule},
    .plan = make_plan};
