/* Facts about / and % from an explicit quotient. `assert Quotient(a, m, q, r);` asks the provers
 * only for a polynomial identity, and a lemma then gives a / m and a % m. The arguments are
 * mathematical integers, so they cannot overflow. */
#ifndef FLOPCHECK_ACSL_WITNESSES_H
#define FLOPCHECK_ACSL_WITNESSES_H

/*@ predicate SmallMultiple(integer d, integer m, integer k) = -m < d < m && d == m * k;
    lemma small_multiple: \forall integer d, m, k; SmallMultiple(d, m, k) ==> d == 0 && k == 0;

    predicate Bounded(integer a, integer most_a, integer b, integer most_b) =
      -most_a <= a <= most_a && -most_b <= b <= most_b;
    lemma bounded: \forall integer a, most_a, b, most_b;
      Bounded(a, most_a, b, most_b) ==> -(most_a * most_b) <= a * b <= most_a * most_b;

    predicate Quotient(integer a, integer m, integer q, integer r) =
      0 <= a && 0 <= r < m && a == q * m + r;
    lemma quotient_step: \forall integer a, m, q, r;
      Quotient(a, m, q, r) ==> SmallMultiple(r - a % m, m, a / m - q);
    lemma quotient: \forall integer a, m, q, r; Quotient(a, m, q, r) ==> a / m == q && a % m == r;

    predicate Congruent(integer a, integer b, integer m, integer k) =
      0 <= a && 0 <= b && 0 < m && a == b + k * m;
    lemma congruent_step: \forall integer a, b, m, k;
      Congruent(a, b, m, k) ==> Quotient(a, m, b / m + k, b % m);
    lemma congruent: \forall integer a, b, m, k; Congruent(a, b, m, k) ==> a % m == b % m;
*/

#endif
