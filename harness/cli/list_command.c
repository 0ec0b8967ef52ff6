/* flopcheck list: the catalogue. */
#include "harness/cli/common.h"
#include "harness/measure/problem/settings.h"
#include "harness/present/report/catalogue.h"

#include <stdio.h>

static void list_problems(enum format format) {
    CLEANUP(sheet_clear) struct sheet sheet = sheet_new();
    tabulate_problems(&sheet);
    print_table(sheet_table(&sheet), format);
}

static enum exit_status run(const struct arguments *arguments, struct error *error) {
    enum format format = FORMAT_TABLE;
    if (!read_format(arguments, &format, error))
        return EXIT_BAD_INPUT;
    const char *only = operand_count(arguments) == 1 ? operands(arguments)[0] : "";
    if (g_str_equal(only, "problems")) {
        list_problems(format);
        return EXIT_HOLDS;
    }
    const bool named = operand_count(arguments) > 0 && !g_str_equal(only, "algorithms");
    CLEANUP(sheet_clear) struct sheet sheet = sheet_new();
    g_autoptr(GString) paragraphs = g_string_new(NULL);
    for (size_t i = 0; named ? i < operand_count(arguments) : double_engine.algorithm(i) != NULL;
         i++) {
        const struct algorithm_info *info =
            named ? settings_find_algorithm(operands(arguments)[i], error)
                  : double_engine.algorithm(i);
        if (!info)
            return EXIT_BAD_INPUT;
        tabulate_algorithm(&sheet, info);
        catalogue_describe(paragraphs, info, named);
    }
    if (format == FORMAT_TABLE)
        print_wrapped(paragraphs->str);
    else
        print_table(sheet_table(&sheet), format);
    return EXIT_HOLDS;
}

const struct command list_command = {
    .name = "list",
    .usage = "[NAME... | problems]",
    .summary = "list the built-in algorithms",
    .description = "Shows each algorithm's problem, sizes, source and options; with NAME, what the "
                   "options mean. The first value of an option is its default.\n\n"
                   "Every algorithm also takes cmul, special, free and unit as options, and every "
                   "DFT takes sign=+1.\n\n"
                   "`list problems` shows what --problem takes.",
    .examples = "flopcheck list\n"
                "flopcheck list good stockham",
    .flags = (const struct flag *const[]){format_flags, NULL},
    .run = run,
};
