/* A 2-D cyclic convolution by complex row-column radix-2 FFTs: Zhou's baseline (31).
 *
 *   y = Re DFT(conj(DFT(x) DFT(h)))/(rows cols) */
#include "impl/conv/parts.h"
#include "impl/dft/radix_2.h"
#include "impl/wt/tables.h"

struct conv2_fft_plan {
    struct transform transform;
    size_t rows, cols, longer;
    const factor *roots; /* of the longer side */
    struct convention convention;
    gain scale;
    ctap *H;
    cpx *z, *work;
};

/* Replaces z by the transpose of its DFT. */
static void transposing_dft(const struct conv2_fft_plan *plan, size_t rows, size_t cols) {
    const size_t row_step = plan->longer / cols, column_step = plan->longer / rows;
    for (size_t r = 0; r < rows; r++)
        radix_2(plan->z + r * cols, 1, plan->work + r * cols, cols, plan->roots, row_step,
                plan->convention);
    for (size_t c = 0; c < cols; c++)
        radix_2(plan->work + c, cols, plan->z + c * rows, rows, plan->roots, column_step,
                plan->convention);
}

static void to_spectrum(const struct conv2_fft_plan *plan, const real *x) {
    for (size_t k = 0; k < plan->rows * plan->cols; k++)
        plan->z[k] = (cpx){x[k], real_zero()};
    transposing_dft(plan, plan->rows, plan->cols);
}

static void execute(const struct transform *self, const real *in, real *out) {
    const struct conv2_fft_plan *plan = (const struct conv2_fft_plan *)self;
    const size_t size = plan->rows * plan->cols;
    to_spectrum(plan, in);
    for (size_t k = 0; k < size; k++)
        plan->z[k] = cpx_conj(cpx_times_tap(plan->z[k], &plan->H[k], plan->convention.cmul));
    transposing_dft(plan, plan->cols, plan->rows);
    for (size_t k = 0; k < size; k++)
        out[k] = plan->z[k].re;
}

static void set_filter(const struct transform *self, const struct filter_key *key,
                       const real *filter) {
    const struct conv2_fft_plan *plan = (const struct conv2_fft_plan *)self;
    to_spectrum(plan, filter);
    for (size_t k = 0; k < plan->rows * plan->cols; k++)
        plan->H[k] = ctap_of(key, cpx_scale(plan->z[k], plan->scale), plan->convention.cmul);
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    (void)options;
    const size_t size = shape_points(shape);
    const size_t longer = shape.rows > shape.cols ? shape.rows : shape.cols;
    struct conv2_fft_plan *plan = PLAN_NEW(planner, struct conv2_fft_plan, 1);
    *plan = (struct conv2_fft_plan){{.execute = execute, .set_filter = set_filter},
                                    shape.rows,
                                    shape.cols,
                                    longer,
                                    plan_roots(planner, longer / 2, longer),
                                    planner->convention,
                                    plan_reciprocal(planner, size),
                                    plan_complex_taps(planner, size),
                                    plan_complexes(planner, size),
                                    plan_complexes(planner, size)};
    return &plan->transform;
}

const struct algorithm conv2_fft_algorithm = {
    .info = {.name = "conv2-fft",
             .problem = PROBLEM_CONV2,
             .summary = "complex radix-2 FFTs of the rows and columns",
             .source = "Zhou 1991, (31)",
             .sizes = "sides that are powers of 2",
             .supports = powers_of_two},
    .plan = make_plan};
