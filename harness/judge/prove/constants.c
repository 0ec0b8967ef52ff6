#include "harness/judge/prove/constants.h"

#include "harness/judge/prove/rules.h"
#include "harness/judge/prove/term.h"
#include "harness/judge/prove/warnings.h"
#include "harness/judge/prove/word_term.h"

#include <string.h>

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

static void refuse_enumerator(const struct enumerators *known, const char *name) {
    g_autofree char *place = survey_locate(known->survey, NULL, name);
    rules_add_problem(known->problems, place,
                      "Frama-C gives %s the type of its value, and C makes it an int; "
                      "write that value as an int",
                      name);
}

static void check_uses(const struct enumerators *known, struct span text, bool temporaries) {
    for (guint i = 0; i < known->mistyped->len; i++)
        if (meets_signed_value(text, known->mistyped->pdata[i], temporaries))
            refuse_enumerator(known, known->mistyped->pdata[i]);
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

/* Frama-C prints no enumeration whose uses it has all folded away. */
static void read_written_enumerations(struct enumerators *known, struct span all) {
    for (size_t at = 0; at < all.count; at++) {
        const size_t open = at + 1 + acsl_is_identifier(span_text(all, at + 1));
        if (!span_is(all, at, "enum") || !span_is(all, open, "{"))
            continue;
        const struct span list = span_slice(all, open + 1, span_find_outer(all, open + 1, "}"));
        bool mistyped = false;
        for (size_t item = 0, end; item < list.count; item = end + 1) {
            end = span_find_outer(list, item, ",");
            if (span_is(list, item + 1, "="))
                mistyped = may_not_be_int(known, span_slice(list, item + 2, end));
            if (mistyped)
                g_ptr_array_add(known->mistyped, (gpointer)span_text(list, item));
        }
    }
}

static bool has_any(struct span text, const char *words) {
    for (size_t at = 0; at < text.count; at++)
        if (span_is_any(text, at, words))
            return true;
    return false;
}

static size_t uses_in(struct span text, const char *name) {
    size_t uses = 0;
    for (size_t at = 0; at < text.count; at++)
        uses +=
            span_is(text, at, name) && !text.first[at].in_annotation && !span_is(text, at + 1, "=");
    return uses;
}

static void refuse_mistyped_in(const struct enumerators *known, struct span text) {
    for (guint i = 0; i < known->mistyped->len; i++)
        if (span_mentions(text, known->mistyped->pdata[i]))
            refuse_enumerator(known, known->mistyped->pdata[i]);
}

/* Frama-C drops a unary plus, and so does not promote its operand. */
static bool may_end_as_plus(struct span operand) {
    for (size_t at = 0; at < operand.count; at++)
        if (span_is(operand, at, "+") &&
            (at == 0 || span_is_any(operand, at - 1, "( , { ; __extension__")))
            return true;
    return false;
}

/* Of (+i) or (+a[i].x) the compiler is asked; see warnings.c. */
static bool is_plus_of_variable(struct span operand) {
    for (size_t at = 2; at < operand.count; at++)
        if (!g_regex_match_simple("^" PLAIN_OPERAND_PART "+$", span_text(operand, at), G_REGEX_RAW,
                                  0))
            return false;
    return span_is(operand, 0, "(") && span_is(operand, 1, "+");
}

/* Of the operand of typeof only its type is printed, and of a designator only its value. */
static void check_unprinted(const struct enumerators *known, const struct written_code *code) {
    const struct span all = span_of(code->tokens);
    for (size_t at = 0; at < all.count; at++) {
        const bool takes_type = span_is_any(all, at, "typeof __typeof __typeof__");
        if (takes_type || span_is_any(all, at, "sizeof _Alignof __alignof __alignof__")) {
            size_t start = at + 1;
            while (span_is(all, start, "__extension__"))
                start++;
            const size_t end =
                span_is(all, start, "(") ? span_find_outer(all, start + 1, ")") : start + 1;
            const struct span operand = span_slice(all, at + 1, end);
            g_autofree char *place = written_place(code, &all.first[at]);
            if (may_end_as_plus(operand) && !is_plus_of_variable(operand))
                rules_add_problem(known->problems, place, UNPROMOTED);
            if (takes_type)
                refuse_mistyped_in(known, operand);
        } else if (span_is(all, at, "[") && span_is_any(all, at - 1, "{ ,")) {
            const struct span index = span_slice(all, at + 1, span_find_outer(all, at + 1, "]"));
            if (has_any(index, "- ~") && has_any(index, "< <= > >= / % >>"))
                refuse_mistyped_in(known, index);
        }
    }
}

/* A constant condition drops one value of a ?:, but not its type. */
static void check_dropped_values(const struct enumerators *known, struct span written,
                                 struct span printed) {
    for (guint i = 0; i < known->mistyped->len; i++) {
        const char *name = known->mistyped->pdata[i];
        if (uses_in(written, name) <= uses_in(printed, name))
            continue;
        for (size_t at = 0, end; at < written.count; at = end + 1) {
            end = span_find(written, at, ";");
            const struct span statement = span_slice(written, at, end);
            if (span_mentions(statement, "?") && uses_in(statement, name) > 0)
                refuse_enumerator(known, name);
        }
    }
}

/* The declaration that gives the variable its value. */
static struct span written_variable(const struct written_code *code, const char *name) {
    const struct span all = span_of(code->tokens);
    for (size_t at = span_find(all, 0, name); at < all.count; at = span_find(all, at + 1, name)) {
        const struct span rest = span_slice(all, at, span_find(all, at, ";"));
        if (span_is_any(rest, 1, "= [") && span_mentions(rest, "="))
            return rest;
    }
    return (struct span){0};
}

static void check_written(struct enumerators *known, const struct written_code *code) {
    const struct outline *outline = known->survey->outline;
    g_ptr_array_set_size(known->mistyped, 0);
    read_written_enumerations(known, span_of(code->tokens));
    check_unprinted(known, code);
    for (size_t i = 0; known->mistyped->len > 0 && i < outline_count(outline); i++) {
        const struct item *item = outline_item(outline, i);
        if (item->kind == ITEM_FUNCTION && item->body.count > 0)
            check_dropped_values(known, written_function(code, item->name).body, item->body);
        else if (item->kind == ITEM_VARIABLE)
            check_dropped_values(known, written_variable(code, item->name), item->whole);
    }
}

void constants_check(json_t *problems, const struct survey *survey,
                     const struct written_code *code) {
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
    check_written(&known, code);
    word_pool_clear(&known.pool);
}
