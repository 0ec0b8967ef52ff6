#include "impl/api/problem.h"

static const struct problem_traits traits[PROBLEM_KINDS] = {
    [PROBLEM_DFT] = {"dft", .complex_input = true, .complex_output = true, .fourier = true},
    [PROBLEM_RDFT] = {"rdft", .complex_output = true, .fourier = true},
    [PROBLEM_WHT] = {.name = "wht"},
    [PROBLEM_W1] = {.name = "w1"},
    [PROBLEM_W2] = {.name = "w2"},
    [PROBLEM_W3] = {.name = "w3"},
    [PROBLEM_DFT2] = {"dft2", .two_dimensional = true, .complex_input = true,
                      .complex_output = true, .fourier = true},
    [PROBLEM_RDFT2] = {"rdft2", .two_dimensional = true, .complex_output = true, .fourier = true},
    [PROBLEM_SKEW] = {"skew", .filtered = true},
    [PROBLEM_CONV] = {"conv", .filtered = true},
    [PROBLEM_CONV2] = {"conv2", .two_dimensional = true, .filtered = true},
    [PROBLEM_DCT2] = {.name = "dct2"},
    [PROBLEM_DCT3] = {.name = "dct3"},
    [PROBLEM_DCT4] = {.name = "dct4"},
    [PROBLEM_DST2] = {.name = "dst2"},
    [PROBLEM_DST3] = {.name = "dst3"},
    [PROBLEM_DST4] = {.name = "dst4"},
    [PROBLEM_MATRIX] = {"matrix", .complex_input = true, .complex_output = true},
    [PROBLEM_REAL_MATRIX] = {.name = "real-matrix"},
};

const struct problem_traits *problem_traits(enum problem_kind kind) {
    return &traits[kind];
}

size_t input_words(enum problem_kind kind, struct shape shape) {
    return shape_points(shape) * (traits[kind].complex_input ? 2 : 1);
}

size_t output_words(enum problem_kind kind, struct shape shape) {
    return shape_points(shape) * (traits[kind].complex_output ? 2 : 1);
}
