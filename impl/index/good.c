#include "impl/index/good.h"

size_t good_input(size_t z, size_t m, size_t n) {
    //@ ghost lemma_split(z, m, n);
    //@ ghost lemma_join(z % n, 0, n, m);
    return (z / n * n + z % n * m) % (m * n);
}

size_t good_output(size_t k, size_t m, size_t n) {
    //@ ghost lemma_join(k % m, k % n, m, n);
    return k % m * n + k % n;
}

size_t good_input_list(size_t z, const size_t *factors, size_t count, size_t length) {
    if (count == 0)
        return 0;
    //@ ghost lemma_first_factor(factors, count, length);
    const size_t m = factors[0], n = length / m;
    const size_t rest = good_input_list(z % n, factors + 1, count - 1, n);
    //@ ghost lemma_unfold(z, factors, count, length, m, n);
    //@ ghost lemma_replace_rest(z, rest, m, n, length);
    return good_input(z / n * n + rest, m, n);
}

size_t good_output_list(size_t k, const size_t *factors, size_t count, size_t length) {
    if (count == 0)
        return 0;
    //@ ghost lemma_first_factor(factors, count, length);
    const size_t m = factors[0], n = length / m;
    const size_t rest = good_output_list(k % n, factors + 1, count - 1, n);
    //@ ghost lemma_divide(k, m);
    //@ ghost lemma_join(k % m, rest, m, n);
    return k % m * n + rest;
}
