#include "harness/judge/prove/constants.h"

#include "harness/judge/prove/compiled.h"
#include "harness/judge/prove/rules.h"
#include "harness/judge/prove/term.h"
#include "harness/judge/prove/word_term.h"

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

/* In C an enumerator is an int. Frama-C gives it the type of its value. */
struct enumerators {
    json_t *problems;
    const struct survey *survey;
    struct word_pool pool;
    GHashTable *values;  /* by name, of those that are the same in every type */
    GPtrArray *mistyped; /* their names */
};

static bool may_not_be_int(const struct enumerators *known, struct span value) {
    for (size_t at = 0; at < value.count; at++) {
        const char *word = span_text(value, at);
        if (g_ascii_isdigit(*word)
                ? strpbrk(word, "uUlL") || g_ascii_strtoull(word, NULL, 0) > G_MAXINT32
                : span_is_any(value, at, "unsigned long sizeof") || g_str_has_suffix(word, "_t") ||
                      g_ptr_array_find_with_equal_func(known->mistyped, word, g_str_equal, NULL))
            return !(span_is(value, 0, "(") && span_is(value, 1, "int") && span_is(value, 2, ")"));
    }
    return false;
}

/* NULL unless every part of it lies in 0..INT_MAX, where types make no difference. */
static word_term natural_value(struct enumerators *known, const struct acsl_term *term) {
    word_term value = NULL;
    if (term->kind == TERM_NUMBER) {
        value = word_number(&known->pool, term->number);
    } else if (term->kind == TERM_NAME) {
        value = g_hash_table_lookup(known->values, term->text);
    } else if (acsl_term_is(term, TERM_CAST, "unsigned int") ||
               (term->kind == TERM_CAST && strstr(term->text, "long"))) {
        value = natural_value(known, term->operands[0]);
    } else if (term->kind == TERM_BINARY) {
        const word_term a = natural_value(known, term->operands[0]),
                        b = natural_value(known, term->operands[1]);
        value = a && b ? word_apply_sign(&known->pool, term->text, a, b) : NULL;
    }
    return value && word_is_true(word_between(&known->pool, 0, value, G_MAXINT32)) ? value : NULL;
}

/* Frama-C makes variables, as for a ? b : c, and may rename the function's own to make room. */
static bool has_temporaries(const struct item *function, const struct written_code *code) {
    const struct written_function written = written_function(code, function->name);
    for (size_t at = 0; at < function->body.count; at++) {
        const char *name = span_text(function->body, at);
        if (g_str_has_prefix(name, "tmp") && !span_mentions(written.body, name) &&
            !span_mentions(written.parameters, name))
            return true;
    }
    return false;
}

/* Such a variable has the type of its value, and no initializer. */
static bool sets_temporary(struct span body, size_t at) {
    const bool calls = acsl_is_identifier(span_text(body, at + 2)) && span_is(body, at + 3, "(");
    return g_str_has_prefix(span_text(body, at), "tmp") && span_is(body, at + 1, "=") && !calls &&
           (!acsl_is_identifier(span_text(body, at - 1)) || span_is(body, at - 1, "else"));
}

/* Whether the name stands in a statement where a value may be negative or is converted for it. */
static bool meets_signed_value(struct span body, const char *name, bool temporaries) {
    bool named = false, signs = false;
    const char *temporary = NULL;
    for (size_t at = 0; at < body.count; at++) {
        if (body.first[at].in_annotation)
            continue;
        temporary = temporaries && sets_temporary(body, at) ? span_text(body, at) : temporary;
        named |= span_is(body, at, name) && !span_is(body, at + 1, "=");
        signs |= span_is_any(body, at, "- ~ -=") ||
                 (span_is(body, at, "sizeof") && span_is(body, at + 2, name)) ||
                 (span_is(body, at, ")") && span_is_any(body, at - 1, "int long") &&
                  !span_is(body, at + 1, name));
        if (named && signs)
            return true;
        if (!span_is_any(body, at, "; { }"))
            continue;
        if (named && temporary &&
            meets_signed_value(span_slice(body, at, body.count), temporary, temporaries))
            return true;
        named = signs = false;
        temporary = NULL;
    }
    return false;
}

static void check_uses(const struct enumerators *known, struct span text, bool temporaries) {
    for (guint i = 0; i < known->mistyped->len; i++) {
        const char *name = known->mistyped->pdata[i];
        if (!meets_signed_value(text, name, temporaries))
            continue;
        g_autofree char *place = survey_locate(known->survey, NULL, name);
        rules_add_problem(known->problems, place,
                          "Frama-C gives %s the type of its value, and C makes it an int; "
                          "write that value as an int",
                          name);
    }
}

static void read_enumeration(struct enumerators *known, struct span head) {
    const struct span list = span_slice(head, span_find(head, 0, "{") + 1, span_find(head, 0, "}"));
    g_autoptr(GPtrArray) terms = g_ptr_array_new_with_free_func(g_free);
    for (size_t at = 0, end; at < list.count; at = end + 1) {
        end = span_find_outer(list, at, ",");
        const gpointer name = (gpointer)span_text(list, at);
        const struct span text = span_slice(list, at + 2, end);
        const word_term value = natural_value(known, acsl_term_read(text, terms));
        if (value)
            g_hash_table_insert(known->values, name, (gpointer)value);
        else
            check_uses(known, text, false);
        if (may_not_be_int(known, text))
            g_ptr_array_add(known->mistyped, name);
    }
}

bool constants_check(json_t *problems, const struct survey *survey, const struct written_code *code,
                     const struct unit *unit, struct error *error) {
    g_autoptr(GHashTable) values = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) mistyped = g_ptr_array_new();
    struct enumerators known = {problems, survey, word_pool_new(), values, mistyped};
    for (size_t i = 0; i < outline_count(survey->outline); i++) {
        const struct item *item = outline_item(survey->outline, i);
        if (item->kind == ITEM_TYPE && span_is(item->head, 0, "enum"))
            read_enumeration(&known, item->head);
    }
    for (size_t i = 0; mistyped->len > 0 && i < outline_count(survey->outline); i++) {
        const struct item *item = outline_item(survey->outline, i);
        if (item->kind == ITEM_FUNCTION)
            check_uses(&known, item->body, has_temporaries(item, code));
        else if (item->kind == ITEM_VARIABLE)
            check_uses(&known, item->whole, false);
    }
    word_pool_clear(&known.pool);
    return check_folded(problems, unit, error);
}
