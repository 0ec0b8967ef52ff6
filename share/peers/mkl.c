/* Intel's MKL, through DFTI. Its threads are those of GNU's OpenMP, which flopcheck has loaded. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include "dft.h"

#include <dlfcn.h>
#include <link.h>
#include <mkl_dfti.h>
#include <mkl_service.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct dft {
    bool forward;
    DFTI_DESCRIPTOR_HANDLE descriptor;
};

static int find_core(struct dl_phdr_info *library, size_t size, void *paths) {
    (void)size;
    if (strstr(library->dlpi_name, "/libmkl_core."))
        ((const char **)paths)[0] = library->dlpi_name;
    if (strstr(library->dlpi_name, "/libmkl_gnu_thread."))
        ((const char **)paths)[1] = library->dlpi_name;
    return 0;
}

/* The kernels that MKL loads look for these two among the global symbols. Its interface must stay
 * local, as libmkl_rt would not leave it: that has FFTW's names, and would be timed as FFTW. */
static void share_core(void) {
    const char *paths[2] = {NULL, NULL};
    dl_iterate_phdr(find_core, (void *)paths);
    for (size_t i = 0; i < 2; i++)
        if (paths[i])
            dlopen(paths[i], RTLD_LAZY | RTLD_NOLOAD | RTLD_GLOBAL);
}

static MKLVersion version(void) {
    MKLVersion found;
    share_core();
    mkl_get_version(&found);
    return found;
}

const char *flop_peer_version(void) {
    static char text[256];
    const MKLVersion found = version();
    snprintf(text, sizeof text, "mkl-%d.%d.%d, for %s", found.MajorVersion, found.MinorVersion,
             found.UpdateVersion, found.Processor);
    return text;
}

/* It names the code that it chose. On other makers' processors that may be the generic one. */
const char *flop_peer_vectors(void) {
    static const char *const sets[][2] = {{"256-bit", "avx2"},
                                          {"AVX 10", "avx512"},
                                          {"AVX-512", "avx512"},
                                          {"AVX2", "avx2"},
                                          {"AVX", "avx"}};
    const MKLVersion found = version();
    for (size_t i = 0; i < sizeof sets / sizeof *sets; i++)
        if (strstr(found.Processor, sets[i][0]))
            return sets[i][1];
    return "sse2";
}

static bool lay_out_real(DFTI_DESCRIPTOR_HANDLE descriptor, struct dft_request request) {
    const bool forward = request.kind == DFT_OF_REAL;
    const MKL_LONG signal[] = {0, (MKL_LONG)request.cols, 1};
    const MKL_LONG spectrum[] = {0, (MKL_LONG)(forward ? request.pitch : request.cols / 2 + 1), 1};
    return DftiSetValue(descriptor, DFTI_CONJUGATE_EVEN_STORAGE, DFTI_COMPLEX_COMPLEX) ==
               DFTI_NO_ERROR &&
           (request.rows == 1 || (DftiSetValue(descriptor, DFTI_INPUT_STRIDES,
                                               forward ? signal : spectrum) == DFTI_NO_ERROR &&
                                  DftiSetValue(descriptor, DFTI_OUTPUT_STRIDES,
                                               forward ? spectrum : signal) == DFTI_NO_ERROR));
}

static bool describe(DFTI_DESCRIPTOR_HANDLE *descriptor, struct dft_request request) {
    const bool real = request.kind == DFT_OF_REAL || request.kind == DFT_TO_REAL;
    const enum DFTI_CONFIG_VALUE domain = real ? DFTI_REAL : DFTI_COMPLEX;
    MKL_LONG shape[] = {(MKL_LONG)request.rows, (MKL_LONG)request.cols};
    const MKL_LONG status = request.rows == 1
                                ? DftiCreateDescriptor(descriptor, DFTI_DOUBLE, domain, 1, shape[1])
                                : DftiCreateDescriptor(descriptor, DFTI_DOUBLE, domain, 2, shape);
    return status == DFTI_NO_ERROR &&
           DftiSetValue(*descriptor, DFTI_PLACEMENT, DFTI_NOT_INPLACE) == DFTI_NO_ERROR &&
           DftiSetValue(*descriptor, DFTI_THREAD_LIMIT, (MKL_LONG)flop_peer_task.threads) ==
               DFTI_NO_ERROR &&
           (!real || lay_out_real(*descriptor, request));
}

struct dft *dft_plan(struct dft_request request) {
    share_core();
    struct dft *dft = malloc(sizeof *dft);
    if (!dft)
        return NULL;
    *dft = (struct dft){.forward = request.kind == DFT_FORWARD || request.kind == DFT_OF_REAL};
    /* Each descriptor has its own limit, under this one. */
    mkl_set_dynamic(0);
    if (mkl_get_max_threads() < flop_peer_task.threads)
        mkl_set_num_threads(flop_peer_task.threads);
    if (describe(&dft->descriptor, request) &&
        DftiCommitDescriptor(dft->descriptor) == DFTI_NO_ERROR)
        return dft;
    dft_free(dft);
    return NULL;
}

void dft_run(const struct dft *dft, const double *in, double *out) {
    if (dft->forward)
        DftiComputeForward(dft->descriptor, (double *)in, out);
    else
        DftiComputeBackward(dft->descriptor, (double *)in, out);
}

void dft_free(struct dft *dft) {
    if (dft && dft->descriptor)
        DftiFreeDescriptor(&dft->descriptor);
    free(dft);
}
