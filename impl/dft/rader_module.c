/* A module with one layer of products for n = p^c, p odd (Rader 1968; Winograd 1978).
 *
 * With g a primitive root, the DFT's entries at units form the circulant w^(g^(i - j)). Good's map
 * makes that a circulant of circulants, one level to each prime power of its order, and then
 *
 *   a circulant of q blocks is their mean, plus a Toeplitz matrix of q - 1 blocks;
 *   a Toeplitz matrix of q blocks takes q (q + 1)/2 block products.
 *
 * All fractions go into the constants. The multiples of p are two DFTs of length n/p. */
#include "impl/api/numbers.h"
#include "impl/dft/one_layer.h"
#include "impl/index/good.h"
#include "impl/index/kronecker.h"
#include "impl/index/modular.h"

#include <assert.h>

/* The structure of a matrix, from the outermost blocks inwards. */
struct rader_module_level {
    enum {
        TOEPLITZ,
        CIRCULANT,
        CIRCULANT_OF_MEAN_ZERO
    } kind;
    size_t order;
    const struct rader_module_level *inner;
};

struct rader_module_matrix {
    size_t n, stride;
    cscalar *entries;
};

/* For a prime length: x[0], which joins the product on the sum of the others, and X[0]. */
struct zero_frequency {
    wire input, output;
};

static wire *multiply(struct network *network, struct rader_module_matrix m,
                      const struct rader_module_level *level, const wire *x,
                      struct zero_frequency *zero);

static struct rader_module_matrix new_matrix(struct network *network, size_t n) {
    return (struct rader_module_matrix){n, n, PLAN_NEW(network->planner, cscalar, n * n)};
}

static cscalar *entry(struct rader_module_matrix m, size_t i, size_t j) {
    return &m.entries[i * m.stride + j];
}

static struct rader_module_matrix block(struct rader_module_matrix m, size_t size, size_t i,
                                        size_t j) {
    return (struct rader_module_matrix){size, m.stride, entry(m, i * size, j * size)};
}

static wire *new_wires(struct network *network, size_t n) {
    return PLAN_NEW(network->planner, wire, n);
}

/* The sum of the q consecutive blocks of x. */
static wire *fold(struct network *network, const wire *x, size_t q, size_t size) {
    wire *sum = new_wires(network, size);
    for (size_t i = 0; i < size; i++) {
        sum[i] = x[i];
        for (size_t b = 1; b < q; b++)
            sum[i] = network_add(network, sum[i], x[b * size + i]);
    }
    return sum;
}

/* With its block columns reversed the matrix is symmetric in blocks, H_ij = H_ji, so
 * y_i = (H_ii - sum_(j != i) H_ij) x_i + sum_(j != i) H_ij (x_i + x_j). */
static wire *multiply_toeplitz(struct network *network, struct rader_module_matrix m,
                               const struct rader_module_level *level, const wire *x) {
    const size_t q = smallest_prime_factor(level->order), size = m.n / q, last = q - 1;
    const struct rader_module_level inner = {TOEPLITZ, level->order / q, level->inner};
    const struct rader_module_matrix diagonal = new_matrix(network, size);
    wire *y = new_wires(network, m.n), *pair = new_wires(network, size);
    for (size_t i = 0; i < q; i++) {
        for (size_t k = 0; k < size * size; k++) {
            cscalar value = *entry(block(m, size, i, last - i), kronecker_outer(k, size),
                                   kronecker_inner(k, size));
            for (size_t j = 0; j < q; j++)
                if (j != i)
                    value = cscalar_sub(value,
                                        *entry(block(m, size, i, last - j),
                                               kronecker_outer(k, size), kronecker_inner(k, size)));
            diagonal.entries[k] = value;
        }
        const wire *own = multiply(network, diagonal, &inner, x + (last - i) * size, NULL);
        for (size_t k = 0; k < size; k++)
            y[i * size + k] = own[k];
        for (size_t j = 0; j < i; j++) {
            for (size_t k = 0; k < size; k++)
                pair[k] = network_add(network, x[(last - i) * size + k], x[(last - j) * size + k]);
            const wire *shared = multiply(network, block(m, size, i, last - j), &inner, pair, NULL);
            for (size_t k = 0; k < size; k++) {
                y[i * size + k] = network_add(network, y[i * size + k], shared[k]);
                y[j * size + k] = network_add(network, y[j * size + k], shared[k]);
            }
        }
    }
    return y;
}

static struct rader_module_matrix mean_block(struct network *network, struct rader_module_matrix m,
                                             size_t q) {
    const struct rader_module_matrix mean = new_matrix(network, m.n / q);
    const scalar share = scalar_ratio(1, (int64_t)q);
    for (size_t i = 0; i < mean.n; i++)
        for (size_t j = 0; j < mean.n; j++) {
            cscalar sum = *entry(m, i, j);
            for (size_t b = 1; b < q; b++)
                sum = cscalar_add(sum, *entry(m, i, b * mean.n + j));
            *entry(mean, i, j) = cscalar_scale(sum, share);
        }
    return mean;
}

/* Less its mean, the blocks of each row and column sum to zero. So the last block of x can be
 * taken from the others, and the last block of the result is minus the sum of the others. */
static wire *multiply_circulant(struct network *network, struct rader_module_matrix m,
                                const struct rader_module_level *level, const wire *x,
                                struct zero_frequency *zero) {
    const size_t q = smallest_prime_factor(level->order), size = m.n / q, kept = m.n - size;
    const struct rader_module_matrix mean = mean_block(network, m, q),
                                     rest = new_matrix(network, kept);
    wire *differences = new_wires(network, kept), *y = new_wires(network, m.n);
    for (size_t i = 0; i < kept; i++) {
        differences[i] = network_subtract(network, x[i], x[kept + kronecker_inner(i, size)]);
        for (size_t j = 0; j < kept; j++)
            *entry(rest, i, j) = cscalar_sub(
                *entry(m, i, j), *entry(mean, kronecker_inner(i, size), kronecker_inner(j, size)));
    }
    const struct rader_module_level within = {TOEPLITZ, level->order / q, level->inner};
    const struct rader_module_level between = {TOEPLITZ, q - 1, &within};
    const wire *varying = multiply(network, rest, &between, differences, NULL);
    const wire *total = fold(network, varying, q - 1, size);
    if (level->kind == CIRCULANT_OF_MEAN_ZERO) {
        for (size_t i = 0; i < m.n; i++)
            y[i] = i < kept ? varying[i] : network_negate(network, total[i - kept]);
        return y;
    }
    const struct rader_module_level shorter = {CIRCULANT, level->order / q, level->inner};
    const wire *common = multiply(network, mean, &shorter, fold(network, x, q, size), zero);
    for (size_t i = 0; i < m.n; i++)
        y[i] = i < kept ? network_add(network, common[kronecker_inner(i, size)], varying[i])
                        : network_subtract(network, common[i - kept], total[i - kept]);
    return y;
}

static wire *multiply(struct network *network, struct rader_module_matrix m,
                      const struct rader_module_level *level, const wire *x,
                      struct zero_frequency *zero) {
    while (level && level->order == 1)
        level = level->inner;
    if (level)
        return level->kind == TOEPLITZ ? multiply_toeplitz(network, m, level, x)
                                       : multiply_circulant(network, m, level, x, zero);
    wire *y = new_wires(network, 1);
    if (!zero) {
        *y = network_product(network, *x, *m.entries);
        return y;
    }
    const cscalar one = cscalar_real(scalar_ratio(1, 1));
    zero->output = network_product(network, network_add(network, zero->input, *x), one);
    *y = network_add(network, zero->output,
                     network_product(network, *x, cscalar_sub(*m.entries, one)));
    return y;
}

/* The DFT from the inputs at units to the outputs at units. */
static void transform_units(struct network *network, size_t n, size_t p, const wire *x, wire *y,
                            struct zero_frequency *zero) {
    const size_t order = n - n / p, g = primitive_root(n);
    const struct factor_list powers = prime_powers(order);
    struct rader_module_level *levels =
        PLAN_NEW(network->planner, struct rader_module_level, powers.count);
    for (size_t v = 0; v < powers.count; v++)
        levels[v] =
            (struct rader_module_level){powers.n[v] % p == 0 ? CIRCULANT_OF_MEAN_ZERO : CIRCULANT,
                                        powers.n[v], v + 1 < powers.count ? &levels[v + 1] : NULL};
    size_t *rows = PLAN_NEW(network->planner, size_t, 2 * order), *columns = rows + order;
    wire *units = new_wires(network, order);
    for (size_t i = 0; i < order; i++) {
        const size_t exponent = good_input_list(i, powers.n, powers.count, order);
        rows[i] = power_mod(g, exponent, n);
        columns[i] = power_mod(g, order - exponent, n);
        units[i] = x[columns[i]];
    }
    cscalar *roots = PLAN_NEW(network->planner, cscalar, n);
    /* As exact conjugates, so that each constant comes out exactly real or imaginary. */
    for (size_t k = 1; k < n; k++)
        roots[k] = 2 * k < n ? cscalar_root(k, n) : cscalar_conj(roots[n - k]);
    const struct rader_module_matrix m = new_matrix(network, order);
    for (size_t i = 0; i < order; i++)
        for (size_t j = 0; j < order; j++)
            *entry(m, i, j) = roots[multiply_mod(rows[i], columns[j], n)];
    const wire *products = multiply(network, m, levels, units, zero);
    for (size_t i = 0; i < order; i++)
        y[rows[i]] = products[i];
}

static wire *transform(struct network *network, size_t n, size_t p, const wire *x) {
    assert(p > 0);
    wire *y = new_wires(network, n);
    if (n == p) {
        struct zero_frequency zero = {.input = x[0]};
        transform_units(network, n, p, x, y, &zero);
        y[0] = zero.output;
        return y;
    }
    const size_t L = n / p;
    assert(L > 0);
    wire *multiples = new_wires(network, L);
    for (size_t j = 0; j < L; j++)
        multiples[j] = x[p * j];
    const wire *at_multiples = transform(network, L, p, fold(network, x, p, L));
    const wire *of_multiples = transform(network, L, p, multiples);
    transform_units(network, n, p, x, y, NULL);
    for (size_t k = 0; k < n; k++)
        y[k] = k % p == 0 ? at_multiples[k / p] : network_add(network, y[k], of_multiples[k % L]);
    return y;
}

struct one_layer plan_rader_module(struct planner *planner, size_t points) {
    struct network network = {.planner = planner};
    wire *x = new_wires(&network, points);
    for (size_t j = 0; j < points; j++)
        x[j] = network_input(&network);
    struct one_layer form;
    network_finish(&network, transform(&network, points, smallest_prime_factor(points), x), points,
                   &form);
    return form;
}
