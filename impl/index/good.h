/* Good's two maps, for pairwise coprime factors. */
#ifndef IMPL_INDEX_GOOD_H
#define IMPL_INDEX_GOOD_H

#include <stddef.h>

/* The input that belongs at place z = i n + j: (i n + j m) mod mn, Prosekov's (8). */
size_t good_input(size_t z, size_t m, size_t n);

/* The place of output k: (k mod m) n + k mod n, Prosekov's (7). */
size_t good_output(size_t k, size_t m, size_t n);

/* The same for a list of factors whose product is `length`; the first is the most significant. */
size_t good_input_list(size_t z, const size_t *factors, size_t count, size_t length);
size_t good_output_list(size_t k, const size_t *factors, size_t count, size_t length);

#endif
