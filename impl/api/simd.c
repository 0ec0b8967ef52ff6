#include "impl/api/simd.h"

#include <string.h>

/* Weak, since a build may leave them out. */
extern const struct engine sse2_engine __attribute__((weak)), avx2_engine __attribute__((weak)),
    avx512_engine __attribute__((weak));

static const struct engine *const engines[] = {&double_engine, &sse2_engine, &avx2_engine,
                                               &avx512_engine};

static enum simd processor_simd(void) {
#ifdef __x86_64__
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma"))
        return SIMD_SSE2;
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") ? SIMD_AVX512
                                                                                   : SIMD_AVX2;
#else
    return SIMD_OFF;
#endif
}

bool simd_available(enum simd simd) {
    return simd <= processor_simd() && engines[simd];
}

enum simd widest_simd(void) {
    enum simd simd = SIMD_AVX512;
    while (!simd_available(simd))
        simd--;
    return simd;
}

const struct engine *floating_engine(const struct request *request, enum simd simd) {
    const struct algorithm_info *info = NULL;
    for (size_t i = 0; !request->matrix && (info = double_engine.algorithm(i)); i++)
        if (strcmp(info->name, request->algorithm) == 0)
            break;
    const bool spans =
        info && info->spans_lanes && info->spans_lanes(request->shape, &request->options);
    return spans ? engines[simd] : &double_engine;
}
