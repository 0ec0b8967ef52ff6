/* Cooley-Tukey with every stage on vectors of length H (Prosekov 2004, section 5).
 *
 *   F_N = [prod_v (F_n (x) I_H) (T_v (x) I_D) L(N, n)] R' */
#include "impl/dft/stages.h"
#include "impl/index/kronecker.h"

static void execute(const struct transform *self, const real *in, real *out) {
    const struct stages *stages = (const struct stages *)self;
    cpx *y = as_writable_complex(out);
    reverse_digits(stages, as_complex(in), stage_buffer(stages, stages->factors.count, y));
    for (size_t v = stages->factors.count; v-- > 0;) {
        const struct stage *stage = &stages->stage[v];
        const cpx *a = stage_buffer(stages, v + 1, y);
        cpx *b = stage_buffer(stages, v, y);
        /* Entry h of L(N, n) a is read through the inverse of L. */
        for (size_t h = 0; h < stage->H; h++)
            stage_butterfly(stage, kronecker_outer(h, stage->D),
                            a + stride_index(h, stage->n, stage->H), 1, b + h, stage->H);
    }
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    return plan_alternating_stages(planner, stages_factors(shape.cols, options), options, execute);
}

const struct algorithm cooley_tukey_vector_algorithm = {
    .info = {.name = "cooley-tukey-vector",
             .problem = PROBLEM_DFT,
             .summary = "mixed radix, each stage on long vectors",
             .source = "Prosekov 2004, section 5",
             .sizes = "any N, or the product of the factors",
             .options = stages_options,
             .supports = stages_support},
    .plan = make_plan};
