/* The manual's commands work, and print what it shows. */
#include "harness/cli/command.h"
#include "tests/support/subjects.h"

TestSuite(slow_manual, .init = use_shared_cache);

/* Without blanks, and without rounding errors, whose digits depend on the C library. */
static char *essence(const char *text) {
    g_autoptr(GRegex) noise = g_regex_new("\\s|\\d(\\.\\d+)?e-\\d+", 0, 0, NULL);
    return g_regex_replace_literal(noise, text, -1, 0, "", 0, NULL);
}

static void run_program(struct process_result *result, struct process process) {
    struct error error;
    cr_assert(process_run(&process, result, &error), "%s", error.message);
}

/* What the examples said of missing tools. The others still run, and the test is left out at its
 * end, unless one has failed. */
static GString *lacking;
static bool has_failed;

static void note_missing_tools(void) {
    if (!lacking)
        return;
    if (!has_failed)
        require_programs_in(lacking->str);
    cr_assert_fail("%s", lacking->str);
}

/* In what is shown, "..." stands for any text. With nothing shown, it must succeed in silence. */
static void assert_prints(const char *command, const char *shown, const char *directory) {
    g_autofree char *programs = g_path_get_dirname(flopcheck_program());
    g_autofree char *path = g_strconcat("PATH=", programs, ":", g_getenv("PATH"), NULL);
    CLEANUP(process_result_clear) struct process_result result = {0};
    run_program(&result, (struct process){.argv = (const char *[]){"sh", "-c", command, NULL},
                                          .directory = directory,
                                          .environment = (const char *[]){path, "COLUMNS=", NULL}});
    g_autoptr(GString) pattern = g_string_new(shown);
    g_string_replace(pattern, "...", "*", 0);
    g_autofree char *printed = essence(result.out), *wanted = essence(pattern->str);
    const bool ok = result.status < (*wanted ? 2 : 1) && g_pattern_match_simple(wanted, printed);
    if (!ok && (strstr(result.err, NOT_INSTALLED) || strstr(result.out, NOT_INSTALLED))) {
        lacking = lacking ? lacking : g_string_new(NULL);
        g_string_append_printf(lacking, "%s%s", result.out, result.err);
        return;
    }
    has_failed |= !ok;
    cr_expect(ok, "%s ends with %d, and prints:\n%s%s", command, result.status, result.out,
              result.err);
}

/* Appends each "$ " line of the console blocks, as the command and what is shown under it. */
static void read_page(GPtrArray *examples, const char *page) {
    g_autofree char *text = NULL;
    cr_assert(g_file_get_contents(page, &text, NULL, NULL), "%s", page);
    g_auto(GStrv) blocks = g_strsplit(text, "```console", -1);
    for (char **block = blocks + 1; *block; block++) {
        *strstr(*block, "```") = '\0';
        g_auto(GStrv) lines = g_strsplit(*block, "\n$ ", -1);
        for (char **command = lines + 1; *command; command++) {
            g_autofree char *ended = g_strconcat(*command, "\n", NULL);
            g_ptr_array_add(examples, g_strsplit(ended, "\n", 2));
        }
    }
}

/* Of the pages in one folder. */
static GPtrArray *read_examples(const char *folder) {
    GPtrArray *examples = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    g_autoptr(GDir) pages = g_dir_open(source_path(folder), 0, NULL);
    for (const char *name = NULL; (name = g_dir_read_name(pages));) {
        g_autofree char *page = g_build_filename(source_path(folder), name, NULL);
        if (g_str_has_suffix(name, ".md"))
            read_page(examples, page);
    }
    return examples;
}

static const char *copy_of_examples(void) {
    CLEANUP(process_result_clear) struct process_result result = {0};
    run_program(&result, (struct process){.argv = (const char *[]){
                                              "cp", "-r", source_path("examples"),
                                              source_path("spec"), scratch_path(""), NULL}});
    cr_assert_eq(result.status, 0);
    return scratch_path("");
}

static size_t run_pages(const char *folder, const char *directory) {
    g_autoptr(GPtrArray) examples = read_examples(folder);
    for (guint i = 0; i < examples->len; i++) {
        const char *const *example = examples->pdata[i];
        assert_prints(example[0], example[1], directory);
    }
    note_missing_tools();
    return examples->len;
}

Test(manual, examples_show_their_output_and_few_have_none) {
    enum {
        LEAST_SHOWN = 20,
        EXAMPLES_FOR_A_SILENT_ONE = 10
    };
    const char *const folders[] = {".", "docs", "docs/papers", "examples/own-fft",
                                   "examples/papers"};
    size_t count = 0, silent = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(folders); i++) {
        g_autoptr(GPtrArray) examples = read_examples(folders[i]);
        for (guint k = 0; k < examples->len; k++, count++) {
            const char *const *example = examples->pdata[k];
            g_autofree char *shown = essence(example[1]);
            g_autoptr(GString) compared = g_string_new(shown);
            g_string_replace(compared, "...", "", 0);
            silent += *shown == '\0';
            cr_expect(*shown == '\0' || compared->len >= LEAST_SHOWN || !strstr(shown, "..."),
                      "%s shows too little to compare", example[0]);
        }
    }
    cr_assert_leq(silent * EXAMPLES_FOR_A_SILENT_ONE, count, "%zu of %zu show nothing", silent,
                  count);
}

/* The full proofs and the full audit have their own make targets. */
Test(slow_manual, the_examples_of_each_commands_help) {
    const char *const whole[] = {"flopcheck prove", "flopcheck prove --unit index --theorems",
                                 "flopcheck audit -o results", NULL};
    const char *directory = copy_of_examples();
    for (const struct command *const *command = commands; *command; command++) {
        g_auto(GStrv) examples = g_strsplit((*command)->examples, "\n", -1);
        for (char **example = examples; *example; example++)
            if (!g_strv_contains(whole, *example))
                assert_prints(*example, "...", directory);
    }
    note_missing_tools();
}

Test(manual, help_says_where_the_files_of_its_examples_are) {
    assert_contains(FLOPCHECK("check", "--help")->out, "examples and spec are in /");
}

Test(slow_manual, the_readme) {
    cr_assert_gt(run_pages(".", copy_of_examples()), 0);
}

Test(slow_manual, the_topics) {
    cr_assert_gt(run_pages("docs", copy_of_examples()), 10);
}

Test(slow_manual, the_papers) {
    cr_assert_geq(run_pages("docs/papers", copy_of_examples()), 5);
}

Test(slow_manual, the_walk_through_of_a_users_fft) {
    cr_assert_gt(run_pages("examples/own-fft", source_path("examples/own-fft")), 4);
}
