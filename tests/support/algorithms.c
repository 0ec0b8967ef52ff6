#include "tests/support/algorithms.h"

void assert_verified(const char *subject, const char *sizes) {
    const json_t *rows = FLOPCHECK_JSON(0, "verify", subject, "--size", sizes);
    cr_assert_gt(json_array_size(rows), 0);
    for (size_t row = 0; row < json_array_size(rows); row++) {
        cr_assert(json_is_true(row_field(rows, row, "ok")), "%s", subject);
        cr_assert(json_is_real(row_field(rows, row, "error")), "%s", subject);
        cr_assert_str_neq(row_text(rows, row, "evidence"), "sampled", "%s", subject);
    }
}

void assert_costs(const char *subject, const char *size, json_int_t mul, json_int_t add) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", subject, "--size", size);
    cr_assert_eq(row_integer(rows, 0, "mul"), mul, "%s at %s", subject, size);
    cr_assert_eq(row_integer(rows, 0, "add"), add, "%s at %s", subject, size);
}
