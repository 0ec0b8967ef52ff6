#include "impl/index/digits.h"

size_t digit_reverse(size_t k, const size_t *radices, size_t count) {
    size_t reversed = 0;
    for (size_t v = 0; v < count; v++) {
        reversed = reversed * radices[v] + k % radices[v];
        k /= radices[v];
    }
    return reversed;
}
