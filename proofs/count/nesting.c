/* The counts of Agarwal and Cooley's 8 x 8 convolution. */
#include "spec/acsl/nesting.h"

#include "impl/conv/nesting.c"
