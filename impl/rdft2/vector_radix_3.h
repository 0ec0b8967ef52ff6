/* Vector radix 3x3 for a real array. */
#ifndef IMPL_RDFT2_VECTOR_RADIX_3_H
#define IMPL_RDFT2_VECTOR_RADIX_3_H

#include "impl/rdft2/gamma.h"

enum number_form {
    CARTESIAN,
    GAMMA_CODES
};

const struct transform *plan_vector_radix_3(struct planner *planner, size_t n,
                                            enum number_form form);

#endif
