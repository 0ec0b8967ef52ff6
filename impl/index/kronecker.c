#include "impl/index/kronecker.h"

size_t stride_index(size_t k, size_t m, size_t n) {
    return vec_index(kronecker_outer(k, n), kronecker_inner(k, n), m);
}
