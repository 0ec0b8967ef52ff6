/* `flopcheck prove --emit`. */
#include "tests/support/subjects.h"
#include "tests/support/tools.h"

TestSuite(certificates, .init = use_shared_cache);
TestSuite(slow_certificates, .init = use_shared_cache);

#define RURITANIAN "list(u = 0..a-1, v = 0..b-1, mod(u b + v a, a b))"
#define EMIT(...)                                                                                  \
    FLOPCHECK("prove", "--emit", scratch_path("out"), "--for", "a=1..4", "--for", "b=1..4",        \
              __VA_ARGS__)

Test(slow_certificates, the_standard_maps_are_proved) {
    const json_t *rows = FLOPCHECK_JSON(0, "prove", "--emit", scratch_path("out"));
    cr_assert_eq(json_array_size(rows), 8);
    assert_contains(scratch_text("out/crt_map.c"), "k % a * b + k % b");
}

Test(slow_certificates, frama_c_alone_proves_a_claim_and_its_code_runs) {
    const struct process_result *result =
        EMIT("--if", "coprime(a, b)", "--permutation", RURITANIAN);
    cr_assert_eq(result->status, 0, "%s%s", result->out, result->err);
    g_setenv("WHY3CONFIG", scratch_path("why3.conf"), TRUE);
    TOOL("why3", "config", "detect");
    const char *out =
        TOOL("frama-c", scratch_path("out/claim_map.c"), "-warn-unsigned-overflow", "-wp",
             "-wp-rte", "-wp-definitions-terminate", "-wp-prover", "cvc4,z3", "-wp-timeout", "60");
    cr_assert(g_regex_match_simple("Proved goals: +(\\d\\d+) / \\1\n", out, 0, 0), "%s", out);
    TOOL("gcc",
         scratch_file("main.c", "#include \"out/claim_map.c\"\n#include <stdio.h>\n"
                                "int main(void) { printf(\"%zu\", claim_map(2, 4, 3, 5)); }\n"),
         "-o", scratch_path("main"));
    cr_assert_str_eq(TOOL(scratch_path("main")), "7");
}

Test(certificates, a_map_of_another_form_is_refused_and_nothing_is_written) {
    assert_refused(EMIT("--permutation", RURITANIAN), "not known to be coprime");
    assert_refused(EMIT("--permutation", "list(u = 0..a-1, v = 0..b-1, u a + v)"), "mixed-radix");
    assert_refused(EMIT("--permutation", "list(u = 0..a b-1, mod(u, a) b + u / a)"),
                   "sum of digits");
    assert_refused(EMIT("--permutation", "list(u = 1..a-1, u)"), "list(k = 0..n - 1");
    assert_refused(EMIT("--quick"), "--for needs --permutation");
    assert_refused(FLOPCHECK("prove", "--permutation", RURITANIAN), "needs --emit");
    cr_assert_not(scratch_has("out"));
}
