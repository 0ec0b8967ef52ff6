/* A library for traps to count, with other instructions at each length. */
#include <immintrin.h>
#include <math.h>
#include <pthread.h>
#include <stddef.h>

void mix(double *out, const double *in, size_t length);

__attribute__((target("sse3"))) static void sums_of_pairs(double *out, const double *in) {
    const __m128d x = _mm_loadu_pd(in);
    _mm_storeu_pd(out, _mm_addsub_pd(_mm_hadd_pd(x, x), _mm_mul_pd(x, _mm_set1_pd(3))));
}

__attribute__((target("avx,fma"))) static void fused_floats(double *out, const double *in) {
    const __m128 x = _mm256_cvtpd_ps(_mm256_loadu_pd(in));
    const __m128 y = _mm_fmsubadd_ps(x, _mm_set1_ps(3), _mm_permute_ps(x, 27));
    _mm256_storeu_pd(out, _mm256_cvtps_pd(y));
}

/* Three lanes are multiplied and five kept; then two are added and six cleared. */
__attribute__((target("avx512f"))) static void masked(double *out, const double *in) {
    const __m512d x = _mm512_loadu_pd(in);
    const __m512d y = _mm512_mask_mul_pd(x, 0x13, x, _mm512_set1_pd(3));
    _mm512_storeu_pd(out, _mm512_maskz_add_pd(0x81, x, y));
}

struct job {
    double *out;
    const double *in;
};

static void *triple(void *context) {
    const struct job *job = context;
    job->out[0] = 3 * job->in[0];
    return NULL;
}

void mix(double *out, const double *in, size_t length) {
    for (size_t i = 0; i < length; i++)
        out[i] = in[i];
    pthread_t thread;
    if (length == 2)
        sums_of_pairs(out, in);
    else if (length == 4)
        fused_floats(out, in);
    else if (length == 8)
        masked(out, in);
    else if (length == 16)
        out[0] = in[0] > in[1] ? 3 * in[0] : in[0] + in[1];
    else if (length == 32)
        out[0] = _mm_cvtsd_f64(_mm_sqrt_pd(_mm_loadu_pd(in)));
    else if (length == 64 && pthread_create(&thread, NULL, triple, &(struct job){out, in}) == 0)
        pthread_join(thread, NULL);
    else if (length == 128)
        out[0] = 3 * fabs(in[0]);
    else if (length == 256)
        out[0] = (double)(3.1L * in[0]);
}
