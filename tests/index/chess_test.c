/* The chess maps, against the definitions in Chernov 1995. */
#include "impl/index/chess.h"

#include <criterion/criterion.h>

static void assert_pair(struct pair p, size_t a, size_t b) {
    cr_assert(p.a == a && p.b == b, "(%zu, %zu) is not (%zu, %zu)", p.a, p.b, a, b);
}

Test(chess_maps, r_takes_the_difference_and_the_sum) {
    assert_pair(chess_map((struct pair){5, 4}, 8), 7, 1);
    assert_pair(chess_iterate((struct pair){1, 3}, 4, 16), 4, 12);
}

Test(chess_maps, a_wide_box_shifts_the_black_blocks) {
    const struct period_box box = chess_box(3);
    cr_assert(box.width == 4 && box.height == 2);
    assert_pair(chess_reduce((struct pair){1, 2}, box), 3, 0);
    assert_pair(chess_reduce((struct pair){7, 3}, box), 1, 1);
}

Test(chess_maps, the_lists_are_those_of_equation_9_with_sigma_3_mended) {
    /* Bit 4a + b stands for (a, b). */
    const unsigned lists[] = {[2] = 0x0012, [3] = 0x1212, [4] = 0x5a5a};
    for (size_t sigma = 2; sigma <= 4; sigma++) {
        unsigned found = 0;
        for (size_t i = 0; i < (size_t)1 << (sigma - 1); i++) {
            const struct pair c = chess_coset(i, sigma);
            found |= 1U << (4 * c.a + c.b);
        }
        cr_assert_eq(found, lists[sigma], "sigma = %zu", sigma);
    }
}

Test(chess_maps, the_quad_and_the_slots_with_their_opposites_hold_each_frequency_once) {
    enum {
        SIDE = 32,
        DIGITS = 10
    };
    int held[SIDE][SIDE] = {0};
    for (size_t word = 0; word < 4; word++) {
        const struct pair m = chess_expand(word, DIGITS, SIDE);
        held[m.a][m.b]++;
    }
    for (size_t slot = 2; slot < SIDE * SIDE / 2; slot++) {
        const struct pair m = chess_domain_point(slot, DIGITS, SIDE);
        const struct pair opposite = chess_opposite(m, SIDE);
        held[m.a][m.b]++;
        held[opposite.a][opposite.b]++;
    }
    for (size_t a = 0; a < SIDE; a++)
        for (size_t b = 0; b < SIDE; b++)
            cr_assert_eq(held[a][b], 1, "(%zu, %zu)", a, b);
}
