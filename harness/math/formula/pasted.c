#include "harness/math/formula/pasted.h"

#include "harness/math/formula/functions.h"
#include "harness/math/formula/spelling.h"

#include <string.h>

enum {
    LONGEST_LABEL = 8, /* tokens */
    LONGEST_CITATION = 16
};

static struct token *token_at(const GArray *tokens, size_t index) {
    return &g_array_index(tokens, struct token, index);
}

static bool is_one_of(const struct token *token, const char *symbols) {
    return token->kind == TOKEN_SYMBOL && !token->text[1] && strchr(symbols, *token->text);
}

static bool is_relation(const struct token *token) {
    return token->kind == TOKEN_SYMBOL && strchr("=<>!", *token->text);
}

static bool is_line_end(const struct token *token) {
    return token->kind == TOKEN_END || token_is(token, MARK_LINE);
}

static int depth_change(const struct token *token) {
    return is_one_of(token, "([{" MARK_SQUARE MARK_FLOOR MARK_CEILING) -
           is_one_of(token, ")]}" MARK_FLOOR_END MARK_CEILING_END);
}

static void drop(GArray *tokens, size_t index, size_t count) {
    g_array_remove_range(tokens, (guint)index, (guint)count);
    token_at(tokens, index)->spaced = true;
}

/* Elsewhere an ampersand may be meant as an operator, and is left to be refused. */
static void remove_alignment(GArray *tokens) {
    for (size_t i = 1; token_at(tokens, i)->kind != TOKEN_END;) {
        const struct token *at = token_at(tokens, i);
        if (token_is(at, "&") &&
            (is_line_end(at - 1) || is_relation(at - 1) || is_relation(at + 1)))
            drop(tokens, i, 1);
        else if (token_is(at, "{") && token_is(at + 1, "}") && is_one_of(at + 2, "+-&"))
            drop(tokens, i, 2);
        else
            i++;
    }
}

/* Whether a bracket after this token is an argument, as after `log_2^2` or `floor`. */
static bool awaits_argument(const struct token *token) {
    for (;;) {
        const struct token *script = token;
        for (int depth = depth_change(script); depth < 0 && script->kind != TOKEN_END;)
            depth += depth_change(--script);
        if (script->kind == TOKEN_END || !is_one_of(script - 1, "_^"))
            break;
        token = script - 2;
    }
    enum formula_kind kind;
    const struct function *function = function_find(token->text);
    return token->kind == TOKEN_NAME && !token->variable &&
           ((function && function->most > 0) || token_indexed_kind(token->text, &kind) ||
            token_is(token, "lg") || token_is(token, "ceiling"));
}

static bool ends_operand(const struct token *token) {
    return token->kind == TOKEN_NUMBER || token->kind == TOKEN_NAME || depth_change(token) < 0 ||
           is_one_of(token, "'");
}

static bool starts_operand(const struct token *token) {
    return token->kind == TOKEN_NUMBER || token->kind == TOKEN_NAME || depth_change(token) > 0 ||
           is_one_of(token, MARK_FRACTION MARK_MATRIX MARK_CASES);
}

/* As (a + b) and F(2)' do. The braces of a script do not show. */
static bool ends_in_bracket(const struct token *token) {
    while (is_one_of(token, "'"))
        token--;
    const struct token *open = token;
    for (int depth = depth_change(open); depth < 0 && open->kind != TOKEN_END;)
        depth += depth_change(--open);
    return open < token && !(token_is(open, "{") && is_one_of(open - 1, "_^"));
}

struct line_number {
    int value, space; /* the place of the space before it */
    bool is_sure;
};

static void set_off_run(char *text, const struct line_number *run, size_t count) {
    bool sure = count > 2;
    for (size_t i = 0; i < count; i++)
        sure |= run[i].is_sure;
    for (size_t i = 0; sure && count > 1 && i < count; i++)
        text[run[i].space] = '\t';
}

void pasted_set_off_numbering(char *text) {
    if (!strchr(text, '\n') && !strstr(text, "\\\\"))
        return;
    g_autoptr(GRegex) regex = g_regex_new("[ \t]\\(([1-9][0-9]{0,2})\\)[.,; \t]*+($|\\\\\\\\)",
                                          G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    g_autoptr(GArray) run = g_array_new(FALSE, FALSE, sizeof(struct line_number));
    for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        struct line_number number = {0};
        g_match_info_fetch_pos(match, 0, &number.space, NULL);
        number.value = (int)g_ascii_strtoll(text + number.space + 2, NULL, 10);
        number.is_sure =
            number.value == 1 || number.space == 0 || !strchr(")]}'", text[number.space - 1]);
        const struct line_number *before = &g_array_index(run, struct line_number, 0);
        if (run->len > 0 && before[run->len - 1].value + 1 != number.value) {
            set_off_run(text, before, run->len);
            g_array_set_size(run, 0);
        }
        g_array_append_val(run, number);
    }
    set_off_run(text, &g_array_index(run, struct line_number, 0), run->len);
}

enum label_shape {
    LABEL_NONE,
    LABEL_INTEGER, /* (7) */
    LABEL_NUMERIC, /* (3.2) and (3-2), which have a value too */
    LABEL_ONLY     /* (7a), (A.1), (2.3.1) */
};

/* What the bracket that opens here holds. `text` gets it all, and `count` its number of tokens. */
static enum label_shape read_label(GString *text, size_t *count, const struct token *open) {
    if (!token_is(open, "("))
        return LABEL_NONE;
    for (*count = 0; *count == 0 || !token_is(open + *count - 1, ")"); ++*count) {
        const struct token *token = open + *count;
        if (*count == LONGEST_LABEL || token->kind == TOKEN_END || token->variable ||
            (token->spaced && *count > 1 && !token_is(token, ")")))
            return LABEL_NONE;
        g_string_append(text, token->text);
    }
    if (g_regex_match_simple("^\\([1-9][0-9]{0,2}\\)$", text->str, 0, 0))
        return LABEL_INTEGER;
    if (g_regex_match_simple("^\\([1-9][0-9]?[.-][0-9]{1,3}\\)$", text->str, 0, 0))
        return LABEL_NUMERIC;
    return g_regex_match_simple("^\\(([A-Z]\\.|[1-9])[0-9]?([.-][0-9]+)*[a-h']?\\)$", text->str, 0,
                                0)
               ? LABEL_ONLY
               : LABEL_NONE;
}

static bool line_has_relation(const struct token *from) {
    for (int depth = 0; !is_line_end(from); depth += depth_change(from++))
        if (depth == 0 && is_relation(from))
            return true;
    return false;
}

enum label_role {
    ROLE_MATHEMATICS,
    ROLE_LABEL,
    ROLE_EITHER
};

static enum label_role role_of(const struct token *open, size_t count, enum label_shape shape) {
    const struct token *before = open - 1, *after = open + count;
    if (is_line_end(before))
        return (is_line_end(after) && before->kind != TOKEN_END) ||
                       (after->spaced && starts_operand(after) && line_has_relation(after))
                   ? ROLE_LABEL
                   : ROLE_MATHEMATICS;
    const bool last = is_line_end(after) || (is_one_of(after, ".,;") && is_line_end(after + 1));
    if (is_one_of(before, ".,;"))
        return last ? ROLE_LABEL : ROLE_MATHEMATICS;
    if (!ends_operand(before) || awaits_argument(before) || token_is(after, "^") ||
        (before->kind == TOKEN_NAME && !before->variable && !open->spaced))
        return ROLE_MATHEMATICS;
    if (!last)
        return open->spaced && shape == LABEL_INTEGER && !token_is(before, ")") ? ROLE_EITHER
                                                                                : ROLE_MATHEMATICS;
    /* As a factor, (1) would change nothing. */
    const bool may_be_factor = ends_in_bracket(before) && !token_is(open + 1, "1");
    return shape == LABEL_ONLY || open->set_off ||
                   (open->spaced && shape == LABEL_INTEGER && !may_be_factor)
               ? ROLE_LABEL
               : ROLE_EITHER;
}

/* How many numbers the bracket that opens here holds, if it is like [12], [3, 4], [3-5] or
 * [12, p. 7]; else 0. `text` gets it all. */
static size_t read_citation(GString *text, const struct token *open) {
    size_t numbers = 0;
    if (!token_is(open, "["))
        return 0;
    for (const struct token *at = open; at == open || !token_is(at - 1, "]"); at++) {
        if (at - open > LONGEST_CITATION || at->kind == TOKEN_END)
            return 0;
        g_string_append_printf(text, "%s%s", at->spaced && at > open ? " " : "", at->text);
        numbers += at->kind == TOKEN_NUMBER;
    }
    return g_regex_match_simple("^\\[ ?[1-9][0-9]{0,2}((-|, ?)[1-9][0-9]{0,2})*"
                                "(, [A-Za-z]+\\. ?[0-9().-]+)? ?\\]$",
                                text->str, 0, 0)
               ? numbers
               : 0;
}

/* Among lists, 2 [12] and A [3, 4] are products. */
static bool check_citations(const GArray *tokens, bool of_numbers, struct error *error) {
    int depth = 0;
    bool after_variable = false;
    for (const struct token *at = token_at(tokens, 1); at->kind != TOKEN_END; at++) {
        const bool follows = depth == 0 && ends_operand(at - 1) &&
                             (at->spaced || at[-1].kind == TOKEN_NUMBER || token_is(at - 1, "N"));
        depth += depth_change(at);
        after_variable |= at->variable && !function_find(at->text);
        if (!follows || !token_is(at, "["))
            continue;
        g_autoptr(GString) text = g_string_new(NULL);
        const size_t numbers = read_citation(text, at);
        const bool scaled =
            at[-1].kind == TOKEN_NUMBER && (at[-2].kind == TOKEN_END || is_relation(at - 2));
        if (numbers > 0 &&
            (strchr(text->str, ',') ? of_numbers && after_variable : of_numbers || !scaled))
            return fail(error,
                        "column %u: %s is ambiguous: leave it out if it is a citation, or put * "
                        "before it if it is a factor",
                        at->column, text->str);
    }
    return true;
}

/* The dot of 1·5 or N^2·81, with no space beside it. It is none in 2·3^k, 2^3·5 or 2·3·5. */
static bool may_be_point(const struct token *dot) {
    if (dot[-1].kind != TOKEN_NUMBER || dot[1].kind != TOKEN_NUMBER || dot->spaced ||
        dot[1].spaced || strchr(dot[-1].text, '.') || strchr(dot[1].text, '.'))
        return false;
    if (is_one_of(dot - 2, "^"))
        return dot[-3].kind == TOKEN_NAME && !is_one_of(dot + 2, "^");
    const bool chained = (is_one_of(dot - 2, "*" MARK_RAISED) && dot[-3].kind == TOKEN_NUMBER) ||
                         (is_one_of(dot + 2, "*" MARK_RAISED) && dot[3].kind == TOKEN_NUMBER &&
                          !is_one_of(dot + 4, "^"));
    return !chained &&
           (!is_one_of(dot + 2, "^") || token_is(dot - 1, "0") || token_is(dot - 1, "1"));
}

/* Nobody multiplies by 0, by 1 or by 05. Other factors stand where the dot is seen to multiply
 * elsewhere, in a size such as F(2·3), and in an equation that holds so. */
static bool read_raised_dots(const GArray *tokens, GPtrArray *doubts, struct error *error) {
    bool multiplies = false, bounds = false, equates = false;
    for (const struct token *at = token_at(tokens, 1); at->kind != TOKEN_END; at++) {
        multiplies |= token_is(at, MARK_RAISED) && !may_be_point(at);
        bounds |= is_relation(at) && !token_is(at, "=");
        equates |= token_is(at, "=");
    }
    for (struct token *at = token_at(tokens, 1); at->kind != TOKEN_END; at++) {
        if (!token_is(at, MARK_RAISED))
            continue;
        const bool doubtful = may_be_point(at);
        *at->text = '*';
        if (!doubtful)
            continue;
        const char *whole = at[-1].text, *places = at[1].text;
        const bool senseless = *whole == '0' || *places == '0' || token_is(at - 1, "1");
        const bool in_size = token_is(at - 2, "(") && at[-3].kind == TOKEN_NAME &&
                             !at[-3].variable && !at[-3].text[1];
        if (!senseless && (multiplies || in_size))
            continue;
        g_autofree char *message = g_strdup_printf(
            "%.20s·%.20s is ambiguous: write %.20s.%.20s if the dot is a decimal point, or "
            "%.20s * %.20s if it is a product",
            whole, places, whole, places, whole, places);
        if (senseless || bounds || !equates || !doubts)
            return fail(error, "column %u: %s", at[-1].column, message);
        formula_note(doubts, "%s", message);
    }
    return true;
}

static bool remove_equation_numbers(GArray *tokens, GPtrArray *notes, struct error *error) {
    int depth = 0;
    for (size_t i = 1; token_at(tokens, i)->kind != TOKEN_END;) {
        const struct token *at = token_at(tokens, i);
        g_autoptr(GString) text = g_string_new(NULL);
        size_t count = 0;
        const enum label_shape shape = depth == 0 ? read_label(text, &count, at) : LABEL_NONE;
        switch (shape == LABEL_NONE ? ROLE_MATHEMATICS : role_of(at, count, shape)) {
        case ROLE_EITHER:
            return fail(error,
                        "column %u: %s is ambiguous: leave it out if it is an equation number, or "
                        "write * %s if it is a factor",
                        at->column, text->str, text->str);
        case ROLE_LABEL:
            formula_note(notes, "%s is taken for an equation number.", text->str);
            drop(tokens, i, count);
            break;
        case ROLE_MATHEMATICS:
            depth += depth_change(at);
            i++;
        }
    }
    return true;
}

/* A line goes on with the one before, unless each is a statement: then a comma parts them. */
static bool join_lines(GArray *tokens, struct error *error) {
    int depth = 0;
    bool stated = false;
    for (size_t i = 1; token_at(tokens, i)->kind != TOKEN_END;) {
        struct token *at = token_at(tokens, i);
        if (!token_is(at, MARK_LINE)) {
            stated |= depth == 0 && is_relation(at);
            depth += depth_change(at);
            i++;
        } else if ((is_one_of(at - 1, "+-*") || is_relation(at - 1)) &&
                   token_is(at + 1, at[-1].text)) {
            if (token_is(at + 1, "-"))
                return fail(error,
                            "column %u: a minus on both sides of a line break is ambiguous: write "
                            "one minus, or a plus",
                            at[1].column);
            drop(tokens, i, 2);
        } else if (depth == 0 && stated && ends_operand(at - 1) && starts_operand(at + 1) &&
                   line_has_relation(at + 1)) {
            *at->text = ',';
            at[1].spaced = true;
        } else {
            drop(tokens, i, 1);
        }
    }
    return true;
}

bool pasted_remove_layout(GArray *tokens, const struct formula_syntax *syntax,
                          struct error *error) {
    remove_alignment(tokens);
    if (!read_raised_dots(tokens, syntax->doubts, error) ||
        !check_citations(tokens, syntax->of_numbers, error) ||
        !remove_equation_numbers(tokens, syntax->notes, error) || !join_lines(tokens, error))
        return false;
    if (is_one_of(token_at(tokens, tokens->len - 2), ".,;"))
        drop(tokens, tokens->len - 2, 1);
    return true;
}
