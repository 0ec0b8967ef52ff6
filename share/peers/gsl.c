/* GSL's mixed-radix transforms. They are 1-D and in place, so 2-D is by rows and then columns. */
#include "peer.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_fft_complex.h>
#include <gsl/gsl_fft_halfcomplex.h>
#include <gsl/gsl_version.h>
#include <stdlib.h>
#include <string.h>

struct peer_task flop_peer_task;

struct axis {
    size_t length;
    gsl_fft_complex_wavetable *table;
    gsl_fft_complex_workspace *work;
};

struct plan {
    struct peer_task task;
    struct axis across, down;
    gsl_fft_real_wavetable *real_table;
    gsl_fft_real_workspace *real_work;
    double *line;
};

const char *flop_peer_version(void) {
    return "gsl-" GSL_VERSION;
}

const char *flop_peer_vectors(void) {
    return "scalar";
}

static bool axis_init(struct axis *axis, size_t length) {
    *axis = (struct axis){length, gsl_fft_complex_wavetable_alloc(length),
                          gsl_fft_complex_workspace_alloc(length)};
    return axis->table && axis->work;
}

static void axis_clear(struct axis *axis) {
    gsl_fft_complex_wavetable_free(axis->table);
    gsl_fft_complex_workspace_free(axis->work);
}

static bool plan_rows(struct plan *plan, size_t cols) {
    if (plan->task.job == PEER_COMPLEX_DFT)
        return axis_init(&plan->across, cols);
    plan->across.length = cols;
    plan->real_table = gsl_fft_real_wavetable_alloc(cols);
    plan->real_work = gsl_fft_real_workspace_alloc(cols);
    return plan->real_table && plan->real_work;
}

void *flop_plan(size_t rows, size_t cols) {
    gsl_set_error_handler_off();
    struct plan *plan = malloc(sizeof *plan);
    if (!plan)
        return NULL;
    *plan = (struct plan){flop_peer_task, .line = calloc(2 * rows + cols, sizeof(double))};
    if (plan->line && plan_rows(plan, cols) && axis_init(&plan->down, rows))
        return plan;
    flop_destroy(plan);
    return NULL;
}

static void transform(const struct plan *plan, const struct axis *axis, double *values) {
    const bool backward = plan->task.job == PEER_COMPLEX_DFT && plan->task.positive_sign;
    gsl_fft_complex_transform(values, 1, axis->length, axis->table, axis->work,
                              backward ? gsl_fft_backward : gsl_fft_forward);
}

/* On a copy, since GSL would take the stride through every pass. */
static void transform_column(const struct plan *plan, double *column) {
    const size_t stride = 2 * spectrum_pitch(plan->task, plan->across.length);
    for (size_t row = 0; row < plan->down.length; row++)
        memcpy(plan->line + 2 * row, column + row * stride, 2 * sizeof(double));
    transform(plan, &plan->down, plan->line);
    for (size_t row = 0; row < plan->down.length; row++)
        memcpy(column + row * stride, plan->line + 2 * row, 2 * sizeof(double));
}

/* From r0, r1, i1, r2, ..., which lacks the imaginary parts that are zero. */
static void unpack_half(double *to, const double *packed, size_t length) {
    to[0] = packed[0];
    to[1] = to[length / 2 * 2 + 1] = 0;
    memcpy(to + 2, packed + 1, (length - 1) * sizeof(double));
}

void flop_execute(void *opaque, const double *in, double *out) {
    const struct plan *plan = opaque;
    const size_t rows = plan->down.length, cols = plan->across.length;
    const bool real = plan->task.job == PEER_REAL_DFT;
    for (size_t row = 0; row < rows; row++) {
        double *to = out + 2 * row * spectrum_pitch(plan->task, cols);
        if (real) {
            memcpy(plan->line, in + row * cols, cols * sizeof(double));
            gsl_fft_real_transform(plan->line, 1, cols, plan->real_table, plan->real_work);
            if (plan->task.half_spectrum)
                unpack_half(to, plan->line, cols);
            else
                gsl_fft_halfcomplex_unpack(plan->line, to, 1, cols);
        } else {
            memcpy(to, in + 2 * row * cols, 2 * cols * sizeof(double));
            transform(plan, &plan->across, to);
        }
    }
    for (size_t col = 0; rows > 1 && col < (real ? cols / 2 + 1 : cols); col++)
        transform_column(plan, out + 2 * col);
    if (real && (rows > 1 || plan->task.positive_sign))
        complete_spectrum(out, rows, cols, plan->task);
}

void flop_destroy(void *opaque) {
    struct plan *plan = opaque;
    axis_clear(&plan->across);
    axis_clear(&plan->down);
    gsl_fft_real_wavetable_free(plan->real_table);
    gsl_fft_real_workspace_free(plan->real_work);
    free(plan->line);
    free(plan);
}
