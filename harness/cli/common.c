#include "harness/cli/common.h"

#include "harness/subject/convention.h"
#include "harness/subject/settings.h"
#include "harness/subject/sizes.h"

#include <stdio.h>
#include <unistd.h>

#define FORMATS "table|csv|json|latex|markdown"

enum {
    DEFAULT_SECONDS = 120
};

const struct flag size_flags[] = {
    {"size", "S", "a comma list of 64, 2^6, 16x9 (rows by columns) and ranges such as 8..1024",
     's'},
    {0},
};

const struct flag format_flags[] = {
    {"format", FORMATS, "how to print the results", 'f'},
    {0},
};

const struct flag convention_flags[] = {
    {"cmul", "4m2a|3m3a", "how a built-in algorithm does a general complex product", 0},
    {"special", "all|axes|none", "which constants get a cheaper product", 0},
    {"free", "units|pow2|none", "which products cost nothing (for a C file, none by default)", 0},
    {"unit", "real|complex", "what is counted as one operation", 0},
    {0},
};

const struct flag code_flags[] = {
    {"problem", "P",
     "what a C file, a matrix or a peer computes, such as dft:sign=+1:scale=1/N (default dft)", 0},
    {"source", "FILE", "another source file of a C subject; repeats", 0},
    {"cflags", "FLAGS", "compiler flags for a C subject", 0},
    {"libs", "FLAGS", "libraries beyond libm for a C subject", 0},
    {0},
};

const struct flag job_flags[] = {
    {"jobs", "N", "how many sizes to run at once (default: one to a processor)", 'j'},
    {"timeout", "SECONDS", "the limit for one subject at one size (default 120)", 0},
    {0},
};

const struct flag verify_flags[] = {
    {"all-inputs", NULL, "cover all inputs at any size, however long that takes", 0},
    {"seed", "N", "for the random input and the prime (default 0)", 0},
    {"precision", "BITS", "of the MPFR reference (default 256)", 0},
    {"tolerance", "X", "allow a relative error of X eps (1 + log2 N) (default 10)", 0},
    {0},
};

bool read_format(const struct arguments *arguments, enum format *format, struct error *error) {
    const struct option_spec spec = {.key = "--format", .values = FORMATS};
    const char *text = argument(arguments, "format");
    unsigned choice = FORMAT_TABLE;
    const bool read = !text || read_choice(&spec, text, &choice, error);
    *format = choice;
    return read;
}

struct subject_settings read_subject_settings(const struct arguments *arguments) {
    struct subject_settings settings = {.problem = argument(arguments, "problem"),
                                        .sources = argument_list(arguments, "source"),
                                        .cflags = argument(arguments, "cflags"),
                                        .libs = argument(arguments, "libs")};
    for (enum convention_key key = 0; key < CONVENTION_KEYS; key++)
        settings.convention[key] = argument(arguments, convention_specs[key].key);
    return settings;
}

bool read_measure_settings(const struct arguments *arguments, struct measure_settings *settings,
                           struct error *error) {
    guint64 workers = 0, seed = 0, precision = 0;
    *settings = (struct measure_settings){.limits.seconds = DEFAULT_SECONDS};
    if (!argument_integer(arguments, "jobs", 1, 1024, &workers, error) ||
        !argument_positive(arguments, "timeout", &settings->limits.seconds, error) ||
        !argument_integer(arguments, "seed", 0, G_MAXINT64, &seed, error) ||
        !argument_integer(arguments, "precision", 96, 1 << 16, &precision, error) ||
        !argument_positive(arguments, "tolerance", &settings->verify.tolerance, error))
        return false;
    settings->limits.workers = workers;
    settings->verify.seed = seed;
    settings->verify.precision = (unsigned)precision;
    settings->verify.depth =
        argument(arguments, "all-inputs") ? VERIFY_ALL_INPUTS : VERIFY_STANDARD;
    return true;
}

/* A built-in algorithm has its own problem, so --problem must concern some other subject. */
static bool problem_is_used(const GPtrArray *subjects, const char *text, struct error *error) {
    struct problem problem;
    for (size_t i = 0; text && i < subjects->len; i++)
        if (!((const struct subject *)subjects->pdata[i])->info)
            return true;
    for (size_t i = 0; text && i < subjects->len; i++) {
        const struct subject *subject = subjects->pdata[i];
        if (!problem_parse(&problem, text, error) || !same_problem(&problem, &subject->problem))
            return fail(error,
                        "%s computes %s, and --problem %s cannot change that; an inverse DFT is "
                        "the option :sign=+1",
                        subject->name, problem_traits(subject->problem.kind)->name, text);
    }
    return true;
}

GPtrArray *open_subjects(const char *const *names, const struct arguments *arguments,
                         struct error *error) {
    if (!*names) {
        error_set(error, "name a subject: an algorithm of `flopcheck list`, or a C file");
        return NULL;
    }
    const struct subject_settings settings = read_subject_settings(arguments);
    g_autoptr(GPtrArray) subjects = subjects_new();
    for (const char *const *text = names; *text; text++) {
        struct subject *subject = subject_open(*text, &settings, error);
        if (!subject)
            return NULL;
        g_ptr_array_add(subjects, subject);
    }
    return problem_is_used(subjects, settings.problem, error) ? g_steal_pointer(&subjects) : NULL;
}

GPtrArray *read_subjects(const struct arguments *arguments, struct error *error) {
    return open_subjects(operands(arguments), arguments, error);
}

bool output_in_colour(void) {
    const char *no_colour = g_getenv("NO_COLOR");
    return isatty(STDOUT_FILENO) && !(no_colour && *no_colour);
}

void print_table(const struct table *table, enum format format) {
    g_autoptr(GString) text = g_string_new(NULL);
    table_render(text, table, format, output_in_colour());
    fputs(text->str, stdout);
}
