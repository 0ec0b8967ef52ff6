#include "harness/formula/fit_search.h"

#include "harness/formula/linear.h"
#include "harness/formula/rational.h"

#include <stdint.h>

enum {
    MAX_TERMS = 8,
    MAX_POOL = 20,
    MAX_ROWS = MAX_TERMS + FIT_LEAST_CHECKED,
    PRIME = 2147483629
};

/* Row 0 is the last sample. The pool's columns are followed by that of the values. */
struct residues {
    uint64_t at[MAX_ROWS][MAX_POOL + 1];
};

struct search {
    const struct form *pool;
    const struct samples *samples;
    size_t rows, chosen[MAX_TERMS];
    struct form *best;
    size_t covered, checked;
    bool tied; /* another form does as well as the best */
};

static uint64_t residue(const mpq_t number) {
    INTEGER(inverse);
    INTEGER(prime);
    mpz_set_ui(prime, PRIME);
    mpz_invert(inverse, mpq_denref(number), prime);
    mpz_mul(inverse, inverse, mpq_numref(number));
    return mpz_fdiv_ui(inverse, PRIME);
}

static unsigned long step_at(const struct search *search, size_t row) {
    const GArray *steps = search->samples->steps;
    return g_array_index(steps, unsigned long, steps->len - 1 - row);
}

static mpq_srcptr value_at(const struct search *search, size_t row) {
    const GArray *values = search->samples->values;
    return rationals_at(values, values->len - 1 - row);
}

static void entry_at(mpq_t entry, const struct search *search, size_t row, size_t column) {
    const struct term *terms = search->pool->terms;
    if (column < search->pool->count)
        growth_at(entry, terms[column].ratio, terms[column].degree, step_at(search, row));
    else
        mpq_set(entry, value_at(search, row));
}

static void try_exactly(struct search *search, size_t n) {
    g_autoptr(GArray) system = rationals_new(n * (n + 1));
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j <= n; j++)
            entry_at(rationals_at(system, i * (n + 1) + j), search, i,
                     j < n ? search->chosen[j] : search->pool->count);
    g_autoptr(GArray) coefficients = linear_solve(system, n);
    if (!coefficients)
        return;
    g_autoptr(form_t) form = form_zero();
    for (size_t j = 0; j < n; j++) {
        const struct term *term = &search->pool->terms[search->chosen[j]];
        form_put(form, rationals_at(coefficients, j), term->ratio, term->degree);
    }
    RATIONAL(value);
    size_t covered = n, telling = 0;
    for (; covered < search->samples->steps->len; covered++) {
        form_at(value, form, step_at(search, covered));
        if (!mpq_equal(value, value_at(search, covered)))
            break;
        telling += form->count == 0 || (mpq_sgn(value) != 0 && step_at(search, covered) > 0);
    }
    const size_t checked = covered - form->count;
    if (telling < FIT_LEAST_CHECKED || checked < search->checked ||
        (checked == search->checked && covered < search->covered))
        return;
    if (checked == search->checked && covered == search->covered) {
        g_autoptr(form_t) difference = form_sum(form, -1, search->best);
        search->tied |= difference->count > 0;
        return;
    }
    search->tied = false;
    form_free(search->best);
    search->best = g_steal_pointer(&form);
    search->covered = covered;
    search->checked = checked;
}

/* One step of elimination, with a pivot from the rows that would be fitted or checked. */
static bool eliminate(struct residues *m, const struct search *search, size_t row, size_t column) {
    size_t pivot = row;
    while (pivot < MIN(row + 1 + FIT_LEAST_CHECKED, search->rows) && m->at[pivot][column] == 0)
        pivot++;
    if (pivot == MIN(row + 1 + FIT_LEAST_CHECKED, search->rows))
        return false;
    for (size_t j = column; j <= search->pool->count; j++) {
        const uint64_t kept = m->at[row][j];
        m->at[row][j] = m->at[pivot][j];
        m->at[pivot][j] = kept;
    }
    for (size_t i = row + 1; i < search->rows; i++)
        for (size_t j = column + 1; j <= search->pool->count; j++)
            m->at[i][j] =
                (m->at[i][j] * m->at[row][column] + (PRIME - m->at[i][column]) * m->at[row][j]) %
                PRIME;
    return true;
}

/* Arithmetic modulo a prime sifts the subsets quickly; what passes is then done exactly. */
static void extend(struct search *search, const struct residues *m, size_t n, size_t next) {
    const size_t values = search->pool->count;
    size_t zeros = 0;
    while (n + zeros < search->rows && m->at[n + zeros][values] == 0)
        zeros++;
    if (zeros >= FIT_LEAST_CHECKED)
        try_exactly(search, n);
    if (n + zeros == search->rows || n + FIT_LEAST_CHECKED == search->rows)
        return;
    for (size_t column = next; column < values; column++) {
        struct residues reduced = *m;
        search->chosen[n] = column;
        if (eliminate(&reduced, search, n, column))
            extend(search, &reduced, n + 1, column + 1);
    }
}

struct form *fit_search(size_t *covered, const struct form *pool, const struct samples *samples) {
    struct search search = {pool, samples, .rows = MIN(samples->steps->len, MAX_ROWS)};
    struct residues m = {0};
    RATIONAL(entry);
    for (size_t i = 0; i < search.rows; i++)
        for (size_t j = 0; j <= pool->count; j++) {
            entry_at(entry, &search, i, j);
            m.at[i][j] = residue(entry);
        }
    if (search.rows > FIT_LEAST_CHECKED)
        extend(&search, &m, 0, 0);
    *covered = search.covered;
    if (search.tied)
        g_clear_pointer(&search.best, form_free);
    return search.best;
}
