/* Where a peer's library is, if not on the compiler's own paths. */
#ifndef HARNESS_MEASURE_KINDS_PEER_PLACE_H
#define HARNESS_MEASURE_KINDS_PEER_PLACE_H

#include "impl/api/error.h"

#include <glib.h>

/* What its adapter is built with. */
struct peer_place {
    GStrvBuilder *cflags, *libs;
    bool without_threads;
};

struct peer_place peer_place_new(void);
void peer_place_clear(struct peer_place *place);

/* The build under FLOPCHECK_FFTW, or else the system's. */
bool place_fftw(struct peer_place *place, struct error *error);

/* Under MKLROOT if that is set; else by CONDA_PREFIX, pkg-config and the system's paths. */
bool place_mkl(struct peer_place *place, struct error *error);

#endif
