/* `check --format junit`, read by an XML parser. */
#include "tests/support/tools.h"

static void note_element(G_GNUC_UNUSED GMarkupParseContext *context, const char *name,
                         const char **keys, const char **values, gpointer outline,
                         G_GNUC_UNUSED GError **error) {
    static const char *const shown[] = {"name", "tests", "failures", "errors", "type", NULL};
    g_string_append(outline, name);
    for (; *keys; keys++, values++)
        if (g_strv_contains(shown, *keys))
            g_string_append_printf(outline, " %s", *values);
    g_string_append_c(outline, '\n');
}

Test(junit, has_a_case_for_each_claim_and_keeps_text_as_text) {
    const char *claims = scratch_file(
        "claims.yaml",
        "paper: \"<a> & \\\"b\\\" ]]>\"\n"
        "claims:\n"
        "  - {id: holds, subject: radix-2, sizes: 2, count: add < 5, says: \"</x>\"}\n"
        "  - {id: fails, subject: radix-2, sizes: 2, count: add = 5}\n"
        "  - {id: known, subject: radix-2, sizes: 2, count: add = 5, expect: not-reproduced}\n"
        "  - {id: open, subject: f.py, sizes: 2, computes: dft}\n");
    scratch_file("f.py", "def transform(x): return x\n");
    g_setenv("FLOPCHECK_PYTHON", "false", TRUE);
    const struct process_result *result = FLOPCHECK("check", claims, "--format=junit");
    cr_assert_eq(result->status, 1, "%s", result->err);
    g_autoptr(GString) outline = g_string_new(NULL);
    const GMarkupParser parser = {.start_element = note_element};
    g_autoptr(GMarkupParseContext) context = g_markup_parse_context_new(&parser, 0, outline, NULL);
    cr_assert(g_markup_parse_context_parse(context, result->out, -1, NULL) &&
              g_markup_parse_context_end_parse(context, NULL));
    cr_assert_str_eq(outline->str, "testsuites flopcheck 4 1 1\n"
                                   "testsuite <a> & \"b\" ]]> 4 1 1\n"
                                   "testcase holds\nsystem-out\n"
                                   "testcase fails\nfailure not-reproduced\n"
                                   "testcase known\nsystem-out\n"
                                   "testcase open\nerror undecided\n");
    assert_contains(result->out, "message=\"At 2, measured 4 against 5 claimed");
}

Test(junit, is_for_check_alone) {
    assert_refused(FLOPCHECK("count", "radix-2", "--size=2", "--format=junit"), "junit");
}
