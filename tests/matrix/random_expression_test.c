/* Seeded random expressions, applied factor by factor in impl and multiplied out by the oracle. */
#include "tests/support/cli.h"

static void append_entries(GString *out, GRand *random, int rows, int cols) {
    static const char *const values[] = {"0",    "0",    "1",      "-1",      "i",    "2",
                                         "-1/3", "w(8)", "w(5)^2", "sqrt(3)", "1 + i"};
    for (int at = 0; at < rows * cols; at++)
        g_string_append_printf(out, "%s%s",
                               at == 0     ? "[["
                               : at % cols ? ", "
                                           : "], [",
                               values[g_rand_int_range(random, 0, G_N_ELEMENTS(values))]);
    g_string_append(out, "]]");
}

static int divisor(GRand *random, int n) {
    int d = g_rand_int_range(random, 1, n + 1);
    while (n % d != 0)
        d--;
    return d;
}

static void append_matrix(GString *out, GRand *random, int rows, int cols, int depth);

static void append_pair(GString *out, GRand *random, const char *open, const char *between,
                        const int sizes[4], int depth) {
    g_string_append(out, open);
    append_matrix(out, random, sizes[0], sizes[1], depth - 1);
    g_string_append(out, between);
    append_matrix(out, random, sizes[2], sizes[3], depth - 1);
    g_string_append(out, ")");
}

static void append_matrix(GString *out, GRand *random, int rows, int cols, int depth) {
    const int r = divisor(random, rows), c = divisor(random, cols),
              inner = g_rand_int_range(random, 1, 7);
    const int choice = depth == 0 ? -1 : g_rand_int_range(random, 0, 7);
    if (choice == 0)
        append_pair(out, random, "(", " * ", (const int[]){rows, inner, inner, cols}, depth);
    else if (choice == 1 || choice == 2)
        append_pair(out, random, "(", " ⊗ ", (const int[]){r, c, rows / r, cols / c}, depth);
    else if (choice == 3)
        append_pair(out, random, "(", " - ", (const int[]){rows, cols, rows, cols}, depth);
    else if (choice == 4 && r < rows && c < cols)
        append_pair(out, random, "diag(", ", ", (const int[]){r, c, rows - r, cols - c}, depth);
    else if (choice == 5) {
        append_matrix(out, random, cols, rows, depth - 1);
        g_string_append(out, "'");
    } else if (choice == 6) {
        g_string_append_printf(out, "(L(%d, %d) * ", rows, r);
        append_matrix(out, random, rows, cols, depth - 1);
        g_string_append(out, ")");
    } else {
        append_entries(out, random, rows, cols);
    }
}

Test(random_expression, every_form_agrees_with_the_product_multiplied_out) {
    static const char *const forms[] = {"commuting", "vector", "parallel", "blocked"};
    g_autoptr(GRand) random = g_rand_new_with_seed(2004);
    for (size_t k = 0; k < 60; k++) {
        g_autoptr(GString) problem = g_string_new("matrix:");
        append_matrix(problem, random, 12, 12, 4);
        g_autofree char *subject = g_strconcat(problem->str, ":form=", forms[k % 4], NULL);
        const json_t *rows =
            FLOPCHECK_JSON(0, "verify", subject, "--problem", problem->str, "--size", "12");
        cr_assert_str_eq(row_text(rows, 0, "evidence"), "all-inputs");
    }
}
