/* Peers outside the compiler's paths. A stand-in takes the place of MKL. */
#include "tests/support/subjects.h"
#include "tests/support/tools.h"

TestSuite(peer_places, .init = use_scratch_cache);

static void install_mock(const char *headers, const char *libraries, const char *ending) {
    static const char *const layers[] = {"intel_lp64", "gnu_thread", "core"};
    TOOL("mkdir", "-p", headers, libraries);
    TOOL("cp", "-rT", SUBJECT("mkl/include"), headers);
    for (size_t i = 0; i < G_N_ELEMENTS(layers); i++) {
        g_autofree char *library = g_strconcat(libraries, "/libmkl_", layers[i], ending, NULL);
        TOOL("gcc", "-shared", "-fPIC", "-I", headers,
             i == 0 ? SUBJECT("mkl/mock.c") : scratch_file("empty.c", ""), "-lm", "-o", library);
    }
    g_unsetenv("MKLROOT");
    g_unsetenv("CONDA_PREFIX");
}

static void assert_mock_is_found(void) {
    const json_t *rows = FLOPCHECK_JSON(0, "bench", "mkl", "fftw", "--size=4", "--seconds=0.01");
    assert_contains(row_text(rows, 0, "version"), "mkl-1.2.3");
    assert_contains(row_text(rows, 1, "version"), "fftw-3");
}

Test(peer_places, mkl_solves_dfts_and_convolutions) {
    static const char *const cases[][2] = {{"dft", "1,6,3x4"},        {"dft:sign=+1", "5,2x3"},
                                           {"rdft", "1,5,6,3x4,4x5"}, {"rdft:output=half", "6,3x4"},
                                           {"irdft", "5,6"},          {"conv", "5,6"},
                                           {"conv2", "3x4,4x5"},      {"skew", "5,6"}};
    install_mock("a [b]/include", "a [b]/lib/intel64", ".so");
    g_setenv("MKLROOT", scratch_path("a [b]"), TRUE);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        FLOPCHECK_JSON(0, "verify", "mkl", "--problem", cases[i][0], "--size", cases[i][1]);
    assert_refused(FLOPCHECK("verify", "mkl", "--problem=dct2", "--size=8"), "does not solve");
}

Test(peer_places, mkl_of_conda_joins_and_says_its_vectors) {
    install_mock("conda/include", "conda/lib", ".so.2");
    g_setenv("CONDA_PREFIX", scratch_path("conda"), TRUE);
    const json_t *rows = FLOPCHECK_JSON(0, "bench", "radix-2", "--size=4", "--seconds=0.01");
    cr_assert_str_eq(row_text(rows, 5, "subject"), "mkl");
    cr_assert_str_eq(row_text(rows, 5, "vectors"), "sse2");
    g_setenv("MOCK_PROCESSOR", "(Intel(R) AVX2) enabled processors", TRUE);
    rows = FLOPCHECK_JSON(0, "bench", "mkl", "--size=4", "--seconds=0.01");
    cr_assert_str_eq(row_text(rows, 0, "vectors"), "avx2");
}

Test(peer_places, mkl_is_found_by_pkg_config_in_debians_layout) {
    install_mock("usr/include/mkl", "usr/lib/x86_64-linux-gnu", ".so");
    scratch_file("mkl-sdl.pc",
                 "prefix=${pcfiledir}/usr\nName: mkl\nDescription: mock\nVersion: 1\n");
    g_setenv("PKG_CONFIG_PATH", scratch_path(""), TRUE);
    assert_mock_is_found();
}

Test(peer_places, an_absent_mkl_is_missed_only_by_name) {
    g_setenv("MKLROOT", scratch_path("nothing"), TRUE);
    assert_refused(FLOPCHECK("verify", "mkl", "--size=8"), "mkl: is not installed");
    assert_lacks(FLOPCHECK("bench", "radix-2", "--size=4", "--seconds=0.01")->out, "mkl");
}

Test(peer_places, a_broken_mkl_is_skipped) {
    install_mock("mkl/include", "mkl/lib", ".so");
    scratch_file("mkl/lib/libmkl_core.so", "cut short");
    g_setenv("MKLROOT", scratch_path("mkl"), TRUE);
    const struct process_result *result =
        FLOPCHECK("bench", "radix-2", "--size=4", "--seconds=0.01");
    cr_assert_eq(result->status, 0, "%s", result->err);
    assert_contains(result->out, "Skipped mkl");
}

Test(peer_places, another_fftw_is_taken_even_without_threads) {
    g_setenv("FLOPCHECK_FFTW", scratch_path("own"), TRUE);
    assert_refused(FLOPCHECK("bench", "radix-2", "--size=8"), "FLOPCHECK_FFTW");

    /* The system's transforms under another version. */
    TOOL("mkdir", "-p", "own/include", "own/lib");
    scratch_file("own/include/fftw3.h", "#include_next <fftw3.h>\n");
    g_autofree char *system = g_strchomp(g_strdup(TOOL("gcc", "-print-file-name=libfftw3.so")));
    TOOL("gcc", "-c", "-fPIC",
         scratch_file("version.c", "const char fftw_version[] = \"own-sse2-avx2\";\n"));
    g_autofree char *script = g_strdup_printf("INPUT(%s %s)\n", scratch_path("version.o"), system);
    scratch_file("own/lib/libfftw3.so", script);
    const json_t *rows =
        FLOPCHECK_JSON(0, "bench", "fftw", "--size=8", "--seconds=0.01", "--threads=1,2");
    cr_assert_eq(json_array_size(rows), 1);
    cr_assert_str_eq(row_text(rows, 0, "version"), "own-sse2-avx2");
    cr_assert_str_eq(row_text(rows, 0, "vectors"), "avx2");
}
