#include "impl/index/interleave.h"

size_t interleave_digits(size_t r, size_t c, const size_t *factors, size_t count, size_t side) {
    if (count == 0)
        return 0;
    const size_t m = factors[0], n = side / m;
    //@ ghost lemma_first_digits(r, c, factors, count, side, m, n);
    const size_t rest = interleave_digits(r % n, c % n, factors + 1, count - 1, n);
    const size_t row = r / n, column = c / n;
    //@ ghost lemma_place(row, column, rest, m, n, side);
    const size_t block = row * m + column, area = n * n;
    return block * area + rest;
}
