#include "impl/index/digits.h"

size_t digit_reverse(size_t k, const size_t *radices, size_t count) {
    //@ ghost const size_t original = k;
    size_t reversed = 0;
    /*@ loop invariant v <= count && k == HighDigits(\at(k, Pre), radices, v);
        loop invariant digits: reversed == Reversed(\at(k, Pre), radices, v);
        loop invariant reversed < Product(radices, v);
        loop assigns v, k, reversed;
        loop variant count - v; */
    for (size_t v = 0; v < count; v++) {
        //@ ghost lemma_unfold(original, radices, v);
        //@ ghost lemma_next_digit(reversed, k % radices[v], radices, v, count);
        reversed = reversed * radices[v] + k % radices[v];
        k /= radices[v];
    }
    return reversed;
}
