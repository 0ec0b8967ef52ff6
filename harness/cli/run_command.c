/* flopcheck run: transforms the user's numbers. */
#include "harness/base/arrays/numbers.h"
#include "harness/cli/common.h"
#include "harness/math/number/modular.h"
#include "harness/measure/problem/modular.h"
#include "harness/measure/subject/sizes.h"

#include <math.h>
#include <stdio.h>

static const struct flag run_flags[] = {
    {"filter", "FILE", "the filter of a convolution", 0},
    {"timeout", "SECONDS", "the limit for the transform (default 120)", 0},
    {0},
};

struct task {
    const struct subject *subject;
    struct shape shape;
    const double *in, *filter;
};

/* Sends an error, which is empty on success, and then the output. */
static void transform(size_t index, gconstpointer context, GByteArray *bytes) {
    (void)index;
    const struct task *task = context;
    const size_t words = problem_lengths(&task->subject->problem, task->shape).out.words;
    g_autofree double *out = g_new0(double, words);
    struct error error = {{0}};
    struct runner *runner = task->subject->kind->open(task->subject, task->shape, 1, &error);
    if (runner && task->filter)
        runner->set_filter(runner, task->filter);
    if (runner) {
        runner->execute(runner, task->in, out);
        runner_is_sound(runner, &error);
        runner->close(runner);
    }
    g_byte_array_append(bytes, (const guint8 *)&error, sizeof error);
    g_byte_array_append(bytes, (const guint8 *)out, (guint)(words * sizeof *out));
}

static void print_values(const double *out, const struct task *task, enum format format) {
    const struct problem_array array = problem_lengths(&task->subject->problem, task->shape).out;
    const size_t parts = array.parts;
    g_autoptr(json_t) rows = json_array();
    for (size_t k = 0; k < array.values; k++, out += parts) {
        /* Adding zero turns -0 into 0. */
        const double first = out[0] + 0.0, last = out[parts - 1] + 0.0;
        if (format != FORMAT_TABLE)
            json_array_append_new(
                rows, parts == 2
                          ? json_pack("{soso}", "re", json_finite(first), "im", json_finite(last))
                          : json_pack("{so}", "value", json_finite(first)));
        else if (parts == 2)
            printf("%.17g %.17g\n", first, last);
        else
            printf("%.17g\n", first);
    }
    if (format != FORMAT_TABLE)
        print_table(&(struct table){.rows = rows, .every_digit = true}, format);
}

static enum exit_status run_task(const struct task *task, struct job_limits limits,
                                 enum format format, struct error *error) {
    g_autoptr(GArray) results =
        jobs_run(&(struct jobs){1, transform, task, .limits = limits}, error);
    if (!results)
        return EXIT_BAD_INPUT;
    const struct job_result *result = &g_array_index(results, struct job_result, 0);
    if (result->end != JOB_DONE) {
        fprintf(stderr, "flopcheck: %s at %s: it %s\n", task->subject->name,
                size_text(task->subject, task->shape).text, result->cause);
        return EXIT_DOES_NOT_HOLD;
    }
    *error = *(const struct error *)result->bytes->data;
    if (error->message[0] != '\0')
        return EXIT_BAD_INPUT;
    print_values((const double *)(result->bytes->data + sizeof *error), task, format);
    return EXIT_HOLDS;
}

static bool check_task(const struct arguments *arguments, const GArray *sizes,
                       struct error *error) {
    const struct measurement *only = &g_array_index(sizes, struct measurement, 0);
    const bool filtered = problem_traits(only->subject->problem.kind)->filtered;
    if (sizes->len != 1)
        return fail(error, "run takes one size, not %u", sizes->len);
    if (!modular_fits_doubles(&only->subject->problem, error))
        return false;
    if (filtered != (argument(arguments, "filter") != NULL))
        return fail(error,
                    filtered ? "%s is a convolution, and needs --filter FILE"
                             : "%s is no convolution, so it takes no --filter",
                    only->subject->name);
    return problem_lengths(&only->subject->problem, only->shape).out.values <
               G_MAXUINT / (2 * sizeof(double)) / 2 ||
           fail(error, "run takes fewer than 2^27 points");
}

/* Code is promised its inputs in 0..Q-1. */
static bool reduce(double *values, size_t count, uint64_t modulus, const char *path,
                   struct error *error) {
    for (size_t i = 0; modulus && i < count; i++) {
        uint64_t residue = 0;
        if (fabs(values[i]) >= (double)MODULAR_DOUBLE_LIMIT ||
            !modular_of_double(&residue, values[i], modulus))
            return fail(
                error,
                "%s: value %zu is %.17g, but a problem with a modulus takes integers below 2^53",
                path ? path : "standard input", i + 1, values[i]);
        values[i] = (double)residue;
    }
    return true;
}

static enum exit_status run(const struct arguments *arguments, struct error *error) {
    enum format format = FORMAT_TABLE;
    struct measure_settings settings;
    if (operand_count(arguments) != 1 && operand_count(arguments) != 2) {
        error_set(error, "run takes one subject, and at most one file");
        return EXIT_BAD_INPUT;
    }
    if (!read_format(arguments, &format, error) ||
        !read_measure_settings(arguments, &settings, error))
        return EXIT_BAD_INPUT;
    g_autoptr(GPtrArray) subjects =
        open_subjects((const char *[]){operands(arguments)[0], NULL}, arguments, error);
    g_autoptr(GArray) sizes = subjects ? read_measurements(arguments, subjects, error) : NULL;
    if (!sizes || !check_task(arguments, sizes, error))
        return EXIT_BAD_INPUT;

    const struct subject *subject = subjects->pdata[0];
    const struct shape shape = g_array_index(sizes, struct measurement, 0).shape;
    const struct problem_traits *traits = problem_traits(subject->problem.kind);
    const struct problem_lengths lengths = problem_lengths(&subject->problem, shape);
    g_autofree double *in = g_new(double, lengths.in.words);
    g_autofree double *filter = g_new(double, lengths.filter.words);
    if ((filter && !numbers_read(filter, lengths.filter.values, NUMBERS_REAL,
                                 argument(arguments, "filter"), error)) ||
        !numbers_read(in, lengths.in.values, traits->complex_input ? NUMBERS_COMPLEX : NUMBERS_REAL,
                      operands(arguments)[1], error) ||
        !reduce(filter, lengths.filter.words, subject->problem.modulus,
                argument(arguments, "filter"), error) ||
        !reduce(in, lengths.in.words, subject->problem.modulus, operands(arguments)[1], error))
        return EXIT_BAD_INPUT;
    return run_task(&(struct task){subject, shape, in, filter}, settings.limits, format, error);
}

const struct command run_command = {
    .name = "run",
    .usage = "SUBJECT --size S [FILE] [--filter FILE]",
    .summary = "transform your numbers",
    .description =
        "Reads numbers in row-major order, a complex one as re, im, from FILE or standard input. "
        "Prints one value to a line with 17 digits, `re im` if it is complex.\n\n"
        "DFTs are unscaled, with exp(-2 pi i/N) unless the subject has sign=+1. Those of real "
        "input print the whole spectrum.",
    .examples = "echo 1 2 3 4 | flopcheck run real-split-radix --size 4\n"
                "echo 1 0 0 1 0 0 | flopcheck run stockham:sign=+1 --size 3",
    .flags = (const struct flag *const[]){size_flags, run_flags, convention_flags, code_flags,
                                          format_flags, NULL},
    .run = run,
};
