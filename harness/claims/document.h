/* A YAML document as a tree of texts, lists and maps that know their lines. */
#ifndef HARNESS_CLAIMS_DOCUMENT_H
#define HARNESS_CLAIMS_DOCUMENT_H

#include "impl/api/error.h"

#include <glib.h>

/* Each counts an alias as all that it stands for. */
enum {
    DOCUMENT_MAX_BYTES = 4 << 20,
    DOCUMENT_MAX_NODES = 200000,
    DOCUMENT_MAX_DEPTH = 32
};

enum node_kind {
    NODE_TEXT,
    NODE_LIST,
    NODE_MAP
};

/* Counted by reference, since aliases share nodes. */
struct node {
    enum node_kind kind;
    size_t line; /* 0 for what the command line gave */
    char *text;  /* without the white space around it */
    bool in_braces;
    GPtrArray *keys;  /* of a map: distinct texts */
    GPtrArray *items; /* a list's items or a map's values */
    size_t nodes, bytes, depth;
};

/* `text` is as text_decode returns it. NULL on failure, with the path, line and cause. */
struct node *document_parse(const char *text, const char *path, struct error *error);

struct node *node_new(enum node_kind kind, const char *text, size_t line);
/* Takes over the key and the item. The key is NULL for a list. */
void node_add(struct node *parent, struct node *key, struct node *item);
void node_unref(struct node *node);

/* NULL if the map lacks the key. */
const struct node *node_get(const struct node *map, const char *key);

/* These take a text as a list of one, and NULL as a list of none. */
size_t node_length(const struct node *node);
const struct node *node_item(const struct node *node, size_t index);

const struct node *node_key(const struct node *map, size_t index);

/* Puts "path:line: " before the cause, or "path: " if the line is 0. */
void error_locate(struct error *error, const char *path, size_t line);

typedef struct node node_t;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(node_t, node_unref)

#endif
