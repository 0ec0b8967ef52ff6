#include "harness/judge/prove/constants.h"

#include "harness/judge/prove/compiled.h"
#include "harness/judge/prove/rules.h"

#include <string.h>

/* Frama-C checks none of this in an initializer of the file, a label or an enumeration. */
static bool check_folded(json_t *problems, const struct unit *unit, struct error *error) {
    static const char *const command[] = {"gcc",
                                          "-fsyntax-only",
                                          "-fno-diagnostics-show-caret",
                                          "-fdiagnostics-color=never",
                                          "-Wshift-overflow=2",
                                          "-Wshift-negative-value",
                                          "-Woverride-init",
                                          NULL};
    CLEANUP(process_result_clear) struct process_result result = {0};
    if (!compiled_process(unit, command, &result, error))
        return false;
    g_autoptr(GRegex) warning =
        g_regex_new("^(.*):(\\d+):\\d+: (?:warning|error): ((?:integer overflow|division by "
                    "zero|(?:left|right) shift "
                    "(?:count|of)|result of .* requires|integer constant is|excess "
                    "elements|initialized field).*?)(?: \\[-W.*)?$",
                    G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(warning, result.err, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_auto(GStrv) words = g_match_info_fetch_all(match);
        g_autofree char *name = survey_input_name(words[1]);
        g_autofree char *place =
            survey_input_place(name, (unsigned)g_ascii_strtoull(words[2], NULL, 10));
        rules_add_problem(problems, place, "C gives this no meaning: %s", words[3]);
    }
    return true;
}

static bool may_not_be_int(struct span value) {
    for (size_t at = 0; at < value.count; at++) {
        const char *word = span_text(value, at);
        if (g_ascii_isdigit(*word)
                ? strpbrk(word, "uUlL") || g_ascii_strtoull(word, NULL, 0) > G_MAXINT32
                : span_is_any(value, at, "unsigned long sizeof") || g_str_has_suffix(word, "_t"))
            return !(span_is(value, 0, "(") && span_is(value, 1, "int") && span_is(value, 2, ")"));
    }
    return false;
}

/* Whether the name stands in a statement where a value may be negative or is converted for it. */
static bool meets_signed_value(struct span body, const char *name) {
    bool named = false, signs = false;
    for (size_t at = 0; at < body.count; at++) {
        if (body.first[at].in_annotation)
            continue;
        named |= span_is(body, at, name);
        signs |= span_is_any(body, at, "- ~ -=") ||
                 (span_is(body, at, ")") && span_is_any(body, at - 1, "int long") &&
                  !span_is(body, at + 1, name));
        if (named && signs)
            return true;
        if (span_is_any(body, at, "; { }"))
            named = signs = false;
    }
    return false;
}

/* In C an enumerator is an int. Frama-C gives it the type of its value. */
static void check_enumeration(json_t *problems, const struct survey *survey, struct span head) {
    const struct span list = span_slice(head, span_find(head, 0, "{") + 1, span_find(head, 0, "}"));
    for (size_t at = 0, end; at < list.count; at = end + 1) {
        end = span_find_outer(list, at, ",");
        const char *name = span_text(list, at);
        for (size_t i = 0;
             may_not_be_int(span_slice(list, at + 2, end)) && i < outline_count(survey->outline);
             i++) {
            const struct item *item = outline_item(survey->outline, i);
            if (item->kind == ITEM_FUNCTION
                    ? !meets_signed_value(item->body, name)
                    : item->kind != ITEM_VARIABLE || !meets_signed_value(item->whole, name))
                continue;
            g_autofree char *place = survey_locate(survey, NULL, name);
            rules_add_problem(problems, place,
                              "Frama-C gives %s the type of its value, and C makes it an int; "
                              "write that value as an int",
                              name);
        }
    }
}

bool constants_check(json_t *problems, const struct survey *survey, const struct unit *unit,
                     struct error *error) {
    for (size_t i = 0; i < outline_count(survey->outline); i++) {
        const struct item *item = outline_item(survey->outline, i);
        if (item->kind == ITEM_TYPE && span_is(item->head, 0, "enum"))
            check_enumeration(problems, survey, item->head);
    }
    return check_folded(problems, unit, error);
}
