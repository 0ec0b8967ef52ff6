#include "harness/present/report/table.h"
#include "tests/support/subjects.h"
#include "tests/support/tools.h"

#include <unistd.h>

TestSuite(audit, .init = use_scratch_cache);

static const char claims[] =
    "paper: &hostile |-\n  " HOSTILE_TITLE "\n"
    "title: *hostile\n"
    "not-audited: [The closing remark.]\n"
    "claims:\n"
    "- {id: printed, where: *hostile, says: *hostile, subject: radix-4, sizes: 4..64,\n"
    "   count: add = 3 N log2 N, expect: not-reproduced, maybe-scanning-error: true}\n"
    "- {id: mended, corrects: printed, subject: radix-4, sizes: 4..64, count: add < 3 N log2 N}\n"
    "- {id: symmetric, for: {n: 1..3}, identity: F(n)' = F(n)}\n";

static const char figures[] =
    "figures:\n"
    "- {id: counts, title: *hostile, subjects: [radix-4], sizes: 4..64, quantity: add}\n"
    "- {id: flow, draw: graph, subjects: [radix-4], sizes: 4}\n"
    "- {id: cosets, draw: lattices}\n";

static const struct process_result *audit(const char *more, const char *directory) {
    g_autofree char *text = g_strconcat(claims, more, NULL);
    return FLOPCHECK("audit", scratch_file("paper.yaml", text), "-o", scratch_path(directory));
}

static void assert_audits(const char *more, const char *directory) {
    const struct process_result *result = audit(more, directory);
    cr_assert_eq(result->status, 0, "%s%s", result->err, result->out);
}

Test(audit, reports_what_fails_with_its_correction) {
    assert_audits(figures, "out");
    g_autoptr(json_t) report = json_loads(scratch_text("out/report.json"), 0, NULL);
    const json_t *papers = json_object_get(report, "papers"),
                 *found = row_field(papers, 0, "claims");
    cr_assert_str_eq(row_text(papers, 0, "paper"), HOSTILE_TITLE);
    cr_assert_str_eq(row_text(found, 0, "verdict"), "not-reproduced");
    cr_assert_str_eq(row_text(found, 0, "fails"), "at 4, measured 16 against 24 claimed (add)");
    cr_assert_str_eq(row_text(found, 1, "verdict"), "confirmed");
    assert_contains(scratch_text("out/paper/figure-counts.csv"), "radix-4,measured,64,920,920,264");
    assert_contains(scratch_text("out/paper/figure-claim-1.csv"), "claimed,formula,64,3,");
    const char *markdown = scratch_text("out/report.md");
    assert_contains(markdown, "[Corrected](#paper.claim.mended)");
    assert_contains(markdown, "may be a scanning error");
    assert_contains(markdown, "- The closing remark.");
    assert_contains(markdown, "paper.yaml --id printed\n");
}

Test(audit, an_unexpected_verdict_is_reported_with_status_1) {
    cr_assert_eq(audit("- {id: wrong, identity: F(2) = I(2)}\n", "out")->status, 1);
    assert_contains(scratch_text("out/report.md"), "**refuted** (exact), [wrong]");
}

Test(audit, a_hostile_title_stays_text_in_every_format) {
    assert_audits(figures, "out");
    assert_contains(scratch_text("out/report.html"), "=&lt;b&gt;5% a_b &amp; &quot;q&quot; it's");
    assert_lacks(scratch_text("out/report.html"), "<b>");
    assert_contains(scratch_text("out/report.md"),
                    "=\\<b\\>5% a\\_b \\& \"q\" it's \\`touch x\\` \\\\{\\$@\\#");
    assert_contains(scratch_text("out/paper/verdicts.csv"), ",\"'=<b>5% a_b & \"\"q\"\"");
    scratch_file("table.tex", FLOPCHECK("check", scratch_path("paper.yaml"), "-f", "latex")->out);
    assert_latex_compiles("table.tex", "booktabs");
}

Test(audit, the_same_input_gives_the_same_bytes) {
    assert_audits(figures, "first");
    assert_audits(figures, "second");
    TOOL("diff", "-r", "first", "second");
}

Test(audit, a_failed_run_leaves_the_earlier_report_whole) {
    assert_audits(figures, "out");
    TOOL("cp", "-r", "out", "earlier");
    assert_refused(audit("figures: [{id: f, subjects: [radix-5], sizes: 5}]\n", "out"),
                   "paper.yaml:10: figure f: ");
    TOOL("diff", "-r", "out", "earlier");
}

Test(audit, a_new_report_removes_its_old_figures_and_nothing_else) {
    assert_audits(figures, "out");
    scratch_file("out/paper/figure-mine.svg", "mine");
    assert_audits("", "out");
    cr_assert_not(scratch_has("out/paper/figure-counts.svg"));
    cr_assert(scratch_has("out/paper/figure-claim-2.svg"));
    cr_assert_str_eq(scratch_text("out/paper/figure-mine.svg"), "mine");
}

/* Makes the paper the only built-in one, with a gnuplot that counts its runs. */
static size_t drawings_in_audit(const char *more) {
    g_autofree char *text = g_strconcat(claims, more, NULL);
    scratch_file("root/spec/claims/paper.yaml", text);
    scratch_file("runs", "");
    const struct process_result *result =
        FLOPCHECK("audit", "--no-proofs", "-o", scratch_path("out"));
    cr_assert_eq(result->status, 0, "%s", result->err);
    return strlen(scratch_text("runs"));
}

Test(audit, built_in_papers_are_cached_until_they_change) {
    g_autofree char *gnuplot = g_find_program_in_path("gnuplot");
    g_autofree char *wrapper = g_strdup_printf("#!/bin/sh\necho >>'%s'\nexec '%s' \"$@\"\n",
                                               scratch_path("runs"), gnuplot);
    g_autofree char *search = g_strconcat(scratch_path("root"), ":", g_getenv("PATH"), NULL);
    TOOL("mkdir", "-p", "root/spec/claims");
    TOOL("ln", "-s", source_path("share"), source_path("impl"), source_path("proofs"), "root");
    TOOL("chmod", "+x", scratch_file("root/gnuplot", wrapper));
    g_setenv("PATH", search, TRUE);
    g_setenv("FLOPCHECK_DATA", scratch_path("root"), TRUE);
    cr_assert_eq(drawings_in_audit(""), 2);
    const char *page = scratch_text("out/report.html");
    assert_lacks(page, scratch_path(""));
    cr_assert_eq(drawings_in_audit(""), 0);
    cr_assert_str_eq(scratch_text("out/report.html"), page);
    cr_assert_eq(drawings_in_audit("note: changed\n"), 2);
}

/* The probe takes the place of the page's policy, which lets no script run. */
static const char *page_in_chromium(const char *width) {
    g_autofree char *probe = NULL,
                    *profile = g_strconcat("--user-data-dir=", scratch_path("profile"), NULL);
    cr_assert(g_file_get_contents(source_path("tests/report/probe.html"), &probe, NULL, NULL));
    g_autoptr(GRegex) policy = g_regex_new("<meta http-equiv=[^>]*>", 0, 0, NULL);
    g_autofree char *page =
        g_regex_replace_literal(policy, scratch_text("out/report.html"), -1, 0, probe, 0, NULL);
    g_autofree char *address = g_strconcat("file://", scratch_file("alone.html", page), NULL);
    g_autofree char *window = g_strconcat("--window-size=", width, ",800", NULL);
    const char *sandbox = geteuid() == 0 ? "--no-sandbox" : NULL;
    return TOOL("chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
                "--disable-background-networking", "--disable-component-update", "--disable-sync",
                profile, window, "--dump-dom", address, sandbox);
}

Test(slow_page, loads_alone_in_chromium_and_fits_a_narrow_window, .init = use_scratch_cache) {
    assert_audits(figures, "out");
    assert_contains(
        page_in_chromium("500"),
        "<body>images 4, broken 0; typeset true; dead links 0; outside 0; bold 0; "
        "overflows false; heading =&lt;b&gt;5% a_b &amp; \"q\" it's `touch x` \\{$@#</body>");
}

Test(audit, the_auditors_own_statement_is_not_listed_as_the_papers) {
    assert_audits("- {id: aside, ours: true, identity: F(1) = I(1)}\n", "out");
    const char *markdown = scratch_text("out/report.md");
    assert_contains(markdown, "Claims that hold: 1. Corrections of ours: 1.");
    assert_contains(markdown,
                    "Remarks of this audit (1)</summary>\n\n- **confirmed** (exact), [aside]");
    assert_contains(markdown, "not claimed by the paper");
}

Test(audit, a_main_result_that_fails_stands_once_and_a_proved_one_with_its_domain) {
    assert_audits(
        "- {id: big, main: true, says: Twice., repeats: printed, expect: refuted, statement: 1 = "
        "2}\n"
        "- {id: all, main: true, says: Always., for: {n: 2..3}, statement: n > 1}\n"
        "figures: [{id: gain, subjects: [radix-4], sizes: 4..64, axis: work, baseline: radix-2}]\n",
        "out");
    g_auto(GStrv) parts = g_strsplit(scratch_text("out/report.md"), "\nBy flopcheck", 2);
    assert_contains(parts[0], "**proved**: Always. *(for n \\>= 2; checked by flopcheck)*");
    assert_lacks(parts[0], "Twice.");
    assert_contains(scratch_text("out/paper/figure-gain.gp"), "work, relative to radix-2");
}

Test(audit, without_frama_c_it_finishes_and_says_what_is_left_out) {
    scratch_file("frama-c", "#!/bin/sh\necho '23.1 (Vanadium)'\n");
    TOOL("chmod", "+x", "frama-c");
    g_autofree char *search = g_strconcat(scratch_path(""), ":", g_getenv("PATH"), NULL);
    g_setenv("PATH", search, TRUE);
    const struct process_result *result =
        audit("- {id: exact, subject: hadamard, sizes: 2..8, count: add = N log2 N}\n", "out");
    cr_assert_eq(result->status, 0, "%s", result->err);
    assert_contains(result->out, "only confirmed: Frama-C 23 is too old");
}

Test(audit, each_fault_is_listed_once_the_gravest_first_and_no_remark_is_tallied) {
#define FAILS ", expect: refuted, statement: 1 = 2}\n"
    assert_audits("- {id: slip, finding: misprint, impact: Nothing." FAILS
                  "- {id: again, repeats: grave, where: eq. (9)" FAILS
                  "- {id: aside, finding: remark" FAILS
                  "- {id: grave, finding: error, impact: See eq. (3) again. It is bad." FAILS
                  "labels: model-labelled\n",
                  "out");
    g_autoptr(json_t) report = json_loads(scratch_text("out/report.json"), 0, NULL);
    const json_t *papers = json_object_get(report, "papers"),
                 *faults = row_field(papers, 0, "findings");
    cr_assert_eq(json_array_size(faults), 3);
    cr_expect_str_eq(row_text(faults, 0, "id"), "grave");
    cr_expect_str_eq(row_text(faults, 1, "impact"), "At 4, measured 16 against 24 claimed (add).");
    cr_expect_str_eq(row_text(faults, 2, "finding"), "misprint");
    cr_expect_eq(json_integer_value(json_object_get(row_field(papers, 0, "tally"), "refuted")), 3);
    const char *markdown = scratch_text("out/report.md");
    assert_contains(markdown, "We find: See eq. (3) again.\n");
    assert_contains(markdown, "Also in: [eq. (9)]");
    assert_contains(markdown, "are model-labelled.");
    assert_refused(audit("- {id: a, repeats: printed, impact: Twice." FAILS, "out"), "not both");
    assert_refused(audit("- {id: a, repeats: printd" FAILS, "out"), "did you mean 'printed'");
}
