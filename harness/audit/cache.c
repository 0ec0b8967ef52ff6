#include "harness/audit/cache.h"

#include "harness/base/files.h"

#include <stdio.h>
#include <string.h>

static bool add_file(GString *key, const char *path) {
    g_autoptr(GMappedFile) file = g_mapped_file_new(path, FALSE, NULL);
    g_autoptr(GBytes) bytes = file ? g_mapped_file_get_bytes(file) : NULL;
    g_autofree char *hash = bytes ? g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes) : NULL;
    g_string_append_printf(key, " %s\n", hash ? hash : "");
    return hash != NULL;
}

/* All but other papers, and the templates of what is made afresh on every run. */
static void add_directory(GString *key, const char *relative) {
    g_autofree char *directory = data_path(relative);
    g_autoptr(GPtrArray) names = directory_names(directory);
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *path = g_build_filename(directory, names->pdata[i], NULL);
        if (!g_regex_match_simple("\\.(yaml|html|css|md|tex)$", path, G_REGEX_RAW, 0))
            add_file(g_string_append(key, names->pdata[i]), path);
    }
}

char *cache_entry(const struct claims_file *file, const json_t *proofs,
                  const struct measure_settings *settings) {
    g_autofree char *claims = data_path(file->path), *name = g_path_get_basename(file->path);
    g_autofree char *units = json_dumps(json_object_get(proofs, "units"), 0);
    g_autofree char *directory = cache_directory("audit", &(struct error){{0}});
    g_autoptr(GString) key = g_string_new(units);
    g_string_append_printf(key, "%g", settings->limits.seconds);
    add_directory(key, BUILT_IN_CLAIMS);
    add_directory(key, "share/templates");
    if (!directory || !add_file(key, claims) || !add_file(key, "/proc/self/exe"))
        return NULL;
    g_autofree char *hash = g_compute_checksum_for_string(G_CHECKSUM_SHA256, key->str, -1);
    return g_strdup_printf("%s/%s@%s", directory, name, hash);
}

void cache_save(const char *entry, const json_t *found) {
    g_autofree char *directory = g_path_get_dirname(entry), *text = json_dumps(found, 0);
    g_autoptr(GPtrArray) names = directory_names(directory);
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *other = g_build_filename(directory, names->pdata[i], NULL);
        if (strncmp(other, entry, (size_t)(strrchr(entry, '@') - entry) + 1) == 0)
            remove(other);
    }
    write_file(entry, text, strlen(text), &(struct error){{0}});
}
