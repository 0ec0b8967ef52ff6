#include "harness/measure/kinds/code/fortran.h"

#include "harness/base/files.h"
#include "harness/base/process.h"
#include "harness/measure/kinds/code/language.h"
#include "harness/measure/kinds/code/tool.h"

enum {
    DEEPEST_INCLUDE = 8
};

/* Adds the file, if it is there, and each that one of its include lines may mean. */
static void add_text(struct cache_key *key, const struct build_recipe *recipe,
                     const char *directory, const char *name, unsigned depth) {
    g_autofree char *path = files_path_from(directory, name), *text = NULL;
    if (depth > DEEPEST_INCLUDE || !g_file_test(path, G_FILE_TEST_IS_REGULAR) ||
        !g_file_get_contents(path, &text, NULL, NULL))
        return;
    cache_key_add(key, path);
    cache_key_add(key, text);
    g_autofree char *beside = g_path_get_dirname(path);
    g_autoptr(GRegex) include =
        g_regex_new("^[ \\t#]*include[ \\t]*['\"<]([^'\">\\n]+)",
                    G_REGEX_CASELESS | G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(include, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *included = g_match_info_fetch(match, 1);
        add_text(key, recipe, beside, included, depth + 1);
        for (const char *const *flag = recipe->cflags; *flag; flag++)
            if (g_str_has_prefix(*flag, "-I") && ((*flag)[2] || flag[1])) {
                g_autofree char *searched =
                    files_path_from(recipe->directory, (*flag)[2] ? *flag + 2 : flag[1]);
                add_text(key, recipe, searched, included, depth + 1);
            }
    }
}

bool fortran_fingerprint(struct cache_key *key, const struct build_recipe *recipe,
                         struct error *error) {
    if (!language_is_used(recipe->sources, LANGUAGE_FORTRAN))
        return true;
    if (!process_require_program("gfortran", "gfortran", error))
        return false;
    g_autofree char *program = g_find_program_in_path("gfortran");
    cache_key_add_stamp(key, program);
    for (const char *const *source = recipe->sources; *source; source++)
        if (language_of(*source) == LANGUAGE_FORTRAN)
            add_text(key, recipe, recipe->directory, *source, 0);
    return true;
}

static bool compile(const struct build_recipe *recipe, const char *source, const char *target,
                    const char *object, const char *const *flags, struct error *error) {
    g_autoptr(GStrvBuilder) command = g_strv_builder_new();
    /* Old FFTs pass complex arrays as real ones, and have long lines. */
    ADD(command, "gfortran", "-O2", "-fPIC", "-ffp-contract=off", "-w", "-std=legacy",
        "-ffree-line-length-none", "-fdiagnostics-plain-output", "-J", target);
    for (const char *const *flag = recipe->cflags; *flag; flag++)
        if (language_takes_flag(LANGUAGE_FORTRAN, *flag))
            g_strv_builder_add(command, *flag);
    g_strv_builder_addv(command, (const char **)flags);
    g_autofree char *path = g_strconcat(source[0] == '-' ? "./" : "", source, NULL);
    ADD(command, "-c", path, "-o", object);
    return tool_run(command, recipe, "compile", error);
}

/* A module must be compiled before its users, so each round takes those that can be by then. */
bool fortran_add_objects(GStrvBuilder *linking, const struct build_recipe *recipe,
                         const char *target, const char *library, const char *const *flags,
                         struct error *error) {
    g_autoptr(GPtrArray) waiting = g_ptr_array_new();
    for (const char *const *source = recipe->sources; *source; source++)
        if (language_of(*source) == LANGUAGE_FORTRAN)
            g_ptr_array_add(waiting, (gpointer)*source);
    for (guint before = 0; waiting->len > 0;) {
        if (waiting->len == before)
            return false;
        before = waiting->len;
        /* The adapter is first, and uses the rest. */
        for (guint i = waiting->len; i-- > 0;) {
            g_autofree char *object = g_strdup_printf("%s/%s-%u.o", target, library, waiting->len);
            if (compile(recipe, waiting->pdata[i], target, object, flags, error)) {
                g_strv_builder_add(linking, object);
                g_ptr_array_remove_index(waiting, i);
            } else if (!strstr(error->message, "Cannot open module file")) {
                return false;
            }
        }
    }
    return true;
}
