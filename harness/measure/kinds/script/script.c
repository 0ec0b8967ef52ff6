#include "harness/measure/kinds/script/script.h"

#include "harness/base/files.h"
#include "harness/measure/kinds/script/script_verify.h"
#include "harness/measure/kinds/script/worker.h"
#include "harness/measure/kinds/trace/trapped.h"
#include "harness/measure/problem/modular.h"
#include "harness/measure/problem/settings.h"
#include "harness/measure/subject/convention.h"

#include <errno.h>
#include <unistd.h>

enum {
    MOST_BASIS_RUNS = 128
};

static const char *const suffixes[] = {[INTERPRETER_OCTAVE] = ".m", [INTERPRETER_PYTHON] = ".py"};

static const struct option_spec function_spec = {"function", OPTION_TEXT, NULL,
                                                 "the function to call"};
static const struct option_spec input_spec = {"input", OPTION_CHOICE, "column|row",
                                              "what a vector is to an Octave function"};

bool script_is_named(const char *text) {
    return !g_str_has_prefix(text, "matrix:") &&
           (settings_file_length(text, suffixes[INTERPRETER_OCTAVE]) > 0 ||
            settings_file_length(text, suffixes[INTERPRETER_PYTHON]) > 0);
}

static struct runner *open_armed(const struct trace_request *request, const char *trace_path,
                                 struct error *error) {
    struct script_worker *worker = worker_open((const struct script_subject *)request->subject,
                                               request->shape, trace_path, error);
    return worker ? &worker->runner : NULL;
}

static struct runner *open_runner(const struct subject *subject, struct shape shape,
                                  G_GNUC_UNUSED size_t threads, struct error *error) {
    return open_armed(&(struct trace_request){subject, .shape = shape}, NULL, error);
}

static bool trace(struct tracing *tracing, const struct trace_request *request,
                  struct error *error) {
    return request->subject->missing ? fail(error, "%s", request->subject->missing)
                                     : trapped_run(tracing, request, open_armed, NULL, error);
}

static bool inspect(const struct subject *subject, struct shape shape,
                    struct subject_inspection *inspection, struct error *error) {
    inspection->most_basis_runs = MOST_BASIS_RUNS;
    return traced_inspect(subject, shape, inspection, error);
}

static void free_script(struct subject *subject) {
    g_free(((struct script_subject *)subject)->path);
    g_free(subject);
}

static const struct subject_kind script_kind = {.supports = subject_fits,
                                                .open = open_runner,
                                                .inspect = inspect,
                                                .free = free_script,
                                                .count = traced_count,
                                                .record = traced_record,
                                                .compare = script_compare,
                                                .count_parts = traced_count_parts};

static bool read_options(struct script_subject *script, const char *text,
                         const struct subject_settings *settings, struct error *error) {
    const struct option_spec *const specs[] = {
        &function_spec, &convention_specs[KEY_FREE], &convention_specs[KEY_DEAD],
        script->interpreter == INTERPRETER_OCTAVE ? &input_spec : NULL, NULL};
    struct options options = {0};
    if (!settings_read(&options, text, specs, error))
        return false;
    const char *function = option_text(&options, function_spec.key);
    if (function && !g_regex_match_simple("^[A-Za-z_]\\w*$", function, G_REGEX_DOLLAR_ENDONLY, 0))
        return fail(error, "function=%s is no name of a function", function);
    g_strlcpy(script->function, function ? function : "", sizeof script->function);
    script->takes_rows = option_choice(&options, &input_spec) == 1;
    return traced_read_convention(&script->traced.subject, settings, &options, error);
}

/* So that a script that does not parse is bad input, whatever the command. */
static bool try_loading(struct script_subject *script, struct error *error) {
    struct subject *subject = &script->traced.subject;
    struct error absence;
    if (interpreter_socket(script->interpreter, &absence) < 0) {
        subject->missing = g_intern_string(absence.message);
        return true;
    }
    struct runner *runner = open_runner(subject, (struct shape){1, 1}, 1, error);
    if (runner)
        runner->close(runner);
    return runner != NULL;
}

struct subject *script_open(const char *text, const struct subject_settings *settings,
                            struct error *error) {
    const enum interpreter interpreter =
        settings_file_length(text, suffixes[INTERPRETER_OCTAVE]) > 0 ? INTERPRETER_OCTAVE
                                                                     : INTERPRETER_PYTHON;
    g_autofree char *name = g_strndup(text, settings_file_length(text, suffixes[interpreter]));
    g_autofree char *path = files_path_from(settings->directory, name);
    struct script_subject *script = g_new(struct script_subject, 1);
    *script = (struct script_subject){
        {{&script_kind, g_strdup(text), .sizes = "those of its problem",
          .settings_used = SETTING_PROBLEM | SETTING_BITS, .follows_sizes = true},
         trace},
        interpreter,
        .path = g_canonicalize_filename(path, NULL)};
    g_autoptr(subject_t) subject = &script->traced.subject;
    traced_use_traps(subject);
    if (access(path, R_OK) != 0 || !g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        error_set(error, "%s: cannot read: %s", path,
                  access(path, R_OK) != 0 ? g_strerror(errno) : "it is not a regular file");
        return NULL;
    }
    if (!read_options(script, text + strlen(name), settings, error)) {
        error_prefix(error, "%s: ", name);
        return NULL;
    }
    return subject_settings_problem(&subject->problem, settings, error) &&
                   modular_fits_doubles(&subject->problem, error) && try_loading(script, error)
               ? g_steal_pointer(&subject)
               : NULL;
}
