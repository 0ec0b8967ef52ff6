#include "impl/dft/strips.h"

#include "impl/dft/sweeps.h"
#include "impl/dft/turn.h"
#include "impl/index/kronecker.h"
#include "impl/plan/branches.h"

/* What one thread owns. It has two transforms or two sweeps. */
struct strips_worker {
    const struct transform *row, *column;
    const struct sweeps *across, *down;
    cpx *x, *y;
    word *narrow; /* a last strip, which does not fill the lanes */
};

struct strips {
    struct transform transform;
    struct shape shape;
    bool transposes;
    size_t threads;
    const struct strips_worker *workers;
    const lane_factor *twiddles; /* by strip of columns, then by row; for STRIPS_FOUR_STEP */
    /* The strips of rows. In 2-D each lies where its output will, so only a last, narrow one is here. */
    cpx *between;
};

struct strips_pass {
    struct branches branches;
    const struct strips *plan;
    const word *in;
    word *out;
};

ALWAYS_INLINE cpx *row_strip(const struct strips_pass *pass, size_t row) {
    const struct strips *plan = pass->plan;
    if (plan->transposes)
        return plan->between + row / LANES * plan->shape.cols;
    return row + LANES <= plan->shape.rows ? (cpx *)(pass->out + 2 * row * plan->shape.cols)
                                           : plan->between;
}

static void copy_narrow(word *to, size_t to_pitch, const word *from, size_t from_pitch,
                        size_t count, size_t width) {
    for (size_t i = 0; i < width; i++)
        for (size_t e = 0; e < count; e++)
            complex_copy(to + e * to_pitch + 2 * i, from + e * from_pitch + 2 * i);
}

ALWAYS_INLINE void turn_strip(const struct strips_pass *pass, const cpx *y, size_t col,
                              const lane_factor *twiddles, bool transposes, size_t width) {
    const size_t rows = pass->plan->shape.rows, cols = pass->plan->shape.cols;
    cpx *to = row_strip(pass, 0) + col;
    size_t row = 0;
    for (; row + LANES <= rows; row += LANES, to += cols)
        turn_block(to, y + row, twiddles ? twiddles + row : NULL, transposes, LANES, width);
    if (row < rows)
        turn_block(row_strip(pass, row) + col, y + row, twiddles ? twiddles + row : NULL,
                   transposes, rows - row, width);
}

static void transform_columns(const struct strips_pass *pass, const struct strips_worker *worker,
                              size_t col) {
    const struct strips *plan = pass->plan;
    const size_t rows = plan->shape.rows, width = lanes_in_use(col, plan->shape.cols);
    const word *from = pass->in + 2 * col;
    size_t pitch = 2 * plan->shape.cols;
    if (width < LANES) {
        copy_narrow(worker->narrow, (size_t)2 * LANES, from, pitch, rows, width);
        from = worker->narrow;
        pitch = (size_t)2 * LANES;
    }
    if (worker->down) {
        sweep_from_words(worker->down, from, pitch, worker->y);
    } else {
        for (size_t r = 0; r < rows; r++)
            worker->x[r] = lanes_load_complex(from + r * pitch, LANES);
        transform_complex(worker->column, worker->x, worker->y);
    }
    const lane_factor *twiddles =
        plan->twiddles ? &plan->twiddles[kronecker_index(col / LANES, 0, rows)] : NULL;
    if (width < LANES)
        turn_strip(pass, worker->y, col, twiddles, plan->transposes, width);
    else if (twiddles)
        turn_strip(pass, worker->y, col, twiddles, true, LANES);
    else if (plan->transposes)
        turn_strip(pass, worker->y, col, NULL, true, LANES);
    else
        turn_strip(pass, worker->y, col, NULL, false, LANES);
}

static void transform_rows(const struct strips_pass *pass, const struct strips_worker *worker,
                           size_t row) {
    const struct shape shape = pass->plan->shape;
    const size_t height = lanes_in_use(row, shape.rows);
    word *to = height < LANES ? as_writable_words(&worker->y->re) : pass->out + 2 * row;
    const size_t pitch = 2 * (height < LANES ? LANES : shape.rows);
    if (worker->across && !pass->plan->transposes) {
        sweep_lanes(worker->across, row_strip(pass, row), worker->y);
    } else if (worker->across) {
        sweep_to_words(worker->across, row_strip(pass, row), to, pitch);
    } else {
        transform_complex(worker->row, row_strip(pass, row), worker->y);
        for (size_t c = 0; pass->plan->transposes && c < shape.cols; c++)
            lanes_store_complex(to + c * pitch, worker->y[c], LANES);
    }
    if (!pass->plan->transposes)
        lanes_scatter_rows(pass->out + 2 * row * shape.cols, &worker->y->re, 2 * shape.cols, height,
                           2 * shape.cols);
    else if (height < LANES)
        copy_narrow(pass->out + 2 * row, 2 * shape.rows, to, pitch, shape.cols, height);
}

/* The first line of a branch's share of `count`. */
static size_t share_start(const struct branches *self, size_t branch, size_t count) {
    const size_t groups = lane_groups(count) * branch;
    return (self->count == 1 ? groups : groups / self->count) * LANES;
}

static void column_branch(const struct branches *self, size_t branch) {
    const struct strips_pass *pass = (const struct strips_pass *)self;
    const struct strips *plan = pass->plan;
    const struct strips_worker *worker = &plan->workers[branch];
    const size_t cols = plan->shape.cols, end = share_start(self, branch + 1, cols);
    size_t col = share_start(self, branch, cols);
    if (worker->down && plan->twiddles && sweeps_can_turn(worker->down) && col < end) {
        const size_t strips = ((end < cols ? end : cols) - col) / LANES;
        sweep_and_turn(worker->down, pass->in + 2 * col, cols, strips,
                       &plan->twiddles[kronecker_index(col / LANES, 0, plan->shape.rows)],
                       plan->between + col);
        col += strips * LANES;
    }
    for (; col < end; col += LANES)
        transform_columns(pass, worker, col);
}

static void row_branch(const struct branches *self, size_t branch) {
    const struct strips_pass *pass = (const struct strips_pass *)self;
    const size_t rows = pass->plan->shape.rows, end = share_start(self, branch + 1, rows);
    for (size_t row = share_start(self, branch, rows); row < end; row += LANES)
        transform_rows(pass, &pass->plan->workers[branch], row);
}

static void execute(const struct transform *self, const real *in, real *out) {
    const struct strips *plan = (const struct strips *)self;
    struct strips_pass pass = {
        {.count = plan->threads, .threads = plan->threads, .run = column_branch},
        plan,
        as_words(in),
        as_writable_words(out)};
    run_branches(&pass.branches);
    pass.branches.run = row_branch;
    run_branches(&pass.branches);
}

static const lane_factor *plan_twiddles(struct planner *planner, struct shape shape) {
    lane_factor *twiddles = PLAN_NEW(planner, lane_factor, lane_groups(shape.cols) * shape.rows);
    for (size_t col = 0; col < shape.cols; col++)
        for (size_t row = 0; row < shape.rows; row++)
            lane_factor_set(&twiddles[kronecker_index(col / LANES, row, shape.rows)],
                            complex_lane(col % LANES),
                            cscalar_root(row * col, shape_points(shape)));
    return twiddles;
}

static const struct transform *plan_around(struct planner *planner, enum strips_task task,
                                           struct shape shape, struct strips_worker *workers) {
    for (struct strips_worker *worker = workers; worker < workers + planner->threads; worker++) {
        worker->y = plan_complexes(planner, shape.rows > shape.cols ? shape.rows : shape.cols);
        if (shape.cols % LANES != 0)
            worker->narrow = as_writable_words(plan_reals(planner, 2 * shape.rows));
    }
    const bool transposes = task != STRIPS_2D_DFT;
    const size_t kept = lane_groups(transposes ? shape.rows : shape.rows % LANES);
    struct strips *plan = PLAN_NEW(planner, struct strips, 1);
    *plan = (struct strips){{.execute = execute},
                            shape,
                            transposes,
                            planner->threads,
                            workers,
                            task == STRIPS_FOUR_STEP ? plan_twiddles(planner, shape) : NULL,
                            plan_complexes(planner, kept * shape.cols)};
    return &plan->transform;
}

const struct transform *plan_strips(struct planner *planner, enum strips_task task,
                                    struct shape shape, const char *inner,
                                    const struct options *inner_options) {
    struct strips_worker *workers = PLAN_NEW(planner, struct strips_worker, planner->threads);
    for (struct strips_worker *worker = workers; worker < workers + planner->threads; worker++) {
        worker->column = plan_algorithm(planner, inner, shape_1d(shape.rows), inner_options);
        worker->row = shape.rows == shape.cols
                          ? worker->column
                          : plan_algorithm(planner, inner, shape_1d(shape.cols), inner_options);
        worker->x = plan_complexes(planner, shape.rows);
    }
    return plan_around(planner, task, shape, workers);
}

const struct transform *plan_swept_strips(struct planner *planner, enum strips_task task,
                                          const struct factor_list *down,
                                          const struct factor_list *across, enum nine_point nine) {
    const enum sweeps_task own = task == STRIPS_KRONECKER ? SWEEPS_KRONECKER : SWEEPS_DFT;
    struct strips_worker *workers = PLAN_NEW(planner, struct strips_worker, planner->threads);
    for (struct strips_worker *worker = workers; worker < workers + planner->threads; worker++) {
        worker->down = plan_sweeps(planner, own, down, nine);
        worker->across = plan_sweeps(planner, own, across, nine);
    }
    return plan_around(planner, task,
                       (struct shape){factors_product(down), factors_product(across)}, workers);
}
