/* A stand-in for MKL: DFTs by their definition. It plans nothing that is left to MKL's defaults,
 * which are in place, packed, and on every core. */
#include <complex.h>
#include <math.h>
#include <mkl_dfti.h>
#include <mkl_service.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdlib.h>

struct descriptor {
    bool real, out_of_place, unpacked;
    long rows, cols, threads, in_pitch, out_pitch;
};

void mkl_get_version(MKLVersion *version) {
    const char *processor = getenv("MOCK_PROCESSOR");
    *version = (MKLVersion){1, 2, 3, processor ? processor : "any processor"};
}

/* MKL has FFTW's names too. */
const char fftw_version[] = "MKL's wrappers";

void mkl_set_dynamic(int dynamic) {
    (void)dynamic;
}

int mkl_get_max_threads(void) {
    return 1;
}

void mkl_set_num_threads(int threads) {
    (void)threads;
}

long DftiCreateDescriptor(DFTI_DESCRIPTOR_HANDLE *handle, enum DFTI_CONFIG_VALUE precision,
                          enum DFTI_CONFIG_VALUE domain, long rank, ...) {
    va_list rest;
    va_start(rest, rank);
    const long *shape = rank == 2 ? va_arg(rest, const long *) : NULL;
    const long rows = shape ? shape[0] : 1, cols = shape ? shape[1] : va_arg(rest, long);
    va_end(rest);
    *handle = malloc(sizeof **handle);
    if (*handle)
        **handle = (struct descriptor){domain == DFTI_REAL, .rows = rows, .cols = cols,
                                       .in_pitch = cols, .out_pitch = cols};
    return !*handle || precision != DFTI_DOUBLE;
}

long DftiSetValue(DFTI_DESCRIPTOR_HANDLE handle, enum DFTI_CONFIG_PARAM name, ...) {
    va_list rest;
    va_start(rest, name);
    if (name == DFTI_PLACEMENT)
        handle->out_of_place = va_arg(rest, int) == DFTI_NOT_INPLACE;
    else if (name == DFTI_CONJUGATE_EVEN_STORAGE)
        handle->unpacked = va_arg(rest, int) == DFTI_COMPLEX_COMPLEX;
    else if (name == DFTI_THREAD_LIMIT)
        handle->threads = va_arg(rest, long);
    else
        *(name == DFTI_INPUT_STRIDES ? &handle->in_pitch : &handle->out_pitch) =
            va_arg(rest, const long *)[1];
    va_end(rest);
    return DFTI_NO_ERROR;
}

long DftiCommitDescriptor(DFTI_DESCRIPTOR_HANDLE handle) {
    return !handle->out_of_place || handle->threads < 1 || handle->real != handle->unpacked;
}

static double complex input_at(const struct descriptor *d, const double *in, long row, long col,
                               int sign) {
    if (d->real && sign < 0)
        return in[row * d->in_pitch + col];
    const bool mirrored = d->real && 2 * col > d->cols;
    const double *value =
        in + 2 * (mirrored ? (d->rows - row) % d->rows * d->in_pitch + d->cols - col
                           : row * d->in_pitch + col);
    return value[0] + I * (mirrored ? -value[1] : value[1]);
}

static long compute(const struct descriptor *d, const double *in, double *out, int sign) {
    const long points = d->rows * d->cols, bins = d->real && sign < 0 ? d->cols / 2 + 1 : d->cols;
    for (long k = 0; k < d->rows * bins; k++) {
        const long row = k / bins, col = k % bins, place = row * d->out_pitch + col;
        long double complex sum = 0;
        for (long n = 0; n < points; n++) {
            const long turn = (n / d->cols * row * d->cols + n % d->cols * col * d->rows) % points;
            sum += input_at(d, in, n / d->cols, n % d->cols, sign) *
                   cexpl(I * (2 * acosl(-1) * sign * turn / points));
        }
        if (d->real && sign > 0) {
            out[place] = (double)creall(sum);
        } else {
            out[2 * place] = (double)creall(sum);
            out[2 * place + 1] = (double)cimagl(sum);
        }
    }
    return DFTI_NO_ERROR;
}

long DftiComputeForward(DFTI_DESCRIPTOR_HANDLE handle, const double *in, double *out) {
    return compute(handle, in, out, -1);
}

long DftiComputeBackward(DFTI_DESCRIPTOR_HANDLE handle, const double *in, double *out) {
    return compute(handle, in, out, 1);
}

long DftiFreeDescriptor(DFTI_DESCRIPTOR_HANDLE *handle) {
    free(*handle);
    *handle = NULL;
    return DFTI_NO_ERROR;
}
