/* The DFT of real data from a W transform y of it (Zhou 1991, sections 1.2 and 1.3). The paper's
 * inverse DFT is the conjugate, which sign=+1 gives.
 *
 *   W1, (10):  2 X[l] = y[l] + y[N - l] - i (y[l] - y[N - l])
 *   W2, (16):  2 X[l] = (y[l] - y[N - l] - i (y[l] + y[N - l])) exp(i pi l/N)
 *   W3, (6):   2 X[2k + 1] = y[k] + y[k'] - i (y[k] - y[k']),  k' = N/2 - 1 - k
 *
 * (6) takes y = W3(x[j] - x[j + N/2]), and the even outputs are the DFT of x[j] + x[j + N/2]. */
#include "impl/wt/arrays.h"
#include "impl/wt/tables.h"

enum via {
    VIA_W1,
    VIA_W2,
    VIA_W3
};

static const struct option_spec specs[] = {
    {"via", OPTION_CHOICE, "w1|w2|w3", "the W transform: equation (10), (16) or (6)"}, {0}};

struct rdft_w_plan {
    struct transform transform;
    size_t n;
    const struct transform *w[MAX_FACTORS]; /* w[s] has length n >> s */
    gain half;
    const factor *turns; /* exp(i pi l/N)/2 */
    real *x, *y;
};

static cpx even_and_odd(real a, real b) {
    return (cpx){real_add(a, b), real_sub(b, a)};
}

static void set_conjugates(cpx *X, size_t l, size_t n, cpx value) {
    X[l] = value;
    X[n - l] = cpx_conj(value);
}

static void execute_directly(const struct transform *self, const real *in, real *out) {
    const struct rdft_w_plan *plan = (const struct rdft_w_plan *)self;
    const size_t n = plan->n;
    const real *y = plan->y;
    cpx *X = as_writable_complex(out);
    plan->w[0]->execute(plan->w[0], in, plan->y);
    X[0] = (cpx){y[0], real_zero()};
    X[n / 2] = (cpx){y[n / 2], real_zero()};
    for (size_t l = 1; l < n / 2; l++)
        set_conjugates(X, l, n,
                       plan->turns
                           ? cpx_times(even_and_odd(y[l], real_neg(y[n - l])), &plan->turns[l])
                           : cpx_scale(even_and_odd(y[l], y[n - l]), plan->half));
}

static void execute_by_halves(const struct transform *self, const real *in, real *out) {
    const struct rdft_w_plan *plan = (const struct rdft_w_plan *)self;
    const size_t n = plan->n;
    real *x = plan->x, *y = plan->y;
    cpx *X = as_writable_complex(out);
    for (size_t j = 0; j < n; j++)
        x[j] = in[j];
    for (size_t s = 1, K = n / 2; K > 0; s++, K /= 2) {
        fold_halves(x, K);
        plan->w[s]->execute(plan->w[s], x + K, y);
        for (size_t k = 0; k < K / 2; k++)
            set_conjugates(X, (2 * k + 1) << (s - 1), n,
                           cpx_scale(even_and_odd(y[k], y[K - 1 - k]), plan->half));
    }
    X[0] = (cpx){x[0], real_zero()};
    X[n / 2] = (cpx){x[n > 1], real_zero()};
}

static const factor *plan_turns(struct planner *planner, size_t n) {
    factor *turns = PLAN_NEW(planner, factor, n / 2);
    for (size_t l = 1; l < n / 2; l++)
        turns[l] = factor_of(cscalar_scale(cscalar_root(2 * n - l, 2 * n), scalar_ratio(1, 2)),
                             planner->convention);
    return turns;
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    const size_t n = shape.cols;
    const enum via via = (enum via)option_choice(options, &specs[0]);
    struct rdft_w_plan *plan = PLAN_NEW(planner, struct rdft_w_plan, 1);
    *plan = (struct rdft_w_plan){{.execute = via == VIA_W3 ? execute_by_halves : execute_directly},
                                 n,
                                 .half = plan_reciprocal(planner, 2),
                                 .turns = via == VIA_W2 ? plan_turns(planner, n) : NULL,
                                 .y = plan_reals(planner, n)};
    if (via == VIA_W3) {
        plan->x = plan_reals(planner, n);
        for (size_t s = 1; n >> s > 0; s++)
            plan->w[s] = plan_algorithm(planner, "w3", shape_1d(n >> s), NULL);
    } else {
        plan->w[0] = plan_algorithm(planner, via == VIA_W1 ? "w1" : "w2", shape, NULL);
    }
    return &plan->transform;
}

const struct algorithm rdft_w_algorithm = {
    .info = {.name = "rdft-w",
             .problem = PROBLEM_RDFT,
             .summary = "from the even and odd parts of a W transform",
             .source = "Zhou 1991, (6), (10) and (16)",
             .sizes = "powers of 2",
             .options = specs,
             .supports = powers_of_two},
    .plan = make_plan};
