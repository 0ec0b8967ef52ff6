/* The DFT of a square of side N = p^c by polynomial transforms (Jiang and Fu 1994, section 2).
 *
 *   basic      one cut, whose l = 0 part is a polynomial transform too: eqs. (2) to (9)
 *   recursive  that part is cut along its other axis, which leaves a square of side N/p
 *   shared     the recursion, with one transform of the unsplit rows for every l > 0
 *
 * For p = 2 the paper refers to Nussbaumer and Quandalle's algorithm, which is the recursion. */
#include "impl/dft/nest.h"
#include "impl/dft2/cut.h"
#include "impl/dft2/ternary_cut.h"
#include "impl/dft2/ternary_lanes.h"

static const struct option_spec specs[] = {FPT_OPTIONS, {0}};

static const struct option_spec basic_specs[] = {
    FPT_OPTIONS,
    [FPT_OPTION_COUNT] =
        {"schedule", OPTION_CHOICE, "plain|lanes",
         "lanes: for SIMD lanes, at sides 27, 81, ... with the default storage and split"},
    {0}};

struct fpt_settings fpt_settings(const struct options *options, enum fpt_variant variant) {
    return (struct fpt_settings){
        .variant = variant,
        .storage = (enum storage)option_choice(options, &specs[FPT_STORAGE]),
        .split = (enum butterfly_style)option_choice(options, &specs[FPT_SPLIT]),
        .butterfly = (enum butterfly_style)option_choice(options, &specs[FPT_BUTTERFLY]),
        .parallel = (enum fpt_parallel)option_choice(options, &specs[FPT_PARALLEL]),
        .multiplies_by_one = option_choice(options, &specs[FPT_TWIDDLES]) == 1,
        .options = options};
}

struct fpt_settings fpt_settings_for_side(const struct fpt_settings *settings, size_t side) {
    struct fpt_settings chosen = *settings;
    if (side % 2 == 0 && chosen.variant == FPT_BASIC)
        chosen.variant = FPT_RECURSIVE;
    return chosen;
}

const factor *plan_fpt_twiddles(struct planner *planner, size_t N,
                                const struct fpt_settings *settings, cscalar scale) {
    factor *twiddles = plan_scaled_roots(planner, N, N, scale);
    if (settings->multiplies_by_one && twiddles->product == PRODUCT_ONE)
        twiddles->product = general_product(planner->convention);
    return twiddles;
}

struct fpt_fpt_plan {
    struct transform transform;
    const struct cut *cut;
};

static void execute(const struct transform *self, const real *in, real *out) {
    const struct cut *cut = ((const struct fpt_fpt_plan *)self)->cut;
    run_cut(cut, as_complex(in), (struct spectrum_view){as_writable_complex(out), cut->n, 1});
}

const struct transform *plan_fpt(struct planner *planner, size_t side,
                                 const struct fpt_settings *settings, cscalar scale) {
    /* The paper ends its recursion with a 3 x 3 DFT in 8 products, which is the nested one. */
    if (side == 1 || (side == 3 && settings->variant != FPT_BASIC)) {
        const struct factor_list sides = {2, {side, side}};
        const struct nesting nesting = plan_nesting(planner, &sides, NINE_POINT_88);
        return plan_nest(planner, &nesting, scale);
    }
    const struct fpt_settings chosen = fpt_settings_for_side(settings, side);
    struct fpt_fpt_plan *plan = PLAN_NEW(planner, struct fpt_fpt_plan, 1);
    *plan =
        (struct fpt_fpt_plan){{.execute = execute}, plan_cut(planner, side, side, &chosen, scale)};
    return &plan->transform;
}

struct metered_plan {
    struct transform transform;
    const struct transform *inner;
    bool counts_steps;
};

static void execute_metered(const struct transform *self, const real *in, real *out) {
    const struct metered_plan *plan = (const struct metered_plan *)self;
    /* So that the phase is reported at the sizes that never enter it. */
    meter_begin_phase(POLYNOMIAL_PHASE);
    meter_end_phase();
    if (plan->counts_steps)
        meter_count_steps();
    plan->inner->execute(plan->inner, in, out);
}

const struct transform *with_figures(struct planner *planner, const struct transform *inner,
                                     const struct fpt_settings *settings) {
    struct metered_plan *plan = PLAN_NEW(planner, struct metered_plan, 1);
    *plan = (struct metered_plan){
        {.execute = execute_metered}, inner, settings->parallel != PARALLEL_NONE};
    return &plan->transform;
}

bool is_square(struct shape shape, const struct options *options) {
    (void)options;
    return shape.rows == shape.cols;
}

static bool supports(struct shape shape, const struct options *options) {
    return is_square(shape, options) && prime_powers(shape.cols).count <= 1;
}

static const struct transform *plan_variant(struct planner *planner, size_t side,
                                            const struct options *options,
                                            enum fpt_variant variant) {
    const struct fpt_settings settings = fpt_settings(options, variant);
    if (has_ternary_cut(side, &settings, planner->convention))
        return plan_ternary_cut(planner, side, &settings);
    return with_figures(planner, plan_fpt(planner, side, &settings, unscaled()), &settings);
}

static bool basic_spans_lanes(struct shape shape, const struct options *options) {
    (void)shape;
    return option_choice(options, &basic_specs[FPT_OPTION_COUNT]) == 1;
}

static bool basic_supports(struct shape shape, const struct options *options) {
    const struct fpt_settings settings = fpt_settings(options, FPT_BASIC);
    return supports(shape, options) &&
           (!basic_spans_lanes(shape, options) ||
            (shape.cols % 27 == 0 && settings.storage == STORAGE_REDUCED &&
             settings.split == BUTTERFLY_SHORT));
}

static const char *basic_schedule(struct shape shape) {
    (void)shape;
    return "lanes";
}

static const struct transform *plan_basic(struct planner *planner, struct shape shape,
                                          const struct options *options) {
    const struct fpt_settings settings = fpt_settings(options, FPT_BASIC);
    if (basic_spans_lanes(shape, options))
        return plan_basic_lanes(planner, shape.cols, &settings);
    return plan_variant(planner, shape.cols, options, FPT_BASIC);
}

static const struct transform *plan_recursive(struct planner *planner, struct shape shape,
                                              const struct options *options) {
    return plan_variant(planner, shape.cols, options, FPT_RECURSIVE);
}

static bool shared_spans_lanes(struct shape shape, const struct options *options) {
    const struct fpt_settings settings = fpt_settings(options, FPT_SHARED);
    return shape.cols % 9 == 0 && settings.storage == STORAGE_REDUCED &&
           settings.parallel == PARALLEL_NONE;
}

static const struct transform *plan_shared(struct planner *planner, struct shape shape,
                                           const struct options *options) {
    if (!shared_spans_lanes(shape, options))
        return plan_variant(planner, shape.cols, options, FPT_SHARED);
    const struct fpt_settings settings = fpt_settings(options, FPT_SHARED);
    return plan_ternary_lanes(planner, shape.cols, &settings);
}

static const char sizes[] = "squares whose side is a prime power";

const struct algorithm fpt_algorithm = {
    .info = {.name = "fpt",
             .problem = PROBLEM_DFT2,
             .summary = "p polynomial transforms, then short DFTs along one axis only",
             .source = "Jiang and Fu 1994, eqs. (2) to (9)",
             .sizes = "squares whose side is a prime power; for lanes, a power of 3 from 27",
             .options = basic_specs,
             .supports = basic_supports,
             .spans_lanes = basic_spans_lanes,
             .tuned_schedule = basic_schedule},
    .plan = plan_basic};

const struct algorithm fpt_recursive_algorithm = {
    .info = {.name = "fpt-recursive",
             .problem = PROBLEM_DFT2,
             .summary = "polynomial transforms on both axes, then the same on a smaller square",
             .source = "Jiang and Fu 1994, before eq. (15)",
             .sizes = sizes,
             .options = specs,
             .supports = supports},
    .plan = plan_recursive};

const struct algorithm fpt_shared_algorithm = {
    .info = {.name = "fpt-shared",
             .problem = PROBLEM_DFT2,
             .summary = "fpt-recursive, with one polynomial transform in place of p - 1",
             .source = "after Nussbaumer and Quandalle 1979",
             .sizes = sizes,
             .options = specs,
             .supports = supports,
             .spans_lanes = shared_spans_lanes},
    .plan = plan_shared};
