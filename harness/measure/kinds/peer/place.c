#include "harness/measure/kinds/peer/place.h"

#include "harness/base/process.h"

#include <glob.h>
#include <string.h>

struct peer_place peer_place_new(void) {
    return (struct peer_place){g_strv_builder_new(), .libs = g_strv_builder_new()};
}

void peer_place_clear(struct peer_place *place) {
    g_clear_pointer(&place->cflags, g_strv_builder_unref);
    g_clear_pointer(&place->libs, g_strv_builder_unref);
}

/* The first file under the prefix that matches. NULL if none does. */
static char *find_under(const char *prefix, const char *pattern) {
    g_autofree char *root = g_canonicalize_filename(prefix, NULL);
    g_autoptr(GString) whole = g_string_new(NULL);
    for (const char *c = root; *c; c++)
        g_string_append_printf(whole, "%s%c", strchr("\\*?[]{},", *c) ? "\\" : "", *c);
    g_string_append_printf(whole, "/%s", pattern);
    glob_t found = {0};
    char *path =
        glob(whole->str, GLOB_BRACE, NULL, &found) == 0 ? g_strdup(found.gl_pathv[0]) : NULL;
    globfree(&found);
    return path;
}

/* A package of the run-time files alone has only the name with a version. */
static char *find_library(const char *prefix, const char *name) {
    g_autofree char *pattern =
        g_strdup_printf("{lib,lib64,lib/intel64,lib/*-linux-gnu}/lib%s.so*", name);
    return find_under(prefix, pattern);
}

static bool take_prefix(struct peer_place *place, const char *prefix, const char *header,
                        const char *name) {
    g_autofree char *header_path = find_under(prefix, header),
                    *library = find_library(prefix, name);
    if (!header_path || !library)
        return false;
    g_autofree char *headers = g_path_get_dirname(header_path);
    g_strv_builder_add_many(place->cflags, "-I", headers, NULL);
    g_strv_builder_add(place->libs, library);
    return true;
}

static const char *variable(const char *name) {
    const char *value = g_getenv(name);
    return value && *value ? value : NULL;
}

bool place_fftw(struct peer_place *place, struct error *error) {
    const char *prefix = variable("FLOPCHECK_FFTW");
    if (!prefix) {
        g_strv_builder_add_many(place->libs, "-lfftw3_omp", "-lfftw3", NULL);
        return true;
    }
    if (!take_prefix(place, prefix, "include/fftw3.h", "fftw3"))
        return fail(error,
                    "FLOPCHECK_FFTW is %s, which lacks include/fftw3.h or lib/libfftw3.so; "
                    "give the --prefix of an FFTW that was configured with --enable-shared",
                    prefix);
    g_autofree char *threads = find_library(prefix, "fftw3_omp");
    place->without_threads = !threads;
    if (threads)
        g_strv_builder_add(place->libs, threads);
    else
        g_strv_builder_add(place->cflags, "-DPEER_WITHOUT_THREADS");
    return true;
}

/* Not libmkl_rt: see share/peers/mkl.c. */
static bool take_mkl(struct peer_place *place, const char *prefix) {
    if (!prefix || !*prefix)
        return false;
    g_autofree char *threads = find_library(prefix, "mkl_gnu_thread"),
                    *core = find_library(prefix, "mkl_core");
    if (!threads || !core ||
        !take_prefix(place, prefix, "{include,include/mkl}/mkl_dfti.h", "mkl_intel_lp64"))
        return false;
    g_strv_builder_add_many(place->libs, "-Wl,--no-as-needed", threads, core, "-lgomp", NULL);
    return true;
}

static bool take_mkl_package(struct peer_place *place, const char *package) {
    const struct process query = {
        .argv = (const char *[]){"pkg-config", "--variable=prefix", package, NULL}};
    CLEANUP(process_result_clear) struct process_result result = {0};
    struct error ignored;
    return process_run(&query, &result, &ignored) && result.status == 0 &&
           take_mkl(place, g_strstrip(result.out));
}

bool place_mkl(struct peer_place *place, struct error *error) {
    const char *root = variable("MKLROOT");
    if (root)
        return take_mkl(place, root) ||
               fail(
                   error,
                   "is not installed in MKLROOT: %s lacks include/mkl_dfti.h or lib/libmkl_core.so",
                   root);
    return take_mkl(place, variable("CONDA_PREFIX")) || take_mkl_package(place, "mkl-sdl") ||
           take_mkl_package(place, "mkl-sdl-lp64") || take_mkl(place, "/usr/local") ||
           take_mkl(place, "/usr") || take_mkl(place, "/opt/intel/oneapi/mkl/latest") ||
           fail(error, "is not installed; it is in the Debian package libmkl-dev (non-free), and "
                       "in conda-forge's "
                       "mkl with mkl-include. MKLROOT names a copy elsewhere");
}
