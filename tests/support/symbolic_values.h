/* Holds each value that the digit prover finds on the way against the exact evaluator's. */
#ifndef TESTS_SUPPORT_SYMBOLIC_VALUES_H
#define TESTS_SUPPORT_SYMBOLIC_VALUES_H

#include <stddef.h>

struct value_tally {
    size_t compared;
    size_t passed_over; /* too large at each sample, or no sample met the premises */
};

/* Runs the prover on each identity, statement and permutation of a claims file, whether it is true
 * or not. A value that differs at a sample of its symbols fails the test. */
struct value_tally expect_symbolic_values(const char *claims);

#endif
