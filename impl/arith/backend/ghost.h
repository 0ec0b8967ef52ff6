/* The arithmetic of the proofs: each operation is a contract that steps a ghost counter, as count.h
 * steps the meter. The meter's hooks are in ghost_real.h or ghost_meter.h. These contracts define
 * what is counted, so they alone are assumed. Only Frama-C reads these files. */
#ifndef IMPL_ARITH_BACKEND_GHOST_H
#define IMPL_ARITH_BACKEND_GHOST_H

#include "impl/arith/backend/one_lane.h"

#include <stddef.h>
#include <stdint.h>

#define UNROLLED
#define CALL_KERNEL(kernel, ...) kernel(__VA_ARGS__)

enum {
    THREAD_SAFE = 0
};

/* WP keeps each scalar type in a memory of its own, so it sees at once that writing data changes no
 * constant and no index. */
typedef struct {
    double hidden;
} real;

typedef struct {
    float hidden;
} constant;

typedef struct {
    char hidden;
} exact;

//@ ghost int64_t adds, muls;

//@ assigns \nothing;
real real_zero(void);

//@ assigns adds; ensures adds == \old(adds) + 1;
real real_add(real a, real b);

//@ assigns adds; ensures adds == \old(adds) + 1;
real real_sub(real a, real b);

//@ assigns \nothing;
real real_neg(real a);

//@ assigns \nothing;
real real_mul_free(real a, constant c);

//@ assigns muls; ensures muls == \old(muls) + 1;
real real_mul(real a, constant c);

//@ assigns muls; ensures muls == \old(muls) + 1;
real backend_mul_data(real a, real b);

#endif
