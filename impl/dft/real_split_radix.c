/* Split radix for real input (Sorensen, Jones, Heideman and Burrus 1987).
 *
 *   X[k] = E[k] + w^k P[k] + w^(3k) Q[k],  X[n - k] = conj X[k]
 *
 * so only the butterflies with k <= n/8 are needed. */
#include "impl/dft/real_split_radix.h"

#include "impl/plan/algorithm.h"

/* X[k] and X[n/2 - k], from E[k] and the sum of the twiddled quarters. */
static void join_sum(real *y, size_t k, size_t n, cpx even, cpx sum) {
    half_complex_set(y, k, n, cpx_add(even, sum));
    half_complex_set(y, n / 2 - k, n, cpx_conj(cpx_sub(even, sum)));
}

static void combine(real *y, size_t n, const factor *roots, size_t step) {
    const size_t half = n / 2, quarter = n / 4, eighth = n / 8;
    const real *P = y + half, *Q = y + half + quarter;

    const real first = y[0], odd_sum = real_add(P[0], Q[0]);
    y[half + quarter] = real_sub(Q[0], P[0]);
    y[0] = real_add(first, odd_sum);
    y[half] = real_sub(first, odd_sum);
    if (n == 4)
        return;

    join_sum(y, eighth, n, half_complex_get(y, eighth, half),
             cpx_add(real_times(P[eighth], &roots[eighth * step]),
                     real_times(Q[eighth], &roots[3 * eighth * step])));

    for (size_t k = 1; k < eighth; k++) {
        const cpx p = cpx_times(half_complex_get(P, k, quarter), &roots[k * step]);
        const cpx q = cpx_times(half_complex_get(Q, k, quarter), &roots[3 * k * step]);
        const cpx low = half_complex_get(y, k, half), high = half_complex_get(y, quarter - k, half);
        join_sum(y, k, n, low, cpx_add(p, q));
        join_sum(y, quarter - k, n, high, cpx_conj(cpx_times_i(cpx_sub(p, q))));
    }
}

void real_split_radix(const real *x, size_t stride, real *y, size_t n, const factor *roots,
                      size_t step) {
    if (n == 1) {
        y[0] = x[0];
    } else if (n == 2) {
        y[0] = real_add(x[0], x[stride]);
        y[1] = real_sub(x[0], x[stride]);
    } else {
        real_split_radix(x, 2 * stride, y, n / 2, roots, 2 * step);
        real_split_radix(x + stride, 4 * stride, y + n / 2, n / 4, roots, 4 * step);
        real_split_radix(x + 3 * stride, 4 * stride, y + 3 * n / 4, n / 4, roots, 4 * step);
        combine(y, n, roots, step);
    }
}

struct real_split_radix_plan {
    struct transform transform;
    size_t n;
    const factor *roots;
    real *half_complex;
};

static void execute(const struct transform *self, const real *in, real *out) {
    const struct real_split_radix_plan *plan = (const struct real_split_radix_plan *)self;
    const size_t n = plan->n;
    cpx *spectrum = as_writable_complex(out);
    real_split_radix(in, 1, plan->half_complex, n, plan->roots, 1);
    spectrum[0] = (cpx){plan->half_complex[0], real_zero()};
    spectrum[n / 2] = (cpx){plan->half_complex[n / 2], real_zero()};
    for (size_t k = 1; k < n / 2; k++) {
        spectrum[k] = half_complex_get(plan->half_complex, k, n);
        spectrum[n - k] = cpx_conj(spectrum[k]);
    }
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    (void)options;
    const size_t n = shape.cols;
    real *half_complex = plan_reals(planner, n);
    struct real_split_radix_plan *plan = PLAN_NEW(planner, struct real_split_radix_plan, 1);
    *plan = (struct real_split_radix_plan){
        {.execute = execute}, n, plan_roots(planner, 3 * n / 8 + 1, n), half_complex};
    return &plan->transform;
}

const struct algorithm real_split_radix_algorithm = {
    .info = {.name = "real-split-radix",
             .problem = PROBLEM_RDFT,
             .summary = "split radix on half the spectrum",
             .source = "Sorensen, Jones, Heideman and Burrus 1987",
             .sizes = "powers of 2",
             .supports = powers_of_two},
    .plan = make_plan};
