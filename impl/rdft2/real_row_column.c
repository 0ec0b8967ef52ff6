/* Rows, then columns, for real input. The rows take the real split radix. Of their spectra, columns
 * 0 and cols/2 are real again, cols/2 - 1 are complex, and the rest are conjugates. */
#include "impl/dft/real_split_radix.h"
#include "impl/dft/split_radix.h"
#include "impl/plan/algorithm.h"
#include "impl/rdft2/spectrum.h"

struct row_column_plan {
    struct transform transform;
    struct shape shape;
    const factor *row_roots, *column_roots;
    struct convention convention;
    real *rows; /* each in half-complex order */
    cpx *column, *spectrum;
};

static void transform_real_column(const struct row_column_plan *plan, size_t m2, cpx *X) {
    const size_t rows = plan->shape.rows, cols = plan->shape.cols;
    real *y = &plan->spectrum->re;
    real_split_radix(plan->rows + m2, cols, y, rows, plan->column_roots, 1);
    X[m2] = cpx_of_real(y[0]);
    X[rows / 2 * cols + m2] = cpx_of_real(y[rows / 2]);
    for (size_t m1 = 1; m1 < rows / 2; m1++)
        store_conjugates(X, plan->shape, m1, m2, half_complex_get(y, m1, rows));
}

static void transform_complex_column(const struct row_column_plan *plan, size_t m2, cpx *X) {
    const size_t rows = plan->shape.rows, cols = plan->shape.cols;
    for (size_t n1 = 0; n1 < rows; n1++)
        plan->column[n1] = half_complex_get(plan->rows + n1 * cols, m2, cols);
    split_radix(plan->column, 1, plan->spectrum, rows, plan->column_roots, 1, plan->convention);
    for (size_t m1 = 0; m1 < rows; m1++)
        store_conjugates(X, plan->shape, m1, m2, plan->spectrum[m1]);
}

static void execute(const struct transform *self, const real *in, real *out) {
    const struct row_column_plan *plan = (const struct row_column_plan *)self;
    const size_t cols = plan->shape.cols;
    for (size_t n1 = 0; n1 < plan->shape.rows; n1++)
        real_split_radix(in + n1 * cols, 1, plan->rows + n1 * cols, cols, plan->row_roots, 1);
    for (size_t m2 = 0; m2 <= cols / 2; m2++)
        if (m2 == 0 || m2 == cols / 2)
            transform_real_column(plan, m2, as_writable_complex(out));
        else
            transform_complex_column(plan, m2, as_writable_complex(out));
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    (void)options;
    struct row_column_plan *plan = PLAN_NEW(planner, struct row_column_plan, 1);
    *plan = (struct row_column_plan){{.execute = execute},
                                     .shape = shape,
                                     .row_roots = plan_roots(planner, shape.cols, shape.cols),
                                     .column_roots = plan_roots(planner, shape.rows, shape.rows),
                                     .convention = planner->convention,
                                     .rows = plan_reals(planner, shape_points(shape)),
                                     .column = plan_complexes(planner, shape.rows),
                                     .spectrum = plan_complexes(planner, shape.rows)};
    return &plan->transform;
}

const struct algorithm real_row_column_algorithm = {
    .info = {.name = "real-row-column",
             .problem = PROBLEM_RDFT2,
             .summary = "split radix on the rows, then on half the columns",
             .source = "Sorensen, Jones, Heideman and Burrus 1987",
             .sizes = "sides that are powers of 2",
             .supports = powers_of_two},
    .plan = make_plan};
