/* flopcheck bench: times subjects beside other libraries. */
#include "harness/cli/common.h"
#include "harness/cli/timing.h"
#include "harness/present/report/timings.h"

#include <stdio.h>

static const struct flag baseline_flags[] = {
    {"baseline", "SUBJECT", "what the ratios are to (default fftw, else the first subject)", 0},
    {0},
};

static enum exit_status run(const struct arguments *arguments, struct error *error) {
    enum format format = FORMAT_TABLE;
    CLEANUP(bench_clear) struct bench bench = {0};
    if (!read_format(arguments, &format, error) ||
        !run_bench(&bench, operands(arguments), arguments, error))
        return EXIT_BAD_INPUT;

    CLEANUP(sheet_clear) struct sheet sheet = sheet_new();
    tabulate_timings(&sheet, &bench, format);
    print_table(sheet_table(&sheet), format);
    /* These two formats have no place for notes. */
    for (size_t i = 0; (format == FORMAT_CSV || format == FORMAT_JSON) && i < bench.notes->len; i++)
        fprintf(stderr, "%s\n", (const char *)bench.notes->pdata[i]);
    for (size_t i = 0; i < bench.rows->len; i++)
        if (!g_array_index(bench.rows, struct bench_row, i).timed)
            return EXIT_DOES_NOT_HOLD;
    return EXIT_HOLDS;
}

const struct command bench_command = {
    .name = "bench",
    .usage = "SUBJECT... --size S [--threads T]",
    .summary = "time subjects beside FFTW, MKL, KISS FFT and GSL",
    .description =
        "Verifies each subject, then times them in turns on the same arrays, and reports the "
        "median with its spread. Planning is timed apart; any change of layout is inside the "
        "time.\n\n"
        "The peers fftw, fftw:simd=off, kissfft, gsl and mkl join on the same problem, where they "
        "are "
        "installed. Name some of them to get only those. A built-in algorithm is timed in its "
        "fastest form, on the widest vectors; `timed` names that form, and the counts are its own. "
        "A note says which peers have narrower vectors. FLOPCHECK_FFTW and MKLROOT name other "
        "builds.",
    .examples = "flopcheck bench split-radix stockham --size 1024\n"
                "flopcheck bench row-column fftw --size 81x81 --threads 1,2",
    .flags = (const struct flag *const[]){size_flags, baseline_flags, bench_flags, verify_flags,
                                          accuracy_flags, convention_flags, code_flags, job_flags,
                                          format_flags, NULL},
    .run = run,
};
