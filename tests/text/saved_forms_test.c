/* Files as people copy them from a page, a prompt or a spreadsheet. */
#include "tests/support/cli.h"

static const json_t *verified(const char *name, const char *text) {
    return FLOPCHECK_JSON(0, "verify", scratch_file(name, text), "--problem", "wht", "--size", "2");
}

static void assert_unread(const char *name, const char *text, const char *part) {
    assert_refused(FLOPCHECK("verify", scratch_file(name, text), "--problem", "wht", "--size", "2"),
                   part);
}

Test(saved_forms, equations_are_read_from_listings_and_under_titles) {
    verified("a.eq", "1  t = x0 + x1\n2\n3  y1 = x0 - x1\n4  y0 = t\n");
    verified("a.eq", "The transform (N = 2)\ny0 = x0 + x1\ny1 = x0 - x1\n");
    verified("a.eq", "Step 1: y0 = x0 + x1\nStep 2: y1 = x0 - x1\n");
    verified("a.eq", "\\begin{cases}\ny0 &= x0 + x1 \\\\\ny1 &= x0 - x1\n\\end{cases}\n");
    verified("a.eq", "s(k) = \\begin{cases} 1 & k = 0 \\\\\n -1 & k = 1 \\end{cases}\n"
                     "y0 = x0 + s(0) x1\ny1 = x0 + s(1) x1\n");
    const json_t *rows = verified("a.eq", "Table 2. The butterfly, N = 2\nproblem: wht\n"
                                          "y0 = x0 + x1\nDifferences:\ny1 = x0 - x1\n");
    assert_contains(row_text(rows, 0, "note"), "Line 1 is taken for a heading");
    assert_contains(row_text(rows, 0, "note"), "Line 4 is taken for a heading");
    assert_unread("a.eq", "y0 = x0 + x1\ny1 = x0 - x1\nswap y0 and y1\n",
                  "a.eq:3: this is no equation");
    assert_unread("a.eq", "2 y0 = x0 + x1\n2 y1 = x0 - x1\n", "a.eq:1");
}

Test(saved_forms, what_may_be_a_factor_is_not_dropped) {
    const json_t *rows = verified("a.eq", "y0 = x0 + x1 (6)\ny1 = (x0 - x1) (7)\n");
    assert_contains(row_text(rows, 0, "note"), "(7) is taken for an equation number");
    assert_unread("a.eq", "y0 = x0 + x1\ny1 = (x0 - x1) (2)\n", "if it is a factor");
    assert_unread("a.matrix", "H(2) (2)\n", "if it is a factor");
    assert_unread("a.eq", "y0 = x0 + x1\ny1 = x0 - x1 [3, 4]\n", "citation");
    assert_unread("a.matrix", "[[1, 1], [1, -1]] [12]\n", "citation");
}

Test(saved_forms, a_matrix_file_takes_latex_and_the_comments_of_other_languages) {
    verified("a.matrix", "$$\n\\begin{pmatrix}\n1 & 1 \\\\\n1 & -1\n\\end{pmatrix}\n$$\n");
    verified("a.matrix",
             "% a butterfly; of two\nB = [1 1; 1 -1] // sum, difference\n%\nB % done\n");
    assert_unread("a.matrix", "m = N % 3\nH(m)\n", "found '%'");
    g_autofree char *blanks = g_strnfill(70000, ' ');
    g_autofree char *wide = g_strdup_printf("[[1, 1],%s[1, -1]]\n", blanks);
    verified("a.matrix", wide);
}

Test(saved_forms, sparse_printouts_of_matlab_are_read) {
    const char *entries = "   (1,1)   1\n   (2,1)   1\n   (1,2)   1\n   (2,2)  -1\n";
    g_autofree char *typed =
        g_strconcat("A =\n\n  2×2 sparse double matrix (4 nonzeros)\n\n", entries, NULL);
    g_autofree char *scaled = g_strconcat("A =\n  1.0e+03 *\n", entries, NULL);
    verified("a.txt", entries);
    verified("a.txt", typed);
    assert_unread("a.txt", scaled, "a.txt:2: this is no entry");
    const char *vector =
        scratch_file("x.txt", "3×1 sparse double column vector (1 nonzero)\n (1,1)  5\n");
    cr_assert_str_eq(FLOPCHECK("run", "direct", "--size", "3", vector)->out, "5 0\n5 0\n5 0\n");
}

Test(saved_forms, errors_and_labels_of_spreadsheets_are_refused) {
    assert_unread("a.csv", "1,1\n#DIV/0!,4\n1,-1\n", "a.csv:2: '#DIV/0!'");
    assert_unread("a.csv", "1;1;#N/A\n1;-1;#N/A\n", "a.csv:1: '#N/A'");
    assert_unread("a.csv", "1,1\n1,-1\n####,2\n", "a.csv:3");
    assert_refused(
        FLOPCHECK("run", "hadamard", "--size", "2", scratch_file("x.csv", "1\n#VALUE!\n2\n")),
        "x.csv:2: '#VALUE!'");
    verified("a.csv", "#TODO!\n#N/A values, and #REF!, were removed\n#####\n1,1 #NUM\n1,-1\n");
    assert_unread("a.csv", "0,1\n1.0,1.0\n1.0,-1.0\n", "the header that pandas writes");
    assert_unread("a.csv", ",0,1\n0,1,1\n1,1,-1\n", "the header that pandas writes");
    assert_unread("a.csv", "0,1.0\n1,2.0\n2,0.5\n", "the index that pandas writes");
    assert_unread("a.csv", "0,1\n1,1\n1,-1\n", "3x2");
    assert_unread("a.txt", "1·5 1\n1 -1\n", "decimal point");
}
