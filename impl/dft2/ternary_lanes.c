/* The cuts of cut.h for fpt-shared, on lane_polynomials.h. */
#include "impl/dft2/ternary_lanes.h"

#include "impl/dft/nest.h"
#include "impl/dft2/lane_polynomials.h"
#include "impl/index/kronecker.h"

struct lane_cut {
    struct lane_polynomials space;
    word *rest;            /* x_0, of n rows */
    word *transposed_rest; /* NULL if x_0 is square */
    const struct lane_cut *next;
    const struct transform *base; /* the 3 x 3 DFT, in place of `next` */
};

ALWAYS_INLINE cpx partial_run(const word *from, size_t count) {
    const size_t low = lanes_in_use(0, 2 * count);
    return (cpx){lanes_load(from, low), lanes_load(from + low, 2 * count - low)};
}

ALWAYS_INLINE void fold_run(const word *x, size_t L, word *polynomial, size_t high, word *rest,
                            size_t count) {
    const cpx a = partial_run(x, count), b = partial_run(x + 2 * L, count),
              c = partial_run(x + 4 * L, count);
    const cpx sum = cpx_add(cpx_add(c, a), b);
    const size_t low = lanes_in_use(0, 2 * count);
    lanes_store(rest, sum.re, low);
    lanes_store(rest + low, sum.im, 2 * count - low);
    run_store(polynomial, cpx_sub(a, c));
    run_store(polynomial + high, cpx_sub(b, c));
}

/* Row r modulo z^L - 1, and modulo P. A last, narrow run steps back to be a whole one. */
static void fold(const struct lane_cut *cut, const word *x, size_t r, word *polynomial) {
    const size_t L = cut->space.L, high = cut->space.high;
    const word *row = x + 6 * L * r;
    word *rest = cut->rest + 2 * L * r;
    if (L < LANES) {
        fold_run(row, L, polynomial, high, rest, L);
        return;
    }
    for (size_t next = 0; next < L; next += LANES) {
        const size_t m = next + LANES <= L ? next : L - LANES;
        fold_run(row + 2 * m, L, polynomial + 2 * m, high, rest + 2 * m, LANES);
    }
}

struct folded_rows {
    struct lane_rows rows;
    const struct lane_cut *cut;
    const word *x;
};

static void start_folded(const struct lane_rows *self, size_t r, word **slots) {
    const struct folded_rows *rows = (const struct folded_rows *)self;
    for (size_t j = 0; j < 3; j++)
        fold(rows->cut, rows->x, r + j * (self->space->n / 3), slots[j]);
    lane_butterfly(self, slots, 1, 0);
}

static void transpose(const word *from, word *to, size_t rows, size_t cols) {
    const size_t band = 16;
    for (size_t first = 0; first < rows; first += band)
        for (size_t c = 0; c < cols; c++)
            for (size_t r = first; r < rows && r < first + band; r++)
                memcpy(to + 2 * vec_index(r, c, rows), from + 2 * (r * cols + c), 2 * sizeof(word));
}

static void transform_base(const struct lane_cut *cut, struct word_view out) {
    cpx x[9], y[9];
    for (size_t k = 0; k < 9; k++)
        x[k] = lanes_load_complex(cut->rest + 2 * k, 1);
    transform_complex(cut->base, x, y);
    for (size_t k = 0; k < 9; k++)
        lanes_store_complex(out.first + kronecker_outer(k, 3) * out.row_step +
                                kronecker_inner(k, 3) * out.column_step,
                            y[k], 1);
}

static void run_cut(const struct lane_cut *cut, const word *x, struct word_view out) {
    const struct folded_rows rows = {{start_folded, &cut->space, false}, cut, x};
    struct lane_outputs outputs = {.e = 1, .both = true};
    for (size_t l = 1; l <= 2; l++)
        outputs.views[l - 1] =
            (struct word_view){out.first + l * out.column_step, out.row_step, 3 * out.column_step};
    transform_and_evaluate(&rows.rows, &outputs);
    out.column_step *= 3;
    if (cut->base) {
        transform_base(cut, out);
    } else if (cut->transposed_rest) {
        transpose(cut->rest, cut->transposed_rest, cut->space.n, cut->space.L);
        run_cut(cut->next, cut->transposed_rest,
                (struct word_view){out.first, out.column_step, out.row_step});
    } else {
        run_cut(cut->next, cut->rest, out);
    }
}

struct shared_lanes {
    struct transform transform;
    const struct lane_cut *cut;
};

static void execute(const struct transform *self, const real *in, real *out) {
    const struct lane_cut *cut = ((const struct shared_lanes *)self)->cut;
    run_cut(cut, as_words(in), (struct word_view){as_writable_words(out), 2 * cut->space.n, 2});
}

static word *plan_points(struct planner *planner, size_t count) {
    return as_writable_words(plan_words(planner, 2 * count));
}

/* `room` is the polynomials' space, which every cut uses in turn. */
static const struct lane_cut *plan_cut(struct planner *planner, size_t n, size_t L, word *room,
                                       const struct fpt_settings *settings) {
    struct lane_cut *cut = PLAN_NEW(planner, struct lane_cut, 1);
    *cut = (struct lane_cut){plan_lane_polynomials(planner, n, L, room, settings),
                             plan_points(planner, n * L),
                             .transposed_rest = n == L ? NULL : plan_points(planner, n * L)};
    if (n == 3)
        cut->base = plan_fpt(planner, 3, settings, unscaled());
    else
        cut->next = plan_cut(planner, L, n / 3, room, settings);
    return cut;
}

const struct transform *plan_ternary_lanes(struct planner *planner, size_t side,
                                           const struct fpt_settings *settings) {
    word *room = plan_lane_room(planner, side, side / 3);
    struct shared_lanes *plan = PLAN_NEW(planner, struct shared_lanes, 1);
    *plan = (struct shared_lanes){{.execute = execute},
                                  plan_cut(planner, side, side / 3, room, settings)};
    return &plan->transform;
}
