/* Reads what is laid out in rows: LaTeX's matrices and cases, and MATLAB's [1 1; 1 -1]. */
#include "harness/math/formula/parser.h"
#include "harness/math/formula/spelling.h"

#include <string.h>

static bool is_sign(const struct token *token) {
    return token_is(token, "+") || token_is(token, "-");
}

static bool ends_row(const struct token *token) {
    return token_is(token, MARK_ROW) || token_is(token, "}");
}

/* Takes over the rows. */
static struct formula *close_grid(struct parser *parser, struct formula *rows, const char *end) {
    if (!rows || parser_accept(parser, end))
        return rows;
    formula_free(rows);
    return parser_expected(parser, "the end of the row");
}

/* A cell that is left blank is 0. */
static struct formula *parse_matrix_row(struct parser *parser) {
    struct formula *row = formula_new(FORMULA_LIST, NULL);
    do {
        const bool blank = token_is(parser->at, MARK_CELL) || ends_row(parser->at);
        row = parser_append(parser, row, blank ? formula_integer(0) : parse_inside(parser, false));
    } while (row && parser_accept(parser, MARK_CELL));
    return row;
}

struct formula *parse_matrix(struct parser *parser) {
    struct formula *rows = formula_new(FORMULA_LIST, NULL);
    parser_accept(parser, "{");
    while (rows && !token_is(parser->at, "}") &&
           (rows->count == 0 || token_is(parser->at - 1, MARK_ROW))) {
        rows = parser_append(parser, rows, parse_matrix_row(parser));
        parser_accept(parser, MARK_ROW);
    }
    return close_grid(parser, rows, "}");
}

static void skip_punctuation(struct parser *parser) {
    while (parser_accept(parser, ",") || parser_accept(parser, ";") || parser_accept(parser, "."))
        continue;
}

/* k even, or k is odd. */
static struct formula *parse_parity(struct parser *parser) {
    const struct token *name = parser->at;
    if (name->kind != TOKEN_NAME)
        return NULL;
    const struct token *word = name + 1 + token_is(name + 1, "is");
    if ((!token_is(word, "even") && !token_is(word, "odd")) || token_is(word + 1, "("))
        return NULL;
    parser->at = word + 1;
    return formula_append(formula_new(FORMULA_CALL, word->text),
                          formula_new(FORMULA_NAME, name->text));
}

/* k = 1, 2, 3 is k in [1, 2, 3]. */
static struct formula *parse_condition(struct parser *parser) {
    struct formula *parity = parse_parity(parser);
    if (parity)
        return parity;
    g_autoptr(formula_t) condition = parse_inside(parser, false);
    if (!condition || condition->kind != FORMULA_EQUAL || !token_is(parser->at, ",") ||
        parser->at[1].kind != TOKEN_NUMBER)
        return g_steal_pointer(&condition);
    struct formula *values = formula_unary(FORMULA_LIST, formula_copy(condition->args[1]));
    while (values && token_is(parser->at, ",") && parser->at[1].kind == TOKEN_NUMBER) {
        parser->at++;
        values = parser_append(parser, values, parse_inside(parser, false));
    }
    return parser_join(parser, FORMULA_IN, formula_copy(condition->args[0]), values);
}

/* This case, and those after it. */
static struct formula *parse_choice(struct parser *parser) {
    if (token_is(parser->at, "}"))
        return formula_new(FORMULA_NAME, "no_case");
    g_autoptr(formula_t) value = parse_inside(parser, false);
    skip_punctuation(parser);
    if (!value || !parser_accept(parser, MARK_CELL))
        return value ? parser_expected(parser, "& and a condition") : NULL;

    /* Words in \text{...} keep their braces if there is more than letters in them. */
    const struct token *word = parser->at + token_is(parser->at, "{");
    const bool last =
        token_is(word, "otherwise") || token_is(word, "else") || token_is(word, "elsewhere");
    const bool worded =
        last || token_is(word, "if") || token_is(word, "for") || token_is(word, "when");
    const bool braced = worded && word > parser->at;
    parser->at = worded ? word + 1 : parser->at;
    g_autoptr(formula_t) condition = last ? NULL : parse_condition(parser);
    if (!last && !condition)
        return NULL;
    skip_punctuation(parser);
    if (braced)
        parser_accept(parser, "}");
    skip_punctuation(parser);
    if (!ends_row(parser->at))
        return parser_expected(parser, "the end of the row");
    parser_accept(parser, MARK_ROW);
    if (last)
        return g_steal_pointer(&value);
    struct formula *choice =
        parser_append(parser, formula_new(FORMULA_CALL, "if"), g_steal_pointer(&condition));
    choice = parser_append(parser, choice, g_steal_pointer(&value));
    return choice ? parser_append(parser, choice, parse_nested(parser, parse_choice)) : NULL;
}

struct formula *parse_cases(struct parser *parser) {
    parser_accept(parser, "{");
    return close_grid(parser, parse_choice(parser), "}");
}

/* [A B; C D] and [2 a; 3 b] are columns of products. Only a number that follows another entry, as
 * in 1 1 or 1 -1, shows that spaces part the entries. */
bool parser_opens_spaced_rows(const struct token *open) {
    bool has_rows = false, has_neighbours = false, of_numbers = true;
    int depth = 0;
    for (const struct token *at = open + 1; at->kind != TOKEN_END; at++) {
        const bool is_symbol = at->kind == TOKEN_SYMBOL;
        depth += is_symbol && strchr("([{" MARK_SQUARE, *at->text);
        depth -= is_symbol && strchr(")]}", *at->text);
        if (depth < 0)
            return (has_rows || of_numbers) && has_neighbours;
        if (depth == 0 && token_is(at, ","))
            return false;
        const struct token *number = at + (is_sign(at) && !at[1].spaced);
        const bool after_entry =
            at[-1].kind == TOKEN_NUMBER ||
            (number == at && (at[-1].kind == TOKEN_NAME || token_is(at - 1, ")")));
        of_numbers &= number->kind == TOKEN_NUMBER;
        has_rows |= depth == 0 && token_is(at, ";");
        has_neighbours |= depth == 0 && at->spaced && number->kind == TOKEN_NUMBER && after_entry &&
                          !token_is(number + 1, "^") && !token_is(at - 2, "_");
    }
    return false;
}

bool parser_at_next_entry(const struct parser *parser) {
    const struct token *at = parser->at;
    return parser->in_spaced_row && at->spaced && !(is_sign(at) && at[1].spaced);
}

struct formula *parse_spaced_rows(struct parser *parser) {
    const bool outer = parser->in_spaced_row;
    struct formula *rows = formula_new(FORMULA_LIST, NULL);
    parser->in_spaced_row = true;
    do {
        struct formula *row = formula_new(FORMULA_LIST, NULL);
        while (row && !token_is(parser->at, ";") && !token_is(parser->at, "]"))
            row = parser_append(parser, row, parse_nested(parser, parse_statement));
        rows = parser_append(parser, rows, row);
    } while (rows && parser_accept(parser, ";") && !token_is(parser->at, "]"));
    parser->in_spaced_row = outer;
    return close_grid(parser, rows, "]");
}
