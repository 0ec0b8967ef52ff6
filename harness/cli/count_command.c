/* flopcheck count: runs subjects in the counting arithmetic. */
#include "harness/cli/common.h"
#include "harness/report/measurements.h"

static enum exit_status run(const struct arguments *arguments, struct error *error) {
    return measure_and_print(arguments, WANT_COUNTS, tabulate_counts, error);
}

const struct command count_command = {
    .name = "count",
    .usage = "SUBJECT... --size S",
    .summary = "count real additions and multiplications",
    .description =
        "Runs each subject at each size and counts its operations on data. Planning is not "
        "counted, and work on a convolution's filter is shown apart. Each later subject is "
        "compared with the first: the ratio at each size, and the size from which one wins.\n\n"
        "It does not test that the result is right: `verify` does, and `check` does both.",
    .examples = "flopcheck count split-radix --size 8..1024\n"
                "flopcheck count split-radix modified-split-radix --size 16..256\n"
                "flopcheck count radix-2 --size 64 --cmul 3m3a --format json",
    .flags = (const struct flag *const[]){size_flags, convention_flags, code_flags, job_flags,
                                          format_flags, NULL},
    .run = run,
};
