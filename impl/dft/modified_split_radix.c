/* The modified split radix of Johnson and Frigo (2007).
 *
 * It is the conjugate-pair split radix with each sub-transform divided by s(n, k), where
 *
 *   s(n, k) = s(n/4, k) max(|cos|, |sin|)(2 pi k/n),  and 1 for n <= 4,
 *
 * so that the twiddle t(n, k) = w^k s(n/4, k)/s(n, k) is 1 - i tan or cot - i. That saves
 * products only under special=parts, which is therefore its default. */
#include "impl/dft/split_radix.h"
#include "impl/index/kronecker.h"
#include "impl/index/modular.h"
#include "impl/index/rotation.h"
#include "impl/plan/algorithm.h"

/* The paper's four routines, by what they divide output k by. */
enum routine {
    NEWFFT,    /* 1 */
    NEWFFT_S,  /* s(n, k) */
    NEWFFT_S2, /* s(2n, k) */
    NEWFFT_S4  /* s(4n, k) */
};

/* The constants for length n. */
struct modified_split_radix_level {
    const factor *twiddles; /* w^k s(n/4, k) and its conjugate, for k < n/4 */
    const factor *t;        /* t(n, k) and its conjugate, for 0 < k < n/4 */
    const gain *to_double;  /* s(n, k)/s(2n, k), for k < n/2 */
    const gain *to_four;    /* s(n, k)/s(4n, k), for k < n */
};

struct modified_plan {
    struct transform transform;
    size_t length;
    const struct modified_split_radix_level *levels; /* by log2 n */
};

static void combine(enum routine routine, const struct modified_split_radix_level *level, cpx *y,
                    size_t n) {
    const size_t quarter = n / 4;
    for (size_t k = 0; k < quarter; k++) {
        cpx p = y[k + 2 * quarter], q = y[k + 3 * quarter];
        if (routine == NEWFFT) {
            p = cpx_times(p, &level->twiddles[2 * k]);
            q = cpx_times(q, &level->twiddles[2 * k + 1]);
        } else if (k > 0) {
            p = cpx_times(p, &level->t[2 * k]);
            q = cpx_times(q, &level->t[2 * k + 1]);
        }
        cpx sum = cpx_add(p, q), difference = cpx_sub(p, q);
        if (routine == NEWFFT_S2) {
            sum = cpx_scale(sum, level->to_double[k]);
            difference = cpx_scale(difference, level->to_double[k + quarter]);
        }
        split_butterfly(y + k, quarter, sum, cpx_times_minus_i(difference));
    }
}

struct modified_split_radix_samples {
    const cpx *x;
    size_t first, stride, length; /* sample m is x[(first + m stride) mod length] */
};

static struct modified_split_radix_samples decimate(struct modified_split_radix_samples from,
                                                    size_t offset, size_t step) {
    return (struct modified_split_radix_samples){
        from.x,
        rotation_index(from.first, multiply_mod(offset, from.stride, from.length), from.length),
        step * from.stride, from.length};
}

static void transform(enum routine routine, const struct modified_split_radix_level *level,
                      struct modified_split_radix_samples x, cpx *y, size_t n) {
    static const enum routine for_even_half[] = {[NEWFFT] = NEWFFT,
                                                 [NEWFFT_S] = NEWFFT_S2,
                                                 [NEWFFT_S2] = NEWFFT_S4,
                                                 [NEWFFT_S4] = NEWFFT_S2};
    if (n == 1) {
        y[0] = x.x[x.first];
        return;
    }
    if (n == 2) {
        const cpx a = x.x[x.first], b = x.x[decimate(x, 1, 1).first];
        y[0] = cpx_add(a, b);
        y[1] = cpx_sub(a, b);
    } else {
        transform(for_even_half[routine], level - 1, decimate(x, 0, 2), y, n / 2);
        transform(NEWFFT_S, level - 2, decimate(x, 1, 4), y + n / 2, n / 4);
        transform(NEWFFT_S, level - 2, decimate(x, n - 1, 4), y + 3 * n / 4, n / 4);
        combine(routine, level, y, n);
    }
    if (routine == NEWFFT_S4)
        for (size_t k = 0; k < n; k++)
            y[k] = cpx_scale(y[k], level->to_four[k]);
}

static void execute(const struct transform *self, const real *in, real *out) {
    const struct modified_plan *plan = (const struct modified_plan *)self;
    transform(NEWFFT, &plan->levels[integer_log(plan->length, 2)],
              (struct modified_split_radix_samples){as_complex(in), 0, 1, plan->length},
              as_writable_complex(out), plan->length);
}

/* s(n, k) has period n/4. The table holds one period of each n >= 4, from index n/4. */
static scalar scale(const scalar *table, size_t n, size_t k) {
    return table[n <= 4 ? 1 : n / 4 + kronecker_inner(k, n / 4)];
}

static const scalar *plan_scales(struct planner *planner, size_t largest) {
    scalar *table = PLAN_NEW(planner, scalar, largest / 2 + 2);
    table[1] = scalar_ratio(1, 1);
    for (size_t n = 8; n <= largest; n *= 2)
        for (size_t k = 0; k < n / 4; k++)
            table[n / 4 + k] = scalar_mul(scale(table, n / 4, k),
                                          8 * k <= n ? scalar_cos(k, n) : scalar_sin(k, n));
    return table;
}

static const factor *plan_twiddles(struct planner *planner, const scalar *scales, size_t n) {
    factor *twiddles = PLAN_NEW(planner, factor, n / 2);
    for (size_t k = 0; k < n / 4; k++) {
        const cscalar twiddle = cscalar_scale(cscalar_root(k, n), scale(scales, n / 4, k));
        twiddles[2 * k] = factor_of(twiddle, planner->convention);
        twiddles[2 * k + 1] = factor_of(cscalar_conj(twiddle), planner->convention);
    }
    return twiddles;
}

static const factor *plan_t(struct planner *planner, size_t n) {
    factor *t = PLAN_NEW(planner, factor, n / 2);
    const scalar one = scalar_ratio(1, 1);
    for (size_t k = 1; k < n / 4; k++) {
        const scalar c = scalar_cos(k, n), s = scalar_sin(k, n);
        const cscalar conjugate =
            8 * k <= n ? (cscalar){one, scalar_div(s, c)} : (cscalar){scalar_div(c, s), one};
        t[2 * k] = factor_of(cscalar_conj(conjugate), planner->convention);
        t[2 * k + 1] = factor_of(conjugate, planner->convention);
    }
    return t;
}

static const gain *plan_rescaling(struct planner *planner, const scalar *scales, size_t from,
                                  size_t to) {
    gain *gains = PLAN_NEW(planner, gain, to / 4);
    for (size_t k = 0; k < to / 4; k++)
        gains[k] =
            gain_of(scalar_div(scale(scales, from, k), scale(scales, to, k)), planner->convention);
    return gains;
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    (void)options;
    const size_t length = shape.cols;
    const scalar *scales = plan_scales(planner, length / 4);
    struct modified_split_radix_level *levels =
        PLAN_NEW(planner, struct modified_split_radix_level, integer_log(length, 2) + 1);
    for (size_t m = 1, n = 2; n <= length; m++, n *= 2) {
        levels[m].twiddles = plan_twiddles(planner, scales, n);
        /* The scaled routines begin at a quarter, an eighth and a sixteenth of the length. */
        if (4 * n <= length)
            levels[m].t = plan_t(planner, n);
        if (8 * n <= length)
            levels[m].to_double = plan_rescaling(planner, scales, n, 2 * n);
        if (16 * n <= length)
            levels[m].to_four = plan_rescaling(planner, scales, n, 4 * n);
    }
    struct modified_plan *plan = PLAN_NEW(planner, struct modified_plan, 1);
    *plan = (struct modified_plan){{.execute = execute}, length, levels};
    return &plan->transform;
}

const struct algorithm modified_split_radix_algorithm = {
    .info = {.name = "modified-split-radix",
             .problem = PROBLEM_DFT,
             .summary = "split radix, rescaled to save multiplications",
             .source = "Johnson and Frigo 2007",
             .sizes = "powers of 2",
             .supports = powers_of_two,
             .convention = {.special = SPECIAL_PARTS}},
    .plan = make_plan};
