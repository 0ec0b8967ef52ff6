/* Any side N = N_1 ... N_r, by prime factors (Jiang and Fu 1994, section 3 and eq. (16)).
 *
 * Good's maps on both axes leave the Kronecker product of the N_i x N_i DFTs, which run in turn. */
#include "impl/dft/nest.h"
#include "impl/dft2/fpt.h"
#include "impl/index/good.h"
#include "impl/index/interleave.h"
#include "impl/index/kronecker.h"
#include "impl/plan/permuted.h"

static const struct option_spec specs[] = {
    FPT_OPTIONS, [FPT_OPTION_COUNT] = FPT_MODULE_OPTION, {0}};

const struct transform *plan_good_square(struct planner *planner, const struct transform *product,
                                         const struct factor_list *factors) {
    if (factors->count <= 1)
        return product;
    const size_t N = factors_product(factors);
    size_t *input = PLAN_NEW(planner, size_t, 2 * N), *output = input + N;
    for (size_t k = 0; k < N; k++) {
        input[k] = good_input_list(k, factors->n, factors->count, N);
        output[k] = good_output_list(k, factors->n, factors->count, N);
    }
    struct permuted *plan = plan_permuted(planner, product, N * N);
    for (size_t r = 0; r < N; r++)
        for (size_t c = 0; c < N; c++) {
            plan->input[interleave_digits(r, c, factors->n, factors->count, N)] =
                kronecker_index(input[r], input[c], N);
            plan->output[kronecker_index(r, c, N)] =
                interleave_digits(output[r], output[c], factors->n, factors->count, N);
        }
    return &plan->transform;
}

struct product_plan {
    struct transform transform;
    size_t points, count;
    const struct kernel *squares;
};

static void execute(const struct transform *self, const real *in, real *out) {
    const struct product_plan *plan = (const struct product_plan *)self;
    cpx *z = as_writable_complex(out);
    for (size_t k = 0; k < plan->points; k++)
        z[k] = as_complex(in)[k];
    apply_kronecker_product(plan->squares, plan->count, plan->points, z);
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    const struct fpt_settings settings =
        fpt_settings(options, (enum fpt_variant)option_choice(options, &specs[FPT_OPTION_COUNT]));
    const struct factor_list factors = prime_powers(shape.cols);
    struct kernel *squares = PLAN_NEW(planner, struct kernel, factors.count);
    for (size_t v = 0; v < factors.count; v++)
        squares[v] = kernel_of(planner, factors.n[v] * factors.n[v],
                               plan_fpt(planner, factors.n[v], &settings, unscaled()));
    struct product_plan *plan = PLAN_NEW(planner, struct product_plan, 1);
    *plan =
        (struct product_plan){{.execute = execute}, shape_points(shape), factors.count, squares};
    return with_figures(planner, plan_good_square(planner, &plan->transform, &factors), &settings);
}

const struct algorithm fpt_good_algorithm = {
    .info = {.name = "fpt-good",
             .problem = PROBLEM_DFT2,
             .summary = "prime factors, with polynomial transforms for each",
             .source = "Jiang and Fu 1994, eq. (16)",
             .sizes = "any square",
             .options = specs,
             .supports = is_square},
    .plan = make_plan};
