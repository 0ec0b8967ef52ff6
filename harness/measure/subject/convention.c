#include "harness/measure/subject/convention.h"

#include "harness/measure/problem/settings.h"

enum {
    CHOICE_OF_ZEROS = FREE_NONE + 1
};

const struct option_spec convention_specs[CONVENTION_KEYS] = {
    [KEY_CMUL] = {"cmul", OPTION_CHOICE, "4m2a|3m3a", "how a general complex product is done"},
    [KEY_SPECIAL] = {"special", OPTION_CHOICE, "all|axes|none|parts",
                     "which constants are cheaper"},
    [KEY_FREE] = {"free", OPTION_CHOICE, "units|pow2|none|zeros", "which products cost nothing"},
    [KEY_UNIT] = {"unit", OPTION_CHOICE, "real|complex", "what counts as one operation"},
    [KEY_DEAD] = {"dead", OPTION_CHOICE, "count|free",
                  "whether operations that reach no output count"},
};

bool convention_set(struct subject *subject, enum convention_key key, const char *value,
                    struct error *error) {
    unsigned choice = 0;
    if (!settings_read_choice(&convention_specs[key], value, &choice, error))
        return false;
    if (key == KEY_CMUL) {
        subject->convention.cmul = choice;
    } else if (key == KEY_SPECIAL) {
        subject->convention.special = choice;
    } else if (key == KEY_FREE) {
        subject->free_zeros = choice == CHOICE_OF_ZEROS;
        subject->convention.free = subject->free_zeros ? FREE_NONE : choice;
    } else if (key == KEY_UNIT) {
        subject->convention.unit = choice;
    } else {
        subject->dead = DEAD_COUNT + choice;
    }
    return true;
}

bool convention_apply(struct subject *subject, const struct subject_settings *settings,
                      struct error *error) {
    for (enum convention_key key = 0; key < CONVENTION_KEYS; key++)
        if (settings->convention[key] &&
            !convention_set(subject, key, settings->convention[key], error))
            return false;
    return true;
}

bool convention_apply_options(struct subject *subject, const struct options *options,
                              struct error *error) {
    struct subject_settings own = {0};
    for (enum convention_key key = 0; key < CONVENTION_KEYS; key++)
        own.convention[key] = option_text(options, convention_specs[key].key);
    return convention_apply(subject, &own, error);
}

char *subject_convention_text(const struct subject *subject) {
    const struct convention convention = subject->convention;
    const bool ours = subject->settings_used & SETTING_CMUL;
    const unsigned choices[] = {convention.cmul, convention.special,
                                subject->free_zeros && !ours ? CHOICE_OF_ZEROS : convention.free,
                                convention.unit, subject->dead == DEAD_FREE};
    const enum convention_key last = subject->dead == DEAD_UNSTATED ? KEY_UNIT : KEY_DEAD;
    GString *text = g_string_new(NULL);
    for (enum convention_key key = ours ? KEY_CMUL : KEY_FREE; key <= last; key++) {
        g_auto(GStrv) values = g_strsplit(convention_specs[key].values, "|", 0);
        g_string_append_printf(text, "%s%s=%s", text->len ? " " : "", convention_specs[key].key,
                               values[choices[key]]);
    }
    return g_string_free(text, FALSE);
}
