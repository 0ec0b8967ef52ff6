#include "impl/poly/ternary.h"

struct ternary_pair {
    cpx low, high;
};

/* Place m of z^e x, which wraps around `turns` times and so gains omega^turns. */
ALWAYS_INLINE struct ternary_pair turned(const struct ternary_operands *o, const word *x, size_t m,
                                         size_t e, size_t turns) {
    const word *from = x + 2 * (m + turns * o->L - e);
    const cpx low = run_load(from), high = run_load(from + o->high);
    if (turns == 0)
        return (struct ternary_pair){low, high};
    return turns == 1 ? (struct ternary_pair){cpx_neg(high), cpx_sub(low, high)}
                      : (struct ternary_pair){cpx_sub(high, low), cpx_neg(low)};
}

ALWAYS_INLINE void butterfly_run(const struct ternary_operands *o, size_t t, size_t first,
                                 size_t end, size_t b_turns, size_t c_turns) {
    for (size_t m = first; m < end; m += LANES) {
        const struct ternary_pair a = turned(o, o->a, m, 0, 0), b = turned(o, o->b, m, t, b_turns),
                                  c = turned(o, o->c, m, 2 * t, c_turns);
        const cpx low = cpx_sub(b.low, c.low), high = cpx_sub(b.high, c.high);
        run_store(o->y0 + 2 * m, cpx_add(cpx_add(a.low, b.low), c.low));
        run_store(o->y0 + 2 * m + o->high, cpx_add(cpx_add(a.high, b.high), c.high));
        run_store(o->y1 + 2 * m, cpx_sub(cpx_sub(a.low, c.low), high));
        run_store(o->y1 + 2 * m + o->high, cpx_add(cpx_sub(a.high, b.high), low));
        run_store(o->y2 + 2 * m, cpx_add(cpx_sub(a.low, b.low), high));
        run_store(o->y2 + 2 * m + o->high, cpx_sub(cpx_sub(a.high, c.high), low));
    }
}

/* In rising order, so that each run overwrites what the one before wrote past its end. */
void ternary_butterfly(const struct ternary_operands *operands, size_t t) {
    const struct ternary_operands o = *operands;
    const size_t twice = 2 * t > o.L ? 2 * t - o.L : 0, once = 2 * t - twice;
    butterfly_run(&o, t, 0, twice, 1, 2);
    butterfly_run(&o, t, twice, t, 1, 1);
    butterfly_run(&o, t, t, once, 0, 1);
    butterfly_run(&o, t, once, o.L, 0, 0);
}

void short_ternary_runs(const struct ternary_operands *operands) {
    const struct ternary_operands o = *operands;
    for (size_t at = 0; at < 2 * o.L; at += (size_t)2 * LANES) {
        const cpx a = run_load(o.a + at), b = run_load(o.b + at), c = run_load(o.c + at);
        const cpx difference = cpx_sub(b, c);
        run_store(o.y0 + at, cpx_add(cpx_add(a, b), c));
        run_store(o.y0 + o.high + at, cpx_zero());
        run_store(o.y1 + at, cpx_sub(a, c));
        run_store(o.y1 + o.high + at, difference);
        run_store(o.y2 + at, cpx_sub(a, b));
        run_store(o.y2 + o.high + at, cpx_neg(difference));
    }
}
