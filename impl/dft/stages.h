/* What Prosekov's four forms of Cooley-Tukey share. For N = n_1 ... n_s, stage v has
 *
 *   D = n_1 ... n_(v-1),  Nv = n_(v+1) ... n_s,  H = N/n_v,
 *
 * and is H butterflies, each F_n after the twiddles w_(n Nv)^(-i j). Stages run from v = s down to
 * 1. The forms differ only in where a butterfly reads and writes. */
#ifndef IMPL_DFT_STAGES_H
#define IMPL_DFT_STAGES_H

#include "impl/dft/kernel.h"

struct stage {
    size_t n, D, Nv, H;
    const factor *twiddles; /* n - 1 to each j < Nv */
    struct kernel kernel;
};

struct stages {
    struct transform transform;
    size_t length;
    struct factor_list factors;
    const struct stage *stage;
    cpx *work; /* `length` values, for a form that alternates two buffers */
};

enum stages_option {
    STAGES_FACTORS,
    STAGES_BUTTERFLY
};

#define STAGES_OPTIONS                                                                             \
    [STAGES_FACTORS] = {"factors", OPTION_FACTORS, NULL, "n_1 x ... x n_s; n_s runs first"},       \
    [STAGES_BUTTERFLY] = BUTTERFLY_OPTION

/* The options of a form that takes any factor list, and its info.supports. */
extern const struct option_spec stages_options[];
bool stages_support(struct shape shape, const struct options *options);

/* Those of the option, else 4s and then primes. */
struct factor_list stages_factors(size_t length, const struct options *options);

const factor *plan_stage_twiddles(struct planner *planner, size_t n, size_t Nv);

struct stages *plan_stages(struct planner *planner, struct factor_list factors,
                           const struct options *options);

/* With the work space, for a form that alternates two buffers. */
const struct transform *plan_alternating_stages(struct planner *planner, struct factor_list factors,
                                                const struct options *options,
                                                void (*execute)(const struct transform *self,
                                                                const real *in, real *out));

/* One butterfly with the twiddles of j. It may write where it read. */
void stage_butterfly(const struct stage *stage, size_t j, const cpx *a, size_t a_stride, cpx *b,
                     size_t b_stride);

/* z = R' x. */
void reverse_digits(const struct stages *stages, const cpx *x, cpx *z);

/* Of `out` and the work space, the buffer that holds the data while `remaining` stages are left. */
static inline cpx *stage_buffer(const struct stages *stages, size_t remaining, cpx *out) {
    return remaining % 2 == 0 ? out : stages->work;
}

/* The in-place form of cooley-tukey, for the algorithms that are it with a fixed radix. */
const struct transform *plan_cooley_tukey(struct planner *planner, struct factor_list factors,
                                          const struct options *options);

#endif
