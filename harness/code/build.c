/* The cache holds KEY.linked, the files that the linker read for the sources and flags that KEY
 * stands for, and a directory of libraries named for KEY and the state of those files. */
#include "harness/code/build.h"

#include "harness/base/files.h"
#include "harness/code/toolchain.h"

#include <errno.h>
#include <stdio.h>

static char *library_directory(const char *cache, const char *key, const char *linked,
                               const struct recipe *recipe) {
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_checksum_update(checksum, (const guchar *)key, -1);
    g_autofree char *start =
        g_canonicalize_filename(recipe->directory ? recipe->directory : ".", NULL);
    g_auto(GStrv) files = g_strsplit(linked, "\n", -1);
    for (char **file = files; *file; file++) {
        g_autofree char *path = g_canonicalize_filename(*file, start);
        /* The system's own paths may pass through links and come back by "..". */
        checksum_stamp(checksum, g_path_is_absolute(*file) ? *file : path);
    }
    return g_build_filename(cache, g_checksum_get_string(checksum), NULL);
}

static bool holds_libraries(const char *directory, const struct recipe *recipe) {
    g_autofree char *plain = g_build_filename(directory, PLAIN_LIBRARY, NULL);
    g_autofree char *traced = g_build_filename(directory, TRACED_LIBRARY, NULL);
    return g_file_test(plain, G_FILE_TEST_IS_REGULAR) &&
           (!recipe->traced || g_file_test(traced, G_FILE_TEST_IS_REGULAR));
}

/* Another run may be publishing the same files, so each is renamed into place. */
static bool publish(const char *work, const char *directory, const char *name,
                    struct error *error) {
    g_autofree char *from = g_build_filename(work, name, NULL);
    g_autofree char *to = g_build_filename(directory, name, NULL);
    if (g_mkdir_with_parents(directory, 0700) != 0 || rename(from, to) != 0)
        return fail(error, "%s: cannot write: %s", to, g_strerror(errno));
    return true;
}

static char *build_anew(const struct recipe *recipe, const char *cache, const char *key,
                        const char *list, struct error *error) {
    g_autofree char *work = g_build_filename(cache, "building-XXXXXX", NULL);
    if (!g_mkdtemp(work)) {
        error_set(error, "%s: cannot write to the cache: %s", cache, g_strerror(errno));
        return NULL;
    }
    g_autofree char *linked = toolchain_build(recipe, work, error);
    g_autofree char *directory = linked ? library_directory(cache, key, linked, recipe) : NULL;
    const bool built = directory && publish(work, directory, PLAIN_LIBRARY, error) &&
                       (!recipe->traced || publish(work, directory, TRACED_LIBRARY, error)) &&
                       write_file(list, linked, strlen(linked), error);
    remove_tree(work);
    return built ? g_steal_pointer(&directory) : NULL;
}

char *build_libraries(const struct recipe *recipe, struct error *error) {
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_autofree char *cache = cache_directory("code", error);
    if (!cache || !toolchain_fingerprint(checksum, recipe, error))
        return NULL;
    const char *key = g_checksum_get_string(checksum);
    g_autofree char *list = g_strdup_printf("%s/%s.linked", cache, key);
    g_autofree char *linked = NULL;
    if (g_file_get_contents(list, &linked, NULL, NULL)) {
        g_autofree char *directory = library_directory(cache, key, linked, recipe);
        if (holds_libraries(directory, recipe))
            return g_steal_pointer(&directory);
    }
    return build_anew(recipe, cache, key, list, error);
}
