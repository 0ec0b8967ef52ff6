#include "harness/judge/claims/finding.h"

#include "harness/judge/claims/echo.h"

static void subject_clear(gpointer pointer) {
    struct finding_subject *subject = pointer;
    g_free(subject->name);
    g_free(subject->convention);
    g_free(subject->role);
    g_free(subject->note);
}

struct finding *finding_new(const struct claims_file *file, const struct claim *claim) {
    struct finding *finding = g_new(struct finding, 1);
    *finding = (struct finding){
        .file = file,
        .claim = claim,
        .verdict = VERDICT_UNDECIDED,
        .statement = echoes_new(),
        .definitions = echoes_new(),
        .subjects = g_array_new(FALSE, TRUE, sizeof(struct finding_subject)),
        .sizes = g_ptr_array_new_with_free_func(g_free),
        .fitted = echoes_new(),
    };
    g_array_set_clear_func(finding->subjects, subject_clear);
    return finding;
}

void finding_free(struct finding *finding) {
    if (!finding)
        return;
    g_array_unref(finding->statement);
    g_array_unref(finding->definitions);
    g_array_unref(finding->subjects);
    g_array_unref(finding->fitted);
    g_ptr_array_unref(finding->sizes);
    counterexample_free(finding->counterexample);
    g_free(finding->range);
    g_free(finding->domain);
    g_free(finding->evidence);
    g_free(finding->fitted_note);
    g_free(finding);
}

bool finding_passes(const struct finding *finding) {
    const enum verdict expected = finding->claim->expected;
    return expected == VERDICT_CONFIRMED ? verdict_holds(finding->verdict)
                                         : finding->verdict == expected;
}

void finding_command_append(GString *command, const char *word) {
    const bool plain = g_regex_match_simple("^[A-Za-z0-9_./:=,+-]+\\z", word, 0, 0);
    g_autofree char *quoted = plain ? g_strdup(word) : g_shell_quote(word);
    g_string_append_printf(command, " %s", quoted);
}

char *finding_command(const struct finding *finding) {
    if (finding->file->command)
        return g_strdup(finding->file->command);
    GString *command = g_string_new("flopcheck check");
    finding_command_append(command, finding->file->path);
    g_string_append(command, " --id");
    finding_command_append(command, finding->claim->id);
    return g_string_free(command, FALSE);
}

void finding_conclude(struct finding *finding, enum verdict verdict, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *evidence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_free(finding->evidence);
    finding->evidence = evidence;
    finding->verdict = verdict;
}

void finding_remark(struct finding *finding, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *remark = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    const char *before = finding->evidence;
    finding_conclude(finding, finding->verdict, "%s%s%s", before ? before : "", before ? " " : "",
                     remark);
}

static char *copy_unless_empty(const char *text) {
    return text && *text ? g_strdup(text) : NULL;
}

struct counterexample *counterexample_new(const char *size, const char *parameters,
                                          const char *measured, const char *claimed,
                                          const char *detail) {
    const struct counterexample made = {copy_unless_empty(size), copy_unless_empty(parameters),
                                        copy_unless_empty(measured), copy_unless_empty(claimed),
                                        copy_unless_empty(detail)};
    return g_memdup2(&made, sizeof made);
}

void counterexample_free(struct counterexample *counterexample) {
    if (!counterexample)
        return;
    g_free(counterexample->size);
    g_free(counterexample->parameters);
    g_free(counterexample->measured);
    g_free(counterexample->claimed);
    g_free(counterexample->detail);
    g_free(counterexample);
}
