#include "harness/measure/subject/unused.h"

#include "harness/measure/subject/convention.h"

static bool names_own_problem(const struct subject *subject,
                              const struct subject_settings *settings) {
    struct problem problem;
    return subject_settings_problem(&problem, settings, &(struct error){{0}}) &&
           problem_equal(&problem, &subject->problem);
}

static bool has_text(const char *text) {
    return text && *text;
}

unsigned unused_settings(const struct subject *subject, const struct subject_settings *settings) {
    unsigned given = (settings->sources && *settings->sources ? SETTING_SOURCE : 0U) |
                     (has_text(settings->cflags) ? SETTING_CFLAGS : 0U) |
                     (has_text(settings->libs) ? SETTING_LIBS : 0U);
    for (enum convention_key key = 0; key < CONVENTION_KEYS; key++)
        given |= settings->convention[key] ? 1U << key : 0;
    if (settings->problem && !(subject->settings_used & SETTING_PROBLEM) &&
        !names_own_problem(subject, settings))
        given |= SETTING_PROBLEM;
    return given & ~subject->settings_used;
}

/* Adds "a, b and c do not apply to NAME, " if the set has any. */
static bool begin_sentence(GString *text, const struct subject *subject, unsigned set) {
    static const char *const others[] = {"problem", "source", "cflags", "libs"};
    if (!set)
        return false;
    const bool several = set & (set - 1);
    g_string_append(text, text->len ? " " : "");
    for (unsigned bit = 0; set; bit++) {
        if (!(set >> bit & 1))
            continue;
        set ^= 1U << bit;
        g_string_append_printf(text, "`%s`%s",
                               bit < CONVENTION_KEYS ? convention_specs[bit].key
                                                     : others[bit - CONVENTION_KEYS],
                               !set              ? ""
                               : set & (set - 1) ? ", "
                                                 : " and ");
    }
    g_string_append_printf(text, " %s not apply to %s, ", several ? "do" : "does", subject->name);
    return true;
}

char *unused_settings_note(const struct subject *subject, unsigned unused) {
    GString *text = g_string_new(NULL);
    if (begin_sentence(text, subject, unused & SETTINGS_OF_CONVENTION))
        g_string_append(text, "whose code has chosen its own real operations.");
    if (begin_sentence(text, subject, unused & SETTING_PROBLEM))
        g_string_append_printf(text, "which computes %s%s.",
                               problem_traits(subject->problem.kind)->name,
                               subject->problem.positive_sign ? ":sign=+1"
                               : problem_traits(subject->problem.kind)->fourier
                                   ? "; an inverse DFT is the option :sign=+1"
                                   : "");
    if (begin_sentence(text, subject, unused & SETTINGS_OF_BUILD))
        g_string_append(text, "which is no C file, nor one in C++ or Fortran.");
    return g_string_free(text, text->len == 0);
}

bool unused_settings_allow(const struct subject *subject, unsigned unused, struct error *error) {
    g_autofree char *note = unused_settings_note(subject, unused & SETTING_PROBLEM);
    return !note || fail(error, "%s", note);
}

bool unused_bits_allow(const struct subject *subject, unsigned bits, struct error *error) {
    return !bits || subject->settings_used & SETTING_BITS ||
           fail(error, "`bits` is for C code in fixed point, which %s is not", subject->name);
}
