#include "harness/measure/kinds/peer/peer.h"

#include "harness/base/files.h"
#include "harness/base/process.h"
#include "harness/base/suggest.h"
#include "harness/measure/kinds/code/adapter.h"
#include "harness/measure/kinds/code/build.h"
#include "harness/measure/kinds/peer/form_runner.h"
#include "harness/measure/kinds/peer/place.h"
#include "harness/measure/kinds/trace/traced.h"
#include "harness/measure/kinds/trace/trapped.h"
#include "harness/measure/problem/settings.h"
#include "harness/measure/subject/convention.h"
#include "share/peers/peer.h"

#include <dlfcn.h>
#include <float.h>

static const char *const peer_names[] = {"fftw", "fftw:simd=off", "kissfft", "gsl", "mkl", NULL};

static const struct peer_library {
    const char *name, *package;
    double epsilon;
    /* The last of enum peer_job that it does. Any beyond the DFTs come from share/peers/jobs.c. */
    enum peer_job last_job;
    const char *libs[3];
    bool (*place)(struct peer_place *place, struct error *error); /* in place of `libs` */
    bool has_simd_option;
    bool optional; /* few have it, so it is not missed, and a broken copy stops nothing else */
    enum subject_threading threading;
    const char *count_note;
} libraries[] = {
    {"fftw", "libfftw3-dev", DBL_EPSILON, PEER_DST4, .place = place_fftw, .has_simd_option = true,
     .threading = THREADING_REPLANNED,
     .count_note = "FFTW is counted as planned with FFTW_ESTIMATE, for this processor."},
    {"kissfft", "libkissfft-dev", FLT_EPSILON, PEER_REAL_DFT, .libs = {"-lkissfft-float"}},
    {"gsl", "libgsl-dev", DBL_EPSILON, PEER_REAL_DFT, .libs = {"-lgsl", "-lgslcblas"}},
    {"mkl", "libmkl-dev", DBL_EPSILON, PEER_SKEW, .place = place_mkl, .optional = true,
     .threading = THREADING_REPLANNED,
     .count_note = "MKL is counted in the code that it chooses for this processor."},
};

struct peer {
    struct traced_subject traced;
    const struct peer_library *library;
    struct adapter adapter;
    struct peer_task task;
};

static const struct peer_library *find_library(const char *text) {
    for (size_t i = 0; i < G_N_ELEMENTS(libraries); i++)
        if (g_str_has_prefix(text, libraries[i].name) &&
            strcspn(text, ":") == strlen(libraries[i].name))
            return &libraries[i];
    return NULL;
}

bool peer_is_named(const char *text) {
    return find_library(text) != NULL;
}

void peer_add_defaults(GPtrArray *names) {
    for (const char *const *name = peer_names; *name; name++) {
        const struct peer_library *library = find_library(*name);
        CLEANUP(peer_place_clear) struct peer_place place = peer_place_new();
        struct error ignored;
        if (!library->optional || library->place(&place, &ignored))
            g_ptr_array_add(names, (gpointer)*name);
    }
}

static bool supports(G_GNUC_UNUSED const struct subject *subject, struct shape shape) {
    return shape_points(shape) > 0;
}

static struct runner *open_runner(const struct subject *subject, struct shape shape, size_t threads,
                                  struct error *error) {
    const struct peer *peer = (const struct peer *)subject;
    struct peer_task *task = dlsym(peer->adapter.library, "flop_peer_task");
    *task = peer->task;
    task->threads = (int)MAX(threads, 1);
    if (!problem_is_defined(&subject->problem, shape, error))
        return NULL;
    struct runner *bare = adapter_open(&peer->adapter, shape, error);
    return bare ? form_runner_new(bare, &subject->problem, shape) : NULL;
}

static struct runner *open_armed(const struct trace_request *request, const char *trace_path,
                                 struct error *error) {
    return trapped_arm(open_runner(request->subject, request->shape, 1, error), trace_path);
}

static bool trace(struct tracing *tracing, const struct trace_request *request,
                  struct error *error) {
    return trapped_run(tracing, request, open_armed, NULL, error);
}

static bool inspect(const struct subject *subject, struct shape shape,
                    struct subject_inspection *inspection, struct error *error) {
    const struct peer *peer = (const struct peer *)subject;
    if (peer->task.tuned)
        g_strlcpy(inspection->doubt, "a tuned plan may differ from run to run",
                  sizeof inspection->doubt);
    else if (!traced_inspect(subject, shape, inspection, error))
        return false;
    inspection->epsilon = peer->library->epsilon;
    g_snprintf(inspection->type_note, sizeof inspection->type_note,
               "This is the library as it is installed here.%s",
               inspection->epsilon == FLT_EPSILON ? " It works in float, which sets the tolerance."
                                                  : "");
    return true;
}

static bool count_parts(const struct subject *subject, struct shape shape, struct counts *counts,
                        GArray *parts, struct error *error) {
    const char *own = ((const struct peer *)subject)->library->count_note;
    if (!traced_count_parts(subject, shape, counts, parts, error))
        return false;
    g_autofree char *note = g_strjoin(" ", own ? own : "", counts->note, NULL);
    g_strlcpy(counts->note, g_strchug(note), sizeof counts->note);
    return true;
}

static bool count(const struct subject *subject, struct shape shape, struct counts *counts,
                  struct error *error) {
    return count_parts(subject, shape, counts, NULL, error);
}

static struct subject *tuned(const struct subject *subject, G_GNUC_UNUSED struct shape shape) {
    struct peer *copy = g_memdup2(subject, sizeof *copy);
    copy->traced.subject.name = g_strdup(subject->name);
    copy->task.tuned = true;
    return &copy->traced.subject;
}

static void free_peer(struct subject *subject) {
    g_free(subject);
}

static const struct subject_kind peer_kind = {.supports = supports,
                                              .open = open_runner,
                                              .inspect = inspect,
                                              .free = free_peer,
                                              .count = count,
                                              .record = traced_record,
                                              .count_parts = count_parts,
                                              .tuned = tuned};

static bool read_options(struct peer *peer, const char *text,
                         const struct subject_settings *settings, struct error *error) {
    static const struct option_spec simd_spec = {"simd", OPTION_CHOICE, "on|off",
                                                 "whether it uses vector instructions"};
    const struct option_spec *const specs[] = {
        &convention_specs[KEY_FREE], &convention_specs[KEY_DEAD],
        peer->library->has_simd_option ? &simd_spec : NULL, NULL};
    struct options options = {0};
    traced_use_traps(&peer->traced.subject);
    if (!settings_read(&options, text, specs, error) ||
        !traced_read_convention(&peer->traced.subject, settings, &options, error))
        return false;
    peer->task.simd = option_choice(&options, &simd_spec) == 0;
    return true;
}

static const enum peer_job jobs[PROBLEM_KINDS] = {
    [PROBLEM_DFT] = PEER_COMPLEX_DFT,
    [PROBLEM_DFT2] = PEER_COMPLEX_DFT,
    [PROBLEM_RDFT] = PEER_REAL_DFT,
    [PROBLEM_RDFT2] = PEER_REAL_DFT,
    [PROBLEM_CONV] = PEER_CYCLIC,
    [PROBLEM_CONV2] = PEER_CYCLIC,
    [PROBLEM_SKEW] = PEER_SKEW,
    [PROBLEM_W1] = PEER_HARTLEY,
    [PROBLEM_IRDFT] = PEER_INVERSE_REAL_DFT,
    [PROBLEM_DCT1] = PEER_DCT1,
    [PROBLEM_DST1] = PEER_DST1,
    [PROBLEM_DCT2] = PEER_DCT2,
    [PROBLEM_DCT3] = PEER_DCT3,
    [PROBLEM_DCT4] = PEER_DCT4,
    [PROBLEM_DST2] = PEER_DST2,
    [PROBLEM_DST3] = PEER_DST3,
    [PROBLEM_DST4] = PEER_DST4,
};

static bool load(struct peer *peer, enum peer_absence *absence, struct error *error) {
    const struct peer_library *library = peer->library;
    if (library->optional)
        *absence = PEER_NOT_INSTALLED;
    CLEANUP(peer_place_clear) struct peer_place place = peer_place_new();
    g_strv_builder_add(place.cflags, "-O3");
    g_strv_builder_addv(place.libs, (const char **)library->libs);
    if (library->place && !library->place(&place, error))
        return false;
    peer->traced.subject.threading = place.without_threads ? THREADING_NONE : library->threading;
    g_autofree char *relative = g_strdup_printf("share/peers/%s.c", library->name);
    g_autofree char *source = files_data_path(relative);
    g_autofree char *shared =
        library->last_job > PEER_REAL_DFT ? files_data_path("share/peers/jobs.c") : NULL;
    g_auto(GStrv) cflags = g_strv_builder_end(place.cflags);
    g_auto(GStrv) libs = g_strv_builder_end(place.libs);
    const struct build_recipe recipe = {(const char *const[]){source, shared, NULL},
                                        (const char *const *)cflags,
                                        .libs = (const char *const *)libs};
    if (!process_require_program("gcc", NULL, error)) {
        *absence = PEER_NOT_INSTALLED;
        return false;
    }
    g_autofree char *directory = build_libraries(&recipe, error);
    if (directory)
        return adapter_load(&peer->adapter, directory, PLAIN_LIBRARY,
                            peer->traced.subject.problem.kind, error);
    if (strstr(error->message, ".h: No such file") || strstr(error->message, "cannot find -l")) {
        *absence = PEER_NOT_INSTALLED;
        error_set(error, "is not installed; it is in the Debian package %s", library->package);
    }
    return false;
}

static struct subject *open_peer(const char *text, const struct problem *problem,
                                 const struct subject_settings *settings,
                                 enum peer_absence *absence, struct error *error) {
    const bool fourier = problem_traits(problem->kind)->fourier;
    struct peer peer = {{{.kind = &peer_kind,
                          .problem = *problem,
                          .sizes = "any",
                          .settings_used = SETTING_PROBLEM,
                          .any_rank = fourier,
                          .follows_sizes = true},
                         trace},
                        find_library(text),
                        .task = {jobs[problem->kind], .positive_sign = problem->positive_sign,
                                 .half_spectrum = problem->half_spectrum}};
    *absence = PEER_FAILED;
    if (!peer.library) {
        error_unknown(error, "peer", text, peer_names);
        return NULL;
    }
    if (!read_options(&peer, text, settings, error))
        return NULL;
    if (peer.task.job == PEER_NONE || peer.task.job > peer.library->last_job || problem->modulus) {
        *absence = PEER_LACKS_PROBLEM;
        error_set(error, "%s: does not solve the problem %s%s", text,
                  problem_traits(problem->kind)->name, problem->modulus ? " with a modulus" : "");
        return NULL;
    }
    if (!load(&peer, absence, error)) {
        error_prefix(error, "%s: ", text);
        return NULL;
    }
    const char *(*version)(void) = dlsym(peer.adapter.library, "flop_peer_version");
    peer.traced.subject.version = version();
    const char *(*vectors)(void) = dlsym(peer.adapter.library, "flop_peer_vectors");
    peer.traced.subject.vectors = peer.task.simd ? vectors() : "scalar";
    peer.traced.subject.name = g_strdup(text);
    return g_memdup2(&peer, sizeof peer);
}

struct subject *peer_open_for(const char *text, const struct problem *problem,
                              enum peer_absence *absence, struct error *error) {
    return open_peer(text, problem, &(struct subject_settings){0}, absence, error);
}

struct subject *peer_open(const char *text, const struct subject_settings *settings,
                          struct error *error) {
    struct problem problem;
    enum peer_absence absence;
    if (!subject_settings_problem(&problem, settings, error))
        return NULL;
    return open_peer(text, &problem, settings, &absence, error);
}
