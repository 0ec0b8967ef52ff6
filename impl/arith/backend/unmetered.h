/* The meter's hooks, for an arithmetic that does not count. meter.h says what they mean. */
#ifndef IMPL_ARITH_BACKEND_UNMETERED_H
#define IMPL_ARITH_BACKEND_UNMETERED_H

static inline void meter_begin_complex(void) {}
static inline void meter_end_complex_add(void) {}
static inline void meter_end_complex_product(void) {}

static inline void meter_begin_phase(const char *name) {
    (void)name;
}

static inline void meter_end_phase(void) {}

#endif
