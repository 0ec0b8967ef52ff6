/* The flags that several commands share, and reading them. */
#ifndef HARNESS_CLI_COMMON_H
#define HARNESS_CLI_COMMON_H

#include "harness/cli/command.h"
#include "harness/measure/run/measure.h"
#include "harness/present/report/sheet.h"

#define TABLE_FORMATS "table|csv|json|latex|markdown"

extern const struct flag size_flags[];       /* --size */
extern const struct flag format_flags[];     /* --format */
extern const struct flag convention_flags[]; /* --cmul, --special, --free, --unit */
extern const struct flag code_flags[];       /* --problem, --source, --cflags, --libs */
extern const struct flag job_flags[];        /* --jobs, --timeout */
extern const struct flag verify_flags[];     /* --all-inputs, --seed, --precision */
extern const struct flag accuracy_flags[];   /* --tolerance, --bits */

bool read_format(const struct arguments *arguments, enum format *format, struct error *error);

/* The place among "a|b" of --format, else of the extension of --output, else 0. */
bool read_output_format(const struct arguments *arguments, const char *formats, unsigned *format,
                        struct error *error);

/* To the file of --output, else to standard output. */
bool write_output(const struct arguments *arguments, const char *text, struct error *error);

/* From convention_flags and code_flags. */
struct subject_settings read_subject_settings(const struct arguments *arguments);

/* From job_flags, verify_flags and accuracy_flags. */
bool read_measure_settings(const struct arguments *arguments, struct measure_settings *settings,
                           struct error *error);

/* Refuses a flag that none of the subjects can use, or says on standard error that it does not
 * apply. There is at least one subject. */
bool check_flags_apply(const GPtrArray *subjects, const struct arguments *arguments,
                       struct error *error);

/* The operands as an array of struct subject *, at least one; NULL on failure. */
GPtrArray *read_subjects(const struct arguments *arguments, struct error *error);
/* The same for other names, NULL-ended. */
GPtrArray *open_subjects(const char *const *names, const struct arguments *arguments,
                         struct error *error);

/* Appends a struct claim_key for each value given to one of the flags. */
void add_claim_keys(GArray *keys, const struct arguments *arguments, const struct flag *flags);

/* An array of struct measurement: each subject at each size of --size, at least one for each
 * subject, with nothing wanted yet. NULL on failure. */
GArray *read_measurements(const struct arguments *arguments, const GPtrArray *subjects,
                          struct error *error);

/* measure_all, but a size that was refused is bad input. */
bool run_measurements(GArray *measurements, const struct measure_settings *settings,
                      struct error *error);

/* What standard output is, with NO_COLOR and COLUMNS. */
struct terminal output_terminal(void);

/* To standard output. */
void print_wrapped(const char *text);
void print_table(const struct table *table, enum format format);

enum want {
    WANT_COUNTS,
    WANT_VERIFICATION
};

/* The whole of a command that measures its operands at --size and prints a table. */
enum exit_status measure_and_print(const struct arguments *arguments, enum want want,
                                   void (*tabulate)(struct sheet *, const GArray *, enum format),
                                   struct error *error);

#endif
