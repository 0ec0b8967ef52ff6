/* Reads typed fields out of a document's maps, and keeps what a claims file owns. */
#include "harness/judge/claims/reader.h"

#include "harness/base/null_ended.h"
#include "harness/base/suggest.h"
#include "harness/measure/subject/convention.h"
#include "harness/measure/verify/verification.h"

#include <string.h>

enum {
    LONGEST_ID = 100
};

struct kept {
    gpointer pointer;
    GDestroyNotify destroy;
};

gpointer reader_keep(struct claims_reader *reader, gpointer pointer, GDestroyNotify destroy) {
    struct claims_file *file = reader->file;
    if (!file->storage)
        file->storage = g_array_new(FALSE, FALSE, sizeof(struct kept));
    g_array_append_vals(file->storage, &(struct kept){pointer, destroy}, 1);
    return pointer;
}

void claims_free(struct claims_file *file) {
    if (!file)
        return;
    for (guint i = 0; i < file->storage->len; i++) {
        const struct kept *kept = &g_array_index(file->storage, struct kept, i);
        kept->destroy(kept->pointer);
    }
    g_array_unref(file->storage);
    g_free(file);
}

GArray *reader_keep_array(struct claims_reader *reader, size_t element_size) {
    return reader_keep(reader, g_array_new(FALSE, TRUE, (guint)element_size),
                       (GDestroyNotify)g_array_unref);
}

GPtrArray *reader_keep_pointers(struct claims_reader *reader) {
    return reader_keep(reader, g_ptr_array_new(), (GDestroyNotify)g_ptr_array_unref);
}

bool reader_texts(struct claims_reader *reader, const struct document_node *map, const char *key,
                  const char *const **texts) {
    const struct document_node *node = document_node_get(map, key);
    if (!node)
        return true;
    if ((node->kind != NODE_LIST || document_node_length(node) > 0) &&
        !document_expect_texts(&reader->place, node, key))
        return false;
    GPtrArray *list = reader_keep_pointers(reader);
    for (size_t i = 0; i < document_node_length(node); i++)
        g_ptr_array_add(list, document_node_item(node, i)->text);
    *texts = strings_of(list);
    return true;
}

bool reader_id(struct claims_reader *reader, const struct document_node *map, const char **id) {
    const struct document_node *node = document_require(&reader->place, map, "id");
    if (!node || !document_expect_text(&reader->place, node, "id"))
        return false;
    *id = node->text;
    return strlen(*id) <= LONGEST_ID ||
           document_refuse(&reader->place, node->line, "an id has at most %d characters",
                           LONGEST_ID);
}

const char *reader_sizes(struct claims_reader *reader, const struct document_node *map) {
    const char *const *sizes = NULL;
    const struct document_node *node = document_require(&reader->place, map, "sizes");
    if (!node || !document_expect_texts(&reader->place, node, "sizes") ||
        !reader_texts(reader, map, "sizes", &sizes))
        return NULL;
    return reader_keep(reader, g_strjoinv(",", (char **)sizes), g_free);
}

/* Flags may be one text or a list. */
static bool read_words(struct claims_reader *reader, const struct document_node *map,
                       const char *key, const char **text) {
    const char *const *words = NULL;
    const struct document_node *node = document_node_get(map, key);
    if (node && node->kind == NODE_TEXT) {
        *text = node->text;
        return true;
    }
    if (!reader_texts(reader, map, key, &words))
        return false;
    if (words)
        *text = reader_keep(reader, g_strjoinv(" ", (char **)words), g_free);
    return true;
}

bool reader_subject_keys(struct claims_reader *reader, const struct document_node *map,
                         struct subject_settings *settings) {
    for (enum convention_key key = 0; key < CONVENTION_KEYS; key++) {
        const struct document_node *node = document_node_get(map, convention_specs[key].key);
        struct subject any = {0};
        if (!node)
            continue;
        if (!document_text(&reader->place, map, convention_specs[key].key,
                           &settings->convention[key]))
            return false;
        if (!convention_set(&any, key, node->text, reader->place.error))
            return document_blame(&reader->place, node->line);
    }
    const struct document_node *tolerance = document_node_get(map, "tolerance"),
                               *bits = document_node_get(map, "bits");
    if (tolerance && !tolerance_parse(&settings->tolerance, tolerance->text, reader->place.error)) {
        error_prefix(reader->place.error, "tolerance: ");
        return document_blame(&reader->place, tolerance->line);
    }
    if (bits && !bits_parse(&settings->bits, bits->text, reader->place.error)) {
        error_prefix(reader->place.error, "bits: ");
        return document_blame(&reader->place, bits->line);
    }
    if (document_node_get(map, "source") && document_node_get(map, "sources"))
        return document_refuse(&reader->place, document_node_get(map, "sources")->line,
                               "give source or sources, not both");
    return document_text(&reader->place, map, "problem", &settings->problem) &&
           reader_texts(reader, map, "source", &settings->sources) &&
           reader_texts(reader, map, "sources", &settings->sources) &&
           read_words(reader, map, "cflags", &settings->cflags) &&
           read_words(reader, map, "libs", &settings->libs);
}

bool reader_inherited_keys(struct claims_reader *reader, const struct document_node *map,
                           struct subject_settings *settings) {
    *settings = (struct subject_settings){.directory = reader->directory};
    return reader_subject_keys(reader, reader->root, settings) &&
           reader_subject_keys(reader, map, settings);
}
