/* The word prover: maps with no annotation but a contract. */
#include "harness/judge/prove/survey.h"
#include "harness/judge/prove/words.h"
#include "tests/support/subjects.h"
#include "tests/support/tools.h"

TestSuite(words, .init = use_shared_cache);
TestSuite(slow_words, .init = use_shared_cache);

static const char *prove(int status, const char *code) {
    g_autofree char *text =
        g_strconcat("#include <flopcheck/acsl/predicates.h>\n#include <stdint.h>\n", code, NULL);
    const struct process_result *result =
        FLOPCHECK("prove", "--quick", "-j1", scratch_file("map.c", text));
    cr_assert_eq(result->status, status, "status %d: %s%s", result->status, result->out,
                 result->err);
    return result->out;
}

#define GRAY(most)                                                                                 \
    "static uint32_t gray(uint32_t x) { return x ^ x >> 1; }\n"                                    \
    "static uint32_t binary(uint32_t g) {\n"                                                       \
    "    for (int places = 1; places < 16; places *= 2) g ^= g >> places;\n"                       \
    "    return g;\n}\n"                                                                           \
    "/*@ requires x <= " most "; assigns \\nothing; ensures inverse: \\result == x; */\n"          \
    "uint32_t round_trip(uint32_t x) { return binary(gray(x)); }\n"

Test(words, helpers_and_loops_need_no_annotation) {
    assert_contains(prove(0, GRAY("65535")), "round_trip went to the word prover");
}

Test(words, a_failure_beyond_the_small_inputs_is_run_before_it_is_reported) {
    assert_contains(prove(1, GRAY("65536")), "counterexample: round_trip(x = 65536) returns 65537");
}

Test(slow_words, a_long_shift_and_an_endless_loop_fail) {
    const char *out =
        prove(1, "/*@ requires n <= 32; assigns \\nothing; ensures \\result != 3; */\n"
                 "uint32_t bit(uint32_t n) { return 1u << n; }\n"
                 "/*@ assigns \\nothing; ensures \\result == 0; */\n"
                 "uint8_t drain(uint8_t x) { while (x) x &= 0x81; return x; }\n");
    assert_contains(out, "bit(n = 32) has undefined behaviour");
    assert_contains(out, "a loop or recursion in drain that is not seen to end");
}

Test(words, the_ruritanian_map_of_three_factors_needs_no_lemma) {
    assert_contains(
        prove(0, "#define MAP(k) ((k / (b * c) * b * c + k / c % b * a * c + k % c * a * b) % "
                 "(a * b * c))\n"
                 "/*@ requires Shape(a, b) && Shape(a * b, c) && k < a * b * c;\n"
                 "    requires Coprime(a, b * c) && Coprime(b, c);\n"
                 "    assigns \\nothing;\n"
                 "    ensures \\result == MAP(k) && \\result < a * b * c;\n"
                 "    ensures FLOP_PERMUTES(a * b * c, i, MAP(i)); */\n"
                 "size_t map(size_t k, size_t a, size_t b, size_t c) { return MAP(k); }\n"),
        "the prover of digit maps");
}

enum {
    PROGRAMS = 60
};

#define PICK(random, ...)                                                                          \
    ((const char *[]){__VA_ARGS__})[g_rand_int_range(                                              \
        random, 0, (gint32)(sizeof((const char *[]){__VA_ARGS__}) / sizeof(const char *)))]

/* With no undefined behaviour: signed arithmetic is on narrow operands only. */
static char *random_expression(GRand *random, int depth) {
    if (depth == 0)
        return g_strdup(PICK(random, "x", "y", "r", "r", "3u", "0x5au", "0xfffffff1u", "37"));
    g_autofree char *a = random_expression(random, depth - 1);
    g_autofree char *b = random_expression(random, g_rand_int_range(random, 0, depth));
    g_auto(GStrv) parts = g_strsplit(
        PICK(random, "((uint32_t)@ + @)", "((uint32_t)@ - @)", "(@ & @)", "(@ | @)", "(@ ^ ~@)",
             "((uint32_t)@ << (@ & 31))", "((uint32_t)@ >> (@ & 31))", "((int8_t)@ >> (@ & 7))",
             "((int8_t)@ * (int8_t)@)", "((int8_t)@ / ((int8_t)@ | 1))",
             "((int8_t)@ % ((int8_t)@ | 1))", "(@ < @)", "((int16_t)@ <= (uint8_t)@)",
             "(@ & 1 ? @ : y)", "(@ && !@)", "(uint32_t)(((uint64_t)@ + @) >> 9)"),
        "@", 3);
    return g_strconcat(parts[0], a, parts[1], b, parts[2], NULL);
}

static void append_program(GString *out, GRand *random, int index) {
    g_autofree char *start = random_expression(random, 2);
    g_autofree char *test = random_expression(random, 1);
    g_autofree char *step = random_expression(random, 2);
    g_string_append_printf(out,
                           "static uint32_t f%d(int8_t x, uint8_t y) {\n"
                           "    uint32_t r = 1;\n    r = %s;\n"
                           "    for (int i = 0; i < (y & 3); i++) {\n"
                           "        if (%s & 2) %s;\n        r %s %s;\n    }\n    return r;\n}\n",
                           index, start, test,
                           PICK(random, "break", "continue", "return ~r", "x ^= 9"),
                           PICK(random, "=", "+=", "^=", "-="), step);
}

/* For each program, a result that few inputs give and one that none does. */
static const char driver[] =
    "#include <stdio.h>\n#include <stdlib.h>\n"
    "static int order(const void *a, const void *b) {\n"
    "    return (*(const uint32_t *)a > *(const uint32_t *)b) -\n"
    "           (*(const uint32_t *)a < *(const uint32_t *)b);\n}\n"
    "static void print(uint32_t (*f)(int8_t, uint8_t)) {\n"
    "    static uint32_t all[65536];\n"
    "    for (int k = 0; k < 65536; k++) all[k] = f((int8_t)(k >> 8), (uint8_t)k);\n"
    "    qsort(all, 65536, sizeof *all, order);\n"
    "    uint32_t absent = all[32768];\n"
    "    while (bsearch(&absent, all, 65536, sizeof *all, order)) absent++;\n"
    "    printf(\"%u %u \", all[65535], absent);\n}\n"
    "int main(void) {\n";

static char **results_of(const char *programs) {
    g_autoptr(GString) text = g_string_new(programs);
    g_string_append(text, driver);
    for (int i = 0; i < PROGRAMS; i++)
        g_string_append_printf(text, "print(f%d);\n", i);
    g_string_append(text, "}\n");
    TOOL("gcc", "-w", "-fsanitize=undefined", "-fno-sanitize-recover=all",
         scratch_file("driver.c", text->str), "-o", scratch_path("driver"));
    return g_strsplit(TOOL(scratch_path("driver")), " ", -1);
}

Test(slow_words, random_programs_are_decided_as_the_compiled_code_runs) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GString) text = g_string_new("#include <stdint.h>\n");
    for (int i = 0; i < PROGRAMS; i++)
        append_program(text, random, i);
    g_auto(GStrv) results = results_of(text->str);
    for (int i = 0; i < 2 * PROGRAMS; i++)
        g_string_append_printf(text,
                               "/*@ assigns \\nothing; ensures \\result != %s; */\n"
                               "uint32_t g%d(int8_t x, uint8_t y) { return f%d(x, y); }\n",
                               results[i], i, i / 2);
    struct error error;
    const char *const none[] = {NULL};
    g_autoptr(GPtrArray) units = units_new();
    g_ptr_array_add(units, unit_of_file(scratch_file("random.c", text->str), none, none, &error));
    CLEANUP(framac_tools_close) struct framac_tools tools = {0};
    require_program("frama-c", "frama-c-base");
    cr_assert(framac_tools_open(&tools, 1, &error), "%s", error.message);
    const struct invocation invocation = {.tools = &tools, .unit = units->pdata[0]};
    CLEANUP(survey_clear) struct survey survey = {0};
    cr_assert(survey_unit(&survey, &invocation, &error), "%s", error.message);
    for (int i = 0; i < 2 * PROGRAMS; i++) {
        g_autofree char *name = g_strdup_printf("g%d", i);
        CLEANUP(word_proof_clear)
        struct word_proof proof = words_prove(&invocation, survey.outline,
                                              outline_find(survey.outline, ITEM_FUNCTION, name), 1);
        cr_assert_null(proof.obstacle, "%s", proof.obstacle);
        cr_expect_eq(proof.proved, i % 2 == 1, "%s", name);
        cr_expect_eq(proof.has_suspect, i % 2 == 0, "%s", name);
    }
}
