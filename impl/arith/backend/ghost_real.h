/* The meter's hooks for a proof about the totals under --unit real, which they leave alone. */
#ifndef IMPL_ARITH_BACKEND_GHOST_REAL_H
#define IMPL_ARITH_BACKEND_GHOST_REAL_H

/* As in ghost_meter.h, so that no proof can include both. */
enum {
    GHOST_FOLLOWS_UNIT = 0
};

//@ assigns \nothing;
void meter_begin_complex(void);

//@ assigns \nothing;
void meter_end_complex_add(void);

//@ assigns \nothing;
void meter_end_complex_product(void);

//@ assigns \nothing;
void meter_begin_phase(const char *name);

//@ assigns \nothing;
void meter_end_phase(void);

#endif
