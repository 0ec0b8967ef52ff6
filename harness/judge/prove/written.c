#include "harness/judge/prove/written.h"

#include "harness/judge/prove/compiled.h"
#include "harness/judge/prove/survey.h"

#include <string.h>

/* Follows the line markers, `# 12 "file"`, and leaves out all directives. */
static void keep_code(struct written_code *code, struct span all) {
    const char *file = "";
    unsigned offset = 0;
    for (size_t at = 0; at < all.count; at++) {
        struct acsl_token token = all.first[at];
        const char *quoted = span_text(all, at + 2);
        if (token.in_directive && span_is(all, at, "#") && *quoted == '"') {
            g_autofree char *escaped = g_strndup(quoted + 1, MAX(strlen(quoted), 2) - 2);
            g_autofree char *path = g_strcompress(escaped);
            file = g_intern_string(path);
            offset = (unsigned)g_ascii_strtoull(span_text(all, at + 1), NULL, 10) - token.line - 1;
        }
        if (token.in_directive)
            continue;
        token.line += offset;
        g_array_append_val(code->tokens, token);
        g_ptr_array_add(code->files, (gpointer)file);
    }
}

bool written_read(struct written_code *code, const struct unit *unit, struct error *error) {
    *code = (struct written_code){g_array_new(FALSE, FALSE, sizeof(struct acsl_token)),
                                  g_ptr_array_new()};
    CLEANUP(process_result_clear) struct process_result result = {0};
    if (!compiled_process(unit, (const char *[]){"gcc", "-E", "-w", NULL}, &result, error))
        return false;
    g_autoptr(GArray) tokens = acsl_tokenize(result.out);
    keep_code(code, span_of(tokens));
    return true;
}

void written_clear(struct written_code *code) {
    g_clear_pointer(&code->tokens, g_array_unref);
    g_clear_pointer(&code->files, g_ptr_array_unref);
}

/* Where the body opens, or all.count. In the old style, the parameters' types come before it. */
static size_t body_after(struct span all, size_t close) {
    const bool has_types = acsl_is_identifier(span_text(all, close + 1)) &&
                           !g_str_has_prefix(span_text(all, close + 1), "__");
    if (has_types)
        return span_find_outer(all, close + 1, "{");
    return span_is(all, close + 1, "{") ? close + 1 : all.count;
}

struct written_function written_function(const struct written_code *code, const char *name) {
    const struct span all = span_of(code->tokens);
    for (size_t at = 0; at < all.count; at++) {
        if (span_is(all, at, "{"))
            at = span_find_outer(all, at + 1, "}");
        const size_t open = at + 1 + span_is(all, at + 1, ")");
        if (!span_is(all, at, name) || !span_is(all, open, "("))
            continue;
        const size_t close = span_find_outer(all, open + 1, ")"), body = body_after(all, close);
        if (body < all.count)
            return (struct written_function){
                span_slice(all, open + 1, close),
                span_slice(all, body, span_find_outer(all, body + 1, "}") + 1)};
    }
    return (struct written_function){0};
}

char *written_place(const struct written_code *code, const struct acsl_token *token) {
    g_autofree char *name =
        survey_input_name(code->files->pdata[token - span_of(code->tokens).first]);
    return survey_input_place(name, token->line);
}
