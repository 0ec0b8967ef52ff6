/* Counts and classifies the operations of a rewritten program. It is linked into that program. */
#include "hooks.h"
#include "pricing.h"

#include <dlfcn.h>

enum {
    SECONDS_ONCE_UNCOUNTABLE = 10
};

extern const struct trace_program flop_trace_program;

static struct trace before_begin; /* for the program's constructors */
struct trace *flop_trace = &before_begin;
uint32_t flop_calling_site;

void flop_trace_begin(struct trace *record) {
    flop_trace = record;
}

static void note_uncountable(enum watch watch, uint32_t site) {
    if (flop_trace->phase == PHASE_PLAN || flop_trace->uncountable.seen)
        return;
    record_event(&flop_trace->uncountable, watch, site);
    if (flop_trace->stop_if_uncountable)
        _exit(0);
    /* The run goes on to find the narrowest type, but a loop that tests a NaN may never end. */
    alarm(SECONDS_ONCE_UNCOUNTABLE);
}

/* The bits of the float that stands for the result; 0 for a constant. */
static inline uint32_t result(enum step_kind kind, uint32_t site, uint32_t single,
                              struct outcome outcome, double a, double b) {
    if (outcome.origin == ORIGIN_CONSTANT)
        return 0;
    note_precision(single);
    if (!flop_trace->step_capacity)
        return float_mark(outcome.origin);
    return QUIET_NAN | record_step((struct trace_step){kind, single != 0, site, outcome, a, b});
}

/* Nearly all calls of a long count are on the input alone, in a run that does not record. */
static inline bool only_counts(const struct trace *trace) {
    return trace->phase == PHASE_EXECUTE && !trace->step_capacity;
}

static inline uint32_t count_on_input(uint64_t *counter, uint32_t single) {
    tally(counter);
    note_precision(single);
    return float_mark(ORIGIN_INPUT);
}

__attribute__((noinline)) static uint32_t any_add(uint32_t site, uint32_t single, double a,
                                                  double b) {
    if (flop_trace->phase == PHASE_PLAN)
        return 0;
    return result(STEP_ADD, site, single, price_sum(site, origin_in_run(a), a, origin_in_run(b), b),
                  a, b);
}

__attribute__((noinline)) static uint32_t any_mul(uint32_t site, uint32_t single, double a,
                                                  double b) {
    if (flop_trace->phase == PHASE_PLAN)
        return 0;
    return result(STEP_MUL, site, single, price_product(site, single, a, b), a, b);
}

uint32_t flop_hook_add(uint32_t site, uint32_t single, double a, double b) {
    return only_counts(flop_trace) && origin_of(a) == ORIGIN_INPUT && origin_of(b) == ORIGIN_INPUT
               ? count_on_input(&flop_trace->sites[site].add, single)
               : any_add(site, single, a, b);
}

uint32_t flop_hook_mul(uint32_t site, uint32_t single, double a, double b) {
    return only_counts(flop_trace) && !flop_trace->free_zeros &&
                   origin_of(a) + origin_of(b) == ORIGIN_INPUT
               ? count_on_input(&flop_trace->sites[site].mul, single)
               : any_mul(site, single, a, b);
}

uint32_t flop_hook_div(uint32_t site, uint32_t single, double a, double b) {
    if (flop_trace->phase == PHASE_PLAN)
        return 0;
    return result(STEP_DIV, site, single, price_quotient(site, single, a, b), a, b);
}

uint32_t flop_hook_fma(uint32_t site, uint32_t single, double a, double b, double c) {
    if (flop_trace->phase == PHASE_PLAN)
        return 0;
    const struct outcome term = price_product(site, single, a, b);
    const struct outcome total = price_fused_sum(site, term, a * b, c);
    const uint32_t step =
        flop_trace->step_capacity ? result(STEP_MUL, site, single, term, a, b) & STEP_MASK : 0;
    return result(step ? STEP_FUSED_ADD : STEP_ADD, site, single, total,
                  step ? step_value(step) : a * b, c);
}

void flop_hook_narrow(uint32_t site, double value) {
    if (origin_in_run(value) == ORIGIN_CONSTANT)
        return;
    flop_trace->single_precision = true;
    record_event(&flop_trace->narrowing, WATCH_UNKNOWN, site);
}

void flop_hook_watch(uint32_t site, uint32_t watch, double value) {
    if (origin_in_run(value) != ORIGIN_CONSTANT)
        note_uncountable((enum watch)watch, site);
}

static inline bool is_marked_word(uint32_t word) {
    const uint32_t magnitude = word & MAGNITUDE_MASK;
    return (magnitude & ~(uint32_t)ORIGIN_MASK) == DOUBLE_MARK ||
           (magnitude & ~((uint32_t)ORIGIN_MASK << FLOAT_ORIGIN_SHIFT)) == FLOAT_MARK;
}

/* Vector code negates, keeps and clears lanes with masks. */
static bool only_moves(enum bit_operation operation, uint32_t mask) {
    switch (operation) {
    case BITS_AND:
        return mask == 0 || mask == UINT32_MAX;
    case BITS_OR:
        return mask == 0;
    case BITS_XOR:
        return (mask & MAGNITUDE_MASK) == 0;
    default:
        return false;
    }
}

void flop_hook_bits(uint32_t site, uint32_t operation, uint64_t a, uint64_t b) {
    for (unsigned shift = 0; shift < 64; shift += 32) {
        const uint32_t x = (uint32_t)(a >> shift), y = (uint32_t)(b >> shift);
        if ((is_marked_word(x) && !only_moves((enum bit_operation)operation, y)) ||
            (is_marked_word(y) && !only_moves((enum bit_operation)operation, x)))
            note_uncountable(WATCH_BITS, site);
    }
}

void flop_hook_compare_bytes(uint32_t site, const void *bytes, size_t length) {
    for (size_t at = 0; at + sizeof(uint32_t) <= length; at += sizeof(uint32_t)) {
        uint32_t word;
        memcpy(&word, (const char *)bytes + at, sizeof word);
        if (is_marked_word(word))
            note_uncountable(WATCH_COMPARISON, site);
    }
}

void flop_hook_index_product(uint32_t site, int32_t a, int32_t b) {
    int32_t fitted;
    if (__builtin_mul_overflow(a, b, &fitted))
        record_event(&flop_trace->overflow, WATCH_PRODUCT, site);
}

enum home {
    HOME_COMPILED,
    HOME_SYSTEM, /* does no arithmetic on memory that it is given */
    HOME_FOREIGN
};

static enum home find_home(const void *callee) {
    static const char *const system_libraries[] = {
        "libc.so",    "libm.so",  "libpthread.so", "libomp.so", "libgomp.so",
        "libasan.so", "ld-linux", "libstdc++.so",  "libc++",    "libgcc_s.so"};
    for (uint32_t i = 0; i < flop_trace_program.function_count; i++)
        if (flop_trace_program.functions[i] == callee)
            return HOME_COMPILED;
    Dl_info place;
    if (!dladdr(callee, &place) || !place.dli_fname)
        return HOME_FOREIGN;
    const char *slash = strrchr(place.dli_fname, '/');
    const char *name = slash ? slash + 1 : place.dli_fname;
    for (size_t i = 0; i < sizeof system_libraries / sizeof *system_libraries; i++)
        if (strncmp(name, system_libraries[i], strlen(system_libraries[i])) == 0)
            return HOME_SYSTEM;
    return HOME_FOREIGN;
}

static enum home home_of(const void *callee) {
    enum {
        SLOTS = 509
    };
    static _Thread_local struct known_callee {
        const void *callee;
        enum home home;
    } known[SLOTS];
    struct known_callee *slot = &known[(uintptr_t)callee % SLOTS];
    if (slot->callee != callee)
        *slot = (struct known_callee){callee, find_home(callee)};
    return slot->home;
}

uint32_t flop_hook_call(uint32_t site, uint32_t by_value, const void *callee) {
    if (flop_trace->phase == PHASE_PLAN)
        return false;
    const enum home home = home_of(callee);
    if (home == HOME_COMPILED)
        return false;
    if (by_value)
        precomputed(&flop_trace->precomputed_calls);
    else if (home == HOME_FOREIGN)
        note_uncountable(WATCH_FOREIGN, site);
    return true;
}

void flop_hook_passed(uint32_t site, uint32_t leaves, double value) {
    if (leaves)
        flop_hook_watch(site, WATCH_UNKNOWN, value);
}

void flop_hook_enter(uint32_t site) {
    flop_calling_site = site;
}

uint32_t flop_hook_caller(void) {
    return flop_calling_site;
}

void flop_hook_opaque(uint32_t site) {
    note_uncountable(WATCH_FOREIGN, site);
}
