/* flopcheck graph: the signal-flow graph of a small transform. */
#include "harness/cli/common.h"
#include "harness/measure/subject/sizes.h"
#include "harness/present/report/graphviz.h"

#define FORMATS "dot|svg"

static const struct flag graph_flags[] = {
    {"size", "S", "one size, of at most 64 points", 's'},
    {"output", "FILE", "a .dot or .svg file (default: standard output)", 'o'},
    {"format", FORMATS, "by default that of FILE, else dot", 'f'},

    {0},
};

static enum exit_status run(const struct arguments *arguments, struct error *error) {
    const char *size = argument(arguments, "size") ? argument(arguments, "size") : SIZES_OWN;
    if (operand_count(arguments) != 1) {
        error_set(error, "name one subject and one --size, such as: radix-2 --size 8");
        return EXIT_BAD_INPUT;
    }
    unsigned svg = 0;
    CLEANUP(flow_clear) struct flow flow = {0};
    g_autoptr(GPtrArray) subjects = read_subjects(arguments, error);
    if (!subjects || !read_output_format(arguments, FORMATS, &svg, error) ||
        !flow_trace(&flow, subjects->pdata[0], size, error))
        return EXIT_BAD_INPUT;
    g_autofree char *text = (svg ? flow_svg : flow_dot)(&flow, error);
    return text && write_output(arguments, text, error) ? EXIT_HOLDS : EXIT_BAD_INPUT;
}

const struct command graph_command = {
    .name = "graph",
    .usage = "SUBJECT --size S [-o FILE]",
    .summary = "draw the signal-flow graph of a small transform",
    .description =
        "Traces one execution of any subject, and writes "
        "its "
        "additions and "
        "products as DOT, or as SVG through Graphviz. The nodes are complex numbers where the "
        "subject treats real and imaginary parts alike, and real numbers otherwise.",
    .examples = "flopcheck graph radix-2 --size 8\n"
                "flopcheck graph nested --size 4x3 -o nested.svg",
    .flags = (const struct flag *const[]){graph_flags, convention_flags, code_flags, NULL},
    .run = run,
};
