/* Reads operands: numbers, names, calls, logarithms, brackets, lists and indexed forms. */
#include "harness/math/formula/functions.h"
#include "harness/math/formula/parser.h"
#include "harness/math/formula/print.h"
#include "harness/math/formula/printed.h"
#include "harness/math/formula/spelling.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_DIGITS = 4000
};

static struct formula *number_from(struct parser *parser, const char *text) {
    g_autoptr(GString) digits = g_string_new(NULL);
    const size_t length = strcspn(text, "eE"), point = strcspn(text, ".");
    const long exponent = text[length] ? strtol(text + length + 1, NULL, 10) : 0;
    if (length > MAX_DIGITS || exponent > MAX_DIGITS || exponent < -MAX_DIGITS)
        return parser_fail(parser, "a number may have at most %d digits", MAX_DIGITS);
    for (size_t i = 0; i < length; i++)
        if (i != point)
            g_string_append_c(digits, text[i]);
    long decimals = (point < length ? (long)(length - point - 1) : 0) - exponent;
    for (; decimals < 0; decimals++)
        g_string_append_c(digits, '0');
    if (digits->len > MAX_DIGITS || decimals >= MAX_DIGITS)
        return parser_fail(parser, "a number may have at most %d digits", MAX_DIGITS);
    struct formula *formula = formula_new(FORMULA_NUMBER, NULL);
    formula->decimals = (unsigned)decimals;
    mpz_set_str(mpq_numref(formula->number), digits->str, 10);
    mpz_ui_pow_ui(mpq_denref(formula->number), 10, formula->decimals);
    mpq_canonicalize(formula->number);
    printed_numbers_meet(parser->syntax->printed, formula->number, formula->decimals);
    return formula;
}

static struct formula *call(struct parser *parser, const char *name, struct formula *argument) {
    return parser_append(parser, formula_new(FORMULA_CALL, name), argument);
}

static struct formula *close_with(struct parser *parser, struct formula *inside, const char *end) {
    if (!inside || parser_accept(parser, end))
        return inside;
    formula_free(inside);
    g_autofree char *quoted = g_strdup_printf("'%s'", end);
    return parser_expected(parser, *end < ' ' ? "the matching floor or ceiling bracket" : quoted);
}

struct formula *parse_inside(struct parser *parser, bool in_bars) {
    const bool outer = parser->in_bars, spaced = parser->in_spaced_row;
    parser->in_bars = in_bars;
    parser->in_spaced_row = false;
    struct formula *inside = parse_nested(parser, parse_statement);
    parser->in_bars = outer;
    parser->in_spaced_row = spaced;
    return inside;
}

static struct formula *parse_group(struct parser *parser, const char *end) {
    struct formula *inside = parse_inside(parser, *end == '|');
    if (inside && parser_accept(parser, MARK_OVER))
        inside = parser_join(parser, FORMULA_DIVIDE, inside, parse_inside(parser, *end == '|'));
    if (inside)
        inside->infix = false;
    return close_with(parser, inside, end);
}

/* Older papers write [x] for the integer part, and that is likely where x needs no brackets. */
static struct formula *square_group(struct parser *parser, const struct token *open,
                                    struct formula *inside) {
    if (!inside || (inside->kind != FORMULA_DIVIDE && !formula_is_call(inside, "log") &&
                    !formula_is_call(inside, "sqrt"))) {
        if (inside && inside->kind != FORMULA_LIST)
            formula_note(parser->syntax->notes,
                         "Square brackets are taken to group, and not for the integer part.");
        return inside;
    }
    g_autofree char *text = formula_text(inside);
    formula_free(inside);
    parser->at = open;
    return parser_fail(
        parser, "square brackets are ambiguous here: write (%.150s) or floor(%.150s)", text, text);
}

static struct formula *parse_items(struct parser *parser, struct formula *parent) {
    do
        parent = parser_append(parser, parent, parse_inside(parser, false));
    while (parent && parser_accept(parser, ","));
    return parent;
}

static bool is_arithmetic_neighbour(const struct token *token) {
    return token->kind == TOKEN_NUMBER || token->kind == TOKEN_NAME ||
           (token->kind == TOKEN_SYMBOL && strchr("+-*/^", *token->text));
}

/* Whether [x] is an operand of arithmetic, with an x that is worth bracketing. */
static bool only_groups(const struct token *open, const struct formula *list,
                        const struct token *after) {
    const struct formula *item = list->count == 1 ? list->args[0] : NULL;
    return item &&
           ((item->kind >= FORMULA_ADD && item->kind <= FORMULA_DIVIDE) ||
            formula_is_call(item, "log") || formula_is_call(item, "sqrt")) &&
           (is_arithmetic_neighbour(open - 1) || token_is(open - 1, ")") ||
            token_is(open - 1, "}") || token_is(open - 1, "]") || is_arithmetic_neighbour(after) ||
            token_is(after, "(") || token_is(after, "["));
}

/* [a, b], a matrix [a, b; c, d], or the brackets of 2 [a + b]. */
static struct formula *parse_list(struct parser *parser) {
    const struct token *open = parser->at - 1;
    struct formula *list = formula_new(FORMULA_LIST, NULL);
    if (!token_is(parser->at, "]"))
        list = parse_items(parser, list);
    if (list && token_is(parser->at, ";"))
        list = parser_append(parser, formula_new(FORMULA_LIST, NULL), list);
    while (list && parser_accept(parser, ";"))
        list = parser_append(parser, list, parse_items(parser, formula_new(FORMULA_LIST, NULL)));
    list = close_with(parser, list, "]");
    if (!list || !only_groups(open, list, parser->at))
        return list;
    g_autoptr(formula_t) brackets = list;
    return square_group(parser, open, formula_copy(brackets->args[0]));
}

/* A word with a syntax of its own cannot stand for a value. */
static struct formula *bare_name(struct parser *parser, const struct token *token) {
    static const char *const reserved[] = {"log",   "lg",  "ln",      "sqrt",
                                           "binom", "mod", "ceiling", NULL};
    if (!g_strv_contains(reserved, token->text))
        return formula_new(FORMULA_NAME, token->text);
    parser->at = token;
    return parser_fail(parser, "%s needs its arguments; put brackets around the whole",
                       token->text);
}

/* A single token or a group, as TeX reads a subscript or an argument. */
static struct formula *parse_script(struct parser *parser) {
    if (parser->at->kind == TOKEN_NAME)
        return bare_name(parser, parser->at++);
    return parse_nested(parser, parse_operand);
}

static struct formula *parse_pair(struct parser *parser, struct formula *parent) {
    for (int i = 0; parent && i < 2; i++)
        parent = parser_append(parser, parent, parse_script(parser));
    return parent;
}

static bool is_binder(const struct formula *formula) {
    return (formula->kind == FORMULA_EQUAL || formula->kind == FORMULA_IN) &&
           formula->args[0]->kind == FORMULA_NAME;
}

/* An indexed form that still lacks its body. Takes over `values`. */
static struct formula *bind(struct parser *parser, enum formula_kind kind,
                            const struct formula *binder, struct formula *values) {
    return parser_append(parser, formula_new(kind, binder->args[0]->name), values);
}

/* Gives sum(...), kron(...) and the like their own kinds. */
static struct formula *from_call(struct parser *parser, struct formula *parsed) {
    enum formula_kind kind;
    if (!parsed || !token_indexed_kind(parsed->name, &kind) ||
        (parsed->count == 1 && (kind == FORMULA_SUM || kind == FORMULA_PRODUCT)))
        return parsed;
    g_autoptr(formula_t) owned = parsed;
    struct formula *const *args = owned->args;
    if (kind == FORMULA_KRON_OVER && owned->count > 1 && !is_binder(args[0])) {
        struct formula *product = formula_copy(args[0]);
        for (size_t i = 1; product && i < owned->count; i++)
            product = parser_join(parser, FORMULA_KRON, product, formula_copy(args[i]));
        return product;
    }
    bool well_formed = owned->count > 1;
    for (size_t i = 0; i + 1 < owned->count; i++)
        well_formed &= is_binder(args[i]);
    if (!well_formed)
        return parser_fail(parser, "write %s(k = 1..n, ...) or %s(k in list, ...)", owned->name,
                           owned->name);
    struct formula *body = formula_copy(args[owned->count - 1]);
    for (size_t i = owned->count - 1; body && i-- > 0;) {
        body = parser_append(parser, bind(parser, kind, args[i], formula_copy(args[i]->args[1])),
                             body);
        if (body)
            body->joined = kind == FORMULA_COLLECT && i + 2 < owned->count;
    }
    return body;
}

/* \sum_{k=1}^{n} body. The body runs to the next + or -. */
static struct formula *parse_big_operator(struct parser *parser, enum formula_kind kind) {
    g_autoptr(formula_t) binder = parse_script(parser);
    if (!binder)
        return NULL;
    if (!is_binder(binder))
        return parser_fail(parser, "write the range as _{k=1}^{n}");
    struct formula *values = formula_copy(binder->args[1]);
    if (parser_accept(parser, "^"))
        values = parser_join(parser, FORMULA_RANGE, values, parse_script(parser));
    return values ? parse_big_operand(parser, bind(parser, kind, binder, values)) : NULL;
}

static bool at_bracket(const struct parser *parser) {
    return token_is(parser->at, "(") || token_is(parser->at, "{") ||
           token_is(parser->at, MARK_SQUARE);
}

/* What follows log2 or sqrt: a bracket, or factors with no space between them. */
static struct formula *parse_argument(struct parser *parser, const char *function) {
    if (at_bracket(parser))
        return parse_nested(parser, parse_operand);
    struct formula *argument = parse_nested(parser, parse_power);
    while (argument && parser->at->variable && !parser->at->spaced)
        argument = parser_join(parser, FORMULA_MULTIPLY, argument, parse_power(parser));
    if (!argument)
        return NULL;
    const bool divided = token_is(parser->at, "/") && !parser->at->spaced;
    const bool bracket =
        token_is(parser->at, "(") || token_is(parser->at, "[") || token_is(parser->at, MARK_SQUARE);
    const bool multiplied = (bracket && !parser->at->spaced) ||
                            (argument->kind == FORMULA_NUMBER && parser->at->variable);
    if (!divided && !multiplied)
        return argument;
    g_autofree char *text = formula_text(argument);
    formula_free(argument);
    const struct token *after = parser->at + divided;
    const char *sign = divided ? "/" : " ";
    const char *rest = after->kind == TOKEN_NUMBER || after->variable ? after->text : "(...)";
    return parser_fail(parser, "the argument of %s is ambiguous: write %s(%s%s%s) or %s(%s)%s%s",
                       function, function, text, sign, rest, function, text, sign, rest);
}

static struct formula *default_base(struct parser *parser) {
    const char *base = parser->syntax->log_base;
    if (base && g_ascii_isalpha(*base))
        return formula_new(FORMULA_NAME, base);
    if (base && *base && !base[strspn(base, "0123456789")])
        return number_from(parser, base);
    parser->at--;
    return parser_fail(parser, "'log' has no base: write log2 N, log3 N, log10 N or ln N, or set "
                               "`log: 2` at the top of the claims file");
}

static struct formula *parse_two_argument_log(struct parser *parser) {
    parser->at++;
    g_autoptr(formula_t) log =
        close_with(parser, parse_items(parser, formula_new(FORMULA_CALL, "log")), ")");
    if (log && (log->count != 2 ||
                (log->args[0]->kind != FORMULA_NUMBER && log->args[1]->kind == FORMULA_NUMBER)))
        return parser_fail(parser, "in log(b, x) the base comes first; log2(x) and log_b(x) leave "
                                   "no doubt");
    return g_steal_pointer(&log);
}

/* LaTeX's \log_22N is log2(2 N), and a PDF's log22 N is (log2 N)^2. */
static bool base_runs_on(const struct token *at) {
    if (!token_is(at, "_") || at[1].kind != TOKEN_NUMBER || !strchr("23", *at[1].text) ||
        !at[1].text[1])
        return false;
    return token_is(at + 1, "22") || token_is(at + 1, "23") || (at[2].variable && !at[2].spaced);
}

static struct formula *parse_logarithm(struct parser *parser, const char *word) {
    if (strcmp(word, "log") == 0 && parser_opens_arguments(parser->at))
        return parse_two_argument_log(parser);
    if (base_runs_on(parser->at)) {
        const char *digits = parser->at[1].text;
        return parser_fail(parser,
                           "this base is ambiguous: write log_{%.20s} N, log%c(%.20s N) or "
                           "(log%c N)^%.20s",
                           digits, *digits, digits + 1, *digits, digits + 1);
    }
    g_autoptr(formula_t) base = strcmp(word, "ln") == 0      ? formula_new(FORMULA_NAME, "e")
                                : strcmp(word, "lg") == 0    ? formula_integer(2)
                                : parser_accept(parser, "_") ? parse_script(parser)
                                                             : default_base(parser);
    g_autoptr(formula_t) power = NULL;
    if (!base || (parser_accept(parser, "^") && !(power = parse_script(parser))))
        return NULL;
    const bool natural = base->kind == FORMULA_NAME && strcmp(base->name, "e") == 0;
    g_autofree char *base_text = formula_text(base);
    g_autofree char *shown =
        g_strconcat(base->kind == FORMULA_NUMBER ? "log" : "log_", base_text, NULL);
    struct formula *log =
        natural ? formula_new(FORMULA_CALL, "ln") : call(parser, "log", g_steal_pointer(&base));
    if (log)
        log = parser_append(parser, log, parse_argument(parser, natural ? "ln" : shown));
    return power ? parser_join(parser, FORMULA_POWER, log, g_steal_pointer(&power)) : log;
}

/* sqrt x, or \sqrt[3]{x}. */
static struct formula *parse_root(struct parser *parser) {
    if (!parser_accept(parser, "["))
        return call(parser, "sqrt", parse_argument(parser, "sqrt"));
    struct formula *exponent =
        parser_join(parser, FORMULA_DIVIDE, formula_integer(1), parse_group(parser, "]"));
    return exponent ? parser_join(parser, FORMULA_POWER, parse_script(parser), exponent) : NULL;
}

/* cos u, or \cos\frac{\pi}{8}. */
static bool takes_bare_angle(const struct token *token) {
    static const char *const waves[] = {"cos", "sin", "tan", "cot", "sec", "csc", NULL};
    const struct token *next = token + 1;
    return !token->variable && g_strv_contains(waves, token->text) &&
           (next->kind == TOKEN_NUMBER || next->kind == TOKEN_NAME || token_is(next, "{") ||
            token_is(next, MARK_FRACTION) || token_is(next, MARK_SQUARE) ||
            (token_is(next, "(") && next->spaced));
}

static struct formula *parse_name(struct parser *parser) {
    const struct token *token = parser->at++;
    const char *name = token_is(token, "ceiling") ? "ceil" : token->text;
    enum formula_kind kind;
    const bool indexed = token_indexed_kind(name, &kind);
    if (token_is(token, "log") || token_is(token, "lg") || token_is(token, "ln"))
        return parse_logarithm(parser, name);
    if (token_is(token, "sqrt"))
        return parse_root(parser);
    if (takes_bare_angle(token))
        return call(parser, name, parse_argument(parser, name));
    if (token_is(token, "binom"))
        return parse_pair(parser, formula_new(FORMULA_CALL, "binomial"));
    if (indexed && parser_accept(parser, "_"))
        return parse_big_operator(parser, kind);
    const struct function *function = function_find(name);
    const bool takes_arguments = indexed || (function && function->most > 0);
    const bool stands_for_value = token->variable || (function && !takes_arguments);
    if (!token_is(parser->at, "(") ||
        ((stands_for_value || token_is(token, "mod") || (parser->at->spaced && !takes_arguments)) &&
         !parser_opens_arguments(parser->at)))
        return bare_name(parser, token);
    parser->at++;
    return from_call(parser,
                     close_with(parser, parse_items(parser, formula_new(FORMULA_CALL, name)), ")"));
}

struct formula *parse_operand(struct parser *parser) {
    if (parser->at->kind == TOKEN_NAME)
        return parse_name(parser);
    if (parser->at->kind == TOKEN_NUMBER) {
        struct formula *number = number_from(parser, parser->at->text);
        parser->at++;
        return number;
    }
    if (parser_accept(parser, "("))
        return parse_group(parser, ")");
    if (parser_accept(parser, "{"))
        return parse_group(parser, "}");
    if (parser_accept(parser, "["))
        return (parser_opens_spaced_rows(parser->at - 1) ? parse_spaced_rows : parse_list)(parser);
    if (parser_accept(parser, MARK_MATRIX))
        return parse_matrix(parser);
    if (parser_accept(parser, MARK_CASES))
        return parse_cases(parser);
    if (parser_accept(parser, MARK_SQUARE)) {
        const struct token *open = parser->at - 1;
        return square_group(parser, open, parse_group(parser, ")"));
    }
    if (parser_accept(parser, "|"))
        return call(parser, "abs", parse_group(parser, "|"));
    if (parser_accept(parser, MARK_FLOOR))
        return call(parser, "floor", parse_group(parser, MARK_FLOOR_END));
    if (parser_accept(parser, MARK_CEILING))
        return call(parser, "ceil", parse_group(parser, MARK_CEILING_END));
    if (parser_accept(parser, MARK_FRACTION))
        return parse_pair(parser, formula_new(FORMULA_DIVIDE, NULL));
    return parser_expected(parser, "a number, a name or a bracket");
}
