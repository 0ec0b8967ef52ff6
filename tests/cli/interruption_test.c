/* What a run leaves behind when it is stopped, or has no room. */
#include "harness/base/files.h"
#include "tests/support/tools.h"

#include <signal.h>
#include <sys/stat.h>

/* It stands in for a tool, makes a file as tools do, and signals flopcheck, which `env` became. */
static void assert_leaves_nothing(const char *tool, const char *signal_name, int number,
                                  const char *const *arguments) {
    g_autofree char *script = g_strdup_printf(
        "#!/bin/sh\ntouch \"$TMPDIR/own\"\nkill -%s $PPID\nexec sleep 60\n", signal_name);
    cr_assert_eq(chmod(scratch_file(tool, script), 0700), 0);
    cr_assert_eq(mkdir(scratch_path("tmp"), 0700), 0);
    g_autofree char *path = g_strconcat("PATH=", scratch_path(""), ":", g_getenv("PATH"), NULL);
    g_autofree char *temporary = g_strconcat("TMPDIR=", scratch_path("tmp"), NULL);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, "env", "--default-signal", path, temporary,
                            flopcheck_program(), NULL);
    g_strv_builder_addv(builder, (const char **)arguments);
    g_auto(GStrv) argv = g_strv_builder_end(builder);
    CLEANUP(process_result_clear) struct process_result result = {0};
    struct error error;
    cr_assert(process_run(&(struct process){.argv = (const char *const *)argv}, &result, &error));
    require_programs_in(result.err);
    cr_assert_eq(result.status, 128 + number, "%s", result.err);
    g_autoptr(GPtrArray) left = files_in_directory(scratch_path("tmp"));
    cr_assert_eq(left->len, 0, "%s", (const char *)left->pdata[0]);
}

Test(interruption, ctrl_c_leaves_no_file_of_a_prover) {
    assert_leaves_nothing("why3", "INT", SIGINT, (const char *[]){"prove", NULL});
}

Test(interruption, termination_leaves_no_file_of_a_compiler) {
    g_setenv("FLOPCHECK_CLANG", "clang", TRUE);
    assert_leaves_nothing(
        "clang", "TERM", SIGTERM,
        (const char *[]){"verify", source_path("share/init/code/adapter.c"), "--size", "4", NULL});
}

Test(interruption, a_figure_that_does_not_fit_leaves_the_earlier_one) {
    const char *figure = scratch_file("a.svg", "earlier");
    const char *const argv[] = {"prlimit",
                                "--fsize=6000",
                                "env",
                                "--ignore-signal=XFSZ",
                                flopcheck_program(),
                                "plot",
                                "count",
                                "radix-2",
                                "--size",
                                "4..64",
                                "-o",
                                figure,
                                NULL};
    CLEANUP(process_result_clear) struct process_result result = {0};
    struct error error;
    cr_assert(process_run(&(struct process){.argv = argv}, &result, &error));
    assert_refused(&result, "a.svg: cannot write");
    cr_assert_str_eq(scratch_text("a.svg"), "earlier");
    assert_lacks(TOOL("ls", "-A"), ".flopcheck");
}
