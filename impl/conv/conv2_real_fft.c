/* A 2-D cyclic convolution by FFTs that know the data to be real: the fair baseline for Zhou's.
 *
 * Real split radix on the rows leaves two real columns, 0 and cols/2, and cols/2 - 1 complex ones.
 * Each is convolved by the split radix of its kind, and the rows are transformed back. */
#include "impl/conv/parts.h"
#include "impl/conv/real_inverse.h"
#include "impl/dft/split_radix.h"
#include "impl/wt/tables.h"

struct real_fft_plan {
    struct transform transform;
    size_t rows, cols, row_step, column_step;
    const factor *roots; /* of the longer side */
    struct convention convention;
    gain single, doubled; /* 1/(rows cols), and twice that for the inverse real FFT */
    tap *real_taps;       /* of each real column's entries 0 and rows/2 */
    ctap *taps;           /* the rest, in the order of use */
    real *line, *h;
    cpx *column, *spectrum;
};

static size_t real_entries(size_t n) {
    return n == 1 ? 1 : 2;
}

static size_t complex_entries(size_t n) {
    return (n - real_entries(n)) / 2;
}

static void transform_rows(const struct real_fft_plan *plan, const real *x, real *y) {
    for (size_t start = 0; start < plan->rows * plan->cols; start += plan->cols)
        real_split_radix(x + start, 1, y + start, plan->cols, plan->roots, plan->row_step);
}

static void transform_real_column(const struct real_fft_plan *plan, const real *top) {
    real_split_radix(top, plan->cols, plan->line, plan->rows, plan->roots, plan->column_step);
}

static void transform_column(const struct real_fft_plan *plan) {
    split_radix(plan->column, 1, plan->spectrum, plan->rows, plan->roots, plan->column_step,
                plan->convention);
}

static void transform_complex_column(const struct real_fft_plan *plan, const real *y, size_t c) {
    for (size_t r = 0; r < plan->rows; r++)
        plan->column[r] = half_complex_get(y + r * plan->cols, c, plan->cols);
    transform_column(plan);
}

static void execute(const struct transform *self, const real *in, real *out) {
    const struct real_fft_plan *plan = (const struct real_fft_plan *)self;
    const size_t rows = plan->rows, cols = plan->cols;
    const enum cmul_rule cmul = plan->convention.cmul;
    const tap *real_tap = plan->real_taps;
    const ctap *H = plan->taps;
    real *line = plan->line;
    transform_rows(plan, in, out);
    for (size_t i = 0; i < real_entries(cols); i++) {
        real *top = out + i * cols / 2;
        transform_real_column(plan, top);
        for (size_t j = 0; j < real_entries(rows); j++)
            line[j * rows / 2] = real_times_tap(line[j * rows / 2], *real_tap++);
        for (size_t k = 1; k < rows / 2; k++)
            half_complex_set(line, k, rows,
                             cpx_times_tap(half_complex_get(line, k, rows), H++, cmul));
        real_split_radix_inverse(line, rows, top, cols, plan->roots, plan->column_step);
    }
    for (size_t c = 1; c < cols / 2; c++) {
        transform_complex_column(plan, out, c);
        for (size_t k = 0; k < rows; k++)
            plan->column[k] = cpx_conj(cpx_times_tap(plan->spectrum[k], H++, cmul));
        transform_column(plan);
        for (size_t r = 0; r < rows; r++)
            half_complex_set(out + r * cols, c, cols, cpx_conj(plan->spectrum[r]));
    }
    for (real *row = out; row < out + rows * cols; row += cols) {
        copy_reals(row, line, cols);
        real_split_radix_inverse(line, cols, row, 1, plan->roots, plan->row_step);
    }
}

static void set_filter(const struct transform *self, const struct filter_key *key,
                       const real *filter) {
    const struct real_fft_plan *plan = (const struct real_fft_plan *)self;
    const size_t rows = plan->rows, cols = plan->cols;
    const enum cmul_rule cmul = plan->convention.cmul;
    tap *real_tap = plan->real_taps;
    ctap *H = plan->taps;
    transform_rows(plan, filter, plan->h);
    for (size_t i = 0; i < real_entries(cols); i++) {
        transform_real_column(plan, plan->h + i * cols / 2);
        for (size_t j = 0; j < real_entries(rows); j++)
            *real_tap++ = tap_of(key, real_scale(plan->line[j * rows / 2], plan->single));
        for (size_t k = 1; k < rows / 2; k++)
            *H++ =
                ctap_of(key, cpx_scale(half_complex_get(plan->line, k, rows), plan->doubled), cmul);
    }
    for (size_t c = 1; c < cols / 2; c++) {
        transform_complex_column(plan, plan->h, c);
        for (size_t k = 0; k < rows; k++)
            *H++ = ctap_of(key, cpx_scale(plan->spectrum[k], plan->doubled), cmul);
    }
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    (void)options;
    const size_t rows = shape.rows, cols = shape.cols, longer = rows > cols ? rows : cols;
    const size_t products =
        real_entries(cols) * complex_entries(rows) + complex_entries(cols) * rows;
    struct real_fft_plan *plan = PLAN_NEW(planner, struct real_fft_plan, 1);
    *plan = (struct real_fft_plan){
        .transform = {.execute = execute, .set_filter = set_filter},
        .rows = rows,
        .cols = cols,
        .row_step = longer / cols,
        .column_step = longer / rows,
        .roots = plan_roots(planner, 3 * longer / 4 + 1, longer),
        .convention = planner->convention,
        .single = plan_reciprocal(planner, rows * cols),
        .doubled = gain_of(scalar_ratio(2, (int64_t)(rows * cols)), planner->convention),
        .real_taps = plan_taps(planner, real_entries(rows) * real_entries(cols)),
        .taps = plan_complex_taps(planner, products),
        .line = plan_reals(planner, longer),
        .h = plan_filter_scratch(planner, rows * cols),
        .column = plan_complexes(planner, rows),
        .spectrum = plan_complexes(planner, rows)};
    return &plan->transform;
}

const struct algorithm conv2_real_fft_algorithm = {
    .info = {.name = "conv2-real-fft",
             .problem = PROBLEM_CONV2,
             .summary = "split-radix FFTs for real data, on half the spectrum",
             .source = "Sorensen, Jones, Heideman and Burrus 1987",
             .sizes = "sides that are powers of 2",
             .supports = powers_of_two},
    .plan = make_plan};
