/* For a proof that counts real operations only. Include it before all of impl. */
#ifndef SPEC_ACSL_COUNTING_H
#define SPEC_ACSL_COUNTING_H

#include "spec/acsl/counters.h"

#include "impl/arith/backend/ghost_real.h"

#endif
