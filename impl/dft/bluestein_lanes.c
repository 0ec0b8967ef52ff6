#include "impl/dft/bluestein_lanes.h"

#include "impl/arith/lanes.h"
#include "impl/plan/spectrum.h"

struct bluestein_lanes {
    struct transform transform;
    size_t n, padded;
    const lane_factor *chirp, *kernel;
    const struct transform *dft;
    real *signal; /* zero from n on */
    real *spectrum, *product;
};

/* The inverse DFT is the conjugate of the DFT of the conjugate. */
enum conjugation {
    CONJUGATE_NEITHER,
    CONJUGATE_BEFORE,
    CONJUGATE_AFTER
};

ALWAYS_INLINE void multiply_group(word *to, const word *from, const lane_factor *f, size_t count,
                                  enum conjugation conjugation) {
    const cpx x = lanes_load_complex(from, count);
    const cpx y = cpx_times_lanes(conjugation == CONJUGATE_BEFORE ? cpx_conj(x) : x, f);
    lanes_store_complex(to, conjugation == CONJUGATE_AFTER ? cpx_conj(y) : y, count);
}

ALWAYS_INLINE void multiply(real *to, const real *from, const lane_factor *factors, size_t count,
                            enum conjugation conjugation) {
    const size_t whole = count / LANES;
    for (size_t g = 0; g < whole; g++)
        multiply_group(as_writable_words(to + 2 * g), as_words(from + 2 * g), &factors[g], LANES,
                       conjugation);
    if (count % LANES != 0)
        multiply_group(as_writable_words(to + 2 * whole), as_words(from + 2 * whole),
                       &factors[whole], count % LANES, conjugation);
}

static void execute(const struct transform *self, const real *in, real *out) {
    const struct bluestein_lanes *plan = (const struct bluestein_lanes *)self;
    multiply(plan->signal, in, plan->chirp, plan->n, CONJUGATE_NEITHER);
    plan->dft->execute(plan->dft, plan->signal, plan->spectrum);
    multiply(plan->spectrum, plan->spectrum, plan->kernel, plan->padded, CONJUGATE_AFTER);
    plan->dft->execute(plan->dft, plan->spectrum, plan->product);
    multiply(out, plan->product, plan->chirp, plan->n, CONJUGATE_BEFORE);
}

/* 4, 5 or 6 times a power of two. */
static size_t padded_length(size_t n) {
    const size_t least = 2 * n - 1, power = next_power_of_two(least), eighth = power / 8;
    return 5 * eighth >= least ? 5 * eighth : 6 * eighth >= least ? 6 * eighth : power;
}

const struct transform *plan_bluestein_lanes(struct planner *planner, size_t n) {
    const size_t padded = padded_length(n);
    lane_factor *chirps = PLAN_NEW(planner, lane_factor, lane_groups(n));
    lane_factor *kernel = PLAN_NEW(planner, lane_factor, lane_groups(padded));
    const cscalar *spectrum = plan_chirp_spectrum(planner, n, padded);
    for (size_t k = 0; k < n; k++)
        lane_factor_set(&chirps[k / LANES], complex_lane(k % LANES), chirp(k, n));
    for (size_t k = 0; k < padded; k++)
        lane_factor_set(&kernel[k / LANES], complex_lane(k % LANES), spectrum[k]);
    struct options modules = {0};
    options_set(&modules, "schedule", "modules");
    struct bluestein_lanes *plan = PLAN_NEW(planner, struct bluestein_lanes, 1);
    *plan =
        (struct bluestein_lanes){{.execute = execute},
                                 n,
                                 padded,
                                 chirps,
                                 kernel,
                                 plan_algorithm(planner, "stockham", shape_1d(padded), &modules),
                                 plan_words(planner, 2 * padded),
                                 plan_words(planner, 2 * padded),
                                 plan_words(planner, 2 * padded)};
    for (size_t i = 0; i < lane_groups(2 * padded); i++)
        plan->signal[i] = real_zero();
    return &plan->transform;
}
