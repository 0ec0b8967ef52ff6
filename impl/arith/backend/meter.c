#include "impl/arith/backend/meter.h"

#include "impl/index/modular.h"

#include <assert.h>
#include <string.h>

struct meter meter = {.root_order = 1};

void meter_reset(enum unit_rule unit) {
    meter = (struct meter){.unit = unit, .root_order = 1};
}

void meter_note_root(uint64_t order) {
    if (meter.root_order % order != 0 &&
        __builtin_mul_overflow(meter.root_order, order / gcd(meter.root_order, order),
                               &meter.root_order))
        meter.root_order = 0;
}

void meter_begin_phase(const char *name) {
    size_t i = 0;
    while (i < meter.phase_count && strcmp(meter.phases[i].name, name) != 0)
        i++;
    assert(i < MAX_PHASES);
    if (i == meter.phase_count)
        meter.phases[meter.phase_count++].name = name;
    meter.open_phase = i;
    meter.before_phase = meter.total;
}

void meter_end_phase(void) {
    struct tally *tally = &meter.phases[meter.open_phase].tally;
    tally->add += meter.total.add - meter.before_phase.add;
    tally->mul += meter.total.mul - meter.before_phase.mul;
}
