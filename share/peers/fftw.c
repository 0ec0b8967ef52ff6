/* FFTW, planned with FFTW_MEASURE to be timed, and else with FFTW_ESTIMATE. */
#include "dft.h"

#include <fftw3.h>
#include <stdlib.h>
#include <string.h>

struct dft {
    enum dft_kind kind;
    fftw_plan plan;
};

const char *flop_peer_version(void) {
    return fftw_version;
}

/* The version lists the sets that were compiled, as in fftw-3.3.10-sse2-avx. */
const char *flop_peer_vectors(void) {
    static const char *const sets[] = {"avx512", "avx2", "avx", "sse2", "neon", "vsx"};
    for (size_t i = 0; i < sizeof sets / sizeof *sets; i++)
        if (strstr(fftw_version, sets[i]))
            return sets[i];
    return "scalar";
}

static const fftw_r2r_kind real_kinds[] = {
    [PEER_HARTLEY] = FFTW_DHT,  [PEER_DCT1] = FFTW_REDFT00, [PEER_DCT2] = FFTW_REDFT10,
    [PEER_DCT3] = FFTW_REDFT01, [PEER_DCT4] = FFTW_REDFT11, [PEER_DST1] = FFTW_RODFT00,
    [PEER_DST2] = FFTW_RODFT10, [PEER_DST3] = FFTW_RODFT01, [PEER_DST4] = FFTW_RODFT11};

static fftw_plan make_plan(struct dft_request request, unsigned flags) {
    const int shape[] = {(int)request.rows, (int)request.cols};
    const int out_shape[] = {shape[0], (int)request.pitch};
    fftw_complex *in = (fftw_complex *)request.in, *out = (fftw_complex *)request.out;
    const fftw_r2r_kind kind = real_kinds[flop_peer_task.job];
    switch (request.kind) {
    case DFT_OF_REAL:
        return fftw_plan_many_dft_r2c(2, shape, 1, request.in, shape, 1, 0, out, out_shape, 1, 0,
                                      flags);
    case DFT_TO_REAL:
        return request.spends_input
                   ? fftw_plan_dft_c2r(2, shape, in, request.out, flags)
                   : fftw_plan_dft_c2r_1d(shape[1], in, request.out, flags | FFTW_PRESERVE_INPUT);
    case DFT_REAL_TO_REAL:
        return request.rows > 1 ? fftw_plan_r2r_2d(shape[0], shape[1], request.in, request.out,
                                                   kind, kind, flags)
                                : fftw_plan_r2r_1d(shape[1], request.in, request.out, kind, flags);
    default:
        return fftw_plan_dft(2, shape, in, out,
                             request.kind == DFT_FORWARD ? FFTW_FORWARD : FFTW_BACKWARD, flags);
    }
}

struct dft *dft_plan(struct dft_request request) {
    const struct peer_task task = flop_peer_task;
    struct dft *dft = malloc(sizeof *dft);
    if (!dft)
        return NULL;
#ifndef PEER_WITHOUT_THREADS
    if (fftw_init_threads())
        fftw_plan_with_nthreads(task.threads);
#endif
    /* So that the time of planning does not depend on what was planned before. */
    fftw_forget_wisdom();
    *dft =
        (struct dft){request.kind, make_plan(request, (task.tuned ? FFTW_MEASURE : FFTW_ESTIMATE) |
                                                          (task.simd ? 0 : FFTW_NO_SIMD))};
    if (dft->plan)
        return dft;
    free(dft);
    return NULL;
}

void dft_run(const struct dft *dft, const double *in, double *out) {
    if (dft->kind == DFT_OF_REAL)
        fftw_execute_dft_r2c(dft->plan, (double *)in, (fftw_complex *)out);
    else if (dft->kind == DFT_TO_REAL)
        fftw_execute_dft_c2r(dft->plan, (fftw_complex *)in, out);
    else if (dft->kind == DFT_REAL_TO_REAL)
        fftw_execute_r2r(dft->plan, (double *)in, out);
    else
        fftw_execute_dft(dft->plan, (fftw_complex *)in, (fftw_complex *)out);
}

void dft_free(struct dft *dft) {
    if (dft)
        fftw_destroy_plan(dft->plan);
    free(dft);
}
