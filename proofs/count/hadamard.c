/* The counts of the Walsh-Hadamard transform. */
#include "spec/acsl/hadamard.h"

#include "impl/wt/hadamard.c"
