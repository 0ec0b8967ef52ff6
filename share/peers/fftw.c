/* FFTW, planned with FFTW_MEASURE to be timed, and else with FFTW_ESTIMATE. It reads and writes the caller's arrays, which malloc has
 * aligned well enough, so a complex DFT pays for no copy. */
#include "peer.h"

#include <fftw3.h>
#include <math.h>
#include <stdlib.h>

struct peer_task flop_peer_task;

/* How a job is done. */
enum method {
    COMPLEX_DFT,
    REAL_DFT,
    INVERSE_REAL_DFT,
    REAL_TO_REAL,
    CYCLIC,
    ALTERNATED, /* skew at odd N: z -> -z turns z^N + 1 into z^N - 1 */
    TWISTED     /* skew at even N: modulo z^(N/2) - i, by complex DFTs of half the length */
};

struct plan {
    enum method method;
    struct peer_task task;
    size_t rows, cols, bins;
    fftw_plan forward, backward;
    double *signal, *spectrum, *filter, *twist;
};

const char *flop_peer_version(void) {
    return fftw_version;
}

static enum method choose_method(enum peer_job job, size_t length) {
    if (job == PEER_SKEW)
        return length % 2 ? ALTERNATED : TWISTED;
    if (job == PEER_CYCLIC)
        return CYCLIC;
    if (job == PEER_INVERSE_REAL_DFT)
        return INVERSE_REAL_DFT;
    return job == PEER_COMPLEX_DFT ? COMPLEX_DFT : job == PEER_REAL_DFT ? REAL_DFT : REAL_TO_REAL;
}

static const fftw_r2r_kind real_kinds[] = {
    [PEER_HARTLEY] = FFTW_DHT,  [PEER_DCT1] = FFTW_REDFT00, [PEER_DCT2] = FFTW_REDFT10,
    [PEER_DCT3] = FFTW_REDFT01, [PEER_DCT4] = FFTW_REDFT11, [PEER_DST1] = FFTW_RODFT00,
    [PEER_DST2] = FFTW_RODFT10, [PEER_DST3] = FFTW_RODFT01, [PEER_DST4] = FFTW_RODFT11};

static bool make_plans(struct plan *plan, enum peer_job job, unsigned flags) {
    const int shape[] = {(int)plan->rows, (int)plan->cols}, half = shape[1] / 2;
    const int out_shape[] = {shape[0], (int)spectrum_pitch(plan->task, plan->cols)};
    fftw_complex *signal = (fftw_complex *)plan->signal, *spectrum = (fftw_complex *)plan->spectrum;
    switch (plan->method) {
    case COMPLEX_DFT:
        plan->forward =
            fftw_plan_dft(2, shape, signal, spectrum,
                          plan->task.positive_sign ? FFTW_BACKWARD : FFTW_FORWARD, flags);
        return plan->forward;
    case REAL_DFT:
        plan->forward = fftw_plan_many_dft_r2c(2, shape, 1, plan->signal, shape, 1, 0, spectrum,
                                               out_shape, 1, 0, flags);
        return plan->forward;
    case INVERSE_REAL_DFT:
        plan->forward =
            fftw_plan_dft_c2r_1d(shape[1], spectrum, plan->signal, flags | FFTW_PRESERVE_INPUT);
        return plan->forward;
    case REAL_TO_REAL:
        plan->forward =
            plan->rows > 1
                ? fftw_plan_r2r_2d(shape[0], shape[1], plan->signal, plan->spectrum,
                                   real_kinds[job], real_kinds[job], flags)
                : fftw_plan_r2r_1d(shape[1], plan->signal, plan->spectrum, real_kinds[job], flags);
        return plan->forward;
    case TWISTED:
        plan->forward = fftw_plan_dft_1d(half, signal, spectrum, FFTW_FORWARD, flags);
        plan->backward = fftw_plan_dft_1d(half, spectrum, signal, FFTW_BACKWARD, flags);
        break;
    default:
        plan->forward = fftw_plan_dft_r2c(2, shape, plan->signal, spectrum, flags);
        plan->backward = fftw_plan_dft_c2r(2, shape, spectrum, plan->signal, flags);
    }
    return plan->forward && plan->backward;
}

void *flop_plan(size_t rows, size_t cols) {
    const struct peer_task task = flop_peer_task;
    struct plan *plan = malloc(sizeof *plan);
    if (!plan)
        return NULL;
    const enum method method = choose_method(task.job, cols);
    const size_t bins = method == TWISTED ? cols / 2 : rows * (cols / 2 + 1);
    *plan = (struct plan){method,
                          task,
                          rows,
                          cols,
                          bins,
                          .signal = fftw_alloc_real(2 * rows * cols),
                          .spectrum = fftw_alloc_real(2 * rows * cols),
                          .filter = fftw_alloc_real(2 * bins),
                          .twist = fftw_alloc_real(cols)};
    if (fftw_init_threads())
        fftw_plan_with_nthreads(task.threads);
    /* So that the time of planning does not depend on what was planned before. */
    fftw_forget_wisdom();
    if (!plan->signal || !plan->spectrum || !plan->filter || !plan->twist ||
        !make_plans(plan, task.job,
                    (task.tuned ? FFTW_MEASURE : FFTW_ESTIMATE) | (task.simd ? 0 : FFTW_NO_SIMD))) {
        flop_destroy(plan);
        return NULL;
    }
    for (size_t n = 0; method == TWISTED && n < bins; n++) {
        const long double angle = acosl(-1) * (long double)n / (long double)cols;
        plan->twist[2 * n] = (double)cosl(angle);
        plan->twist[2 * n + 1] = (double)sinl(angle);
    }
    return plan;
}

static void alternate(double *out, const double *in, size_t length) {
    for (size_t n = 0; n < length; n++)
        out[n] = n % 2 ? -in[n] : in[n];
}

static void to_spectrum(const struct plan *plan, const double *in) {
    if (plan->method == CYCLIC) {
        fftw_execute_dft_r2c(plan->forward, (double *)in, (fftw_complex *)plan->spectrum);
        return;
    }
    if (plan->method == ALTERNATED)
        alternate(plan->signal, in, plan->cols);
    const size_t half = plan->method == TWISTED ? plan->bins : 0;
    for (size_t n = 0; n < half; n++) {
        const double re = in[n], im = in[half + n], c = plan->twist[2 * n],
                     s = plan->twist[2 * n + 1];
        plan->signal[2 * n] = re * c - im * s;
        plan->signal[2 * n + 1] = re * s + im * c;
    }
    fftw_execute(plan->forward);
}

static void from_spectrum(const struct plan *plan, double *out) {
    if (plan->method == CYCLIC) {
        fftw_execute_dft_c2r(plan->backward, (fftw_complex *)plan->spectrum, out);
        return;
    }
    fftw_execute(plan->backward);
    if (plan->method == ALTERNATED)
        alternate(out, plan->signal, plan->cols);
    const size_t half = plan->method == TWISTED ? plan->bins : 0;
    for (size_t n = 0; n < half; n++) {
        const double re = plan->signal[2 * n], im = plan->signal[2 * n + 1];
        const double c = plan->twist[2 * n], s = plan->twist[2 * n + 1];
        out[n] = re * c + im * s;
        out[half + n] = im * c - re * s;
    }
}

void flop_set_filter(void *opaque, const double *filter) {
    const struct plan *plan = opaque;
    const size_t length = plan->method == TWISTED ? plan->bins : plan->rows * plan->cols;
    to_spectrum(plan, filter);
    for (size_t i = 0; i < 2 * plan->bins; i++)
        plan->filter[i] = plan->spectrum[i] / (double)length;
}

static void apply_filter(double *restrict x, const double *restrict h, size_t bins) {
    for (size_t k = 0; k < bins; k++) {
        const double re = x[2 * k], im = x[2 * k + 1];
        x[2 * k] = re * h[2 * k] - im * h[2 * k + 1];
        x[2 * k + 1] = re * h[2 * k + 1] + im * h[2 * k];
    }
}

void flop_execute(void *opaque, const double *in, double *out) {
    const struct plan *plan = opaque;
    if (plan->method == COMPLEX_DFT) {
        fftw_execute_dft(plan->forward, (fftw_complex *)in, (fftw_complex *)out);
    } else if (plan->method == REAL_DFT) {
        fftw_execute_dft_r2c(plan->forward, (double *)in, (fftw_complex *)out);
        complete_spectrum(out, plan->rows, plan->cols, plan->task);
    } else if (plan->method == INVERSE_REAL_DFT) {
        /* FFTW has only the positive sign; the other is that of the conjugate. */
        if (!plan->task.positive_sign)
            alternate(plan->spectrum, in, 2 * plan->bins);
        fftw_execute_dft_c2r(plan->forward,
                             (fftw_complex *)(plan->task.positive_sign ? in : plan->spectrum), out);
    } else if (plan->method == REAL_TO_REAL) {
        fftw_execute_r2r(plan->forward, (double *)in, out);
    } else {
        to_spectrum(plan, in);
        apply_filter(plan->spectrum, plan->filter, plan->bins);
        from_spectrum(plan, out);
    }
}

void flop_destroy(void *opaque) {
    struct plan *plan = opaque;
    fftw_destroy_plan(plan->forward);
    fftw_destroy_plan(plan->backward);
    fftw_free(plan->signal);
    fftw_free(plan->spectrum);
    fftw_free(plan->filter);
    fftw_free(plan->twist);
    free(plan);
}
