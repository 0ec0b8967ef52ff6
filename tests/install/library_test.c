#include "tests/support/cli.h"

#include <flopcheck/flopcheck.h>

#include <math.h>

Test(library, convolves_with_the_filter_that_was_set) {
    flopcheck_plan *plan = flopcheck_plan_new("skew-w", 1, 4, NULL);
    const double in[] = {1, 2, 3, 4}, delay[] = {0, 1, 0, 0}, due[] = {-4, 1, 2, 3};
    double out[4];
    cr_assert_eq(flopcheck_output_length(plan), 4);
    flopcheck_execute(plan, in, out);
    cr_assert(out[0] == 0 && out[3] == 0);
    cr_assert(flopcheck_set_filter(plan, delay));
    flopcheck_execute(plan, in, out);
    for (size_t i = 0; i < 4; i++)
        cr_assert(fabs(out[i] - due[i]) < 1e-13);
    flopcheck_plan_free(plan);
}

Test(library, counts_as_published) {
    flopcheck_plan *plan = flopcheck_plan_new("split-radix", 1, 64, NULL);
    uint64_t add = 0, mul = 0;
    cr_assert(flopcheck_count(plan, &add, &mul));
    cr_assert(add == 912 && mul == 248);
    cr_assert_not(flopcheck_set_filter(plan, NULL));
    flopcheck_plan_free(plan);
}

Test(library, says_why_there_is_no_plan) {
    char message[FLOPCHECK_MESSAGE_SIZE];
    cr_assert_null(flopcheck_plan_new("split-radx", 1, 64, message));
    assert_contains(message, "'split-radix'");
    cr_assert_null(flopcheck_plan_new("radix-2", 1, 12, message));
    assert_contains(message, "powers of 2");
    cr_assert_null(flopcheck_plan_new("radix-2", 4, 4, NULL));
    cr_assert_null(flopcheck_plan_new("radix-2", 1, 0, NULL));
    cr_assert_null(flopcheck_plan_new("row-column", SIZE_MAX, 2, NULL));
    cr_assert_null(flopcheck_algorithm(SIZE_MAX));
}
