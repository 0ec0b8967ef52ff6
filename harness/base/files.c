#include "harness/base/files.h"

#include <errno.h>
#include <glib.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static bool is_data_root(const char *directory) {
    g_autofree char *mark = g_build_filename(directory, "impl", "api", NULL);
    return g_file_test(mark, G_FILE_TEST_IS_DIR);
}

static char *data_root(void) {
    const char *chosen = g_getenv("FLOPCHECK_DATA");
    if (chosen && *chosen)
        return g_canonicalize_filename(chosen, NULL);
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *directory = g_path_get_dirname(program ? program : ".");
    g_autofree char *installed = g_canonicalize_filename("../share/flopcheck", directory);
    while (!is_data_root(installed) && strlen(directory) > 1) {
        char *parent = g_path_get_dirname(directory);
        if (is_data_root(parent))
            return parent;
        g_free(directory);
        directory = parent;
    }
    return g_steal_pointer(&installed);
}

char *files_data_path(const char *relative) {
    g_autofree char *root = data_root();
    return g_build_filename(root, relative, NULL);
}

char *files_helper_path(const char *name) {
    static const char *const places[] = {".", "../libexec/flopcheck"};
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *directory = g_path_get_dirname(program ? program : ".");
    for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
        g_autofree char *relative = g_build_filename(places[i], name, NULL);
        g_autofree char *path = g_canonicalize_filename(relative, directory);
        if (g_file_test(path, G_FILE_TEST_IS_REGULAR))
            return g_steal_pointer(&path);
    }
    return NULL;
}

char *files_path_from(const char *directory, const char *path) {
    return directory && !g_path_is_absolute(path) ? g_build_filename(directory, path, NULL)
                                                  : g_strdup(path);
}

bool files_require_writable(const char *path, struct error *error) {
    g_autofree char *directory = g_path_get_dirname(path);
    if (access(directory, W_OK | X_OK) != 0)
        return fail(error, "%s: cannot write: %s", path, g_strerror(errno));
    /* A rename would put a plain file in the place of a device such as /dev/null. */
    if (g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return fail(error, "%s: cannot write: it is not a regular file", path);
    return true;
}

/* `replaces` says that a file is at stake, so that the new one must be on the disk first. */
static bool write_new(const char *path, const char *bytes, size_t length, bool replaces) {
    FILE *file = fopen(path, "wbxe");
    if (!file)
        return false;
    const bool written = (length == 0 || fwrite(bytes, 1, length, file) == length) &&
                         fflush(file) == 0 &&
                         (!replaces || fsync(fileno(file)) == 0 || errno == EINVAL);
    const int cause = errno;
    const bool closed = fclose(file) == 0;
    errno = closed ? cause : errno;
    return written && closed;
}

bool files_write(const char *path, const char *bytes, size_t length, struct error *error) {
    if (!files_require_writable(path, error))
        return false;
    g_autofree char *directory = g_path_get_dirname(path);
    g_autofree char *staged = temporary_name(directory);
    const bool written = (write_new(staged, bytes, length, g_file_test(path, G_FILE_TEST_EXISTS)) &&
                          rename(staged, path) == 0) ||
                         fail(error, "%s: cannot write: %s", path, g_strerror(errno));
    temporary_remove_tree(staged);
    return written;
}

static gint by_name(gconstpointer a, gconstpointer b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

GPtrArray *files_in_directory(const char *path) {
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) directory = g_dir_open(path, 0, NULL);
    for (const char *name; directory && (name = g_dir_read_name(directory));)
        g_ptr_array_add(names, g_strdup(name));
    g_ptr_array_sort(names, by_name);
    return names;
}
