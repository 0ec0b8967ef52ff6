/* Takes out of a formula's tokens what belongs to the page that it was copied from: line breaks,
 * alignment marks, closing punctuation and equation numbers. */
#ifndef HARNESS_MATH_FORMULA_PASTED_H
#define HARNESS_MATH_FORMULA_PASTED_H

#include "harness/math/formula/tokens.h"

/* Fails where a piece may as well be mathematics. */
bool pasted_remove_layout(GArray *tokens, const struct formula_syntax *syntax, struct error *error);

/* Where lines end in (1), (2), (3) and so on, those are no factors: puts a tab for the space before
 * each. */
void pasted_set_off_numbering(char *text);

#endif
