/* The installed tree is used from the scratch directory, where nothing leads to the checkout. */
#include "tests/support/subjects.h"
#include "tests/support/tools.h"

#define PREFIX "stage/opt/f/"

static void make(const char *target) {
    g_autofree char *build = g_path_get_dirname(flopcheck_program());
    g_autofree char *built = g_strconcat("BUILD=", build, NULL);
    g_autofree char *staged = g_strconcat("DESTDIR=", scratch_path("stage"), NULL);
    g_unsetenv("MAKEFLAGS");
    TOOL("make", "-C", source_path(""), "--old-file=all", target, built, staged, "PREFIX=/opt/f");
}

static void install(void) {
    use_scratch_cache();
    make("install");
}

TestSuite(slow_install, .init = install);

Test(slow_install, audits_the_example_and_proves) {
    const char *program = scratch_path(PREFIX "bin/flopcheck");
    const char *example = scratch_path(PREFIX "share/doc/flopcheck/examples/own-fft/claims.yaml");
    TOOL(program, "audit", example, "-o", "out");
    assert_contains(scratch_text("out/report.md"), "My radix-2 FFT");
    assert_contains(TOOL(program, "prove", "--unit", "index/kronecker"), "goals proved");
}

Test(slow_install, a_program_links_through_pkg_config) {
    g_setenv("PKG_CONFIG_PATH", scratch_path(PREFIX "lib/pkgconfig"), TRUE);
    g_setenv("LD_LIBRARY_PATH", scratch_path(PREFIX "lib"), TRUE);
    const char *script = "cc " PREFIX "share/flopcheck/examples/library/spectrum.c "
                         "$(pkg-config --cflags --libs flopcheck) && ./a.out";
    cr_assert_str_eq(TOOL("sh", "-c", script),
                     "10+0i\n-2+2i\n-2+0i\n-2-2i\n16 additions, 0 multiplications\n");
}

static const char *completions(const char *words) {
    g_autofree char *script = g_strdup_printf(
        ". " PREFIX "share/bash-completion/completions/flopcheck; COMP_WORDS=(flopcheck %s); "
        "COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _flopcheck " PREFIX
        "bin/flopcheck; echo ${COMPREPLY[*]}",
        words);
    return TOOL("bash", "-c", script);
}

Test(slow_install, completion_and_man_page_follow_the_commands) {
    cr_assert_str_eq(completions("au"), "audit\n");
    cr_assert_str_eq(completions("plot e"), "error\n");
    cr_assert_str_eq(completions("count spl"), "split-radix split-vector-radix\n");
    cr_assert_str_eq(completions("count --cmul 3"), "3m3a\n");
    cr_assert_str_eq(completions("audit --no"), "--no-proofs\n");
    assert_contains(scratch_text(PREFIX "share/man/man1/flopcheck.1"), "\\fB\\-\\-no\\-proofs\\fR");
}

Test(slow_install, uninstall_leaves_no_file) {
    make("uninstall");
    cr_assert_str_empty(TOOL("find", "stage", "!", "-type", "d"));
}

Test(slow_package, is_stripped_has_checksums_and_passes_lintian, .init = use_scratch_cache) {
    require_program("lintian", "lintian");
    make("install");
    TOOL("mv", PREFIX, "stage/usr");
    TOOL("sh", "-c", "rmdir stage/opt && \"$0\" stage 1.0 . && mv flopcheck_1.0_*.deb f.deb",
         source_path("scripts/make-deb"));
    assert_contains(TOOL("dpkg-deb", "--info", "f.deb", "md5sums"), "usr/bin/flopcheck\n");
    assert_lacks(TOOL("readelf", "-S", "stage/usr/bin/flopcheck"), ".symtab");
    assert_lacks(TOOL("lintian", "--fail-on", "error", "f.deb"), "E: ");
}
