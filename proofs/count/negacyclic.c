/* The counts of the polynomial transform modulo z^K + 1. */
#include "spec/acsl/negacyclic.h"

#include "impl/poly/negacyclic.c"
