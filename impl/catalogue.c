/* Every built-in algorithm, in the order of `flopcheck list`. */
#include "impl/plan/algorithm.h"

/* Each is defined as NAME_algorithm. */
// clang-format off
#define EACH_ALGORITHM(X) \
    X(direct) \
    X(radix_2) \
    X(radix_3) \
    X(radix_4) \
    X(split_radix) \
    X(modified_split_radix) \
    X(cooley_tukey) \
    X(cooley_tukey_vector) \
    X(stockham) \
    X(constant_geometry) \
    X(good) \
    X(winograd) \
    X(rader) \
    X(bluestein) \
    X(real_split_radix) \
    X(hadamard) \
    X(row_column) \
    X(nested) \
    X(fpt) \
    X(fpt_recursive) \
    X(fpt_shared) \
    X(fpt_good) \
    X(fpt_nested) \
    X(w1) \
    X(w2) \
    X(w3) \
    X(rdft_w) \
    X(skew_w) \
    X(skew_fft) \
    X(skew_half_fft) \
    X(conv2_fpt) \
    X(conv2_agarwal_cooley) \
    X(conv2_fft) \
    X(conv2_real_fft) \
    X(chess) \
    X(chess_ternary) \
    X(vector_radix) \
    X(split_vector_radix) \
    X(real_row_column) \
    /* end */
// clang-format on

#define DECLARE(name) extern const struct algorithm name##_algorithm;
#define ADDRESS(name) &name##_algorithm,

EACH_ALGORITHM(DECLARE)

const struct algorithm *const catalogue[] = {EACH_ALGORITHM(ADDRESS) NULL};
