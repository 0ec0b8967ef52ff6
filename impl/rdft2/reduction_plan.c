/* The tables of the chess reduction. */
#include "impl/rdft2/reduction_plan.h"

bool square_of_two(struct shape shape, const struct options *options) {
    return shape.rows == shape.cols && powers_of_two(shape, options);
}

static void execute(const struct transform *self, const real *in, real *out) {
    const struct reduction *plan = (const struct reduction *)self;
    CALL_KERNEL(chess_fft, &plan->tables, &plan->order, in, out, plan->spectrum, plan->n,
                plan->sigmas.upright, plan->sigmas.turned, plan->cmul);
}

/* Beyond the paper's steps, the cosets keep at least 32 points: smaller ones gain little. */
static size_t sigma_for(size_t h, struct sigmas sigmas) {
    const size_t sigma = h % 2 ? sigmas.turned : sigmas.upright;
    if (h <= SMALL_DIGITS)
        return h <= FREE_DIGITS ? 1 : 2;
    return sigma > FREE_DIGITS && h <= sigma + FREE_DIGITS ? FREE_DIGITS : sigma;
}

/* Past the lists (9), each coset of Lambda_4 splits by its further digits. */
static struct pair coset(size_t i, size_t sigma, size_t n) {
    if (sigma <= FREE_DIGITS)
        return chess_coset(i, sigma);
    const size_t digits = sigma - FREE_DIGITS;
    const struct pair within = chess_expand(i % ((size_t)1 << digits), digits, n);
    return chess_sum(chess_coset(i >> digits, FREE_DIGITS), chess_iterate(within, FREE_DIGITS, n),
                     n);
}

/* The quads of 2^h points are those of the white squares, then those of a smaller array shifted to
 * each coset. So each table begins with the smaller ones. */
static const uint32_t *plan_quad_origins(struct planner *planner, const struct reduction *plan) {
    const size_t n = plan->n;
    uint32_t *origins = PLAN_NEW(planner, uint32_t, n * n / QUAD);
    size_t filled = 1;
    for (size_t h = 3; h <= plan->digits; h++) {
        const size_t sigma = plan->sigma[h], quads = (size_t)1 << (h - sigma - 2);
        for (size_t i = 0; i < ((size_t)1 << sigma) / 2; i++) {
            const struct pair c = chess_iterate(coset(i, sigma, n), plan->digits - h, n);
            for (size_t k = 0; k < quads; k++) {
                const struct pair p = chess_sum(pair_of_place(origins[k], n), c, n);
                origins[filled++] = (uint32_t)kronecker_index(p.a, p.b, n);
            }
        }
    }
    return origins;
}

/* For the step on 2^h points. Smaller steps with the same sigma use the start of the table. */
static const uint16_t *plan_exponents(struct planner *planner, const struct reduction *plan,
                                      size_t h) {
    const size_t sigma = plan->sigma[h], count = ((size_t)1 << sigma) / 2;
    const size_t slots = (size_t)1 << (h - sigma - 1);
    uint16_t *exponents = PLAN_NEW(planner, uint16_t, slots * count);
    struct pair cosets[1 << (MAX_SIGMA - 1)];
    for (size_t i = 0; i < count; i++)
        cosets[i] = coset(i, sigma, plan->n);
    for (size_t j = FIRST_SLOT; j < slots; j++) {
        const struct pair m = chess_domain_point(j << sigma, plan->digits, plan->n);
        for (size_t i = 0; i < count; i++)
            exponents[j * count + i] = (uint16_t)chess_dot(cosets[i], m, plan->n);
    }
    return exponents;
}

static void plan_second_exponents(struct reduction *plan) {
    for (size_t q = 0; q < FREE_POINTS; q++) {
        const struct pair offset = chess_expand(q << FREE_DIGITS, plan->digits, plan->n);
        for (size_t i = 0; i < FREE_POINTS / 2; i++)
            plan->second_exponents[i][q] =
                (uint16_t)chess_dot(chess_coset(i, FREE_DIGITS), offset, plan->n);
    }
}

static void plan_tables(struct planner *planner, struct reduction *plan) {
    plan->tables.roots = plan_roots(planner, plan->n, plan->n);
    for (size_t h = plan->digits; h > 0; h--) {
        const size_t sigma = plan->sigma[h] = sigma_for(h, plan->sigmas);
        if (h > FREE_DIGITS && !plan->tables.exponents[sigma])
            plan->tables.exponents[sigma] = plan_exponents(planner, plan, h);
    }
    if (plan->sigma[plan->digits] > FREE_DIGITS)
        plan_second_exponents(plan);
    plan->order = plan_digit_order(planner, plan->n, plan_quad_origins(planner, plan));
}

struct reduction *plan_reduction_tables(struct planner *planner, size_t n, struct sigmas sigmas) {
    const size_t digits = 2 * integer_log(n, 2);
    const bool wide = sigma_for(digits, sigmas) > FREE_DIGITS;
    if (!wide && sigmas.upright > FREE_DIGITS)
        sigmas = (struct sigmas){FREE_DIGITS, FREE_DIGITS};
    struct reduction *plan = PLAN_NEW(planner, struct reduction, 1);
    *plan = (struct reduction){{.execute = wide ? execute_wide_reduction : execute},
                               .n = n,
                               .digits = digits,
                               .sigmas = sigmas,
                               .cmul = planner->convention.cmul};
    if (plans_arrays(planner))
        plan_tables(planner, plan);
    return plan;
}

const struct transform *plan_reduction(struct planner *planner, size_t n, struct sigmas sigmas) {
    struct reduction *plan = plan_reduction_tables(planner, n, sigmas);
    if (plans_arrays(planner))
        plan->spectrum = plan_reals(planner, n * n);
    return &plan->transform;
}
