/* Code that is right, or wrong, in a way of its own: threads, scales, overflow, mixed products. */
#include "tests/support/subjects.h"
#include "tests/support/tools.h"

#include <sys/resource.h>

TestSuite(own_ways, .init = use_shared_cache);

/* Of sizes up to 4, which are `n` in the body; any filter is `h`. */
static const char *adapter(const char *body) {
    g_autofree char *text = g_strconcat(
        "#include <math.h>\n#include <pthread.h>\n#include <stdint.h>\n#include "
        "<stdlib.h>\n#include <string.h>\n"
        "struct plan { size_t rows, n; const double *h; };\n"
        "void *flop_plan(size_t rows, size_t n) {\n"
        "    struct plan *p = n <= 4 ? malloc(sizeof *p) : NULL;\n"
        "    if (p) *p = (struct plan){rows, n};\n    return p;\n}\n"
        "void flop_set_filter(void *p, const double *h) { ((struct plan *)p)->h = h; }\n"
        "void flop_destroy(void *p) { free(p); }\n"
        "static void *spin(void *x) { for (volatile int i = 0; i < 200000; i++) {} return x; }\n"
        "void flop_execute(void *p, const double *x, double *y) {\n"
        "    const size_t n = ((struct plan *)p)->n;\n"
        "    const double *h = ((struct plan *)p)->h;\n",
        body, "}\n", NULL);
    return scratch_file("adapter.c", text);
}

#define IDENTITY "--problem=real-matrix:I(N)"

Test(own_ways, static_scratch_is_not_thread_safe) {
    const char *file = adapter(
        "KIND double t[4];\nmemcpy(t, x, 8 * n);\nfor (size_t k = 0; k < n; k++) y[k] = t[k];\n");
    cr_assert(json_is_false(
        row_field(FLOPCHECK_JSON(0, "verify", file, IDENTITY, "--size=4", "--cflags=-DKIND=static"),
                  0, "thread_safe")));
    cr_assert(json_is_true(
        row_field(FLOPCHECK_JSON(0, "verify", file, IDENTITY, "--size=4", "--cflags=-DKIND="), 0,
                  "thread_safe")));
}

Test(own_ways, a_wrap_in_fixed_point_is_an_overflow) {
    const char *file = adapter(
        "for (size_t k = 0; k < n; k++) y[k] = (int16_t)lround(3 * 16384 * x[k]) / 16384.0;\n");
    const char *text = row_text(
        FLOPCHECK_JSON(1, "verify", file, "--problem=real-matrix:3 I(N)", "--bits=14", "--size=4"),
        0, "diagnosis");
    assert_contains(text, "That is an overflow");
    assert_contains(text, "off by 4, which is 2^16 units");
}

Test(own_ways, a_power_of_two_is_named_and_is_no_overflow) {
    const char *file =
        adapter("for (size_t k = 0; k < n; k++) y[k] = n < 2 ? 0 : lround(32768 * x[k]);\n");
    const char *text = row_text(
        FLOPCHECK_JSON(1, "verify", file, IDENTITY, "--bits=15", "--size=4"), 0, "diagnosis");
    assert_contains(text, "scaled by 2^15");
    assert_lacks(text, "overflow");
}

Test(own_ways, a_small_column_is_held_to_the_rounding_of_the_others) {
    const char *file = adapter("y[0] = x[0] + (1 - 999999.0 / 1000000) * x[1];\n");
    FLOPCHECK_JSON(0, "verify", file, "--problem=real-matrix:[[1, 1/1000000]]", "--size=2");
}

Test(own_ways, mixed_products_are_right_and_are_no_rank) {
    const char *file = adapter(
        "if (n == 1) y[0] = ((x[0] + h[0]) * (x[0] + h[0]) - x[0] * x[0] - h[0] * h[0]) / 2;\n");
    assert_contains(
        row_text(FLOPCHECK_JSON(0, "verify", file, "--problem=conv", "--size=1"), 0, "note"),
        "unlike size cancel");
    const char *note =
        row_text(FLOPCHECK_JSON(0, "count", file, "--problem=conv", "--size=1"), 0, "note");
    assert_contains(note, "1 mixed products");
    assert_contains(note, "1 of the input alone, and 1 of the filter alone");
}

Test(own_ways, bench_tells_the_type_the_flags_and_the_threads) {
    const char *file =
        adapter("pthread_t other;\npthread_create(&other, NULL, spin, NULL);\nspin(NULL);\n"
                "pthread_join(other, NULL);\nfor (size_t k = 0; k < n; k++) y[k] = (float)x[k];\n");
    const json_t *rows =
        FLOPCHECK_JSON(0, "bench", file, IDENTITY, "--size=2", "--seconds=0.01", "--cflags=-O0");
    cr_assert_geq(row_integer(rows, 0, "threads"), 2);
    assert_contains(row_text(rows, 0, "compiler"), "clang");
    cr_assert(g_str_has_suffix(row_text(rows, 0, "flags"), "-O1"));
    assert_contains(
        FLOPCHECK("bench", file, IDENTITY, "--size=2", "--seconds=0.01", "--cflags=-O0")->out,
        "works in float");
}

Test(own_ways, a_library_that_was_cut_short_is_built_again) {
    g_setenv("FLOPCHECK_CACHE", scratch_path("cache"), TRUE);
    const char *file = adapter("for (size_t k = 0; k < n; k++) y[k] = 3 * x[k];\n");
    FLOPCHECK_JSON(0, "count", file, IDENTITY, "--size=2");
    TOOL("find", "cache", "-name", "*.so", "-exec", "truncate", "-s", "4096", "{}", "+");
    cr_assert_eq(row_integer(FLOPCHECK_JSON(0, "count", file, IDENTITY, "--size=2"), 0, "mul"), 2);
}

#ifndef __SANITIZE_ADDRESS__
Test(own_ways, plans_are_reused_where_the_sanitizer_cannot_start) {
    const char *file = adapter("static size_t first;\nfirst = first ? first : n;\n"
                               "for (size_t k = 0; k < n; k++) y[k] = x[k] * first / n;\n");
    cr_assert_eq(setrlimit(RLIMIT_AS, &(struct rlimit){4UL << 30, 4UL << 30}), 0);
    const json_t *rows = FLOPCHECK_JSON(1, "verify", file, IDENTITY, "--size=4");
    assert_contains(row_text(rows, 0, "diagnosis"), "After a plan of size 2");
}
#endif

Test(own_ways, a_scale_may_be_any_formula) {
    FLOPCHECK_JSON(0, "verify", "matrix:sqrt(8) F(N)", "--problem=dft:scale=sqrt(8)",
                   "--size=4,128");
    FLOPCHECK_JSON(1, "verify", "matrix:sqrt(8) F(N)", "--problem=dft:scale=-sqrt(8)", "--size=4");
    FLOPCHECK_JSON(0, "verify", "matrix:2^16 I(N)", "--problem=matrix:I(N):modulus=3329:scale=2^16",
                   "--size=2");
    assert_refused(FLOPCHECK("verify", "matrix:F(N)", "--problem=dft:scale=0", "--size=4"),
                   "other than 0");
    assert_refused(FLOPCHECK("verify", "matrix:F(N)", "--problem=dft:scale=eech", "--size=4"),
                   "neither `each`");
}
