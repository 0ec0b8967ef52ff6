#include "harness/measure/run/compare.h"

#include "harness/measure/problem/linear_map.h"

uint64_t compare_operations(const struct counts *counts, enum operations operations) {
    return (operations != OPERATIONS_MUL ? counts->add : 0) +
           (operations != OPERATIONS_ADD ? counts->mul : 0);
}

bool compare_takes_filter(const struct subject *subject) {
    return subject->problem.kind == PROBLEM_MATMUL;
}

uint64_t compare_cost(const struct measurement *measurement, enum operations operations) {
    struct counts filter = {0};
    if (compare_takes_filter(measurement->subject)) {
        counts_get(&measurement->counts, "filter_add", &filter.add);
        counts_get(&measurement->counts, "filter_mul", &filter.mul);
    }
    return compare_operations(&measurement->counts, operations) +
           compare_operations(&filter, operations);
}

bool compare_is_fair(const struct subject *first, const struct subject *second) {
    const struct problem *a = &first->problem, *b = &second->problem;
    return a->kind == b->kind && shape_equal(a->taps, b->taps) && a->inner == b->inner &&
           a->modulus == b->modulus && (a->scale == SCALE_EACH) == (b->scale == SCALE_EACH) &&
           (!a->map || g_str_equal(linear_map_text(a->map), linear_map_text(b->map)));
}

const struct measurement *compare_measurement_at(const GArray *measurements,
                                                 const struct subject *subject,
                                                 struct shape shape) {
    for (size_t i = 0; i < measurements->len; i++) {
        const struct measurement *m = &g_array_index(measurements, struct measurement, i);
        if (m->subject == subject && shape_equal(m->shape, shape))
            return m->end == MEASURE_DONE ? m : NULL;
    }
    return NULL;
}

struct crossover compare_find_crossover(const GArray *measurements, const struct subject *first,
                                        const struct subject *second, enum operations operations) {
    g_autoptr(GPtrArray) seconds = g_ptr_array_new();
    for (size_t i = 0; i < measurements->len; i++) {
        struct measurement *m = &g_array_index(measurements, struct measurement, i);
        if (m->subject == second && m->end == MEASURE_DONE &&
            compare_measurement_at(measurements, first, m->shape))
            g_ptr_array_add(seconds, m);
    }
    g_ptr_array_sort(seconds, measure_largest_first);
    struct crossover crossover = {.compared = seconds->len > 0};
    for (size_t i = 0; i < seconds->len; i++) {
        const struct measurement *b = seconds->pdata[i];
        const struct measurement *a = compare_measurement_at(measurements, first, b->shape);
        const uint64_t of_a = compare_cost(a, operations);
        const uint64_t of_b = compare_cost(b, operations);
        const struct measurement *winner = of_a < of_b ? a : b;
        if (of_a == of_b || (crossover.from && crossover.from->subject != winner->subject))
            break;
        crossover.from = winner;
    }
    return crossover;
}
