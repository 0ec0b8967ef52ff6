/* The jobs of a peer, from its library's transforms. Those read and write the caller's arrays, which
 * malloc has aligned well enough, so a complex DFT pays for no copy. */
#include "dft.h"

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
    struct dft *forward, *backward;
    double *signal, *spectrum, *filter, *twist;
};

static enum method choose_method(enum peer_job job, size_t length) {
    if (job == PEER_SKEW)
        return length % 2 ? ALTERNATED : TWISTED;
    if (job == PEER_CYCLIC)
        return CYCLIC;
    if (job == PEER_INVERSE_REAL_DFT)
        return INVERSE_REAL_DFT;
    return job == PEER_COMPLEX_DFT ? COMPLEX_DFT : job == PEER_REAL_DFT ? REAL_DFT : REAL_TO_REAL;
}

static bool plan_forward(struct plan *plan, enum dft_kind kind, size_t cols, size_t pitch) {
    plan->forward = dft_plan((struct dft_request){kind, plan->rows, cols, pitch, .in = plan->signal,
                                                  .out = plan->spectrum});
    return plan->forward;
}

static bool plan_backward(struct plan *plan, enum dft_kind kind, size_t cols) {
    plan->backward = dft_plan((struct dft_request){kind, plan->rows, cols,
                                                   .spends_input = plan->method != INVERSE_REAL_DFT,
                                                   .in = plan->spectrum, .out = plan->signal});
    return plan->backward;
}

static bool make_plans(struct plan *plan) {
    const size_t cols = plan->cols;
    switch (plan->method) {
    case COMPLEX_DFT:
        return plan_forward(plan, plan->task.positive_sign ? DFT_BACKWARD : DFT_FORWARD, cols, 0);
    case REAL_DFT:
        return plan_forward(plan, DFT_OF_REAL, cols, spectrum_pitch(plan->task, cols));
    case INVERSE_REAL_DFT:
        return plan_backward(plan, DFT_TO_REAL, cols);
    case REAL_TO_REAL:
        return plan_forward(plan, DFT_REAL_TO_REAL, cols, 0);
    case TWISTED:
        return plan_forward(plan, DFT_FORWARD, cols / 2, 0) &&
               plan_backward(plan, DFT_BACKWARD, cols / 2);
    default:
        return plan_forward(plan, DFT_OF_REAL, cols, cols / 2 + 1) &&
               plan_backward(plan, DFT_TO_REAL, cols);
    }
}

static double *new_array(size_t count) {
    enum {
        LINE = 64
    };
    return aligned_alloc(LINE, (count * sizeof(double) / LINE + 1) * LINE);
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
                          .signal = new_array(2 * rows * cols),
                          .spectrum = new_array(2 * rows * cols),
                          .filter = new_array(2 * bins),
                          .twist = new_array(cols)};
    if (!plan->signal || !plan->spectrum || !plan->filter || !plan->twist || !make_plans(plan)) {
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
        dft_run(plan->forward, in, plan->spectrum);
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
    dft_run(plan->forward, plan->signal, plan->spectrum);
}

static void from_spectrum(const struct plan *plan, double *out) {
    if (plan->method == CYCLIC) {
        dft_run(plan->backward, plan->spectrum, out);
        return;
    }
    dft_run(plan->backward, plan->spectrum, plan->signal);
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
    if (plan->method == COMPLEX_DFT || plan->method == REAL_TO_REAL) {
        dft_run(plan->forward, in, out);
    } else if (plan->method == REAL_DFT) {
        dft_run(plan->forward, in, out);
        complete_spectrum(out, plan->rows, plan->cols, plan->task);
    } else if (plan->method == INVERSE_REAL_DFT) {
        /* The libraries have only the positive sign; the other is that of the conjugate. */
        if (!plan->task.positive_sign)
            alternate(plan->spectrum, in, 2 * plan->bins);
        dft_run(plan->backward, plan->task.positive_sign ? in : plan->spectrum, out);
    } else {
        to_spectrum(plan, in);
        apply_filter(plan->spectrum, plan->filter, plan->bins);
        from_spectrum(plan, out);
    }
}

void flop_destroy(void *opaque) {
    struct plan *plan = opaque;
    dft_free(plan->forward);
    dft_free(plan->backward);
    free(plan->signal);
    free(plan->spectrum);
    free(plan->filter);
    free(plan->twist);
    free(plan);
}
