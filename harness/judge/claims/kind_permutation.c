/* `permutation`: a list holds each of 0 to its length - 1 once. The counterexample is the shortest. */
#include "harness/judge/claims/all_sizes.h"
#include "harness/judge/claims/echo.h"
#include "harness/judge/claims/kind.h"
#include "harness/judge/claims/reader.h"
#include "harness/math/formula/arithmetic.h"
#include "harness/math/formula/evaluate.h"

static bool read_permutation(struct claim_draft *draft) {
    return draft_formula(draft, "permutation", &draft->body->formula);
}

static bool check_permutation(struct claims_reader *reader, const struct claim *claim) {
    return claim->body->borrowed->len == 0 ||
           document_refuse(&reader->place, claim->line, "a permutation cannot use counts");
}

/* The rows of a table are taken all together. */
static bool gather_items(GPtrArray *items, const struct value *list, struct error *error) {
    for (size_t k = 0; k < list->items->len; k++) {
        const struct value *item = value_item(list, k);
        if (list->is_table && item->kind == VALUE_LIST) {
            if (!gather_items(items, item, error))
                return false;
        } else if (item->kind == VALUE_RATIONAL) {
            g_ptr_array_add(items, (gpointer)item);
        } else {
            value_expected(error, "an exact number in the list", item);
            return false;
        }
    }
    return true;
}

/* NULL if it is a permutation. Items count from 1, as in x[1]. */
static char *first_fault(const GPtrArray *items) {
    g_autofree guint *holder = g_new0(guint, items->len);
    for (guint k = 0; k < items->len; k++) {
        long place;
        if (!value_to_long(items->pdata[k], &place) || place < 0 || place >= (long)items->len) {
            g_autofree char *text = value_text(items->pdata[k]);
            return g_strdup_printf("item %u is %s, which is not one of 0 to %u", k + 1, text,
                                   items->len - 1);
        }
        if (holder[place])
            return g_strdup_printf("items %u and %u are both %ld", holder[place], k + 1, place);
        holder[place] = k + 1;
    }
    return NULL;
}

static bool decide_case(struct claim_case *each) {
    struct claim_attempt *attempt = each->attempt;
    const struct claim_phrase *claimed = &attempt->body->formula;
    g_autoptr(value_t) list = formula_evaluate(claimed->formula, each->scope, attempt->error);
    g_autoptr(GPtrArray) items = g_ptr_array_new();
    if (list && list->kind != VALUE_LIST)
        value_expected(attempt->error, "a list, such as list(k = 0..n - 1, n - 1 - k)", list);
    if (!list || list->kind != VALUE_LIST || !gather_items(items, list, attempt->error))
        return case_blame(each, claimed->line);
    attempt->tests += items->len > 0;
    g_autofree char *fault = first_fault(items);
    if (!fault)
        return true;
    g_autofree char *length = g_strdup_printf("%u", items->len), *parameters = case_text(each);
    attempt_counter(
        attempt, items->len, claimed,
        counterexample_new(length, parameters, "no permutation", "a permutation", fault));
    return true;
}

static bool decide_permutation(struct claim_attempt *attempt) {
    if (!case_visit_all(attempt, decide_case))
        return false;
    if (attempt->cases > 0 && attempt->tests == 0)
        attempt_leave_undecided(attempt, "the list is empty in every case");
    g_autofree char *extent = attempt_extent(attempt);
    g_autofree char *tried = g_strdup_printf("Evaluated exactly%s.", extent);
    if (!attempt_conclude_failure(attempt, VERDICT_REFUTED, tried))
        finding_conclude(attempt->finding, VERDICT_CONFIRMED, "%s", tried);
    open_ranges_prove(attempt, (struct open_goal){.test = decide_case, .prove = permutation_prove});
    return true;
}

static void echo_permutation(GArray *echoes, const struct claim_body *body) {
    struct echo *line = echo_line(echoes);
    echo_formula(line, body->formula.formula);
    echo_words(line, " is a permutation");
}

const struct claim_kind claim_kind_permutation = {
    .name = "permutation",
    .keys = "",
    .sizes = CLAIM_SIZES_NEVER,
    .read = read_permutation,
    .check_uses = check_permutation,
    .decide = decide_permutation,
    .echo = echo_permutation,
    .size_word = "length ",
    .detail_says_all = true,
};
