/* Skew-circular convolution by W transforms (Zhou 1991): y = W2(T), with T formed from X = W3(x)
 * and the filter's H = W3(h). The forms differ in that middle step. With k' = N - 1 - k:
 *
 *   final, Figure 3:       (27) and (28), in skew_product.c
 *   five-stage, Figure 2:  F[k] = X[k] + X[k'] + i (X[k'] - X[k])    (6)
 *                          T[k] = Re - Im of F[k] B[k], where B is (6) of H/(4N)
 *   one-product:           T[k] + i T[k'] = (X[k] + i X[k']) B[k], where B is (6) of H/(2N)
 *
 * The last is not in the paper. It shows that (27) and (28) are one complex product. */
#include "impl/conv/lanes_plans.h"
#include "impl/conv/parts.h"
#include "impl/conv/skew_product.h"
#include "impl/wt/scrambled.h"
#include "impl/wt/tables.h"

enum form {
    FORM_FINAL,
    FORM_FIVE_STAGE,
    FORM_ONE_PRODUCT
};

static const struct option_spec specs[] = {
    {"form", OPTION_CHOICE, "final|five-stage|one-product",
     "Figure 3, Figure 2, or Figure 3 with (27) and (28) as one complex product"},
    {"schedule", OPTION_CHOICE, "plain|four-step|modules",
     "the final form for SIMD lanes, on that schedule of stockham; from 16 points"},
    {0}};

struct skew_w_plan {
    struct transform transform;
    size_t n;
    enum form form;
    struct w_tables tables;
    struct convention convention;
    gain scale;
    real *h;
    tap *G;  /* the final form's */
    ctap *B; /* the others' */
};

static cpx fourier_value(real own, real partner) {
    return (cpx){real_add(own, partner), real_sub(partner, own)};
}

static real stages_2_to_4(real own, real partner, const ctap *B, enum cmul_rule cmul) {
    const cpx Y = cpx_times_tap(fourier_value(own, partner), B, cmul);
    return real_sub(Y.re, Y.im);
}

static void execute(const struct transform *self, const real *in, real *out) {
    const struct skew_w_plan *plan = (const struct skew_w_plan *)self;
    CALL_KERNEL(skew_convolution, in, out, plan->n, plan->G, plan->tables, plan->convention);
}

static void execute_with_complex_products(const struct transform *self, const real *in, real *out) {
    const struct skew_w_plan *plan = (const struct skew_w_plan *)self;
    const size_t n = plan->n, K = n / 2;
    const enum cmul_rule cmul = plan->convention.cmul;
    copy_reals(in, out, n);
    w3(out, n, plan->tables, plan->convention);
    for (size_t j = 0; j < K; j++) {
        const cpx X = parts_get(out, out + K, j);
        parts_set(out, out + K, j,
                  plan->form == FORM_ONE_PRODUCT
                      ? cpx_times_tap(X, &plan->B[j], cmul)
                      : (cpx){stages_2_to_4(X.re, X.im, &plan->B[j], cmul),
                              stages_2_to_4(X.im, X.re, &plan->B[j + K], cmul)});
    }
    w2(out, n, plan->tables, plan->convention);
}

static void set_filter(const struct transform *self, const struct filter_key *key,
                       const real *filter) {
    const struct skew_w_plan *plan = (const struct skew_w_plan *)self;
    const size_t n = plan->n, K = n / 2;
    const enum cmul_rule cmul = plan->convention.cmul;
    real *H = plan->h;
    copy_reals(filter, H, n);
    if (plan->form == FORM_FINAL) {
        skew_product_taps(key, H, n, plan->scale, plan->G, plan->tables, plan->convention);
        return;
    }
    w3(H, n, plan->tables, plan->convention);
    for (size_t j = 0; j < K; j++) {
        const cpx B = cpx_scale(fourier_value(H[j], H[j + K]), plan->scale);
        plan->B[j] = ctap_of(key, B, cmul);
        if (plan->form == FORM_FIVE_STAGE)
            plan->B[j + K] = ctap_of(key, cpx_conj(B), cmul);
    }
}

static bool is_four_step(struct shape shape, const struct options *options) {
    (void)shape;
    return option_choice(options, &specs[1]) != 0;
}

static bool supports(struct shape shape, const struct options *options) {
    return powers_of_two(shape, options) &&
           (!is_four_step(shape, options) || (shape.cols >= SHORTEST_FOUR_STEP_SKEW &&
                                              option_choice(options, &specs[0]) == FORM_FINAL));
}

static const char *tuned_schedule(struct shape shape) {
    return shape.cols >= (size_t)SHORTEST_FOUR_STEP_SKEW * SHORTEST_LANES_SIDE ? "modules" : NULL;
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    const size_t n = shape.cols;
    if (n == 1)
        return plan_single_product(planner);
    if (is_four_step(shape, options))
        return plan_skew_w_four_step(planner, n, option_text(options, specs[1].key));
    const enum form form = (enum form)option_choice(options, &specs[0]);
    struct skew_w_plan *plan = PLAN_NEW(planner, struct skew_w_plan, 1);
    *plan = (struct skew_w_plan){
        {.execute = form == FORM_FINAL ? execute : execute_with_complex_products,
         .set_filter = set_filter},
        n,
        form,
        plan_w_tables(planner, n),
        planner->convention,
        plan_reciprocal(planner, form == FORM_FIVE_STAGE ? 4 * n : 2 * n),
        .h = plan_filter_scratch(planner, n)};
    if (form == FORM_FINAL)
        plan->G = plan_taps(planner, n);
    else
        plan->B = plan_complex_taps(planner, form == FORM_FIVE_STAGE ? n : n / 2);
    return &plan->transform;
}

const struct algorithm skew_w_algorithm = {
    .info = {.name = "skew-w",
             .problem = PROBLEM_SKEW,
             .summary = "W3, a product of pairs, then W2",
             .source = "Zhou 1991, Figures 2 and 3",
             .sizes = "powers of 2; four-step takes the final form from 16",
             .options = specs,
             .supports = supports,
             .spans_lanes = is_four_step,
             .tuned_schedule = tuned_schedule},
    .plan = make_plan};
