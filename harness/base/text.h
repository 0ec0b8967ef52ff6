/* The one reader of users' text files. What it returns is valid UTF-8 with no byte-order mark and
 * no NUL, in which every line ends in \n alone. The caller frees it. */
#ifndef HARNESS_BASE_TEXT_H
#define HARNESS_BASE_TEXT_H

#include "impl/api/error.h"

#include <glib.h>

/* Reads UTF-8, UTF-16 or UTF-32. A NULL path or "-" is standard input. A file of more than `limit`
 * bytes is refused. NULL on failure; the message names the file. */
char *text_read(const char *path, size_t limit, struct error *error);

/* The same, undecoded. */
GString *text_read_bytes(const char *path, size_t limit, struct error *error);

/* Decodes bytes in memory, which messages call `name`. */
char *text_decode(const char *bytes, size_t length, const char *name, struct error *error);

/* The number of the line, from 1, in which that place of the text lies. */
size_t text_line_at(const char *text, const char *place);

/* The path, or "standard input". */
const char *text_name(const char *path);

#endif
