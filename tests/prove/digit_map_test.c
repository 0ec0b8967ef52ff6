/* The prover of digit maps, against exact evaluation. */
#include "harness/judge/prove/interpreter.h"
#include "harness/judge/prove/permutes.h"

#include <criterion/criterion.h>

#define COPRIME "0 < m && (\\forall integer d; 1 < d <= m ==> m % d != 0 || n % d != 0)"
#define ALL_COPRIME "Coprime(a, b) && Coprime(a * b, c)"

static struct outline *outline_of(const char *coprime, const char *given, const char *map) {
    g_autofree char *text = g_strdup_printf(
        "/*@ predicate Coprime(integer m, integer n) = %s; */\n"
        "/*@ logic integer Map(integer k, integer a, integer b, integer c) = %s; */\n"
        "/*@ requires %s; ensures \\forall integer i, integer j;\n"
        "  0 <= i < a * b * c && 0 <= j < a * b * c ==> 0 <= Map(i, a, b, c) < a * b * c &&\n"
        "  (Map(i, a, b, c) == (\\let i = j; Map(i, a, b, c)) ==> i == j); */\n"
        "void f(size_t a, size_t b, size_t c) {}",
        coprime, map, given);
    return outline_read(text);
}

static bool is_proved(const struct outline *outline) {
    const struct item *function = outline_find(outline, ITEM_FUNCTION, "f");
    g_autoptr(GArray) clauses = outline_clauses(function->contract);
    g_autoptr(GPtrArray) sizes = g_ptr_array_new();
    for (const char *const *name = (const char *[]){"a", "b", "c", NULL}; *name; name++)
        g_ptr_array_add(sizes, (gpointer)*name);
    return permutes_by_digits(outline, function, sizes,
                              g_array_index(clauses, struct acsl_clause, 1).text);
}

static bool holds_up_to_five(const struct outline *outline, const char *given) {
    g_autoptr(interpreter_t) interpreter = interpreter_new(outline);
    g_autoptr(GArray) tokens = acsl_tokenize(given);
    const struct acsl_term *condition = interpreter_read(interpreter, span_of(tokens));
    const struct acsl_term *map =
        interpreter_read(interpreter, outline_find(outline, ITEM_LOGIC, "Map")->body);
    for (gint64 each = 0; each < 125; each++) {
        const struct acsl_binding a = {"a", known_number(each % 5 + 1), NULL};
        const struct acsl_binding b = {"b", known_number(each / 5 % 5 + 1), &a};
        const struct acsl_binding c = {"c", known_number(each / 25 + 1), &b};
        const gint64 length = a.value.number * b.value.number * c.value.number;
        bool seen[125] = {0};
        if (is_false(interpret(interpreter, condition, &c)))
            continue;
        for (gint64 k = 0; k < length; k++) {
            const struct logic_value image =
                interpret(interpreter, map, &(struct acsl_binding){"k", known_number(k), &c});
            if (!image.known || image.number < 0 || image.number >= length || seen[image.number])
                return false;
            seen[image.number] = true;
        }
    }
    return true;
}

/* A true map in a random order of the sizes; then each size may slip. */
static char *random_map(GRand *random) {
    static const char *const inputs[][3] = {{"k % X", "k / X % Y", "k / (X * Y)"},
                                            {"k / Z / Y", "k % (Y * Z) / Z", "k % (Z * X) % Z"},
                                            {"k % X", "k % Y", "k % Z"}};
    static const char *const outputs[] = {
        "@ + @ * X + @ * X * Y", "(@ * Y + @) * Z + @", "@ * Y + @ + X * Y * (@)",
        "(@ * Y * Z + @ * X * Z + @ * X * Y) % (X * Y * Z)",
        "(@ * Y * Y * Z + X + (@ * Z + @ * Y) * X) % (Z * Y * X)"};
    const char *const *digits = inputs[g_rand_int_range(random, 0, G_N_ELEMENTS(inputs))];
    GString *map = g_string_new(outputs[g_rand_int_range(random, 0, G_N_ELEMENTS(outputs))]);
    for (size_t i = 0; i < 3; i++)
        g_string_replace(map, "@", digits[i], 1);
    const gint32 first = g_rand_int_range(random, 0, 3), step = g_rand_int_range(random, 1, 3);
    for (char *at = map->str; *at; at++)
        if (*at >= 'X' && *at <= 'Z')
            *at = "abc12k"[g_rand_int_range(random, 0, 8) == 0 ? g_rand_int_range(random, 0, 6)
                                                               : (first + step * (*at - 'X')) % 3];
    return g_string_free(map, FALSE);
}

Test(slow_digit_maps, no_false_map_is_proved) {
    static const char *const conditions[] = {ALL_COPRIME, ALL_COPRIME, "Coprime(b * c, a)", "0 < a",
                                             "Coprime(a, b) || Coprime(a * b, c)"};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    size_t proved = 0, false_maps = 0;
    for (size_t i = 0; i < 3000; i++) {
        const char *given = conditions[i % G_N_ELEMENTS(conditions)];
        g_autofree char *map = random_map(random);
        g_autoptr(outline_t) outline = outline_of(COPRIME, given, map);
        const bool shown = is_proved(outline), holds = holds_up_to_five(outline, given);
        cr_assert(holds || !shown, "%s, given %s", map, given);
        proved += shown;
        false_maps += !holds;
    }
    cr_assert_gt(proved, 400);
    cr_assert_gt(false_maps, 1500);
}

Test(digit_maps, coprime_is_taken_for_what_it_says) {
    const char *map = "k % a * b * c + k % b * c + k % c";
    g_autoptr(outline_t) usual = outline_of(COPRIME, ALL_COPRIME, map);
    g_autoptr(outline_t) other = outline_of("m != n", ALL_COPRIME, map);
    cr_assert(is_proved(usual));
    cr_assert_not(is_proved(other));
}

Test(digit_maps, a_multiplier_that_fails_only_at_large_sizes_is_not_proved) {
    const char *map = "k * 1000003 % (a * b * c)";
    g_autoptr(outline_t) bare = outline_of(COPRIME, "0 < a", map);
    g_autoptr(outline_t) unit = outline_of(COPRIME, "Coprime(a * b * c, 1000003)", map);
    cr_assert(holds_up_to_five(bare, "0 < a"));
    cr_assert_not(is_proved(bare));
    cr_assert(is_proved(unit));
}
