/* Matrix files, as programs and spreadsheets write them. */
#include "harness/math/matrix/table_file.h"

#include "tests/support/cli.h"

static struct error error;
static unsigned decimals;

static void assert_reads(const char *text, const char *expected) {
    g_autoptr(matrix_t) matrix = table_file_parse(&decimals, text, "m.csv", NULL, &error);
    cr_assert_not_null(matrix, "%s: %s", text, error.message);
    g_autoptr(cyclo_work_t) work = cyclo_work_new(UINT64_MAX);
    g_autofree char *found = sparse_text(work, matrix_entries(work, matrix));
    cr_assert_str_eq(found, expected, "%s gave %s", text, found);
}

static void assert_rejects(const char *text, const char *cause) {
    cr_assert_null(table_file_parse(&decimals, text, "m.csv", NULL, &error), "%s", text);
    assert_contains(error.message, cause);
}

Test(table_file, every_layout_gives_the_same_matrix) {
    const char *const texts[] = {"0.5,-2\n0,10\n",
                                 "0,5;-2\n0;10",
                                 "0.5\t−2\n0\t1e1\n",
                                 "  .5   -2\n\n  0 +10 # last\n",
                                 "Title\na,b\n\"0.5\",\"-2\",\n0,10,\n,,\n",
                                 "[[ 0.5, -2. ],\n [ 0. , 10. ]]",
                                 "[1/2 -2;\n0 10]",
                                 "```csv\n0.5,-2\n0,10\n```\n",
                                 "% saved\n5.0e-01 -2.0e+00\n0 10\n"};
    for (size_t k = 0; k < G_N_ELEMENTS(texts); k++)
        assert_reads(texts[k], "[[1/2, -2], [0, 10]]");
}

Test(table_file, complex_entries_read_as_matlab_and_numpy_print_them) {
    const char *const texts[] = {"1.0 + 2.0i   0.0 - 1.0i\n3.0 + 0.0i   0.0 + 1.0i\n",
                                 " (1+2j) (-0-1j)\n (3+0j) 1j\n",
                                 "[[1.+2.j 0.-1.j]\n [3.+0.j 0.+1.j]]", "1+2i,-i\n3,w(4)\n"};
    for (size_t k = 0; k < G_N_ELEMENTS(texts); k++)
        assert_reads(texts[k], "[[1 + 2 i, -i], [3, i]]");
}

Test(table_file, trailing_zeros_are_not_a_sign_of_rounding) {
    assert_reads("0.500000", "[[1/2]]");
    cr_assert_eq(decimals, 1);
    assert_reads("0.7071", "[[7071/10000]]");
    cr_assert_eq(decimals, 4);
}

Test(table_file, what_is_ambiguous_or_malformed_names_its_line) {
    assert_rejects("1,2\n\n3\n", "m.csv:3: this row has 1 entries");
    assert_rejects("1,2\n3,x\n", "m.csv:2: entry 2");
    assert_rejects("1,,2\n", "empty");
    assert_rejects("1,000\t2\n3\t4\n", "thousands");
    assert_rejects("1 000;2\n3;4\n", "space between digits");
    assert_rejects("0,5;0.5\n1;1\n", "both decimal points");
    assert_rejects("(1.25)\n", "negative");
    assert_rejects("1e999999\n", "m.csv:1");
    assert_rejects("", "no row");
}
