/* The row-column method (Jiang, eqs. (19) to (21)): a DFT of each row, then of each column.
 *
 *   Y = W_rows X W_cols */
#include "impl/dft/kernel.h"
#include "impl/plan/branches.h"

enum {
    INNER,
    BUTTERFLY
};

static const struct option_spec specs[] = {
    [INNER] = {"inner", OPTION_ALGORITHM, "stockham", "the 1-D DFT"},
    [BUTTERFLY] = BUTTERFLY_OPTION,
    {0}};

/* What one thread owns. */
struct worker {
    const struct transform *row, *column;
    cpx *x, *y;
};

struct row_column_plan {
    struct transform transform;
    struct shape shape;
    size_t threads;
    const struct worker *workers;
};

struct pass {
    struct branches branches;
    const struct row_column_plan *plan;
    const cpx *in;
    cpx *out;
};

static void transform_rows(const struct branches *self, size_t branch) {
    const struct pass *pass = (const struct pass *)self;
    const size_t rows = pass->plan->shape.rows, cols = pass->plan->shape.cols;
    const struct worker *worker = &pass->plan->workers[branch];
    for (size_t r = rows * branch / self->count; r < rows * (branch + 1) / self->count; r++)
        transform_complex(worker->row, pass->in + r * cols, pass->out + r * cols);
}

static void transform_columns(const struct branches *self, size_t branch) {
    const struct pass *pass = (const struct pass *)self;
    const size_t rows = pass->plan->shape.rows, cols = pass->plan->shape.cols;
    const struct worker *worker = &pass->plan->workers[branch];
    for (size_t c = cols * branch / self->count; c < cols * (branch + 1) / self->count; c++) {
        for (size_t r = 0; r < rows; r++)
            worker->x[r] = pass->out[r * cols + c];
        transform_complex(worker->column, worker->x, worker->y);
        for (size_t r = 0; r < rows; r++)
            pass->out[r * cols + c] = worker->y[r];
    }
}

static void execute(const struct transform *self, const real *in, real *out) {
    const struct row_column_plan *plan = (const struct row_column_plan *)self;
    struct pass pass = {{plan->threads, plan->threads, transform_rows},
                        plan,
                        as_complex(in),
                        as_writable_complex(out)};
    run_branches(&pass.branches);
    pass.branches.run = transform_columns;
    run_branches(&pass.branches);
}

static bool inner_takes_butterfly(const struct options *options) {
    const struct algorithm *inner = find_algorithm(option_algorithm(options, &specs[INNER]));
    for (const struct option_spec *spec = inner->info.options; spec && spec->key; spec++)
        if (choice_index(spec->key, specs[BUTTERFLY].key) == 0)
            return true;
    return false;
}

/* The inner DFT reads `butterfly` from the same options. */
static bool supports(struct shape shape, const struct options *options) {
    const char *inner = option_algorithm(options, &specs[INNER]);
    return algorithm_supports(inner, shape_1d(shape.rows), NULL) &&
           algorithm_supports(inner, shape_1d(shape.cols), NULL) &&
           (!option_text(options, specs[BUTTERFLY].key) || inner_takes_butterfly(options));
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    const char *inner = option_algorithm(options, &specs[INNER]);
    const char *butterfly = option_text(options, specs[BUTTERFLY].key);
    struct options *inner_options = PLAN_NEW(planner, struct options, 1);
    if (butterfly)
        options_set(inner_options, specs[BUTTERFLY].key, butterfly);
    struct worker *workers = PLAN_NEW(planner, struct worker, planner->threads);
    for (size_t t = 0; t < planner->threads; t++)
        workers[t] = (struct worker){
            plan_algorithm(planner, inner, shape_1d(shape.cols), inner_options),
            plan_algorithm(planner, inner, shape_1d(shape.rows), inner_options),
            plan_complexes(planner, shape.rows), plan_complexes(planner, shape.rows)};
    struct row_column_plan *plan = PLAN_NEW(planner, struct row_column_plan, 1);
    *plan = (struct row_column_plan){{.execute = execute}, shape, planner->threads, workers};
    return &plan->transform;
}

const struct algorithm row_column_algorithm = {
    .info = {.name = "row-column",
             .problem = PROBLEM_DFT2,
             .summary = "a 1-D DFT of each row, then of each column",
             .source = "Jiang, eqs. (19) to (21)",
             .sizes =
                 "any shape whose sides the inner DFT takes; `butterfly` needs one that has it",
             .options = specs,
             .supports = supports},
    .plan = make_plan};
