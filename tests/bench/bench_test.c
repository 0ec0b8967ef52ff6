/* What `bench` reports. No test here depends on how long anything takes. */
#include "tests/support/subjects.h"

#include <glib/gstdio.h>

TestSuite(bench, .init = use_shared_cache);

#define BENCH(status, ...) FLOPCHECK_JSON(status, "bench", "--seconds", "0.01", __VA_ARGS__)

static double real_field(const json_t *rows, size_t row, const char *field) {
    return json_real_value(row_field(rows, row, field));
}

Test(bench, the_peers_join_and_ratios_are_to_fftw) {
    const char *const expected[] = {"split-radix", "fftw", "fftw:simd=off", "kissfft", "gsl"};
    g_setenv("MKLROOT", scratch_path("nothing"), TRUE);
    const json_t *rows = BENCH(0, "split-radix", "--size", "128");
    cr_assert_eq(json_array_size(rows), G_N_ELEMENTS(expected));
    for (size_t i = 0; i < G_N_ELEMENTS(expected); i++) {
        cr_assert_str_eq(row_text(rows, i, "subject"), expected[i]);
        cr_assert_eq(row_integer(rows, i, "threads"), 1);
        cr_assert_float_eq(real_field(rows, i, "ratio") * real_field(rows, 1, "seconds") /
                               real_field(rows, i, "seconds"),
                           1, 1e-9);
    }
    assert_contains(row_text(rows, 1, "version"), "fftw-3");
}

Test(bench, a_peer_with_narrower_vectors_is_pointed_out) {
    const json_t *rows = BENCH(0, "stockham:simd=sse2", "fftw", "gsl", "--size", "256");
    cr_assert_str_eq(row_text(rows, 0, "vectors"), "sse2");
    cr_assert(json_is_false(row_field(rows, 1, "narrower")));
    cr_assert_str_eq(row_text(rows, 2, "vectors"), "scalar");
    cr_assert(json_is_true(row_field(rows, 2, "narrower")));
    assert_contains(FLOPCHECK("bench", "stockham:simd=sse2", "fftw", "fftw:simd=off", "--size=256",
                              "--seconds=0.01")
                        ->out,
                    "ran on sse2, and these peers on narrower code: fftw:simd=off (scalar).");
    rows = BENCH(0, "stockham:simd=off", "gsl", "--size", "256");
    cr_assert(json_is_false(row_field(rows, 1, "narrower")));
}

Test(bench, a_named_peer_takes_the_subjects_problem) {
    const json_t *rows = BENCH(0, "conv2-fpt", "fftw", "--size", "32");
    cr_assert_eq(json_array_size(rows), 2);
    cr_assert_str_eq(row_text(rows, 1, "problem"), "conv2");
    cr_assert_str_eq(row_text(rows, 1, "size"), "32x32");
}

Test(bench, the_counts_are_those_of_the_form_that_was_timed) {
    const json_t *rows =
        BENCH(0, "stockham", "stockham:schedule=plain", "--size", "256", "--no-peers");
    assert_contains(row_text(rows, 0, "timed"), "stockham:schedule=modules:simd=");
    /* 256 = 8 x (8 x 4): 64 modules of 8 points, 256 twiddles, and in each row 7 x 3 more. */
    cr_assert_eq(row_integer(rows, 0, "mul"), 64 * 4 + 256 * 4 + 8 * 21 * 4);
    cr_assert_str_eq(row_text(rows, 1, "timed"), "stockham:schedule=plain");
    cr_assert_eq(row_integer(rows, 1, "mul"), 1800);
}

Test(bench, a_schedule_is_taken_only_if_it_goes_with_the_options_given) {
    const json_t *rows = BENCH(0, "fpt:parallel=vector", "fpt:storage=cyclic",
                               "row-column:inner=good", "--size", "27", "--no-peers");
    assert_contains(row_text(rows, 0, "timed"), "fpt:parallel=vector:schedule=lanes:simd=");
    cr_assert_str_eq(row_text(rows, 1, "timed"), "fpt:storage=cyclic");
    assert_contains(row_text(rows, 2, "timed"), "row-column:inner=good:simd=");
}

Test(bench, threads_give_the_same_output_and_a_row_each) {
    const json_t *rows = BENCH(0, "row-column", "fpt:parallel=mimd", "--size", "27", "--threads",
                               "1,3", "--no-peers");
    cr_assert_eq(json_array_size(rows), 4);
    cr_assert_eq(row_integer(rows, 1, "threads"), 3);
    cr_assert(json_is_true(row_field(rows, 3, "ok")));
}

Test(bench, a_wrong_subject_is_not_timed_and_the_others_are) {
    const char *copy = scratch_file(
        "copy.c",
        "#include <flopcheck/subject.h>\n#include <string.h>\n"
        "void *flop_plan(size_t rows, size_t cols) { return \"\"; }\n"
        "void flop_execute(void *p, const double *in, double *out) { memcpy(out, in, 64); }\n"
        "void flop_destroy(void *p) {}\n");
    const json_t *rows = BENCH(1, "radix-2", copy, "--size", "4", "--no-peers");
    cr_assert_gt(real_field(rows, 0, "seconds"), 0);
    cr_assert(json_is_null(row_field(rows, 1, "seconds")));
    cr_assert_str_not_empty(row_text(rows, 1, "diagnosis"));
}

Test(bench, bad_flags_are_refused) {
    assert_refused(FLOPCHECK("bench", "radix-2", "-s", "8", "--threads", "0"), "--threads");
    assert_refused(FLOPCHECK("bench", "radix-2", "-s", "8", "--threads", ""), "--threads");
    assert_refused(FLOPCHECK("bench", "radix-2", "-s", "8", "--baseline", "radix2"), "'radix-2'");
}

Test(bench, a_peer_that_is_not_installed_is_skipped_with_a_note, .init = use_scratch_cache) {
    cr_assert_eq(g_mkdir(scratch_path("gsl"), 0700), 0);
    scratch_file("gsl/gsl_fft_complex.h", "#include <absent.h>\n");
    g_setenv("CPATH", scratch_path(""), TRUE);
    const struct process_result *result =
        FLOPCHECK("bench", "radix-2", "gsl", "--size", "8", "--seconds", "0.01");
    cr_assert_eq(result->status, 0, "%s", result->err);
    assert_contains(result->out,
                    "Skipped gsl: is not installed; it is in the Debian package libgsl-dev");
}

Test(bench, code_that_overwrites_its_input_or_takes_no_threads_is_pointed_out) {
    g_setenv("FAULTS", "OVERWRITES", TRUE);
    const struct process_result *result =
        FLOPCHECK("bench", SUBJECT("habits.c"), "--problem=conv", "--size=8", "--seconds=0.01",
                  "--no-peers", "--threads=2");
    cr_assert_eq(result->status, 0, "%s", result->err);
    assert_contains(result->out, "its time includes a copy");
    assert_contains(result->out, "--threads does not apply");
}
