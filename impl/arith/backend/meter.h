/* What the counting arithmetic has seen. */
#ifndef IMPL_ARITH_BACKEND_METER_H
#define IMPL_ARITH_BACKEND_METER_H

#include "impl/api/convention.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    MAX_PHASES = 6
};

struct tally {
    uint64_t add, mul;
};

struct meter {
    enum unit_rule unit;
    struct tally total;
    struct tally before_complex, before_phase;
    /* Parts of the total that an algorithm names. */
    struct phase {
        const char *name;
        struct tally tally;
    } phases[MAX_PHASES];
    size_t phase_count, open_phase;
    /* The lcm of the orders of the roots of unity that planning used; 0 if it overflowed. */
    uint64_t root_order;
};

extern struct meter meter;

void meter_reset(enum unit_rule unit);
void meter_note_root(uint64_t order);

/* Phases do not nest. One that is entered again adds up. */
void meter_begin_phase(const char *name);
void meter_end_phase(void);

/* Under --unit complex, the real operations between begin and end count as one. */
static inline void meter_begin_complex(void) {
    if (meter.unit == UNIT_COMPLEX)
        meter.before_complex = meter.total;
}

static inline void meter_end_complex_add(void) {
    if (meter.unit == UNIT_COMPLEX)
        meter.total = (struct tally){meter.before_complex.add + 1, meter.before_complex.mul};
}

static inline void meter_end_complex_product(void) {
    if (meter.unit != UNIT_COMPLEX)
        return;
    const struct tally before = meter.before_complex;
    if (meter.total.add != before.add || meter.total.mul != before.mul)
        meter.total = (struct tally){before.add, before.mul + 1};
}

#endif
