/* Starting Frama-C: its set-up, its flags and the provers' limits. */
#include "harness/judge/prove/framac.h"

#include "harness/base/cache.h"
#include "harness/base/files.h"
#include "harness/base/process.h"
#include "harness/judge/prove/framac_version.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

/* Steps decide a goal. WP insists on a limit by the clock too, which load must not reach. */
#define BACKSTOP_SECONDS "900"

/* Of processor time, at effort 1. On some false goals Z3 stops counting its steps. */
#define Z3_SECONDS 8

/* Out of steps, Z3 answers "unknown", which WP's cache repeats under any higher limit. So Z3's
 * second pass goes by another name, and each effort has a cache of its own. */
struct prover_pass framac_pass_at(size_t index, double effort) {
    static const struct prover_pass passes[ALL_PASSES] = {
        {.prover = "cvc4", .steps = 40e3, .smoke = true},
        {.prover = "z3", .steps = 1e6},
        {.prover = "cvc4", .steps = 400e3},
        {.prover = "z3-nobv", .steps = 10e6}};
    struct prover_pass pass = passes[index];
    pass.steps = CLAMP(pass.steps * effort, 1, G_MAXINT32);
    pass.effort = effort;
    return pass;
}

static char *why3_setting(const struct framac_tools *tools) {
    return g_strdup_printf("WHY3CONFIG=%s/why3.conf", tools->directory);
}

static bool append_version(GString *versions, const char *name, const char *program,
                           const char *package, struct error *error) {
    CLEANUP(process_result_clear) struct process_result result = {0};
    const char *const argv[] = {program, "--version", NULL};
    if (!process_run(&(struct process){.argv = argv, .package = package}, &result, error))
        return false;
    g_autoptr(GRegex) number = g_regex_new("[0-9]+(\\.[0-9]+)+", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(number, result.out, 0, &match))
        return fail(error, "%s does not tell its version: %s", program, result.err);
    g_autofree char *version = g_match_info_fetch(match, 0);
    g_string_append_printf(versions, "%s%s %s", versions->len ? ", " : "", name, version);
    return true;
}

static bool limit_z3(const struct framac_tools *tools, double effort, struct error *error) {
    g_autofree char *path = g_build_filename(tools->directory, "why3.conf", NULL);
    g_autofree char *text = NULL;
    if (!g_file_get_contents(path, &text, NULL, NULL))
        return fail(error, "why3 wrote no configuration");
    g_autoptr(GRegex) z3 = g_regex_new("^path = \"(.*/z3)\"", G_REGEX_MULTILINE, 0, NULL);
    g_autofree char *command = g_strdup_printf("path = \"prlimit --core=0 --cpu=%.0f \\1\"",
                                               Z3_SECONDS * CLAMP(effort, 1, 1000));
    g_autofree char *limited = g_regex_replace(z3, text, -1, 0, command, 0, NULL);
    return files_write(path, limited, strlen(limited), error);
}

static bool find_versions(GString *versions, unsigned *major, struct error *error) {
    if (!append_version(versions, "Frama-C", "frama-c", "frama-c-base", error))
        return false;
    *major = (unsigned)g_ascii_strtoull(strchr(versions->str, ' '), NULL, 10);
    return framac_version_is_safe(*major, error) &&
           append_version(versions, "Why3", "why3", "why3", error) &&
           append_version(versions, "CVC4", "cvc4", "cvc4", error) &&
           append_version(versions, "Z3", "z3", "z3", error) &&
           process_require_program("gcc", "gcc", error) &&
           process_require_program("prlimit", "util-linux", error);
}

bool framac_is_usable(struct error *error) {
    g_autoptr(GString) versions = g_string_new(NULL);
    return find_versions(versions, &(unsigned){0}, error);
}

bool framac_tools_open(struct framac_tools *tools, double effort, struct error *error) {
    g_autoptr(GString) versions = g_string_new(NULL);
    if (!find_versions(versions, &tools->major, error) ||
        !(tools->goal_cache = cache_directory("goals", error)) ||
        !(tools->directory = temporary_directory(error)))
        return false;
    tools->descriptor = open(tools->directory, O_PATH | O_CLOEXEC);
    tools->versions = g_strdup(versions->str);
    g_autofree char *setting = why3_setting(tools);
    const struct process detect = {.argv = (const char *[]){"why3", "config", "detect", NULL},
                                   .environment = (const char *[]){setting, NULL}};
    CLEANUP(process_result_clear) struct process_result result = {0};
    if (!process_run(&detect, &result, error))
        return false;
    return result.status == 0 ? limit_z3(tools, effort, error)
                              : fail(error, "why3 could not find its provers: %s", result.err);
}

void framac_tools_close(struct framac_tools *tools) {
    if (tools->directory) {
        close(tools->descriptor);
        temporary_remove_tree(tools->directory);
    }
    g_free(tools->directory);
    g_free(tools->goal_cache);
    g_free(tools->versions);
    *tools = (struct framac_tools){0};
}

char *invocation_output(const struct invocation *invocation, const char *name) {
    return g_strdup_printf("%s/%d-%s", invocation->tools->directory, getpid(), name);
}

/* Frama-C splits most values at commas. */
static void add_escaped(GStrvBuilder *argv, const char *option, const char *value) {
    g_autoptr(GString) text = g_string_new(value);
    g_string_replace(text, "\\", "\\\\", 0);
    g_string_replace(text, ",", "\\,", 0);
    g_strv_builder_add(argv, g_string_prepend(text, option)->str);
}

/* Frama-C hands these to a shell. */
static void add_preprocessor_flag(GStrvBuilder *argv, const char *option, const char *value) {
    g_autofree char *flag = g_strconcat(option, value, NULL);
    g_autofree char *quoted = g_shell_quote(flag);
    add_escaped(argv, "-cpp-extra-args=", quoted);
}

/* No escape keeps a comma in a file name, so such a file is reached through a link, by a name
 * that leaves out the temporary directory's own. */
static void add_source(GStrvBuilder *argv, const struct invocation *invocation, const char *path) {
    g_autofree char *link = g_strdup_printf("/proc/%d/fd/%d/%d-source.c", getpid(),
                                            invocation->tools->descriptor, getpid());
    g_autofree char *directory = g_path_get_dirname(path);
    unlink(link);
    const bool linked = strchr(path, ',') && symlink(path, link) == 0;
    g_strv_builder_add(argv, linked ? link : path);
    if (linked)
        add_preprocessor_flag(argv, "-iquote", directory);
}

static void add_input(GStrvBuilder *argv, const struct invocation *invocation) {
    const struct unit *unit = invocation->unit;
    g_autofree char *root = files_data_path("");
    g_autofree char *headers = files_data_path("include");
    g_autofree char *hidden = NULL;
    if (invocation->overlay) {
        hidden = g_build_filename(invocation->overlay, unit->file, NULL);
        add_preprocessor_flag(argv, "-I", invocation->overlay);
    }
    add_source(argv, invocation,
               hidden && g_file_test(hidden, G_FILE_TEST_EXISTS) ? hidden : unit->path);
    for (char **flag = unit->flags; *flag; flag++)
        add_preprocessor_flag(argv, "", *flag);
    add_preprocessor_flag(argv, "-I", root);
    add_preprocessor_flag(argv, "-I", headers);
}

/* The lines that tell why Frama-C stopped, as one. */
static char *cause_of_failure(const struct process_result *result) {
    g_autofree char *all = g_strconcat(result->err, result->out, NULL);
    g_autofree char *valid = g_utf8_make_valid(all, -1);
    g_autoptr(GRegex) noise = g_regex_new(
        "^(\\[kernel\\] (Parsing|Frama-C aborted|User Error: (stopping|warning|failed to run))|"
        "\\[rte|\\[wp\\] (\\[|Running|Proved)|compilation terminated).*\n(  "
        ".*\n)*|^\\[[\\w:-]+\\] ",
        G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GRegex) space = g_regex_new("\\s+", 0, 0, NULL);
    g_autofree char *kept = g_regex_replace_literal(noise, valid, -1, 0, "", 0, NULL);
    return g_strstrip(g_regex_replace_literal(space, kept, -1, 0, " ", 0, NULL));
}

char *framac_run(const struct invocation *invocation, const char *const *arguments,
                 struct error *error) {
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    /* The default preprocessor command would search the current directory first. */
    g_strv_builder_add_many(builder, "frama-c", "-machdep", "gcc_x86_64", "-no-unicode",
                            "-cpp-command", "gcc -E -C", "-cpp-frama-c-compliant",
                            "-warn-unsigned-overflow", "-warn-unsigned-downcast",
                            "-warn-signed-downcast", NULL);
    framac_version_add_reading(builder, invocation->tools->major);
    add_input(builder, invocation);
    g_strv_builder_addv(builder, (const char **)arguments);
    g_auto(GStrv) argv = g_strv_builder_end(builder);
    g_autofree char *why3 = why3_setting(invocation->tools);
    /* Frama-C resolves and shortens paths by PWD. */
    g_autofree char *here = g_get_current_dir();
    g_autofree char *pwd = g_strconcat("PWD=", here, NULL);
    const struct process process = {.argv = (const char *const *)argv,
                                    .package = "frama-c-base",
                                    .environment = (const char *[]){why3, pwd, "LC_ALL=C", NULL}};
    CLEANUP(process_result_clear) struct process_result result = {0};
    if (!process_run(&process, &result, error))
        return NULL;
    if (invocation->log) {
        g_string_append_printf(invocation->log, "%s%s", result.out, result.err);
    }
    if (result.status == 0)
        return g_utf8_make_valid(result.out, -1);
    g_autofree char *cause = cause_of_failure(&result);
    error_set(error, "Frama-C rejects %s: %s", invocation->unit->file, cause);
    return NULL;
}

static void add_pass(GStrvBuilder *argv, const struct wp_request *request, size_t index) {
    const struct prover_pass *pass = &request->passes[index];
    g_autofree char *steps = g_strdup_printf("%.0f", pass->steps);
    /* The list of provers is kept from pass to pass, and the choice of goals is not. */
    g_autofree char *prover =
        index
            ? g_strdup_printf("-wp-prover=-%s,%s", request->passes[index - 1].prover, pass->prover)
            : g_strdup_printf("-wp-prover=%s", pass->prover);
    g_strv_builder_add_many(argv, "-wp", prover, "-wp-steps", steps,
                            pass->smoke ? "-wp-smoke-tests" : "-wp-no-smoke-tests", NULL);
    if (request->functions)
        g_strv_builder_add_many(argv, "-wp-fct", request->functions, NULL);
    if (request->properties)
        g_strv_builder_add_many(argv, "-wp-prop", request->properties, NULL);
    g_strv_builder_add(argv, "-then");
}

char *framac_prove(const struct invocation *invocation, const struct wp_request *request,
                   struct error *error) {
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_autofree char *provers = g_strdup_printf("%zu", MAX(invocation->provers, 1));
    g_autofree char *cache = g_strdup_printf("%s/effort-%g", invocation->tools->goal_cache,
                                             request->passes[request->pass_count - 1].effort);
    g_mkdir_with_parents(cache, 0700);
    g_strv_builder_add_many(builder, "-warn-special-float", "none", "-wp-rte", "-wp-model",
                            "Typed+real", "-wp-no-warn-memory-model", "-wp-no-smoke-dead-code",
                            "-wp-no-smoke-dead-call", "-wp-no-smoke-dead-loop", "-wp-timeout",
                            BACKSTOP_SECONDS, "-wp-smoke-timeout", BACKSTOP_SECONDS, "-wp-par",
                            provers, "-wp-cache", "update", "-wp-cache-dir", cache, NULL);
    framac_version_add_termination(builder, invocation->tools->major);
    if (invocation->variables && *invocation->variables)
        g_strv_builder_add_many(builder, "-wp-alias-vars", invocation->variables, NULL);
    if (invocation->unset && *invocation->unset)
        g_strv_builder_add_many(builder, "-rte-initialized", invocation->unset, NULL);
    for (size_t i = 0; i < request->pass_count; i++)
        add_pass(builder, request, i);
    g_strv_builder_add_many(builder, "-report-untried", "-report", NULL);
    g_auto(GStrv) arguments = g_strv_builder_end(builder);
    return framac_run(invocation, (const char *const *)arguments, error);
}
