/* Assertions on a subject, made through the program. */
#ifndef TESTS_SUPPORT_ALGORITHMS_H
#define TESTS_SUPPORT_ALGORITHMS_H

#include "tests/support/cli.h"

/* At each size, by an exact oracle and against MPFR. */
void assert_verified(const char *subject, const char *sizes);

void assert_costs(const char *subject, const char *size, json_int_t mul, json_int_t add);

#endif
