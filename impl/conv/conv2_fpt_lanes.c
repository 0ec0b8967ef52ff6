/* The arithmetic of fpt.c, scheduled for SIMD lanes. The reductions and the polynomial transforms
 * have neighbouring coefficients in the lanes, and the products have a polynomial in each. The
 * transforms go depth first, so that each product finds its polynomials in cache. */
#include "impl/arith/lanes.h"
#include "impl/conv/halving.h"
#include "impl/conv/lanes_plans.h"
#include "impl/conv/lanes_polynomials.h"
#include "impl/conv/nesting.h"
#include "impl/conv/parts.h"
#include "impl/conv/skew_product.h"
#include "impl/conv/swept_product.h"
#include "impl/wt/tables.h"

enum {
    SIDE = SHORTEST_LANES_SIDE,
    BASE_POINTS = SIDE * SIDE
};

/* One halving: n polynomials of K coefficients. */
struct conv2_fpt_lanes_step {
    bool of_columns;
    size_t n, K;
    gain scale;
    real *p;
    tap *taps;
    const struct swept_product *swept; /* NULL: the products of skew_product.h */
};

struct lanes_plan {
    struct transform transform;
    size_t step_count;
    struct conv2_fpt_lanes_step steps[MAX_FACTORS];
    struct w_tables tables;
    struct convention convention;
    gain half, base_scale;
    tap *base_taps;
    real *spare, *h, *scratch;
};

/* The sums go to s, which may be x, and the differences to the step's polynomials. */
static void split_sides(const struct conv2_fpt_lanes_step *step, const real *x, real *s) {
    const size_t length = step->K / LANES;
    real *p = step->p;
    for (size_t r = 0; r < step->n; r++, x += 2 * length, s += length, p += length)
        for (size_t c = 0; c < length; c++) {
            const real left = x[c], right = x[c + length];
            s[c] = real_add(left, right);
            p[c] = real_sub(left, right);
        }
}

static void join_sides(const struct conv2_fpt_lanes_step *step, real *x) {
    const size_t length = step->K / LANES;
    for (size_t r = step->n; r-- > 0;) {
        const real *s = x + r * length, *p = step->p + r * length;
        real *row = x + 2 * r * length;
        for (size_t c = 0; c < length; c++) {
            const real sum = s[c], difference = p[c];
            row[c] = real_add(sum, difference);
            row[c + length] = real_sub(sum, difference);
        }
    }
}

static void split_rows(const struct conv2_fpt_lanes_step *step, const real *x, real *s) {
    const size_t length = step->K / LANES, width = step->n / LANES, half = step->K * width;
    for (size_t r = 0; r < length; r++)
        for (size_t c = 0; c < width; c++) {
            real block[LANES], *p = step->p + c * LANES * length + r;
            UNROLLED for (size_t l = 0; l < LANES; l++) {
                const size_t at = (r * LANES + l) * width + c;
                block[l] = real_sub(x[at], x[at + half]);
                s[at] = real_add(x[at], x[at + half]);
            }
            lanes_transpose(block);
            UNROLLED for (size_t l = 0; l < LANES; l++) p[l * length] = block[l];
        }
}

static void join_rows(const struct conv2_fpt_lanes_step *step, real *x) {
    const size_t length = step->K / LANES, width = step->n / LANES, half = step->K * width;
    for (size_t r = 0; r < length; r++)
        for (size_t c = 0; c < width; c++) {
            const real *p = step->p + c * LANES * length + r;
            real block[LANES];
            UNROLLED for (size_t l = 0; l < LANES; l++) block[l] = p[l * length];
            lanes_transpose(block);
            UNROLLED for (size_t l = 0; l < LANES; l++) {
                const size_t at = (r * LANES + l) * width + c;
                x[at + half] = real_sub(x[at], block[l]);
                x[at] = real_add(x[at], block[l]);
            }
        }
}

/* Leaves the polynomials of every step, and returns the 8 x 8 array that remains. */
static const real *reduce(const struct lanes_plan *plan, const real *x, real *s) {
    for (size_t i = 0; i < plan->step_count; i++, x = s)
        (plan->steps[i].of_columns ? split_sides : split_rows)(&plan->steps[i], x, s);
    return x;
}

/* LANES polynomials, one in each lane. */
static void multiply(const struct lanes_plan *plan, const struct conv2_fpt_lanes_step *step,
                     word *p, tap *taps, const struct filter_key *key) {
    const size_t K = step->K;
    real *x = plan->spare;
    if (step->swept && key) {
        swept_product_taps(step->swept, key, p, step->scale, taps);
    } else if (step->swept) {
        swept_product(step->swept, p, taps);
    } else if (key) {
        lanes_gather_rows(x, p, K, LANES, K);
        skew_product_taps(key, x, K, step->scale, taps, plan->tables, plan->convention);
    } else {
        lanes_gather_rows(x, p, K, LANES, K);
        skew_product(x, K, taps, plan->tables, plan->convention);
        lanes_scatter_rows(p, x, K, LANES, K);
    }
}

static void split_fully(real *p, size_t n, size_t length, real *spare) {
    const size_t part = n / polynomials_radix(n, length);
    split_polynomials(p, n, length, spare);
    for (size_t k = 0; part > 1 && k < n; k += part)
        split_fully(p + k * length, part, length, spare);
}

static void join_fully(real *p, size_t n, size_t length, real *spare) {
    const size_t part = n / polynomials_radix(n, length);
    for (size_t k = 0; part > 1 && k < n; k += part)
        join_fully(p + k * length, part, length, spare);
    join_polynomials(p, n, length, spare);
}

/* The n > 1 polynomials from `first` on. With a key they are the filter's, and become taps. */
static void convolve_polynomials(const struct lanes_plan *plan,
                                 const struct conv2_fpt_lanes_step *step, size_t first, size_t n,
                                 const struct filter_key *key) {
    const size_t length = step->K / LANES, part = n / polynomials_radix(n, length);
    real *p = step->p + first * length;
    const bool last = part < LANES || part == 1;
    (last ? split_fully : split_polynomials)(p, n, length, plan->spare);
    for (size_t k = 0; k < n; k += last ? LANES : part)
        if (last)
            multiply(plan, step, as_writable_words(p + k * length),
                     step->taps + (first + k) * length, key);
        else
            convolve_polynomials(plan, step, first + k, part, key);
    if (!key)
        (last ? join_fully : join_polynomials)(p, n, length, plan->spare);
}

/* The base is too small to spread, and runs in the first lane. */
static void execute(const struct transform *self, const real *in, real *out) {
    const struct lanes_plan *plan = (const struct lanes_plan *)self;
    real *base = plan->spare;
    lanes_gather_rows(base, as_words(reduce(plan, in, out)), 0, 1, BASE_POINTS);
    nested_cyclic(base, BASE_POINTS, SIDE, plan->base_taps, base + BASE_POINTS);
    lanes_scatter_rows(as_writable_words(out), base, 0, 1, BASE_POINTS);
    for (size_t i = plan->step_count; i-- > 0;) {
        const struct conv2_fpt_lanes_step *step = &plan->steps[i];
        convolve_polynomials(plan, step, 0, step->n, NULL);
        (step->of_columns ? join_sides : join_rows)(step, out);
    }
}

static void set_filter(const struct transform *self, const struct filter_key *key,
                       const real *filter) {
    const struct lanes_plan *plan = (const struct lanes_plan *)self;
    struct tap_writer writer = {key, plan->half, plan->base_taps};
    real *base = plan->spare;
    lanes_gather_rows(base, as_words(reduce(plan, filter, plan->h)), 0, 1, BASE_POINTS);
    scale_reals(base, BASE_POINTS, plan->base_scale);
    write_cyclic_taps(&writer, base, BASE_POINTS, SIDE, plan->scratch);
    for (size_t i = 0; i < plan->step_count; i++)
        convolve_polynomials(plan, &plan->steps[i], 0, plan->steps[i].n, key);
}

const struct transform *plan_conv2_fpt_lanes(struct planner *planner, struct shape shape,
                                             bool swept) {
    const size_t longest = (shape.rows > shape.cols ? shape.rows : shape.cols) / 2;
    struct lanes_plan *plan = PLAN_NEW(planner, struct lanes_plan, 1);
    *plan = (struct lanes_plan){
        .transform = {.execute = execute, .set_filter = set_filter},
        .tables = plan_w_tables(planner, longest),
        .convention = planner->convention,
        .half = plan_reciprocal(planner, 2),
        .base_taps = plan_taps(planner, cyclic_tap_count(SIDE) * cyclic_tap_count(SIDE)),
        .spare = plan_reals(
            planner, 3 * longest > 2 * (size_t)BASE_POINTS ? 3 * longest : 2 * (size_t)BASE_POINTS),
        .h = plan_filter_scratch(planner, shape_points(shape) / 2 / LANES),
        .scratch = plan_filter_scratch(planner, (size_t)NESTING_SCRATCH * BASE_POINTS)};
    while (shape_points(shape) > BASE_POINTS) {
        const struct halving halving = halve_longer_side(&shape, plan->step_count);
        const size_t count = halving.n * halving.K / LANES;
        plan->steps[plan->step_count++] =
            (struct conv2_fpt_lanes_step){halving.of_columns,
                                          halving.n,
                                          halving.K,
                                          plan_reciprocal(planner, halving.divisor),
                                          plan_reals(planner, count),
                                          plan_taps(planner, count),
                                          swept ? plan_swept_product(planner, halving.K) : NULL};
    }
    plan->base_scale = plan_reciprocal(planner, (size_t)1 << plan->step_count);
    return &plan->transform;
}
