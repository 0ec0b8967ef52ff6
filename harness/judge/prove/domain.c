#include "harness/judge/prove/domain.h"

/* With spaces where people put them. */
static void append_text(GString *out, struct span text) {
    for (size_t at = 0; at < text.count; at++) {
        const char *before = span_text(text, at - 1);
        const bool after_name = acsl_is_identifier(before) || *before == '\\';
        const bool after_prefix = span_is_any(text, at - 1, "- * &") &&
                                  !g_ascii_isalnum(*span_text(text, at - 2)) &&
                                  !span_is_any(text, at - 2, ") ]");
        const bool joined = at == 0 || after_prefix || span_is_any(text, at - 1, "( [ . -> ! ~") ||
                            span_is_any(text, at, ") [ ] , ; . ->") ||
                            (after_name && span_is(text, at, "("));
        g_string_append_printf(out, "%s%s", joined ? "" : " ", span_text(text, at));
    }
}

static void append_function(GString *out, const struct item *function) {
    g_autoptr(GArray) parameters = outline_parameters(function);
    g_autoptr(GArray) clauses = outline_clauses(function->contract);
    g_string_append_printf(out, "%s%s: every %s", out->len ? "; " : "", function->name,
                           parameters->len ? "" : "call");
    for (guint i = 0; i < parameters->len; i++)
        append_text(g_string_append(out, i ? ", " : ""), g_array_index(parameters, struct span, i));
    const char *joint = " with ";
    for (guint i = 0; i < clauses->len; i++) {
        const struct acsl_clause *clause = &g_array_index(clauses, struct acsl_clause, i);
        if (g_str_equal(clause->keyword, "behavior")) {
            g_string_append_printf(out, ", and for the behavior %s", clause->name);
            joint = " with ";
        } else if (g_str_equal(clause->keyword, "requires") ||
                   g_str_equal(clause->keyword, "assumes")) {
            const bool loose = span_find_outer(clause->text, 0, "||") < clause->text.count ||
                               span_find_outer(clause->text, 0, "==>") < clause->text.count ||
                               span_find_outer(clause->text, 0, "?") < clause->text.count;
            g_string_append_printf(out, "%s%s", joint, loose ? "(" : "");
            append_text(out, clause->text);
            g_string_append(out, loose ? ")" : "");
            joint = " and ";
        }
    }
}

char *domain_of_functions(const GPtrArray *functions) {
    GString *out = g_string_new(NULL);
    for (int ghosts = 0; ghosts < 2 && out->len == 0; ghosts++)
        for (guint i = 0; i < functions->len; i++)
            if (((const struct item *)functions->pdata[i])->ghost == ghosts)
                append_function(out, functions->pdata[i]);
    if (out->len == 0)
        g_string_append(out, "every value of each lemma's variables that meets its premises");
    return g_string_free(out, FALSE);
}
