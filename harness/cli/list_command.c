/* flopcheck list: the catalogue. */
#include "harness/cli/common.h"
#include "harness/subject/builtin.h"

static json_t *describe_option(const struct option_spec *spec) {
    static const char *const forms[] = {[OPTION_FACTORS] = "AxB...", [OPTION_ALGORITHM] = "DFT"};
    return json_sprintf("%s=%s", spec->key,
                        spec->type == OPTION_CHOICE ? spec->values : forms[spec->type]);
}

static void add_row(struct sheet *sheet, const struct algorithm_info *info, bool explained) {
    json_t *options = json_array();
    if (explained)
        sheet_note(sheet, "%s: %s", info->name, info->summary);
    for (const struct option_spec *spec = info->options; spec && spec->key; spec++) {
        json_t *option = describe_option(spec);
        if (explained)
            sheet_note(sheet, "  %s:%s: %s", info->name, json_string_value(option), spec->help);
        json_array_append_new(options, option);
    }
    json_array_append_new(sheet->rows, json_pack("{sssssssossss}", "name", info->name, "problem",
                                                 problem_traits(info->problem)->name, "sizes",
                                                 info->sizes, "options", options, "source",
                                                 info->source, "summary", info->summary));
}

static enum exit_status run(const struct arguments *arguments, struct error *error) {
    enum format format = FORMAT_TABLE;
    if (!read_format(arguments, &format, error))
        return EXIT_BAD_INPUT;
    CLEANUP(sheet_clear) struct sheet sheet = sheet_new();
    for (const char *const *name = operands(arguments); *name; name++) {
        const struct algorithm_info *info = algorithm_named(*name, error);
        if (!info)
            return EXIT_BAD_INPUT;
        add_row(&sheet, info, true);
    }
    for (size_t i = 0; operand_count(arguments) == 0 && double_engine.algorithm(i); i++)
        add_row(&sheet, double_engine.algorithm(i), false);
    for (const char *const *field =
             (const char *[]){"name", "problem", "sizes", "source", "options", NULL};
         *field; field++)
        sheet_column(&sheet, *field);
    print_table(sheet_table(&sheet), format);
    return EXIT_HOLDS;
}

const struct command list_command = {
    .name = "list",
    .usage = "[NAME...]",
    .summary = "list the built-in algorithms",
    .description = "Shows each algorithm's problem, sizes, source and options; with NAME, what the "
                   "options mean. The first value of an option is its default.\n\n"
                   "Every algorithm also takes cmul, special, free and unit as options, and every "
                   "DFT takes sign=+1.",
    .examples = "flopcheck list\n"
                "flopcheck list good stockham",
    .flags = (const struct flag *const[]){format_flags, NULL},
    .run = run,
};
