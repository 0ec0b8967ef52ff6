/* The Hadamard transform of four points, in SSE3 or in AVX with FMA. */
#include <immintrin.h>

#define SUPPORTED (cols == 4)
#include "frame.h"

void flop_execute(void *plan, const double *in, double *out) {
    (void)plan;
#ifdef __FMA__
    const __m256d x = _mm256_loadu_pd(in);
    const __m256d y = _mm256_fmadd_pd(x, _mm256_setr_pd(1, -1, 1, -1), _mm256_permute_pd(x, 5));
    const __m256d negated = _mm256_xor_pd(y, _mm256_setr_pd(0, 0, -0.0, -0.0));
    _mm256_storeu_pd(out, _mm256_add_pd(negated, _mm256_permute2f128_pd(y, y, 1)));
#elif defined __SSE3__
    const __m128d a = _mm_loadu_pd(in), b = _mm_loadu_pd(in + 2);
    const __m128d sums = _mm_hadd_pd(a, b), differences = _mm_hsub_pd(a, b);
    const __m128d p = _mm_unpacklo_pd(sums, differences), q = _mm_unpackhi_pd(sums, differences);
    _mm_storeu_pd(out, _mm_add_pd(p, q));
    _mm_storeu_pd(out + 2, _mm_sub_pd(p, q));
#else
    memcpy(out, in, 4 * sizeof *in);
#endif
}
