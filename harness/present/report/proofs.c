#include "harness/present/report/proofs.h"

#include "harness/base/null_ended.h"
#include "harness/judge/prove/attempt.h"

static void start(struct proof_table *table, const char *const *columns) {
    table->rows = json_array();
    table->notes = g_ptr_array_new_with_free_func(g_free);
    table->table = (struct table){.rows = table->rows, .columns = columns};
    table->ok = true;
}

static void add_note(struct proof_table *table, const char *note) {
    g_ptr_array_add(table->notes, g_strdup(note));
    table->table.notes = strings_of(table->notes);
}

void proof_table_clear(struct proof_table *table) {
    g_clear_pointer(&table->rows, json_decref);
    g_clear_pointer(&table->notes, g_ptr_array_unref);
}

static const struct unit_result *result_at(const struct session *session, size_t index) {
    return &g_array_index(session->results, struct unit_result, index);
}

static const char *strength_of(const struct unit_result *result) {
    return result->ok ? "all-sizes" : NULL;
}

/* What is not proved has neither. Takes the row, and returns it. */
static json_t *with_domain(json_t *row, const struct unit_result *result, const char *domain) {
    if (result->ok) {
        json_object_set_new(row, "domain", json_text(domain));
        json_object_set_new(row, "checked_by",
                            json_string(result->by_words ? "flopcheck" : "frama-c"));
    }
    return row;
}

/* The ranges of its theorems if it states any, and else its preconditions. The caller frees it. */
static char *unit_domain(const struct unit_result *result) {
    const GArray *theorems = result->unit->theorems;
    g_autoptr(GPtrArray) ranges = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < theorems->len; i++) {
        g_autofree char *range =
            g_strchomp(g_strdup(g_array_index(theorems, struct unit_theorem, i).range));
        if (!g_ptr_array_find_with_equal_func(ranges, range, g_str_equal, NULL))
            g_ptr_array_add(ranges, g_steal_pointer(&range));
    }
    g_ptr_array_add(ranges, NULL);
    return theorems->len ? g_strjoinv("; ", (char **)ranges->pdata)
                         : g_strdup(outcome_text(result->outcome, "domain"));
}

static void add_macro_notes(struct proof_table *table, const struct unit_result *result) {
    const json_t *macros = json_object_get(result->outcome, "undefined_macros");
    for (size_t i = 0; i < json_array_size(macros); i++) {
        const char *name = json_string_value(json_array_get(macros, i));
        g_autofree char *note =
            g_strdup_printf("%s was read with %s undefined; --cflags -D%s reads the other branch",
                            result->unit->file, name, name);
        add_note(table, note);
    }
}

static void add_prover_notes(struct proof_table *table, const struct unit_result *result) {
    const char *function;
    json_t *prover;
    json_object_foreach(json_object_get(result->outcome, "provers"), function, prover) {
        const char *trial = outcome_text(json_object_get(result->outcome, "trials"), function);
        g_autofree char *note =
            g_strdup_printf("%s: %s went to %s%s%s", result->unit->file, function,
                            json_string_value(prover), *trial ? "; it was then " : "", trial);
        if (!g_str_equal(json_string_value(prover), "WP"))
            add_note(table, note);
    }
}

static void add_session_notes(struct proof_table *table, const struct session *session) {
    size_t goals = 0, proved = 0;
    for (size_t i = 0; i < session->results->len; i++) {
        const struct unit_result *result = result_at(session, i);
        const json_t *problems = json_object_get(result->outcome, "problems");
        for (size_t p = 0; p < json_array_size(problems); p++)
            add_note(table, json_string_value(json_array_get(problems, p)));
        add_macro_notes(table, result);
        add_prover_notes(table, result);
        goals += outcome_number(result->outcome, "goals");
        proved += outcome_number(result->outcome, "proved");
        table->ok &= result->ok;
    }
    g_autofree char *total =
        g_strdup_printf("%zu of %zu goals proved, those of the lemmas used included, by %s", proved,
                        goals, session->tools);
    if (goals > 0)
        add_note(table, total);
}

void tabulate_units(struct proof_table *table, const struct session *session, size_t wanted) {
    static const char *const columns[] = {"file",     "goals",  "proved",     "ok",
                                          "strength", "domain", "checked_by", NULL};
    start(table, columns);
    for (size_t i = 0; i < session->results->len; i++) {
        const struct unit_result *result = result_at(session, i);
        if (i >= wanted && result->ok)
            continue;
        g_autofree char *domain = unit_domain(result);
        json_array_append_new(
            table->rows,
            with_domain(json_pack("{so sO sO sb sb sO sO* ss* sO* sO* sO*}", "file",
                                  json_text(result->unit->file), "goals",
                                  json_object_get(result->outcome, "goals"), "proved",
                                  json_object_get(result->outcome, "proved"), "ok", result->ok,
                                  "stored", result->stored, "problems",
                                  json_object_get(result->outcome, "problems"), "counterexamples",
                                  json_object_get(result->outcome, "counterexamples"), "strength",
                                  strength_of(result), "undefined_macros",
                                  json_object_get(result->outcome, "undefined_macros"), "provers",
                                  json_object_get(result->outcome, "provers"), "trials",
                                  json_object_get(result->outcome, "trials")),
                        result, domain));
    }
    add_session_notes(table, session);
}

void tabulate_theorems(struct proof_table *table, const struct session *session, size_t wanted) {
    static const char *const columns[] = {"unit",      "goals",  "ok",         "strength", "range",
                                          "statement", "domain", "checked_by", NULL};
    start(table, columns);
    for (size_t i = 0; i < wanted; i++) {
        const struct unit_result *result = result_at(session, i);
        for (size_t t = 0; t < result->unit->theorems->len; t++) {
            const struct unit_theorem *theorem =
                &g_array_index(result->unit->theorems, struct unit_theorem, t);
            json_array_append_new(
                table->rows,
                with_domain(json_pack("{ss ss sI sb ss* ss ss}", "unit", result->unit->name, "file",
                                      result->unit->file, "goals",
                                      (json_int_t)session_theorem_goals(result, theorem), "ok",
                                      result->ok, "strength", strength_of(result), "range",
                                      theorem->range, "statement", theorem->statement),
                            result, theorem->range));
        }
    }
    add_session_notes(table, session);
}

void tabulate_mutants(struct proof_table *table, json_t *mutants) {
    static const char *const columns[] = {"unit", "function", "clause", "ok", "with", NULL};
    start(table, columns);
    json_array_extend(table->rows, mutants);
    for (size_t i = 0; i < json_array_size(mutants); i++) {
        const json_t *row = json_array_get(mutants, i);
        if (json_is_true(json_object_get(row, "ok")))
            continue;
        g_autofree char *note =
            g_strdup_printf("%s, %s: %s", outcome_text(row, "unit"), outcome_text(row, "function"),
                            outcome_text(row, "problem"));
        add_note(table, note);
        table->ok = false;
    }
}
