/* The tables of digit_order.h. */
#include "impl/api/numbers.h"
#include "impl/rdft2/reduction_plan.h"

static struct foursome foursome_at(size_t first, struct pair p) {
    return (struct foursome){(uint32_t)first, (uint16_t)p.a, (uint16_t)p.b};
}

/* When a sweep of the first quarter of the array meets p or one of its neighbours. */
static size_t sweep_time(struct pair p, size_t n) {
    const struct pair met = chess_reduce(p, (struct period_box){n / 2, n / 2});
    return kronecker_index(met.a, met.b, n / 2);
}

static const struct foursome *plan_samples(struct planner *planner, size_t n,
                                           const uint32_t *origins) {
    struct foursome *samples = PLAN_NEW(planner, struct foursome, n * n / QUAD);
    for (size_t k = 0; k < n * n / QUAD; k++)
        samples[sweep_time(pair_of_place(origins[k], n), n)] =
            foursome_at(QUAD * k, pair_of_place(origins[k], n));
    return samples;
}

static const struct foursome *plan_single_slots(struct planner *planner, size_t n, size_t digits) {
    struct foursome *singles = PLAN_NEW(planner, struct foursome, FIRST_FOURSOME);
    for (size_t slot = FIRST_SLOT; slot < FIRST_FOURSOME && slot < n * n / 2; slot++)
        singles[slot] = foursome_at(slot, chess_domain_point(slot, digits, n));
    return singles;
}

/* A foursome moves when the sweep first meets it or its opposite, which is by row n/4. */
static const struct foursome *plan_slots(struct planner *planner, size_t n, size_t digits) {
    const size_t times = (n / 4 + 1) * (n / 2);
    struct foursome *slots = PLAN_NEW(planner, struct foursome, times);
    for (size_t slot = FIRST_FOURSOME; slot < n * n / 2; slot += QUAD) {
        const struct pair m = chess_domain_point(slot, digits, n);
        const size_t own = sweep_time(m, n), opposite = sweep_time(chess_opposite(m, n), n);
        slots[own < opposite ? own : opposite] = foursome_at(slot, m);
    }
    for (size_t time = 0, kept = 0; time < times; time++)
        if (slots[time].first != 0)
            slots[kept++] = slots[time];
    return slots;
}

struct digit_order plan_digit_order(struct planner *planner, size_t n, const uint32_t *origins) {
    const size_t digits = 2 * integer_log(n, 2);
    return (struct digit_order){plan_samples(planner, n, origins),
                                plan_single_slots(planner, n, digits),
                                plan_slots(planner, n, digits)};
}
