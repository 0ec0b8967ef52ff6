#include "harness/judge/prove/count_contract.h"

#include "harness/judge/prove/interpreter.h"
#include "harness/judge/prove/theorems.h"
#include "impl/arith/backend/kernel_call.h"

#include <string.h>

enum {
    MAX_ARGUMENTS = 16,
    MAX_CHOICES = 8
};

#define LARGEST_SIDE ((gint64)1 << 32)

struct count_contract {
    struct interpreter *interpreter;
    GPtrArray *conditions; /* of struct acsl_term *: each must be true */
    GPtrArray *memory;     /* the same, on the arrays: none may be false */
    const struct item *function;
    const struct acsl_term *add, *mul, *phase_add;
    bool at_most;
    const char *phase_figure;
    size_t argument_count;
    struct argument {
        const char *name;
        const struct acsl_term *value;
    } arguments[MAX_ARGUMENTS];
};

/* WP cannot follow the casts of an execute function, so it may hold nothing else. */
static bool check_entry(const struct outline *program, const struct unit_theorem *theorem,
                        struct error *error) {
    const char *name = theorem->entry ? theorem->entry : "execute";
    const struct item *entry = outline_find(program, ITEM_FUNCTION, name);
    if (!entry || entry->body.count == 0)
        return fail(error, "there is no function %s; name the algorithm's as `entry`", name);
    size_t calls = 0;
    for (size_t at = 0; at < entry->body.count; at++) {
        const char *word = span_text(entry->body, at);
        const bool called = span_is(entry->body, at + 1, "(") &&
                            (acsl_is_identifier(word) || span_is(entry->body, at, ")"));
        const bool kernel = called && g_str_equal(word, theorem->by[0]);
        calls += kernel;
        if (span_is_any(entry->body, at, "if while goto switch") ||
            (called && !kernel && !span_is_any(entry->body, at, "as_complex as_writable_complex")))
            return fail(error, "%s may only call %s, but has `%s`", name, theorem->by[0], word);
    }
    return calls == 1 || fail(error, "%s must call %s once", name, theorem->by[0]);
}

/* The E of `counter - \at(counter, Pre) == E`, or with another sign; else NULL. */
static const struct acsl_term *read_count(struct interpreter *interpreter, struct span text,
                                          const char *counter, const char *sign) {
    g_autofree char *expected =
        g_strdup_printf("%s - \\at ( %s , Pre ) %s", counter, counter, sign);
    g_autofree char *start = span_join(span_slice(text, 0, span_find(text, 0, sign) + 1));
    const struct acsl_term *relation = interpreter_read(interpreter, text);
    return g_str_equal(start, expected) && acsl_term_is(relation, TERM_BINARY, sign)
               ? relation->operands[1]
               : NULL;
}

static const struct acsl_term *find_count(struct interpreter *interpreter, const GArray *clauses,
                                          const char *counter, const char *sign) {
    const struct acsl_term *count = NULL;
    for (size_t i = 0; i < clauses->len && !count; i++) {
        const struct acsl_clause *clause = &g_array_index(clauses, struct acsl_clause, i);
        if (g_str_equal(clause->keyword, "ensures"))
            count = read_count(interpreter, clause->text, counter, sign);
    }
    return count;
}

/* One ghost counter serves every phase, so it is a figure only if the program names just one. */
static const char *only_phase_figure(const struct outline *program) {
    const char *literal = NULL;
    for (size_t i = 0; i < outline_count(program); i++) {
        const struct item *item = outline_item(program, i);
        for (size_t at = 0; at < item->body.count; at++) {
            if (!span_is(item->body, at, "meter_begin_phase"))
                continue;
            const char *name = span_text(item->body, at + 2);
            if (*name != '"' || (literal && !g_str_equal(literal, name)))
                return NULL;
            literal = name;
        }
    }
    g_autofree char *figure =
        literal ? g_strdup_printf("%.*s_add", (int)strlen(literal) - 2, literal + 1) : NULL;
    return g_intern_string(figure);
}

static bool read_clauses(struct count_contract *contract, const struct item *function,
                         struct error *error) {
    g_autoptr(GArray) clauses = outline_clauses(function->contract);
    for (size_t i = 0; i < clauses->len; i++) {
        const struct acsl_clause *clause = &g_array_index(clauses, struct acsl_clause, i);
        if (g_str_equal(clause->keyword, "behavior"))
            return fail(error, "the contract of %s may have no behaviors", function->name);
        if (g_str_equal(clause->keyword, "requires"))
            g_ptr_array_add(g_str_equal(clause->name, "memory") ? contract->memory
                                                                : contract->conditions,
                            (gpointer)interpreter_read(contract->interpreter, clause->text));
    }
    contract->at_most = !find_count(contract->interpreter, clauses, "adds", "==");
    const char *sign = contract->at_most ? "<=" : "==";
    contract->add = find_count(contract->interpreter, clauses, "adds", sign);
    contract->mul = find_count(contract->interpreter, clauses, "muls", sign);
    contract->phase_add = find_count(contract->interpreter, clauses, "phase_adds", "==");
    return (contract->add && contract->mul) ||
           fail(error, "%s must ensure `ADDS == ...` and `MULS == ...`, or both with `<=`",
                function->name);
}

static bool read_arguments(struct count_contract *contract, char *const *arguments,
                           struct error *error) {
    for (; *arguments; arguments++) {
        g_autoptr(GArray) tokens = acsl_tokenize(*arguments);
        const struct span text = span_of(tokens);
        if (!span_is(text, 1, "=") || contract->argument_count == MAX_ARGUMENTS)
            return fail(error, "`%s` is not an argument such as `n = N`", *arguments);
        contract->arguments[contract->argument_count++] = (struct argument){
            span_text(text, 0),
            interpreter_read(contract->interpreter, span_slice(text, 2, text.count))};
    }
    return true;
}

/* Every parameter that has a value here, since the contract may depend on any of them. */
static struct kernel_call call_with(const struct item *function, const struct acsl_binding *names,
                                    struct convention convention) {
    g_autoptr(GArray) parameters = outline_parameters(function);
    struct kernel_call call = {.kernel = function->name, .count = parameters->len};
    for (size_t i = 0; i < MIN(call.count, MAX_KERNEL_ARGUMENTS); i++) {
        const struct span parameter = g_array_index(parameters, struct span, i);
        const struct acsl_binding *name = names;
        while (name && !span_is(parameter, parameter.count - 1, name->name))
            name = name->next;
        if (name && name->value.fields)
            call.arguments[i] = convention_argument(convention);
        else if (name && name->value.known)
            call.arguments[i] = integer_argument(name->value.number);
    }
    return call;
}

/* Leaves size->n at 0 if a precondition is false. */
static bool count_at(const struct count_contract *contract, const struct acsl_binding *names,
                     struct convention convention, struct proved_size *size, struct error *error) {
    struct interpreter *interpreter = contract->interpreter;
    const gint64 n = names->value.number;
    struct acsl_binding arguments[MAX_ARGUMENTS];
    for (size_t i = 0; i < contract->argument_count; i++) {
        arguments[i] = (struct acsl_binding){
            contract->arguments[i].name,
            interpret(interpreter, contract->arguments[i].value, names), names};
        names = &arguments[i];
    }
    bool decided = true;
    for (size_t i = 0; i < contract->conditions->len; i++) {
        const struct logic_value met =
            interpret(interpreter, contract->conditions->pdata[i], names);
        if (is_false(met))
            return true;
        decided &= met.known;
    }
    for (size_t i = 0; i < contract->memory->len; i++)
        if (is_false(interpret(interpreter, contract->memory->pdata[i], names)))
            return true;
    if (!decided)
        return fail(error, "a precondition does not follow from the `arguments`; name those about "
                           "arrays `memory`");
    const struct logic_value add = interpret(interpreter, contract->add, names);
    const struct logic_value mul = interpret(interpreter, contract->mul, names);
    if (!add.known || !mul.known || add.number < 0 || mul.number < 0)
        return fail(error, "the counts do not follow from the `arguments`");
    *size = (struct proved_size){(uint64_t)n, (uint64_t)add.number, (uint64_t)mul.number,
                                 contract->at_most,
                                 .call = call_with(contract->function, names, convention)};
    if (!contract->phase_add || !contract->phase_figure)
        return true;
    const struct logic_value phase_add = interpret(interpreter, contract->phase_add, names);
    if (!phase_add.known || phase_add.number < 0)
        return fail(error, "the phase's count does not follow from the `arguments`");
    size->phase_figure = contract->phase_figure;
    size->phase_add = (uint64_t)phase_add.number;
    return true;
}

/* Names each choice: by its number if it is one, and else by its place in the list. */
static const struct acsl_binding *bind_choices(struct acsl_binding choices[MAX_CHOICES],
                                               const struct count_settings *settings) {
    const struct acsl_binding *names = NULL;
    for (size_t i = 0; settings->specs && settings->specs[i].key && i < MAX_CHOICES; i++) {
        const struct option_spec *spec = &settings->specs[i];
        if (spec->type != OPTION_CHOICE)
            continue;
        const size_t value = g_ascii_isdigit(*spec->values)
                                 ? option_number(&settings->options, spec)
                                 : (size_t)option_choice(&settings->options, spec);
        choices[i] = (struct acsl_binding){spec->key, known_number((gint64)value), names};
        names = &choices[i];
    }
    return names;
}

static GArray *tabulate(const struct count_contract *contract, unsigned base,
                        const struct count_settings *settings, struct error *error) {
    const struct convention convention = settings->convention;
    struct acsl_binding choices[MAX_CHOICES];
    const struct acsl_binding cmul = {"cmul", known_number(convention.cmul), NULL};
    const struct acsl_binding special = {"special", known_number(convention.special), &cmul};
    const struct acsl_binding free_rule = {"free", known_number(convention.free), &special};
    const struct acsl_binding unit = {"meter_unit", known_number(convention.unit),
                                      bind_choices(choices, settings)};
    const struct acsl_binding whole = {"convention", {.fields = &free_rule}, &unit};
    g_autoptr(GArray) sizes = g_array_new(FALSE, FALSE, sizeof(struct proved_size));
    for (gint64 n = 1, exponent = 0; n <= LARGEST_SIDE; n *= base, exponent++) {
        const struct acsl_binding logarithm = {"log_N", known_number(exponent), &whole};
        const struct acsl_binding side = {"N", known_number(n), &logarithm};
        struct proved_size size = {0};
        if (!count_at(contract, &side, convention, &size, error))
            return NULL;
        if (size.n)
            g_array_append_val(sizes, size);
        else if (sizes->len > 0)
            break;
    }
    return g_steal_pointer(&sizes);
}

struct count_settings count_settings_of(const struct subject *subject) {
    struct count_settings settings = {.convention = subject->convention};
    const struct algorithm_info *info = subject_algorithm(subject, &settings.options);
    settings.specs = info ? info->options : NULL;
    return settings;
}

GArray *count_contract_sizes(const struct outline *program, const struct unit_theorem *theorem,
                             const struct count_settings *settings, struct error *error) {
    /* Without ghost_meter.h the counters know only real operations. */
    if (settings->convention.unit != UNIT_REAL &&
        !outline_find(program, ITEM_VARIABLE, "meter_unit"))
        return g_array_new(FALSE, FALSE, sizeof(struct proved_size));
    const struct item *function = outline_find(program, ITEM_FUNCTION, theorem->by[0]);
    if (!function) {
        error_set(error, "there is no function %s", theorem->by[0]);
        return NULL;
    }
    g_autoptr(interpreter_t) interpreter = interpreter_new(program);
    g_autoptr(GPtrArray) conditions = g_ptr_array_new();
    g_autoptr(GPtrArray) memory = g_ptr_array_new();
    struct count_contract contract = {.interpreter = interpreter,
                                      .function = function,
                                      .conditions = conditions,
                                      .memory = memory,
                                      .phase_figure = only_phase_figure(program)};
    return check_entry(program, theorem, error) && read_clauses(&contract, function, error) &&
                   read_arguments(&contract, theorem->arguments, error)
               ? tabulate(&contract, theorem->base, settings, error)
               : NULL;
}
