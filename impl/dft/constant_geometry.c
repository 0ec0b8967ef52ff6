/* Constant geometry for N = n^s: every stage reads and writes the same places (Prosekov 2004,
 * equation (6), with the sign of G's exponent corrected to minus).
 *
 *   F_N = [prod_v L(N, n) (I_H (x) F_n) G_v] Rev */
#include "impl/dft/stages.h"
#include "impl/index/kronecker.h"
#include "impl/index/modular.h"

static const struct option_spec specs[] = {
    {"factors", OPTION_FACTORS, NULL, "n x ... x n; by default n is the least that serves"},
    BUTTERFLY_OPTION,
    {0}};

static void execute(const struct transform *self, const real *in, real *out) {
    const struct stages *stages = (const struct stages *)self;
    cpx *y = as_writable_complex(out);
    reverse_digits(stages, as_complex(in), stage_buffer(stages, stages->factors.count, y));
    for (size_t v = stages->factors.count; v-- > 0;) {
        const struct stage *stage = &stages->stage[v];
        const cpx *a = stage_buffer(stages, v + 1, y);
        cpx *b = stage_buffer(stages, v, y);
        for (size_t h = 0; h < stage->H; h++) {
            const size_t first = kronecker_index(h, 0, stage->n);
            stage_butterfly(stage, kronecker_outer(h, stage->D), a + first, 1,
                            b + stride_index(first, stage->H, stage->n), stage->H);
        }
    }
}

/* The least n of which `length` > 1 is a power. */
static size_t least_radix(size_t length) {
    const struct factor_list powers = prime_powers(length);
    size_t s = 0, radix = 1;
    for (size_t i = 0; i < powers.count; i++)
        s = gcd(s, integer_log(powers.n[i], smallest_prime_factor(powers.n[i])));
    for (size_t i = 0; i < powers.count; i++) {
        const size_t prime = smallest_prime_factor(powers.n[i]);
        for (size_t e = 0; e < integer_log(powers.n[i], prime); e += s)
            radix *= prime;
    }
    return radix;
}

static struct factor_list choose_factors(size_t length, const struct options *options) {
    struct factor_list factors;
    if (option_factors(options, &specs[0], &factors))
        return factors;
    return repeated_factor(length, length == 1 ? 2 : least_radix(length));
}

static bool supports(struct shape shape, const struct options *options) {
    const struct factor_list factors = choose_factors(shape.cols, options);
    for (size_t v = 1; v < factors.count; v++)
        if (factors.n[v] != factors.n[0])
            return false;
    return factors_product(&factors) == shape.cols;
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    return plan_alternating_stages(planner, choose_factors(shape.cols, options), options, execute);
}

const struct algorithm constant_geometry_algorithm = {
    .info = {.name = "constant-geometry",
             .problem = PROBLEM_DFT,
             .summary = "one radix, the same data flow in every stage",
             .source = "Prosekov 2004, equation (6)",
             .sizes = "n^s for s >= 1, or the product of equal factors",
             .options = specs,
             .supports = supports},
    .plan = make_plan};
