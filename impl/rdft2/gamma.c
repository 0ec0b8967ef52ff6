#include "impl/rdft2/gamma.h"

#include "impl/rdft2/spectrum.h"

bool square_of_three(struct shape shape, const struct options *options) {
    (void)options;
    return shape.rows == shape.cols && is_power_of(shape.cols, 3);
}

/* re = -(c + d)/2 and im = (c - d) sqrt(3)/2. */
static code_factor code_factor_of(cscalar value) {
    const scalar difference = scalar_div(value.im, scalar_sin(1, 3));
    const scalar c = scalar_sub(scalar_mul(difference, scalar_ratio(1, 2)), value.re);
    return (code_factor){constant_of(c), constant_of(scalar_sub(c, difference)),
                         constant_of(difference)};
}

struct gamma_constants plan_gamma_constants(struct planner *planner, size_t n) {
    code_factor *roots = PLAN_NEW(planner, code_factor, n);
    for (size_t k = 0; k < n; k++)
        roots[k] = code_factor_of(cscalar_root(k, n));
    return (struct gamma_constants){roots, planner->convention.cmul,
                                    gain_of(scalar_ratio(-1, 2), planner->convention),
                                    gain_of(scalar_sin(1, 3), planner->convention)};
}

static cpx complex_of_code(const struct gamma_constants *constants, code x) {
    meter_begin_complex();
    const cpx y = {real_scale(real_add(x.re, x.im), constants->minus_half),
                   real_scale(real_sub(x.re, x.im), constants->sine)};
    meter_end_complex_product();
    return y;
}

void leave_codes(const struct gamma_constants *constants, cpx *X, size_t n) {
    meter_begin_phase("conversion");
    for (size_t m1 = 0; m1 <= n / 2; m1++)
        for (size_t m2 = m1 ? 0 : 1; m2 < (m1 ? n : n / 2 + 1); m2++)
            store_conjugates(X, (struct shape){n, n}, m1, m2,
                             complex_of_code(constants, X[m1 * n + m2]));
    meter_end_phase();
}
