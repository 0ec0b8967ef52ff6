#include "impl/index/interleave.h"

size_t interleave_digits(size_t r, size_t c, const size_t *factors, size_t count, size_t side) {
    if (count == 0)
        return 0;
    const size_t m = factors[0], n = side / m;
    return (r / n * m + c / n) * (n * n) +
           interleave_digits(r % n, c % n, factors + 1, count - 1, n);
}
