/* Counts of code that flopcheck does not rewrite. */
#include "tests/support/subjects.h"
#include "tests/support/tools.h"

TestSuite(compiled, .init = use_shared_cache);

#ifdef __x86_64__
#define RADIX_2(language) source_path("examples/languages/radix2." language)

Test(compiled, one_algorithm_has_one_count_in_five_languages) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", RADIX_2("c"), RADIX_2("cpp"), RADIX_2("f90"),
                                        RADIX_2("m"), RADIX_2("py"), "--size=64", "--free=units");
    cr_assert_eq(json_array_size(rows), 5);
    /* 192 butterflies, of which 98 have a twiddle that is no power of i. */
    for (size_t row = 0; row < 5; row++)
        assert_counts(rows, row, 4 * 192 + 2 * 98, 4L * 98);
}

Test(compiled, cpp_and_fortran_are_verified_and_counted_by_line) {
    const json_t *rows = FLOPCHECK_JSON(0, "verify", RADIX_2("cpp"), RADIX_2("f90"), "--size=8");
    for (size_t row = 0; row < 2; row++)
        cr_assert_str_eq(row_text(rows, row, "evidence"), "all-inputs");
    rows = FLOPCHECK_JSON(0, "count", RADIX_2("f90"), "--size=2", "--free=units", "--by=line");
    cr_assert_eq(row_integer(rows, 0, "line"), 18);
    assert_counts(rows, 0, 4, 0);
    rows = FLOPCHECK_JSON(0, "count", RADIX_2("cpp"), "--size=8", "--by=line");
    for (size_t row = 0; row < json_array_size(rows); row++)
        assert_contains(row_text(rows, row, "file"), "radix2.cpp");
}

/* The counts at 16 are those that FFTW declares for its codelet. */
Test(compiled, fftw_is_counted_with_and_without_vectors) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", "fftw", "fftw:simd=off", "--size=16");
    assert_counts(rows, 0, 144, 24);
    assert_counts(rows, 1, 144, 24);
    assert_contains(row_text(rows, 0, "note"), "FFTW_ESTIMATE");
    const json_t *all = FLOPCHECK_JSON(0, "count", "fftw", "--size=16", "--dead=count");
    assert_counts(all, 0, 144 + row_integer(rows, 0, "dead_add"),
                  24 + row_integer(rows, 0, "dead_mul"));
}

Test(compiled, a_library_in_float_is_counted) {
    /* Eight butterflies of radix 4, each with three products. Debian's compiler regroups the sums. */
    const json_t *rows = FLOPCHECK_JSON(0, "count", "kissfft", "--size=16", "--free=none");
    cr_assert_eq(row_integer(rows, 0, "mul"), 8L * 3 * 4);
    cr_assert_geq(row_integer(rows, 0, "add"), 8L * (16 + 3 * 2));
}

Test(compiled, a_library_is_exported_with_its_counts) {
    const char *file = scratch_path("fftw.c");
    cr_assert_eq(FLOPCHECK("export", "fftw", "--size=16", "-o", file)->status, 0);
    assert_counts(FLOPCHECK_JSON(0, "count", file, "--size=16"), 0, 144, 24);
    FLOPCHECK_JSON(0, "verify", file, "--size=16");
}

static const struct process_result *count_instructions(const char *size, const char *dead) {
    const char *library = scratch_path("libmix.so");
    TOOL("gcc", "-O1", "-shared", "-fPIC", SUBJECT("instructions.c"), "-o", library);
    const char *adapter =
        scratch_file("mix.c", "#include <flopcheck/subject.h>\n"
                              "void mix(double *, const double *, size_t);\n"
                              "void *flop_plan(size_t rows, size_t cols) { return (void *)cols; }\n"
                              "void flop_destroy(void *plan) {}\n"
                              "void flop_execute(void *plan, const double *in, double *out) {\n"
                              "    mix(out, in, (size_t)plan);\n"
                              "}\n");
    return FLOPCHECK("count", adapter, "--libs", library, "--problem=wht", "--size", size, "--dead",
                     dead, "--format=json");
}

static void assert_instructions(const char *size, const char *dead, json_int_t add,
                                json_int_t mul) {
    const struct process_result *result = count_instructions(size, dead);
    cr_assert_eq(result->status, 0, "%s", result->err);
    json_auto_t *rows = json_loads(result->out, 0, NULL);
    assert_counts(rows, 0, add, mul);
}

Test(compiled, each_lane_counts_unless_a_mask_leaves_it_out) {
    assert_instructions("2", "free", 4, 2);
    if (__builtin_cpu_supports("fma"))
        assert_instructions("4", "free", 4, 4);
    if (__builtin_cpu_supports("avx512f")) {
        assert_instructions("8", "count", 2, 3);
        assert_instructions("8", "free", 2, 1);
    }
}

Test(compiled, what_cannot_be_followed_gets_no_count) {
    const struct process_result *result = count_instructions("16,32,64,128,256,2", "free");
    cr_assert_eq(result->status, 2);
    json_auto_t *rows = json_loads(result->out, 0, NULL);
    static const char *const reasons[] = {"branch on data", "sqrtpd", "second thread",
                                          "absolute values", "long double"};
    for (size_t row = 0; row < G_N_ELEMENTS(reasons); row++) {
        assert_contains(row_text(rows, row, "failure"), reasons[row]);
        cr_assert(json_is_null(row_field(rows, row, "add")));
    }
}
#endif
