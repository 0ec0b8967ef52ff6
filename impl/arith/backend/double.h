/* IEEE double precision, one number at a time. */
#ifndef IMPL_ARITH_BACKEND_DOUBLE_H
#define IMPL_ARITH_BACKEND_DOUBLE_H

typedef struct {
    double hidden;
} real;

#include "impl/arith/backend/floating.h"
#include "impl/arith/backend/one_lane.h"

#endif
