#include "harness/judge/claims/summary.h"

#include "harness/judge/claims/body.h"
#include "harness/judge/claims/kind.h"
#include "harness/math/formula/print.h"

#include <string.h>

void claims_counted_algorithms(GPtrArray *names, const struct claims_file *file) {
    for (guint i = 0; i < file->claims->len; i++) {
        const struct claim *claim = file->claims->pdata[i];
        if (claim->kind != &claim_kind_count || !claim->body->subject)
            continue;
        const char *text =
            g_array_index(claim->body->subject->name.pieces, struct claim_pattern_piece, 0).text;
        g_ptr_array_add(names, g_strndup(text, strcspn(text, ":")));
        /* The name may be the value of a variable. */
        for (guint v = 0; v < claim->body->variables->len; v++)
            for (guint w = 0; w < VARIABLE(claim->body, v)->words->len; w++)
                g_ptr_array_add(names, g_strdup(VARIABLE(claim->body, v)->words->pdata[w]));
    }
}

static char *expanded_text(const struct claim_body *body, const struct formula *formula) {
    g_autoptr(formula_t) expanded = body_expand(body, formula, NULL, &(struct error){{0}});
    return expanded ? formula_text(expanded) : NULL;
}

bool simple_count_of(struct simple_count *count, const struct finding *finding) {
    const struct claim_body *body = finding->claim->body;
    if (finding->claim->kind != &claim_kind_count || finding->subjects->len != 1 ||
        !body->subject || body->variables->len > 0 || body->borrowed->len > 0)
        return false;
    const GArray *relations = ROW(body, 0)->relations;
    for (guint i = 0; i < relations->len; i++) {
        const struct formula *relation = PHRASE(relations, i)->formula;
        if (!formula_is_comparison(relation))
            continue;
        const bool left = formula_mentions_any(relation->args[0], body->measured);
        if (left == formula_mentions_any(relation->args[1], body->measured))
            continue;
        g_autofree char *measured = formula_text(relation->args[!left]);
        if (relations->len > 1 && finding->counterexample &&
            g_strcmp0(finding->counterexample->detail, measured) != 0)
            continue;
        *count = (struct simple_count){
            &body->subject->settings, expanded_text(body, relation->args[!left]),
            expanded_text(body, relation->args[left]), g_steal_pointer(&measured)};
        return count->quantity && count->formula;
    }
    return false;
}

void simple_count_clear(struct simple_count *count) {
    g_clear_pointer(&count->quantity, g_free);
    g_clear_pointer(&count->formula, g_free);
    g_clear_pointer(&count->name, g_free);
}
