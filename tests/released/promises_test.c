/* What was written against a release, or stored with it, keeps working: see README.md here. */
#include "harness/base/files.h"
#include "tests/support/subjects.h"
#include "tests/support/tools.h"

#include <unistd.h>

static const char *const releases[] = {"tests/released/0.1.0", "tests/released/0.2.0"};

static void in_each_release(void (*replay)(void)) {
    use_shared_cache();
    for (size_t i = 0; i < G_N_ELEMENTS(releases); i++) {
        cr_assert_eq(chdir(source_path(releases[i])), 0);
        replay();
    }
}

static json_t *recorded(const char *path) {
    json_t *json = json_load_file(path, 0, NULL);
    cr_assert(json_array_size(json) + json_object_size(json) > 0, "%s", path);
    return json;
}

/* The recorded arguments, and then the format. The caller frees the array alone. */
static const char **command_of(const json_t *rows, size_t row, const char *format) {
    const json_t *words = row_field(rows, row, "arguments");
    const size_t count = json_array_size(words);
    const char **arguments = g_new0(const char *, count + 2);
    for (size_t j = 0; j < count; j++)
        arguments[j] = json_string_value(json_array_get(words, j));
    arguments[count] = format;
    return arguments;
}

/* Sentences may be reworded, and times and proofs vary; a program compares these. */
static bool must_be_equal(const char *field, const json_t *value) {
    static const char *const texts[] = {"id",      "subject", "size",    "name",
                                        "problem", "kind",    "formula", "convention",
                                        "expect",  "verdict", NULL};
    static const char *const varying[] = {"goals", "proved",         "confirmed", "rounds",
                                          "prime", "nominal_mflops", NULL};
    if (json_is_string(value))
        return g_strv_contains(texts, field) && !g_str_equal(json_string_value(value), "confirmed");
    return !json_is_real(value) && !g_strv_contains(varying, field);
}

static void assert_keeps(const json_t *old, const json_t *now, const char *field,
                         const char *place) {
    cr_assert(now, "%s is gone", place);
    if (json_is_null(old))
        return;
    cr_assert(json_typeof(old) == json_typeof(now), "%s has another type or truth", place);
    const char *key = NULL;
    const json_t *value = NULL;
    json_object_foreach((json_t *)old, key, value) {
        g_autofree char *inner = g_strdup_printf("%s.%s", place, key);
        assert_keeps(value, json_object_get(now, key), key, inner);
    }
    for (size_t i = 0; i < json_array_size(old); i++) {
        g_autofree char *inner = g_strdup_printf("%s[%zu]", place, i);
        assert_keeps(json_array_get(old, i), json_array_get(now, i), field, inner);
    }
    if (!json_is_object(old) && !json_is_array(old) && must_be_equal(field, old))
        cr_expect(json_equal(old, now), "%s has another value", place);
}

static void replay_file(const char *path) {
    json_t *answers = recorded(path);
    for (size_t i = 0; i < json_array_size(answers); i++) {
        g_autofree const char **arguments = command_of(answers, i, "--format=json");
        g_autofree char *command = g_strjoinv(" ", (char **)arguments);
        const struct process_result *result = run_flopcheck(arguments);
        if (json_object_get(json_array_get(answers, i), "two_readings") && result->status == 2) {
            assert_refused(result, "ambiguous");
            continue;
        }
        cr_expect_eq(result->status, row_integer(answers, i, "status"), "%s: status %d: %s",
                     command, result->status, result->err);
        json_t *now = json_loads(result->out, 0, NULL);
        assert_keeps(row_field(answers, i, "output"), now, "", command);
        json_decref(now);
    }
    json_decref(answers);
}

static void replay_answers(void) {
    replay_file("answers.json");
}

Test(slow_promises, commands_give_the_same_status_and_fields) {
    in_each_release(replay_answers);
}

static void replay_edges(void) {
    replay_file("edges.json");
}

Test(slow_promises, corners_of_the_language_and_the_flags_give_the_same) {
    in_each_release(replay_edges);
}

static void assert_keeps_columns(const char *old, const char *now, bool moved,
                                 const char *command) {
    g_auto(GStrv) before = g_strsplit(old, ",", 0), after = g_strsplit(now, ",", 0);
    for (guint k = 0; before[k]; k++)
        cr_expect(moved ? g_strv_contains((const char *const *)after, before[k])
                        : k < g_strv_length(after) && g_str_equal(before[k], after[k]),
                  "%s: column %u was %s, and the header is now %s", command, k + 1, before[k], now);
}

static void replay_headers(void) {
    json_t *headers = recorded("headers.json");
    for (size_t i = 0; i < json_array_size(headers); i++) {
        g_autofree const char **arguments = command_of(headers, i, "--format=csv");
        g_autofree char *command = g_strjoinv(" ", (char **)arguments);
        const char *out = run_flopcheck(arguments)->out;
        g_autofree char *now = g_strndup(out, strcspn(out, "\r\n"));
        assert_keeps_columns(row_text(headers, i, "header"), now,
                             json_object_get(json_array_get(headers, i), "moved") != NULL, command);
    }
    json_decref(headers);
}

Test(slow_promises, new_columns_of_each_csv_come_last) {
    in_each_release(replay_headers);
}

/* Ids are looked up in order before anything is run. So with an unknown one last, the refusal names
 * either that one or the first that leads nowhere. */
static void assert_known(const char *path, const json_t *ids) {
    for (size_t first = 0; first < json_array_size(ids);) {
        g_autoptr(GPtrArray) arguments = g_ptr_array_new_with_free_func(g_free);
        g_ptr_array_add(arguments, g_strdup("check"));
        g_ptr_array_add(arguments, g_strdup(path));
        for (size_t i = first; i < json_array_size(ids); i++)
            g_ptr_array_add(arguments,
                            g_strconcat("--id=", json_string_value(json_array_get(ids, i)), NULL));
        g_ptr_array_add(arguments, g_strdup("--id=?"));
        g_ptr_array_add(arguments, NULL);
        const char *refusal = run_flopcheck((const char *const *)arguments->pdata)->err;
        if (strstr(refusal, "unknown id '?'"))
            return;
        for (bool found = false; !found; first++) {
            cr_assert_lt(first, json_array_size(ids), "%s: %s", path, refusal);
            g_autofree char *withdrawn =
                g_strdup_printf("'%s' is withdrawn", json_string_value(json_array_get(ids, first)));
            found = strstr(refusal, withdrawn) != NULL;
        }
    }
}

static void replay_ids(void) {
    json_t *papers = recorded("ids.json"), *ids = NULL;
    const char *paper = NULL;
    json_object_foreach(papers, paper, ids) {
        g_autofree char *path = g_strdup_printf("spec/claims/%s.yaml", paper);
        assert_known(source_path(path), ids);
    }
    json_decref(papers);
}

Test(slow_promises, every_id_leads_to_a_claim_or_says_why_not) {
    in_each_release(replay_ids);
}

static void replay_flags(void) {
    json_t *commands = recorded("flags.json"), *flags = NULL;
    const char *command = NULL;
    json_object_foreach(commands, command, flags) {
        const char *help = FLOPCHECK(command, "--help")->out;
        for (size_t i = 0; i < json_array_size(flags); i++)
            assert_contains(help, json_string_value(json_array_get(flags, i)));
    }
    json_decref(commands);
}

Test(slow_promises, every_flag_is_still_there) {
    in_each_release(replay_flags);
}

static bool has_text(const json_t *texts, const json_t *text) {
    for (size_t i = 0; i < json_array_size(texts); i++)
        if (json_equal(json_array_get(texts, i), text))
            return true;
    return false;
}

/* Each file is read whole, but a claim is run only in the first release that has its id. */
static void replay_claims(void) {
    static json_t *earlier;
    json_t *papers = recorded("ids.json"), *ids = NULL;
    const char *paper = NULL;
    json_object_foreach(papers, paper, ids) {
        g_autoptr(GPtrArray) arguments = g_ptr_array_new_with_free_func(g_free);
        g_ptr_array_add(arguments, g_strdup("check"));
        g_ptr_array_add(arguments, g_strdup_printf("claims/%s.yaml", paper));
        for (size_t i = 0; i < json_array_size(ids); i++)
            if (i == 0 || !has_text(json_object_get(earlier, paper), json_array_get(ids, i)))
                g_ptr_array_add(
                    arguments,
                    g_strconcat("--id=", json_string_value(json_array_get(ids, i)), NULL));
        const size_t count = arguments->len - 2;
        g_ptr_array_add(arguments, NULL);
        cr_assert_eq(json_array_size(run_flopcheck_json(0, (const char *const *)arguments->pdata)),
                     count);
    }
    json_decref(earlier);
    earlier = papers;
}

Test(slow_promises, the_claims_files_get_the_verdicts_that_they_expect) {
    in_each_release(replay_claims);
}

Test(slow_promises, the_example_papers_get_the_verdicts_that_they_expect) {
    use_shared_cache();
    g_autoptr(GPtrArray) papers =
        files_in_directory(source_path("tests/released/0.2.0/examples/papers"));
    cr_assert(papers->len > 0);
    for (guint i = 0; i < papers->len; i++) {
        g_autofree char *path = g_strdup_printf(
            "tests/released/0.2.0/examples/papers/%s/claims.yaml", (const char *)papers->pdata[i]);
        FLOPCHECK_JSON(0, "check", source_path(path));
    }
}

static void replay_report(void) {
    use_scratch_cache();
    cr_assert_eq(
        FLOPCHECK("audit", "claims/kinds.yaml", "--no-proofs", "-o", scratch_path("out"))->status,
        0);
    json_t *old = recorded("report.json"),
           *now = json_loads(scratch_text("out/report.json"), 0, NULL);
    assert_keeps(old, now, "", "report.json");
    json_decref(old);
    json_decref(now);
}

Test(slow_promises, the_report_keeps_its_fields) {
    in_each_release(replay_report);
}

static void replay_library(void) {
    g_autofree char *build = g_path_get_dirname(flopcheck_program()), *here = g_get_current_dir();
    g_autofree char *library = g_build_filename(build, "libflopcheck.so.0", NULL);
    g_autofree char *own = g_build_filename(here, "include", NULL);
    g_autofree char *program = g_build_filename(here, "examples/library/spectrum.c", NULL);
    g_setenv("LD_LIBRARY_PATH", build, TRUE);
    const char *const headers[] = {own, source_path("include")};
    for (size_t i = 0; i < G_N_ELEMENTS(headers); i++) {
        TOOL("cc", "-Werror", "-I", headers[i], program, library);
        cr_assert_str_eq(TOOL(scratch_path("a.out")),
                         "10+0i\n-2+2i\n-2+0i\n-2-2i\n16 additions, 0 multiplications\n");
    }
}

Test(slow_promises, a_program_built_on_the_old_header_runs_with_the_library) {
    in_each_release(replay_library);
}
