#include "impl/index/chess.h"

/* A multiple of every period in the lists (9). */
enum {
    COSET_MODULUS = 4
};

static size_t wrap(size_t k, size_t n) {
    //@ assert Quotient(k, n, 0, k) || Quotient(k, n, 1, k - n);
    return k < n ? k : k - n;
}

struct pair chess_map(struct pair u, size_t n) {
    return (struct pair){wrap(u.b + n - u.a, n), wrap(u.a + u.b, n)};
}

bool chess_is_white(struct pair p) {
    return p.a % 2 == p.b % 2;
}

struct pair chess_iterate(struct pair u, size_t k, size_t n) {
    return k == 0 ? u : chess_map(chess_iterate(u, k - 1, n), n);
}

struct pair chess_sum(struct pair p, struct pair q, size_t n) {
    return (struct pair){wrap(p.a + q.a, n), wrap(p.b + q.b, n)};
}

struct pair chess_opposite(struct pair p, size_t n) {
    return (struct pair){wrap(n - p.a, n), wrap(n - p.b, n)};
}

size_t chess_dot(struct pair p, struct pair q, size_t n) {
    //@ ghost lemma_product(p.a, FLOP_MAX_SIZE, q.a, FLOP_MAX_SIZE);
    //@ ghost lemma_product(p.b, FLOP_MAX_SIZE, q.b, FLOP_MAX_SIZE);
    return (p.a * q.a + p.b * q.b) % n;
}

struct period_box chess_box(size_t k) {
    if (k == 0)
        return (struct period_box){1, 1};
    //@ assert (k + 1) / 2 - 1 == (k - 1) / 2 && Pow2((k + 1) / 2) == 2 * Pow2((k + 1) / 2 - 1);
    //@ ghost lemma_pow2_fits((k - 1) / 2);
    const struct period_box half = chess_box(k - 1);
    return (struct period_box){2 * half.height, half.width};
}

/* The lattice of a square box is side Z^2, and that of a wide one is side D. */
struct pair chess_reduce(struct pair p, struct period_box box) {
    const size_t side = box.height;
    //@ ghost lemma_divide(p.a, side);
    //@ ghost lemma_divide(p.b, side);
    const struct pair square = {p.a / side, p.b / side};
    const size_t shift = box.width == side || chess_is_white(square) ? 0 : side;
    return (struct pair){p.a % side + shift, p.b % side};
}

struct pair chess_expand(size_t digits, size_t count, size_t n) {
    struct pair p = {0, 0};
    /*@ loop invariant inside: Inside(p, n);
        loop invariant rest: IsHorner(p.a, p.b, digits, count, n,
            ExpandA(\at(digits, Pre), \at(count, Pre), n),
            ExpandB(\at(digits, Pre), \at(count, Pre), n));
        loop assigns p, digits, count;
        loop variant count; */
    for (; count > 0; count--, digits /= 2) {
        const struct pair next = chess_sum(chess_map(p, n), (struct pair){digits % 2, 0}, n);
        //@ ghost lemma_horner_step(p.a, p.b, next.a, next.b, digits, count, n);
        p = next;
    }
    return p;
}

struct pair chess_coset(size_t i, size_t sigma) {
    //@ ghost lemma_short_digits(i, sigma);
    const struct pair white = chess_map(chess_expand(i, sigma - 1, COSET_MODULUS), COSET_MODULUS);
    return chess_reduce(chess_sum(white, (struct pair){1, 0}, COSET_MODULUS), chess_box(sigma));
}

/* Negation keeps the first two significant digits and flips the third, so the domain takes the
 * frequencies whose third is 0. */
static size_t domain_digits(size_t slot) {
    return slot < 4 ? 2 * slot : 2 * domain_digits(slot / 2) + slot % 2;
}

struct pair chess_domain_point(size_t slot, size_t count, size_t n) {
    return chess_expand(domain_digits(slot), count, n);
}
