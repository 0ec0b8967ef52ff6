#include "harness/subject/problem.h"

#include "harness/base/suggest.h"
#include "harness/subject/settings.h"

#include <glib.h>
#include <string.h>

static const struct option_spec scale_spec = {"scale", OPTION_CHOICE, "1|1/N|1/sqrt(N)",
                                              "a factor on every output"};

static bool read_kind(enum problem_kind *kind, const char *name, struct error *error) {
    const char *names[PROBLEM_KINDS] = {NULL};
    for (*kind = 0; *kind < PROBLEM_MATRIX; ++*kind) {
        names[*kind] = problem_traits(*kind)->name;
        if (strcmp(names[*kind], name) == 0)
            return true;
    }
    return fail_unknown(error, "problem", name, names);
}

bool problem_parse(struct problem *problem, const char *text, struct error *error) {
    g_autofree char *name = g_strndup(text, strcspn(text, ":"));
    *problem = (struct problem){0};
    if (!read_kind(&problem->kind, name, error))
        return false;
    const struct option_spec *const specs[] = {
        &scale_spec, problem_traits(problem->kind)->fourier ? &sign_spec : NULL, NULL};
    struct options options = {0};
    if (!read_settings(&options, text, specs, error)) {
        error_prefix(error, "problem %s: ", name);
        return false;
    }
    problem->positive_sign = option_choice(&options, &sign_spec) == 1;
    problem->scale = (enum problem_scale)option_choice(&options, &scale_spec);
    return true;
}
