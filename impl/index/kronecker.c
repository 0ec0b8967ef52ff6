#include "impl/index/kronecker.h"

size_t stride_index(size_t k, size_t m, size_t n) {
    //@ ghost lemma_split(k, m, n);
    //@ ghost lemma_join(k % n, k / n, n, m);
    return vec_index(kronecker_outer(k, n), kronecker_inner(k, n), m);
}
