/* IEEE double precision on the widest vectors that the compiler was told to use. */
#ifndef IMPL_ARITH_BACKEND_VECTOR_H
#define IMPL_ARITH_BACKEND_VECTOR_H

/* Which lanes of two vectors, numbered on from the first into the second, each shuffle takes. */
#if defined(__AVX512F__)
#define LANE_COUNT 8
#define EVEN_LANES 0, 2, 4, 6, 8, 10, 12, 14
#define ODD_LANES 1, 3, 5, 7, 9, 11, 13, 15
#define LOW_PAIRS 0, 8, 1, 9, 2, 10, 3, 11
#define HIGH_PAIRS 4, 12, 5, 13, 6, 14, 7, 15
#elif defined(__AVX2__)
#define LANE_COUNT 4
#define EVEN_LANES 0, 2, 4, 6
#define ODD_LANES 1, 3, 5, 7
#define LOW_PAIRS 0, 4, 1, 5
#define HIGH_PAIRS 2, 6, 3, 7
/* A shuffle that crosses the halves costs a second instruction. */
#define WITHIN_HALVES
#else
#define LANE_COUNT 2
#define EVEN_LANES 0, 2
#define ODD_LANES 1, 3
#define LOW_PAIRS 0, 2
#define HIGH_PAIRS 1, 3
#endif

enum {
    LANES = LANE_COUNT
};

/* Aligned like a double, so that it can lie in the caller's arrays. */
typedef double lane_doubles
    __attribute__((vector_size(LANES * sizeof(double)), aligned(sizeof(double))));

typedef struct {
    lane_doubles hidden;
} real;

#include "impl/arith/backend/floating.h"

#define SHUFFLE(a, b, ...) ((real){__builtin_shufflevector((a).hidden, (b).hidden, __VA_ARGS__)})

typedef double complex_doubles
    __attribute__((vector_size(2 * sizeof(double)), aligned(sizeof(double)), may_alias));

static inline __attribute__((always_inline)) real backend_gather_pairs(const double *from,
                                                                       const uint32_t *places) {
#define PAIR(i) (*(const complex_doubles *)(from + places[i]))
#define TWO_PAIRS(i) __builtin_shufflevector(PAIR(i), PAIR((i) + 1), 0, 1, 2, 3)
#if LANE_COUNT == 8
    return (real){__builtin_shufflevector(TWO_PAIRS(0), TWO_PAIRS(2), 0, 1, 2, 3, 4, 5, 6, 7)};
#elif LANE_COUNT == 4
    return (real){TWO_PAIRS(0)};
#else
    return (real){PAIR(0)};
#endif
}

/* Exchanges the off-diagonal blocks of each square of twice their width, for widths 1, 2 and 4. */
#define SWAP_BLOCKS(x, width, low, high)                                                           \
    _Pragma("GCC unroll 8") for (int i = 0; i < LANES; i++) if ((i & (width)) == 0) {              \
        const real a = (x)[i], b = (x)[i + (width)];                                               \
        (x)[i] = SHUFFLE(a, b, UNPACK low);                                                        \
        (x)[i + (width)] = SHUFFLE(a, b, UNPACK high);                                             \
    }
#define UNPACK(...) __VA_ARGS__

static inline __attribute__((always_inline)) void backend_transpose(real *x) {
#if LANE_COUNT == 8
    SWAP_BLOCKS(x, 1, (0, 8, 2, 10, 4, 12, 6, 14), (1, 9, 3, 11, 5, 13, 7, 15))
    SWAP_BLOCKS(x, 2, (0, 1, 8, 9, 4, 5, 12, 13), (2, 3, 10, 11, 6, 7, 14, 15))
    SWAP_BLOCKS(x, 4, (0, 1, 2, 3, 8, 9, 10, 11), (4, 5, 6, 7, 12, 13, 14, 15))
#elif LANE_COUNT == 4
    SWAP_BLOCKS(x, 1, (0, 4, 2, 6), (1, 5, 3, 7))
    SWAP_BLOCKS(x, 2, (0, 1, 4, 5), (2, 3, 6, 7))
#else
    SWAP_BLOCKS(x, 1, (0, 2), (1, 3))
#endif
}

#endif
