/* Stockham's form, which needs no digit reversal (Prosekov 2004, section 5).
 *
 *   F_N = prod_v (F_n (x) I_H) (T_v (x) I_D) (L(n Nv, n) (x) I_D)
 *
 * The four-step schedule splits N once into two long factors, so that one transform fills the SIMD
 * lanes. Every twiddle of that split costs 4 multiplications and 2 additions. */
#include "impl/dft/stockham_pass.h"
#include "impl/dft/strips.h"

enum {
    SCHEDULE = STAGES_BUTTERFLY + 1
};

enum {
    /* Sides of at least this fill the widest lanes. */
    WIDEST_LANES = 8,
    /* Reads and writes of a strip are a row apart, and more rows than this were measured slower. */
    FEW_ROWS = 64
};

static const struct option_spec specs[] = {
    STAGES_OPTIONS,
    [SCHEDULE] = {"schedule", OPTION_CHOICE, "plain|four-step",
                  "the second splits N for SIMD lanes, at more products, and takes no factors"},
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

static bool is_four_step(struct shape shape, const struct options *options) {
    (void)shape;
    return option_choice(options, &specs[SCHEDULE]) == 1;
}

static bool supports(struct shape shape, const struct options *options) {
    return is_four_step(shape, options) ? !option_text(options, specs[STAGES_FACTORS].key)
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

static const char *tuned_options(struct shape shape) {
    return split(shape.cols).rows >= WIDEST_LANES ? "schedule=four-step" : NULL;
}

static const struct transform *plan_four_step(struct planner *planner, size_t length,
                                              const struct options *options) {
    struct options plain = *options;
    options_set(&plain, specs[SCHEDULE].key, "plain");
    return plan_strips(planner, STRIPS_FOUR_STEP, split(length), "stockham", &plain);
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    if (is_four_step(shape, options))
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
             .spans_lanes = is_four_step,
             .tuned_options = tuned_options},
    .plan = make_plan};
