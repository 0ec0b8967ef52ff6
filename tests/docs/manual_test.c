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

/* In what is shown, "..." stands for any text. A command with nothing shown must succeed. */
static void assert_prints(const char *command, const char *shown, const char *directory) {
    g_autofree char *programs = g_path_get_dirname(flopcheck_program());
    g_autofree char *path = g_strconcat("PATH=", programs, ":", g_getenv("PATH"), NULL);
    CLEANUP(process_result_clear) struct process_result result = {0};
    run_program(&result, (struct process){.argv = (const char *[]){"sh", "-c", command, NULL},
                                          .directory = directory,
                                          .environment = (const char *[]){path, NULL}});
    g_autofree char *printed = essence(result.out), *wanted = essence(shown);
    g_autoptr(GString) pattern = g_string_new(wanted);
    g_string_replace(pattern, "...", "*", 0);
    cr_expect(*wanted ? result.status < 2 && g_pattern_match_simple(pattern->str, printed)
                      : result.status == 0,
              "%s ends with %d, and prints:\n%s%s", command, result.status, result.out, result.err);
}

/* Runs each "$ " line of the console blocks, and returns how many there are. */
static size_t run_page(const char *page, const char *directory) {
    g_autofree char *text = NULL;
    cr_assert(g_file_get_contents(page, &text, NULL, NULL), "%s", page);
    g_auto(GStrv) blocks = g_strsplit(text, "```console", -1);
    size_t count = 0;
    for (char **block = blocks + 1; *block; block++) {
        *strstr(*block, "```") = '\0';
        g_auto(GStrv) lines = g_strsplit(*block, "\n$ ", -1);
        for (char **command = lines + 1; *command; command++, count++) {
            g_auto(GStrv) parts = g_strsplit(*command, "\n", 2);
            assert_prints(parts[0], parts[1] ? parts[1] : "", directory);
        }
    }
    return count;
}

static const char *copy_of_examples(void) {
    CLEANUP(process_result_clear) struct process_result result = {0};
    run_program(&result, (struct process){.argv = (const char *[]){
                                              "cp", "-r", source_path("examples"),
                                              source_path("spec"), scratch_path(""), NULL}});
    cr_assert_eq(result.status, 0);
    return scratch_path("");
}

static size_t run_pages(const char *folder) {
    const char *directory = copy_of_examples();
    g_autoptr(GDir) pages = g_dir_open(source_path(folder), 0, NULL);
    size_t count = 0;
    for (const char *name = NULL; (name = g_dir_read_name(pages));) {
        g_autofree char *page = g_build_filename(source_path(folder), name, NULL);
        count += g_str_has_suffix(name, ".md") ? run_page(page, directory) : 0;
    }
    return count;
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
}

Test(slow_manual, the_readme) {
    cr_assert_gt(run_page(source_path("README.md"), copy_of_examples()), 0);
}

Test(slow_manual, the_topics) {
    cr_assert_gt(run_pages("docs"), 10);
}

Test(slow_manual, the_papers) {
    cr_assert_geq(run_pages("docs/papers"), 5);
}

Test(slow_manual, the_walk_through_of_a_users_fft) {
    cr_assert_gt(
        run_page(source_path("examples/own-fft/README.md"), source_path("examples/own-fft")), 4);
}
