#include "harness/math/abstract/families.h"

enum {
    MOST_KRON_FAMILIES = 256
};

static void compare(gpointer context) {
    struct matrix_operator **pair = context;
    operator_require_equal(pair[0], pair[1]);
}

const struct kron_family *kron_family_of(struct prover *prover, struct matrix_operator *leaf) {
    const struct paths paths = operator_paths(leaf);
    for (const struct path *path = paths.at; path < paths.at + paths.count; path++) {
        const struct polys digits = path_all_digits((struct polys){0}, path);
        for (size_t k = 0; k < digits.count; k++)
            if (!polys_have(path->digits, digits.at[k]))
                symbols_stop(prover->symbols,
                             "a factor of a Kronecker product varies with an index");
    }
    for (const struct kron_family *known = prover->families; known; known = known->next)
        if (symbols_guess(prover->symbols, compare,
                          (struct matrix_operator *[]){known->leaf, leaf}))
            return known;
    struct kron_family *family = SYMBOLS_NEW(prover->symbols, struct kron_family, 1);
    *family = (struct kron_family){leaf, prover->families ? prover->families->number + 1 : 0,
                                   prover->families};
    if (family->number == MOST_KRON_FAMILIES)
        symbols_stop(prover->symbols, "it has too many Kronecker products");
    return prover->families = family;
}

static struct matrix_operator *order_on(enum family_order order, struct stretch stretch) {
    const struct poly *n = stretch.product, *none = poly_integer(n->symbols, 0);
    if (order == ORDER_NATURAL)
        return operator_identity(n);
    if (order == ORDER_REVERSAL && stretch.base)
        return operator_unknown(UNKNOWN_EVEN_REVERSAL, stretch.base, n, n);
    return operator_unknown(order == ORDER_REVERSAL  ? UNKNOWN_REVERSAL
                            : order == ORDER_CHINESE ? UNKNOWN_CHINESE
                                                     : UNKNOWN_RURITANIAN,
                            none, n, n);
}

static struct matrix_operator *order_on_longer(enum family_order order, struct stretch stretch,
                                               const struct poly *factor, bool is_first) {
    if (order == ORDER_NATURAL)
        return operator_identity(poly_mul(stretch.product, factor));
    struct matrix_operator *one = operator_identity(factor), *rest = order_on(order, stretch),
                           *high = is_first ? one : rest, *low = is_first ? rest : one;
    if (order == ORDER_REVERSAL)
        return operator_joined_reversal(high, low);
    return operator_product(
        (order == ORDER_CHINESE ? operator_chinese : operator_ruritanian)(high->rows, low->rows),
        operator_kron(high, low));
}

static struct matrix_operator *named_core(enum family_core core, const struct poly *n) {
    return core == CORE_IDENTITY   ? operator_identity(n)
           : core == CORE_HADAMARD ? operator_hadamard(n)
           : core == CORE_FOURIER  ? operator_fourier(n)
                                   : operator_conjugate(operator_fourier(n));
}

static struct matrix_operator *core_on(struct family_use use, struct stretch stretch) {
    if (use.family.core < CORE_KRON)
        return named_core(use.family.core, stretch.product);
    const int64_t number = 2 * use.kron->number + (use.family.core == CORE_REVERSED_KRON);
    return operator_unknown(UNKNOWN_KRON,
                            poly_plus(poly_times(stretch.count, 2L * MOST_KRON_FAMILIES), number),
                            stretch.product, stretch.product);
}

static struct matrix_operator *between(struct family family, struct matrix_operator *left,
                                       struct matrix_operator *core,
                                       struct matrix_operator *right) {
    if (family.right.order != ORDER_NATURAL)
        core = operator_product(core, family.right.is_turned ? operator_transpose(right) : right);
    if (family.left.order != ORDER_NATURAL)
        core = operator_product(family.left.is_turned ? operator_transpose(left) : left, core);
    return core;
}

struct matrix_operator *family_on(struct family_use use, struct stretch stretch) {
    struct matrix_operator *left = order_on(use.family.left.order, stretch);
    if (use.family.core == CORE_IDENTITY)
        return use.family.left.is_turned ? operator_transpose(left) : left;
    return between(use.family, left, core_on(use, stretch),
                   order_on(use.family.right.order, stretch));
}

struct matrix_operator *family_on_factor(struct family_use use, const struct poly *factor) {
    return use.family.core < CORE_KRON ? named_core(use.family.core, factor) : use.kron->leaf;
}

struct matrix_operator *family_on_longer(struct family_use use, struct stretch stretch,
                                         const struct poly *factor, bool is_first) {
    const struct family family = use.family;
    struct matrix_operator *core = family.core < CORE_KRON
                                       ? named_core(family.core, poly_mul(stretch.product, factor))
                                   : is_first == (family.core == CORE_KRON)
                                       ? operator_kron(use.kron->leaf, core_on(use, stretch))
                                       : operator_kron(core_on(use, stretch), use.kron->leaf);
    return between(family, order_on_longer(family.left.order, stretch, factor, is_first), core,
                   order_on_longer(family.right.order, stretch, factor, is_first));
}
