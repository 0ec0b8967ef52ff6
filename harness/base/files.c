#include "harness/base/files.h"

#include <errno.h>
#include <ftw.h>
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

char *data_path(const char *relative) {
    g_autofree char *root = data_root();
    return g_build_filename(root, relative, NULL);
}

char *cache_directory(const char *name, struct error *error) {
    const char *chosen = g_getenv("FLOPCHECK_CACHE");
    g_autofree char *path = chosen && *chosen
                                ? g_build_filename(chosen, name, NULL)
                                : g_build_filename(g_get_user_cache_dir(), "flopcheck", name, NULL);
    if (g_mkdir_with_parents(path, 0700) == 0)
        return g_canonicalize_filename(path, NULL);
    error_set(error, "%s: cannot create the cache: %s; set FLOPCHECK_CACHE to a writable directory",
              path, g_strerror(errno));
    return NULL;
}

bool require_writable(const char *path, struct error *error) {
    g_autofree char *directory = g_path_get_dirname(path);
    if (access(directory, W_OK | X_OK) != 0)
        return fail(error, "%s: cannot write: %s", path, g_strerror(errno));
    /* A rename would put a plain file in the place of a device such as /dev/null. */
    if (g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return fail(error, "%s: cannot write: it is not a regular file", path);
    return true;
}

bool write_file(const char *path, const char *bytes, size_t length, struct error *error) {
    if (!require_writable(path, error))
        return false;
    g_autoptr(GError) cause = NULL;
    if (!g_file_set_contents(path, bytes, (gssize)length, &cause))
        return fail(error, "%s: cannot write: %s", path, cause->message);
    return true;
}

static gint by_name(gconstpointer a, gconstpointer b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

GPtrArray *directory_names(const char *path) {
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) directory = g_dir_open(path, 0, NULL);
    for (const char *name; directory && (name = g_dir_read_name(directory));)
        g_ptr_array_add(names, g_strdup(name));
    g_ptr_array_sort(names, by_name);
    return names;
}

char *temporary_directory(struct error *error) {
    g_autoptr(GError) cause = NULL;
    char *path = g_dir_make_tmp("flopcheck-XXXXXX", &cause);
    if (!path)
        error_set(error, "cannot create a temporary directory: %s", cause->message);
    return path;
}

static int remove_entry(const char *path, G_GNUC_UNUSED const struct stat *status,
                        G_GNUC_UNUSED int type, G_GNUC_UNUSED struct FTW *walk) {
    remove(path);
    return 0;
}

void remove_tree(const char *path) {
    enum {
        OPEN_DIRECTORIES = 16
    };
    nftw(path, remove_entry, OPEN_DIRECTORIES, FTW_DEPTH | FTW_PHYS);
}
