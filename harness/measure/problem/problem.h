/* The map that a subject is meant to compute. */
#ifndef HARNESS_MEASURE_PROBLEM_PROBLEM_H
#define HARNESS_MEASURE_PROBLEM_PROBLEM_H

#include "impl/api/error.h"
#include "impl/api/problem.h"

#include <stdint.h>

enum problem_scale {
    SCALE_ONE,
    SCALE_INVERSE_N,
    SCALE_INVERSE_ROOT_N,
    SCALE_HALF, /* for the DCTs and DSTs as papers define them, without FFTW's factor 2 */
    SCALE_TWO,
    SCALE_N,
    SCALE_ROOT_N,
    SCALE_FORMULA, /* any other; see scale.h */
    SCALE_EACH /* any nonzero factor on each output: the definitions take 1, and `verify` finds them */
};

struct linear_map;

struct problem {
    enum problem_kind kind;
    enum problem_scale scale;     /* N is the number of points */
    const char *scale_formula;    /* interned; NULL unless the scale is SCALE_FORMULA */
    const struct linear_map *map; /* NULL unless the user gave a matrix */
    /* The filter, where it may be chosen. No columns: as the size. No rows: square in 2-D. */
    struct shape taps;
    size_t inner; /* the columns of x in a product of matrices; 0: those of the size */
    bool positive_sign;
    bool half_spectrum; /* of real input: only the first cols/2 + 1 columns */
    bool orthonormal;
    bool bit_reversed; /* the outputs, along each axis */
    uint64_t modulus;  /* 0 unless it is on the integers modulo this */
    /* Of an NTT, interned: a residue in decimal, or a formula in N. */
    const char *root, *twist;
};

/* An input, a filter or an output. A filter that a problem lacks is all zero. */
struct problem_array {
    struct shape shape;
    size_t values;
    size_t parts; /* reals to a value: 2 if it is complex */
    size_t words; /* reals in all */
};

struct problem_lengths {
    struct problem_array in, filter, out;
};

/* At one size. The size is what users call N, and need not be the shape of any of the three. */
struct problem_lengths problem_lengths(const struct problem *problem, struct shape size);

/* Whether it is 2-D at every size, so that the size N means NxN. */
bool problem_is_two_dimensional(const struct problem *problem);

/* Of its matrix: the values of the output by those of the input. */
struct shape problem_matrix_shape(const struct problem *problem, struct shape size);

/* Fails at a size that the problem's formula has no meaning for. */
bool problem_is_defined(const struct problem *problem, struct shape size, struct error *error);

/* Whether that word is zero in every input: the imaginary part of a real value of a spectrum. What
 * a subject makes of anything else there is not held against it. */
bool problem_input_is_zero(const struct problem *problem, struct shape size, size_t word);

/* Whether the output is all the values of a DFT, in their natural order. */
bool problem_is_whole_spectrum(const struct problem *problem);

/* The problem that its name alone stands for. */
struct problem problem_of_kind(enum problem_kind kind);

/* The text is a value of the option `scale`. It is not checked. */
void problem_set_scale(struct problem *problem, const char *text);

/* As problem_parse would read it. The caller frees it. */
char *problem_text(const struct problem *problem);

/* Reads "dft", "dft:sign=+1:scale=1/N", "matrix:F(2) ⊗ F(N/2)" and the like. */
bool problem_parse(struct problem *problem, const char *text, struct error *error);

/* The same, where the path of a matrix file starts at `directory`. */
bool problem_parse_in(struct problem *problem, const char *text, const char *directory,
                      struct error *error);

/* Whether all but a user's matrix is the same. */
bool problem_alike(const struct problem *a, const struct problem *b);
bool problem_equal(const struct problem *a, const struct problem *b);

#endif
