/* Variables and premises. To take more values than were asked for, or to pass over a premise, only
 * makes a proof harder. */
#include "harness/math/abstract/abstract.h"

struct quantified {
    const struct abstract_scope *scope;
    const char *name;
    const struct formula *domain;
    struct continuation next;
};

static void go_on_with(const struct abstract_scope *scope, G_GNUC_UNUSED const struct poly *index,
                       const struct abstract *item, gpointer context) {
    const struct quantified *each = context;
    each->next.run(abstract_bind(scope, each->name, item), each->next.context);
}

static void go_on_at(struct polys values, gpointer context) {
    go_on_with(((struct quantified *)context)->scope, NULL, abstract_of_poly(values.at[0]),
               context);
}

void for_each_from(const struct abstract_scope *scope, const char *name, const struct poly *first,
                   struct continuation next) {
    struct symbols *symbols = SYMBOLS(scope);
    const size_t own = symbols->atoms;
    int64_t least;
    const struct poly *value = poly_to_integer(&least, first) && least >= 0
                                   ? poly_size(symbols, least)
                                   : poly_add(first, poly_size(symbols, 0));
    for_all_cases(symbols, polys_with((struct polys){0}, value), own, go_on_at,
                  &(struct quantified){scope, name, NULL, next});
}

void for_each_factor_list(const struct abstract_scope *scope, const char *name,
                          struct continuation next) {
    if (scope->cuts.places.count > 0)
        STOP(scope, "it takes one list of factors, and there are two");
    struct abstract_scope *inner = abstract_scope_anew(scope);
    const struct polys none = {0};
    inner->cuts.places =
        polys_with(polys_with(none, CONSTANT(scope, 0)), poly_size(SYMBOLS(scope), 1));
    inner->cuts.products =
        polys_with(polys_with(none, CONSTANT(scope, 1)), poly_size(SYMBOLS(scope), 2));
    inner->name = name;
    inner->value = abstract_new(SYMBOLS(scope), (struct abstract){.kind = ABSTRACT_FACTORS});
    next.run(inner, next.context);
}

static void as_digit(gpointer context) {
    struct quantified *each = context;
    range_visit(each->scope, each->domain, go_on_with, each);
}

static void without_end(gpointer context) {
    const struct quantified *each = context;
    for_each_from(each->scope, each->name, range_of(each->scope, each->domain).first, each->next);
}

static void as_position(gpointer context) {
    struct quantified *each = context;
    const struct range_position at = position_among(
        each->scope, range_of(each->scope, each->domain).count, place_new(SYMBOLS(each->scope)));
    go_on_with(at.scope, NULL,
               abstract_of_poly(poly_add(range_of(at.scope, each->domain).first, at.place.before)),
               each);
}

void for_each_value(const struct abstract_scope *scope, const char *name,
                    const struct formula *domain, struct continuation next) {
    struct symbols *symbols = SYMBOLS(scope);
    struct quantified each = {scope, name, domain, next};
    if (range_is_listed(scope, domain)) {
        as_digit(&each);
        return;
    }
    const bool of_factors = position_is_of_factors(scope, range_of(scope, domain).count);
    if (symbols_guess(symbols, of_factors ? as_position : as_digit, &each))
        return;
    const struct stop stop = symbols->stop;
    if (of_factors ||
        !(symbols_guess(symbols, as_position, &each) || symbols_guess(symbols, without_end, &each)))
        symbols_leave(symbols, stop);
}

/* What a premise is found to say. */
struct supposition {
    const struct abstract_scope *scope;
    const struct formula *premise;
    struct continuation next;

    bool never_holds, factors_are_coprime;
    struct polys coprime;
    const struct poly *prime, *divisor;
    const struct atom *multiple; /* a size, of which that is a divisor */
};

static bool divides_all(const struct poly *a, const struct poly *b, struct polys pair) {
    return poly_exact_quotient(pair.at[0], a) && poly_exact_quotient(pair.at[1], b);
}

/* Whether it says that each factor is coprime to all those after it, or to all those before it. */
static bool says_factors_are_coprime(const struct abstract_scope *scope,
                                     const struct formula *premise) {
    if (abstract_is_builtin(scope, premise, "coprime") && premise->count == 1)
        return abstract_evaluate(scope, premise->args[0])->kind == ABSTRACT_FACTORS;
    if (premise->kind != FORMULA_FORALL || premise->args[0]->kind != FORMULA_RANGE ||
        scope->cuts.places.count != 2)
        return false;
    const struct range_position position =
        position_among(scope, range_of(scope, premise->args[0]).count, place_new(SYMBOLS(scope)));
    const struct range_place at = position.place;
    const struct poly *place =
        poly_add(range_of(position.scope, premise->args[0]).first, at.before);
    struct polys pair;
    return at.factor &&
           statement_is_coprimality(
               abstract_bind(position.scope, premise->name, abstract_of_poly(place)),
               premise->args[1], &pair) &&
           (divides_all(at.factor, at.product_after, pair) ||
            divides_all(at.factor, at.product_before, pair) ||
            divides_all(at.product_after, at.factor, pair) ||
            divides_all(at.product_before, at.factor, pair));
}

static void read_premise(gpointer context) {
    struct supposition *s = context;
    const struct poly *pair[2];
    struct polys numbers;
    if (statement_is_coprimality(s->scope, s->premise, &numbers)) {
        s->coprime = numbers;
    } else if (abstract_is_builtin(s->scope, s->premise, "prime") && s->premise->count == 1) {
        s->prime = abstract_integer(s->scope, s->premise->args[0]);
    } else if (says_factors_are_coprime(s->scope, s->premise)) {
        s->factors_are_coprime = true;
        return;
    } else if (statement_is_divisibility(s->scope, s->premise, pair)) {
        const struct atom *size = poly_to_atom(pair[1]);
        if (size && size->kind == ATOM_SIZE && !poly_mentions(pair[0], size) &&
            !s->scope->cuts.places.count) {
            s->divisor = pair[0];
            s->multiple = size;
            return;
        }
    } else if (!s->scope->prover->splits_on_conditions) {
        s->scope->prover->steps |= STEP_PASSED_PREMISE;
        return;
    }
    s->never_holds = !statement_decide(s->scope, s->premise);
}

static void go_on_with_multiple(struct polys values, gpointer context) {
    const struct supposition *s = context;
    const struct poly *value = poly_mul(s->divisor, values.at[0]);
    if (poly_is_positive(poly_sub(CONSTANT(s->scope, s->multiple->least), value)))
        return;
    s->next.run(abstract_scope_with(s->scope, substitution_of(s->multiple, value)),
                s->next.context);
}

static void go_on_supposing(gpointer context) {
    struct supposition *s = context;
    struct symbols *symbols = SYMBOLS(s->scope);
    if (s->multiple) {
        const size_t own = symbols->atoms;
        for_all_cases(symbols,
                      polys_with((struct polys){0}, poly_size(symbols, MIN(s->multiple->least, 1))),
                      own, go_on_with_multiple, s);
        return;
    }
    for (size_t j = 0; j < s->coprime.count; j++)
        for (size_t k = 0; k < j; k++)
            poly_assume_coprime(s->coprime.at[j], s->coprime.at[k]);
    if (s->prime)
        symbols->facts.primes = polys_with(symbols->facts.primes, s->prime);
    struct abstract_scope *inner = abstract_scope_anew(s->scope);
    inner->cuts.are_coprime |= s->factors_are_coprime;
    s->next.run(inner, s->next.context);
}

static void suppose_second(const struct abstract_scope *scope, gpointer context) {
    const struct supposition *s = context;
    suppose(scope, s->premise->args[1], s->next);
}

void suppose(const struct abstract_scope *scope, const struct formula *premise,
             struct continuation next) {
    struct symbols *symbols = SYMBOLS(scope);
    struct supposition s = {.scope = scope, .premise = premise, .next = next};
    if (premise->kind == FORMULA_AND) {
        suppose(scope, premise->args[0], (struct continuation){suppose_second, &s});
        return;
    }
    symbols_succeeds(symbols, read_premise, &s);
    if (s.never_holds || s.factors_are_coprime || s.coprime.count || s.multiple || s.prime)
        scope->prover->steps |= STEP_PREMISE;
    if (!s.never_holds && !symbols_try(symbols, go_on_supposing, &s))
        symbols_leave(symbols, symbols->stop);
}
