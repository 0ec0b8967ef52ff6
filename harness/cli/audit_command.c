/* flopcheck audit: proves, checks and draws, and writes the report. */
#include "harness/base/forecast.h"
#include "harness/cli/common.h"
#include "harness/judge/prove/framac.h"
#include "harness/present/audit/pages.h"
#include "harness/present/audit/publish.h"

#include <stdio.h>

static const struct flag audit_flags[] = {
    {"output", "DIR", "where the report goes (default results)", 'o'},
    {"no-proofs", NULL, "do not start Frama-C; use only its proofs that are stored", 0},
    {0},
};

static void announce(size_t step, size_t steps, const char *what) {
    fprintf(stderr, "[%zu/%zu] %s\n", step, steps, what);
}

static enum exit_status run(const struct arguments *arguments, struct error *error) {
    const char *given = argument(arguments, "output"), *directory = given ? given : "results";
    struct audit_settings settings = {.paths = operands(arguments),
                                      .skip_proofs = argument(arguments, "no-proofs") != NULL,
                                      .announce = announce};
    enum format format = FORMAT_TABLE;
    if (!read_format(arguments, &format, error) ||
        !read_measure_settings(arguments, &settings.measure, error))
        return EXIT_BAD_INPUT;
    settings.measure.label = "checking";
    struct error no_prover = {{0}};
    settings.skip_proofs = settings.skip_proofs || !framac_is_usable(&no_prover);
    if (!*settings.paths)
        forecast_begin();
    CLEANUP(audit_clear) struct audit audit = {0};
    if (!audit_prepare_directory(directory, error) || !audit_run(&audit, &settings, error) ||
        !pages_add(&audit, error) || !audit_publish(directory, audit.files, error))
        return EXIT_BAD_INPUT;

    const json_t *proofs = json_object_get(audit.document, "proofs");
    g_autoptr(json_t) rows = audit_tallies(&audit);
    g_autofree char *page = g_build_filename(directory, "report.html", NULL);
    g_autofree char *skipped = g_strdup_printf(
        "Some proofs were skipped%s%s.\n",
        *no_prover.message ? ", so counts that they would prove are only confirmed: " : "",
        no_prover.message);
    g_autofree char *note =
        g_strdup_printf("%sThe report is %s",
                        json_is_true(json_object_get(proofs, "ok")) ? ""
                        : settings.skip_proofs                      ? skipped
                                               : "Some proofs are incomplete.\n",
                        page);
    print_table(&(struct table){.rows = rows, .notes = (const char *[]){note, NULL}}, format);
    return json_is_true(json_object_get(audit.document, "ok")) ? EXIT_HOLDS : EXIT_DOES_NOT_HOLD;
}

const struct command audit_command = {
    .name = "audit",
    .usage = "[FILE...] -o DIR",
    .summary = "prove, check and draw, and write a report",
    .description =
        "Runs the proofs that the claims need, checks every claim and draws the figures. It writes "
        "DIR/report.html, which needs no other file, the same as report.md and report.json, and a "
        "folder of figures and CSV tables for each claims file. With no FILE it audits the "
        "built-in "
        "papers and runs every proof, which takes minutes the first time.\n\n"
        "An earlier report stays whole until the new one is complete. The exit status is 0 if "
        "every claim holds or gets the verdict that it expects, and every proof that was run is "
        "complete. A claims file whose subject is code or a script runs it.",
    .examples = "flopcheck audit -o results\n"
                "flopcheck audit spec/claims/textbook.yaml --no-proofs -o textbook",
    .flags = (const struct flag *const[]){audit_flags, job_flags, format_flags, NULL},
    .run = run,
};
