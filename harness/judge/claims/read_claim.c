/* Reads what every claim has, and leaves the rest to its kind. */
#include "harness/judge/claims/reader.h"

#include "harness/base/cleanup.h"
#include "harness/base/null_ended.h"
#include "harness/math/matrix/identity.h"

static const char common_keys[] =
    "id where says note expect corrects finding impact repeats main maybe-scanning-error "
    "bookkeeping ours let for if";

const char *const fault_class_names[FAULT_CLASSES + 1] = {
    [FAULT_ERROR] = "error",
    [FAULT_UNSUPPORTED] = "unsupported",
    [FAULT_UNCLASSIFIED] = "unclassified",
    [FAULT_MISPRINT] = "misprint",
    [FAULT_EDGE_CASE] = "edge-case",
    [FAULT_REMARK] = "remark",
    [FAULT_CLASSES] = NULL,
};

static void append_keys(GString *keys, const struct claim_kind *kind) {
    g_string_append_printf(keys, " %s%s%s%s", kind->name, *kind->keys ? " " : "", kind->keys,
                           kind->takes_subject ? " subject " SETTINGS_KEYS : "");
}

/* One kind's name may be a key of another, as `count` is of `recurrence`. */
static bool read_kind(struct claims_reader *reader, const struct document_node *map,
                      struct claim *claim) {
    g_autoptr(GString) all = g_string_new(common_keys), own = g_string_new(common_keys),
                       names = g_string_new(NULL);
    for (const struct claim_kind *const *kind = claim_kinds; *kind; kind++) {
        append_keys(all, *kind);
        g_string_append_printf(names, "%s%s",
                               !names->len ? ""
                               : kind[1]   ? ", "
                                           : " or ",
                               (*kind)->name);
        if (document_node_get(map, (*kind)->name) &&
            (!claim->kind || document_key_among((*kind)->keys, claim->kind->name)))
            claim->kind = *kind;
    }
    if (!document_expect_keys(&reader->place, map, all->str))
        return false;
    if (!claim->kind)
        return document_refuse(&reader->place, map->line, "nothing is claimed: add %s", names->str);
    append_keys(own, claim->kind);
    for (size_t i = 0; i < document_node_length(map); i++)
        if (!document_key_among(own->str, document_node_key(map, i)->text))
            return document_refuse(&reader->place, document_node_key(map, i)->line,
                                   "`%s` does not go with `%s` in one claim",
                                   document_node_key(map, i)->text, claim->kind->name);
    return true;
}

static bool read_labels(struct claims_reader *reader, const struct document_node *map,
                        struct claim *claim) {
    int expected = -1;
    const bool ok =
        reader_id(reader, map, &claim->id) &&
        document_text(&reader->place, map, "where", &claim->where) &&
        document_text(&reader->place, map, "says", &claim->says) &&
        document_text(&reader->place, map, "note", &claim->note) &&
        document_text(&reader->place, map, "corrects", &claim->corrects) &&
        document_flag(&reader->place, map, "maybe-scanning-error", &claim->maybe_scanning_error) &&
        document_flag(&reader->place, map, "bookkeeping", &claim->bookkeeping) &&
        document_flag(&reader->place, map, "ours", &claim->ours) &&
        document_choice(&reader->place, map, "expect", verdict_names, &expected);
    claim->has_expectation = expected >= 0;
    claim->expected = claim->has_expectation ? (enum verdict)expected : VERDICT_CONFIRMED;
    return ok;
}

static bool read_fault(const struct document_place *place, const struct document_node *map,
                       struct claim *claim) {
    int fault = claim->ours ? FAULT_REMARK : FAULT_UNCLASSIFIED;
    if (!document_choice(place, map, "finding", fault_class_names, &fault) ||
        !document_text(place, map, "impact", &claim->impact) ||
        !document_text(place, map, "repeats", &claim->repeats) ||
        !document_flag(place, map, "main", &claim->main))
        return false;
    claim->fault = (enum fault_class)fault;
    if (claim->impact && claim->repeats)
        return document_refuse(place, map->line, "give impact or repeats, not both");
    return !claim->ours || claim->fault == FAULT_REMARK ||
           document_refuse(place, map->line, "what is `ours` can only be a remark");
}

static bool read_subject(struct claim_draft *draft) {
    struct claims_reader *reader = draft->reader;
    if (!draft->has_size && !document_node_get(draft->map, "subject"))
        return true;
    const struct document_node *node = document_require(&reader->place, draft->map, "subject");
    struct subject_source *source = KEEP_NEW(reader, struct subject_source);
    draft->body->subject = source;
    source->own.directory = reader->directory;
    return node && document_expect_text(&reader->place, node, "subject") &&
           draft_pattern(draft, node->text, node->line, &source->name) &&
           reader_inherited_keys(reader, draft->map, &source->settings) &&
           reader_subject_keys(reader, draft->map, &source->own) &&
           draft_problem(draft, source, node->line);
}

struct claim *reader_claim(struct claims_reader *reader, const struct document_node *map) {
    struct claim *claim = KEEP_NEW(reader, struct claim);
    claim->line = map->line;
    if (!document_expect_map(&reader->place, map, "a claim") || !read_kind(reader, map, claim) ||
        !read_labels(reader, map, claim) || !read_fault(&reader->place, map, claim))
        return NULL;
    const struct claim_kind *kind = claim->kind;
    const bool sized = kind->sizes == CLAIM_SIZES_OPTIONAL
                           ? document_node_get(map, "subject") || document_node_get(map, "sizes") ||
                                 document_node_get(map, "count")
                           : kind->sizes == CLAIM_SIZES_ALWAYS;
    struct claim_names names = {0};
    CLEANUP(draft_clear) struct claim_draft draft = {0};
    if ((kind->declare && !kind->declare(&names, reader, map)) ||
        !draft_begin(&draft, reader, map, sized, names))
        return NULL;
    claim->body = draft.body;
    const char *const *others = names.functions;
    if (kind->takes_matrices) {
        others = matrix_names();
        for (const char *const *name = matrix_constants; *name; name++)
            if (!g_strv_contains(strings_of(draft.functions), *name))
                g_ptr_array_add(draft.variables, (gpointer)*name);
    }
    const bool ok = document_flag(&reader->place, map, "rounded", &claim->body->rounded) &&
                    draft_read_cases(&draft) && read_subject(&draft) && kind->read(&draft) &&
                    draft_resolve(&draft, others) && uses_check(reader, claim);
    if (ok)
        uses_note_idle_keys(claim, map);
    return ok ? claim : NULL;
}
