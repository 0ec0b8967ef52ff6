#include "tests/support/tools.h"

const char *run_tool(const char *const *argv) {
    CLEANUP(process_result_clear) struct process_result result = {0};
    struct error error;
    const struct process process = {.argv = argv, .directory = scratch_path("")};
    if (!process_run(&process, &result, &error)) {
        require_programs_in(error.message);
        cr_assert_fail("%s", error.message);
    }
    require_programs_in(result.err);
    cr_assert_eq(result.status, 0, "%s: %.2000s%.2000s", argv[0], result.err, result.out);
    return g_intern_string(result.out);
}

const char *scratch_text(const char *name) {
    g_autofree char *text = NULL;
    cr_assert(g_file_get_contents(scratch_path(name), &text, NULL, NULL), "no file %s", name);
    return g_intern_string(text);
}

bool scratch_has(const char *name) {
    return g_file_test(scratch_path(name), G_FILE_TEST_EXISTS);
}

void assert_latex_compiles(const char *name, const char *package) {
    g_autofree char *document = g_strdup_printf(
        "\\documentclass{article}\\usepackage{%s}\\begin{document}\\input{%s}\\end{document}\n",
        package, name);
    require_program("pdflatex", "texlive-latex-recommended and texlive-pictures");
    scratch_file("document.tex", document);
    assert_contains(
        TOOL("pdflatex", "-interaction=nonstopmode", "-no-shell-escape", "document.tex"),
        "Output written on document.pdf");
}

void assert_lacks(const char *text, const char *part) {
    cr_assert_null(strstr(text, part), "'%s' is in: %.3000s", part, text);
}
