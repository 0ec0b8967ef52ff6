/* Runs units in parallel, and links what they assume to what they prove. */
#include "harness/judge/prove/session.h"

#include "harness/base/cleanup.h"
#include "harness/base/jobs.h"
#include "harness/base/json.h"
#include "harness/judge/prove/attempt.h"
#include "harness/judge/prove/count_contract.h"
#include "harness/judge/prove/plan_calls.h"
#include "harness/judge/prove/rules.h"
#include "harness/judge/prove/store.h"
#include "harness/measure/kinds/registry.h"

#include <stdlib.h>
#include <string.h>

struct session_batch {
    const struct framac_tools *tools;
    const struct prove_settings *settings;
    GPtrArray *pending; /* of struct unit_result * */
    size_t provers;
};

static struct unit_result *result_at(const struct session *session, size_t index) {
    return &g_array_index(session->results, struct unit_result, index);
}

static json_t *problems_of(const struct unit_result *result) {
    return json_object_get(result->outcome, "problems");
}

static void result_clear(gpointer result) {
    json_decref(((struct unit_result *)result)->outcome);
}

static void want(struct session *session, const struct unit *unit) {
    for (size_t i = 0; i < session->results->len; i++)
        if (result_at(session, i)->unit == unit)
            return;
    g_array_append_vals(session->results, &(struct unit_result){.unit = unit}, 1);
}

static void session_start(struct session *session, const GPtrArray *wanted) {
    session->results = g_array_new(FALSE, TRUE, sizeof(struct unit_result));
    g_array_set_clear_func(session->results, result_clear);
    session->log = g_string_new(NULL);
    for (size_t i = 0; i < wanted->len; i++)
        want(session, wanted->pdata[i]);
}

void session_clear(struct session *session) {
    g_clear_pointer(&session->results, g_array_unref);
    g_free(session->tools);
    if (session->log)
        g_string_free(session->log, TRUE);
    *session = (struct session){0};
}

/* Adds the units that list, among their sources, the file of a contract that is assumed. */
static void want_providers(struct session *session, size_t index, const GPtrArray *library) {
    const char *name;
    json_t *assumption;
    json_t *assumes = json_object_get(result_at(session, index)->outcome, "assumes");
    json_object_foreach(assumes, name, assumption) {
        for (size_t i = 0; i < library->len; i++) {
            const struct unit *unit = library->pdata[i];
            if (g_strv_contains((const char *const *)unit->sources,
                                outcome_text(assumption, "file")))
                want(session, unit);
        }
    }
}

static json_t *failed_outcome(const char *problem) {
    return json_pack("{si si s[o]}", "goals", 0, "proved", 0, "problems", json_text(problem));
}

static void run_job(size_t index, gconstpointer context, GByteArray *bytes) {
    const struct session_batch *batch = context;
    const struct unit *unit = ((const struct unit_result *)batch->pending->pdata[index])->unit;
    g_autoptr(GString) log = batch->settings->log ? g_string_new(NULL) : NULL;
    const struct invocation invocation = {
        .tools = batch->tools, .unit = unit, .provers = batch->provers, .log = log};
    g_autoptr(json_t) outcome = attempt_unit(&invocation, unit->effort * batch->settings->effort);
    /* Saved here, so that an interrupted run keeps what it has finished. */
    struct error error;
    json_t *problems = json_object_get(outcome, "problems");
    if (unit->built_in && problems && json_array_size(problems) == 0 &&
        !proof_store_save(unit, outcome, batch->tools->versions, &error))
        rules_add_problem(problems, "", "%s", error.message);
    if (log)
        json_object_set_new(outcome, "log", json_text(log->str));
    g_autofree char *text = json_dumps(outcome, JSON_COMPACT);
    g_byte_array_append(bytes, (const guint8 *)text, (guint)strlen(text));
}

static const char *name_job(size_t index, gconstpointer context) {
    const struct session_batch *batch = context;
    return ((const struct unit_result *)batch->pending->pdata[index])->unit->name;
}

static bool take_outcome(struct session *session, struct unit_result *result,
                         const struct job_result *job, struct error *error) {
    if (job->end != JOB_DONE)
        return fail(error, "the proof of %s %s", result->unit->file, job->cause);
    result->outcome = json_loadb((const char *)job->bytes->data, job->bytes->len, 0, NULL);
    g_string_append(session->log, outcome_text(result->outcome, "log"));
    g_autofree char *rejection = g_strdup(outcome_text(result->outcome, "error"));
    if (!*rejection)
        return true;
    if (!result->unit->built_in)
        return fail(error, "%s", rejection);
    json_decref(result->outcome);
    result->outcome = failed_outcome(rejection);
    return true;
}

static bool prove_from(struct session *session, size_t first, const struct framac_tools *tools,
                       const struct prove_settings *settings, struct error *error) {
    g_autoptr(GPtrArray) pending = g_ptr_array_new();
    for (size_t i = first; i < session->results->len; i++) {
        struct unit_result *result = result_at(session, i);
        /* A user's include path can come to mean other files, which no stored list would show. */
        if (result->unit->built_in)
            result->outcome = proof_store_load(result->unit, tools->versions);
        result->stored = result->outcome != NULL;
        if (!result->stored)
            g_ptr_array_add(pending, result);
    }
    if (pending->len == 0)
        return true;
    const size_t workers = settings->workers ? settings->workers : g_get_num_processors();
    /* A second prover keeps a processor busy while the last long unit finishes. */
    const struct session_batch batch = {tools, settings, pending,
                                        MAX(workers / pending->len, MIN(workers, 2))};
    const struct jobs jobs = {pending->len,         run_job,   &batch,
                              {.workers = workers}, "proving", name_job};
    g_autoptr(GArray) done = jobs_run(&jobs, error);
    for (size_t i = 0; done && i < done->len; i++)
        if (!take_outcome(session, pending->pdata[i], &g_array_index(done, struct job_result, i),
                          error))
            return false;
    return done != NULL;
}

enum provision {
    NOT_DEFINED,
    OTHER_CONTRACT,
    NOT_PROVED,
    PROVIDED
};

static enum provision provision_of(const struct session *session, const char *name,
                                   const json_t *assumption, const char **provider) {
    enum provision best = NOT_DEFINED;
    for (size_t i = 0; i < session->results->len; i++) {
        const struct unit_result *result = result_at(session, i);
        const json_t *part = json_object_get(json_object_get(result->outcome, "parts"), name);
        enum provision here = NOT_DEFINED;
        if (part && !json_equal(json_object_get(part, "fingerprint"),
                                json_object_get(assumption, "fingerprint")))
            here = OTHER_CONTRACT;
        else if (part)
            here = result->ok ? PROVIDED : NOT_PROVED;
        if (here > best) {
            best = here;
            *provider = result->unit->file;
        }
    }
    return best;
}

/* With `problems`, also says what is lacking. */
static bool assumptions_hold(const struct session *session, const struct unit_result *result,
                             json_t *problems) {
    bool hold = true;
    const char *name;
    json_t *assumption;
    json_object_foreach(json_object_get(result->outcome, "assumes"), name, assumption) {
        const char *provider = NULL, *place = outcome_text(assumption, "place");
        const enum provision provision = provision_of(session, name, assumption, &provider);
        hold &= provision == PROVIDED;
        if (problems && provision == NOT_DEFINED)
            rules_add_problem(
                problems, place,
                "the contract of %s is assumed: it has no body here, and no other file "
                "proves it",
                name);
        if (problems && provision == OTHER_CONTRACT)
            rules_add_problem(problems, place, "the contract of %s is not the one that %s proves",
                              name, provider);
        if (problems && provision == NOT_PROVED)
            rules_add_problem(problems, result->unit->file,
                              "it rests on %s, which is not proved or rests on it in turn",
                              provider);
    }
    return hold;
}

/* For its first subject. A verdict ties the theorem to its own. */
static void check_count(const struct unit_result *result, const struct unit_theorem *theorem) {
    g_autoptr(outline_t) program = outline_read(outcome_text(result->outcome, "program"));
    struct error error;
    g_autoptr(subject_t) subject =
        subject_open(theorem->subjects[0], &(struct subject_settings){0}, &error);
    const struct count_settings settings =
        subject ? count_settings_of(subject) : (struct count_settings){0};
    g_autoptr(GArray) sizes =
        subject ? count_contract_sizes(program, theorem, &settings, &error) : NULL;
    if (sizes && sizes->len == 0)
        error_set(&error, "no size meets the preconditions");
    if (!sizes || sizes->len == 0 || !plan_calls_agree(subject, sizes, &error))
        rules_add_problem(problems_of(result), result->unit->file, "the counts of %s: %s",
                          theorem->subjects[0], error.message);
}

static void check_theorems(const struct unit_result *result) {
    const json_t *parts = json_object_get(result->outcome, "parts");
    for (size_t i = 0; json_object_size(parts) > 0 && i < result->unit->theorems->len; i++) {
        const struct unit_theorem *theorem =
            &g_array_index(result->unit->theorems, struct unit_theorem, i);
        for (char **name = theorem->by; *name; name++)
            if (!json_object_get(parts, *name))
                rules_add_problem(problems_of(result), result->unit->file,
                                  "a theorem names %s, which is not proved here", *name);
        if (theorem->subjects[0])
            check_count(result, theorem);
    }
}

static bool rests_on_words(const struct session *session, const struct unit_result *result) {
    bool rests = json_is_true(json_object_get(result->outcome, "by_words"));
    for (size_t i = 0; i < session->results->len; i++) {
        const struct unit_result *other = result_at(session, i);
        const char *name;
        json_t *assumption;
        json_object_foreach(json_object_get(result->outcome, "assumes"), name, assumption) rests |=
            other->by_words && json_object_get(json_object_get(other->outcome, "parts"), name);
    }
    return rests;
}

/* A unit holds only once all that it assumes does, so units that assume each other never do. */
static void link_results(const struct session *session) {
    for (size_t i = 0; i < session->results->len; i++)
        check_theorems(result_at(session, i));
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t i = 0; i < session->results->len; i++) {
            struct unit_result *result = result_at(session, i);
            if (!result->ok && json_array_size(problems_of(result)) == 0 &&
                outcome_number(result->outcome, "goals") > 0 &&
                assumptions_hold(session, result, NULL)) {
                result->by_words = rests_on_words(session, result);
                grew = result->ok = true;
            }
        }
    }
    for (size_t i = 0; i < session->results->len; i++)
        assumptions_hold(session, result_at(session, i), problems_of(result_at(session, i)));
}

bool session_prove(struct session *session, const GPtrArray *wanted, const GPtrArray *library,
                   const struct prove_settings *settings, struct error *error) {
    CLEANUP(framac_tools_close) struct framac_tools tools = {0};
    if (!framac_tools_open(&tools, settings->effort, error))
        return false;
    session_start(session, wanted);
    session->tools = g_strdup(tools.versions);
    for (size_t done = 0; done < session->results->len;) {
        if (!prove_from(session, done, &tools, settings, error))
            return false;
        for (const size_t end = session->results->len; done < end; done++)
            want_providers(session, done, library);
    }
    link_results(session);
    return true;
}

void session_recall(struct session *session, const GPtrArray *wanted, const GPtrArray *library) {
    session_start(session, wanted);
    for (size_t i = 0; i < session->results->len; i++) {
        struct unit_result *result = result_at(session, i);
        result->outcome = proof_store_load(result->unit, NULL);
        result->stored = result->outcome != NULL;
        if (!result->stored)
            result->outcome = failed_outcome("it has not been proved for the present sources");
        want_providers(session, i, library);
    }
    link_results(session);
}

size_t session_theorem_goals(const struct unit_result *result, const struct unit_theorem *theorem) {
    const json_t *parts = json_object_get(result->outcome, "parts");
    size_t goals = 0;
    for (char **name = theorem->by; *name; name++)
        goals += outcome_number(json_object_get(parts, *name), "goals");
    return goals;
}
