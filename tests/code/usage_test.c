/* Code is run as its callers would run it. */
#include "harness/measure/kinds/code/clang.h"
#include "tests/support/subjects.h"

#include <glib/gstdio.h>

TestSuite(code_usage, .init = use_shared_cache);

static const json_t *with_habits(const char *habits, const char *causes) {
    return verify_with_faults(SUBJECT("habits.c"), habits, "conv", "8", causes);
}

static void assert_diagnosis(const char *habits, const char *causes, const char *part) {
    assert_contains(row_text(with_habits(habits, causes), 0, "diagnosis"), part);
}

Test(code_usage, one_plan_is_used_again) {
    assert_diagnosis("SPENDS_FILTER", "state", "second call with the same plan, filter and input");
    assert_diagnosis("FILTER_ONCE", "state", "With a second filter");
    assert_diagnosis("KEEPS_INPUT", "state,memory", "its input array after it is freed");
    assert_diagnosis("WEARS_OUT", "state", "but after other calls output 0");
}

static void assert_one_plan_at_a_time(const char *habits, const char *part) {
    const json_t *rows = with_habits(habits, "");
    assert_contains(row_text(rows, 0, "note"), "It holds one plan at a time");
    assert_contains(row_text(rows, 0, "note"), part);
    cr_assert(json_is_false(row_field(rows, 0, "thread_safe")));
}

Test(code_usage, code_may_hold_one_plan_at_a_time) {
    assert_one_plan_at_a_time("LAST_SIZE", "After a second plan, of size 4, was made");
    assert_one_plan_at_a_time("SHARED_FILTER", "After a second plan");
}

Test(code_usage, a_plan_leaves_nothing_wrong_for_the_next) {
    assert_diagnosis("FIRST_SIZE", "state", "After a plan of size 4 was made, used and destroyed");
    assert_diagnosis("FIRST_SCRATCH", "state,memory", "writes outside the 32 bytes");
    assert_diagnosis("FREES_SHARED", "state,memory", "after it is freed");
    assert_contains(
        row_text(verify_with_faults(SUBJECT("mistaken.c"), "CACHED_SHAPE", "dft2", "2x3", "state"),
                 0, "diagnosis"),
        "of size 3x2");
}

Test(code_usage, a_stray_access_fails_with_its_line) {
    assert_diagnosis("OVERRUN", "memory",
                     "habits.c:75 (misuse_memory) writes outside the 64 bytes");
    assert_diagnosis("OVERREAD", "memory", "reads outside its input array");
    assert_diagnosis("UNDERWRITE", "memory", "writes outside its output array");
    assert_diagnosis("STACK_ARRAY", "memory", "writes outside `local`");
    assert_diagnosis("ALIGNED", "memory", "aligned to 64 bytes");
}

Test(code_usage, memory_that_is_read_before_it_is_written_fails) {
    assert_diagnosis("UNSET_HEAP", "memory", "Output 0 depends on uninitialised memory");
    assert_diagnosis("UNSET_ARRAY", "memory", "Output 1 depends");
    assert_diagnosis("UNSET_SUM", "memory", "Output 2 depends");
    assert_diagnosis("UNSET_FLAG", "memory", "changes with what malloc's memory holds");
    assert_diagnosis("UNSET_POINTER", "memory", "unless the uninitialised memory");
}

Test(code_usage, odd_but_right_code_passes) {
    with_habits("KEEPS_FILTER+LEAK", "");
    with_habits("BAD_NEIGHBOUR", "");
    assert_contains(row_text(with_habits("SINGLE_PLAN+LAST_SIZE", ""), 0, "note"), "second plan");
}

Test(code_usage, what_happens_to_the_input_is_stated) {
    const json_t *rows = with_habits("", "");
    cr_assert(json_is_true(row_field(rows, 0, "keeps_input")));
    cr_assert(json_is_true(row_field(rows, 0, "in_place")));
    rows = with_habits("CLEARS_OUTPUT", "");
    cr_assert(json_is_false(row_field(rows, 0, "in_place")));
    assert_contains(row_text(rows, 0, "note"), "cannot run in place");
    rows = with_habits("OVERWRITES", "");
    cr_assert(json_is_false(row_field(rows, 0, "keeps_input")));
    assert_contains(row_text(rows, 0, "note"), "overwrites its input");
}

Test(code_usage, check_confirms_no_count_of_such_code) {
    static const char *const habits[] = {"", "SPENDS_FILTER", "FIRST_SIZE", "OVERRUN"};
    for (size_t i = 0; i < G_N_ELEMENTS(habits); i++) {
        g_setenv("FAULTS", habits[i], TRUE);
        const json_t *rows = FLOPCHECK_JSON(i > 0, "check", SUBJECT("habits.c"), "--problem=conv",
                                            "--size=8", "--count=mul = N^2");
        cr_assert_eq(g_str_equal(row_text(rows, 0, "verdict"), "confirmed"), i == 0);
    }
}

Test(code_usage, a_missing_sanitizer_is_stated_and_plans_are_still_tried,
     .init = use_scratch_cache) {
    g_autofree char *script = g_strdup_printf(
        "#!/bin/sh\ncase \"$*\" in *-fsanitize=address*-no-pie*) exit 1;; esac\nexec '%s' \"$@\"\n",
        clang_program());
    cr_assert_eq(g_chmod(scratch_file("clang", script), 0700), 0);
    g_setenv("FLOPCHECK_CLANG", scratch_path("clang"), TRUE);
    assert_contains(row_text(with_habits("", ""), 0, "note"), "libclang-rt-dev");
    with_habits("FIRST_SIZE", "state");
}
