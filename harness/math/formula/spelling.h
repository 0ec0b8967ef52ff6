/* Rewrites Unicode and LaTeX mathematics in the ASCII that the lexer reads. */
#ifndef HARNESS_MATH_FORMULA_SPELLING_H
#define HARNESS_MATH_FORMULA_SPELLING_H

#include "impl/api/error.h"

#include <glib.h>

/* Control characters, which no input may hold, stand for what ASCII lacks. */
#define MARK_BREAK "\x1f" /* ends a word, but is no space */
#define MARK_FRACTION "\x01"
#define MARK_FLOOR "\x02"
#define MARK_FLOOR_END "\x03"
#define MARK_CEILING "\x04"
#define MARK_CEILING_END "\x05"
#define MARK_LINE "\x06"   /* a line break */
#define MARK_SQUARE "\x07" /* \left[, which makes no list; a round bracket closes it */
#define MARK_OVER "\x08"
#define MARK_RAISED "\x0e" /* a dot that multiplies, or is an old decimal point */
/* A matrix or a choice of cases: one of the first two, and then its cells in braces. */
#define MARK_MATRIX "\x0f"
#define MARK_CASES "\x10"
#define MARK_CELL "\x11"
#define MARK_ROW "\x12"

struct spelling {
    GString *text;
    GArray *columns; /* of unsigned: where each byte came from, and then the end */
};

/* Clear the spelling even on failure. */
bool spelling_read(struct spelling *spelling, const char *input, struct error *error);
void spelling_clear(struct spelling *spelling);

/* 1 where a bracket or a LaTeX environment opens in raw text, -1 where one closes, and else 0. */
int spelling_depth_change(const char *at);

/* The letter that a name such as "sigma" spells, or 0. */
gunichar spelling_greek_letter(const char *name);

#endif
