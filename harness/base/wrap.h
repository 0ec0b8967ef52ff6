/* Breaking valid UTF-8 into lines for a terminal. A width of 0 breaks nothing. */
#ifndef HARNESS_BASE_WRAP_H
#define HARNESS_BASE_WRAP_H

#include <glib.h>

/* The cells of a terminal that it takes. Colours take none. */
size_t wrap_width(const char *text);

/* The lines of one line: broken at spaces, and a word that is too long after punctuation, or else
 * anywhere. */
GStrv wrap_line(const char *text, size_t width);

/* Appends the text and a newline. The cursor is at `indent`, and later lines start there. */
void wrap_hanging(GString *out, const char *text, size_t indent, size_t width);

/* Appends lines that each end in a newline. A line that is broken keeps its indentation. */
void wrap_paragraphs(GString *out, const char *text, size_t width);

#endif
