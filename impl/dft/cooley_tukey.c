/* Cooley-Tukey in place, for any factors (Prosekov 2004, section 5).
 *
 *   F_N = [prod_v (I_D (x) F_n (x) I_Nv) (I_D (x) T_v)] R' */
#include "impl/dft/stages.h"
#include "impl/index/kronecker.h"

static void execute(const struct transform *self, const real *in, real *out) {
    const struct stages *stages = (const struct stages *)self;
    cpx *z = as_writable_complex(out);
    reverse_digits(stages, as_complex(in), z);
    for (size_t v = stages->factors.count; v-- > 0;) {
        const struct stage *stage = &stages->stage[v];
        for (size_t d = 0; d < stage->D; d++)
            for (size_t j = 0; j < stage->Nv; j++) {
                cpx *first = z + kronecker_index(d, j, stage->n * stage->Nv);
                stage_butterfly(stage, j, first, stage->Nv, first, stage->Nv);
            }
    }
}

const struct transform *plan_cooley_tukey(struct planner *planner, struct factor_list factors,
                                          const struct options *options) {
    struct stages *stages = plan_stages(planner, factors, options);
    stages->transform.execute = execute;
    return &stages->transform;
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    return plan_cooley_tukey(planner, stages_factors(shape.cols, options), options);
}

const struct algorithm cooley_tukey_algorithm = {
    .info = {.name = "cooley-tukey",
             .problem = PROBLEM_DFT,
             .summary = "mixed radix, in place after digit reversal",
             .source = "Prosekov 2004, section 5",
             .sizes = "any N, or the product of the factors",
             .options = stages_options,
             .supports = stages_support},
    .plan = make_plan};
