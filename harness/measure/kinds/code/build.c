/* The sources and flags lead to the list of files that the linker read, and with the state of those
 * files, to a directory of libraries. */
#include "harness/measure/kinds/code/build.h"

#include "harness/base/cleanup.h"
#include "harness/base/files.h"
#include "harness/measure/kinds/code/toolchain.h"

#include <errno.h>
#include <stdio.h>

static char *library_directory(const struct cache_key *sources, const char *linked,
                               const struct build_recipe *recipe, struct error *error) {
    CLEANUP(cache_key_clear) struct cache_key key = cache_key_copy(sources);
    g_autofree char *start =
        g_canonicalize_filename(recipe->directory ? recipe->directory : ".", NULL);
    g_auto(GStrv) files = g_strsplit(linked, "\n", -1);
    for (char **file = files; *file; file++) {
        g_autofree char *path = g_canonicalize_filename(*file, start);
        /* The system's own paths may pass through links and come back by "..". */
        cache_key_add_stamp(&key, g_path_is_absolute(*file) ? *file : path);
    }
    return cache_path(&key, error);
}

/* NULL-ended. */
static const char *const *product_files(const struct build_recipe *recipe) {
    static const char *const files[][5] = {
        [PRODUCT_PEER] = {PLAIN_LIBRARY},
        [PRODUCT_ADAPTER] = {CHECKED_LIBRARY, TRACED_LIBRARY, BARE_LIBRARY, PLAIN_LIBRARY},
        [PRODUCT_CALLER] = {CALLER_PROGRAM}};
    return files[recipe->product];
}

bool build_holds(const char *directory, const char *name) {
    g_autofree char *path = g_build_filename(directory, name, NULL);
    return g_file_test(path, G_FILE_TEST_IS_REGULAR);
}

/* A hash of the product's files as they now are, so that one which was cut short is built again. */
static char *product_hash(const char *directory, const struct build_recipe *recipe) {
    g_autoptr(GChecksum) hash = g_checksum_new(G_CHECKSUM_MD5);
    for (const char *const *name = product_files(recipe); *name; name++) {
        g_autofree char *path = g_build_filename(directory, *name, NULL), *bytes = NULL;
        gsize length = 0;
        if (g_file_get_contents(path, &bytes, &length, NULL))
            g_checksum_update(hash, (const guchar *)bytes, (gssize)length);
    }
    return g_strdup(g_checksum_get_string(hash));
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

/* Of the files that the linker read, those that will outlast the build. Frees the text. */
static char *without_own_objects(char *linked, const char *work) {
    if (!linked)
        return NULL;
    g_auto(GStrv) files = g_strsplit(linked, "\n", -1);
    GString *kept = g_string_new(NULL);
    for (char **file = files; *file; file++)
        if (**file && !g_str_has_prefix(*file, work))
            g_string_append_printf(kept, "%s%s", kept->len ? "\n" : "", *file);
    g_free(linked);
    return g_string_free(kept, FALSE);
}

static char *build_anew(const struct build_recipe *recipe, const struct cache_key *key,
                        struct error *error) {
    g_autofree char *cache = cache_directory(key->shelf, error);
    g_autofree char *work = cache ? temporary_directory_in(cache, error) : NULL;
    if (!work)
        return NULL;
    g_autofree char *linked = without_own_objects(toolchain_build(recipe, work, error), work);
    g_autofree char *directory = linked ? library_directory(key, linked, recipe, error) : NULL;
    bool built = directory != NULL;
    for (const char *const *name = product_files(recipe); built && *name; name++)
        built = !build_holds(work, *name) || publish(work, directory, *name, error);
    g_autofree char *hash = built ? product_hash(directory, recipe) : NULL;
    g_autoptr(json_t) list =
        built ? json_pack("{so ss}", "linked", json_text(linked), "hash", hash) : NULL;
    built = built && cache_save(key, list, error);
    temporary_remove_tree(work);
    return built ? g_steal_pointer(&directory) : NULL;
}

char *build_libraries(const struct build_recipe *recipe, struct error *error) {
    CLEANUP(cache_key_clear) struct cache_key key = cache_key_new("code");
    if (!toolchain_fingerprint(&key, recipe, error))
        return NULL;
    g_autoptr(json_t) list = cache_load(&key);
    const char *linked = json_text_at(list, "linked");
    g_autofree char *directory = linked ? library_directory(&key, linked, recipe, error) : NULL;
    g_autofree char *hash = directory ? product_hash(directory, recipe) : NULL;
    return hash && g_strcmp0(hash, json_text_at(list, "hash")) == 0
               ? g_steal_pointer(&directory)
               : build_anew(recipe, &key, error);
}
