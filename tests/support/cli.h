/* Running the built program as a user would. What these return lives until the test ends. */
#ifndef TESTS_SUPPORT_CLI_H
#define TESTS_SUPPORT_CLI_H

#include "harness/base/process.h"

#include <criterion/criterion.h>
#include <jansson.h>
#include <string.h>

/* The flopcheck beside the test runner. */
const char *flopcheck_program(void);

/* Skips the test if this machine lacks the program. scripts/run-tests says what was left out. */
void require_program(const char *program, const char *package);
/* The same, for one that a message of flopcheck names as missing. */
#define NOT_INSTALLED " is not installed; "
void require_programs_in(const char *message);

const struct process_result *run_flopcheck(const char *const *arguments);
#define FLOPCHECK(...) run_flopcheck((const char *const[]){__VA_ARGS__, NULL})

/* Adds --format json, asserts the exit status, and returns the array. */
const json_t *run_flopcheck_json(int status, const char *const *arguments);
#define FLOPCHECK_JSON(status, ...)                                                                \
    run_flopcheck_json(status, (const char *const[]){__VA_ARGS__, NULL})

/* These assert that the field is there, with that type. */
const json_t *row_field(const json_t *rows, size_t row, const char *field);
json_int_t row_integer(const json_t *rows, size_t row, const char *field);
const char *row_text(const json_t *rows, size_t row, const char *field);

void assert_contains(const char *text, const char *part);

/* Status 2, nothing on standard output, and `part` in the message. */
void assert_refused(const struct process_result *result, const char *part);

/* A path in the test's own directory, which is removed when the test ends. */
const char *scratch_path(const char *name);
const char *scratch_file(const char *name, const char *content);

/* A path in the source tree. */
const char *source_path(const char *relative);

#endif
