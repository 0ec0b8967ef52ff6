/* The index maps of Chernov's chess FFT, on pairs modulo n.
 *
 * R maps Z^2 onto the white squares D, and R R = 2. So the lattices L_k = R^k Z^2 halve at each
 * step, and a pair has binary digits in base R. */
#ifndef IMPL_INDEX_CHESS_H
#define IMPL_INDEX_CHESS_H

#include <stdbool.h>
#include <stddef.h>

struct pair {
    size_t a, b;
};

/* [0, width) x [0, height), which holds one point of each coset of a lattice L_k. */
struct period_box {
    size_t width, height;
};

/* R(u) = (u2 - u1, u1 + u2): Proposition 1.1. */
struct pair chess_map(struct pair u, size_t n);

/* Whether p lies in D: (3). */
bool chess_is_white(struct pair p);

/* R^k u. */
struct pair chess_iterate(struct pair u, size_t k, size_t n);

struct pair chess_sum(struct pair p, struct pair q, size_t n);
struct pair chess_opposite(struct pair p, size_t n);

/* The exponent of w in (1). */
size_t chess_dot(struct pair p, struct pair q, size_t n);

struct period_box chess_box(size_t k);

/* The point of the box that differs from p by a point of the box's lattice. */
struct pair chess_reduce(struct pair p, struct period_box box);

/* Digit reversal in base R: of the `count` bits of `digits`, the highest multiplies (1, 0), the
 * next R(1, 0), and so on. */
struct pair chess_expand(size_t digits, size_t count, size_t n);

/* Entry i < 2^(sigma - 1) of the list (9), for sigma <= 4: the black squares of the box of
 * L_sigma, in the order of their digits. */
struct pair chess_coset(size_t i, size_t sigma);

/* A fundamental domain for Proposition 1.3. With n^2 = 2^count, the slots 2..n^2/2 - 1 hold one
 * of each pair of frequencies m and -m that differ. The slots below 2^(h - 1) do so for an array
 * of 2^h points, and slots 2j and 2j + 1 are the two frequencies that R maps to slot j. */
struct pair chess_domain_point(size_t slot, size_t count, size_t n);

#endif
