/* caller LIBRARY: calls an adapter as flopcheck asks. It is a program of its own, since
 * AddressSanitizer must be in a process from the start. */
#include "caller.h"

#include <dlfcn.h>
#include <math.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <time.h>

enum {
    CACHE_LINE = 64,
    MALLOC_ALIGNMENT = _Alignof(max_align_t)
};

/* Absent without the sanitizer. */
/* NOLINTNEXTLINE(bugprone-reserved-identifier) */
__attribute__((weak)) void __asan_poison_memory_region(const volatile void *start, size_t bytes);

static void *(*plan_for)(size_t rows, size_t cols);
static void (*execute)(void *plan, const double *in, double *out);
static void (*set_filter)(void *plan, const double *filter);
static void (*destroy)(void *plan);

static FILE *requests, *replies;

struct array {
    void *block;
    double *words;
};

static void require(bool condition) {
    if (!condition)
        _Exit(EXIT_FAILURE);
}

static struct array new_array(size_t words, const struct caller_request *request) {
    const size_t offset = request->well_aligned ? 0 : MALLOC_ALIGNMENT;
    void *block = NULL;
    require(posix_memalign(&block, CACHE_LINE, offset + words * sizeof(double)) == 0);
    if (__asan_poison_memory_region)
        __asan_poison_memory_region(block, offset);
    return (struct array){block, (double *)((char *)block + offset)};
}

static void receive(struct array array, size_t words) {
    require(fread(array.words, sizeof(double), words, requests) == words);
}

/* The sanitizer's report names these three, which tells flopcheck whose array was overrun. */
static struct array flop_input(size_t words, const struct caller_request *request) {
    return new_array(words, request);
}

static struct array flop_output(size_t words, const struct caller_request *request) {
    return new_array(words, request);
}

static struct array flop_filter(size_t words, const struct caller_request *request) {
    return new_array(words, request);
}

/* A call that can be made again. The code may overwrite its input, so each gets a copy. */
struct repeated_call {
    void *plan;
    struct caller_request request;
    double *given;
};

static struct repeated_call last_calls[CALLER_PLANS];
static atomic_size_t rival_calls;
static atomic_bool contest_is_over;

static void repeat(const struct repeated_call *call, struct array in, struct array out) {
    memcpy(in.words, call->given, call->request.in_words * sizeof(double));
    execute(call->plan, in.words, out.words);
}

static void *run_rival(void *context) {
    const struct repeated_call *call = context;
    const struct array in = flop_input(call->request.in_words, &call->request);
    const struct array out = flop_output(call->request.out_words, &call->request);
    for (; !contest_is_over; rival_calls++)
        repeat(call, in, out);
    return NULL;
}

/* Holds a thread up in the middle of a call, so that the two meet even on one processor. */
static void pause_thread(__attribute__((unused)) int number) {
    nanosleep(&(struct timespec){.tv_nsec = 50000}, NULL);
}

static double seconds_now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

/* On a busy machine the threads may take long to meet at all. */
static double contest_seconds(size_t meetings) {
    return meetings < 3 ? 1 : meetings < 200 ? 0.25 : 0.01;
}

/* `worst` holds the output of a call alone, and receives the one that is furthest from it. */
static enum caller_reply contest(const struct caller_request *request, double *worst) {
    const double start = seconds_now();
    const size_t words = request->out_words;
    const struct array in = flop_input(request->in_words, request),
                       out = flop_output(words, request);
    const struct array alone = flop_output(words, request);
    memcpy(alone.words, worst, words * sizeof(double));
    pthread_t rival;
    if (pthread_create(&rival, NULL, run_rival, &last_calls[1 - request->plan]) != 0)
        return CALLER_UNCONTESTED;
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = pause_thread, .sa_flags = SA_RESTART},
              NULL);
    setitimer(ITIMER_REAL, &(struct itimerval){{.tv_usec = 500}, {.tv_usec = 500}}, NULL);
    size_t meetings = 0;
    double furthest = 0;
    for (size_t calls = 0; calls < 3 || seconds_now() - start < contest_seconds(meetings);
         calls++) {
        const size_t before = rival_calls;
        repeat(&last_calls[request->plan], in, out);
        meetings += rival_calls != before;
        double distance = 0;
        for (size_t i = 0; i < words; i++)
            distance += isfinite(alone.words[i]) ? fabs(out.words[i] - alone.words[i]) : 0;
        if (!(distance <= furthest))
            memcpy(worst, out.words, words * sizeof(double));
        furthest = isnan(distance) ? INFINITY : distance > furthest ? distance : furthest;
    }
    setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL);
    contest_is_over = true;
    pthread_join(rival, NULL);
    return meetings > 0 ? CALLER_DONE : CALLER_UNCONTESTED;
}

static void keep_call(void *plan, const struct caller_request *request, const double *in) {
    struct repeated_call *last = &last_calls[request->plan];
    *last = (struct repeated_call){plan, *request,
                                   realloc(last->given, request->in_words * sizeof *in)};
    require(last->given);
    memcpy(last->given, in, request->in_words * sizeof *in);
}

static enum caller_reply transform(void *plan, const struct caller_request *request) {
    const size_t in_words = request->in_words, out_words = request->out_words;
    const struct array in = flop_input(in_words, request);
    const struct array out =
        flop_output(request->in_place && in_words > out_words ? in_words : out_words, request);
    receive(in, in_words);
    receive(out, out_words);
    if (request->in_place)
        memcpy(out.words, in.words, in_words * sizeof(double));
    keep_call(plan, request, in.words);
    execute(plan, request->in_place ? out.words : in.words, out.words);
    const enum caller_reply reply =
        request->verb == CALLER_CONTEST ? contest(request, out.words) : CALLER_DONE;
    fwrite(in.words, sizeof(double), in_words, replies);
    fwrite(out.words, sizeof(double), out_words, replies);
    free(in.block);
    free(out.block);
    return reply;
}

static enum caller_reply serve(const struct caller_request *request) {
    static void *plans[CALLER_PLANS];
    static struct array filters[CALLER_PLANS]; /* an adapter may keep the pointer */
    void **plan = &plans[request->plan];
    const struct array last_filter = filters[request->plan];
    switch (request->verb) {
    case CALLER_PLAN:
        *plan = plan_for(request->rows, request->cols);
        return !*plan ? CALLER_NO_PLAN : plans[0] == plans[1] ? CALLER_SAME_PLAN : CALLER_DONE;
    case CALLER_SET_FILTER:
        filters[request->plan] = flop_filter(request->filter_words, request);
        receive(filters[request->plan], request->filter_words);
        set_filter(*plan, filters[request->plan].words);
        free(last_filter.block);
        break;
    case CALLER_EXECUTE:
    case CALLER_CONTEST:
        return transform(*plan, request);
    case CALLER_DESTROY:
        destroy(*plan);
        *plan = NULL;
        break;
    }
    return CALLER_DONE;
}

static void send_reply(enum caller_reply reply) {
    require(fwrite(&reply, sizeof reply, 1, replies) == 1 && fflush(replies) == 0);
}

int main(int argc, char **argv) {
    requests = fdopen(CALLER_SOCKET, "r");
    replies = fdopen(CALLER_SOCKET, "w");
    void *library = argc == 2 ? dlopen(argv[1], RTLD_NOW | RTLD_LOCAL) : NULL;
    require(library && requests && replies);
    plan_for = dlsym(library, "flop_plan");
    execute = dlsym(library, "flop_execute");
    set_filter = dlsym(library, "flop_set_filter");
    destroy = dlsym(library, "flop_destroy");
    send_reply(CALLER_DONE);
    struct caller_request request;
    while (fread(&request, sizeof request, 1, requests) == 1)
        send_reply(serve(&request));
    _Exit(EXIT_SUCCESS);
}
