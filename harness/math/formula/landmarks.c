#include "harness/math/formula/landmarks.h"

#include "harness/math/formula/arithmetic.h"
#include "harness/math/formula/evaluate.h"

enum {
    MOST_LANDMARKS = 48,
    MOST_DEFINITIONS = 200,
    CONSTANT_STEPS = 2000
};

/* So that a landmark can be doubled. */
static const long LARGEST_LANDMARK = 1L << 60;

struct landmark_search {
    GArray *found;
    const struct scope *scope;
    GHashTable *seen; /* definitions */
};

static void add_value(const struct landmark_search *search, const struct formula *formula) {
    g_autoptr(value_t) value = formula_evaluate(formula, search->scope, &(struct error){{0}});
    g_autoptr(value_t) whole = value && value_is_number(value) ? value_floor(value) : NULL;
    long number = 0;
    if (!whole || !value_to_long(whole, &number) || number < -LARGEST_LANDMARK ||
        number > LARGEST_LANDMARK)
        return;
    for (guint i = 0; i < search->found->len; i++)
        if (g_array_index(search->found, long, i) == number)
            return;
    if (search->found->len < MOST_LANDMARKS)
        g_array_append_val(search->found, number);
}

/* The first pass takes only the sides of comparisons, so that a table of constants cannot crowd
 * them out. */
static void search_in(const struct landmark_search *search, const struct formula *formula,
                      bool takes_all) {
    const struct binding *binding = formula->name ? scope_find(search->scope, formula->name) : NULL;
    if (binding && binding->body && g_hash_table_size(search->seen) < MOST_DEFINITIONS &&
        g_hash_table_add(search->seen, (gpointer)binding))
        search_in(search, binding->body, takes_all);
    for (size_t i = 0; i < formula->count && search->found->len < MOST_LANDMARKS; i++) {
        if (takes_all || formula_is_comparison(formula))
            add_value(search, formula->args[i]);
        search_in(search, formula->args[i], takes_all);
    }
}

void landmarks_add(GArray *landmarks, const struct formula *formula, const struct scope *scope) {
    g_autoptr(scope_t) brief = scope_new(scope);
    scope_limit_steps(brief, CONSTANT_STEPS);
    scope_watch(brief, NULL);
    for (int pass = 0; pass < 2; pass++) {
        g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
        search_in(&(struct landmark_search){landmarks, brief, seen}, formula, pass == 1);
    }
}

GArray *landmarks_of(const struct formula *formula, const struct scope *scope) {
    GArray *landmarks = g_array_new(FALSE, FALSE, sizeof(long));
    landmarks_add(landmarks, formula, scope);
    return landmarks;
}
