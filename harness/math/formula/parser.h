/* What the parts of the parser share: parse.c reads operators, parse_operand.c what they join, and
 * parse_grid.c what is laid out in rows. Each function returns NULL once the error is set, and frees the trees that it was given. */
#ifndef HARNESS_MATH_FORMULA_PARSER_H
#define HARNESS_MATH_FORMULA_PARSER_H

#include "harness/math/formula/tokens.h"

struct parser {
    const struct token *at;
    const struct formula_syntax *syntax;
    size_t nesting;
    bool in_bars;       /* so | closes */
    bool in_spaced_row; /* of [1 1; 1 -1], so a space ends an entry */
    struct error *error;
};

typedef struct formula *parse_rule(struct parser *parser);

parse_rule parse_statement, parse_term, parse_power, parse_operand;

/* After the mark of a LaTeX matrix, or of `cases`. */
parse_rule parse_matrix, parse_cases;

/* Whether the square bracket at this token holds rows whose entries only spaces part. */
bool parser_opens_spaced_rows(const struct token *open);
/* After such a bracket. */
parse_rule parse_spaced_rows;
/* Whether the next token starts another of their entries. */
bool parser_at_next_entry(const struct parser *parser);

/* A statement between brackets, which are bars or not. */
struct formula *parse_inside(struct parser *parser, bool in_bars);

/* Appends the body of a \sum or the like. */
struct formula *parse_big_operand(struct parser *parser, struct formula *head);

/* Applies the rule one level deeper. */
struct formula *parse_nested(struct parser *parser, parse_rule *rule);

bool parser_accept(struct parser *parser, const char *text);

/* Whether the bracket that opens at this token holds several arguments. */
bool parser_opens_arguments(const struct token *open);

/* Adds a child, within the limits on trees. Either may be NULL after a failure. */
struct formula *parser_append(struct parser *parser, struct formula *parent, struct formula *child);
struct formula *parser_join(struct parser *parser, enum formula_kind kind, struct formula *left,
                            struct formula *right);

struct formula *parser_fail(struct parser *parser, const char *format, ...) G_GNUC_PRINTF(2, 3);
struct formula *parser_expected(struct parser *parser, const char *what);
/* "WHAT is ambiguous: write FIRST or SECOND". */
struct formula *parser_ambiguous(struct parser *parser, const char *what, struct formula *first,
                                 struct formula *second);

#endif
