#include "tests/support/subjects.h"

TestSuite(peers, .init = use_shared_cache);

#define ALL_PEERS "fftw", "fftw:simd=off", "kissfft", "gsl"

Test(peers, agree_with_the_reference_in_one_and_two_dimensions) {
    static const char *const problems[] = {"dft",
                                           "rdft",
                                           "dft:sign=+1:scale=1/N",
                                           "rdft:sign=+1",
                                           "rdft:output=half",
                                           "rdft:output=half:sign=+1:norm=ortho"};
    for (size_t i = 0; i < G_N_ELEMENTS(problems); i++) {
        const json_t *rows = FLOPCHECK_JSON(0, "verify", ALL_PEERS, "--problem", problems[i],
                                            "--size", "1,2,15,16,4x6,6x5,3x1");
        cr_assert_eq(json_array_size(rows), 28);
        cr_assert_str_eq(row_text(rows, 4, "size"), "4x6");
    }
}

Test(peers, fftw_convolves) {
    FLOPCHECK_JSON(0, "verify", "fftw", "--problem=skew", "--size=1,2,9,16");
    FLOPCHECK_JSON(0, "verify", "fftw", "--problem=conv", "--size=1,9,16");
    FLOPCHECK_JSON(0, "verify", "fftw", "--problem=conv2", "--size=8,4x5");
}

Test(peers, fftw_has_the_real_transforms) {
    static const char *const problems[] = {"w1", "irdft", "irdft:sign=-1:norm=ortho"};
    for (size_t i = 0; i < G_N_ELEMENTS(problems); i++)
        FLOPCHECK_JSON(0, "verify", "fftw", "--problem", problems[i], "--size=1,2,7,8");
}

Test(peers, fftw_has_the_cosine_and_sine_transforms_in_one_and_two_dimensions) {
    static const char *const problems[] = {"dct2", "dct3", "dct4", "dst1",
                                           "dst2", "dst3", "dst4", "dst3:norm=ortho"};
    for (size_t i = 0; i < G_N_ELEMENTS(problems); i++)
        FLOPCHECK_JSON(0, "verify", "fftw", "--problem", problems[i], "--size=1,7,8,3x4,2x1");
    FLOPCHECK_JSON(0, "verify", "fftw", "--problem=dct1", "--size=1..3,8,3x4");
    FLOPCHECK_JSON(0, "verify", "fftw", "--problem=dct1:norm=ortho:order=bit-reversed",
                   "--size=1..8,4x8");
    assert_refused(FLOPCHECK("verify", "fftw", "--problem=dct1", "--size=1"), "from the length 2");
}

Test(peers, refuse_what_they_cannot_do) {
    assert_refused(FLOPCHECK("verify", "gsl", "--problem=skew", "--size=8"), "does not solve");
    assert_refused(FLOPCHECK("verify", "fftw:simd=of", "--size=8"), "off");
}
