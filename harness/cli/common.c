#include "harness/cli/common.h"

#include "harness/base/files.h"
#include "harness/base/wrap.h"
#include "harness/judge/claims/claims.h"
#include "harness/math/matrix/size_trial.h"
#include "harness/measure/kinds/registry.h"
#include "harness/measure/problem/settings.h"
#include "harness/measure/subject/convention.h"
#include "harness/measure/subject/sizes.h"
#include "harness/measure/subject/unused.h"

#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum {
    DEFAULT_SECONDS = 120,
    USUAL_WIDTH = 80,
    LEAST_WIDTH = 40
};

const struct flag size_flags[] = {
    {"size", "S", "a comma list of 64, 2^6, 16x9 (rows by columns), 8..1024 and 2,4,...,1024", 's'},
    {0},
};

const struct flag format_flags[] = {
    {"format", TABLE_FORMATS, "how to print the results", 'f'},
    {0},
};

const struct flag convention_flags[] = {
    {"cmul", "4m2a|3m3a", "how a built-in algorithm does a general complex product", 0},
    {"special", "all|axes|none|parts", "which constants get a cheaper product", 0},
    {"free", "units|pow2|none|zeros",
     "which products cost nothing (default: none for C and C++, zeros for scripts and libraries)",
     0},
    {"unit", "real|complex", "what is counted as one operation", 0},
    {"dead", "count|free",
     "whether operations that reach no output count (default: free for scripts and libraries)", 0},
    {0},
};

const struct flag code_flags[] = {
    {"problem", "P",
     "what a subject that is not built in computes, such as dft:sign=+1:scale=1/N, dct2:norm=ortho "
     "or fir:taps=3 (default dft)",
     0},
    {"source", "FILE", "another C, C++ or Fortran file for an adapter; repeats", 0},
    {"cflags", "FLAGS", "compiler flags for an adapter and its sources", 0},
    {"libs", "FLAGS", "libraries beyond libm for an adapter", 0},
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
    {0},
};

const struct flag accuracy_flags[] = {
    {"tolerance", "X", "allow a relative error of X eps (1 + log2 N) (default 10)", 0},
    {"bits", "B", "the code works in fixed point, with B fraction bits on inputs in [-1, 1]", 0},
    {0},
};

bool read_format(const struct arguments *arguments, enum format *format, struct error *error) {
    const struct option_spec spec = {.key = "--format", .values = TABLE_FORMATS};
    const char *text = argument(arguments, "format");
    unsigned choice = FORMAT_TABLE;
    const bool read = !text || settings_read_choice(&spec, text, &choice, error);
    *format = choice;
    return read;
}

bool read_output_format(const struct arguments *arguments, const char *formats, unsigned *format,
                        struct error *error) {
    const char *text = argument(arguments, "format"), *path = argument(arguments, "output");
    const struct option_spec spec = {.key = text ? "--format" : "the extension", .values = formats};
    if (!text && path)
        text = strrchr(path, '.') ? strrchr(path, '.') + 1 : "";
    *format = 0;
    return !text || settings_read_choice(&spec, text, format, error);
}

bool write_output(const struct arguments *arguments, const char *text, struct error *error) {
    const char *path = argument(arguments, "output");
    if (!path)
        fputs(text, stdout);
    return !path || files_write(path, text, strlen(text), error);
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

static bool read_accuracy(const struct arguments *arguments, struct verify_settings *settings,
                          struct error *error) {
    const char *tolerance = argument(arguments, "tolerance"), *bits = argument(arguments, "bits");
    if (tolerance && !tolerance_parse(&settings->tolerance, tolerance, error)) {
        error_prefix(error, "--tolerance: ");
        return false;
    }
    if (bits && !bits_parse(&settings->bits, bits, error)) {
        error_prefix(error, "--bits: ");
        return false;
    }
    return true;
}

bool read_measure_settings(const struct arguments *arguments, struct measure_settings *settings,
                           struct error *error) {
    guint64 workers = 0, seed = 0, precision = 0;
    *settings = (struct measure_settings){.limits.seconds = DEFAULT_SECONDS};
    if (!argument_integer(arguments, "jobs", 1, 1024, &workers, error) ||
        !argument_positive(arguments, "timeout", &settings->limits.seconds, error) ||
        !argument_integer(arguments, "seed", 0, G_MAXINT64, &seed, error) ||
        !argument_integer(arguments, "precision", 96, 1 << 16, &precision, error) ||
        !read_accuracy(arguments, &settings->verify, error))
        return false;
    size_trial_limit_seconds(settings->limits.seconds);
    settings->limits.workers = workers;
    settings->verify.seed = seed;
    settings->verify.precision = (unsigned)precision;
    settings->verify.depth =
        argument(arguments, "all-inputs") ? VERIFY_ALL_INPUTS : VERIFY_STANDARD;
    return true;
}

bool check_flags_apply(const GPtrArray *subjects, const struct arguments *arguments,
                       struct error *error) {
    const struct subject_settings settings = read_subject_settings(arguments);
    unsigned unused_by_all = ~0U;
    bool takes_bits = !argument(arguments, "bits");
    for (size_t i = 0; i < subjects->len; i++) {
        unused_by_all &= unused_settings(subjects->pdata[i], &settings);
        takes_bits |= unused_bits_allow(subjects->pdata[i], 1, error);
    }
    if (!takes_bits || !unused_settings_allow(subjects->pdata[0], unused_by_all, error))
        return false;
    for (size_t i = 0; i < subjects->len; i++) {
        /* Nobody takes a C file's sources and flags to be meant for the others too. */
        const unsigned unused = unused_settings(subjects->pdata[i], &settings) &
                                (unused_by_all | ~(unsigned)SETTINGS_OF_BUILD);
        g_autofree char *note = unused_settings_note(subjects->pdata[i], unused);
        if (note)
            fprintf(stderr, "flopcheck: %s\n", note);
    }
    return true;
}

GPtrArray *open_subjects(const char *const *names, const struct arguments *arguments,
                         struct error *error) {
    if (!*names) {
        error_set(error,
                  "name a subject: an algorithm of `flopcheck list`, a library such as fftw, or a "
                  ".c, .cpp, .f90, .m, .py, .eq or .matrix file");
        return NULL;
    }
    const struct subject_settings settings = read_subject_settings(arguments);
    g_autoptr(GPtrArray) subjects = subjects_new();
    for (const char *const *text = names; *text; text++) {
        if (g_regex_match_simple("^[0-9][0-9x^.,]*$", *text, G_REGEX_RAW, 0)) {
            error_set(error, "'%s' is no subject; for a size, write --size %s", *text, *text);
            return NULL;
        }
        struct subject *subject = subject_open(*text, &settings, error);
        if (!subject)
            return NULL;
        g_ptr_array_add(subjects, subject);
    }
    return check_flags_apply(subjects, arguments, error) ? g_steal_pointer(&subjects) : NULL;
}

GPtrArray *read_subjects(const struct arguments *arguments, struct error *error) {
    return open_subjects(operands(arguments), arguments, error);
}

void add_claim_keys(GArray *keys, const struct arguments *arguments, const struct flag *flags) {
    for (const struct flag *flag = flags; flag->name; flag++)
        for (const char *const *value = argument_list(arguments, flag->name); *value; value++) {
            const struct claim_key key = {g_str_equal(flag->name, "size") ? "sizes" : flag->name,
                                          *value};
            g_array_append_val(keys, key);
        }
}

struct terminal output_terminal(void) {
    const char *no_colour = g_getenv("NO_COLOR"), *columns = g_getenv("COLUMNS");
    struct winsize window = {0};
    guint64 width = 0;
    if (!(columns && g_ascii_string_to_unsigned(columns, 10, 0, G_MAXUINT16, &width, NULL)) &&
        ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0)
        width = window.ws_col ? window.ws_col : USUAL_WIDTH;
    return (struct terminal){isatty(STDOUT_FILENO) && !(no_colour && *no_colour),
                             width ? MAX(width, LEAST_WIDTH) : 0};
}

void print_wrapped(const char *text) {
    g_autoptr(GString) out = g_string_new(NULL);
    wrap_paragraphs(out, text, output_terminal().width);
    fputs(out->str, stdout);
}

void print_table(const struct table *table, enum format format) {
    g_autoptr(GString) text = g_string_new(NULL);
    table_render(text, table, format, output_terminal());
    fputs(text->str, stdout);
}
