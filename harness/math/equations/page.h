/* Private to harness/math/equations: what a page has beside its equations. It is overwritten with
 * spaces, so that the rest keeps its lines and columns. */
#ifndef HARNESS_MATH_EQUATIONS_PAGE_H
#define HARNESS_MATH_EQUATIONS_PAGE_H

#include <glib.h>

/* Titles, captions and headings, each with a note. The lines `key: value` stay. */
void page_blank_headings(char *text, GPtrArray *notes);

/* Comments, the numbers of lines, and what only lays out the page. */
void page_blank_layout(char *text);

#endif
