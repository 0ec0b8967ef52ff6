#include "impl/index/good.h"

size_t good_input(size_t z, size_t m, size_t n) {
    return (z / n * n + z % n * m) % (m * n);
}

size_t good_output(size_t k, size_t m, size_t n) {
    return k % m * n + k % n;
}

size_t good_input_list(size_t z, const size_t *factors, size_t count, size_t length) {
    if (count == 0)
        return 0;
    const size_t m = factors[0], n = length / m;
    return good_input(z / n * n + good_input_list(z % n, factors + 1, count - 1, n), m, n);
}

size_t good_output_list(size_t k, const size_t *factors, size_t count, size_t length) {
    if (count == 0)
        return 0;
    const size_t m = factors[0], n = length / m;
    const size_t place = good_output(k, m, n);
    return place / n * n + good_output_list(place % n, factors + 1, count - 1, n);
}
