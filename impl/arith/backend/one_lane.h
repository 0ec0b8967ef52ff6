/* Lanes, for an arithmetic whose real is one number. impl/arith/lanes.h says what they mean. */
#ifndef IMPL_ARITH_BACKEND_ONE_LANE_H
#define IMPL_ARITH_BACKEND_ONE_LANE_H

enum {
    LANES = 1
};

#define ONE_LANE

#endif
