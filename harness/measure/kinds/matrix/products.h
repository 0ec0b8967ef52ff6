/* `products` counts the terms of a bilinear scheme. Over the complex numbers, re(p) is
 * (p + conj(p))/2, and conj(p) is another product. */
#ifndef HARNESS_MEASURE_KINDS_MATRIX_PRODUCTS_H
#define HARNESS_MEASURE_KINDS_MATRIX_PRODUCTS_H

#include "harness/math/matrix/circuit.h"
#include "harness/measure/subject/subject.h"

struct complex_products {
    uint64_t count;      /* of data with the filter, that are not real */
    uint64_t conjugated; /* those of them whose conjugate is used too */
};

/* `rounded` says that the constants are, so that a small part may stand for none. */
struct complex_products complex_products_find(const struct circuit *circuit, bool rounded);

/* Under unit=complex, adds the conjugates to `products`, and names the ring. */
void complex_products_count(struct counts *counts, const struct subject *subject,
                            struct complex_products products);

#endif
