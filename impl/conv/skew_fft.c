/* Skew-circular convolution as a complex cyclic one, after a twist by v^k, v = exp(-i pi/N).
 *
 *   skew-fft:       v^k y[k] = (v^k x[k]) * (v^k h[k]), of length N: Zhou's baseline (29)
 *   skew-half-fft:  the same for x[k] - i x[k + N/2], of length N/2
 *
 * The second reduces modulo z^(N/2) + i, which loses nothing of a real polynomial. */
#include "impl/conv/parts.h"
#include "impl/wt/scrambled.h"
#include "impl/wt/tables.h"

static const struct option_spec full_specs[] = {
    {"fft", OPTION_CHOICE, "radix-2|split-radix", "the complex FFT"}, {0}};
static const struct option_spec half_specs[] = {
    {"fft", OPTION_CHOICE, "split-radix|radix-2", "the complex FFT"}, {0}};

struct skew_fft_plan {
    struct transform transform;
    size_t length; /* of the cyclic convolution */
    bool halved, split;
    const factor *twists, *roots;
    struct convention convention;
    gain scale;
    ctap *H;
    real *work; /* the real parts, then the imaginary ones */
};

static void to_spectrum(const struct skew_fft_plan *plan, const real *x, real *re, real *im) {
    const size_t m = plan->length;
    for (size_t k = 0; k < m; k++)
        parts_set(re, im, k,
                  plan->halved ? cpx_times(cpx_conj(parts_get(x, x + m, k)), &plan->twists[k])
                               : real_times(x[k], &plan->twists[k]));
    (plan->split ? split_radix_scramble : radix_2_scramble)(re, im, m, plan->roots,
                                                            plan->convention);
}

static void execute(const struct transform *self, const real *in, real *out) {
    const struct skew_fft_plan *plan = (const struct skew_fft_plan *)self;
    const size_t m = plan->length;
    real *re = plan->halved ? out : plan->work, *im = re + m;
    to_spectrum(plan, in, re, im);
    for (size_t k = 0; k < m; k++)
        parts_set(re, im, k,
                  cpx_times_tap(parts_get(re, im, k), &plan->H[k], plan->convention.cmul));
    (plan->split ? split_radix_unscramble : radix_2_unscramble)(im, re, m, plan->roots,
                                                                plan->convention);
    for (size_t k = 0; k < m; k++) {
        const cpx conjugate = cpx_conj(parts_get(re, im, k));
        if (plan->halved)
            parts_set(out, out + m, k, cpx_times(conjugate, &plan->twists[k]));
        else
            out[k] = real_part_of_product(conjugate, &plan->twists[k]);
    }
}

static void set_filter(const struct transform *self, const struct filter_key *key,
                       const real *filter) {
    const struct skew_fft_plan *plan = (const struct skew_fft_plan *)self;
    real *re = plan->work, *im = re + plan->length;
    to_spectrum(plan, filter, re, im);
    for (size_t k = 0; k < plan->length; k++)
        plan->H[k] =
            ctap_of(key, cpx_scale(parts_get(re, im, k), plan->scale), plan->convention.cmul);
}

static const struct transform *plan_twisted(struct planner *planner, size_t n, bool halved,
                                            bool split) {
    const size_t m = halved ? n / 2 : n;
    struct skew_fft_plan *plan = PLAN_NEW(planner, struct skew_fft_plan, 1);
    *plan = (struct skew_fft_plan){{.execute = execute, .set_filter = set_filter},
                                   m,
                                   halved,
                                   split,
                                   plan_roots(planner, m, 2 * n),
                                   plan_scrambled_roots(planner, m),
                                   planner->convention,
                                   plan_reciprocal(planner, m),
                                   plan_complex_taps(planner, m),
                                   halved ? plan_filter_scratch(planner, n)
                                          : plan_reals(planner, 2 * n)};
    return &plan->transform;
}

static const struct transform *plan_full(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    return plan_twisted(planner, shape.cols, false, option_choice(options, &full_specs[0]) == 1);
}

static const struct transform *plan_half(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    if (shape.cols == 1)
        return plan_single_product(planner);
    return plan_twisted(planner, shape.cols, true, option_choice(options, &half_specs[0]) == 0);
}

const struct algorithm skew_fft_algorithm = {
    .info = {.name = "skew-fft",
             .problem = PROBLEM_SKEW,
             .summary = "a twist and complex FFTs of the full length",
             .source = "Zhou 1991, Figure 1 and (29)",
             .sizes = "powers of 2",
             .options = full_specs,
             .supports = powers_of_two},
    .plan = plan_full};

const struct algorithm skew_half_fft_algorithm = {
    .info = {.name = "skew-half-fft",
             .problem = PROBLEM_SKEW,
             .summary = "a twist and complex FFTs of half the length",
             .source = "Crandall and Fagin 1994, the right-angle convolution",
             .sizes = "powers of 2",
             .options = half_specs,
             .supports = powers_of_two},
    .plan = plan_half};
