/* Stockham's form, which needs no digit reversal (Prosekov 2004, section 5).
 *
 *   F_N = prod_v (F_n (x) I_H) (T_v (x) I_D) (L(n Nv, n) (x) I_D) */
#include "impl/dft/stages.h"
#include "impl/index/kronecker.h"

static void run_stage(const struct stage *stage, const cpx *a, cpx *b) {
    for (size_t j = 0; j < stage->Nv; j++)
        for (size_t d = 0; d < stage->D; d++)
            stage_butterfly(stage, j, a + kronecker_index(j, d, stage->n * stage->D), stage->D,
                            b + kronecker_index(j, d, stage->D), stage->H);
}

static void execute(const struct transform *self, const real *in, real *out) {
    const struct stages *stages = (const struct stages *)self;
    const cpx *a = as_complex(in);
    cpx *y = as_writable_complex(out);
    if (stages->length == 1)
        y[0] = a[0];
    for (size_t v = stages->factors.count; v-- > 0;) {
        cpx *b = stage_buffer(stages, v, y);
        run_stage(&stages->stage[v], a, b);
        a = b;
    }
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    cpx *work = plan_complexes(planner, shape.cols);
    struct stages *stages = plan_stages(planner, stages_factors(shape.cols, options), options);
    stages->transform.execute = execute;
    stages->work = work;
    return &stages->transform;
}

const struct algorithm stockham_algorithm = {
    .info = {.name = "stockham",
             .problem = PROBLEM_DFT,
             .summary = "mixed radix, self-sorting",
             .source = "Prosekov 2004, section 5",
             .sizes = "any N, or the product of the factors",
             .options = stages_options,
             .supports = stages_support},
    .plan = make_plan};
