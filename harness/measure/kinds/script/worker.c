#include "harness/measure/kinds/script/worker.h"

#include "harness/base/files.h"
#include "harness/measure/kinds/child/child.h"
#include "harness/measure/verify/samples.h"
#include "share/runtime/marks.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

struct worker_reply {
    double fault, rows, cols, kept, unreduced, seconds, text_bytes;
};

static bool is_sound(const struct script_worker *worker) {
    return worker->failure.fault == RUNNER_SOUND;
}

__attribute__((format(printf, 3, 4))) static void
set_failure(struct script_worker *worker, enum runner_fault fault, const char *format, ...) {
    if (!is_sound(worker))
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    /* Files are named from the script's folder, so that a report is the same on every machine. */
    g_autofree char *full = g_path_get_dirname(worker->script->path);
    g_autofree char *start = g_strconcat(full, "/", NULL);
    g_autofree char *valid =
        g_utf8_make_valid(g_str_has_prefix(text, start) ? text + strlen(start) : text, -1);
    worker->failure.fault = fault;
    g_strlcpy(worker->failure.text, g_strchomp(valid), sizeof worker->failure.text);
}

static void note_end(struct script_worker *worker) {
    set_failure(worker, RUNNER_CANNOT_RUN,
                "%s: its interpreter ended with no result: it quit, crashed or ran out of memory",
                worker->script->path);
}

static void send_bytes(struct script_worker *worker, gconstpointer bytes, size_t length) {
    const sighandler_t before = signal(SIGPIPE, SIG_IGN);
    for (size_t sent = 0; is_sound(worker) && sent < length;) {
        const ssize_t more = write(worker->requests, (const char *)bytes + sent, length - sent);
        if (more > 0)
            sent += (size_t)more;
        else if (errno != EINTR)
            note_end(worker);
    }
    signal(SIGPIPE, before);
}

static void send_text(struct script_worker *worker, const char *text) {
    const size_t length = text ? strlen(text) : 0;
    send_bytes(worker, &(double){(double)length}, sizeof(double));
    send_bytes(worker, text, length);
}

static void receive_bytes(struct script_worker *worker, gpointer bytes, size_t length) {
    for (size_t received = 0; is_sound(worker) && received < length;) {
        const ssize_t more = read(worker->replies, (char *)bytes + received, length - received);
        if (more > 0)
            received += (size_t)more;
        else if (more == 0 || errno != EINTR)
            note_end(worker);
    }
}

static struct worker_reply receive_reply(struct script_worker *worker) {
    struct worker_reply reply = {0};
    char text[sizeof worker->failure.text] = "";
    receive_bytes(worker, &reply, sizeof reply);
    receive_bytes(worker, text, MIN((size_t)reply.text_bytes, sizeof text - 1));
    if (reply.fault == RUNNER_MISSHAPEN)
        set_failure(worker, RUNNER_MISSHAPEN, "%s: %s", worker->script->path, text);
    else if (reply.fault != RUNNER_SOUND)
        set_failure(worker, (enum runner_fault)reply.fault, "%s", text);
    return reply;
}

static void check_shape(struct script_worker *worker, struct shape got, struct problem_array due) {
    const bool both_vectors =
        MIN(got.rows, got.cols) == 1 && MIN(due.shape.rows, due.shape.cols) == 1;
    if (both_vectors ? shape_points(got) == due.values : shape_equal(got, due.shape))
        return;
    g_autofree char *wanted = due.shape.rows == 1
                                  ? g_strdup_printf("a vector of %zu", due.values)
                                  : g_strdup_printf("%zux%zu", due.shape.rows, due.shape.cols);
    set_failure(worker, RUNNER_MISSHAPEN, "%s: returns %zux%zu values, where the output is %s",
                worker->script->path, got.rows, got.cols, wanted);
}

/* A convolution by complex FFTs leaves rounding in the imaginary parts, which is dropped. */
static void take_real_parts(struct script_worker *worker, double *out, const double *pairs,
                            size_t count) {
    double most[2] = {0, 0};
    for (size_t i = 0; i < 2 * count; i++)
        most[i % 2] = fmax(most[i % 2], fabs(pairs[i]));
    for (size_t i = 0; i < count; i++)
        memcpy(&out[i], &pairs[2 * i], sizeof *out);
    if (most[0] > 0 && most[1] > SLIGHT_ERROR * most[0])
        set_failure(worker, RUNNER_MISSHAPEN,
                    "%s: returns imaginary parts of up to %.3g, where the output is real",
                    worker->script->path, most[1]);
}

static double run(struct runner *runner, const double *in, double *out, size_t repeats) {
    struct script_worker *worker = (struct script_worker *)runner;
    const struct problem *problem = &worker->script->traced.subject.problem;
    const struct problem_lengths lengths = problem_lengths(problem, worker->shape);
    const bool vectors = lengths.in.shape.rows == 1 && !problem_is_two_dimensional(problem);
    const size_t parts = worker->real_arrays ? 1 : lengths.in.parts;
    g_autofree double *passed = g_new(double, (lengths.in.values * parts));
    for (size_t i = 0; i < lengths.in.values; i++)
        memcpy(passed + i * parts, in + i * lengths.in.parts, parts * sizeof *in);
    const double head[] = {(double)lengths.in.shape.rows,
                           (double)lengths.in.shape.cols,
                           (double)parts,
                           (double)lengths.filter.shape.rows,
                           (double)lengths.filter.shape.cols,
                           (double)lengths.filter.parts,
                           vectors,
                           worker->script->takes_rows,
                           (double)problem->modulus,
                           (double)repeats};
    send_bytes(worker, head, sizeof head);
    send_bytes(worker, passed, lengths.in.values * parts * sizeof *in);
    send_bytes(worker, worker->filter, lengths.filter.words * sizeof *in);
    const struct worker_reply reply = receive_reply(worker);
    check_shape(worker, (struct shape){(size_t)reply.rows, (size_t)reply.cols}, lengths.out);
    g_autofree double *pairs =
        lengths.out.parts == 1 ? g_new(double, 2 * lengths.out.values) : NULL;
    receive_bytes(worker, pairs ? pairs : out, 2 * lengths.out.values * sizeof *out);
    if (pairs && is_sound(worker))
        take_real_parts(worker, out, pairs, lengths.out.values);
    for (size_t word = 0; !is_sound(worker) && word < lengths.out.words; word++)
        out[word] = NAN;
    worker->keeps_input &= reply.kept != 0;
    worker->unreduced |= reply.unreduced != 0;
    return is_sound(worker) ? reply.seconds : INFINITY;
}

static void execute(struct runner *runner, const double *in, double *out) {
    run(runner, in, out, 1);
}

static void set_filter(struct runner *runner, const double *filter) {
    struct script_worker *worker = (struct script_worker *)runner;
    const struct problem *problem = &worker->script->traced.subject.problem;
    g_free(worker->filter);
    worker->filter =
        g_memdup2(filter, problem_lengths(problem, worker->shape).filter.words * sizeof *filter);
}

static void close_worker(struct runner *runner) {
    struct script_worker *worker = (struct script_worker *)runner;
    const int files[] = {worker->requests, worker->replies, worker->life};
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++)
        if (files[i] >= 0)
            close(files[i]);
    g_free(worker->filter);
    g_free(worker);
}

/* False if nothing comes in time, or if the interpreter has gone. */
static bool await_reply(const struct script_worker *worker, int interpreter) {
    struct pollfd files[] = {{worker->replies, POLLIN, 0}, {interpreter, 0, 0}};
    while (poll(files, G_N_ELEMENTS(files), INTERPRETER_START_SECONDS * 1000) < 0 && errno == EINTR)
        continue;
    return files[0].revents != 0;
}

/* The worker opens its ends of the pipes through /proc, so they stay open here until it has. */
static bool order_worker(struct script_worker *worker, int interpreter) {
    int requests[2] = {-1, -1}, replies[2] = {-1, -1}, life[2] = {-1, -1};
    const bool piped = pipe2(requests, O_CLOEXEC) == 0 && pipe2(replies, O_CLOEXEC) == 0 &&
                       pipe2(life, O_CLOEXEC) == 0;
    worker->requests = requests[1];
    worker->replies = replies[0];
    worker->life = life[1];
    const int self = getpid(), theirs[] = {requests[0], replies[1], life[0]};
    const char *path = worker->script->path;
    g_autofree char *order =
        g_strdup_printf("/proc/%d/fd/%d /proc/%d/fd/%d /proc/%d/fd/%d %s\n", self, theirs[0], self,
                        theirs[1], self, theirs[2], strchr(path, '\n') ? "" : path);
    const bool answered = piped && send(interpreter, order, strlen(order), MSG_NOSIGNAL) > 0 &&
                          await_reply(worker, interpreter);
    for (size_t i = 0; i < G_N_ELEMENTS(theirs); i++)
        if (theirs[i] >= 0)
            close(theirs[i]);
    return answered;
}

static bool load(struct script_worker *worker, int interpreter, const char *trace_path,
                 struct error *error) {
    const struct script_subject *script = worker->script;
    const bool filtered = problem_traits(script->traced.subject.problem.kind)->filtered;
    g_autofree char *library = trace_path ? files_helper_path(TRAP_LIBRARY) : NULL;
    double process = 0;
    if (!order_worker(worker, interpreter))
        return fail(error, "its interpreter does not answer");
    receive_bytes(worker, &process, sizeof process);
    if (is_sound(worker) && !child_limit_memory((pid_t)process, worker->shape, error))
        return false;
    send_text(worker, script->path);
    send_text(worker, script->function);
    send_text(worker, library);
    send_text(worker, trace_path);
    send_bytes(worker, &(double){filtered ? 2 : 1}, sizeof(double));
    if (is_sound(worker) && !await_reply(worker, interpreter))
        set_failure(worker, RUNNER_CANNOT_RUN, "%s: is still loading after %d s", script->path,
                    INTERPRETER_START_SECONDS);
    receive_reply(worker);
    return runner_is_sound(&worker->runner, error);
}

struct script_worker *worker_open(const struct script_subject *script, struct shape shape,
                                  const char *trace_path, struct error *error) {
    const int interpreter = interpreter_socket(script->interpreter, error);
    if (interpreter < 0)
        return NULL;
    struct script_worker *worker = g_new(struct script_worker, 1);
    *worker = (struct script_worker){{set_filter, execute, close_worker, run, &worker->failure},
                                     script,
                                     shape,
                                     .keeps_input = true};
    if (load(worker, interpreter, trace_path, error))
        return worker;
    close_worker(&worker->runner);
    return NULL;
}
