/* The counts of the chess reduction's sums, and of the way into and out of its order. */
#include "spec/acsl/chess_sums.h"

#include "impl/rdft2/digit_order.c"
