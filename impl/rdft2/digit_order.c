#include "impl/rdft2/digit_order.h"

#include "impl/api/numbers.h"
#include "impl/index/chess.h"
#include "impl/rdft2/butterflies.h"
#include "impl/rdft2/spectrum.h"

/* Before this slot, a fixed digit of the fundamental domain parts the neighbours. */
enum {
    FIRST_FOURSOME = 8
};

/* The last two digits add (n/2, n/2), (n/2, 0) or (0, n/2), and each half period is one bit. */
static size_t neighbour(size_t place, size_t k, size_t n) {
    const size_t down = n * n / 2, across = n / 2;
    const size_t shifts[QUAD] = {0, down | across, down, across};
    return place ^ shifts[k];
}

void gather_quads(const struct digit_order *order, const real *x, real *quads) {
    const size_t n = order->n;
    for (const struct foursome *f = order->samples; f < order->samples + n * n / QUAD; f++)
        quad_of_samples(x[f->place], x[neighbour(f->place, 1, n)], x[neighbour(f->place, 2, n)],
                        x[neighbour(f->place, 3, n)], quads + f->first);
}

void unfold_spectrum(const struct digit_order *order, const real *words, cpx *X) {
    const size_t n = order->n, column = n - 1, row = n * column;
    const cpx *slots = as_complex(words);
    for (size_t word = 0; word < QUAD; word++)
        X[neighbour(0, word, n)] = cpx_of_real(words[word]);
    for (size_t slot = FIRST_SLOT; slot < FIRST_FOURSOME && slot < n * n / 2; slot++) {
        const struct pair m = chess_domain_point(slot, order->digits, n);
        store_conjugates(X, (struct shape){n, n}, m.a, m.b, slots[slot]);
    }
    for (const struct foursome *f = order->slots; f < order->slots + order->slot_foursomes; f++) {
        const size_t place = f->place;
        const size_t opposite = ((n * n - (place & row)) & row) | ((n - (place & column)) & column);
        UNROLLED for (size_t k = 0; k < QUAD; k++) {
            const cpx value = slots[f->first + k];
            X[neighbour(place, k, n)] = value;
            X[neighbour(opposite, k, n)] = cpx_conj(value);
        }
    }
}

/* When a sweep of the first quarter of the array meets p or one of its neighbours. */
static size_t sweep_time(struct pair p, size_t n) {
    const struct pair met = chess_reduce(p, (struct period_box){n / 2, n / 2});
    return met.a * (n / 2) + met.b;
}

static const struct foursome *plan_samples(struct planner *planner, size_t n,
                                           const uint32_t *origins) {
    struct foursome *samples = PLAN_NEW(planner, struct foursome, n * n / QUAD);
    for (size_t k = 0; k < n * n / QUAD; k++)
        samples[sweep_time((struct pair){origins[k] / n, origins[k] % n}, n)] =
            (struct foursome){(uint32_t)(QUAD * k), origins[k]};
    return samples;
}

/* A foursome moves when the sweep first meets it or its opposite, which is by row n/4. */
static void plan_slots(struct planner *planner, struct digit_order *order) {
    const size_t n = order->n, times = (n / 4 + 1) * (n / 2);
    struct foursome *slots = PLAN_NEW(planner, struct foursome, times);
    for (size_t slot = FIRST_FOURSOME; slot < n * n / 2; slot += QUAD) {
        const struct pair m = chess_domain_point(slot, order->digits, n);
        const size_t own = sweep_time(m, n), opposite = sweep_time(chess_opposite(m, n), n);
        slots[own < opposite ? own : opposite] =
            (struct foursome){(uint32_t)slot, (uint32_t)(m.a * n + m.b)};
    }
    for (size_t time = 0; time < times; time++)
        if (slots[time].first != 0)
            slots[order->slot_foursomes++] = slots[time];
    order->slots = slots;
}

struct digit_order plan_digit_order(struct planner *planner, size_t n, const uint32_t *origins) {
    struct digit_order order = {n, 2 * integer_log(n, 2),
                                .samples = plan_samples(planner, n, origins)};
    plan_slots(planner, &order);
    return order;
}
