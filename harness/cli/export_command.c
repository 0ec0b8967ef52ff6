/* flopcheck export: a subject at one size as a straight-line program. */
#include "harness/base/files.h"
#include "harness/cli/common.h"
#include "harness/measure/problem/settings.h"
#include "harness/measure/program/export.h"
#include "harness/measure/run/record.h"
#include "harness/measure/subject/convention.h"
#include "harness/measure/subject/sizes.h"

#include <stdlib.h>

/* In the order of enum export_format. */
#define FORMATS "eq|c|tex"

static const struct flag export_flags[] = {
    {"size", "S", "one size", 's'},
    {"output", "FILE", "a .eq, .c or .tex file (default: standard output)", 'o'},
    {"format", FORMATS, "by default that of FILE, else eq", 'f'},
    {"timeout", "SECONDS", "the limit for recording it (default 120)", 0},
    {0},
};

static bool check_request(const GArray *sizes, const struct arguments *arguments,
                          enum export_format format, struct error *error) {
    const char *path = argument(arguments, "output");
    const struct subject *subject = g_array_index(sizes, struct measurement, 0).subject;
    if (sizes->len != 1)
        return fail(error, "export takes one subject and one size, such as: radix-2 --size 8");
    if (subject->convention.unit != UNIT_REAL)
        return fail(error, "a program is written in real operations, so the unit must be real");
    if (format == EXPORT_C && subject->problem.modulus)
        return fail(error, "the C file would compute in floating point, and not modulo Q; write a "
                           ".eq or .tex file");
    g_autofree char *target = path ? realpath(path, NULL) : NULL;
    const char *const *sources = argument_list(arguments, "source");
    for (const char *name = subject->name; target && name; name = *sources++) {
        g_autofree char *source = realpath(name, NULL);
        if (g_strcmp0(source, target) == 0)
            return fail(error, "%s is a source of the subject, and would be overwritten", path);
    }
    return !path || files_require_writable(path, error);
}

static enum exit_status run(const struct arguments *arguments, struct error *error) {
    unsigned format = EXPORT_EQUATIONS;
    struct measure_settings settings;
    if (!read_output_format(arguments, FORMATS, &format, error) ||
        !read_measure_settings(arguments, &settings, error))
        return EXIT_BAD_INPUT;
    g_autoptr(GPtrArray) subjects = read_subjects(arguments, error);
    g_autoptr(GArray) sizes = subjects ? read_measurements(arguments, subjects, error) : NULL;
    if (!sizes || !check_request(sizes, arguments, format, error))
        return EXIT_BAD_INPUT;
    const struct subject *subject = subjects->pdata[0];
    const struct shape shape = g_array_index(sizes, struct measurement, 0).shape;
    CLEANUP(program_clear) struct program program = {0};
    if (!record_subject(&program, subject, shape, settings.limits, error))
        return EXIT_BAD_INPUT;
    const struct size_text size = size_text(subject, shape);
    g_autofree char *problem = problem_text(&subject->problem);
    g_autofree char *convention = subject_convention_text(subject);
    const struct export_heading heading = {subject->name, size.text, problem, convention, shape};
    g_autofree char *text = export_text(&program, &heading, format, error);
    return text && write_output(arguments, text, error) ? EXIT_HOLDS : EXIT_BAD_INPUT;
}

const struct command export_command = {
    .name = "export",
    .usage = "SUBJECT --size S [-o FILE]",
    .summary = "write a transform of one size as equations, C or LaTeX",
    .description =
        "Records one execution of any subject, and "
        "writes it with "
        "one real operation to a line. Equations have exact constants where the subject has them. "
        "The C file is an adapter, with the subject's counts.\n\n"
        "It does not test that the result is right: `verify` does.",
    .examples = "flopcheck export winograd --size 5\n"
                "flopcheck export split-radix --size 16 -o fft16.c",
    .flags = (const struct flag *const[]){export_flags, convention_flags, code_flags, NULL},
    .run = run,
};
