#include "harness/measure/run/record.h"

#include "harness/base/cleanup.h"
#include "harness/measure/subject/sizes.h"

struct record_job {
    const struct subject *subject;
    struct shape shape;
};

/* On success the outputs follow it, and then the nodes. */
struct record_reply {
    bool recorded, single;
    struct error error;
};

static void record(G_GNUC_UNUSED size_t index, gconstpointer context, GByteArray *bytes) {
    const struct record_job *job = context;
    CLEANUP(program_clear) struct program program = {0};
    struct record_reply reply = {0};
    reply.recorded = subject_record(job->subject, job->shape, &program, &reply.error);
    reply.single = program.single;
    g_byte_array_append(bytes, (const guint8 *)&reply, sizeof reply);
    if (!reply.recorded)
        return;
    g_byte_array_append(bytes, (const guint8 *)program.outputs,
                        (guint)(program.lengths.out.words * sizeof *program.outputs));
    g_byte_array_append(bytes, (const guint8 *)program.tape.nodes,
                        (guint)(program.tape.count * sizeof *program.tape.nodes));
}

static bool receive(struct program *program, const struct job_result *result, struct error *error) {
    if (result->end != JOB_DONE)
        return fail(error, "it %s", result->cause);
    const struct record_reply *reply = (const struct record_reply *)result->bytes->data;
    if (!reply->recorded)
        return fail(error, "%s", reply->error.message);
    const size_t output_bytes = program->lengths.out.words * sizeof *program->outputs;
    const size_t start = sizeof *reply + output_bytes;
    g_assert(start < result->bytes->len);
    program->single = reply->single;
    program->outputs = g_memdup2(reply + 1, output_bytes);
    program->tape.nodes = g_memdup2(result->bytes->data + start, result->bytes->len - start);
    program->tape.count = (result->bytes->len - start) / sizeof *program->tape.nodes;
    return true;
}

bool record_subject(struct program *program, const struct subject *subject, struct shape shape,
                    struct job_limits limits, struct error *error) {
    *program = (struct program){.lengths = problem_lengths(&subject->problem, shape)};
    const struct record_job job = {subject, shape};
    g_autoptr(GArray) results = jobs_run(&(struct jobs){1, record, &job, .limits = limits}, error);
    if (results && receive(program, &g_array_index(results, struct job_result, 0), error))
        return true;
    error_prefix(error, "%s at %s: ", subject->name, size_text(subject, shape).text);
    return false;
}
