/* A stand-in for other versions of Frama-C, which says how it was started. */
#include "tests/support/subjects.h"
#include "tests/support/tools.h"

TestSuite(framac_version, .init = use_scratch_cache);

/* Reading is left to the real one, so that the run gets as far as WP. */
static const char *errors_with(const char *version) {
    require_program("frama-c", "frama-c-base");
    g_autofree char *real = g_find_program_in_path("frama-c"), *path = g_strdup(g_getenv("PATH"));
    g_autofree char *script = g_strdup_printf("#!/bin/sh\n"
                                              "case \"$*\" in\n"
                                              "--version) echo '%s (Stand-in)' ;;\n"
                                              "*-wp-rte*) echo \"$*\" >&2; exit 1 ;;\n"
                                              "*) exec '%s' \"$@\" ;;\n"
                                              "esac\n",
                                              version, real);
    TOOL("chmod", "+x", scratch_file("frama-c", script));
    g_autofree char *search = g_strconcat(scratch_path(""), ":", path, NULL);
    g_setenv("PATH", search, TRUE);
    const struct process_result *result = FLOPCHECK(
        "prove", scratch_file("map.c", "/*@ requires \\valid(p); assigns *p; ensures *p == 1; */\n"
                                       "void set(int *p) { *p = 1; }\n"));
    g_setenv("PATH", path, TRUE);
    cr_assert_neq(result->status, 0);
    g_autofree char *all = g_strconcat(result->err, result->out, NULL);
    return g_intern_string(all);
}

Test(framac_version, each_gets_the_flags_that_it_has) {
    const char *flags = errors_with("26.1");
    assert_contains(flags, "-c11");
    assert_contains(flags, "-wp-definitions-terminate");
    flags = errors_with("27.0");
    assert_lacks(flags, "-c11");
    assert_contains(flags, "-wp-declarations-terminate");
    flags = errors_with("31.0");
    assert_lacks(flags, "-terminate");
    assert_contains(flags, "-generated-spec-mode=frama-c");
}

Test(framac_version, one_that_may_lose_a_guard_is_refused) {
    assert_contains(errors_with("24.0"), "Frama-C 24 is too old");
    assert_contains(errors_with("34.0"), "Frama-C 34 is too new");
}
