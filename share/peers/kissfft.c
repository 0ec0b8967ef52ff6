/* KISS FFT as Debian builds it, in float. Real input of an even length takes its real transform. */
#include "peer.h"

#include <kissfft/kiss_fft.h>
#include <kissfft/kiss_fftr.h>
#include <stdlib.h>

struct peer_task flop_peer_task;

struct plan {
    struct peer_task task;
    size_t rows, cols, bins; /* bins: the columns that are computed */
    kiss_fftr_cfg real_row;
    kiss_fft_cfg row, column;
    kiss_fft_cpx *line, *grid;
};

const char *flop_peer_version(void) {
    return "kissfft, in float";
}

const char *flop_peer_vectors(void) {
    return "scalar";
}

void *flop_plan(size_t rows, size_t cols) {
    const struct peer_task task = flop_peer_task;
    const bool real = task.job == PEER_REAL_DFT;
    const int inverse = !real && task.positive_sign;
    struct plan *plan = malloc(sizeof *plan);
    if (!plan)
        return NULL;
    *plan = (struct plan){task,
                          rows,
                          cols,
                          real ? cols / 2 + 1 : cols,
                          .column = kiss_fft_alloc((int)rows, inverse, NULL, NULL),
                          .line = calloc(rows + cols, sizeof(kiss_fft_cpx)),
                          .grid = calloc(rows * cols, sizeof(kiss_fft_cpx))};
    if (real && cols % 2 == 0)
        plan->real_row = kiss_fftr_alloc((int)cols, inverse, NULL, NULL);
    else
        plan->row = kiss_fft_alloc((int)cols, inverse, NULL, NULL);
    if ((plan->row || plan->real_row) && plan->column && plan->line && plan->grid)
        return plan;
    flop_destroy(plan);
    return NULL;
}

static void transform_row(const struct plan *plan, const double *in, size_t row) {
    const size_t cols = plan->cols;
    float *words = (float *)plan->line;
    if (plan->task.job == PEER_COMPLEX_DFT)
        for (size_t i = 0; i < 2 * cols; i++)
            words[i] = (float)in[2 * row * cols + i];
    else if (plan->real_row)
        for (size_t i = 0; i < cols; i++)
            words[i] = (float)in[row * cols + i];
    else
        for (size_t i = 0; i < cols; i++)
            plan->line[i] = (kiss_fft_cpx){(float)in[row * cols + i], 0};
    if (plan->real_row)
        kiss_fftr(plan->real_row, words, plan->grid + row * cols);
    else
        kiss_fft(plan->row, plan->line, plan->grid + row * cols);
}

static void store(double *out, size_t stride, const kiss_fft_cpx *values, size_t count) {
    for (size_t i = 0; i < count; i++) {
        out[2 * i * stride] = values[i].r;
        out[2 * i * stride + 1] = values[i].i;
    }
}

void flop_execute(void *opaque, const double *in, double *out) {
    const struct plan *plan = opaque;
    for (size_t row = 0; row < plan->rows; row++)
        transform_row(plan, in, row);
    if (plan->rows == 1)
        store(out, 1, plan->grid, plan->bins);
    for (size_t col = 0; plan->rows > 1 && col < plan->bins; col++) {
        kiss_fft_stride(plan->column, plan->grid + col, plan->line, (int)plan->cols);
        store(out + 2 * col, spectrum_pitch(plan->task, plan->cols), plan->line, plan->rows);
    }
    if (plan->task.job == PEER_REAL_DFT)
        complete_spectrum(out, plan->rows, plan->cols, plan->task);
}

void flop_destroy(void *opaque) {
    struct plan *plan = opaque;
    kiss_fftr_free(plan->real_row);
    kiss_fft_free(plan->row);
    kiss_fft_free(plan->column);
    free(plan->line);
    free(plan->grid);
    free(plan);
}
