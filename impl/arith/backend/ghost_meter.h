/* The meter's hooks as meter.h has them, for a proof that holds under either unit and follows a
 * phase. */
#ifndef IMPL_ARITH_BACKEND_GHOST_METER_H
#define IMPL_ARITH_BACKEND_GHOST_METER_H

#include "impl/api/convention.h"
#include "impl/arith/backend/ghost.h"

/* As in ghost_real.h, so that no proof can include both. */
enum {
    GHOST_FOLLOWS_UNIT = 1
};

//@ ghost int meter_unit;
//@ ghost int64_t adds_before_complex, muls_before_complex;
//@ ghost int64_t phase_adds, adds_before_phase;

/*@ assigns adds_before_complex, muls_before_complex;
    ensures adds_before_complex == adds && muls_before_complex == muls; */
void meter_begin_complex(void);

/*@ assigns adds, muls;
    ensures adds == (meter_unit == UNIT_COMPLEX ? adds_before_complex + 1 : \old(adds));
    ensures muls == (meter_unit == UNIT_COMPLEX ? muls_before_complex : \old(muls)); */
void meter_end_complex_add(void);

/*@ assigns adds, muls;
    ensures adds == (meter_unit == UNIT_COMPLEX ? adds_before_complex : \old(adds));
    ensures muls == (meter_unit != UNIT_COMPLEX ? \old(muls) :
        \old(adds) == adds_before_complex && \old(muls) == muls_before_complex ?
        muls_before_complex : muls_before_complex + 1); */
void meter_end_complex_product(void);

//@ assigns adds_before_phase; ensures adds_before_phase == adds;
void meter_begin_phase(const char *name);

//@ assigns phase_adds; ensures phase_adds == \old(phase_adds) + adds - adds_before_phase;
void meter_end_phase(void);

#endif
