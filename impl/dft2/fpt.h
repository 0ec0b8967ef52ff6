/* What Jiang and Fu's algorithms share: their options, and the DFT of side p^c. */
#ifndef IMPL_DFT2_FPT_H
#define IMPL_DFT2_FPT_H

#include "impl/dft/kernel.h"
#include "impl/dft/one_layer.h"
#include "impl/poly/cyclotomic.h"

enum fpt_variant {
    FPT_RECURSIVE,
    FPT_BASIC,
    FPT_SHARED
};

enum fpt_parallel {
    PARALLEL_NONE,
    PARALLEL_VECTOR, /* Algorithm I */
    PARALLEL_MIMD    /* Algorithm II */
};

struct fpt_settings {
    enum fpt_variant variant;
    enum storage storage;
    enum butterfly_style split, butterfly;
    enum fpt_parallel parallel;
    bool multiplies_by_one;
    bool stops_at_twiddles;        /* of eqs. (6) and (9), for plan_fpt_layer */
    const struct options *options; /* the FFTs read `butterfly` from them */
};

enum fpt_option {
    FPT_STORAGE,
    FPT_SPLIT,
    FPT_BUTTERFLY,
    FPT_TWIDDLES,
    FPT_PARALLEL,
    FPT_OPTION_COUNT
};

#define FPT_OPTIONS                                                                                \
    [FPT_STORAGE] = {"storage", OPTION_CHOICE, "reduced|cyclic",                                   \
                     "polynomials modulo P(z), or modulo z^N - 1 until the end"},                  \
    [FPT_SPLIT] = {"split", OPTION_CHOICE, "short|direct", "the p-point DFTs of eq. (3)"},         \
    [FPT_BUTTERFLY] = BUTTERFLY_OPTION,                                                            \
    [FPT_TWIDDLES] = {"twiddles", OPTION_CHOICE, "nontrivial|all",                                 \
                      "`all` multiplies by W^0 in eqs. (6) and (9), as the paper counts"},         \
    [FPT_PARALLEL] = {"parallel", OPTION_CHOICE, "none|vector|mimd",                               \
                      "Algorithm I, on whole columns; or II, with its branches on threads"}

#define FPT_MODULE_OPTION                                                                          \
    { "module", OPTION_CHOICE, "recursive|basic|shared", "the algorithm for a prime power" }

struct fpt_settings fpt_settings(const struct options *options, enum fpt_variant variant);

/* For p = 2 the paper's basic algorithm is the recursive one. */
struct fpt_settings fpt_settings_for_side(const struct fpt_settings *settings, size_t side);

/* `scale` times the DFT of a square whose side is 1 or a prime power. */
const struct transform *plan_fpt(struct planner *planner, size_t side,
                                 const struct fpt_settings *settings, cscalar scale);

/* That DFT, for a side above 3, in the form that can stand outside in a nesting. */
const struct one_layer *plan_fpt_layer(struct planner *planner, size_t side,
                                       const struct fpt_settings *settings);

/* `scale` times W^k for k < N, for eqs. (6) and (9). */
const factor *plan_fpt_twiddles(struct planner *planner, size_t N,
                                const struct fpt_settings *settings, cscalar scale);

/* Good's maps on both axes, around the Kronecker product of the factors' square DFTs. */
const struct transform *plan_good_square(struct planner *planner, const struct transform *product,
                                         const struct factor_list *factors);

/* Has the meter report the polynomial additions, and a parallel algorithm's vector steps. */
const struct transform *with_figures(struct planner *planner, const struct transform *inner,
                                     const struct fpt_settings *settings);

bool is_square(struct shape shape, const struct options *options);

#endif
