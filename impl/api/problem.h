/* What a transform computes, and on an array of which shape. */
#ifndef IMPL_API_PROBLEM_H
#define IMPL_API_PROBLEM_H

#include <stdbool.h>
#include <stddef.h>

/* The index maps are proved up to this many points. */
#define MAX_POINTS ((size_t)1 << 30)

/* Row-major; rows is 1 in 1-D. */
struct shape {
    size_t rows, cols;
};

/* Every problem: its constant, the struct problem_type of the harness that defines it, and its
 * traits. */
// clang-format off
#define EACH_PROBLEM(X) \
    X(DFT, dft, "dft", .complex_input = true, .complex_output = true, .fourier = true) \
    X(RDFT, rdft, "rdft", .complex_output = true, .fourier = true) \
    X(IRDFT, inverse_rdft, "irdft", .complex_input = true) \
    X(WHT, wht, "wht") \
    X(W1, sinusoid, "w1") \
    X(W2, sinusoid, "w2") \
    X(W3, sinusoid, "w3") \
    X(DFT2, dft, "dft2", .two_dimensional = true, .complex_input = true, .complex_output = true, \
      .fourier = true) \
    X(RDFT2, rdft, "rdft2", .two_dimensional = true, .complex_output = true, .fourier = true) \
    X(SKEW, convolution, "skew", .filtered = true) \
    X(CONV, convolution, "conv", .filtered = true) \
    X(CONV2, convolution, "conv2", .two_dimensional = true, .filtered = true) \
    X(LINEAR_CONV, linear_convolution, "linear-conv", .filtered = true) \
    X(FIR, fir, "fir", .any_rank = true, .filtered = true) \
    X(MATMUL, matmul, "matmul", .two_dimensional = true, .filtered = true) \
    X(DCT1, sinusoid, "dct1", .any_rank = true) \
    X(DCT2, sinusoid, "dct2", .any_rank = true) \
    X(DCT3, sinusoid, "dct3", .any_rank = true) \
    X(DCT4, sinusoid, "dct4", .any_rank = true) \
    X(DST1, sinusoid, "dst1", .any_rank = true) \
    X(DST2, sinusoid, "dst2", .any_rank = true) \
    X(DST3, sinusoid, "dst3", .any_rank = true) \
    X(DST4, sinusoid, "dst4", .any_rank = true) \
    X(MDCT, lapped, "mdct") \
    X(IMDCT, lapped, "imdct") \
    X(NTT, ntt, "ntt", .modular = true) \
    X(MATRIX, matrix, "matrix", .complex_input = true, .complex_output = true) \
    X(REAL_MATRIX, matrix, "real-matrix") \
    X(MATRIX_OF_REALS, matrix, "real-matrix", .complex_output = true) /* if an entry is complex */ \
    /* end */

#define PROBLEM_CONSTANT(constant, ...) PROBLEM_##constant,
enum problem_kind {
    EACH_PROBLEM(PROBLEM_CONSTANT)
    PROBLEM_KINDS
};
// clang-format on

struct problem_traits {
    const char *name;
    bool two_dimensional;               /* always, so that the size N means NxN */
    bool any_rank;                      /* it is 2-D at a size of several rows */
    bool complex_input, complex_output; /* stored as re, im */
    bool filtered;                      /* bilinear: its second operand is a filter */
    bool fourier;                       /* a DFT, whose output is a spectrum */
    bool modular;                       /* has no meaning without a modulus */
};

const struct problem_traits *problem_traits(enum problem_kind kind);

static inline size_t shape_points(struct shape shape) {
    return shape.rows * shape.cols;
}

static inline struct shape shape_1d(size_t length) {
    return (struct shape){1, length};
}

static inline bool shape_equal(struct shape a, struct shape b) {
    return a.rows == b.rows && a.cols == b.cols;
}

#endif
