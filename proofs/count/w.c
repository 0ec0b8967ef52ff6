/* The counts of the W transforms. */
#include "spec/acsl/w.h"

#include "impl/wt/w.c"

#include "impl/wt/w_plans.c"
