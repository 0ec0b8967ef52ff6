/* Finds the top-level items of a program as Frama-C prints it. */
#include "harness/judge/prove/outline.h"

#include <string.h>

size_t outline_count(const struct outline *outline) {
    return outline->items->len;
}

const struct item *outline_item(const struct outline *outline, size_t index) {
    return &g_array_index(outline->items, struct item, index);
}

const struct item *outline_find(const struct outline *outline, enum item_kind kind,
                                const char *name) {
    for (size_t i = 0; i < outline_count(outline); i++) {
        const struct item *item = outline_item(outline, i);
        if (item->kind == kind && g_str_equal(item->name, name))
            return item;
    }
    return NULL;
}

bool outline_is_enumerator(const struct outline *outline, const char *name) {
    for (size_t i = 0; i < outline_count(outline); i++) {
        const struct span head = outline_item(outline, i)->head;
        for (size_t at = 0; span_is(head, 0, "enum") && at < head.count; at++)
            if (span_is(head, at, name) && span_is_any(head, at - 1, "{ ,"))
                return true;
    }
    return false;
}

/* Frama-C prints a function's prototype and its definition apart. */
static void add_item(struct outline *outline, struct item item) {
    struct item *earlier = (struct item *)outline_find(outline, item.kind, item.name);
    if (!earlier || item.kind != ITEM_FUNCTION) {
        g_array_append_val(outline->items, item);
        return;
    }
    if (!item.contract.count)
        item.contract = earlier->contract;
    if (item.body.count || !earlier->body.count)
        *earlier = item;
    earlier->has_prototype = true;
}

static const char *name_before(struct span span, const char *ends) {
    for (size_t i = 1; i < span.count; i++)
        if (span_is_any(span, i, ends))
            return span_text(span, i - 1);
    return "";
}

/* A definition that reads memory is printed as \at(body, L). */
static struct span without_label(struct span body) {
    const bool labelled =
        span_is(body, 0, "\\at") && span_find_outer(body, 2, ")") == body.count - 1;
    return labelled ? span_slice(body, 2, body.count - 3) : body;
}

static struct item logic_item(struct span text) {
    const bool lemma = span_is(text, 0, "lemma") || span_is(text, 1, "lemma");
    const bool definition = span_is_any(text, 0, "logic predicate");
    const size_t split = span_find_outer(text, 0, lemma ? ":" : "=");
    return (struct item){
        .kind = lemma        ? ITEM_LEMMA
                : definition ? ITEM_LOGIC
                             : ITEM_OTHER_ANNOTATION,
        .name = name_before(text, "{ ( < = : ;"),
        .whole = text,
        .head = span_slice(text, 0, split),
        .body = without_label(span_slice(text, split + 1, text.count - 1)),
    };
}

/* Where a function's parameters open, or text.count. */
static size_t parameters_start(struct span text) {
    const size_t limit = MIN(span_find_outer(text, 0, "="), span_find_outer(text, 0, "{"));
    size_t open = span_find_outer(text, 0, "(");
    while (open < limit && span_is(text, open - 1, "__attribute__"))
        open = span_find_outer(text, span_find_outer(text, open + 1, ")") + 1, "(");
    return open < limit && !span_is(text, open + 1, "*") ? open : text.count;
}

/* Reads the declaration at the start of `rest`, and returns its length. */
static size_t read_declaration(struct item *item, struct span rest) {
    const size_t semicolon = span_find_outer(rest, 0, ";");
    const size_t brace = span_find_outer(span_slice(rest, 0, semicolon), 0, "{");
    struct span text = span_slice(rest, 0, semicolon);
    const size_t open = span_is(text, 0, "typedef") ? text.count : parameters_start(text);
    item->whole = item->head = text;
    if (open < text.count) {
        item->kind = ITEM_FUNCTION;
        item->name = span_text(text, open - 1);
        if (brace == semicolon)
            return semicolon + 1;
        const size_t end = span_find_outer(rest, brace + 1, "}") + 1;
        item->head = span_slice(rest, 0, brace);
        item->body = span_slice(rest, brace, end);
        return end;
    }
    const bool tag = span_is_any(text, 0, "struct union enum") && span_is_any(rest, 2, "{ ;");
    item->kind = tag || span_is(text, 0, "typedef") ? ITEM_TYPE : ITEM_VARIABLE;
    item->name =
        tag ? span_text(text, 1) : name_before(span_slice(rest, 0, semicolon + 1), "[ = ;");
    return semicolon + 1;
}

static void read_items(struct outline *outline, struct span all) {
    struct item item = {0};
    for (size_t at = 0; at < all.count;) {
        if (all.first[at].in_directive) {
            at++;
        } else if (span_is(all, at, "/*@") && span_is(all, at + 1, "ghost")) {
            item.ghost = true;
            at += 2;
        } else if (span_is(all, at, "*/")) {
            item.ghost = false;
            at++;
        } else if (span_is_any(all, at, "/*@ /@")) {
            const size_t end = span_find(all, at, span_is(all, at, "/@") ? "@/" : "*/");
            const struct span text = span_slice(all, at + 1, end);
            if (span_is_any(text, 0,
                            "logic predicate lemma inductive axiomatic axiom type global") ||
                span_is(text, 1, "lemma"))
                add_item(outline, logic_item(text));
            else
                item.contract = text;
            at = end + 1;
        } else {
            at += read_declaration(&item, span_slice(all, at, all.count));
            add_item(outline, item);
            item = (struct item){.ghost = item.ghost};
        }
    }
}

struct outline *outline_read(const char *printed) {
    struct outline *outline = g_new(struct outline, 1);
    /* A function with attributes is printed as `type (__attribute__((...)) name)(parameters)`. */
    g_autoptr(GRegex) wrapped = g_regex_new(
        "\\(\\s*__attribute__\\(\\([\\w\\s,]*\\)\\)\\s*(\\w+)\\)", G_REGEX_RAW, 0, NULL);
    g_autofree char *plain = g_regex_replace(wrapped, printed, -1, 0, " \\1", 0, NULL);
    outline->tokens = acsl_tokenize(plain);
    outline->items = g_array_new(FALSE, FALSE, sizeof(struct item));
    read_items(outline, span_of(outline->tokens));
    return outline;
}

void outline_free(struct outline *outline) {
    g_array_unref(outline->tokens);
    g_array_unref(outline->items);
    g_free(outline);
}

static bool defines(const struct item *item, struct span span, size_t at) {
    const char *name = span_text(span, at);
    if (item->kind == ITEM_FUNCTION || item->kind == ITEM_LEMMA)
        return false;
    if (span_is(item->head, 0, "enum") &&
        span_mentions(span_slice(item->head, 2, item->head.count), name))
        return true;
    if (item->kind == ITEM_TYPE && !span_is(item->head, 0, "typedef") &&
        !span_is(span, at - 1, span_text(item->head, 0)))
        return false;
    return g_str_equal(item->name, name) &&
           (item->kind != ITEM_TYPE || item->head.count > 2); /* not a forward declaration */
}

/* Appends the tokens to the hash, and to the queue the definitions that they name. */
static void digest(GChecksum *hash, GPtrArray *queue, const struct outline *outline,
                   struct span span) {
    for (size_t i = 0; i < span.count; i++) {
        const char *text = span.first[i].text;
        if (span_is_any(span, i, "/*@ */ /@ @/ extern"))
            continue;
        /* The number that Frama-C gives an anonymous type depends on what came before. */
        const size_t length =
            g_str_has_prefix(text, "__anon") ? (size_t)(strrchr(text, '_') - text) : strlen(text);
        g_checksum_update(hash, (const guchar *)text, (gssize)length);
        g_checksum_update(hash, (const guchar *)" ", 1);
        for (size_t d = 0; acsl_is_identifier(text) && d < outline_count(outline); d++) {
            const struct item *item = outline_item(outline, d);
            if (defines(item, span, i) && !g_ptr_array_find(queue, item, NULL))
                g_ptr_array_add(queue, (gpointer)item);
        }
    }
}

char *outline_fingerprint(const struct outline *outline, const struct item *function) {
    g_autoptr(GChecksum) hash = g_checksum_new(G_CHECKSUM_SHA256);
    g_autoptr(GPtrArray) queue = g_ptr_array_new();
    digest(hash, queue, outline, function->head);
    digest(hash, queue, outline, function->contract);
    /* Each program has its own copy of a static function. */
    if (span_mentions(function->head, "static"))
        digest(hash, queue, outline, function->body);
    for (size_t i = 0; i < queue->len; i++) {
        const struct item *definition = queue->pdata[i];
        digest(hash, queue, outline, definition->whole);
    }
    return g_strdup(g_checksum_get_string(hash));
}

GArray *outline_parameters(const struct item *item) {
    GArray *parameters = g_array_new(FALSE, FALSE, sizeof(struct span));
    const size_t open = span_find_outer(item->head, span_find(item->head, 0, item->name), "(");
    const struct span list =
        span_slice(item->head, open + 1, span_find_outer(item->head, open + 1, ")"));
    if (list.count == 1 && span_is(list, 0, "void"))
        return parameters;
    for (size_t from = 0; from < list.count;) {
        const size_t comma = span_find_outer(list, from, ",");
        const struct span parameter = span_slice(list, from, comma);
        g_array_append_val(parameters, parameter);
        from = comma + 1;
    }
    return parameters;
}

struct span outline_result_type(const struct item *function) {
    size_t from = 0;
    while (span_is_any(function->head, from, "static extern inline __inline"))
        from++;
    return span_slice(function->head, from, span_find(function->head, 0, function->name));
}

/* A binder such as `\forall integer i;` has a semicolon of its own. */
static size_t clause_end(struct span contract, size_t at) {
    for (size_t binders = 0; at < contract.count; at++) {
        binders += span_is_any(contract, at, "\\forall \\exists \\let \\lambda");
        if (span_is(contract, at, "{"))
            at = span_find_outer(contract, at + 1, "}");
        else if (span_is(contract, at, ";") && binders-- == 0)
            break;
    }
    return at;
}

GArray *outline_clauses(struct span contract) {
    GArray *clauses = g_array_new(FALSE, FALSE, sizeof(struct acsl_clause));
    for (size_t at = 0; at < contract.count;) {
        at += span_is(contract, at, "check");
        struct acsl_clause clause = {.keyword = span_text(contract, at++), .name = ""};
        for (; span_is(contract, at + 1, ":"); at += 2)
            clause.name = span_text(contract, at);
        if (!g_str_equal(clause.keyword, "behavior")) {
            const size_t end = clause_end(contract, at);
            clause.text = span_slice(contract, at, end);
            at = end + 1;
        }
        g_array_append_val(clauses, clause);
    }
    return clauses;
}
