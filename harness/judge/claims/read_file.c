/* Reads a whole claims file. */
#include "harness/judge/claims/reader.h"

#include "harness/base/null_ended.h"
#include "harness/base/suggest.h"
#include "harness/base/text.h"

#include <string.h>

static const char file_keys[] = "format paper title citation note labels not-audited log let "
                                "claims former-ids figures " SETTINGS_KEYS;

const struct claim *claims_find(const struct claims_file *file, const char *id) {
    for (guint i = 0; i < file->claims->len; i++) {
        const struct claim *claim = file->claims->pdata[i];
        if (strcmp(claim->id, id) == 0)
            return claim;
    }
    return NULL;
}

static bool read_header(struct claims_reader *reader) {
    struct claims_file *file = reader->file;
    const struct document_node *root = reader->root;
    if (root->kind != NODE_MAP)
        return document_refuse(&reader->place, root->line,
                               "a claims file starts with `claims:`, over its list");
    /* First, since a later format may have keys that this one lacks. */
    const struct document_node *format = document_node_get(root, "format");
    if (format && strcmp(format->text, "1") != 0)
        return document_refuse(&reader->place, format->line,
                               "this flopcheck reads format 1, not '%s'", format->text);
    struct subject_settings settings = {0};
    file->not_audited = strings_of(reader_keep_pointers(reader));
    return document_expect_keys(&reader->place, root, file_keys) &&
           document_text(&reader->place, root, "paper", &file->paper) &&
           document_text(&reader->place, root, "title", &file->title) &&
           document_text(&reader->place, root, "citation", &file->citation) &&
           document_text(&reader->place, root, "note", &file->note) &&
           document_text(&reader->place, root, "labels", &file->labels) &&
           reader_texts(reader, root, "not-audited", &file->not_audited) &&
           document_text(&reader->place, root, "log", &reader->log_base) &&
           reader_subject_keys(reader, root, &settings) &&
           draft_read_let_heads(reader, root, reader->lets);
}

static bool expect_list(struct claims_reader *reader, const struct document_node *node,
                        const char *key) {
    if (node && node->kind != NODE_LIST)
        return document_refuse(&reader->place, node->line,
                               "%s must be a list: start each entry with `- `", key);
    return !node || document_node_length(node) <= MAX_CLAIMS ||
           document_refuse(&reader->place, node->line, "more than %d %s", MAX_CLAIMS, key);
}

/* NULL, which is a failure, unless the id is that of another claim. */
static const struct claim *find_other(struct claims_reader *reader, const struct claim *claim,
                                      const char *id, const char *verb) {
    const struct claims_file *file = reader->file;
    const struct claim *other = claims_find(file, id);
    if (other && other != claim)
        return other;
    GPtrArray *ids = reader_keep_pointers(reader);
    for (guint i = 0; i < file->claims->len; i++)
        g_ptr_array_add(ids, (gpointer)((const struct claim *)file->claims->pdata[i])->id);
    if (other)
        error_set(reader->place.error, "a claim cannot %s itself", verb);
    else
        error_unknown(reader->place.error, "id", id, strings_of(ids));
    (void)document_blame(&reader->place, claim->line);
    return NULL;
}

static bool link_claim(struct claims_reader *reader, struct claim *claim) {
    if (claim->corrects && !find_other(reader, claim, claim->corrects, "correct"))
        return false;
    if (!claim->repeats)
        return true;
    const struct claim *first = find_other(reader, claim, claim->repeats, "repeat");
    if (first && first->repeats)
        return document_refuse(&reader->place, claim->line, "'%s' repeats '%s'; name that one",
                               first->id, first->repeats);
    if (first && claim->fault == FAULT_UNCLASSIFIED)
        claim->fault = first->fault;
    return first != NULL;
}

static bool read_claims(struct claims_reader *reader) {
    struct claims_file *file = reader->file;
    const struct document_node *list = document_node_get(reader->root, "claims");
    if (!expect_list(reader, list, "claims"))
        return false;
    for (size_t i = 0; i < document_node_length(list); i++) {
        struct claim *claim = reader_claim(reader, document_node_item(list, i));
        if (!claim)
            return false;
        const struct claim *earlier = claims_find(file, claim->id);
        if (earlier)
            return document_refuse(&reader->place, claim->line,
                                   "the id '%s' is used on line %zu already", claim->id,
                                   earlier->line);
        g_ptr_array_add(file->claims, claim);
    }
    for (guint i = 0; i < file->claims->len; i++)
        if (!link_claim(reader, file->claims->pdata[i]))
            return false;
    return file->claims->len > 0 ||
           document_refuse(&reader->place, (list ? list : reader->root)->line,
                           "the file holds no claims");
}

static bool read_former_ids(struct claims_reader *reader) {
    const struct document_node *map = document_node_get(reader->root, "former-ids");
    if (map && !document_expect_map(&reader->place, map, "former-ids"))
        return false;
    for (size_t i = 0; i < document_node_length(map); i++) {
        const struct document_node *key = document_node_key(map, i),
                                   *entry = document_node_item(map, i);
        struct former_id former = {.id = key->text};
        if (!document_expect_map(&reader->place, entry, key->text) ||
            !document_expect_keys(&reader->place, entry, "now why") ||
            !document_text(&reader->place, entry, "now", &former.now) ||
            !document_text(&reader->place, entry, "why", &former.why))
            return false;
        if (claims_find(reader->file, former.id))
            return document_refuse(&reader->place, key->line, "a claim still has the id '%s'",
                                   former.id);
        if (former.now ? !claims_find(reader->file, former.now) : !former.why)
            return document_refuse(&reader->place, key->line,
                                   "'%s' needs `now`, the id of a claim, or `why` it is withdrawn",
                                   former.id);
        g_array_append_val(reader->file->former_ids, former);
    }
    return true;
}

static bool read_figures(struct claims_reader *reader) {
    const struct document_node *list = document_node_get(reader->root, "figures");
    g_autoptr(GHashTable) ids = g_hash_table_new(g_str_hash, g_str_equal);
    if (!expect_list(reader, list, "figures"))
        return false;
    for (size_t i = 0; i < document_node_length(list); i++) {
        struct claims_figure *figure = reader_figure(reader, document_node_item(list, i));
        if (!figure)
            return false;
        if (!g_hash_table_add(ids, (gpointer)figure->id))
            return document_refuse(&reader->place, figure->line, "the id '%s' is used already",
                                   figure->id);
        g_ptr_array_add(reader->file->figures, figure);
    }
    return true;
}

struct claims_file *reader_document(struct document_node *root, const char *path,
                                    const char *command, struct error *error) {
    g_autoptr(claims_file_t) file = g_new0(struct claims_file, 1);
    struct claims_reader reader = {.file = file, .root = root, .place = {path, error}};
    reader_keep(&reader, root, (GDestroyNotify)document_node_unref);
    file->path = reader_keep(&reader, g_strdup(path), g_free);
    file->command = reader_keep(&reader, g_strdup(command), g_free);
    file->claims = reader_keep_pointers(&reader);
    file->figures = reader_keep_pointers(&reader);
    file->former_ids = reader_keep_array(&reader, sizeof(struct former_id));
    reader.directory = reader_keep(&reader, g_path_get_dirname(path), g_free);
    reader.lets = reader_keep_array(&reader, sizeof(struct claim_let));
    if (!read_header(&reader) || !read_claims(&reader) || !read_former_ids(&reader) ||
        !read_figures(&reader))
        return NULL;
    return g_steal_pointer(&file);
}

static struct claims_file *read_text_of(const char *text, const char *path, struct error *error) {
    struct document_node *root = text ? document_parse(text, text_name(path), error) : NULL;
    return root ? reader_document(root, text_name(path), NULL, error) : NULL;
}

struct claims_file *claims_read(const char *path, struct error *error) {
    g_autofree char *text = text_read(path, DOCUMENT_MAX_BYTES, error);
    return read_text_of(text, path, error);
}

struct claims_file *claims_parse(const char *path, const char *bytes, size_t length,
                                 struct error *error) {
    if (length > DOCUMENT_MAX_BYTES) {
        error_set(error, "%s: larger than %d MiB", path, DOCUMENT_MAX_BYTES >> 20);
        return NULL;
    }
    g_autofree char *text = text_decode(bytes, length, path, error);
    return read_text_of(text, path, error);
}
