/* Eqs. (2) to (9) on SIMD lanes. It does the arithmetic of Algorithm I, and multiplies by W^0 in
 * the first line of system (I). Under Algorithm II the rows of (3), and then the three branches, are
 * shared among the threads. */
#include "impl/dft2/lane_polynomials.h"
#include "impl/dft2/ternary_lanes.h"
#include "impl/plan/branches.h"

struct basic_lanes {
    struct transform transform;
    size_t n, L, threads;
    const factor *constants;    /* of butterfly_3 */
    const lane_factor *untwist; /* W^-m, for each run of a row */
    word *parts[3];             /* x_l, of n rows each; then the columns 3u + l of the result */
    struct lane_polynomials spaces[3];
};

struct basic_run {
    struct branches branches;
    const struct basic_lanes *plan;
    const word *in;
    word *out;
};

/* A last, narrow run steps back to be a whole one. */
static size_t run_start(size_t run, size_t L) {
    return (run + 1) * LANES <= L ? run * LANES : L - LANES;
}

/* Eq. (3), and the first line of system (I). */
ALWAYS_INLINE void split_rows(const struct basic_run *job, size_t first, size_t end, bool on_axes) {
    const struct basic_lanes plan = *job->plan;
    const size_t L = plan.L;
    for (size_t r = first; r < end; r++)
        for (size_t run = 0; run < lane_groups(L); run++) {
            const size_t m = run_start(run, L);
            cpx x[3], y[3];
            UNROLLED for (size_t j = 0; j < 3; j++) x[j] =
                lanes_load_complex(job->in + 2 * ((3 * r + j) * L + m), LANES);
            butterfly_3(x, y, plan.constants, on_axes);
            y[0] = cpx_times_lanes(y[0], &plan.untwist[run]);
            UNROLLED for (size_t l = 0; l < 3; l++)
                lanes_store_complex(plan.parts[l] + 2 * (r * L + m), y[l], LANES);
        }
}

static void split_share(const struct branches *self, size_t branch) {
    const struct basic_run *job = (const struct basic_run *)self;
    const size_t n = job->plan->n, first = n * branch / self->count,
                 end = n * (branch + 1) / self->count;
    if (job->plan->constants->product == PRODUCT_REAL)
        split_rows(job, first, end, true);
    else
        split_rows(job, first, end, false);
}

struct part_rows {
    struct lane_rows rows;
    const word *part;
};

static void start_part(const struct lane_rows *self, size_t r, word **slots) {
    const struct lane_polynomials *space = self->space;
    const size_t apart = 2 * space->L * (space->n / 3);
    const word *row = ((const struct part_rows *)self)->part + 2 * space->L * r;
    meter_begin_phase(POLYNOMIAL_PHASE);
    short_ternary_runs(&(struct ternary_operands){row, row + apart, row + 2 * apart, slots[0],
                                                  slots[1], slots[2], space->L, space->high});
    meter_end_phase();
}

static void run_part(const struct branches *self, size_t l) {
    const struct basic_run *job = (const struct basic_run *)self;
    const struct basic_lanes *plan = job->plan;
    const struct part_rows rows = {{start_part, &plan->spaces[l % self->threads], true},
                                   plan->parts[l]};
    transform_and_evaluate(
        &rows.rows,
        &(struct lane_outputs){l == 2 ? 2 : 1, .views = {{plan->parts[l], 2 * plan->L, 2}}});
}

/* Branches that wrote their columns themselves would fight for every cache line. */
static void merge_share(const struct branches *self, size_t branch) {
    const struct basic_run *job = (const struct basic_run *)self;
    const size_t places = job->plan->n * job->plan->L, end = places * (branch + 1) / self->count;
    const word *const parts[] = {job->plan->parts[0], job->plan->parts[1], job->plan->parts[2]};
    word *out = job->out;
    for (size_t at = places * branch / self->count; at < end; at++)
        UNROLLED for (size_t l = 0; l < 3; l++)
            complex_copy(out + 2 * (3 * at + l), parts[l] + 2 * at);
}

static void execute(const struct transform *self, const real *in, real *out) {
    const struct basic_lanes *plan = (const struct basic_lanes *)self;
    struct basic_run job = {
        {plan->threads, plan->threads, split_share}, plan, as_words(in), as_writable_words(out)};
    run_branches(&job.branches);
    job.branches = (struct branches){3, plan->threads, run_part};
    run_branches(&job.branches);
    job.branches = (struct branches){plan->threads, plan->threads, merge_share};
    run_branches(&job.branches);
}

const struct transform *plan_basic_lanes(struct planner *planner, size_t side,
                                         const struct fpt_settings *settings) {
    const size_t L = side / 3, threads = settings->parallel == PARALLEL_MIMD ? planner->threads : 1;
    lane_factor *untwist = PLAN_NEW(planner, lane_factor, lane_groups(L));
    for (size_t run = 0; run < lane_groups(L); run++)
        for (size_t i = 0; i < LANES; i++)
            lane_factor_set(&untwist[run], complex_lane(i),
                            cscalar_conj(cscalar_root(run_start(run, L) + i, side)));
    struct basic_lanes *plan = PLAN_NEW(planner, struct basic_lanes, 1);
    *plan = (struct basic_lanes){{.execute = execute},
                                 side,
                                 L,
                                 threads < 3 ? threads : 3,
                                 plan_kernel(planner, 3, BUTTERFLY_SHORT).constants,
                                 .untwist = untwist};
    for (size_t l = 0; l < 3; l++)
        plan->parts[l] = as_writable_words(plan_words(planner, 2 * (side * L + LANES - 1)));
    for (size_t t = 0; t < plan->threads; t++)
        plan->spaces[t] =
            plan_lane_polynomials(planner, side, L, plan_lane_room(planner, side, L), settings);
    return &plan->transform;
}
