/* The cost of each complex operation under either unit. */
#include "spec/acsl/metered.h"
