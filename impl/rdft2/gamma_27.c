/* For n = 9 or 27, the units modulo n are +-4^t, t < n/3. So the part of the DFT from units to units
 * is a cyclic correlation of sums with cosines, and of differences with sines (Rader 1968; Winograd
 * 1978). Terms n/9 apart sum to 0, which leaves two real Hankel products of order 2n/9. The sines
 * are divided by sqrt(3), since a code times i sqrt(3) takes only additions.
 *
 * Two parts of a code, two products, and 11 + 3 + 3 multiplications for the three cores make 68. */
#include "impl/rdft2/gamma_27.h"

#include "impl/index/modular.h"

#include "impl/index/kronecker.h"
#include "impl/rdft2/hankel.h"

enum {
    GENERATOR = 4,
    MAX_UNIT_PAIRS = GAMMA_27_POINTS / 3
};

struct unit_core {
    size_t units[MAX_UNIT_PAIRS]; /* 4^t mod n */
    const struct hankel *cosines, *sines;
};

struct gamma_27 {
    struct unit_core of_9, of_27;
};

static struct unit_core plan_unit_core(struct planner *planner, size_t n) {
    const size_t order = 2 * n / 9;
    struct unit_core core = {0};
    scalar cosines[MAX_HANKEL_PRODUCTS], sines[MAX_HANKEL_PRODUCTS];
    const scalar root_3 = scalar_mul(scalar_ratio(2, 1), scalar_sin(1, 3));
    for (size_t t = 0, unit = 1; t + 1 < 2 * order; t++, unit = multiply_mod(unit, GENERATOR, n)) {
        if (t < n / 3)
            core.units[t] = unit;
        cosines[t] = scalar_cos(unit, n);
        sines[t] = scalar_div(scalar_sin(unit, n), root_3);
    }
    core.cosines = plan_hankel(planner, cosines, order);
    core.sines = plan_hankel(planner, sines, order);
    return core;
}

const struct gamma_27 *plan_gamma_27(struct planner *planner) {
    struct gamma_27 *plan = PLAN_NEW(planner, struct gamma_27, 1);
    *plan = (struct gamma_27){plan_unit_core(planner, 9), plan_unit_core(planner, GAMMA_27_POINTS)};
    return plan;
}

/* y_k, for each unit k, from the x_j of units j alone. */
static void run_unit_core(const struct unit_core *core, size_t n, const code *x, size_t stride,
                          code *y) {
    const size_t q = n / 9;
    code sums[MAX_UNIT_PAIRS], differences[MAX_UNIT_PAIRS];
    for (size_t t = 3 * q; t-- > 0;) {
        const code plus = x[core->units[t] * stride], minus = x[(n - core->units[t]) * stride];
        sums[t] = cpx_add(plus, minus);
        differences[t] = cpx_sub(plus, minus);
        if (t < 2 * q) {
            const size_t last = t < q ? t + 2 * q : t + q;
            sums[t] = cpx_sub(sums[t], sums[last]);
            differences[t] = code_times_i_root_3(cpx_sub(differences[t], differences[last]));
        }
    }
    code even[MAX_UNIT_PAIRS], odd[MAX_UNIT_PAIRS];
    hankel_product(core->cosines, sums, even);
    hankel_product(core->sines, differences, odd);
    for (size_t t = 0; t < 3 * q; t++) {
        if (t >= 2 * q) {
            even[t] = cpx_neg(cpx_add(even[t - q], even[t - 2 * q]));
            odd[t] = cpx_neg(cpx_add(odd[t - q], odd[t - 2 * q]));
        }
        y[core->units[t]] = cpx_add(even[t], odd[t]);
        y[n - core->units[t]] = cpx_sub(even[t], odd[t]);
    }
}

/* The outputs of the n-point DFT at the units. */
static void unit_outputs(const struct gamma_27 *plan, size_t n, const code *x, size_t stride,
                         code *y) {
    if (n <= 3) {
        code_butterfly_at_units(x[0], x[stride], x[2 * stride], &y[1], &y[2]);
        return;
    }
    const size_t third = n / 3;
    code of_multiples[GAMMA_27_POINTS / 3];
    unit_outputs(plan, third, x, 3 * stride, of_multiples);
    run_unit_core(n == GAMMA_27_POINTS ? &plan->of_27 : &plan->of_9, n, x, stride, y);
    for (size_t k = 1; k < n; k++)
        if (k % 3 != 0)
            y[k] = cpx_add(y[k], of_multiples[kronecker_inner(k, third)]);
}

/* The outputs at multiples of 3 are the DFT of x folded to a third of its length. */
void gamma_27_dft(const struct gamma_27 *plan, const code *x, code *y) {
    code folded[GAMMA_27_POINTS / 3], at_units[GAMMA_27_POINTS];
    for (size_t n = GAMMA_27_POINTS; n > 1; n /= 3, x = folded) {
        unit_outputs(plan, n, x, 1, at_units);
        for (size_t k = 1; k < n; k++)
            if (k % 3 != 0)
                y[k * (GAMMA_27_POINTS / n)] = at_units[k];
        for (size_t j = 0; j < n / 3; j++)
            folded[j] = cpx_add(x[j], cpx_add(x[j + n / 3], x[j + 2 * n / 3]));
    }
    y[0] = x[0];
}
