#include "harness/measure/kinds/code/caller.h"

#include "harness/base/files.h"
#include "harness/measure/kinds/child/child.h"
#include "harness/measure/kinds/code/build.h"
#include "harness/measure/verify/samples.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    START_SECONDS = 30,
    MESSAGE_BYTES = 1 << 16 /* the last, which hold the sanitizer's report */
};

static char *build_program(const char *sanitizer, struct error *error) {
    g_autofree char *source = files_data_path("share/runtime/caller.c");
    const struct build_recipe recipe = {(const char *const[]){source, NULL},
                                        (const char *const[]){sanitizer, NULL},
                                        (const char *const[]){NULL}, .product = PRODUCT_CALLER};
    g_autofree char *directory = build_libraries(&recipe, error);
    return directory ? g_build_filename(directory, CALLER_PROGRAM, NULL) : NULL;
}

/* Each is built or looked up once in a process. NULL on failure. */
static const char *program_for(bool sanitized, struct error *error) {
    static struct caller_program {
        bool tried;
        char *path;
        struct error error;
    } programs[2];
    struct caller_program *own = &programs[sanitized];
    if (!own->tried)
        own->path = build_program(sanitized ? "-fsanitize=address" : NULL, &own->error);
    own->tried = true;
    if (!own->path)
        *error = own->error;
    return own->path;
}

void caller_prepare(void) {
    struct error ignored;
    if (!program_for(true, &ignored))
        program_for(false, &ignored);
}

/* It needs terabytes of addresses, which a limit such as `ulimit -v` denies it. */
static bool sanitizer_starts(const char *program, const char *directory) {
    g_autofree char *library = g_build_filename(directory, CHECKED_LIBRARY, NULL);
    struct caller caller = caller_start(&(struct caller_files){program, library, NULL}, NULL,
                                        shape_1d(1), HEAP_OF_NANS, 0);
    caller_stop(&caller);
    return caller.state == CALLER_WAITING;
}

bool caller_files_build(struct caller_files *files, const char *directory, struct error *error) {
    *files = (struct caller_files){.program = program_for(true, error)};
    if (!files->program)
        files->unsanitized =
            "its runtime is missing (the Debian package libclang-rt-dev, of clang's version)";
    else if (!build_holds(directory, CHECKED_LIBRARY))
        files->unsanitized = "the code does not build with it";
    else if (!sanitizer_starts(files->program, directory))
        files->unsanitized = "it cannot start here, as under `ulimit -v`";
    if (files->unsanitized)
        files->program = program_for(false, error);
    files->library =
        g_build_filename(directory, files->unsanitized ? PLAIN_LIBRARY : CHECKED_LIBRARY, NULL);
    return files->program != NULL;
}

void caller_files_clear(struct caller_files *files) {
    g_clear_pointer(&files->library, g_free);
}

static void send_bytes(struct caller *caller, gconstpointer bytes, size_t length) {
    for (size_t sent = 0; caller->state == CALLER_WAITING && sent < length;) {
        const ssize_t more =
            send(caller->socket, (const char *)bytes + sent, length - sent, MSG_NOSIGNAL);
        if (more > 0)
            sent += (size_t)more;
        else if (errno != EINTR)
            caller->state = CALLER_ENDED;
    }
}

static void receive_bytes(struct caller *caller, gpointer bytes, size_t length) {
    for (size_t received = 0; caller->state == CALLER_WAITING && received < length;) {
        struct pollfd socket = {.fd = caller->socket, .events = POLLIN};
        if (poll(&socket, 1, caller->seconds > 0 ? (int)(caller->seconds * 1000) : -1) == 0) {
            caller->state = CALLER_LATE;
            return;
        }
        const ssize_t more =
            recv(caller->socket, (char *)bytes + received, length - received, MSG_DONTWAIT);
        if (more > 0)
            received += (size_t)more;
        else if (more == 0 || (errno != EINTR && errno != EAGAIN))
            caller->state = CALLER_ENDED;
    }
}

static enum caller_reply receive_reply(struct caller *caller) {
    enum caller_reply reply = CALLER_DONE;
    receive_bytes(caller, &reply, sizeof reply);
    return reply;
}

static void prepare_child(G_GNUC_UNUSED gpointer nothing) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    /* The sanitizer reserves terabytes as it starts, so the limit is set again after that. */
    struct rlimit limit;
    if (getrlimit(RLIMIT_DATA, &limit) == 0)
        setrlimit(RLIMIT_DATA, &(struct rlimit){limit.rlim_max, limit.rlim_max});
}

struct caller caller_start(const struct caller_files *files, const struct problem *problem,
                           struct shape shape, enum heap_fill fill, double seconds) {
    struct caller caller = {CALLER_NOT_STARTED, START_SECONDS, .problem = problem, .socket = -1,
                            .messages = memfd_create("messages", MFD_CLOEXEC)};
    int ends[2];
    if (caller.messages < 0 || socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return caller;
    caller.socket = ends[0];
    g_auto(GStrv) environment = sanitizer_environment(fill);
    const bool spawned = g_spawn_async_with_pipes_and_fds(
        NULL, (const char *const[]){files->program, files->library, NULL},
        (const char *const *)environment, G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDOUT_TO_DEV_NULL,
        prepare_child, NULL, -1, -1, caller.messages, &ends[1], &(int){CALLER_SOCKET}, 1,
        &caller.pid, NULL, NULL, NULL, NULL);
    close(ends[1]);
    if (!spawned)
        return caller;
    caller.state = CALLER_WAITING;
    receive_reply(&caller);
    if (caller.state != CALLER_WAITING ||
        !child_limit_memory(caller.pid, shape, &(struct error){{0}}))
        caller.state = CALLER_NOT_STARTED;
    caller.seconds = seconds;
    return caller;
}

void caller_stop(struct caller *caller) {
    if (caller->pid > 0 && kill(caller->pid, SIGKILL) == 0)
        while (waitpid(caller->pid, NULL, 0) < 0 && errno == EINTR)
            continue;
    if (caller->socket >= 0)
        close(caller->socket);
    if (caller->messages >= 0)
        close(caller->messages);
}

static struct caller_request send_request(struct caller *caller, enum caller_verb verb,
                                          size_t plan) {
    g_assert(plan < CALLER_PLANS && caller->shapes[plan].cols > 0);
    const struct shape shape = caller->shapes[plan];
    const struct problem_lengths lengths = problem_lengths(caller->problem, shape);
    const struct caller_request request = {verb,
                                           plan,
                                           shape.rows,
                                           shape.cols,
                                           lengths.in.words,
                                           lengths.filter.words,
                                           lengths.out.words,
                                           caller->in_place,
                                           caller->well_aligned};
    send_bytes(caller, &request, sizeof request);
    return request;
}

enum caller_reply caller_plan(struct caller *caller, size_t plan, struct shape shape) {
    caller->shapes[plan] = shape;
    send_request(caller, CALLER_PLAN, plan);
    return receive_reply(caller);
}

void caller_set_filter(struct caller *caller, size_t plan, const double *filter) {
    if (!problem_traits(caller->problem->kind)->filtered)
        return;
    const struct caller_request request = send_request(caller, CALLER_SET_FILTER, plan);
    send_bytes(caller, filter, request.filter_words * sizeof *filter);
    receive_reply(caller);
}

void caller_destroy(struct caller *caller, size_t plan) {
    send_request(caller, CALLER_DESTROY, plan);
    receive_reply(caller);
}

/* All but the reply. Returns whether the input was kept. */
static bool exchange(struct caller *caller, enum caller_verb verb, size_t plan, const double *in,
                     double *out) {
    const struct caller_request request = send_request(caller, verb, plan);
    const size_t in_bytes = request.in_words * sizeof *in;
    g_autofree double *after = g_memdup2(in, in_bytes);
    samples_mark_unwritten(out, request.out_words);
    send_bytes(caller, in, in_bytes);
    send_bytes(caller, out, request.out_words * sizeof *out);
    receive_bytes(caller, after, in_bytes);
    receive_bytes(caller, out, request.out_words * sizeof *out);
    return memcmp(after, in, in_bytes) == 0;
}

bool caller_execute(struct caller *caller, size_t plan, const double *in, double *out) {
    const bool kept = exchange(caller, CALLER_EXECUTE, plan, in, out);
    receive_reply(caller);
    return kept;
}

bool caller_contest(struct caller *caller, size_t plan, const double *in, double *out) {
    exchange(caller, CALLER_CONTEST, plan, in, out);
    return receive_reply(caller) == CALLER_DONE;
}

char *caller_messages(const struct caller *caller) {
    char *bytes = g_malloc0(MESSAGE_BYTES + 1);
    const off_t end = lseek(caller->messages, 0, SEEK_END);
    const ssize_t length =
        pread(caller->messages, bytes, MESSAGE_BYTES, MAX(end - MESSAGE_BYTES, 0));
    char *text = g_utf8_make_valid(bytes, MAX(length, 0));
    g_free(bytes);
    return text;
}

struct fresh_runner {
    struct runner runner;
    const struct caller_files *files;
    const struct problem *problem;
    struct shape shape;
    const double *filter;
};

static void keep_filter(struct runner *runner, const double *filter) {
    ((struct fresh_runner *)runner)->filter = filter;
}

static void execute_fresh(struct runner *runner, const double *in, double *out) {
    const struct fresh_runner *fresh = (const struct fresh_runner *)runner;
    struct caller caller =
        caller_start(fresh->files, fresh->problem, fresh->shape, HEAP_OF_NANS, 0);
    if (caller_plan(&caller, 0, fresh->shape) == CALLER_DONE) {
        caller_set_filter(&caller, 0, fresh->filter);
        caller_execute(&caller, 0, in, out);
    }
    caller_stop(&caller);
}

static void close_fresh(struct runner *runner) {
    g_free(runner);
}

struct runner *caller_runner(const struct caller_files *files, const struct problem *problem,
                             struct shape shape) {
    const struct fresh_runner fresh = {
        {keep_filter, execute_fresh, .close = close_fresh}, files, problem, shape, NULL};
    return g_memdup2(&fresh, sizeof fresh);
}
