/* Lets a claim's `problem` use the claim's names: `$k` anywhere, and in a matrix those of `let` and
 * `for` as they are. */
#include "harness/judge/claims/reader.h"
#include "harness/math/formula/print.h"
#include "harness/math/matrix/identity.h"
#include "harness/math/matrix/source.h"

#include <string.h>

static bool has_word(const char *text, const char *before, const char *name) {
    g_autofree char *pattern = g_strdup_printf("%s%s(?![A-Za-z0-9_])", before, name);
    return g_regex_match_simple(pattern, text, 0, 0);
}

static bool uses(const GString *matrix, const char *name) {
    return !g_strv_contains(matrix_names(), name) && has_word(matrix->str, "(?<![A-Za-z_$])", name);
}

/* Puts before the matrix a definition of each name that it needs. */
static void define_names(GString *matrix, const struct claim_draft *draft) {
    g_autofree bool *defined = g_new0(bool, draft->lets->len + 1);
    for (guint i = 0; i < draft->lets->len; i++) {
        const struct claim_let *let = &g_array_index(draft->lets, struct claim_let, i);
        if (defined[i] || let->value->kind != NODE_TEXT || !uses(matrix, let->head->name))
            continue;
        g_autofree char *head = formula_text(let->head), *body = g_strdup(let->value->text);
        g_autofree char *clause =
            g_strdup_printf("%s = %s; ", head, g_strdelimit(body, "$\n", ' '));
        g_string_prepend(matrix, clause);
        defined[i] = true;
        i = G_MAXUINT; /* its body may use any other */
    }
    for (guint i = 0; i < draft->body->variables->len; i++) {
        const char *name = VARIABLE(draft->body, i)->name;
        g_autofree char *clause = g_strdup_printf("%s = $%s; ", name, name);
        g_string_prepend(matrix, uses(matrix, name) ? clause : "");
    }
}

static char *with_definitions(const struct claim_draft *draft, const char *problem) {
    const size_t start =
        g_str_has_prefix(problem, "matrix:") || g_str_has_prefix(problem, "real-matrix:")
            ? strcspn(problem, ":") + 1
            : 0;
    const size_t length = matrix_text_length(problem + start);
    g_autoptr(GString) matrix = g_string_new_len(problem + start, (gssize)length);
    if (start == 0 || matrix_source_is_file(matrix->str))
        return g_strdup(problem);
    define_names(matrix, draft);
    /* One that stands by itself means what it would in a flag. */
    if (matrix->len > length && problem_parse(&(struct problem){0}, problem, &(struct error){{0}}))
        return g_strdup(problem);
    return g_strdup_printf("%.*s%s%s", (int)start, problem, matrix->str, problem + start + length);
}

/* Any other dollar is LaTeX's, or part of a path. */
static bool has_placeholder(const struct claim_draft *draft, const char *text) {
    for (guint i = 0; i < draft->variables->len; i++)
        if (has_word(text, "\\$", draft->variables->pdata[i]))
            return true;
    return strstr(text, "$(") && !g_str_has_suffix(text, "$");
}

bool draft_problem(struct claim_draft *draft, struct subject_source *source, size_t line) {
    source->problem = (struct claim_pattern){0};
    if (!source->settings.problem)
        return true;
    const char *text =
        reader_keep(draft->reader, with_definitions(draft, source->settings.problem), g_free);
    source->settings.problem = text;
    source->own.problem = source->own.problem ? text : NULL;
    return !has_placeholder(draft, text) || draft_pattern(draft, text, line, &source->problem);
}
