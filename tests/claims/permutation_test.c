/* The `permutation` claim, on the cases that are run. */
#include "tests/support/cli.h"

TestSuite(permutation_claim);

Test(permutation_claim, the_shortest_list_that_repeats_an_item_is_the_counterexample) {
    const json_t *rows =
        FLOPCHECK_JSON(1, "check", "--for", "a=1..5", "--for", "b=1..5", "--permutation",
                       "list(u = 0..a-1, v = 0..b-1, mod(u b + v a, a b))");
    cr_assert_str_eq(row_text(rows, 0, "verdict"), "refuted");
    const json_t *found = row_field(rows, 0, "counterexample");
    cr_assert_str_eq(json_string_value(json_object_get(found, "size")), "4");
    cr_assert_str_eq(json_string_value(json_object_get(found, "detail")),
                     "items 2 and 3 are both 2");
}

Test(permutation_claim, items_count_from_zero_and_an_empty_list_decides_nothing) {
    assert_contains(FLOPCHECK("check", "--permutation", "[1, 2, 3]")->out, "item 3 is 3");
    cr_assert_str_eq(
        row_text(FLOPCHECK_JSON(0, "check", "--permutation", "[2, 0, 1]"), 0, "verdict"),
        "confirmed");
    cr_assert_str_eq(row_text(FLOPCHECK_JSON(1, "check", "--permutation", "1..0"), 0, "verdict"),
                     "undecided");
    assert_refused(FLOPCHECK("check", "--permutation", "3"), "expected a list");
}
