/* The misprints that the papers' claims files record, with counterexamples worked by hand. */
#include "tests/support/cli.h"

static const json_t *check(const char *file, const char *id, const char *verdict) {
    const json_t *rows = FLOPCHECK_JSON(0, "check", source_path(file), "--id", id);
    cr_assert_eq(json_array_size(rows), 1);
    cr_assert_str_eq(row_text(rows, 0, "verdict"), verdict, "%s", id);
    return json_object_get(json_array_get(rows, 0), "counterexample");
}

static const char *field(const json_t *counterexample, const char *name) {
    const char *text = json_string_value(json_object_get(counterexample, name));
    cr_assert_not_null(text, "no text %s", name);
    return text;
}

Test(paper_identities, equation_6_fails_first_at_4_and_holds_with_the_sign_changed) {
    const json_t *found =
        check("spec/claims/prosekov.yaml", "constant-geometry-as-printed", "refuted");
    cr_assert_str_eq(field(found, "size"), "4");
    cr_assert_str_eq(field(found, "measured"), "-i");
    cr_assert_str_eq(field(found, "claimed"), "i");
    check("spec/claims/prosekov.yaml", "constant-geometry", "proved");
}

Test(paper_identities, the_good_listing_fails_first_at_6_and_holds_when_it_gathers) {
    const json_t *found = check("spec/claims/prosekov.yaml", "good-listing-as-printed", "refuted");
    cr_assert_str_eq(field(found, "size"), "6");
    check("spec/claims/prosekov.yaml", "good-listing", "proved");
}

Test(paper_identities, a_range_is_echoed_with_the_brackets_that_it_needs) {
    assert_contains(
        FLOPCHECK("check", source_path("spec/claims/prosekov.yaml"), "--id", "good")->out,
        "and (len(n) > 1 or n[1] < 10)");
}

Test(paper_identities, the_symmetry_statement_needs_factors_that_are_not_zero) {
    const json_t *found = check("spec/claims/jiang.yaml", "symmetry-as-printed", "refuted");
    cr_assert_str_eq(field(found, "size"), "2");
    check("spec/claims/jiang.yaml", "symmetry", "confirmed");
}
