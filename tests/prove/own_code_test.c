/* `flopcheck prove FILE.c`: what passes, and the ways of passing falsely that must not. */
#include "tests/support/tools.h"

#include <sys/stat.h>

#define ANSWER "/*@ assigns \\nothing; ensures answer: \\result == 42; */\n"

static void use_empty_home(void) {
    cr_assert_eq(mkdir(scratch_path("home"), 0700), 0);
    g_setenv("HOME", scratch_path("home"), TRUE);
    g_unsetenv("XDG_CACHE_HOME");
    g_unsetenv("FLOPCHECK_CACHE");
}

TestSuite(own_proof, .init = use_empty_home);
TestSuite(slow_own_proof, .init = use_empty_home);

static const char *failure(const char *code) {
    const struct process_result *result =
        FLOPCHECK("prove", "--quick", "-j1", scratch_file("map.c", code));
    cr_assert_eq(result->status, 1, "status %d: %s%s", result->status, result->out, result->err);
    return result->out;
}

Test(slow_own_proof, the_example_is_proved_and_its_slip_is_found) {
    const json_t *rows = FLOPCHECK_JSON(1, "prove", source_path("examples/own-map/transpose.c"),
                                        source_path("examples/own-map/mistaken.c"), "--effort=0.1");
    cr_assert(json_is_true(row_field(rows, 0, "ok")));
    cr_assert_gt(row_integer(rows, 0, "goals"), 20);
    cr_assert_eq(row_integer(rows, 0, "proved"), row_integer(rows, 0, "goals"));
    cr_assert(json_is_false(row_field(rows, 1, "ok")));
    assert_contains(json_string_value(json_array_get(row_field(rows, 1, "problems"), 0)),
                    "mistaken.c:8: unproved: postcondition 'range' in transposed");
    assert_contains(row_text(row_field(rows, 1, "counterexamples"), 0, "text"),
                    "transposed(k = 1, rows = 1, columns = 2) returns 2");
}

Test(own_proof, a_lemma_with_no_body_fails) {
    assert_contains(
        failure("/*@ ghost /@ assigns \\nothing; ensures x == 42; @/ void L(int x); */\n" ANSWER
                "int f(int x) { /*@ ghost L(x); */ return x; }\n"),
        "map.c:1: the contract of L is assumed");
}

Test(slow_own_proof, a_library_lemma_with_another_contract_fails) {
    assert_contains(
        failure(
            "#include <flopcheck/acsl/lemmas.h>\n"
            "/*@ ghost /@ ensures a == 42; @/ void lemma_divide(size_t a, size_t m); */\n" ANSWER
            "size_t f(size_t x) { /*@ ghost lemma_divide(x, 1); */ return x; }\n"),
        "lemma_divide");
}

Test(slow_own_proof, a_contradictory_precondition_fails) {
    assert_contains(
        failure("/*@ requires 0 < n && n < 0; assigns \\nothing; ensures \\result == 42; */\n"
                "int f(int n) { return 0; }\n"),
        "no input satisfies the precondition of f");
}

Test(slow_own_proof, an_ill_founded_definition_fails) {
    assert_contains(failure("/*@ logic integer F(integer k) = F(k) + 1; */\n" ANSWER
                            "int f(int x) { return 0; }\n"),
                    "map.c:1: the recursion of F is not seen to end");
}

Test(slow_own_proof, a_false_lemma_fails_even_when_one_function_is_chosen) {
    const char *file =
        scratch_file("map.c", "/*@ lemma wrong: \\forall integer k; k == 42; */\n" ANSWER
                              "int f(int x) { return x; }\n");
    const struct process_result *result = FLOPCHECK("prove", "--quick", "--function", "f", file);
    cr_assert_eq(result->status, 1);
    assert_contains(result->out, "map.c:1: unproved: lemma 'wrong'");
}

Test(slow_own_proof, arithmetic_that_escapes_the_counters_fails) {
    assert_contains(failure("//@ ghost int mults;\n"
                            "/*@ assigns \\nothing; ensures mults == \\old(mults); */\n"
                            "double f(double a) { return a * a; }\n"),
                    "map.c:3: floating-point arithmetic in f escapes");
}

Test(slow_own_proof, an_annotation_in_a_macro_fails) {
    assert_contains(failure("#define CHECK /*@ assert \\false; */\n" ANSWER
                            "int f(void) { CHECK return 42; }\n"),
                    "map.c:1: an annotation in a macro is dropped");
}

Test(own_proof, axioms_and_admissions_fail) {
    const char *out = failure("/*@ axiomatic A { axiom all: \\false; } */\n" ANSWER
                              "int f(int x) { /*@ admit x == 42; */ return x; }\n");
    assert_contains(out, "map.c:1: axiom is not allowed");
    assert_contains(out, "map.c:3: admit is not allowed");
}

Test(slow_own_proof, code_that_only_the_prover_sees_fails) {
    assert_contains(
        failure(ANSWER "int f(void) {\n#ifdef __FRAMAC__\nreturn 42;\n#endif\nreturn 0; }\n"),
        "map.c:3: __FRAMAC__ is not allowed");
}

static const char *with_flags(int status, const char *flags, const char *code) {
    const struct process_result *result =
        FLOPCHECK("prove", "--quick", "--cflags", flags, scratch_file("map.c", code));
    cr_assert_eq(result->status, status, "%s%s", result->out, result->err);
    return result->out;
}

Test(own_proof, what_a_compiler_may_define_fails) {
    scratch_file("fast.h", "#ifndef _FAST_H_\n#define _FAST_H_\n#define FAST __AVX2__\n#endif\n");
    const char *out =
        failure("#include \"fast.h\"\n#include <stdlib.h>\n"
                "#if defined(_OPENMP) || linux || FAST\n#elif !defined NDEBUG\n#endif\n"
                "#pragma pack(1)\n" ANSWER "int f(void) { return RAND_MAX == 32767 ? 42 : 0; }\n");
    const char *const refusals[] = {"fast.h:3: __AVX2__",   "map.c:3: _OPENMP",
                                    "map.c:3: linux",       "map.c:4: NDEBUG",
                                    "map.c:6: this pragma", "map.c:8: RAND_MAX"};
    for (size_t i = 0; i < G_N_ELEMENTS(refusals); i++)
        assert_contains(out, refusals[i]);
    cr_assert_null(strstr(out, "_FAST_H_"), "%s", out);
    assert_refused(FLOPCHECK("prove", "--cflags", "-funsigned-char", scratch_path("map.c")),
                   "changes C's types");
}

Test(slow_own_proof, each_branch_is_proved_once_the_flags_settle_it) {
    const char *code = "#include <limits.h>\n" ANSWER "int f(void) {\n"
                       "#if defined __OPTIMIZE__ || defined MINE || INT_MAX < 99\nreturn "
                       "0;\n#endif\nreturn 42; }\n";
    assert_contains(with_flags(1, "", code), "__OPTIMIZE__ is not allowed");
    assert_contains(with_flags(1, "-D__OPTIMIZE__", code), "unproved: postcondition 'answer'");
    const char *out = with_flags(0, "-U __OPTIMIZE__", code);
    assert_contains(out, "all-sizes");
    assert_contains(out, "was read with MINE undefined");
}

Test(own_proof, what_rounding_could_change_fails) {
    const char *out = failure(
        "typedef float weight; struct pair { weight w; int n; };\n" ANSWER
        "int cut(void) { return (int)(49 * (42.0 / 49)); }\n" ANSWER
        "int same(double x) { return x == x ? 42 : 0; }\n" ANSWER
        "int field(struct pair p) { if (p.w < 1 || p.w >= 1) return 42; return 0; }\n"
        "/*@ assigns \\nothing; ensures \\result == a + b; */ double sum(double a, double b) { "
        "return a + b; }\n"
        "/*@ assigns \\nothing; ensures \\result == k; */ float widen(int k) { return k; }\n" ANSWER
        "int whole(struct pair p, int x) { return p.n > x ? 42 : 42; }\n");
    const char *const refusals[] = {"cut compares", "same compares", "field compares",
                                    "annotation of sum", "annotation of widen"};
    for (size_t i = 0; i < G_N_ELEMENTS(refusals); i++)
        assert_contains(out, refusals[i]);
    cr_assert_null(strstr(out, "whole"), "%s", out);
}

Test(slow_own_proof, floats_may_be_moved_or_counted) {
    with_flags(0, "",
               "/*@ requires \\valid(x + (0 .. 1)); assigns x[0]; ensures x[0] == \\old(x[1]); */\n"
               "void shift(double *x) { x[0] = x[1]; }\n");
    with_flags(0, "",
               "//@ ghost int adds;\n"
               "/*@ requires adds == 0; assigns adds; ensures adds == 1; */\n"
               "double add(double a) { /*@ ghost adds++; */ return a + 0.5; }\n");
}

Test(own_proof, what_no_input_reaches_fails) {
    const char *out = failure(
        "/*@ requires n * n == 2 * m * m && m > 0; assigns \\nothing; ensures \\result == 42; */\n"
        "int root(int n, int m) { return 0; }\n"
        "/*@ requires k < n; assigns \\nothing; ensures k > n ==> \\result == 42; */\n"
        "int never(int k, int n) { return 0; }\n"
        "/*@ assigns \\nothing; ensures \\forall integer i; n <= i < 0 ==> i == 42; */\n"
        "void empty(unsigned n) {}\n"
        "/*@ requires k == 16777219 && n > k; assigns \\nothing; ensures \\result == 0; */\n"
        "int rare(int k, int n) { return 0; }\n");
    assert_contains(out, "no input satisfies the precondition of root");
    assert_contains(out, "the premise of a postcondition of never");
    assert_contains(out, "the premise of a postcondition of empty");
    cr_assert_null(strstr(out, "rare"), "%s", out);
}

Test(slow_own_proof, a_union_fails) {
    assert_contains(failure("union u { int i; float f; };\n" ANSWER
                            "int f(void) { union u a; a.i = 42; a.f = 2; return a.i; }\n"),
                    "map.c:1: union is not allowed");
}

Test(slow_own_proof, an_assert_of_c_is_proved_and_not_assumed) {
    const char *out = failure("#include <assert.h>\n" ANSWER
                              "int f(int x) { assert(x == 42); return x; }\n" ANSWER
                              "int g(void) { const int x = 42; assert(x > 0); return x; }\n");
    assert_contains(out, "map.c:3: unproved: precondition");
    cr_assert(!strstr(out, " in g") && !strstr(out, "is called"), "%s", out);
}

Test(slow_own_proof, a_file_with_no_contract_fails) {
    assert_contains(failure("int f(int x) { return x; }\n"), "map.c:1: f has no contract");
    assert_contains(failure(""), "there is no contract to prove");
}

Test(slow_own_proof, a_function_that_never_returns_fails) {
    assert_contains(failure(ANSWER "int f(void) { /*@ loop assigns \\nothing; */ for (;;) {} }\n"),
                    "termination");
    assert_contains(failure(ANSWER "int f(void) { return f(); }\n"), "in f");
    assert_contains(failure("#include <stdlib.h>\n" ANSWER "int f(void) { abort(); }\n"), "abort");
}

Test(own_proof, a_division_by_zero_gets_its_input) {
    const char *out =
        failure("/*@ requires -9 < k < 9; assigns \\nothing; ensures \\result < 99; */\n"
                "int f(int k) { return 12 / (k + 3); }\n");
    assert_contains(out, "map.c:2: unproved: the absence of division by zero in f");
    assert_contains(out, "counterexample: f(k = -3) has undefined behaviour");
}

Test(slow_own_proof, the_ready_predicates_prove_and_refute) {
    const char *out =
        failure("#include <flopcheck/acsl/predicates.h>\n"
                "/*@ assigns \\nothing; ensures FLOP_PERMUTES(n, i, n - 1 - i);\n"
                "    ensures FLOP_INVERTS(n, i, n - 1 - i, n - 1 - i); */\n"
                "void mirror(size_t n) {}\n"
                "/*@ assigns \\nothing; ensures p: FLOP_PERMUTES(n, i, 3 * i % n); */\n"
                "void triple(size_t n) {}\n"
                "/*@ assigns \\nothing; ensures \\result == k; */\n"
                "int same(int k) { return k == 57 ? 0 : k; }\n");
    cr_assert_null(strstr(out, "in mirror"), "%s", out);
    assert_contains(out, "triple(n = 3) breaks the postcondition 'p'");
    assert_contains(out, "same(k = 57) returns 0 and breaks the postcondition '\\result == k'");
}

Test(slow_own_proof, an_overflow_at_large_sizes_is_unproved_and_not_called_false) {
    const char *out = failure("/*@ assigns \\nothing; ensures \\result == 2 * k; */\n"
                              "unsigned f(unsigned k) { return 2 * k; }\n");
    assert_contains(out, "unproved: the absence of unsigned overflow in f");
    assert_contains(out, "f meets its postconditions on 1101 small inputs");
    cr_assert_null(strstr(out, "counterexample"));
}

Test(slow_own_proof, a_file_name_stays_a_name) {
    cr_assert_eq(mkdir(scratch_path("t,mp"), 0700), 0);
    const char *file = scratch_file("a b,c's $(d).c", ANSWER "int f(void) { return 42; }\n");
    g_autofree char *setting = g_strconcat("TMPDIR=", scratch_path("t,mp"), NULL);
    assert_contains(TOOL("env", setting, flopcheck_program(), "prove", file), file);
}

Test(own_proof, bad_input_is_refused) {
    assert_refused(FLOPCHECK("prove", scratch_path("absent.c")), "absent.c: cannot read");
    cr_assert(g_file_set_contents(scratch_path("wide.c"), "\xff\xfei\0n\0t\0", 8, NULL));
    assert_refused(FLOPCHECK("prove", scratch_path("wide.c")), "save it as UTF-8");
    assert_refused(FLOPCHECK("prove", "--unit", "index/god"), "index/good");
    assert_refused(FLOPCHECK("prove", scratch_file("map.c", "\n/*@ ensures +; */ int f(void);\n")),
                   "map.c:2");
}

Test(own_proof, a_missing_tool_is_named_with_its_package) {
    g_setenv("PATH", scratch_path("home"), TRUE);
    assert_refused(FLOPCHECK("prove"), "frama-c-base");
}
