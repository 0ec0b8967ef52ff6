/* The ways in which WP can report success for what is not true, looked for before it runs. */
#include "harness/judge/prove/rules.h"

#include "harness/judge/prove/floats.h"
#include "harness/judge/prove/recursion.h"
#include "harness/judge/prove/vacuity.h"

#include <string.h>

struct inspection {
    json_t *problems;
    const struct survey *survey;
    const struct unit *unit;
};

bool rules_trust(const char *file) {
    return g_strv_contains((const char *[]){COST_MODEL, "impl/arith/backend/ghost_real.h",
                                            "impl/arith/backend/ghost_meter.h", NULL},
                           file);
}

void rules_add_problem(json_t *problems, const char *place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *text = g_strconcat(place, *place ? ": " : "", sentence, NULL);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    for (size_t i = 0; i < json_array_size(problems); i++)
        if (g_str_equal(json_string_value(json_array_get(problems, i)), valid))
            return;
    json_array_append_new(problems, json_string(valid));
}

/* The proofs' arithmetic is not the engines', and these would tell them apart. */
static void check_arithmetic_is_opaque(const struct inspection *inspection,
                                       const struct item *function) {
    for (size_t at = 0; at < function->body.count; at++) {
        if (!span_is_any(function->body, at, "sizeof __alignof__ THREAD_SAFE"))
            continue;
        g_autofree char *place = survey_locate(inspection->survey, NULL, function->name);
        rules_add_problem(inspection->problems, place,
                          "%s is not allowed in %s: it differs between the arithmetics",
                          span_text(function->body, at), function->name);
    }
}

static void check_keywords(const struct inspection *inspection) {
    const struct span all = span_of(inspection->survey->outline->tokens);
    for (size_t at = 0; at < all.count; at++) {
        const char *word = span_text(all, at), *why = NULL;
        if (span_is_any(all, at, "asm __asm__"))
            why = "WP cannot see what it does";
        /* The built-in units include the engines' word, a union that no kernel touches. */
        else if (span_is(all, at, "union") && !inspection->unit->built_in)
            why = "WP does not see that its members overlap";
        else if (!all.first[at].in_annotation)
            continue;
        else if (span_is_any(all, at, "axiom admit axiomatic inductive"))
            why = "it is assumed, not proved";
        else if (span_is(all, at, "terminates") &&
                 !(span_is(all, at + 1, "\\true") && span_is(all, at + 2, ";")))
            why = "a function that need not end meets any contract";
        if (!why)
            continue;
        g_autofree char *place = survey_locate(inspection->survey, NULL, word);
        rules_add_problem(inspection->problems, place, "%s is not allowed: %s", word, why);
    }
}

static void check_definition(const struct inspection *inspection, const struct item *item) {
    if (item->kind != ITEM_OTHER_ANNOTATION &&
        (item->kind != ITEM_LOGIC || recursion_is_well_founded(item)))
        return;
    const size_t name = span_find(item->head, 0, item->name);
    g_autofree char *place =
        survey_locate(inspection->survey, span_text(item->head, name - 1), item->name);
    if (item->kind == ITEM_LOGIC)
        rules_add_problem(
            inspection->problems, place,
            "the recursion of %s is not seen to end, so it could prove anything; write it "
            "as `k <= 0 ? ... : ...` and recur on k - 1 or k / 2",
            item->name);
    else if (!span_is_any(item->head, 0, "axiom axiomatic inductive"))
        rules_add_problem(inspection->problems, place,
                          "the %s annotation %s is not one that WP proves",
                          span_text(item->head, 0), item->name);
}

static bool is_counter(const struct item *item) {
    return item->kind == ITEM_VARIABLE && item->ghost;
}

static bool steps_counter(const struct outline *outline, struct span body) {
    for (size_t i = 0; i < outline_count(outline); i++) {
        const struct item *counter = outline_item(outline, i);
        for (size_t at = 0; is_counter(counter) && at < body.count; at++)
            if (span_is(body, at, counter->name) &&
                (span_is_any(body, at + 1, "= ++ -- += -= *= /= %= <<= >>= &= |= ^= [ .") ||
                 span_is_any(body, at - 1, "& ++ --")))
                return true;
    }
    return false;
}

static bool uses_cost_model(const struct survey *survey) {
    for (size_t i = 0; i < survey->inputs->len; i++)
        if (g_str_equal(g_array_index(survey->inputs, struct input, i).name, COST_MODEL))
            return true;
    return false;
}

/* With ghost counters, arithmetic on floats belongs in the functions that step them. */
static void check_counting(const struct inspection *inspection, const struct item *function) {
    const struct survey *survey = inspection->survey;
    if (steps_counter(survey->outline, function->body)) {
        if (!uses_cost_model(survey))
            return;
        g_autofree char *place = survey_locate(survey, NULL, function->name);
        rules_add_problem(inspection->problems, place,
                          "%s sets a ghost counter, which only the arithmetic in " COST_MODEL
                          " may do",
                          function->name);
    }
    for (size_t i = 0; i < survey->properties->len; i++) {
        const struct property *property = &g_array_index(survey->properties, struct property, i);
        if (!g_str_equal(property->function, function->name) || !floats_are_in(property))
            continue;
        g_autofree char *place = survey_input_place(property->file, property->line);
        rules_add_problem(inspection->problems, place,
                          "floating-point arithmetic in %s escapes the ghost counters",
                          function->name);
    }
}

static void check_contracts(const struct inspection *inspection, const GPtrArray *functions) {
    bool claims_something = false;
    for (size_t i = 0; i < functions->len; i++) {
        const struct item *function = functions->pdata[i];
        claims_something |= span_mentions(function->contract, "ensures");
        if (function->contract.count)
            continue;
        g_autofree char *place = survey_locate(inspection->survey, NULL, function->name);
        rules_add_problem(inspection->problems, place, "%s has no contract", function->name);
    }
    /* The lemmas of a header that the file merely includes are not its claims. */
    g_autofree char *own = survey_input_name(inspection->unit->path);
    for (size_t i = 0; i < inspection->survey->inputs->len; i++) {
        const struct input *input = &g_array_index(inspection->survey->inputs, struct input, i);
        if (g_str_equal(input->name, own) ||
            g_strv_contains((const char *const *)inspection->unit->sources, input->name))
            claims_something |=
                span_mentions(span_of(input->tokens), "lemma") &&
                span_mentions(span_of(inspection->survey->outline->tokens), "lemma");
    }
    if (!claims_something)
        rules_add_problem(
            inspection->problems, inspection->unit->file,
            "there is no contract to prove: no function with a body has an `ensures`");
}

void rules_check(json_t *problems, const struct survey *survey, const struct unit *unit,
                 const GPtrArray *functions) {
    const struct inspection inspection = {problems, survey, unit};
    check_keywords(&inspection);
    for (size_t i = 0; unit->built_in && i < functions->len; i++)
        check_arithmetic_is_opaque(&inspection, functions->pdata[i]);
    bool counted = false;
    for (size_t i = 0; i < outline_count(survey->outline); i++) {
        check_definition(&inspection, outline_item(survey->outline, i));
        counted |= is_counter(outline_item(survey->outline, i));
    }
    for (size_t i = 0; counted && i < functions->len; i++)
        check_counting(&inspection, functions->pdata[i]);
    check_contracts(&inspection, functions);
    floats_check(problems, survey, functions);
    vacuity_check(problems, survey, functions);
}
