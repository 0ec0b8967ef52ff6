#include "harness/judge/claims/echo.h"

#include "harness/judge/claims/body.h"
#include "harness/judge/claims/kind.h"
#include "harness/math/formula/print.h"

static void echo_clear(gpointer pointer) {
    struct echo *echo = pointer;
    g_free(echo->plain);
    g_free(echo->latex);
    g_free(echo->html);
}

GArray *echoes_new(void) {
    GArray *echoes = g_array_new(FALSE, TRUE, sizeof(struct echo));
    g_array_set_clear_func(echoes, echo_clear);
    return echoes;
}

struct echo *echo_line(GArray *echoes) {
    g_array_append_vals(echoes, &(struct echo){g_strdup(""), g_strdup(""), g_strdup("")}, 1);
    return &g_array_index(echoes, struct echo, echoes->len - 1);
}

static void extend(char **text, const char *more) {
    g_autofree char *before = *text;
    *text = g_strconcat(before, more, NULL);
}

void echo_put(struct echo *echo, const char *plain, const char *latex, const char *html) {
    extend(&echo->plain, plain);
    extend(&echo->latex, latex);
    extend(&echo->html, html);
}

void echo_formula(struct echo *echo, const struct formula *formula) {
    g_autofree char *plain = formula_text(formula), *latex = formula_latex(formula),
                    *html = formula_mathml(formula);
    echo_put(echo, plain, latex, html);
}

/* A user's words are among them, so LaTeX gets only characters that are safe there. */
void echo_words(struct echo *echo, const char *words) {
    g_autofree char *safe =
        g_strcanon(g_strdup(words), G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS " .,:=+-/()", ' ');
    g_autofree char *latex = g_strdup_printf("\\mbox{%s}", safe);
    g_autofree char *html = g_markup_escape_text(words, -1);
    echo_put(echo, words, latex, html);
}

void echo_equal(GArray *echoes, const struct formula *left, const struct formula *right) {
    g_autoptr(formula_t) equation =
        formula_binary(FORMULA_EQUAL, formula_copy(left), formula_copy(right));
    echo_formula(echo_line(echoes), equation);
}

void echo_like(GArray *echoes, const struct formula *left, const struct formula *right) {
    struct echo *line = echo_line(echoes);
    echo_formula(line, left);
    echo_put(line, " ~ ", " \\sim ", " &#8764; ");
    echo_formula(line, right);
}

void echo_phrases(GArray *echoes, const GArray *phrases) {
    for (guint i = 0; i < phrases->len; i++)
        echo_formula(echo_line(echoes), PHRASE(phrases, i)->formula);
}

void echo_relations(GArray *echoes, const struct claim_body *body) {
    for (guint i = 0; i < body->rows->len; i++)
        echo_phrases(echoes, ROW(body, i)->relations);
}

static void append_formula(GString *out, const struct formula *formula) {
    g_autofree char *text = formula_text(formula);
    g_string_append(out, text);
}

static void append_variable(GString *out, const struct claim_variable *variable) {
    g_string_append_printf(out, "%s%s = %s", out->len ? "; " : "", variable->name,
                           variable->kind == VARIABLE_FACTORS_OF ? "factors of " : "");
    for (guint i = 0; i < variable->words->len; i++)
        g_string_append_printf(out, "%s%s", i ? ", " : "", (const char *)variable->words->pdata[i]);
    for (guint i = 0; i < variable->formulas->len; i++)
        append_formula(g_string_append(out, i ? ", " : ""), variable->formulas->pdata[i]);
}

char *echo_variables(const struct claim_body *body) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < body->variables->len; i++)
        append_variable(text, VARIABLE(body, i));
    return g_string_free(text, FALSE);
}

void echo_claim(struct finding *finding) {
    const struct claim_body *body = finding->claim->body;
    finding->claim->kind->echo(finding->statement, body);
    for (guint i = 0; i < body->definitions->len; i++) {
        const struct claim_definition *definition = body->definitions->pdata[i];
        echo_equal(finding->definitions, definition->head, definition->body.formula);
        if (definition->measured_on)
            echo_words(&g_array_index(finding->definitions, struct echo, i), ", measured");
    }
    g_autofree char *variables = echo_variables(body);
    GString *range = g_string_new(variables);
    for (guint i = 0; i < body->conditions->len; i++) {
        g_string_append(range, i ? " and " : range->len ? "; if " : "if ");
        const struct formula *condition = PHRASE(body->conditions, i)->formula;
        const bool looser = body->conditions->len > 1 &&
                            (condition->kind == FORMULA_OR || condition->kind == FORMULA_IMPLIES);
        g_string_append(range, looser ? "(" : "");
        append_formula(range, condition);
        g_string_append(range, looser ? ")" : "");
    }
    finding->range = g_string_free(range, range->len == 0);
}
