/* Appends any text so that it stays text. Invalid UTF-8 and control characters are replaced. */
#ifndef HARNESS_REPORT_ESCAPE_H
#define HARNESS_REPORT_ESCAPE_H

#include <glib.h>

/* One line, for a terminal. */
void escape_plain(GString *out, const char *text);

/* One cell, which no spreadsheet takes for a formula. */
void escape_csv(GString *out, const char *text);

/* Needs no package. A character that LaTeX lacks is written as its code point. */
void escape_latex(GString *out, const char *text);

void escape_markdown(GString *out, const char *text);

#endif
