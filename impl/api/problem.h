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

enum problem_kind {
    PROBLEM_DFT,
    PROBLEM_RDFT,
    PROBLEM_WHT,
    PROBLEM_W1,
    PROBLEM_W2,
    PROBLEM_W3,
    PROBLEM_DFT2,
    PROBLEM_RDFT2,
    PROBLEM_SKEW,
    PROBLEM_CONV,
    PROBLEM_CONV2,
    PROBLEM_DCT2,
    PROBLEM_DCT3,
    PROBLEM_DCT4,
    PROBLEM_DST2,
    PROBLEM_DST3,
    PROBLEM_DST4,
    PROBLEM_MATRIX, /* a linear map that the user gives */
    PROBLEM_REAL_MATRIX,
    PROBLEM_KINDS
};

struct problem_traits {
    const char *name;
    bool two_dimensional;
    bool complex_input, complex_output; /* stored as re, im */
    bool filtered;                      /* a convolution, with a filter shaped like the input */
    bool fourier;                       /* has a sign to choose */
};

const struct problem_traits *problem_traits(enum problem_kind kind);

static inline size_t shape_points(struct shape shape) {
    return shape.rows * shape.cols;
}

static inline struct shape shape_1d(size_t length) {
    return (struct shape){1, length};
}

/* How many reals go in, and come out. */
size_t input_words(enum problem_kind kind, struct shape shape);
size_t output_words(enum problem_kind kind, struct shape shape);

#endif
