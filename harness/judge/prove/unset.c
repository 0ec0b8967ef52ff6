/* Follows one variable through the statements that Frama-C prints. The state is whether a path on
 * which it is unset leads here. */
#include "harness/judge/prove/unset.h"

struct unset_walk {
    struct span text;
    size_t at, declaration; /* of the variable's name */
    GHashTable *labels;     /* those that such a path jumps to */
    bool unset, read;
    bool at_break, at_case;
};

static bool takes(struct unset_walk *walk, const char *words) {
    while (walk->at < walk->text.count && walk->text.first[walk->at].in_annotation)
        walk->at++;
    const bool there = span_is_any(walk->text, walk->at, words);
    walk->at += there;
    return there;
}

static void walk_past(struct unset_walk *walk, const char *close) {
    const struct span text = walk->text;
    const char *name = span_text(text, walk->declaration);
    const size_t start = walk->at, end = span_find_outer(text, start, close);
    const bool sets = span_is(text, start, name) && span_is(text, start + 1, "=");
    for (size_t at = start + sets; at < end; at++)
        walk->read |= walk->unset && at != walk->declaration && span_is(text, at, name) &&
                      !text.first[at].in_annotation && !span_is_any(text, at - 1, ". ->");
    walk->unset = (walk->unset && !sets) || (start <= walk->declaration && walk->declaration < end);
    walk->at = end + 1;
}

static void walk_statement(struct unset_walk *walk);

/* A later round of a loop has set no less than the first. */
static void walk_breakable(struct unset_walk *walk, bool is_switch) {
    const struct unset_walk outer = *walk;
    const bool endless = !is_switch && span_is(walk->text, walk->at + 1, "1") &&
                         span_is(walk->text, walk->at + 2, ")");
    walk->at++;
    walk_past(walk, ")");
    walk->at_break = walk->unset && !endless;
    walk->at_case = is_switch ? walk->unset : outer.at_case;
    walk_statement(walk);
    walk->unset = walk->at_break || (walk->unset && !endless);
    walk->at_break = outer.at_break;
    walk->at_case = outer.at_case;
}

static void walk_if(struct unset_walk *walk) {
    walk->at++;
    walk_past(walk, ")");
    const bool before = walk->unset;
    walk_statement(walk);
    const bool first = walk->unset;
    walk->unset = before;
    if (takes(walk, "else"))
        walk_statement(walk);
    walk->unset |= first;
}

static void walk_statement(struct unset_walk *walk) {
    if (takes(walk, "{")) {
        while (walk->at < walk->text.count && !takes(walk, "}"))
            walk_statement(walk);
        return;
    }
    const char *word = span_text(walk->text, walk->at);
    if (takes(walk, "if")) {
        walk_if(walk);
    } else if (takes(walk, "while switch")) {
        walk_breakable(walk, *word == 's');
    } else if (span_is(walk->text, walk->at, "case") || span_is(walk->text, walk->at + 1, ":")) {
        walk->unset |=
            takes(walk, "case default") ? walk->at_case : g_hash_table_contains(walk->labels, word);
        walk->at = span_find(walk->text, walk->at, ":") + 1;
        walk_statement(walk);
    } else if (takes(walk, "goto break continue return")) {
        /* A jump from before the declaration may enter its block. */
        if (*word == 'g' && (walk->unset || walk->at < walk->declaration))
            g_hash_table_add(walk->labels, (gpointer)span_text(walk->text, walk->at));
        walk->at_break |= *word == 'b' && walk->unset;
        walk_past(walk, ";");
        walk->unset = false;
    } else {
        walk_past(walk, ";");
    }
}

/* As `int name;` or `int *name;`, and with no address taken. */
static bool declares_plain_variable(struct span body, size_t at) {
    const char *name = span_text(body, at);
    if (!acsl_is_identifier(name) || !span_is(body, at + 1, ";") || body.first[at].in_annotation ||
        span_find(body, 0, name) != at)
        return false;
    size_t start = at;
    while (acsl_is_identifier(span_text(body, start - 1)) || span_is(body, start - 1, "*"))
        start--;
    for (size_t use = at; use < body.count; use++)
        if (span_is(body, use, name) &&
            (span_is(body, use + 1, ".") ||
             (span_is(body, use - 1, "&") && span_is_any(body, use - 2, "( , = {"))))
            return false;
    return start < at && span_is_any(body, start - 1, "{ } ; */") &&
           !span_is_any(body, start, "return goto static extern else *");
}

bool unset_may_be_read(const struct item *function) {
    for (size_t at = 0; at < function->body.count; at++) {
        if (!declares_plain_variable(function->body, at))
            continue;
        g_autoptr(GHashTable) labels = g_hash_table_new(g_str_hash, g_str_equal);
        for (guint known = G_MAXUINT; known != g_hash_table_size(labels);) {
            known = g_hash_table_size(labels);
            struct unset_walk walk = {function->body, .declaration = at, .labels = labels};
            walk_statement(&walk);
            if (walk.read)
                return true;
        }
    }
    return false;
}
