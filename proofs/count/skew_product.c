/* The counts of Zhou's skew-circular convolution. */
#include "spec/acsl/skew_product.h"

#include "impl/conv/skew_product.c"

#include "impl/conv/skew_w.c"
