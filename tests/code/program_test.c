/* The one program form: of every algorithm, of matrices and of C, and what is exported from it. */
#include "harness/math/formula/formula.h"
#include "harness/measure/kinds/registry.h"
#include "harness/measure/subject/sizes.h"
#include "tests/support/subjects.h"
#include "tests/support/tools.h"

TestSuite(program, .init = use_shared_cache);

static void assert_program_counts(const char *name, const char *free) {
    struct error error;
    const struct subject_settings settings = {.convention[KEY_FREE] = free};
    g_autoptr(subject_t) subject = subject_open(name, &settings, &error);
    cr_assert(subject, "%s", error.message);
    const struct subject_kind *own = subject->kind;
    struct subject_kind recording = *own;
    recording.count = NULL;
    const bool square = problem_traits(subject->problem.kind)->two_dimensional;
    g_autoptr(GArray) shapes = sizes_expand(subject, square ? "1x1..9x16" : "1..64", &error);
    cr_assert(shapes && shapes->len > 0, "%s", name);
    for (guint i = 0; i < shapes->len; i++) {
        const struct shape shape = g_array_index(shapes, struct shape, i);
        struct counts streamed = {0}, recorded = {0};
        cr_assert(subject_count(subject, shape, &streamed, &error), "%s", error.message);
        subject->kind = &recording;
        cr_assert(subject_count(subject, shape, &recorded, &error), "%s", error.message);
        subject->kind = own;
        for (const char *const *figure =
                 (const char *[]){"add", "mul", "filter_add", "filter_mul", NULL};
             *figure; figure++) {
            uint64_t a = 0, b = 0;
            cr_assert(counts_get(&streamed, *figure, &a) == counts_get(&recorded, *figure, &b) &&
                          a == b,
                      "%s at %zux%zu: %s", name, shape.rows, shape.cols, *figure);
        }
    }
}

Test(program, has_the_streaming_count_for_every_algorithm) {
    for (size_t i = 0; count_engine.algorithm(i); i++) {
        assert_program_counts(count_engine.algorithm(i)->name, NULL);
        assert_program_counts(count_engine.algorithm(i)->name, "none");
    }
    assert_program_counts("matrix:F(2) ⊗ F(N/2)", "pow2");
}

/* `flag` is the subject's own. */
static void assert_round_trip(const char *subject, const char *size, const char *problem,
                              const char *flag) {
    const char *path = scratch_path("exported.c");
    const struct process_result *result =
        FLOPCHECK("export", subject, "-s", size, "--problem", problem, flag, "-o", path);
    cr_assert_eq(result->status, 0, "%s", result->err);
    FLOPCHECK_JSON(0, "verify", path, "-s", size, "--problem", problem);
    const json_t *own = FLOPCHECK_JSON(0, "count", subject, "-s", size, "--problem", problem, flag);
    const json_t *rows = FLOPCHECK_JSON(0, "count", path, "-s", size, "--problem", problem);
    assert_counts(rows, 0, row_integer(own, 0, "add"), row_integer(own, 0, "mul"));
    if (json_object_get(json_array_get(own, 0), "filter_mul"))
        cr_assert_eq(row_integer(rows, 0, "filter_mul"), row_integer(own, 0, "filter_mul"));
}

Test(program, exported_c_verifies_and_has_the_same_counts) {
    assert_round_trip("bluestein", "5", "dft", "--cmul=3m3a");
    assert_round_trip("skew-w", "8", "skew", "--free=units");
    assert_round_trip("matrix:[[1, 1], [1, -1]]/sqrt(2)", "2", "wht:scale=1/sqrt(N)",
                      "--free=none");
}

Test(program, exported_c_names_the_flag_that_keeps_its_counts) {
    const char *subject = "matrix:H(2) diag(1/2, 3)", *problem = "real-matrix:H(2) diag(1/2, 3)";
    const char *text =
        FLOPCHECK("export", subject, "-s2", "--problem", problem, "--free=pow2", "-fc")->out;
    assert_contains(text, "// Count it with --free pow2, or 1 product");
    assert_counts(FLOPCHECK_JSON(0, "count", scratch_file("halved.c", text), "-s2", "--problem",
                                 problem, "--free=pow2"),
                  0, 2, 1);
    cr_assert_null(
        strstr(FLOPCHECK("export", subject, "-s2", "--problem", problem, "-fc")->out, "--free"));
}

Test(program, c_code_is_recorded_with_its_own_constants) {
    assert_round_trip(SUBJECT("lapped.c"), "3", "mdct", "--free=units");
    assert_round_trip(SUBJECT("lapped.c"), "3", "linear-conv", "--free=none");
    assert_contains(FLOPCHECK("export", SUBJECT("lapped.c"), "-s2", "--problem=mdct")->out,
                    " = 0.38268343236508984 x0\n");
    assert_contains(FLOPCHECK("graph", SUBJECT("lapped.c"), "-s2", "--problem=mdct")->out,
                    "label=\"0.3827\"");
}

Test(program, equations_are_exact_and_in_the_formula_language) {
    const char *text = FLOPCHECK("export", "radix-3", "--size", "3")->out;
    assert_contains(text, "\nproblem: dft\n");
    assert_contains(text, "sin(pi/3)");
    g_auto(GStrv) lines = g_strsplit(FLOPCHECK("export", "rader", "--size", "7")->out, "\n", 0);
    cr_assert_gt(g_strv_length(lines), 50);
    for (char **line = lines + 3; **line; line++) {
        struct error error;
        g_autoptr(formula_t) equation = formula_parse(*line, NULL, &error);
        cr_assert(equation && equation->kind == FORMULA_EQUAL, "%s: %s", *line, error.message);
    }
    cr_assert_eq(FLOPCHECK("export", "winograd", "-s5", "-o", scratch_path("a.tex"))->status, 0);
    assert_latex_compiles("a.tex", "amsmath");
}

Test(program, export_refuses_what_it_cannot_write) {
    assert_refused(FLOPCHECK("export", "radix-2", "-s", "4,8"), "one size");
    assert_refused(FLOPCHECK("export", "radix-2", "-s4", "-o", scratch_path("a.png")), "eq|c|tex");
    const char *path = scratch_path("own.c");
    cr_assert_eq(FLOPCHECK("export", "radix-2", "-s2", "-o", path)->status, 0);
    assert_refused(FLOPCHECK("export", path, "-s2", "-o", path), "would be overwritten");
}

Test(program, problems_of_unequal_lengths_take_c_code) {
    const char *subject = SUBJECT("lapped.c");
    verify_with_faults(subject, "", "mdct", "6", "");
    /* At an odd size, one input reaches no output. */
    verify_with_faults(subject, "", "mdct", "5", "");
    verify_with_faults(subject, "inverse", "imdct", "5", "");
    verify_with_faults(subject, "three", "linear-conv:taps=3", "2", "");
    verify_with_faults(subject, "three,backwards", "linear-conv:taps=3", "8", "correlation");
    verify_with_faults(subject, "", "mdct:scale=1/N", "8", "scale");
    const json_t *rows = verify_with_faults(subject, "inverse,weight", "imdct", "4", "weight");
    assert_contains(row_text(rows, 0, "diagnosis"), "output 7");
    g_setenv("FAULTS", "three", TRUE);
    assert_contains(FLOPCHECK("run", subject, "--problem=linear-conv:taps=3", "-s2",
                              scratch_file("x", "1 2"), "--filter", scratch_file("h", "3 4 5"))
                        ->out,
                    "3\n10\n13\n10\n");
}

Test(program, a_count_in_a_claim_carries_the_note_of_its_verification) {
    scratch_file(
        "narrow.c",
        "#include <flopcheck/subject.h>\n"
        "void *flop_plan(size_t rows, size_t n) { static int p; return rows * n == 2 ? &p : 0; }\n"
        "void flop_destroy(void *p) {}\n"
        "void flop_execute(void *p, const double *x, double *y) {\n"
        "    const float a = x[0], b = x[1]; y[0] = a + b; y[1] = a - b; }\n");
    const char *claims = scratch_file(
        "claims.yaml",
        "claims:\n  - {id: a, subject: narrow.c, problem: wht, sizes: 2, count: add = 2}\n");
    const struct process_result *result = FLOPCHECK("check", claims);
    cr_assert_eq(result->status, 0, "%s", result->err);
    assert_contains(result->out, "Data passes through float");
}
