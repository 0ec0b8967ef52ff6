/* The steps of reduction.c, from the white squares of BASE_POINTS up. At each, the eight cosets are
 * reduced with one in each lane. They are then twiddled, always by general products, and turned, so
 * that a lane holds one part of the slots. A slot doubles its place at each step, so it stays in its
 * lane. What is too small to spread runs in the first lane: the base, and the head of each spectrum,
 * which comes from the quads. */
#include "impl/rdft2/chess_lanes.h"

#include "impl/arith/lanes.h"
#include "impl/index/residues.h"
#include "impl/rdft2/reduction_plan.h"

enum {
    COSETS = FREE_POINTS / 2,
    GROUPS = COSETS / LANES,
    BASE_POINTS = 256, /* from which the head lies in one of the widest lanes */
    HEAD_WORDS = 4 * FREE_POINTS
};

/* One quad of LANES cosets. */
struct lane_quad {
    uint32_t first; /* real */
    uint32_t places[QUAD][LANES];
};

struct chess_lanes {
    struct transform transform;
    const struct reduction *reduction;
    const struct lane_quad *quads; /* in the order of a sweep; all but those of the base */
    struct foursome base[BASE_POINTS / QUAD];
    const lane_factor *twiddles; /* by slot, then by group */
    real *small;                 /* the base's quads, scratch and spectrum */
    word *spectrum;
};

static word *lane_of(real *x, size_t lane) {
    return as_writable_words(x) + lane;
}

static void gather_cosets(const struct chess_lanes *plan, const word *x, size_t count,
                          real *quads) {
    for (const struct lane_quad *q = plan->quads; q < plan->quads + count; q++)
        quad_of_samples(lanes_gather(x, q->places[0]), lanes_gather(x, q->places[1]),
                        lanes_gather(x, q->places[2]), lanes_gather(x, q->places[3]),
                        quads + q->first);
}

/* Leaves its spectrum in X, and returns it in the first lane. */
static real *reduce_base(const struct chess_lanes *plan, const word *x, real *X) {
    const struct reduction *reduction = plan->reduction;
    real *quads = plan->small, *y = quads + BASE_POINTS;
    for (const struct foursome *f = plan->base; f < plan->base + BASE_POINTS / QUAD; f++) {
        real samples[QUAD];
        UNROLLED for (size_t k = 0; k < QUAD; k++) samples[k] =
            lanes_spread(x + neighbour_place(f->row, f->column, k, reduction->n));
        quad_of_samples(samples[0], samples[1], samples[2], samples[3], quads + f->first);
    }
    reduce(&reduction->tables, BASE_POINTS, FREE_DIGITS, FREE_DIGITS, reduction->cmul, quads, y,
           y + BASE_POINTS);
    for (size_t i = 0; i < BASE_POINTS; i++)
        *lane_of(X + kronecker_inner(i, BASE_POINTS / LANES),
                 kronecker_outer(i, BASE_POINTS / LANES)) = *lane_of(y + i, 0);
    return y;
}

/* Slot j of each lane's part of the cosets, with that of the white squares, which X holds. */
ALWAYS_INLINE void join_slot(const lane_factor *twiddles, const real *cosets, size_t words,
                             size_t j, real *X) {
    real Y[FREE_POINTS];
    UNROLLED for (size_t group = 0; group < GROUPS; group++) {
        real re[LANES], im[LANES];
        UNROLLED for (size_t lane = 0; lane < LANES; lane++) {
            const size_t slot = kronecker_index(lane, j, words / 2 / LANES);
            const cpx z = cpx_times_lanes(load_slot(cosets + group * words, slot),
                                          &twiddles[kronecker_index(slot, group, GROUPS)]);
            re[lane] = z.re;
            im[lane] = z.im;
        }
        lanes_transpose(re);
        lanes_transpose(im);
        UNROLLED for (size_t i = 0; i < LANES; i++)
            store_slot(Y, kronecker_index(group, i, LANES), (cpx){re[i], im[i]});
    }
    sum_8_cosets(Y);
    UNROLLED for (size_t i = 1; i <= COSETS; i++) {
        const size_t q = COSETS - i, place = kronecker_index(j, q, COSETS);
        merge_pair(load_slot(X, place), load_slot(Y, q), q, X, place);
    }
}

/* From the white squares' spectrum in X and `head`, and the cosets' quads after it in X. */
static void step(const struct chess_lanes *plan, size_t points, real *X, real *head, real *cosets) {
    const struct reduction *reduction = plan->reduction;
    const size_t words = points / FREE_POINTS;
    for (size_t group = 0; group < GROUPS; group++)
        reduce(&reduction->tables, words, FREE_DIGITS, FREE_DIGITS, reduction->cmul,
               X + (GROUPS + group) * words, cosets + group * words, cosets + GROUPS * words);
    /* The first lane has quads for its first slots, and what it makes of them is replaced. */
    for (size_t j = words / 2 / LANES; j > (LANES == 1 ? FIRST_SLOT : 0); j--)
        join_slot(plan->twiddles, cosets, words, j - 1, X);
    real quads[COSETS * QUAD];
    for (size_t i = 0; i < COSETS; i++)
        for (size_t k = 0; k < QUAD; k++)
            quads[kronecker_index(i, k, QUAD)] =
                lanes_spread(lane_of(cosets + i / LANES * words + k, i % LANES));
    join_8_cosets(&reduction->tables, reduction->cmul, quads, QUAD, FIRST_SLOT, head);
    for (size_t i = 0; i < HEAD_WORDS; i++)
        *lane_of(X + i, 0) = *lane_of(head + i, 0);
}

ALWAYS_INLINE void unfold_slots(const word *slots, size_t count, struct foursome f, size_t n,
                                word *X) {
    const size_t row = negated_index(f.row, n), column = negated_index(f.column, n);
    UNROLLED for (size_t k = 0; k < count; k++) {
        const word *value = slots + 2 * (f.first + k);
        complex_copy(X + 2 * neighbour_place(f.row, f.column, k, n), value);
        complex_conjugate(X + 2 * neighbour_place(row, column, k, n), value);
    }
}

/* As unfold_spectrum, on words. */
static void unfold(const struct digit_order order, size_t n, const word *restrict spectrum,
                   word *restrict X) {
    for (size_t k = 0; k < QUAD; k++)
        lanes_store_complex(X + 2 * neighbour_place(0, 0, k, n),
                            (cpx){lanes_spread(spectrum + k), real_zero()}, 1);
    for (size_t slot = FIRST_SLOT; slot < FIRST_FOURSOME; slot++)
        unfold_slots(spectrum, 1, order.singles[slot], n, X);
    for (size_t k = 0; k < (n * n / 2 - FIRST_FOURSOME) / QUAD; k++)
        unfold_slots(spectrum, QUAD, order.slots[k], n, X);
}

/* Until the last step, `out` holds the quads, the spectrum in its lanes, and the scratch space. */
static void execute(const struct transform *self, const real *in, real *out) {
    const struct chess_lanes *plan = (const struct chess_lanes *)self;
    const size_t n = plan->reduction->n, reals = n * n / LANES;
    gather_cosets(plan, as_words(in), (n * n - BASE_POINTS) / QUAD / LANES, out);
    real *head = reduce_base(plan, as_words(in), out);
    for (size_t points = (size_t)2 * BASE_POINTS; points <= n * n; points *= 2)
        step(plan, points, out, head, out + reals);
    lanes_scatter_rows(plan->spectrum, out, reals, LANES, reals);
    unfold(plan->reduction->order, n, plan->spectrum, as_writable_words(out));
}

static void plan_quads(struct planner *planner, struct chess_lanes *plan) {
    const size_t n = plan->reduction->n, count = n * n / QUAD / LANES;
    struct lane_quad *quads = PLAN_NEW(planner, struct lane_quad, count);
    uint32_t *met = PLAN_NEW(planner, uint32_t, count), filled = 0;
    for (size_t time = 0; time < n * n / QUAD; time++) {
        const struct foursome f = plan->reduction->order.samples[time];
        if (f.first < BASE_POINTS) {
            plan->base[f.first / QUAD] = f;
            continue;
        }
        const size_t half = (size_t)1 << integer_log(f.first, 2), words = half / COSETS;
        const size_t coset = (f.first - half) / words;
        const size_t first =
            kronecker_index(GROUPS + coset / LANES, kronecker_inner(f.first, words), words);
        if (!met[first / QUAD])
            met[first / QUAD] = ++filled;
        struct lane_quad *quad = &quads[met[first / QUAD] - 1];
        quad->first = (uint32_t)first;
        for (size_t k = 0; k < QUAD; k++)
            quad->places[k][coset % LANES] = (uint32_t)neighbour_place(f.row, f.column, k, n);
    }
    plan->quads = quads;
}

static const lane_factor *plan_twiddles(struct planner *planner,
                                        const struct reduction *reduction) {
    const size_t n = reduction->n, count = n * n / 2 / FREE_POINTS * COSETS;
    lane_factor *twiddles = PLAN_NEW(planner, lane_factor, count / LANES);
    for (size_t i = 0; i < count; i++) {
        const factor *root = &reduction->tables.roots[reduction->tables.exponents[FREE_DIGITS][i]];
        twiddles[i / LANES].re.hidden[i % LANES] = root->re;
        twiddles[i / LANES].im.hidden[i % LANES] = root->im;
    }
    return twiddles;
}

const struct transform *plan_chess_lanes(struct planner *planner, size_t n) {
    struct chess_lanes *plan = PLAN_NEW(planner, struct chess_lanes, 1);
    plan->transform.execute = execute;
    plan->reduction = plan_reduction_tables(planner, n, (struct sigmas){FREE_DIGITS, FREE_DIGITS});
    plan_quads(planner, plan);
    plan->twiddles = plan_twiddles(planner, plan->reduction);
    plan->small = plan_reals(planner, (size_t)3 * BASE_POINTS);
    plan->spectrum = as_writable_words(plan_words(planner, n * n));
    return &plan->transform;
}
