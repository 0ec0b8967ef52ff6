#include "harness/measure/kinds/code/usage.h"

#include "harness/base/cleanup.h"
#include "harness/measure/kinds/code/other_sizes.h"
#include "harness/measure/verify/quote.h"

#include <math.h>

/* The sanitized code is unoptimised, and these keep it well within the default --timeout. */
enum {
    FIRST_CALL_SECONDS = 20,
    ALL_CALLS_SECONDS = 15, /* after these, no new sequence is begun */
    LEAST_STEP_SECONDS = 2
};

enum {
    OWN_PLAN,
    OTHER_PLAN
};

struct usage_run {
    const struct caller_files *files;
    const struct comparison *comparison;
    double limit;
    struct usage *usage;
    struct samples own; /* `expected` is what the first call gave */
    gint64 started;
    double step_seconds;
    bool cut_short, single_plan;
    struct verification with_two_plans; /* not ok if it holds one plan at a time */

    /* The sequence that is being run. */
    struct caller caller;
    enum heap_fill fill;
    struct shape other;
    struct verification failure;
};

static double seconds_since(gint64 start) {
    return (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
}

static void start(struct usage_run *e) {
    const struct shape largest = shape_points(e->other) > shape_points(e->comparison->shape)
                                     ? e->other
                                     : e->comparison->shape;
    e->caller = caller_start(e->files, &e->comparison->problem, largest, e->fill, e->step_seconds);
    e->failure = (struct verification){.ok = true};
}

static bool plan_own(struct usage_run *e) {
    if (caller_plan(&e->caller, OWN_PLAN, e->comparison->shape) == CALLER_NO_PLAN)
        return false;
    caller_set_filter(&e->caller, OWN_PLAN, e->own.filter);
    return true;
}

/* Runs a plan on another input than the first call's, and if asked, with another filter. */
static void use_otherwise(struct usage_run *e, size_t plan, bool new_filter) {
    struct comparison comparison = *e->comparison;
    comparison.shape = e->caller.shapes[plan];
    comparison.settings.seed++;
    CLEANUP(samples_clear) struct samples samples;
    samples_init(&samples, &comparison, 1);
    samples_draw(&samples, &comparison);
    if (new_filter)
        caller_set_filter(&e->caller, plan, samples.filter);
    caller_execute(&e->caller, plan, samples.in, samples.out);
}

/* False if the steps since the last check went wrong or did not finish. */
static bool check_running(struct usage_run *e, const char *when) {
    e->cut_short |= e->caller.state == CALLER_LATE || e->caller.state == CALLER_NOT_STARTED;
    if (e->caller.state != CALLER_ENDED)
        return e->caller.state == CALLER_WAITING;
    g_autofree char *messages = caller_messages(&e->caller);
    const struct sanitizer_report report = sanitizer_read(messages);
    if (*report.fault)
        verification_fail(&e->failure, CAUSE_MEMORY, "%s, %s.", when, report.fault);
    else if (!sanitizer_lacked_memory(messages))
        verification_fail(&e->failure, CAUSE_CRASH, "%s, it crashes%s%s.", when,
                          *report.place ? " at " : "", report.place);
    e->cut_short |= e->failure.ok;
    return false;
}

/* Where the first call gave no number, so must this one. */
static double distance_from_first(const struct usage_run *e) {
    CLEANUP(samples_clear) struct samples finite;
    samples_init(&finite, e->comparison, 1);
    for (size_t i = 0; i < finite.lengths.out.words; i++)
        if (isfinite(e->own.out[i]) || isfinite(e->own.expected[i].high)) {
            finite.out[i] = e->own.out[i];
            finite.expected[i] = e->own.expected[i];
        }
    return samples_error(&finite, e->comparison);
}

/* Of a repetition of the first call. `when` says what has happened since the process began. */
static bool check_output(struct usage_run *e, const char *when) {
    samples_remove_factors(e->own.out, e->own.lengths.out, e->comparison);
    if (!check_running(e, when)) {
        /* The first call was sound, so what came before this one is a cause too. */
        e->failure.causes[CAUSE_STATE] = !e->failure.ok;
        return false;
    }
    const double distance = distance_from_first(e);
    if (distance <= e->limit)
        return true;
    e->failure.error = samples_distance(&e->own).l2;
    e->failure.max_error = samples_distance(&e->own).max;
    verification_fail(&e->failure, CAUSE_STATE, "%s, %s, as in the first call of a process.", when,
                      quote_worst(&e->own).text);
    return false;
}

static bool check_call(struct usage_run *e, const char *when) {
    caller_execute(&e->caller, OWN_PLAN, e->own.in, e->own.out);
    return check_output(e, when);
}

/* Follows the first call. */
static void reuse_plan(struct usage_run *e) {
    if (!check_call(e, e->own.filter ? "In a second call with the same plan, filter and input"
                                     : "In a second call with the same plan and input"))
        return;
    use_otherwise(e, OWN_PLAN, false);
    if (!check_call(e, "After a call with another input"))
        return;
    caller_destroy(&e->caller, OWN_PLAN);
    if (check_running(e, "As the plan is destroyed") && plan_own(e))
        check_call(e, "With a new plan, after the first was destroyed");
}

static void replace_filter(struct usage_run *e) {
    caller_plan(&e->caller, OWN_PLAN, e->comparison->shape);
    use_otherwise(e, OWN_PLAN, true);
    caller_set_filter(&e->caller, OWN_PLAN, e->own.filter);
    check_call(e, "With a second filter on one plan");
}

static bool is_twin(const struct usage_run *e) {
    return shape_equal(e->other, e->comparison->shape);
}

static void plan_other_later(struct usage_run *e) {
    g_autofree char *other =
        g_strconcat("a second plan, of size ", quote_shape(e->other).text, NULL);
    g_autofree char *used = g_strdup_printf("After %s, was made and used", other);
    g_autofree char *gone = g_strdup_printf("After %s, was destroyed", other);
    plan_own(e);
    const enum caller_reply reply = caller_plan(&e->caller, OTHER_PLAN, e->other);
    /* Code of one size may well have one plan, and hand it to all who ask. */
    if (reply == CALLER_NO_PLAN || (reply == CALLER_SAME_PLAN && is_twin(e))) {
        e->single_plan |= reply == CALLER_NO_PLAN;
        return;
    }
    use_otherwise(e, OTHER_PLAN, true);
    if (!check_call(e, used))
        return;
    caller_destroy(&e->caller, OTHER_PLAN);
    check_call(e, gone);
}

static bool use_other(struct usage_run *e) {
    if (caller_plan(&e->caller, OTHER_PLAN, e->other) == CALLER_NO_PLAN)
        return false;
    use_otherwise(e, OTHER_PLAN, true);
    return true;
}

static void plan_other_first(struct usage_run *e) {
    g_autofree char *when = g_strdup_printf("After a plan of size %s was made and used first",
                                            quote_shape(e->other).text);
    if (!use_other(e))
        return;
    if (!plan_own(e)) {
        caller_destroy(&e->caller, OTHER_PLAN);
        if (!plan_own(e))
            return;
    }
    check_call(e, when);
}

/* With never two plans alive. */
static void plan_in_turn(struct usage_run *e) {
    g_autofree char *when = g_strdup_printf("After a plan of size %s was made, used and destroyed",
                                            quote_shape(e->other).text);
    for (int round = 0; round < 2 && use_other(e); round++) {
        caller_destroy(&e->caller, OTHER_PLAN);
        if (!plan_own(e) || !check_call(e, when))
            return;
        caller_destroy(&e->caller, OWN_PLAN);
    }
}

static void use_other_alone(struct usage_run *e) {
    if (use_other(e))
        caller_destroy(&e->caller, OTHER_PLAN);
    check_running(e, "Alone");
}

static void run_in_place(struct usage_run *e) {
    plan_own(e);
    e->caller.in_place = true;
    if (check_call(e, "In place"))
        e->usage->found.in_place = ANSWER_YES;
    else if (!e->failure.ok)
        e->usage->found.in_place = ANSWER_NO;
}

/* Both plans are made by one thread, as most libraries ask. */
static void run_on_two_threads(struct usage_run *e) {
    e->other = e->comparison->shape;
    plan_own(e);
    const enum caller_reply reply = caller_plan(&e->caller, OTHER_PLAN, e->other);
    if (reply == CALLER_NO_PLAN) {
        e->usage->found.thread_safe = ANSWER_NO;
        return;
    }
    use_otherwise(e, OTHER_PLAN, reply != CALLER_SAME_PLAN);
    const bool met = caller_contest(&e->caller, OWN_PLAN, e->own.in, e->own.out);
    if (check_output(e, "Beside another thread") && met)
        e->usage->found.thread_safe = ANSWER_YES;
    else if (!e->failure.ok)
        e->usage->found.thread_safe = ANSWER_NO;
}

/* Runs a sequence in a new process, and is false if it finds a fault. */
static bool passes(struct usage_run *e, void (*sequence)(struct usage_run *)) {
    if (seconds_since(e->started) > ALL_CALLS_SECONDS) {
        e->cut_short = true;
        return true;
    }
    start(e);
    sequence(e);
    caller_stop(&e->caller);
    return e->failure.ok;
}

/* Code need not hold two plans at once, but must then be right with one after the other. A size
 * that fails on its own is no witness against this one. */
static bool passes_beside_other_size(struct usage_run *e) {
    if ((is_twin(e) || passes(e, plan_other_first)) &&
        ((!is_twin(e) && e->caller.state == CALLER_LATE) || passes(e, plan_other_later)))
        return true;
    const struct verification failure = e->failure;
    e->started = g_get_monotonic_time();
    if (!is_twin(e) && !(passes(e, use_other_alone) && e->caller.state == CALLER_WAITING))
        return true;
    if (e->with_two_plans.ok)
        e->with_two_plans = failure;
    return passes(e, plan_in_turn);
}

static bool passes_beside_other_sizes(struct usage_run *e) {
    struct shape others[MOST_OTHER_SIZES];
    const size_t count = other_sizes_choose(others, e->comparison->subject, e->comparison->shape);
    for (size_t i = 0; i <= count; i++) {
        e->other = i < count ? others[i] : e->comparison->shape;
        if (!passes_beside_other_size(e))
            return false;
    }
    return true;
}

static void repeat_first_call(struct usage_run *e) {
    plan_own(e);
    check_call(e, "On a heap of zeros");
}

/* An integer or a pointer that is never set leaves no NaN in the output. */
static bool passes_on_any_heap(struct usage_run *e) {
    e->fill = HEAP_OF_ZEROS;
    const bool same = e->files->unsanitized || passes(e, repeat_first_call);
    e->fill = HEAP_OF_NANS;
    if (same)
        return true;
    e->usage->uninitialised = true;
    e->failure = (struct verification){0};
    verification_fail(&e->failure, CAUSE_MEMORY,
                      "Its result depends on uninitialised memory: it changes with what malloc's "
                      "memory holds.");
    return false;
}

static void call_first(struct usage_run *e, bool well_aligned) {
    start(e);
    e->caller.well_aligned = well_aligned;
    if (!plan_own(e))
        e->caller.state = CALLER_NOT_STARTED;
    const bool kept = caller_execute(&e->caller, OWN_PLAN, e->own.in, e->own.out);
    samples_remove_factors(e->own.out, e->own.lengths.out, e->comparison);
    if (e->caller.state == CALLER_WAITING)
        e->usage->found.keeps_input = kept ? ANSWER_YES : ANSWER_NO;
}

static bool first_call_finishes(struct usage_run *e, bool well_aligned, enum heap_fill fill) {
    caller_stop(&e->caller);
    e->fill = fill;
    call_first(e, well_aligned);
    return e->caller.state == CALLER_WAITING;
}

static void explain_first_end(struct usage_run *e) {
    struct usage *usage = e->usage;
    g_autofree char *messages = caller_messages(&e->caller);
    const struct sanitizer_report report = sanitizer_read(messages);
    g_strlcpy(usage->crash_place, report.place, sizeof usage->crash_place);
    if (*report.fault) {
        verification_fail(&usage->found, CAUSE_MEMORY, "Under AddressSanitizer, %s.", report.fault);
        return;
    }
    const bool sound = !sanitizer_lacked_memory(messages);
    const char *at = *report.place ? " at " : "";
    if (sound && first_call_finishes(e, true, HEAP_OF_NANS))
        verification_fail(&usage->found, CAUSE_MEMORY,
                          "It crashes%s%s on arrays that are aligned as by malloc, and runs on "
                          "those that are aligned to 64 bytes.",
                          at, report.place);
    else if (sound && first_call_finishes(e, false, HEAP_OF_ZEROS))
        verification_fail(&usage->found, CAUSE_MEMORY,
                          "It crashes%s%s unless the uninitialised memory from malloc is zero.", at,
                          report.place);
    else
        verification_note(&usage->found,
                          "Its first call in a new process did not finish, so memory "
                          "and the reuse of plans were not checked.");
}

/* False if there is nothing to compare later calls with. */
static bool keep_first(struct usage_run *e) {
    struct usage *usage = e->usage;
    if (e->caller.state == CALLER_ENDED) {
        explain_first_end(e);
        return false;
    }
    if (e->caller.state != CALLER_WAITING) {
        verification_note(
            &usage->found, "Memory and the reuse of plans were not checked, since %s.",
            e->caller.state == CALLER_LATE ? "at this size that is too slow"
                                           : "the process for that could not be started");
        return false;
    }
    const size_t width = e->own.lengths.out.parts;
    for (size_t i = 0; i < e->own.lengths.out.words; i++) {
        e->own.expected[i].high = e->own.out[i];
        if (!sanitizer_is_uninitialised(e->own.out[i]))
            continue;
        usage->uninitialised = true;
        verification_fail(&usage->found, CAUSE_MEMORY,
                          "Output %s depends on uninitialised memory: an array or a variable is "
                          "read before it is written.",
                          quote_place(e->own.lengths.out.shape, i / width).text);
        return false;
    }
    return true;
}

static void adopt_failure(struct usage_run *e) {
    struct verification *found = &e->usage->found;
    verification_fail(found, verification_cause(&e->failure), "%s", e->failure.diagnosis);
    memcpy(found->causes, e->failure.causes, sizeof found->causes);
    found->error = e->failure.error;
    found->max_error = e->failure.max_error;
}

static void write_notes(const struct usage_run *e) {
    struct verification *found = &e->usage->found;
    if (found->keeps_input == ANSWER_NO)
        verification_note(found, "It overwrites its input.");
    if (found->in_place == ANSWER_NO)
        verification_note(found, "It cannot run in place.");
    if (found->ok && !e->with_two_plans.ok)
        verification_note(found, "It holds one plan at a time. %s", e->with_two_plans.diagnosis);
    else if (found->thread_safe == ANSWER_NO && !e->single_plan)
        verification_note(found,
                          "Two threads, each with its own plan, spoil each other's results.");
    if (e->single_plan)
        verification_note(found, "It refuses a second plan while one is alive.");
    if (e->cut_short && found->ok)
        verification_note(found,
                          "Time or memory ran out before each way to reuse plans was tried.");
    if (e->files->unsanitized)
        verification_note(found, "Memory was not checked by AddressSanitizer, since %s.",
                          e->files->unsanitized);
}

struct usage usage_try(const struct caller_files *files, const struct comparison *comparison,
                       double limit) {
    struct usage usage = {.found.ok = true};
    struct usage_run e = {files,
                          comparison,
                          limit,
                          &usage,
                          .started = g_get_monotonic_time(),
                          .step_seconds = FIRST_CALL_SECONDS,
                          .with_two_plans.ok = true,
                          .fill = HEAP_OF_NANS};
    samples_init(&e.own, comparison, 1);
    samples_draw(&e.own, comparison);
    call_first(&e, false);
    const bool comparable = keep_first(&e);
    /* Another size may have sixteen times the points. */
    e.step_seconds = fmin(LEAST_STEP_SECONDS + 20 * seconds_since(e.started), FIRST_CALL_SECONDS);
    if (comparable)
        reuse_plan(&e);
    caller_stop(&e.caller);
    if (comparable &&
        (!e.failure.ok || !passes_on_any_heap(&e) ||
         (e.own.filter && !passes(&e, replace_filter)) || !passes_beside_other_sizes(&e)))
        adopt_failure(&e);
    if (comparable && comparison->settings.depth != VERIFY_FOR_COUNT)
        passes(&e, run_in_place);
    if (usage.found.ok && !e.with_two_plans.ok)
        usage.found.thread_safe = ANSWER_NO;
    else if (comparable && usage.found.ok && comparison->settings.depth != VERIFY_FOR_COUNT)
        passes(&e, run_on_two_threads);
    write_notes(&e);
    samples_clear(&e.own);
    return usage;
}
