/* The counts of Winograd's modules in impl/dft, in complex sums. */
#ifndef SPEC_ACSL_MODULES_H
#define SPEC_ACSL_MODULES_H

#include "spec/acsl/thirds.h"

#include "impl/dft/modules.h"

/*@ predicate EvenModule(integer n) = n == 2 || n == 4 || n == 8 || n == 16;
    predicate OddModule(integer n) = n == 3 || n == 5 || n == 7 || n == 9;

    // Jiang's Mu(n) and Ad(n), and the two parts of Ad(n).
    logic integer Mu(integer n, integer nine) =
      n == 5 ? 6 : n == 7 ? 9 : n == 16 ? 18 : n != 9 ? n :
      nine == NINE_POINT_88 || nine == NINE_POINT_86 ? 11 : 12;
    logic integer InputSums(integer n, integer nine) =
      n == 2 ? 2 : n == 3 ? 3 : n == 4 ? 6 : n == 5 ? 8 : n == 7 ? 17 : n == 8 ? 16 : n == 16 ? 40 :
      nine == NINE_POINT_86 ? 22 : 20;
    logic integer OutputSums(integer n, integer nine) =
      n == 2 ? 0 : n == 3 ? 3 : n == 4 ? 2 : n == 5 ? 9 : n == 7 ? 19 : n == 8 ? 10 : n == 16 ? 34 :
      nine == NINE_POINT_88 ? 24 : nine == NINE_POINT_86 ? 21 : 22;
    logic integer Ad(integer n, integer nine) = InputSums(n, nine) + OutputSums(n, nine);
*/

// clang-format off
#define ADDS_UP(from, inputs, to, outputs, count) \
    requires memory: READS(from, inputs) && WRITES(to, outputs); \
    assigns to[0 .. (outputs) - 1], METER; \
    ensures cost: SPENT(Sums(figure, count))
// clang-format on

/*@ requires size: EvenModule(points);
    ADDS_UP(x, points, m, Mu(points, 0), InputSums(points, 0)); */
void even_input_sums(size_t points, const cpx *x, cpx *m);

/*@ requires size: EvenModule(points);
    ADDS_UP(m, Mu(points, 0), y, points, OutputSums(points, 0)); */
void even_output_sums(size_t points, const cpx *m, cpx *y);

/*@ requires size: OddModule(points);
    ADDS_UP(x, points, m, Mu(points, nine), InputSums(points, nine)); */
void odd_input_sums(size_t points, enum nine_point nine, const cpx *x, cpx *m);

/*@ requires size: OddModule(points);
    ADDS_UP(m, Mu(points, nine), y, points, OutputSums(points, nine)); */
void odd_output_sums(size_t points, enum nine_point nine, const cpx *m, cpx *y);

#endif
