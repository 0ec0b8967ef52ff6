/* Compiling users' code: errors, and the cache. */
#include "harness/measure/kinds/code/clang.h"
#include "tests/support/subjects.h"
#include "tests/support/tools.h"

TestSuite(code_build, .init = use_scratch_cache);

static const char *adapter_with(const char *statement) {
    g_autofree char *text =
        g_strdup_printf("#include \"%s\"\n#include \"own.h\"\n"
                        "void flop_execute(void *plan, const double *in, double *out) { %s }\n",
                        SUBJECT("frame.h"), statement);
    return scratch_file("my adapter's.c", text);
}

Test(code_build, errors_name_the_place_and_the_remedy) {
    assert_refused(FLOPCHECK("count", scratch_path("none.c"), "--size=2"), "none.c: cannot read");
    assert_refused(FLOPCHECK("count", adapter_with(""), "--size=2"), "--cflags -I");
    scratch_file("own.h", "void mine(void);");
    assert_refused(FLOPCHECK("count", adapter_with("out[0] = ;"), "--size=2"), "adapter's.c:3:");
    assert_refused(FLOPCHECK("count", adapter_with("mine();"), "--size=2"), "--source");
    assert_refused(FLOPCHECK("count", adapter_with(""), "--size=2", "--cflags", "'"), "cflags");
    assert_refused(FLOPCHECK("count", scratch_file("empty.c", ""), "--size=2"), "flop_plan");
    assert_refused(FLOPCHECK("count", adapter_with(""), "--size=2", "--problem=conv"),
                   "flop_set_filter");
    assert_refused(FLOPCHECK("count", adapter_with(""), "--size=2"), "no output");
}

static size_t cache_entries(void) {
    g_autoptr(GDir) directory = g_dir_open(scratch_path("cache/code"), 0, NULL);
    size_t count = 0;
    while (g_dir_read_name(directory))
        count++;
    return count;
}

Test(code_build, a_build_is_reused_until_a_header_changes) {
    scratch_file("own.h", "#define FIRST in[0] + in[1]\n");
    const char *adapter = adapter_with("out[0] = FIRST;");
    assert_counts(FLOPCHECK_JSON(0, "count", adapter, "--size=2"), 0, 1, 0);
    const size_t entries = cache_entries();
    assert_counts(FLOPCHECK_JSON(0, "count", adapter, "--size=2"), 0, 1, 0);
    cr_assert_eq(cache_entries(), entries);
    scratch_file("own.h", "#define FIRST in[0] * 3.125\n");
    assert_counts(FLOPCHECK_JSON(0, "count", adapter, "--size=2"), 0, 0, 1);
}

Test(code_build, optimisation_flags_do_not_change_a_count) {
    scratch_file("own.h", "");
    const char *adapter = adapter_with("out[0] = in[0] * 3 * 5 + in[1] - in[1];");
    assert_counts(FLOPCHECK_JSON(0, "count", adapter, "--size=2", "--cflags=-O3 -ffast-math"), 0, 2,
                  2);
}

Test(code_build, a_clang_of_another_version_is_refused_with_both_versions) {
    g_autofree char *script =
        g_strdup_printf("#!/bin/sh\n'%s' \"$@\" | sed 's/__clang_major__ .*/__clang_major__ 99/'\n",
                        clang_program());
    const char *other = scratch_file("other-clang", script);
    TOOL("chmod", "+x", other);
    g_setenv("FLOPCHECK_CLANG", other, TRUE);
    assert_refused(FLOPCHECK("count", SUBJECT("types.c"), "--size=2"),
                   "is of version 99, and this flopcheck was built with LLVM");
    CLEANUP(process_result_clear) struct process_result result = {0};
    const char *const argv[] = {source_path("scripts/find-llvm"), other, "", "", NULL};
    cr_assert(process_run(&(struct process){.argv = argv}, &result, &(struct error){{0}}));
    cr_assert_eq(result.status, 1);
    assert_contains(result.err, "install llvm-99-dev");
}
