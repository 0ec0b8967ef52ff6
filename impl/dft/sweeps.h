/* Stockham's stages with Winograd's modules for butterflies, each kept in registers. The first stage
 * can read the caller's words and the last can write them, which spares a pass over the data. */
#ifndef IMPL_DFT_SWEEPS_H
#define IMPL_DFT_SWEEPS_H

#include "impl/arith/lanes.h"
#include "impl/dft/stages.h"

enum sweeps_task {
    /* The twiddles of a butterfly are all 1, or all cost a general product. */
    SWEEPS_DFT,
    /* No twiddles: the Kronecker product of the modules, with the output's digits reversed. */
    SWEEPS_KRONECKER
};

/* The factors run in their order. */
const struct sweeps *plan_sweeps(struct planner *planner, enum sweeps_task task,
                                 const struct factor_list *factors, enum nine_point nine);

/* LANES transforms at once. The arrays do not overlap, and a `from` that is not const is spoilt. */
void sweep_lanes(const struct sweeps *sweeps, cpx *from, cpx *to);

/* Element e of the words is LANES complex numbers, from e `pitch` on. */
void sweep_from_words(const struct sweeps *sweeps, const word *from, size_t pitch, cpx *to);
void sweep_to_words(const struct sweeps *sweeps, cpx *from, word *to, size_t pitch);

/* Whether it is one short module, which can do the turn of turn.h while it has the values. */
bool sweeps_can_turn(const struct sweeps *sweeps);

/* That, on full strips of an array of `cols` columns. `to` is in the first strip of rows. */
void sweep_and_turn(const struct sweeps *sweeps, const word *from, size_t cols, size_t strips,
                    const lane_factor *twiddles, cpx *to);

/* Modules where they fit, as few as may be, and the primes that are left. */
struct factor_list sweeps_factors(size_t length);

/* False if it has a prime factor for which Bluestein's convolution of the whole is quicker. */
bool sweeps_suit(size_t length);

/* Roughly the time of strips.h on a shape with those factors down and across, for choosing one. */
size_t sweeps_cost(const struct factor_list *down, const struct factor_list *across);

/* The rows of the cheapest shape with that many points. */
size_t sweeps_rows(size_t length);

#endif
