#include "impl/api/simd.h"

#include <string.h>

#ifdef __x86_64__
extern const struct engine sse2_engine, avx2_engine, avx512_engine;

static const struct engine *const engines[] = {&double_engine, &sse2_engine, &avx2_engine,
                                               &avx512_engine};

enum simd widest_simd(void) {
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma"))
        return SIMD_SSE2;
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") ? SIMD_AVX512
                                                                                    : SIMD_AVX2;
}
#else
static const struct engine *const engines[] = {&double_engine};

enum simd widest_simd(void) {
    return SIMD_OFF;
}
#endif

const struct engine *floating_engine(const struct request *request, enum simd simd) {
    const struct algorithm_info *info = NULL;
    for (size_t i = 0; !request->matrix && (info = double_engine.algorithm(i)); i++)
        if (strcmp(info->name, request->algorithm) == 0)
            break;
    const bool spans = info && info->spans_lanes && info->spans_lanes(request->shape, &request->options);
    return engines[spans ? simd : SIMD_OFF];
}
