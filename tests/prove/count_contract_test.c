/* What a count contract is taken to say. */
#include "harness/judge/prove/count_contract.h"
#include "harness/judge/prove/theorems.h"
#include "tests/support/cli.h"

#define COUNTS "ensures adds - \\at(adds,Pre) == 3 * \\old(n); ensures muls - \\at(muls,Pre) == 1;"
#define CALL "kernel(as_complex(in), plan->n);"

static struct error error;

static GArray *sizes_of(const char *contract, const char *entry, struct convention convention) {
    g_autofree char *text =
        g_strdup_printf("enum cmul_rule { CMUL_4M2A = 0, CMUL_3M3A = 1 };"
                        "/*@ %s */ void kernel(cpx *x, size_t n, struct convention convention) {}"
                        "void execute(real *in) { %s }",
                        contract, entry);
    g_autoptr(outline_t) program = outline_read(text);
    const struct unit_theorem theorem = {
        .by = (char *[]){"kernel", NULL}, .base = 2, .arguments = (char *[]){"n = N", NULL}};
    return count_contract_sizes(program, &theorem,
                                &(struct count_settings){.convention = convention}, &error);
}

static void assert_unreadable(const char *contract, const char *entry, const char *cause) {
    cr_assert_null(sizes_of(contract, entry, (struct convention){0}), "%s %s", contract, entry);
    assert_contains(error.message, cause);
}

Test(count_contract, covers_the_sizes_that_the_precondition_allows_up_to_a_gap) {
    g_autoptr(GArray) sizes =
        sizes_of("requires 4 <= n <= 1024 && n != 32; requires memory: \\valid(x);" COUNTS, CALL,
                 (struct convention){0});
    cr_assert_eq(sizes->len, 3);
    const struct proved_size last = g_array_index(sizes, struct proved_size, 2);
    cr_assert(last.n == 16 && last.add == 48 && last.mul == 1);
}

Test(count_contract, says_nothing_of_a_convention_that_it_excludes) {
    const char *contract = "requires memory: \\valid(x) && convention.cmul == CMUL_3M3A;"
                           "requires n <= 8;" COUNTS;
    g_autoptr(GArray) excluded = sizes_of(contract, CALL, (struct convention){.cmul = CMUL_4M2A});
    g_autoptr(GArray) allowed = sizes_of(contract, CALL, (struct convention){.cmul = CMUL_3M3A});
    cr_assert_eq(excluded->len, 0);
    cr_assert_eq(allowed->len, 4);
}

Test(count_contract, must_state_both_counts_outright) {
    assert_unreadable("ensures adds - \\at(adds,Pre) == 1;", CALL, "MULS");
    assert_unreadable("ensures adds - \\at(adds,Pre) == 1 || n > 4;"
                      "ensures muls - \\at(muls,Pre) == 1;",
                      CALL, "ADDS");
    assert_unreadable("behavior big: assumes n > 4;" COUNTS, CALL, "behaviors");
    assert_unreadable("requires x->method == 3;" COUNTS, CALL, "precondition");
}

Test(count_contract, holds_only_for_an_algorithm_that_does_nothing_else) {
    assert_unreadable(COUNTS, CALL CALL, "once");
    assert_unreadable(COUNTS, "if (plan->n > 1 << 20) " CALL, "`if`");
    assert_unreadable(COUNTS, CALL "real_add(*in, *in);", "real_add");
    assert_unreadable(COUNTS, CALL "(*(plan->finish))(in);", "may only call");
}
