/* The vector engines, and which of them this processor can run. */
#ifndef IMPL_API_SIMD_H
#define IMPL_API_SIMD_H

#include "impl/api/engine.h"

enum simd {
    SIMD_OFF,
    SIMD_SSE2,
    SIMD_AVX2,
    SIMD_AVX512
};

/* In the order of the enum. */
#define SIMD_NAMES "off|sse2|avx2|avx512"

/* Whether it was built, and the processor has it. */
bool simd_available(enum simd simd);
enum simd widest_simd(void);

/* The engine for double precision with an available instruction set. It is
 * double_engine for a request whose algorithm does not span the lanes. */
const struct engine *floating_engine(const struct request *request, enum simd simd);

#endif
