#include "harness/judge/claims/domain.h"

#include "harness/judge/claims/echo.h"
#include "harness/math/formula/print.h"

void domain_add(const struct claim_case *each, const struct formula *relation, const char *sizes,
                enum proof_checker checker) {
    const struct domain_part part = {g_strdup(sizes), case_text(each), relation, checker};
    g_array_append_val(each->attempt->domain, part);
}

char *domain_conditions(const struct claim_body *body, const char *word) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < body->conditions->len; i++) {
        g_autofree char *condition = formula_text(PHRASE(body->conditions, i)->formula);
        g_string_append_printf(text, "%s %s %s", i ? ";" : ",", i ? "and" : word, condition);
    }
    return g_string_free(text, FALSE);
}

void domain_conclude_as(struct claim_attempt *attempt, const char *domain,
                        enum proof_checker checker) {
    struct finding *finding = attempt->finding;
    finding->verdict = VERDICT_PROVED;
    finding->strength = STRENGTH_ALL_SIZES;
    finding->domain = g_strdup(domain);
    finding->checked_by = checker;
}

#define PART(parts, i) (&g_array_index(parts, struct domain_part, i))

/* Whether each part has its like for every relation, or else in every case. */
static bool are_alike(const GArray *parts, bool across_cases) {
    g_autoptr(GHashTable) known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) rows = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) columns = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < parts->len; i++) {
        const struct domain_part *part = PART(parts, i);
        g_autofree char *relation = g_strdup_printf("%p", (const void *)part->relation);
        char *row = g_strconcat(part->sizes, "\n", across_cases ? relation : part->values, NULL);
        const char *column = across_cases ? part->values : relation;
        g_hash_table_add(known, g_strconcat(row, "\n", column, NULL));
        g_hash_table_add(rows, row);
        g_hash_table_add(columns, g_strdup(column));
    }
    return g_hash_table_size(known) == g_hash_table_size(rows) * g_hash_table_size(columns);
}

/* What is proved on that part; NULL if it is the whole claim. The caller frees it. */
static char *part_claim(const struct claim_body *body, const struct domain_part *part) {
    if (part->relation)
        return formula_text(part->relation);
    return body->like.formula ? g_strdup("the leading term") : NULL;
}

void domain_conclude(struct claim_attempt *attempt) {
    const GArray *parts = attempt->domain;
    const bool names_cases = !are_alike(parts, true), names_relations = !are_alike(parts, false);
    g_autoptr(GHashTable) said = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GString) text = g_string_new(NULL);
    enum proof_checker checker = CHECKER_COQ;
    for (guint i = 0; i < parts->len; i++) {
        const struct domain_part *part = PART(parts, i);
        g_autofree char *relation = names_relations ? part_claim(attempt->body, part) : NULL;
        char *words =
            g_strconcat(part->sizes, names_cases ? " with " : "", names_cases ? part->values : "",
                        relation ? " for " : "", relation, NULL);
        if (!g_hash_table_contains(said, words))
            g_string_append_printf(text, "%s%s", text->len ? "; " : "", words);
        g_hash_table_add(said, words);
        checker = MAX(checker, part->checker);
    }
    g_autofree char *variables = echo_variables(attempt->body);
    if (*variables && !names_cases)
        g_string_append_printf(text, ", with %s", variables);
    g_autofree char *conditions = domain_conditions(attempt->body, "where");
    if (parts->len > 0)
        domain_conclude_as(attempt, g_string_append(text, conditions)->str, checker);
}
