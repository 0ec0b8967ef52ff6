/* Reads operators, from the loosest to the tightest. */
#include "harness/math/formula/functions.h"
#include "harness/math/formula/parser.h"
#include "harness/math/formula/print.h"
#include "harness/math/formula/spelling.h"

#include <string.h>

struct formula *parser_fail(struct parser *parser, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    error_set(parser->error, "column %u: %s", parser->at->column, cause);
    return NULL;
}

struct formula *parser_expected(struct parser *parser, const char *what) {
    static const char *const marks[] = {"",        "\\frac", "⌊",   "⌋",      "⌈",
                                        "⌉",       "\\\\",   "[",   "\\over", [0x0f] = "\\begin",
                                        "\\begin", "&",      "\\\\"};
    const char *found = parser->at->text;
    if (parser->at->kind == TOKEN_END)
        return parser_fail(parser, "expected %s, but the formula ends", what);
    if ((size_t)*found < G_N_ELEMENTS(marks))
        found = marks[(size_t)*found];
    const bool in_number = *found == ',' && parser->at[1].kind == TOKEN_NUMBER;
    return parser_fail(parser, "expected %s, but found '%.40s'%s", what, found,
                       in_number ? "; write numbers as 1024 and 0.75, with no comma" : "");
}

/* Takes over both. */
static char *ambiguity_text(const char *what, struct formula *first, struct formula *second) {
    g_autoptr(formula_t) a = first, b = second;
    g_autofree char *one = formula_text(a), *other = formula_text(b);
    return g_strdup_printf("%s is ambiguous: write %.150s or %.150s", what, one, other);
}

struct formula *parser_ambiguous(struct parser *parser, const char *what, struct formula *first,
                                 struct formula *second) {
    g_autofree char *text = ambiguity_text(what, first, second);
    return parser_fail(parser, "%s", text);
}

static size_t limit_for(const struct formula_syntax *syntax, size_t usual) {
    return syntax->fills_file ? FORMULA_FILE_SCALE * usual : usual;
}

bool parser_accept(struct parser *parser, const char *text) {
    const bool found = token_is(parser->at, text);
    parser->at += found;
    return found;
}

struct formula *parser_append(struct parser *parser, struct formula *parent,
                              struct formula *child) {
    if (parent && child && child->depth >= FORMULA_MAX_DEPTH)
        parser_fail(parser, "the formula has more than %d terms in a row", FORMULA_MAX_DEPTH);
    else if (parent && child &&
             parent->nodes + child->nodes > limit_for(parser->syntax, FORMULA_MAX_NODES))
        parser_fail(parser, "the formula has more than %zu parts",
                    limit_for(parser->syntax, FORMULA_MAX_NODES));
    else if (parent && child)
        return formula_append(parent, child);
    formula_free(parent);
    formula_free(child);
    return NULL;
}

static struct formula *wrap(struct parser *parser, enum formula_kind kind, struct formula *child) {
    return parser_append(parser, formula_new(kind, NULL), child);
}

struct formula *parser_join(struct parser *parser, enum formula_kind kind, struct formula *left,
                            struct formula *right) {
    return parser_append(parser, wrap(parser, kind, left), right);
}

struct formula *parse_nested(struct parser *parser, parse_rule *rule) {
    if (parser->nesting > FORMULA_MAX_NESTING)
        return parser_fail(parser, "the formula is nested more than %d deep", FORMULA_MAX_NESTING);
    parser->nesting++;
    struct formula *formula = rule(parser);
    parser->nesting--;
    return formula;
}

bool parser_opens_arguments(const struct token *open) {
    size_t depth = 0;
    for (const struct token *at = open; token_is(open, "(") && at->kind != TOKEN_END; at++) {
        depth += strchr("([{" MARK_SQUARE, *at->text) != NULL;
        depth -= strchr(")]}", *at->text) != NULL;
        if (depth == 0 || (depth == 1 && *at->text == ','))
            return depth == 1;
    }
    return false;
}

/* mod, xor, << and >>: functions that may stand between their arguments. */
static bool at_infix(const struct parser *parser) {
    const struct token *at = parser->at;
    if (at->kind == TOKEN_SYMBOL)
        return token_is(at, "shl") || token_is(at, "shr");
    return (token_is(at, "mod") || token_is(at, "xor")) && !parser_opens_arguments(at + 1);
}

static bool parser_starts_operand(const struct parser *parser) {
    const struct token *at = parser->at;
    if (parser_at_next_entry(parser))
        return false;
    if (at->kind != TOKEN_SYMBOL)
        return at->kind != TOKEN_END && !at_infix(parser);
    return strchr("([{" MARK_SQUARE MARK_FRACTION MARK_FLOOR MARK_CEILING MARK_MATRIX MARK_CASES,
                  *at->text) ||
           (*at->text == '|' && !parser->in_bars);
}

static struct formula *parse_indices(struct parser *parser, struct formula *list) {
    do
        list = parser_join(parser, FORMULA_INDEX, list, parse_nested(parser, parse_statement));
    while (list && parser_accept(parser, ","));
    if (!list || parser_accept(parser, "]"))
        return list;
    formula_free(list);
    return parser_expected(parser, "']'");
}

/* ', or ^T where T is no variable. */
static bool accept_transpose(struct parser *parser) {
    const struct token *at = parser->at;
    if (!token_is(at, "^"))
        return parser_accept(parser, "'");
    const size_t braced = token_is(at + 1, "{");
    const struct token *letter = at + 1 + braced;
    if (!token_is(letter, "T") || letter->variable || (braced && !token_is(letter + 1, "}")))
        return false;
    parser->at = letter + 1 + braced;
    return true;
}

static struct formula *parse_signed(struct parser *parser) {
    if (parser_accept(parser, "-"))
        return wrap(parser, FORMULA_NEGATE, parse_nested(parser, parse_signed));
    parser_accept(parser, "+");
    return parse_power(parser);
}

static struct formula *parse_exponent(struct parser *parser, struct formula *base) {
    const bool braced = token_is(parser->at, "{");
    struct formula *exponent = parse_nested(parser, braced ? parse_operand : parse_signed);
    const struct token *last = parser->at - 1;
    if (exponent && parser->at->variable && !parser->at->spaced &&
        (last->kind == TOKEN_NAME ||
         (last->kind == TOKEN_NUMBER && base->kind == FORMULA_NUMBER))) {
        g_autofree char *a = formula_text(base), *b = formula_text(exponent);
        const char *c = parser->at->text;
        formula_free(exponent);
        exponent = parser_fail(parser, "this power is ambiguous: write %s^(%s %s) or %s^%s * %s", a,
                               b, c, a, b, c);
    }
    return parser_join(parser, FORMULA_POWER, base, exponent);
}

/* It cannot be a list, so a square bracket after it is no index. */
static bool is_scalar(const struct formula *formula, const char *const *scalars) {
    if (formula->kind == FORMULA_NAME)
        return scalars ? g_strv_contains(scalars, formula->name) : g_str_equal(formula->name, "N");
    if (formula->kind == FORMULA_NUMBER || formula->kind == FORMULA_POWER ||
        formula_is_call(formula, "log"))
        return true;
    return formula->kind >= FORMULA_ADD && formula->kind <= FORMULA_DIVIDE &&
           is_scalar(formula->args[0], scalars) && is_scalar(formula->args[1], scalars);
}

struct formula *parse_power(struct parser *parser) {
    struct formula *formula = parse_operand(parser);
    while (formula) {
        if (accept_transpose(parser))
            formula = wrap(parser, FORMULA_TRANSPOSE, formula);
        else if (!parser->at->spaced && token_is(parser->at, "[") &&
                 !is_scalar(formula, parser->syntax->scalars) && parser_accept(parser, "["))
            formula = parse_indices(parser, formula);
        else if (parser_accept(parser, "^"))
            formula = parse_exponent(parser, formula);
        else
            break;
    }
    return formula;
}

/* 1/2N, or mul / N log2 N. */
static struct formula *fail_quotient(struct parser *parser, struct formula *quotient) {
    g_autoptr(formula_t) owned = quotient;
    const struct token *place = parser->at;
    g_autoptr(formula_t) factor = parse_power(parser);
    if (!factor)
        return NULL;
    g_autoptr(formula_t) outside =
        formula_binary(FORMULA_MULTIPLY, formula_copy(owned), formula_copy(factor));
    g_autoptr(formula_t) inside = formula_binary(
        FORMULA_DIVIDE, formula_copy(owned->args[0]),
        formula_binary(FORMULA_MULTIPLY, formula_copy(owned->args[1]), formula_copy(factor)));
    parser->at = place;
    if (place->spaced)
        return parser_ambiguous(parser, "this division", g_steal_pointer(&outside),
                                g_steal_pointer(&inside));
    g_autofree char *first = formula_text(outside), *second = formula_text(inside);
    return parser_fail(parser, "this division is ambiguous: write %s (with the space) or %s", first,
                       second);
}

/* 1 024 and 2½ are not products. */
static bool numbers_adjoin(const struct token *at) {
    if (at[-1].kind != TOKEN_NUMBER)
        return false;
    if (at->kind == TOKEN_NUMBER)
        return !token_is(at + 1, "^") && !token_is(at - 2, "^");
    return token_is(at, MARK_FRACTION) && token_is(at + 1, "{") && at[2].kind == TOKEN_NUMBER &&
           token_is(at + 3, "}") && token_is(at + 4, "{") && at[5].kind == TOKEN_NUMBER &&
           token_is(at + 6, "}");
}

/* Text from a PDF has N 2 for N², but i 0.707 is a product. */
static bool may_be_lost_exponent(const struct token *at) {
    if ((token_is(at - 1, "i") || token_is(at - 1, "j")) && strchr(at->text, '.'))
        return false;
    return at->kind == TOKEN_NUMBER && !token_is(at + 1, "^") && !token_is(at - 2, "^") &&
           (at[-1].kind == TOKEN_NAME || token_is(at - 1, ")") || token_is(at - 1, "]"));
}

/* The function of `call`, with a copy of a, and b. */
static struct formula *applied_to(const struct formula *call, const struct formula *a,
                                  struct formula *b) {
    return formula_append(formula_append(formula_new(FORMULA_CALL, call->name), formula_copy(a)),
                          b);
}

static struct formula *parse_infix(struct parser *parser, struct formula *left) {
    const char *name = parser->at++->text;
    if (left->infix && !g_str_equal(left->name, name)) {
        formula_free(left);
        return parser_fail(parser, "put brackets between different ones of mod, xor, << and >>");
    }
    struct formula *call = parser_append(parser, formula_new(FORMULA_CALL, name), left);
    call = call ? parser_append(parser, call, parse_signed(parser)) : NULL;
    if (call)
        call->infix = true;
    return call;
}

/* The other reading of `whole`, whose argument `place` is `a mod b`: mod reaches over the rest. */
static struct formula *reaching_over(const struct formula *whole, size_t place) {
    const struct formula *mod = whole->args[place];
    const bool last = place + 1 == whole->count;
    g_autoptr(formula_t) inside = formula_copy_node(whole);
    for (size_t i = 0; i < whole->count; i++)
        formula_append(inside, formula_copy(i == place ? mod->args[!last] : whole->args[i]));
    return last ? applied_to(mod, inside, formula_copy(mod->args[1]))
                : applied_to(mod, mod->args[0], g_steal_pointer(&inside));
}

/* Readers disagree on how far `mod`, `xor` and the shifts reach. Beside another operator, `mod`
 * binds as a product does, with a doubt, and the others are refused. */
static struct formula *check_reach(struct parser *parser, struct formula *whole) {
    if (!whole)
        return NULL;
    const size_t place = whole->args[whole->count - 1]->infix ? whole->count - 1 : 0;
    if (!whole->args[place]->infix || (formula_is_indexed(whole) && place == 0))
        return whole;
    const bool is_mod = formula_is_call(whole->args[place], "mod");
    const char *what = place + 1 == whole->count ? "the left operand"
                       : is_mod                  ? "the modulus"
                                                 : "the right operand";
    struct formula *other = reaching_over(whole, place);
    if (!is_mod)
        return parser_ambiguous(parser, what, other, whole);
    g_autofree char *text = formula_text(whole);
    g_autofree char *doubt = ambiguity_text(what, other, formula_copy(whole));
    formula_note(parser->syntax->doubts, "%s", doubt);
    formula_note(parser->syntax->notes, "`mod` binds as a product does, which gives %.150s.", text);
    return whole;
}

static struct formula *join_checked(struct parser *parser, enum formula_kind kind,
                                    struct formula *left, struct formula *right) {
    return check_reach(parser, parser_join(parser, kind, left, right));
}

struct formula *parse_big_operand(struct parser *parser, struct formula *head) {
    return check_reach(parser, parser_append(parser, head, parse_nested(parser, parse_term)));
}

struct formula *parse_term(struct parser *parser) {
    struct formula *term = parse_power(parser);
    while (term) {
        if (parser_accept(parser, "*")) {
            term = join_checked(parser, FORMULA_MULTIPLY, term, parse_signed(parser));
        } else if (parser_accept(parser, "/")) {
            term = join_checked(parser, FORMULA_DIVIDE, term, parse_signed(parser));
            if (term && parser_starts_operand(parser) &&
                (!parser->at->spaced ||
                 (term->args[0]->kind != FORMULA_NUMBER && formula_mentions(term->args[1], "N"))))
                return fail_quotient(parser, term);
        } else if (at_infix(parser)) {
            term = parse_infix(parser, term);
        } else if (!parser_starts_operand(parser)) {
            break;
        } else if (numbers_adjoin(parser->at)) {
            formula_free(term);
            return parser_fail(parser, "two numbers stand side by side: join them, or put *, / or "
                                       "+ between them");
        } else if (may_be_lost_exponent(parser->at)) {
            formula_free(term);
            return parser_fail(
                parser,
                "this %.20s is ambiguous: write ^%.20s if it is an exponent, as text "
                "from a PDF has them, or * %.20s if it is a factor",
                parser->at->text, parser->at->text, parser->at->text);
        } else {
            term = join_checked(parser, FORMULA_MULTIPLY, term, parse_power(parser));
        }
    }
    return term;
}

static struct formula *parse_chain(struct parser *parser, const char *symbol,
                                   enum formula_kind kind, parse_rule *rule) {
    struct formula *chain = rule(parser);
    while (chain && parser_accept(parser, symbol))
        chain =
            (kind == FORMULA_KRON ? join_checked : parser_join)(parser, kind, chain, rule(parser));
    return chain;
}

static struct formula *parse_summand(struct parser *parser) {
    if (parser_accept(parser, "-"))
        return check_reach(parser,
                           wrap(parser, FORMULA_NEGATE, parse_nested(parser, parse_summand)));
    parser_accept(parser, "+");
    return parse_chain(parser, "otimes", FORMULA_KRON, parse_term);
}

static struct formula *parse_sum(struct parser *parser) {
    struct formula *sum = parse_summand(parser);
    while (sum && (token_is(parser->at, "+") || token_is(parser->at, "-")) &&
           !parser_at_next_entry(parser)) {
        const enum formula_kind kind = token_is(parser->at++, "+") ? FORMULA_ADD : FORMULA_SUBTRACT;
        sum = join_checked(parser, kind, sum, parse_summand(parser));
    }
    return sum;
}

static struct formula *parse_range(struct parser *parser) {
    struct formula *first = parse_sum(parser);
    if (!first || !parser_accept(parser, ".."))
        return first;
    return parser_join(parser, FORMULA_RANGE, first, parse_sum(parser));
}

static bool accept_relation(struct parser *parser, enum formula_kind *kind) {
    static const char *const symbols[] = {"=", "!=", "<", "<=", ">", ">=", "in"};
    for (*kind = FORMULA_EQUAL; *kind <= FORMULA_IN; (*kind)++)
        if (parser_accept(parser, symbols[*kind - FORMULA_EQUAL]))
            return true;
    return false;
}

static struct formula *parse_relation(struct parser *parser) {
    if (parser_accept(parser, "not"))
        return wrap(parser, FORMULA_NOT, parse_nested(parser, parse_relation));
    struct formula *all = parse_range(parser);
    enum formula_kind kind;
    if (!all || !accept_relation(parser, &kind))
        return all;
    const struct formula *last = all = parser_join(parser, kind, all, parse_range(parser));
    while (all && last && accept_relation(parser, &kind)) {
        struct formula *link =
            parser_join(parser, kind, formula_copy(last->args[1]), parse_range(parser));
        last = link;
        all = parser_join(parser, FORMULA_AND, all, link);
    }
    return all;
}

static struct formula *parse_conjunction(struct parser *parser) {
    return parse_chain(parser, "and", FORMULA_AND, parse_relation);
}

struct formula *parse_statement(struct parser *parser) {
    struct formula *left = parse_chain(parser, "or", FORMULA_OR, parse_conjunction);
    if (left && parser_accept(parser, "implies"))
        return parser_join(parser, FORMULA_IMPLIES, left, parse_nested(parser, parse_statement));
    if (left && parser_accept(parser, "for"))
        return parser_join(parser, FORMULA_IMPLIES, parse_nested(parser, parse_statement), left);
    return left;
}

static bool uses_only(const struct formula *formula, const char *const *names) {
    if (formula->name && !g_strv_contains(names, formula->name) && !function_find(formula->name))
        return false;
    for (size_t i = 0; i < formula->count; i++)
        if (!uses_only(formula->args[i], names))
            return false;
    return true;
}

/* N >= 2, or 0 <= k < N. */
static bool is_bound(const struct formula *formula, const char *const *ranging) {
    if (formula->kind == FORMULA_AND)
        return is_bound(formula->args[0], ranging) && is_bound(formula->args[1], ranging);
    return formula_is_comparison(formula) && formula->kind != FORMULA_EQUAL &&
           (formula->args[0]->kind == FORMULA_NAME || formula->args[1]->kind == FORMULA_NAME) &&
           uses_only(formula, ranging);
}

/* mul = 2 N, or M(2) = 0: it cannot be a condition. */
static bool is_own_claim(const struct formula *formula) {
    const struct formula *left = formula_is_comparison(formula) ? formula->args[0] : NULL;
    return left && (formula_mentions(left, "add") || formula_mentions(left, "mul") ||
                    (formula->kind == FORMULA_EQUAL && left->kind == FORMULA_CALL &&
                     !function_find(left->name)));
}

/* A displayed equation is often followed by a comma, and its condition or another equation. */
static struct formula *parse_display(struct parser *parser) {
    const char *const *ranging = parser->syntax->ranging;
    struct formula *all = parse_nested(parser, parse_statement);
    bool limited = false;
    while (all && ranging && token_is(parser->at, ",") &&
           (parser->at[1].spaced || parser->at[1].kind != TOKEN_NUMBER)) {
        const struct token *comma = parser->at++;
        const bool named = parser_accept(parser, "for");
        struct formula *next = parse_nested(parser, parse_statement);
        if (!next || named || (is_bound(next, ranging) && !is_bound(all, ranging))) {
            all = parser_join(parser, FORMULA_IMPLIES, next, all);
            limited = true;
        } else if (is_own_claim(next) && !limited) {
            all = parser_join(parser, FORMULA_AND, all, next);
        } else {
            formula_free(all);
            formula_free(next);
            parser->at = comma;
            return parser_fail(parser, "what follows here is ambiguous: put `for` before it if it "
                                       "is a condition, or `and` if it is claimed too");
        }
    }
    return all;
}

struct formula *formula_parse(const char *text, const struct formula_syntax *syntax,
                              struct error *error) {
    static const struct formula_syntax plain = {0};
    syntax = syntax ? syntax : &plain;
    if (strlen(text) > limit_for(syntax, FORMULA_MAX_LENGTH)) {
        error_set(error, "the formula is longer than %zu bytes",
                  limit_for(syntax, FORMULA_MAX_LENGTH));
        return NULL;
    }
    g_autoptr(GArray) tokens = tokens_read(text, syntax, error);
    if (!tokens)
        return NULL;
    struct parser parser = {
        .at = &g_array_index(tokens, struct token, 1), .syntax = syntax, .error = error};
    struct formula *formula = parse_display(&parser);
    if (!formula || parser.at->kind == TOKEN_END)
        return formula;
    formula_free(formula);
    return parser_expected(&parser, "an operator or the end");
}
