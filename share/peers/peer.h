/* A peer is an adapter that serves several problems, and is told which before it plans. */
#ifndef SHARE_PEERS_PEER_H
#define SHARE_PEERS_PEER_H

#include <flopcheck/subject.h>

#include <stdbool.h>

enum peer_job {
    PEER_NONE,
    PEER_COMPLEX_DFT,
    PEER_REAL_DFT,
    PEER_INVERSE_REAL_DFT,
    PEER_CYCLIC,
    PEER_SKEW,
    PEER_HARTLEY,
    PEER_DCT1,
    PEER_DCT2,
    PEER_DCT3,
    PEER_DCT4,
    PEER_DST1,
    PEER_DST2,
    PEER_DST3,
    PEER_DST4
};

struct peer_task {
    enum peer_job job;
    bool positive_sign, half_spectrum, simd;
    bool tuned; /* for timing, where the plan may differ from run to run */
    int threads;
};

/* Each peer defines these. flopcheck sets the task before it calls flop_plan. */
extern struct peer_task flop_peer_task;
const char *flop_peer_version(void);
const char *flop_peer_vectors(void); /* the widest in its build, as struct subject names them */

/* The values in a row of the output of a DFT. */
static inline size_t spectrum_pitch(struct peer_task task, size_t cols) {
    return task.half_spectrum ? cols / 2 + 1 : cols;
}

/* Makes the task's spectrum of real input from its first cols / 2 + 1 columns, which were computed
 * with the negative sign. */
static inline void complete_spectrum(double *out, size_t rows, size_t cols, struct peer_task task) {
    for (size_t row = 0; !task.half_spectrum && row < rows; row++) {
        double *to = out + 2 * row * cols;
        const double *from = out + 2 * (row ? rows - row : 0) * cols;
        for (size_t col = cols / 2 + 1; col < cols; col++) {
            to[2 * col] = from[2 * (cols - col)];
            to[2 * col + 1] = -from[2 * (cols - col) + 1];
        }
    }
    for (size_t i = 0; task.positive_sign && i < rows * spectrum_pitch(task, cols); i++)
        out[2 * i + 1] = -out[2 * i + 1];
}

#endif
