/* One subject's counts against another's. */
#ifndef HARNESS_MEASURE_RUN_COMPARE_H
#define HARNESS_MEASURE_RUN_COMPARE_H

#include "harness/measure/run/measure.h"

enum operations {
    OPERATIONS_ADD,
    OPERATIONS_MUL,
    OPERATIONS_TOTAL,
    OPERATION_KINDS
};

uint64_t compare_operations(const struct counts *counts, enum operations operations);

/* Whether the work on the second operand is compared too. A filter is prepared once, but neither
 * factor of a product of matrices is. */
bool compare_takes_filter(const struct subject *subject);

/* The operations by which subjects are compared. */
uint64_t compare_cost(const struct measurement *measurement, enum operations operations);

/* Whether they compute the same, but for a sign, an order or one factor on all outputs. */
bool compare_is_fair(const struct subject *first, const struct subject *second);

/* The subject's finished measurement at that shape, or NULL. */
const struct measurement *compare_measurement_at(const GArray *measurements,
                                                 const struct subject *subject, struct shape shape);

/* Among the sizes that both subjects ran. */
struct crossover {
    const struct measurement *from; /* the winner's, at the first of its unbroken run of wins up to
                                       the largest size; NULL if that size is a tie */
    bool compared;                  /* false if they have no size in common */
};

struct crossover compare_find_crossover(const GArray *measurements, const struct subject *first,
                                        const struct subject *second, enum operations operations);

#endif
