/* Text stays text in every format of a table. */
#include "harness/present/report/table.h"

#include "harness/present/report/escape.h"
#include "tests/support/tools.h"

static void assert_renders(const char *cell, enum format format, const char *expected) {
    g_autoptr(json_t) rows = json_pack("[{sosi}]", "name", json_text(cell), "n", -7);
    g_autoptr(GString) out = g_string_new(NULL);
    table_render(out, &(struct table){.rows = rows}, format, NO_TERMINAL);
    cr_assert_str_eq(out->str, expected);
}

Test(table, a_csv_cell_is_never_a_formula_but_a_number_keeps_its_sign) {
    assert_renders("=1+1", FORMAT_CSV, "name,n\n'=1+1,-7\n");
    assert_renders("\t@SUM(A1)", FORMAT_CSV, "name,n\n' @SUM(A1),-7\n");
    assert_renders("a,\"b\"", FORMAT_CSV, "name,n\n\"a,\"\"b\"\"\",-7\n");
    assert_renders("a;=1", FORMAT_CSV, "name,n\n\"a;=1\",-7\n");
}

static void assert_fits(const char *rows_text, size_t width, const char *expected) {
    g_autoptr(json_t) rows = json_loads(rows_text, 0, NULL);
    g_autoptr(GString) out = g_string_new(NULL);
    table_render(out, &(struct table){.rows = rows}, FORMAT_TABLE,
                 (struct terminal){.width = width});
    cr_assert_str_eq(out->str, expected);
}

Test(table, a_narrow_terminal_loses_no_cell) {
    assert_fits("[{\"id\": \"a\", \"says\": \"one two three four five six seven\", \"n\": 1}]", 28,
                "id  says                   n\n"
                "a   one two three four     1\n"
                "    five six seven\n");
    const char *rows = "[{\"size\": \"2\", \"first\": 1, \"type\": \"double\", \"second\": 2},"
                       " {\"size\": \"4\", \"first\": 3, \"type\": \"double\", \"second\": 4}]";
    assert_fits(rows, 20,
                "size  first  second\n2         1       2\n4         3       4\n\ntype: double\n");
    assert_fits(rows, 14,
                "size  first\n2         1\n4         3\n\n"
                "size  second\n2          2\n4          4\n\ntype: double\n");
}

Test(table, every_command_keeps_to_the_columns_of_the_terminal) {
    g_setenv("COLUMNS", "60", TRUE);
    const struct process_result *const results[] = {
        FLOPCHECK("list"),
        FLOPCHECK("verify", "radix-2", "chess:sigma=4", "--size=16"),
        FLOPCHECK("count", "skew-w", "skew-fft", "--size=8..64"),
        FLOPCHECK("fit", "split-radix"),
        FLOPCHECK("check", "radix-2", "--size=2..64", "--count=add = 3 N lg N"),
        FLOPCHECK("separate", "split-radix", "--shape=2x4")};
    for (size_t i = 0; i < G_N_ELEMENTS(results); i++) {
        g_auto(GStrv) lines = g_strsplit(results[i]->out, "\n", -1);
        cr_assert_gt(g_strv_length(lines), 2, "%s", results[i]->err);
        for (char **line = lines; *line; line++)
            cr_assert_leq(g_utf8_strlen(*line, -1), 60, "%s", *line);
    }
}

Test(table, latex_uses_booktabs_and_escapes_its_specials) {
    assert_renders("[a_b] 5% & \\x ≤ 中", FORMAT_LATEX,
                   "\\begin{tabular}{lr}\n\\toprule\nname & n \\\\\n\\midrule\n"
                   "{[}a\\_b{]} 5\\% \\& \\textbackslash{}x $\\le$ {[}U+4E2D{]} & -7 \\\\\n"
                   "\\bottomrule\n\\end{tabular}\n");
}

Test(table, markdown_keeps_tags_and_bars_inside_the_cell) {
    assert_renders("<b>|`x`\n_", FORMAT_MARKDOWN,
                   "| name | n |\n|---|--:|\n| \\<b\\>\\|\\`x\\` \\_ | -7 |\n");
}

Test(table, markdown_text_starts_no_list_rule_or_code) {
    const char *const cases[][2] = {{"1. a", "1\\. a"},     {"12) a", "12\\) a"},
                                    {"+ a", "\\+ a"},       {"-", "\\-"},
                                    {"---", "\\---"},       {"===", "\\==="},
                                    {"     - a", " \\- a"}, {"-7", "-7"},
                                    {"1.5", "1.5"},         {"", ""}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) out = g_string_new(NULL);
        escape_markdown(out, cases[i][0]);
        cr_expect_str_eq(out->str, cases[i][1]);
    }
}

Test(table, latex_sets_cyrillic_greek_and_accents_with_no_package) {
    g_autoptr(GString) out = g_string_new(NULL);
    escape_latex(out, "Чя Čech λ Erdős Їжак ά");
    assert_contains(
        out->str, "\\cyrillic\\char81\\kern0pt\\char31\\kern0pt} \\v{C}ech $\\lambda$ Erd\\H{o}s");
    assert_lacks(out->str, "U+");
    scratch_file("letters.tex", out->str);
    assert_latex_compiles("letters.tex", "booktabs");
}

Test(table, a_terminal_gets_no_escape_sequence_and_aligned_columns) {
    assert_renders("é\033[2J\xff", FORMAT_TABLE, "name     n\né [2J\uFFFD  -7\n");
}
