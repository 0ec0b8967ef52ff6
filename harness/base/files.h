/* Where flopcheck's own files are, and writing a file whole or not at all. */
#ifndef HARNESS_BASE_FILES_H
#define HARNESS_BASE_FILES_H

#include "harness/base/temporary.h"

#include <glib.h>

/* A path under the data root, which has the layout of the source tree: $FLOPCHECK_DATA, else
 * ../share/flopcheck beside an installed program, else the checkout. The caller frees it. */
char *files_data_path(const char *relative);

/* A program or library of ours: beside flopcheck in a build, and in libexec once installed. NULL if
 * it is in neither. The caller frees it. */
char *files_helper_path(const char *name);

/* `path`, where a relative one starts at `directory`, which may be NULL. The caller frees it. */
char *files_path_from(const char *directory, const char *path);

/* Writes to a temporary name, then renames. */
bool files_write(const char *path, const char *bytes, size_t length, struct error *error);

/* So that a long job fails at once if its file cannot be made. */
bool files_require_writable(const char *path, struct error *error);

/* What a directory holds, sorted; empty if it cannot be read. */
GPtrArray *files_in_directory(const char *path);

#endif
