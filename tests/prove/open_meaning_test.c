/* Code whose meaning C leaves open, or that Frama-C prints as something else, is never proved. */
#include "tests/support/subjects.h"
#include "tests/support/tools.h"

#define ANY "//@ assigns \\nothing; ensures \\result == \\result;\n"
#define SMALL "//@ requires 0 <= i < 100; assigns \\nothing; ensures \\result >= 0;\n"
#define POP "static int pop(int *p) { *p /= 2; return *p; }\n"

TestSuite(open_meaning, .init = use_shared_cache);
TestSuite(slow_open_meaning, .init = use_shared_cache);

static const char *prove(int status, const char *code) {
    const struct process_result *result =
        FLOPCHECK("prove", "--quick", "-j1", scratch_file("map.c", code));
    cr_assert_eq(result->status, status, "status %d: %s%s", result->status, result->out,
                 result->err);
    return result->out;
}

/* That each of those lines has the words. */
static void assert_lines(const char *out, unsigned first, unsigned last, const char *words) {
    for (unsigned line = first; line <= last; line++) {
        g_autofree char *pattern = g_strdup_printf("map\\.c:%u: .*%s", line, words);
        cr_expect(g_regex_match_simple(pattern, out, 0, 0), "line %u: %s", line, out);
    }
}

Test(open_meaning, effects_in_an_open_order_are_refused) {
    const char *out =
        prove(1, POP "int g; static int next(void) { return ++g; }\n"
                     "static int join(int a, int b) { return 2 * a + b; }\n"
                     "/*@ ensures \\true; */ int f(int i, int *q) { int a[2] = {0}, r;\n"
                     "r = join(pop(&i), i);\n"
                     "r = r++ + r++;\n"
                     "r = r++;\n"
                     "a[r] = r++;\n"
                     "r = (r = 1) + r;\n"
                     "i += pop(&i);\n"
                     "r = next() - next();\n"
                     "r = g + next();\n"
                     "int b[2] = {pop(q), *q};\n"
                     "r = pop(&a[0]) < a[0];\n"
                     "return b[0] + r; }\n");
    assert_lines(out, 5, 14, "in an order that C leaves open");
}

Test(open_meaning, a_store_that_moves_its_own_place_has_no_value) {
    const char *out =
        prove(1, ANY "int f(int i, int *p) { int a[2] = {0, 7}, b[2] = {0}, m[2][2] = {{0}}, r;\n"
                     "r = ++a[a[0]];\n"
                     "r = (i = 1, a[a[0]] += 1);\n"
                     "r = --*(p + *p);\n"
                     "if (m[m[0][0]][0] ^= 1) r = 0;\n"
                     "++a[a[0]]; i++, a[a[0]] += 1; r = a[a[0]]++; r = a[a[0]] = 1;\n"
                     "r = --a[b[i]]; r = ++m[i][0]; r = ++*p; r = p[i] += 2;\n"
                     "return r; }\n");
    assert_lines(out, 3, 6, "may change its own index");
    assert_lacks(out, "map.c:7:");
    assert_lacks(out, "map.c:8:");
}

Test(open_meaning, a_store_cannot_move_an_index_of_another_type) {
    const char *out =
        prove(1, "typedef int word; unsigned short t[2];\n" ANY
                 "long f(int i, long *p, const int *q, unsigned *u, char *c, word *w) { long r;\n"
                 "r = --u[q[i]];\n"
                 "r = --c[q[i]];\n"
                 "r = --p[c[i]];\n"
                 "r = --u[w[i]];\n"
                 "r = --p[i[p]];\n"
                 "{ long *q = p; r = --p[q[i]]; }\n"
                 "r = --p[w[i]]; r = p[*w] += 2; r = ++u[t[i]]; r = ++u[p[i]];\n"
                 "return r; }\n");
    assert_lines(out, 4, 9, "may change its own index");
    assert_lacks(out, "map.c:10:");
}

Test(open_meaning, only_a_plus_that_widens_is_refused) {
    const char *out = prove(1, ANY "int f(int i, short *s, long *p) { unsigned long r;\n"
                                   "r = sizeof __extension__ +s[0];\n"
                                   "r = sizeof(+s[i]);\n"
                                   "{ char i = 0; r = sizeof( + i ); }\n"
                                   "r = sizeof(+i) + sizeof(+p[i]); __typeof__(+i) k = 0;\n"
                                   "return r > 0 && k; }\n");
    assert_lines(out, 3, 5, "unary \\+");
    assert_lacks(out, "map.c:6:");
}

Test(open_meaning, a_pasted_name_is_checked_like_a_written_one) {
    const char *out = prove(1, "#include <stdlib.h>\n"
                               "#define CAT(a, b) a##b\n"
                               "#define FAST CAT(_, _FAST_MATH__)\n"
                               "#if FAST\n"
                               "#endif\n" ANY "int f(int x) { size_t CAT(k, _) = CAT(RAND_, MAX);\n"
                               "return CAT(_, _builtin_constant_p)(k_); }\n");
    assert_contains(out, "## may make __FAST_MATH__");
    assert_contains(out, "## may make RAND_MAX");
    assert_contains(out, "## may make __builtin_constant_p");
    assert_lacks(out, "size_t");
}

Test(open_meaning, lines_are_joined_before_they_are_read) {
    const char *out = prove(1, "/* ends *\\\n/\n"
                               "#ifdef __FRAMAC__\n"
                               "#endif /* again */\n" ANY
                               "int f(int x) { return _\\ \n_builtin_constant_p(x); }\n");
    assert_lines(out, 3, 3, "__FRAMAC__ is not allowed");
    assert_lines(out, 6, 6, "__builtin_constant_p is not allowed");
}

Test(open_meaning, a_comment_hides_only_what_it_hides_from_the_compiler) {
    const char *out =
        prove(1, "#if 0\nit's /*\n#elif __FRAMAC__\n#endif /* */\n"
                 "// ends\r#ifdef __OPTIMIZE__\r#endif\n" ANY "int f(int x) { return x; }\n");
    assert_lines(out, 3, 3, "__FRAMAC__ is not allowed");
    assert_lines(out, 6, 6, "__OPTIMIZE__ is not allowed");
}

Test(open_meaning, a_trigraph_that_ends_a_comment_is_refused) {
    const struct process_result *result =
        FLOPCHECK("prove", "--quick", "-j1", "--cflags=-std=c11",
                  scratch_file("map.c", "/* *?\?/\n/ /* */\n" ANY "int f(int x) { return x; }\n"));
    cr_assert_eq(result->status, 1);
    assert_contains(result->out, "a trigraph for");
}

Test(open_meaning, a_dropped_operation_is_refused) {
    const char *out = prove(1, ANY "int f(int n) { int m = 0;\n"
                                   "(void)(100 / n);\n"
                                   "n + 1;\n"
                                   "m = (1 << n, 3);\n"
                                   "for (-n; m < 2; m++) {}\n"
                                   "m++ + 100 % n;\n"
                                   "m && 1 / n;\n"
                                   "m = __builtin_expect(1, 1 / n);\n"
                                   "({ 1 / n; });\n"
                                   "return m; }\n");
    assert_lines(out, 3, 10, "a value that is not used");
}

Test(open_meaning, effects_in_a_fixed_order_are_proved) {
    prove(0, "#include <stdint.h>\n" POP "static const uint8_t table[2] = {1, 2};\n"
             "static int twice(int x) { return 2 * x; }\n" SMALL "int f(int i) {\n"
             "    int j = i, k = 0, a[4] = {0}, r;\n"
             "    (void)i;\n"
             "    j = ({ int t = i; t + 1; });\n"
             "    a[k++] = j++;\n"
             "    a[1] = a[2] = twice(j) + twice(i);\n"
             "    r = pop(&i) + pop(&j) + table[k];\n"
             "    return r; }\n");
}

Test(open_meaning, constants_that_frama_c_reads_otherwise_are_refused) {
    const char *out = prove(1, "static const int big = 2147483647 + 1;\n"
                               "enum { ONE = 1u };\n"
                               "//@ assigns \\nothing; ensures \\result == 0;\n"
                               "int f(void) { return ONE - 2 < 0 && big; }\n");
    assert_contains(out, "map.c:1: C gives this no meaning: integer overflow");
    assert_contains(out, "map.c:2: Frama-C gives ONE the type of its value");
}

Test(open_meaning, the_type_of_an_enumerator_is_followed) {
    const char *out = prove(1, "enum { A = 1u, NEGATIVE = A - 2 };\n"
                               "enum { B = 1u, COPY = B };\n"
                               "enum { C = 1u, WIDE = 1L };\n"
                               "enum { SIZE = 1u << 4, MASK = SIZE - 1 };\n" ANY
                               "long f(int n) { long r = NEGATIVE;\n"
                               "r = COPY - 2 < 0;\n"
                               "r = (n ? C : C) - 2 < 0;\n"
                               "r = sizeof(WIDE);\n"
                               "unsigned tmp = MASK;\n"
                               "return r - tmp; }\n");
    for (const char *const *name = (const char *[]){"A", "COPY", "C", "WIDE", NULL}; *name;
         name++) {
        g_autofree char *words = g_strconcat("Frama-C gives ", *name, " the type", NULL);
        assert_contains(out, words);
    }
    assert_lacks(out, "SIZE");
    assert_lacks(out, "MASK");
}

Test(open_meaning, a_type_that_frama_c_does_not_print_is_followed) {
    const char *out = prove(1, "enum { A = 1u }; enum { FIRST = 1u, B }; enum { C = 1u };\n"
                               "enum { SIZE = 1u << 2 };\n"
                               "static const int t[] = {[C - 2 < 0] = 1, [SIZE - 1] = 2};\n" ANY
                               "int f(int n, char c) { __typeof__(A) v = n;\n"
                               "__typeof__(+c) w = n;\n"
                               "w = sizeof +c;\n"
                               "w = (1 ? n : B) / 2;\n"
                               "return v < w + t[0] + (int)sizeof(c + 0); }\n");
    for (const char *const *name = (const char *[]){"A", "B", "C", NULL}; *name; name++) {
        g_autofree char *words = g_strconcat("Frama-C gives ", *name, " the type", NULL);
        assert_contains(out, words);
    }
    assert_lacks(out, "SIZE");
    assert_lines(out, 6, 7, "unary \\+");
    assert_lacks(out, "map.c:9: Frama-C");
}

Test(open_meaning, a_choice_of_mixed_signs_is_not_widened) {
    const char *out =
        prove(1, "#include <limits.h>\n"
                 "#pragma GCC diagnostic ignored \"-Wsign-compare\"\n"
                 "#pragma GCC diagnostic ignored \"-Woverflow\"\n"
                 "static const int big = 2147483647 + 1;\n"
                 "long f(int i) { long r; r = i == 77777 ? -1 : 1u; return r + big; }\n"
                 "long g(int i, unsigned u) { long r; r = i ? INT_MIN : u; return r; }\n"
                 "void h(long *p, int i) { *p = i ? i > 9 ? 0 : i++ : 1u; }\n"
                 "long returned(int i) { long r = i ? i : 1u; return r ? i : 1u; }\n"
                 "int narrow(int i) { unsigned r; r = i ? i : 1u; return r; }\n" ANY
                 "long same(int i) { long r; r = i ? i : 1; r = i ? 7 : 1u + i; return r; }\n");
    assert_lines(out, 4, 4, "integer overflow");
    assert_lines(out, 5, 7, "both values of this");
    cr_expect_not(g_regex_match_simple("map\\.c:(8|9|11): C makes", out, 0, 0), "%s", out);
}

/* No trial meets the one input that calls it. */
Test(slow_open_meaning, a_library_name_must_keep_its_meaning) {
    const char *out = prove(1, "int abs(int x) { return x; }\n"
                               "long labs(long x) { return x < 0 ? -x : x; }\n"
                               "/*@ requires -200000000 < x < 200000000; assigns \\nothing;\n"
                               "    ensures \\result <= 0; */\n"
                               "int f(int x) { return x * 3 == -370370367 ? abs(x) : 0; }\n"
                               "//@ assigns \\nothing; ensures \\result >= 0;\n"
                               "long g(int x) { return labs(x); }\n");
    assert_contains(out, "unproved: agreement of abs with the library's function in f");
    assert_lacks(out, "labs");
}

Test(slow_open_meaning, a_read_of_what_was_never_set_is_unproved) {
    const char *out = prove(
        1, SMALL "int words(int i) { int a[2]; a[0] = 1; return 0 * a[i % 2]; }\n" SMALL
                 "int wp(int i) { int u; switch (i) { case 0: u = 1; } return 0 * u; }\n" SMALL
                 "int set(int i) { int u; switch (i) { case 0: u = 1; } return i ? 0 : u; }\n");
    assert_contains(out, "never set in words");
    assert_contains(out, "never set in wp");
    assert_lacks(out, "in set");
}

Test(slow_open_meaning, a_clause_that_is_printed_as_another_is_not_read) {
    const char *out = prove(
        1, "//@ requires 0 <= n < 9; assigns \\nothing; ensures \\result == (real)n / 2;\n"
           "int half(int n) { return n / 2; }\n"
           "//@ logic integer Halved(integer n) = (real)n / 2 == n / 2 ? 1 : 0;\n"
           "//@ requires 0 <= n < 9; assigns \\nothing; ensures \\result == Halved(n);\n"
           "int one(int n) { return 1; }\n"
           "/*@ requires 2 <= n <= 8; assigns \\nothing;\n"
           "    ensures \\forall integer k; 0 <= k < 8 && k < n ==> k < \\result; */\n"
           "int end_of(int n);\nint end_of(int k) { return k / 2; }\n"
           "enum { B = 2 };\n"
           "//@ assigns \\nothing; ensures \\result == B;\n"
           "int same(int n);\nint same(int B) { return B; }\n"
           "//@ assigns \\nothing; ensures \\result == 3;\n"
           "int late(void) { int r = 0; { r = 1; int s = B; int B; B = 3; r = s; } return r; }\n");
    for (const char *const *name = (const char *[]){"half", "one", "end_of", "same", "late", NULL};
         *name; name++) {
        g_autofree char *words = g_strconcat("unproved: postcondition in ", *name, NULL);
        assert_contains(out, words);
    }
}

/* The attribute is a lie, which Frama-C passes over and an optimiser believes. */
Test(open_meaning, a_proof_is_withdrawn_if_the_compiled_code_fails) {
    assert_contains(
        prove(1, "__attribute__((const)) static int bump(int *p) { return ++*p; }\n"
                 "//@ requires 0 <= i < 100; assigns \\nothing; ensures \\result == i + 1;\n"
                 "int f(int i) { bump(&i); return i; }\n"),
        "compiles it, so its proof is withdrawn");
}

Test(slow_open_meaning, a_remainder_that_overflows_is_found_after_wp) {
    assert_contains(prove(1, "//@ requires b != 0; assigns \\nothing; ensures \\result == a % b;\n"
                             "int f(int a, int b) { /*@ assert b != 0; */ return a % b; }\n"),
                    "f(a = -2147483648, b = -1) has undefined behaviour");
}

Test(slow_open_meaning, a_proved_row_says_where_and_by_whom) {
    const char *words = scratch_file("words.c", SMALL "int f(int i) { return i / 2; }\n");
    const char *wp =
        scratch_file("wp.c", SMALL "int f(int i);\n" SMALL "int g(int i) { return f(i); }\n");
    const char *alone =
        scratch_file("alone.c", SMALL "int h(int i) { /*@ assert i < 100; */ return i; }\n");
    const json_t *rows = FLOPCHECK_JSON(0, "prove", "--quick", words, wp, alone);
    cr_assert_str_eq(row_text(rows, 0, "domain"), "f: every int i with 0 <= i < 100");
    cr_assert_str_eq(row_text(rows, 0, "checked_by"), "flopcheck");
    cr_assert_str_eq(row_text(rows, 1, "checked_by"), "flopcheck");
    cr_assert_str_eq(row_text(rows, 2, "checked_by"), "frama-c");
    cr_assert_str_eq(json_string_value(json_object_get(row_field(rows, 0, "trials"), "f")),
                     "run on 100 inputs with gcc, and run on 100 inputs with clang");
    assert_contains(FLOPCHECK("prove", "--quick", words, "--format", "csv")->out,
                    "file,goals,proved,ok,strength,domain,checked_by\n");
}
