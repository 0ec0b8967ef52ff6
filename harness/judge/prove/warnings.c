#include "harness/judge/prove/warnings.h"

#include "harness/base/files.h"
#include "harness/judge/prove/compiled.h"
#include "harness/judge/prove/rules.h"
#include "harness/judge/prove/word_machine.h"

#include <string.h>

/* Frama-C checks none of this in an initializer of the file, a label or an enumeration. */
#define MEANINGLESS                                                                                \
    "integer overflow|division by zero|(?:left|right) shift (?:count|of)|result of .* requires|"   \
    "integer constant is|excess elements|initialized field"
#define MIXED_SIGNS "operand of '\\?:' changes signedness from .* to (?!.*long)"
#define WIDENED_BY_PLUS "size of unnamed array is negative|'sizeof' applied to a bit-field"
#define GAP "(?:\\s|^#.*$)"

/* Makes an error of each sizeof(+x) and typeof(+x) in which the + widens x. The caller frees it. */
static char *with_plus_checked(const char *text) {
    g_autoptr(GRegex) plus =
        g_regex_new("\\b((?:sizeof|_Alignof|(?:__)?(?:typeof|alignof)(?:__)?)" GAP "*+\\(" GAP
                    "*+)\\+((?:" PLAIN_OPERAND_PART "|" GAP ")++)\\)",
                    G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
    return g_regex_replace(
        plus, text, -1, 0,
        "\\1__builtin_choose_expr(sizeof(char[sizeof(+\\2) == sizeof(\\2) ? 1 : -1]), +\\2, 0))", 0,
        NULL);
}

/* The file is preprocessed first, so that no pragma and no library's macro silences a warning. */
static bool ask_compiler(struct process_result *result, const struct invocation *invocation,
                         struct error *error) {
    CLEANUP(process_result_clear) struct process_result expanded = {0};
    if (!compiled_process(invocation->unit,
                          (const char *[]){"gcc", "-E", "-w", "-ftrack-macro-expansion=0", NULL},
                          &expanded, error))
        return false;
    g_autofree char *checked = with_plus_checked(expanded.out);
    g_autoptr(GString) text = g_string_new(checked);
    g_string_replace(text, "#pragma GCC diagnostic", "#pragma unheeded", 0);
    g_autofree char *path = invocation_output(invocation, "warned.i");
    const char *const argv[] = {"gcc",
                                "-fsyntax-only",
                                "-fno-diagnostics-show-caret",
                                "-fdiagnostics-color=never",
                                "-Wshift-overflow=2",
                                "-Wshift-negative-value",
                                "-Woverride-init",
                                "-Wsign-compare",
                                path,
                                NULL};
    const struct process gcc = {.argv = argv, .environment = (const char *[]){"LC_ALL=C", NULL}};
    return files_write(path, text->str, text->len, error) && process_run(&gcc, result, error);
}

/* Of what follows an `=`: whether it is converted to a type in which -1 and -1u may differ. */
static bool is_widened(const struct outline *outline, struct span value) {
    struct word_type type;
    if (!span_is(value, 0, "("))
        return g_ascii_isdigit(*span_text(value, 0)) && strpbrk(span_text(value, 0), "lL.");
    return acsl_is_identifier(span_text(value, 1)) &&
           (!word_type_read(outline, span_slice(value, 1, value.count), &type) || type.bits > 32);
}

/* Frama-C turns r = c ? a : b into if (c) r = a; else r = b, with no conversion to a common type. */
static bool widens_a_branch(const struct outline *outline, struct span body) {
    bool widened = false;
    for (size_t at = 0; at < body.count; at++) {
        if (widened && span_is(body, at, "else"))
            return true;
        if (span_is(body, at, "="))
            widened = is_widened(outline, span_slice(body, at + 1, body.count));
        else if (span_is_any(body, at - 1, "; }") && !span_is(body, at, "}"))
            widened = false;
    }
    return false;
}

/* Frama-C may have put a suffix on the function's name. */
static bool may_be_misread(const struct outline *outline, const char *function) {
    for (size_t i = 0; i < outline_count(outline); i++) {
        const struct item *item = outline_item(outline, i);
        if (item->kind != ITEM_FUNCTION || !g_str_has_prefix(item->name, function))
            continue;
        if (g_regex_match_simple("^(_\\d+)?$", item->name + strlen(function), G_REGEX_RAW, 0) &&
            widens_a_branch(outline, item->body))
            return true;
    }
    return false;
}

bool warnings_check(json_t *problems, const struct outline *outline,
                    const struct invocation *invocation, struct error *error) {
    CLEANUP(process_result_clear) struct process_result result = {0};
    if (!ask_compiler(&result, invocation, error))
        return false;
    g_autoptr(GRegex) line = g_regex_new(
        "^.*: In function '(.*)':$|^(.*):(\\d+):\\d+: (?:warning|error): "
        "(?:((?:" MEANINGLESS ").*?)(?: \\[-W.*)?$|(" WIDENED_BY_PLUS ")|" MIXED_SIGNS ")",
        G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    const char *function = "";
    for (g_regex_match(line, result.err, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_auto(GStrv) words = g_match_info_fetch_all(match);
        if (!words[2]) {
            function = g_intern_string(words[1]);
            continue;
        }
        g_autofree char *name = survey_input_name(words[2]);
        g_autofree char *place =
            survey_input_place(name, (unsigned)g_ascii_strtoull(words[3], NULL, 10));
        if (words[4] && words[5])
            rules_add_problem(problems, place, UNPROMOTED);
        else if (words[4])
            rules_add_problem(problems, place, "C gives this no meaning: %s", words[4]);
        else if (may_be_misread(outline, function))
            rules_add_problem(problems, place,
                              "C makes both values of this ?: unsigned, and Frama-C does not if it "
                              "is assigned to a wider type; cast them to one type");
    }
    return true;
}
