/* How every fallible function reports its cause. Only the command line prints it. */
#ifndef IMPL_API_ERROR_H
#define IMPL_API_ERROR_H

#include <stdbool.h>

enum {
    ERROR_CAPACITY = 2048
};

struct error {
    char message[ERROR_CAPACITY];
};

void error_set(struct error *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Puts the place, such as "claims.yaml:12: ", before the cause. */
void error_prefix(struct error *error, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* `return fail(error, ...)`. A macro, so that static analysis sees the false. */
#define fail(...) (error_set(__VA_ARGS__), false)

#endif
