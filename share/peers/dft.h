/* The transforms that a library gives to jobs.c, which makes every job of a peer from them. */
#ifndef SHARE_PEERS_DFT_H
#define SHARE_PEERS_DFT_H

#include "peer.h"

enum dft_kind {
    DFT_FORWARD,
    DFT_BACKWARD,
    DFT_OF_REAL,     /* with the negative sign, to the first cols / 2 + 1 columns */
    DFT_TO_REAL,     /* its inverse, unscaled */
    DFT_REAL_TO_REAL /* the one that the task's job names */
};

struct dft_request {
    enum dft_kind kind;
    size_t rows, cols;
    size_t pitch;      /* the values in a row of the output of DFT_OF_REAL */
    bool spends_input; /* DFT_TO_REAL may overwrite it */
    double *in, *out;  /* planning may write to these; other arrays may be given to dft_run */
};

struct dft;

/* Out of place, for flop_peer_task. NULL if it cannot be planned. */
struct dft *dft_plan(struct dft_request request);
void dft_run(const struct dft *dft, const double *in, double *out);
void dft_free(struct dft *dft);

#endif
