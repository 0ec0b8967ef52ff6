/* The built-in proofs: they can fail, they cover the code, and they speak of the present sources.
 * `make prove` runs them in full. */
#include "harness/judge/prove/count_contract.h"
#include "harness/judge/prove/plan_calls.h"
#include "harness/judge/prove/survey.h"
#include "harness/judge/prove/theorems.h"
#include "harness/measure/kinds/registry.h"
#include "harness/measure/subject/counts.h"
#include "tests/support/subjects.h"

TestSuite(slow_built_in_proofs, .init = use_shared_cache);

static GPtrArray *built_in_units(void) {
    struct error error;
    GPtrArray *units = units_built_in(&error);
    cr_assert_not_null(units, "%s", error.message);
    return units;
}

static bool has_mutant(const GPtrArray *units, const char *file) {
    for (size_t u = 0; u < units->len; u++) {
        const GArray *mutants = ((const struct unit *)units->pdata[u])->mutants;
        for (size_t m = 0; m < mutants->len; m++)
            if (g_str_equal(g_array_index(mutants, struct unit_mutant, m).file, file))
                return true;
    }
    return false;
}

Test(built_in_proofs, every_file_of_index_maps_has_a_mutant) {
    g_autoptr(GPtrArray) units = built_in_units();
    g_autoptr(GDir) directory = g_dir_open(source_path("impl/index"), 0, NULL);
    for (const char *name; (name = g_dir_read_name(directory));) {
        g_autofree char *file = g_build_filename("impl/index", name, NULL);
        g_autofree char *text = NULL;
        cr_assert(g_file_get_contents(source_path(file), &text, NULL, NULL));
        if (strstr(text, ") {\n"))
            cr_expect(has_mutant(units, file), "%s has code and no mutant", file);
    }
}

Test(built_in_proofs, every_count_has_a_mutant) {
    g_autoptr(GPtrArray) units = built_in_units();
    for (size_t u = 0; u < units->len; u++) {
        const struct unit *unit = units->pdata[u];
        if (g_str_has_prefix(unit->name, "count/"))
            cr_expect(unit->mutants->len > 0 || unit->theorems->len == 0, "%s", unit->name);
    }
}

Test(slow_built_in_proofs, every_mutant_is_rejected) {
    const json_t *rows = FLOPCHECK_JSON(0, "prove", "--mutants");
    cr_assert_geq(json_array_size(rows), 20);
}

Test(slow_built_in_proofs, mutants_can_be_picked_by_function) {
    const json_t *rows = FLOPCHECK_JSON(0, "prove", "--mutants", "--unit", "index/rotation",
                                        "--function", "rotation_wraps", "--quick", "-j1");
    cr_assert_eq(json_array_size(rows), 1);
    assert_refused(FLOPCHECK("prove", "--mutants", "--function", "rotation_wrap"),
                   "rotation_wraps");
}

Test(slow_built_in_proofs, the_theorems_fit_a_terminal) {
    const struct process_result *result =
        FLOPCHECK("prove", "--theorems", "--unit", "index/rotation");
    assert_contains(result->out, "wraps");
    g_auto(GStrv) lines = g_strsplit(result->out, "\n", -1);
    for (char **line = lines; *line; line++)
        cr_assert_leq(strlen(*line), 100, "%s", *line);
}

static void compare_with_measured(const struct outline *program, const struct unit_theorem *theorem,
                                  const char *name, const struct subject_settings *settings,
                                  size_t *compared) {
    struct error error;
    g_autoptr(subject_t) subject = subject_open(name, settings, &error);
    cr_assert_not_null(subject, "%s", error.message);
    const struct count_settings counted = count_settings_of(subject);
    g_autoptr(GArray) sizes = count_contract_sizes(program, theorem, &counted, &error);
    cr_assert_not_null(sizes, "%s", error.message);
    cr_assert(plan_calls_agree(subject, sizes, &error), "%s", error.message);
    const bool square = problem_traits(subject->problem.kind)->two_dimensional;
    for (size_t i = 0; i < sizes->len; i++) {
        const struct proved_size proved = g_array_index(sizes, struct proved_size, i);
        const struct shape shape = {.rows = square ? proved.n : 1, .cols = proved.n};
        if (proved.n > (square ? 128 : 2048) || !subject->kind->supports(subject, shape))
            continue;
        struct counts counts = {0};
        cr_assert(subject->kind->count(subject, shape, &counts, &error), "%s", error.message);
        cr_assert(proved_size_allows(&proved, &counts), "%s at %zu, %s %s %s %s", name, shape.cols,
                  settings->convention[KEY_CMUL], settings->convention[KEY_SPECIAL],
                  settings->convention[KEY_FREE], settings->convention[KEY_UNIT]);
        ++*compared;
    }
}

static void compare_under_every_convention(const struct outline *program,
                                           const struct unit_theorem *theorem, const char *name) {
    static const char *const cmul[] = {"4m2a", "3m3a"};
    static const char *const special[] = {"all", "axes", "none", "parts"};
    static const char *const free_rule[] = {"units", "pow2", "none"};
    size_t compared = 0;
    for (size_t c = 0; c < 48; c++) {
        const struct subject_settings settings = {
            .convention = {cmul[c % 2], special[c / 2 % 4],
                           free_rule[c / 8 % 3], [KEY_UNIT] = c < 24 ? "real" : "complex"}};
        compare_with_measured(program, theorem, name, &settings, &compared);
    }
    cr_assert_geq(compared, 4, "%s", name);
}

Test(slow_built_in_proofs, count_contracts_agree_with_the_counting_arithmetic) {
    g_autoptr(GPtrArray) units = built_in_units();
    CLEANUP(framac_tools_close) struct framac_tools tools = {0};
    struct error error;
    require_program("frama-c", "frama-c-base");
    cr_assert(framac_tools_open(&tools, 1, &error), "%s", error.message);
    size_t theorems = 0;
    for (size_t u = 0; u < units->len; u++) {
        const struct invocation invocation = {.tools = &tools, .unit = units->pdata[u]};
        CLEANUP(survey_clear) struct survey survey = {0};
        for (size_t t = 0; t < invocation.unit->theorems->len; t++) {
            const struct unit_theorem *theorem =
                &g_array_index(invocation.unit->theorems, struct unit_theorem, t);
            if (!theorem->subjects[0])
                continue;
            cr_assert(survey.outline || survey_unit(&survey, &invocation, &error), "%s",
                      error.message);
            for (char **name = theorem->subjects; *name; name++)
                compare_under_every_convention(survey.outline, theorem, *name);
            theorems++;
        }
    }
    cr_assert_geq(theorems, 3);
}

static void use_copy_of_sources(void) {
    const char *const argv[] = {"cp",
                                "-r",
                                source_path("impl"),
                                source_path("include"),
                                source_path("proofs"),
                                source_path("spec"),
                                scratch_path(""),
                                NULL};
    CLEANUP(process_result_clear) struct process_result result = {0};
    struct error error;
    cr_assert(process_run(&(struct process){.argv = argv}, &result, &error) && result.status == 0);
    g_setenv("FLOPCHECK_DATA", scratch_path(""), TRUE);
}

static void edit(const char *file, const char *old, const char *new) {
    g_autofree char *text = NULL;
    cr_assert(g_file_get_contents(scratch_path(file), &text, NULL, NULL));
    g_autoptr(GString) edited = g_string_new(text);
    cr_assert_eq(g_string_replace(edited, old, new, 1), 1);
    scratch_file(file, edited->str);
}

/* The largest size at which the additions of hadamard are proved, which must be N log2 N. */
static uint64_t proved_up_to(const char *unit_rule) {
    struct error error;
    const struct subject_settings settings = {.convention[KEY_UNIT] = unit_rule};
    g_autoptr(subject_t) subject = subject_open("hadamard", &settings, &error);
    g_autoptr(proved_count_t) count = proved_count_of(subject);
    if (!count)
        return 0;
    const size_t last = count->sizes->len - 1;
    const struct proved_size largest = g_array_index(count->sizes, struct proved_size, last);
    cr_assert_eq(largest.add, largest.n * last);
    return largest.n;
}

static bool prove_hadamard_from_store(void) {
    const json_t *rows = FLOPCHECK_JSON(0, "prove", "--unit", "count/hadamard");
    return json_is_true(row_field(rows, 0, "stored"));
}

Test(slow_built_in_proofs, a_count_is_proved_only_for_the_present_sources) {
    use_copy_of_sources();
    g_autofree char *remark = g_strdup_printf("/* %s */\n#include", scratch_path(""));
    edit("proofs/count/hadamard.c", "#include", remark);
    cr_assert_eq(proved_up_to("real"), 0);
    cr_assert_not(prove_hadamard_from_store());
    cr_assert(prove_hadamard_from_store());
    cr_assert_eq(proved_up_to("real"), 1 << 30);
    cr_assert_eq(proved_up_to("complex"), 0);

    /* A lemma that it rests on. */
    edit("proofs/library/lemmas.c", "Proves", "Shows");
    cr_assert_eq(proved_up_to("real"), 0);
    edit("proofs/library/lemmas.c", "Shows", "Proves");
    cr_assert_eq(proved_up_to("real"), 1 << 30);

    /* A branch that only some engine would compile. */
    edit("impl/wt/hadamard.c", "#include", "#ifdef ENGINE\n#endif\n#include");
    assert_contains(FLOPCHECK("prove", "--unit", "count/hadamard")->out,
                    "hadamard.c:4: a conditional is not allowed");
    edit("impl/wt/hadamard.c", "#ifdef ENGINE\n#endif\n", "");

    /* A theorem about other arguments than the plan passes, at one size. */
    edit("proofs/count/hadamard.yaml", "[n = N]", "[\"n = N == 16777216 ? 2 : N\"]");
    cr_assert_eq(proved_up_to("real"), 0);
    edit("proofs/count/hadamard.yaml", "[\"n = N == 16777216 ? 2 : N\"]", "[n = N]");
    cr_assert_eq(proved_up_to("real"), 1 << 30);

    /* A proof of other code than this program was built from. */
    edit("impl/wt/hadamard.c", "#include", remark);
    cr_assert_eq(proved_up_to("real"), 0);
    cr_assert_not(prove_hadamard_from_store());
    cr_assert_eq(proved_up_to("real"), 0);
}
