/* What the parts of the claims reader share. Each returns false or NULL on failure, with the file,
 * line and cause in reader->place.error. */
#ifndef HARNESS_JUDGE_CLAIMS_READER_H
#define HARNESS_JUDGE_CLAIMS_READER_H

#include "harness/base/document.h"
#include "harness/judge/claims/body.h"
#include "harness/judge/claims/kind.h"

enum {
    MAX_CLAIMS = 5000,
    MAX_DEFINITIONS = 500,      /* in one `let` */
    MAX_PARSED_BYTES = 16 << 20 /* a file's `let` is parsed again for each claim that uses it */
};

struct claims_reader {
    struct claims_file *file;
    const struct document_node *root;
    const char *directory, *log_base;
    GArray *lets; /* of struct claim_let: the file's */
    size_t parsed_bytes;
    struct document_place place;
};

/* An entry of `let` whose value is not parsed yet, since that depends on the claim's variables. */
struct claim_let {
    const struct formula *head;
    const struct document_node *value;
    bool wanted;
};

/* A claim or a figure that is being read. */
struct claim_draft {
    struct claims_reader *reader;
    const struct document_node *map;
    struct claim_body *body;
    GArray *lets; /* of struct claim_let: its own, and those of the file that are not hidden */
    GPtrArray *variables; /* NULL-ended: the names that stand for values */
    GPtrArray *functions; /* NULL-ended: the names that take arguments */
    GPtrArray *scalars;   /* NULL-ended: the variables that are surely numbers */
    GPtrArray *ranging;   /* NULL-ended: the size, and the variables of `for` */
    bool in_claimed;      /* what is being parsed is asserted, and so may end in its condition */
    GArray *phrases;      /* all that have been parsed for it, but the bodies of definitions */
    struct claim_names names;
    bool has_size;
};

/* reader.c */

/* The file frees it. */
gpointer reader_keep(struct claims_reader *reader, gpointer pointer, GDestroyNotify destroy);
GArray *reader_keep_array(struct claims_reader *reader, size_t element_size);
GPtrArray *reader_keep_pointers(struct claims_reader *reader);
#define KEEP_NEW(reader, type) ((type *)reader_keep(reader, g_new0(type, 1), g_free))

/* Leaves the result alone if the key is not there. */
bool reader_texts(struct claims_reader *reader, const struct document_node *map, const char *key,
                  const char *const **texts);
bool reader_id(struct claims_reader *reader, const struct document_node *map, const char **id);
/* "8..64", or a list of such, joined by commas. */
const char *reader_sizes(struct claims_reader *reader, const struct document_node *map);

#define SETTINGS_KEYS                                                                              \
    "cmul special free unit dead problem source sources cflags libs tolerance bits"
/* Overrides what the map's own keys set. */
bool reader_subject_keys(struct claims_reader *reader, const struct document_node *map,
                         struct subject_settings *settings);
/* The file's, then the map's. */
bool reader_inherited_keys(struct claims_reader *reader, const struct document_node *map,
                           struct subject_settings *settings);

/* draft.c */

bool draft_read_let_heads(struct claims_reader *reader, const struct document_node *map,
                          GArray *lets);
bool draft_begin(struct claim_draft *draft, struct claims_reader *reader,
                 const struct document_node *map, bool has_size, struct claim_names names);
void draft_clear(struct claim_draft *draft);
const struct formula *draft_parse_text(struct claim_draft *draft, const char *text, size_t line);
bool draft_phrase(struct claim_draft *draft, const char *text, size_t line,
                  struct claim_phrase *phrase);
/* Each text of the node, split at `and`. */
bool draft_statements(struct claim_draft *draft, const struct document_node *node, const char *what,
                      GArray *phrases);
bool draft_pattern(struct claim_draft *draft, const char *text, size_t line,
                   struct claim_pattern *pattern);
/* Once the source has its settings: lets their problem use the claim's names. */
bool draft_problem(struct claim_draft *draft, struct subject_source *source, size_t line);

/* The one formula under a key that must be there; and several statements as one. */
bool draft_formula(struct claim_draft *draft, const char *key, struct claim_phrase *phrase);
bool draft_conjunction(struct claim_draft *draft, const char *key, struct claim_phrase *phrase);
struct claim_row *draft_add_row(struct claim_draft *draft);
/* The one row of any claim but a table. `key` holds its relations; NULL if it has none. */
bool draft_row(struct claim_draft *draft, const char *key);

/* names.c */

/* Parses the definitions that the phrases use, finds what is measured, and checks every name.
 * `others` is NULL-ended. */
bool draft_resolve(struct claim_draft *draft, const char *const *others);

/* uses.c */

bool uses_check(struct claims_reader *reader, const struct claim *claim);
/* Refuses a phrase, or any of an array, that uses one of the names. */
bool uses_forbid(struct claims_reader *reader, const struct claim_phrase *phrase,
                 const GPtrArray *names, const char *why);
bool uses_forbid_in_all(struct claims_reader *reader, const GArray *phrases, const GPtrArray *names,
                        const char *why);
/* Adds to the claim's notes each of its keys that can have no effect. */
void uses_note_idle_keys(const struct claim *claim, const struct document_node *map);

/* draft_read_cases.c, read_claim.c and read_figure.c */

bool draft_read_cases(struct claim_draft *draft);
struct claim *reader_claim(struct claims_reader *reader, const struct document_node *map);
struct claims_figure *reader_figure(struct claims_reader *reader, const struct document_node *map);

/* read_file.c. Takes over the tree. */
struct claims_file *reader_document(struct document_node *root, const char *path,
                                    const char *command, struct error *error);

#endif
