#include "harness/measure/kinds/builtin/builtin.h"

#include "harness/base/memory.h"
#include "harness/base/null_ended.h"
#include "harness/measure/kinds/engine/engines.h"
#include "harness/measure/problem/settings.h"
#include "harness/measure/subject/convention.h"

#include <string.h>

static const struct option_spec simd_spec = {"simd", OPTION_CHOICE, SIMD_NAMES,
                                             "the instruction set"};

struct builtin {
    struct engine_subject engine;
    const struct algorithm_info *info;
    struct options options;
};

static const struct builtin *as_builtin(const struct subject *subject) {
    return (const struct builtin *)subject;
}

static bool supports(const struct subject *subject, struct shape shape) {
    return as_builtin(subject)->info->supports(shape, &as_builtin(subject)->options);
}

static bool make_request(const struct subject *subject, struct shape shape, struct request *request,
                         struct error *error) {
    (void)error;
    *request = (struct request){.algorithm = as_builtin(subject)->info->name,
                                .shape = shape,
                                .options = as_builtin(subject)->options,
                                .convention = subject->convention,
                                .positive_sign = subject->problem.positive_sign,
                                .memory_limit = memory_limit()};
    return true;
}

static bool inspect(const struct subject *subject, struct shape shape,
                    struct subject_inspection *inspection, G_GNUC_UNUSED struct error *error) {
    const struct algorithm_info *info = as_builtin(subject)->info;
    inspection->exact = true;
    inspection->all_inputs_points = info->all_inputs_points;
    inspection->error_growth = info->error_growth ? info->error_growth(shape) : 1;
    return true;
}

static void free_builtin(struct subject *subject) {
    g_free(subject);
}

static bool read_options(struct builtin *builtin, const char *text, struct error *error) {
    struct subject *subject = &builtin->engine.subject;
    const struct algorithm_info *info = builtin->info;
    g_autoptr(GPtrArray) specs = g_ptr_array_new();
    for (const struct option_spec *spec = info->options; spec && spec->key; spec++)
        g_ptr_array_add(specs, (gpointer)spec);
    if (problem_traits(subject->problem.kind)->fourier)
        g_ptr_array_add(specs, (gpointer)&sign_spec);
    if (info->spans_lanes)
        g_ptr_array_add(specs, (gpointer)&simd_spec);
    for (enum convention_key key = 0; key < CONVENTION_KEYS; key++)
        g_ptr_array_add(specs, (gpointer)&convention_specs[key]);
    if (!settings_read(&builtin->options, text,
                       (const struct option_spec *const *)null_ended(specs), error)) {
        error_prefix(error, "%s: ", info->name);
        return false;
    }
    subject->problem.positive_sign = option_choice(&builtin->options, &sign_spec) == 1;
    builtin->engine.simd = (enum simd)option_choice(&builtin->options, &simd_spec);
    if (!simd_available(builtin->engine.simd))
        return fail(error, "%s: this processor or this build has no simd=%s", info->name,
                    option_text(&builtin->options, simd_spec.key));
    return convention_apply_options(subject, &builtin->options, error);
}

/* Options that the user gave stand, so the variant is taken only where it is compatible. */
static void take_tuned_schedule(struct builtin *builtin, GString *name, struct shape shape) {
    const struct algorithm_info *info = builtin->info;
    const char *schedule = info->tuned_schedule ? info->tuned_schedule(shape) : NULL;
    struct options options = builtin->options;
    if (!schedule || option_text(&options, "schedule") ||
        !options_set(&options, "schedule", schedule) || !info->supports(shape, &options))
        return;
    g_string_append_printf(name, ":schedule=%s", schedule);
    builtin->options = options;
}

/* Its faster variant unless the user's options rule that out, on the widest vectors unless the user
 * chose those. */
static struct subject *tune(const struct subject *subject, struct shape shape) {
    struct builtin tuned = *as_builtin(subject);
    const struct algorithm_info *info = tuned.info;
    GString *name = g_string_new(subject->name);
    take_tuned_schedule(&tuned, name, shape);
    if (info->spans_lanes && info->spans_lanes(shape, &tuned.options)) {
        g_auto(GStrv) names = g_strsplit(SIMD_NAMES, "|", 0);
        if (!option_text(&tuned.options, simd_spec.key)) {
            tuned.engine.simd = widest_simd();
            g_string_append_printf(name, ":simd=%s", names[widest_simd()]);
        }
        if (tuned.engine.simd != SIMD_OFF)
            tuned.engine.subject.vectors = g_intern_string(names[tuned.engine.simd]);
    }
    tuned.engine.subject.name = g_string_free(name, FALSE);
    return g_memdup2(&tuned, sizeof tuned);
}

static const struct algorithm_info *algorithm_of(const struct subject *subject,
                                                 struct options *options) {
    *options = as_builtin(subject)->options;
    return as_builtin(subject)->info;
}

static const struct subject_kind builtin_kind = {.supports = supports,
                                                 .open = engines_open,
                                                 .count = engines_count,
                                                 .inspect = inspect,
                                                 .record = engines_record,
                                                 .free = free_builtin,
                                                 .count_parts = engines_count_parts,
                                                 .request = make_request,
                                                 .tuned = tune,
                                                 .algorithm = algorithm_of};

/* A convolution whose constants are rational is one modulo Q too. */
static void take_modulus(struct subject *subject, const struct subject_settings *settings) {
    struct problem asked, own = subject->problem;
    if (!subject_settings_problem(&asked, settings, &(struct error){{0}}))
        return;
    own.modulus = asked.modulus;
    if (problem_equal(&own, &asked))
        subject->problem = own;
}

struct subject *builtin_open(const char *text, const struct subject_settings *settings,
                             struct error *error) {
    g_autofree char *name = g_strndup(text, strcspn(text, ":"));
    const struct algorithm_info *info = settings_find_algorithm(name, error);
    if (!info)
        return NULL;
    struct builtin builtin = {.engine.subject = {.kind = &builtin_kind,
                                                 .problem = {.kind = info->problem},
                                                 .convention = info->convention,
                                                 .sizes = info->sizes,
                                                 .settings_used = SETTINGS_OF_CONVENTION,
                                                 .threading = THREADING_SAME_BITS},
                              .info = info};
    if (!convention_apply(&builtin.engine.subject, settings, error) ||
        !read_options(&builtin, text, error))
        return NULL;
    take_modulus(&builtin.engine.subject, settings);
    builtin.engine.subject.name = g_strdup(text);
    return g_memdup2(&builtin, sizeof builtin);
}
