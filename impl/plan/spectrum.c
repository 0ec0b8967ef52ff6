#include "impl/plan/spectrum.h"

#include "impl/api/numbers.h"
#include "impl/index/modular.h"
#include "impl/index/residues.h"

/* A length with a larger prime factor goes through a chirp. */
enum {
    LARGEST_RADIX = 64
};

cscalar chirp(size_t k, size_t n) {
    return cscalar_root(multiply_mod(k, k, 2 * n), 2 * n);
}

/* roots[k stride] is exp(-2 pi i k/n). */
static void decimate(const cscalar *x, size_t stride, cscalar *y, size_t n, const cscalar *roots) {
    if (n == 1) {
        y[0] = x[0];
        return;
    }
    const size_t radix = smallest_prime_factor(n), rest = n / radix;
    for (size_t i = 0; i < radix; i++)
        decimate(x + i * stride, radix * stride, y + i * rest, rest, roots);
    for (size_t j = 0; j < rest; j++) {
        cscalar column[LARGEST_RADIX];
        for (size_t i = 0; i < radix; i++)
            column[i] = y[i * rest + j];
        for (size_t k = j; k < n; k += rest) {
            y[k] = column[0];
            for (size_t i = 1; i < radix; i++)
                y[k] = cscalar_add(y[k],
                                   cscalar_mul(column[i], roots[multiply_mod(i, k, n) * stride]));
        }
    }
}

static cscalar *plan_zeros(struct planner *planner, size_t count) {
    cscalar *zeros = PLAN_NEW(planner, cscalar, count);
    const cscalar zero = cscalar_real(scalar_ratio(0, 1));
    for (size_t k = 0; k < count; k++)
        zeros[k] = zero;
    return zeros;
}

cscalar *plan_chirp_spectrum(struct planner *planner, size_t n, size_t m) {
    cscalar *kernel = plan_zeros(planner, m);
    const scalar scale = scalar_ratio(1, (int64_t)m);
    for (size_t k = 0; k < n; k++)
        kernel[k] = kernel[negated_index(k, m)] = cscalar_scale(cscalar_conj(chirp(k, n)), scale);
    return plan_spectrum(planner, kernel, m);
}

static cscalar *spectrum_by_chirp(struct planner *planner, const cscalar *x, size_t n) {
    const size_t m = next_power_of_two(2 * n - 1);
    const cscalar *kernel = plan_chirp_spectrum(planner, n, m);
    cscalar *y = plan_zeros(planner, m);
    for (size_t k = 0; k < n; k++)
        y[k] = cscalar_mul(x[k], chirp(k, n));
    y = plan_spectrum(planner, y, m);
    for (size_t k = 0; k < m; k++)
        y[k] = cscalar_conj(cscalar_mul(y[k], kernel[k]));
    y = plan_spectrum(planner, y, m);
    for (size_t k = 0; k < n; k++)
        y[k] = cscalar_mul(cscalar_conj(y[k]), chirp(k, n));
    return y;
}

cscalar *plan_spectrum(struct planner *planner, const cscalar *x, size_t n) {
    const struct factor_list powers = prime_powers(n);
    if (n > 1 && smallest_prime_factor(powers.n[powers.count - 1]) > LARGEST_RADIX)
        return spectrum_by_chirp(planner, x, n);
    cscalar *roots = PLAN_NEW(planner, cscalar, n), *y = PLAN_NEW(planner, cscalar, n);
    for (size_t k = 0; k < n; k++)
        roots[k] = cscalar_root(k, n);
    decimate(x, 1, y, n, roots);
    return y;
}
