#include "harness/subject/builtin.h"

#include "harness/base/memory.h"
#include "harness/base/suggest.h"
#include "harness/subject/convention.h"
#include "harness/subject/engines.h"
#include "harness/subject/settings.h"

#include <string.h>

struct builtin {
    struct subject subject;
    struct options options;
};

const struct algorithm_info *algorithm_named(const char *name, struct error *error) {
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    const struct algorithm_info *info = NULL;
    for (size_t i = 0; (info = double_engine.algorithm(i)); i++) {
        if (strcmp(info->name, name) == 0)
            return info;
        g_ptr_array_add(names, (gpointer)info->name);
    }
    error_unknown(error, "algorithm", name, (const char *const *)names->pdata);
    return NULL;
}

static bool supports(const struct subject *subject, struct shape shape) {
    return subject->info->supports(shape, &((const struct builtin *)subject)->options);
}

static bool make_request(const struct subject *subject, struct shape shape, struct request *request,
                         struct error *error) {
    (void)error;
    *request = (struct request){.algorithm = subject->info->name,
                                .shape = shape,
                                .options = ((const struct builtin *)subject)->options,
                                .convention = subject->convention,
                                .positive_sign = subject->problem.positive_sign,
                                .memory_limit = memory_limit()};
    return true;
}

static void free_builtin(struct subject *subject) {
    g_free(subject);
}

static const struct subject_kind builtin_kind = {supports,       engines_open, engines_count,
                                                 engines_verify, make_request, free_builtin};

static bool read_options(struct builtin *builtin, const char *text, struct error *error) {
    struct subject *subject = &builtin->subject;
    g_autoptr(GPtrArray) specs = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    for (const struct option_spec *spec = subject->info->options; spec && spec->key; spec++)
        g_ptr_array_add(specs, (gpointer)spec);
    if (problem_traits(subject->problem.kind)->fourier)
        g_ptr_array_add(specs, (gpointer)&sign_spec);
    for (enum convention_key key = 0; key < CONVENTION_KEYS; key++)
        g_ptr_array_add(specs, (gpointer)&convention_specs[key]);
    if (!read_settings(&builtin->options, text, (const struct option_spec *const *)specs->pdata,
                       error)) {
        error_prefix(error, "%s: ", subject->info->name);
        return false;
    }
    subject->problem.positive_sign = option_choice(&builtin->options, &sign_spec) == 1;
    return convention_apply_options(&subject->convention, &builtin->options, error);
}

struct subject *builtin_open(const char *text, const struct subject_settings *settings,
                             struct error *error) {
    g_autofree char *name = g_strndup(text, strcspn(text, ":"));
    const struct algorithm_info *info = algorithm_named(name, error);
    if (!info)
        return NULL;
    struct builtin builtin = {.subject = {.kind = &builtin_kind,
                                          .problem = {.kind = info->problem},
                                          .sizes = info->sizes,
                                          .info = info}};
    if (!convention_apply(&builtin.subject.convention, settings, error) ||
        !read_options(&builtin, text, error))
        return NULL;
    builtin.subject.name = g_strdup(text);
    return g_memdup2(&builtin, sizeof builtin);
}
