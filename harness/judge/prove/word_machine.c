/* Each branch has a state of its own, and states are merged where their paths meet. Code that no
 * path reaches is still walked, for its labels. */
#include "harness/judge/prove/word_machine.h"

#include "harness/judge/prove/word_logic.h"

#include <string.h>

enum {
    MAX_STEPS = 200000, /* statements */
    MAX_ELEMENTS = 4096,
    CALL_DEPTH = 16 /* besides the rounds of a recursion */
};

/* Paths on their way to a label further on. */
struct word_jump {
    size_t source, target;
    struct word_state state;
};

static void run_statement(struct word_machine *machine);

void word_give_up(struct word_machine *machine) {
    const struct word_frame *frame = machine->frame;
    if (machine->obstacle)
        return;
    g_autofree char *text = span_join(span_slice(frame->text, frame->at, frame->at + 4));
    machine->obstacle = g_strdup_printf("`%s` in %s", text, frame->function->name);
}

static bool sees(const struct word_machine *machine, size_t ahead, const char *words) {
    return span_is_any(machine->frame->text, machine->frame->at + ahead, words);
}

bool word_accept(struct word_machine *machine, const char *text) {
    const bool there = !machine->obstacle && sees(machine, 0, text);
    machine->frame->at += there;
    return there;
}

void word_expect(struct word_machine *machine, const char *text) {
    if (!word_accept(machine, text))
        word_give_up(machine);
}

static void skip_past(struct word_machine *machine, const char *text) {
    struct word_frame *frame = machine->frame;
    frame->at = span_find_outer(frame->text, frame->at, text) + 1;
}

void word_require(struct word_machine *machine, const char *title, word_term condition) {
    struct word_pool *pool = machine->pool;
    const struct word_frame *frame = machine->frame;
    const struct word_fault fault = {
        frame->function->name, g_intern_string(title),
        frame->text.first + MIN(frame->at, frame->text.count),
        word_both(pool, machine->state.reached, word_not(pool, condition))};
    if (word_is_false(fault.happens))
        return;
    for (guint i = 0; i < machine->faults->len; i++) {
        struct word_fault *earlier = &g_array_index(machine->faults, struct word_fault, i);
        if (earlier->site == fault.site && earlier->title == fault.title) {
            earlier->happens = word_either(pool, earlier->happens, fault.happens);
            return;
        }
    }
    g_array_append_val(machine->faults, fault);
}

static struct word_state no_paths(const struct word_machine *machine) {
    return (struct word_state){word_number(machine->pool, 0), g_ptr_array_new()};
}

static bool is_reached(const struct word_machine *machine) {
    return !word_is_false(machine->state.reached);
}

/* Takes `from`. No input reaches both. */
static void merge(struct word_pool *pool, struct word_state *into, struct word_state from) {
    if (word_is_false(into->reached)) {
        g_ptr_array_unref(into->slots);
        *into = from;
        return;
    }
    for (guint i = 0; !word_is_false(from.reached) && i < into->slots->len; i++) {
        const word_term ours = into->slots->pdata[i];
        const word_term theirs = i < from.slots->len ? from.slots->pdata[i] : NULL;
        into->slots->pdata[i] =
            ours && theirs ? (gpointer)word_choice(pool, from.reached, theirs, ours) : NULL;
    }
    into->reached = word_either(pool, from.reached, into->reached);
    g_ptr_array_unref(from.slots);
}

/* Moves the paths that meet the condition out of the present state. */
static struct word_state divert(struct word_machine *machine, word_term condition) {
    struct word_state *state = &machine->state;
    const struct word_state taken = {word_both(machine->pool, state->reached, condition),
                                     g_ptr_array_copy(state->slots, NULL, NULL)};
    state->reached = word_both(machine->pool, state->reached, word_not(machine->pool, condition));
    return taken;
}

static struct word_state divert_all(struct word_machine *machine) {
    return divert(machine, word_number(machine->pool, 1));
}

/* Frama-C moves declarations and types outwards, and does not rename a variable that then hides an
 * enumerator or a type. */
static void require_own_name(struct word_machine *machine, const struct acsl_token *name) {
    if (!machine->obstacle &&
        (outline_is_enumerator(machine->outline, name->text) ||
         word_type_read(machine->outline, (struct span){name, 1}, &(struct word_type){0})))
        machine->obstacle = g_strdup_printf("%s in %s, a name with two meanings", name->text,
                                            machine->frame->function->name);
}

/* Gives the variable its slots, which hold 0. */
static struct word_variable declare(struct word_machine *machine, const struct acsl_token *name,
                                    struct word_type type, guint length, bool initialized) {
    g_autofree char *key = g_strdup_printf("%u %p", machine->frame->depth, (const void *)name);
    const guint count = MAX(length, 1);
    gpointer slot = NULL;
    require_own_name(machine, name);
    if (!g_hash_table_lookup_extended(machine->slots, key, NULL, &slot)) {
        slot = GUINT_TO_POINTER(machine->slot_count);
        machine->slot_count += 2 * count;
        g_hash_table_insert(machine->slots, g_steal_pointer(&key), slot);
    }
    const struct word_variable variable = {name->text, type, GPOINTER_TO_UINT(slot), length,
                                           machine->frame->at};
    g_ptr_array_set_size(machine->state.slots, (gint)machine->slot_count);
    for (guint i = 0; i < 2 * count; i++)
        machine->state.slots->pdata[variable.slot + i] =
            (gpointer)word_number(machine->pool, i >= count && initialized);
    return variable;
}

static guint read_length(struct word_machine *machine) {
    if (!word_accept(machine, "["))
        return 0;
    const word_term length = word_read_expression(machine).term;
    word_expect(machine, "]");
    if (length->operation == WORD_CONSTANT &&
        word_is_true(word_between(machine->pool, 1, length, MAX_ELEMENTS)))
        return (guint)mpz_get_ui(length->least);
    word_give_up(machine);
    return 0;
}

static void initialize(struct word_machine *machine, struct word_variable variable) {
    if (variable.length)
        word_expect(machine, "{");
    guint i = 0;
    do {
        const word_term term = word_convert(machine, word_read_expression(machine), variable.type);
        if (is_reached(machine))
            machine->state.slots->pdata[variable.slot + i] = (gpointer)term;
    } while (++i < variable.length && word_accept(machine, ","));
    if (variable.length)
        word_expect(machine, "}");
}

/* False if no declaration starts here. One that outlives the call must be of a constant. */
static bool run_declaration(struct word_machine *machine, bool lasting) {
    struct word_frame *frame = machine->frame;
    const bool is_static = sees(machine, 0, "static");
    const struct span rest = span_slice(frame->text, frame->at + is_static, frame->text.count);
    struct word_type type;
    const size_t length = word_type_read(machine->outline, rest, &type);
    lasting |= is_static;
    if (length == 0 || !acsl_is_identifier(span_text(rest, length)) ||
        (lasting && !span_mentions(span_slice(rest, 0, length), "const")))
        return false;
    frame->at += is_static + length + 1;
    const guint elements = read_length(machine);
    const bool initialized = word_accept(machine, "=");
    if (lasting && !initialized)
        word_give_up(machine);
    const struct word_variable variable =
        declare(machine, &rest.first[length], type, elements, initialized);
    if (initialized && is_reached(machine))
        initialize(machine, variable);
    else if (initialized)
        frame->at = span_find_outer(frame->text, frame->at, ";");
    g_array_append_val(frame->scope, variable);
    return true;
}

bool word_find_variable(struct word_machine *machine, const char *name,
                        struct word_variable *variable) {
    struct word_frame *frame = machine->frame;
    for (guint i = frame->scope->len; i-- > 0;) {
        *variable = g_array_index(frame->scope, struct word_variable, i);
        if (g_str_equal(variable->name, name))
            return true;
    }
    const struct item *global = outline_find(machine->outline, ITEM_VARIABLE, name);
    if (!global || global->ghost || machine->obstacle)
        return false;
    const struct span text = frame->text;
    const size_t at = frame->at;
    frame->text = global->whole;
    frame->at = 0;
    const bool declared = run_declaration(machine, true) && frame->at == frame->text.count;
    frame->text = text;
    frame->at = at;
    if (declared) {
        *variable = g_array_index(frame->scope, struct word_variable, frame->scope->len - 1);
        g_array_set_size(frame->scope, frame->scope->len - 1);
    }
    return declared;
}

/* After its opening brace. */
static void run_block(struct word_machine *machine) {
    const guint outer = machine->frame->scope->len;
    while (!machine->obstacle && !word_accept(machine, "}"))
        run_statement(machine);
    g_array_set_size(machine->frame->scope, outer);
}

static word_term read_condition(struct word_machine *machine) {
    word_expect(machine, "(");
    const word_term condition =
        is_reached(machine) ? word_read_expression(machine).term : word_number(machine->pool, 0);
    if (is_reached(machine))
        word_expect(machine, ")");
    else
        skip_past(machine, ")");
    return condition;
}

static void run_if(struct word_machine *machine) {
    struct word_pool *pool = machine->pool;
    const word_term before = machine->state.reached, condition = read_condition(machine);
    const struct word_state otherwise = divert(machine, word_not(pool, condition));
    const word_term into_first = machine->state.reached;
    run_statement(machine);
    const struct word_state first = machine->state;
    machine->state = otherwise;
    if (word_accept(machine, "else"))
        run_statement(machine);
    const bool rejoin = first.reached == into_first && machine->state.reached == otherwise.reached;
    merge(pool, &machine->state, first);
    if (rejoin)
        machine->state.reached = before;
}

static void cut_off(struct word_machine *machine) {
    machine->cut_off = word_either(machine->pool, machine->cut_off, machine->state.reached);
    machine->state.reached = word_number(machine->pool, 0);
}

static void run_while(struct word_machine *machine) {
    struct word_frame *frame = machine->frame;
    struct word_state broken = no_paths(machine), continued;
    struct word_state *outer_broken = frame->broken, *outer_continued = frame->continued;
    frame->broken = &broken;
    frame->continued = &continued;
    machine->has_loop = true;
    const size_t start = frame->at;
    /* A jump into the body is taken in the first round, and none of its own leads back. */
    unsigned rounds = 0;
    do {
        const word_term before = machine->state.reached;
        frame->at = start;
        continued = no_paths(machine);
        merge(machine->pool, &broken,
              divert(machine, word_not(machine->pool, read_condition(machine))));
        run_statement(machine);
        merge(machine->pool, &machine->state, continued);
        rounds += machine->state.reached != before;
        if (rounds > machine->rounds)
            cut_off(machine);
    } while (!machine->obstacle && is_reached(machine));
    merge(machine->pool, &machine->state, broken);
    frame->broken = outer_broken;
    frame->continued = outer_continued;
}

static void jump(struct word_machine *machine, size_t target, struct word_state state) {
    const struct word_jump paths = {machine->frame->at, target, state};
    g_array_append_val(machine->frame->jumps, paths);
}

static void arrive(struct word_machine *machine) {
    GArray *jumps = machine->frame->jumps;
    for (guint i = jumps->len; i-- > 0;) {
        const struct word_jump paths = g_array_index(jumps, struct word_jump, i);
        if (paths.target != machine->frame->at)
            continue;
        /* A variable whose declaration is jumped over keeps nothing from an earlier round. */
        for (guint k = 0; k < machine->frame->scope->len; k++) {
            const struct word_variable *passed =
                &g_array_index(machine->frame->scope, struct word_variable, k);
            if (passed->declared_at > paths.source && passed->slot < paths.state.slots->len)
                paths.state.slots->pdata[passed->slot] = NULL;
        }
        merge(machine->pool, &machine->state, paths.state);
        g_array_remove_index(jumps, i);
    }
}

static void run_goto(struct word_machine *machine) {
    struct word_frame *frame = machine->frame;
    const char *label = span_text(frame->text, frame->at);
    size_t target = frame->at;
    do
        target = span_find(frame->text, target + 1, label);
    while (target < frame->text.count &&
           (!span_is(frame->text, target + 1, ":") || span_is(frame->text, target - 1, "case")));
    if (target == frame->text.count)
        word_give_up(machine);
    frame->at++;
    jump(machine, target, divert_all(machine));
}

static void run_return(struct word_machine *machine) {
    struct word_frame *frame = machine->frame;
    if (!sees(machine, 0, ";")) {
        const word_term result =
            word_convert(machine, word_read_expression(machine), frame->result_type);
        frame->result = frame->result ? word_choice(machine->pool, machine->state.reached, result,
                                                    frame->result)
                                      : result;
    }
    merge(machine->pool, &frame->returned, divert_all(machine));
}

static void run_assignment(struct word_machine *machine) {
    struct word_place place;
    if (word_accept(machine, "(")) {
        /* Frama-C writes (*p) ++. */
        if (!word_read_place(machine, &place))
            return word_give_up(machine);
        word_expect(machine, ")");
    } else if (!word_read_place(machine, &place)) {
        word_read_call(machine);
        return;
    }
    const char *sign = span_text(machine->frame->text, machine->frame->at);
    const bool steps = word_accept(machine, "++ --");
    if (!steps)
        word_expect(machine, "= += -= *= /= %= <<= >>= &= |= ^=");
    struct word_value value =
        steps ? word_literal(machine->pool, "1") : word_read_expression(machine);
    if (!machine->obstacle && sign[1]) {
        g_autofree char *operation = g_strndup(sign, strlen(sign) - 1);
        value = word_operate(machine, operation, word_load(machine, place), value);
    }
    if (is_reached(machine))
        word_store(machine, place, value);
}

static void run_simple_statement(struct word_machine *machine) {
    struct word_frame *frame = machine->frame;
    if (sees(machine, 0, ";") || run_declaration(machine, false))
        return;
    if (!is_reached(machine))
        frame->at = span_find_outer(frame->text, frame->at, ";");
    else if (word_accept(machine, "goto"))
        run_goto(machine);
    else if (word_accept(machine, "return"))
        run_return(machine);
    else if (frame->broken && word_accept(machine, "break"))
        merge(machine->pool, frame->broken, divert_all(machine));
    else if (frame->continued && word_accept(machine, "continue"))
        merge(machine->pool, frame->continued, divert_all(machine));
    else
        run_assignment(machine);
}

static void run_statement(struct word_machine *machine) {
    struct word_frame *frame = machine->frame;
    if ((++machine->steps > MAX_STEPS || machine->pool->exhausted) && !machine->obstacle)
        machine->obstacle = g_strdup_printf("so long a run of %s", frame->function->name);
    if (machine->obstacle || frame->at >= frame->text.count || sees(machine, 0, "switch do for"))
        return word_give_up(machine);
    if (sees(machine, 1, ":")) {
        arrive(machine);
        frame->at += 2;
        run_statement(machine);
    } else if (word_accept(machine, "{")) {
        run_block(machine);
    } else if (word_accept(machine, "if")) {
        run_if(machine);
    } else if (word_accept(machine, "while")) {
        run_while(machine);
    } else {
        run_simple_statement(machine);
        word_expect(machine, ";");
    }
}

static struct word_frame open_frame(struct word_machine *machine, const struct item *function) {
    struct word_frame frame = {.function = function,
                               .depth = machine->frame ? machine->frame->depth + 1 : 0,
                               .text = function->body,
                               .scope = g_array_new(FALSE, FALSE, sizeof(struct word_variable)),
                               .jumps = g_array_new(FALSE, FALSE, sizeof(struct word_jump)),
                               .returned = no_paths(machine)};
    const struct span type = outline_result_type(function);
    const bool typed = (type.count == 1 && span_is(type, 0, "void")) ||
                       word_type_read(machine->outline, type, &frame.result_type) == type.count;
    const bool annotated = function->ghost || span_mentions(function->body, "/*@");
    if (!machine->obstacle && (!typed || annotated))
        machine->obstacle = g_strdup_printf(
            "the %s of %s", typed ? "annotations in the body" : "result type", function->name);
    return frame;
}

/* Runs the body, unless there is an obstacle, and releases the frame. */
static word_term run_frame(struct word_machine *machine, struct word_frame *frame) {
    struct word_frame *caller = machine->frame;
    machine->frame = frame;
    run_statement(machine);
    if (frame->jumps->len > 0 || is_reached(machine))
        word_give_up(machine);
    for (guint i = 0; i < frame->jumps->len; i++)
        g_ptr_array_unref(g_array_index(frame->jumps, struct word_jump, i).state.slots);
    merge(machine->pool, &machine->state, frame->returned);
    g_array_unref(frame->jumps);
    g_array_unref(frame->scope);
    machine->frame = caller;
    return frame->result;
}

static void bind(struct word_machine *machine, struct word_frame *frame, struct span parameter,
                 struct word_value value) {
    struct word_frame *caller = machine->frame;
    machine->frame = frame;
    const struct word_variable variable =
        declare(machine, &parameter.first[parameter.count - 1], value.type, 0, true);
    machine->state.slots->pdata[variable.slot] = (gpointer)value.term;
    g_array_append_val(frame->scope, variable);
    machine->frame = caller;
}

/* `& x`, or a pointer that is passed on. */
static void bind_pointer(struct word_machine *machine, struct word_frame *frame, const char *name,
                         struct word_type type) {
    const bool address = word_accept(machine, "&");
    g_autofree char *pointed =
        g_strconcat(address ? "" : "*", span_text(machine->frame->text, machine->frame->at), NULL);
    struct word_variable variable;
    if (!word_find_variable(machine, pointed, &variable) || variable.length ||
        variable.type.bits != type.bits || variable.type.is_signed != type.is_signed)
        return word_give_up(machine);
    machine->frame->at++;
    g_autofree char *own = g_strconcat("*", name, NULL);
    variable.name = g_intern_string(own);
    variable.declared_at = 0;
    g_array_append_val(frame->scope, variable);
}

/* Frama-C lets no call stand inside another, so the arguments leave the callee's slots alone. */
static void pass_arguments(struct word_machine *machine, struct word_frame *frame,
                           GPtrArray *arguments) {
    g_autoptr(GArray) parameters = outline_parameters(frame->function);
    for (guint i = 0; i < parameters->len && !machine->obstacle; i++) {
        const struct span parameter = g_array_index(parameters, struct span, i);
        struct word_value value = {0};
        const size_t length = word_type_read(machine->outline, parameter, &value.type);
        if (i > 0)
            word_expect(machine, ",");
        if (length && length + 1 == parameter.count) {
            value.term = word_convert(machine, word_read_expression(machine), value.type);
            bind(machine, frame, parameter, value);
        } else if (length && length + 2 == parameter.count && span_is(parameter, length, "*")) {
            require_own_name(machine, &parameter.first[length + 1]);
            bind_pointer(machine, frame, span_text(parameter, length + 1), value.type);
        } else {
            word_give_up(machine);
        }
        g_ptr_array_add(arguments, (gpointer)value.term);
    }
}

static void require_precondition(struct word_machine *machine, const struct item *callee,
                                 const GPtrArray *arguments) {
    const struct word_contract contract = {machine->outline, machine->pool, callee, arguments,
                                           NULL};
    g_autoptr(GArray) clauses = outline_clauses(callee->contract);
    g_autofree char *title =
        g_strdup_printf("Instance of 'Pre-condition' at call '%s'", callee->name);
    for (guint i = 0; i < clauses->len; i++) {
        const struct acsl_clause *clause = &g_array_index(clauses, struct acsl_clause, i);
        if (g_str_equal(clause->keyword, "requires"))
            word_require(machine, title, word_clause(&contract, clause->text, WORD_TO_SHOW).holds);
    }
}

/* Compilers put their own code in the place of these calls, whatever the file defines. */
static void require_library_meaning(struct word_machine *machine, const struct item *callee,
                                    const GPtrArray *arguments, word_term result) {
    struct word_pool *pool = machine->pool;
    if (!g_strv_contains((const char *[]){"abs", "labs", "llabs", "imaxabs", NULL}, callee->name) ||
        span_mentions(callee->head, "static") || arguments->len != 1 || !arguments->pdata[0])
        return;
    const word_term zero = word_number(pool, 0), argument = arguments->pdata[0];
    const word_term size = word_choice(pool, word_apply(pool, WORD_LESS, argument, zero),
                                       word_apply(pool, WORD_SUBTRACT, zero, argument), argument);
    g_autofree char *title =
        g_strdup_printf("Agreement of %s with the library's function", callee->name);
    word_require(machine, title, word_apply(pool, WORD_EQUAL, result, size));
}

struct word_value word_read_call(struct word_machine *machine) {
    const struct item *callee = outline_find(machine->outline, ITEM_FUNCTION,
                                             span_text(machine->frame->text, machine->frame->at));
    struct word_value value = word_literal(machine->pool, "0");
    if (!callee || !callee->body.count || !sees(machine, 1, "(")) {
        word_give_up(machine);
        return value;
    }
    machine->frame->at += 2;
    if (!g_ptr_array_find(machine->called, callee, NULL))
        g_ptr_array_add(machine->called, (gpointer)callee);
    struct word_frame frame = open_frame(machine, callee);
    g_autoptr(GPtrArray) arguments = g_ptr_array_new();
    pass_arguments(machine, &frame, arguments);
    word_expect(machine, ")");
    if (!machine->obstacle)
        require_precondition(machine, callee, arguments);
    if (frame.depth > machine->rounds + CALL_DEPTH)
        cut_off(machine);
    const word_term before = machine->state.reached, cut_before = machine->cut_off;
    const word_term result = run_frame(machine, &frame);
    /* Every path has come back, unless it was cut off. */
    if (machine->cut_off == cut_before && is_reached(machine))
        machine->state.reached = before;
    if (result)
        require_library_meaning(machine, callee, arguments, result);
    return result ? (struct word_value){result, frame.result_type} : value;
}

word_term word_machine_run(struct word_machine *machine, const struct item *function,
                           GPtrArray *arguments) {
    machine->faults = g_array_new(FALSE, FALSE, sizeof(struct word_fault));
    machine->called = g_ptr_array_new();
    machine->slots = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    machine->cut_off = word_number(machine->pool, 0);
    machine->state = (struct word_state){word_number(machine->pool, 1), g_ptr_array_new()};
    struct word_frame frame = open_frame(machine, function);
    g_autoptr(GArray) parameters = outline_parameters(function);
    for (guint i = 0; i < parameters->len && !machine->obstacle; i++) {
        const struct span parameter = g_array_index(parameters, struct span, i);
        struct word_value value;
        const size_t length = word_type_read(machine->outline, parameter, &value.type);
        if (length == 0 || length + 1 != parameter.count)
            machine->obstacle =
                g_strdup_printf("the parameter %s of %s", span_text(parameter, parameter.count - 1),
                                function->name);
        value.term = word_variable_of(machine->pool, value.type);
        bind(machine, &frame, parameter, value);
        g_ptr_array_add(arguments, (gpointer)value.term);
    }
    return run_frame(machine, &frame);
}

void word_machine_clear(struct word_machine *machine) {
    g_clear_pointer(&machine->faults, g_array_unref);
    g_clear_pointer(&machine->called, g_ptr_array_unref);
    g_clear_pointer(&machine->slots, g_hash_table_unref);
    g_clear_pointer(&machine->state.slots, g_ptr_array_unref);
    g_clear_pointer(&machine->obstacle, g_free);
}
