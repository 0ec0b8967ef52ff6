/* The counts of impl/dft2/ternary_cut.c. */
#ifndef SPEC_ACSL_TERNARY_CUT_H
#define SPEC_ACSL_TERNARY_CUT_H

#include "spec/acsl/modular.h"
#include "spec/acsl/ternary_fft.h"
#include "spec/acsl/ternary_transform.h"

#include "impl/dft2/ternary_cut.h"

/*@ logic integer SplitRow(integer figure, struct convention c, integer style, integer L) =
      L * Dft3(figure, c, style);
    logic integer TwistRow(integer figure, struct convention c, integer L) =
      (L - 1) * ByGeneral(figure, c);

    logic integer Bracket(integer figure, struct convention c, integer L, integer length) =
      length == L ? 0 : ByGeneral(figure, c) + (length == 3 * L ? 3 * Sum(figure) : Sum(figure));

    // Of the first m brackets and their twiddles. With `all`, that by 1 is made too.
    logic integer Brackets(integer figure, struct convention c, integer all, integer m, integer L,
                           integer length) =
      m * Bracket(figure, c, L, length) + (m - 1) * ByGeneral(figure, c) +
      (all != 0 && c.free != FREE_NONE ? ByGeneral(figure, c) : ByOne(figure, c));

    // Of eq. (6) or (9) for one polynomial, and for the first k.
    logic integer Evaluation(integer figure, struct convention c, integer style, integer all,
                             integer L, integer length) =
      Brackets(figure, c, all, L, L, length) + Fft(figure, c, style, L);
    logic integer Evaluations(integer figure, struct convention c, integer style, integer all,
                              integer k, integer L, integer K) =
      Evaluation(figure, c, style, all, L, K == 2 * L ? L : K) +
      (k - 1) * Evaluation(figure, c, style, all, L, K);

    logic integer Length(integer storage, integer L) = storage == STORAGE_CYCLIC ? 3 * L : 2 * L;

    // Of one l: its polynomial transform, and that with its evaluations.
    logic integer PartPhase(integer figure, integer storage, integer n, integer L) =
      Sums(figure, TransformSums(n, n == L ? 3 : 1, L, Length(storage, L)));
    logic integer Part(integer figure, struct convention c, integer storage, integer style,
                       integer all, integer n, integer L) =
      PartPhase(figure, storage, n, L) + Evaluations(figure, c, style, all, n, L, Length(storage, L));

    // Of eq. (3), and of l = 1 and 2.
    logic integer Cut(integer figure, struct convention c, integer storage, integer split,
                      integer style, integer all, integer n, integer L) =
      n * SplitRow(figure, c, split, L) + 2 * Part(figure, c, storage, style, all, n, L);

    logic integer Basic(integer figure, struct convention c, integer storage, integer split,
                        integer style, integer all, integer N, integer L) =
      Cut(figure, c, storage, split, style, all, N, L) + N * TwistRow(figure, c, L) +
      Part(figure, c, storage, style, all, N, L);

    logic integer Recursive(integer figure, struct convention c, integer storage, integer split,
                            integer style, integer all, integer N) =
      N <= 3 ? Dft3x3(figure, c)
             : Cut(figure, c, storage, split, style, all, N, N / 3) +
                 Cut(figure, c, storage, split, style, all, N / 3, N / 3) +
                 Recursive(figure, c, storage, split, style, all, N / 3);
    logic integer RecursivePhase(integer figure, integer storage, integer N) =
      N <= 3 ? 0
             : 2 * PartPhase(figure, storage, N, N / 3) + 2 * PartPhase(figure, storage, N / 3, N / 3) +
                 RecursivePhase(figure, storage, N / 3);

    // The shape of a cut: n rows and 3L columns.
    predicate Rows(integer n, integer L) =
      PowerOfThree(n) && PowerOfThree(L) && 0 < L && (n == L || n == 3 * L) &&
      3 * L <= FLOP_MAX_SIZE && 3 * (n * L) <= FLOP_MAX_SIZE;

    predicate Side(integer N) = PowerOfThree(N) && 3 <= N <= FLOP_MAX_SIZE && N * N <= FLOP_MAX_SIZE;

    // The plan takes another path under the one convention that is left.
    predicate GeneralCubeRoots(struct convention c) = c.special != SPECIAL_PARTS || c.free != FREE_POW2;
*/

// clang-format off
#define STEPS(rows, row_step, columns, step) \
    (0 < row_step <= FLOP_MAX_SIZE && (rows) * row_step <= FLOP_MAX_SIZE && \
     0 < step <= FLOP_MAX_SIZE && (columns) * step <= FLOP_MAX_SIZE)
#define EXTENT(rows, row_step, columns, step) \
    ((rows) * row_step - row_step + (columns) * step - step + 1)
#define SPACE(root_count, work_count) \
    (READS(space.roots, root_count) && READS(space.constants, TERNARY_CONSTANTS) && \
     WRITES(space.work, work_count))
#define CHOSEN choices.butterfly, choices.multiplies_by_one
#define ALL_CHOSEN choices.storage, choices.split, CHOSEN
// clang-format on

/*@ requires in_range: 0 < L <= FLOP_MAX_SIZE && 0 < step && L * step <= FLOP_MAX_SIZE;
    requires memory: READS(x, 3 * (L * step) - step + 1) && WRITES(y, 3 * L) && CONSTANTS;
    assigns y[0 .. 3 * L - 1], METER;
    ensures cost: SPENT(SplitRow(figure, convention, style, L)); */
static void split_row(const cpx *x, size_t step, cpx *y, size_t L, const factor *constants,
                      enum butterfly_style style, struct convention convention);

/*@ requires in_range: 0 < L <= FLOP_MAX_SIZE && n * L <= FLOP_MAX_SIZE &&
        STEPS(n, row_step, L, column_step);
    requires memory: READS(x, EXTENT(n, row_step, 3 * L, column_step)) && WRITES(y, 3 * (n * L)) &&
        CONSTANTS;
    assigns y[0 .. 3 * (n * L) - 1], METER;
    ensures cost: SPENT(n * SplitRow(figure, convention, style, L)); */
static void split_rows(const cpx *x, size_t row_step, size_t column_step, cpx *y, size_t n, size_t L,
                       const factor *constants, enum butterfly_style style,
                       struct convention convention);

/*@ requires size_and_memory: 0 < L <= FLOP_MAX_SIZE && WRITES(y, L) && READS(roots, 3 * L);
    assigns y[0 .. L - 1], METER;
    ensures cost: SPENT(TwistRow(figure, convention, L)); */
static void twist_row(cpx *y, size_t L, const factor *roots, struct convention convention);

/*@ requires in_range: 0 < L <= FLOP_MAX_SIZE && n * L <= FLOP_MAX_SIZE;
    requires memory: WRITES(y, 3 * (n * L)) && READS(roots, 3 * L);
    assigns y[0 .. 3 * (n * L) - 1], METER;
    ensures cost: SPENT(n * TwistRow(figure, convention, L)); */
static void twist_rows(cpx *y, size_t n, size_t L, const factor *roots,
                       struct convention convention);

/*@ requires in_range: m < L <= FLOP_MAX_SIZE && (length == L || 2 * L <= length);
    requires memory: READS(y, length) && \valid_read(omega);
    assigns METER;
    ensures cost: SPENT(Bracket(figure, convention, L, length)); */
static inline cpx bracket(const cpx *y, size_t m, size_t L, size_t length, const factor *omega,
                          struct convention convention);

/*@ requires in_range: 0 < L <= FLOP_MAX_SIZE && (length == L || 2 * L <= length) && e <= 2;
    requires memory: READS(y, length) && WRITES(strip, L) && READS(roots, 3 * L);
    assigns strip[0 .. L - 1], METER;
    ensures cost: SPENT(Brackets(figure, convention, multiplies_by_one, L, L, length)); */
static void twiddle_brackets(const cpx *y, cpx *strip, size_t L, size_t length, size_t e,
                             const factor *roots, unsigned multiplies_by_one,
                             struct convention convention);

/*@ requires in_range: k < n <= FLOP_MAX_SIZE && e <= 2 && STEPS(n, row_step, L, step);
    requires memory: READS(values, L) && WRITES(out, EXTENT(n, row_step, L, step));
    assigns out[0 .. EXTENT(n, row_step, L, step) - 1]; */
static void store_values(const cpx *values, cpx *out, size_t row_step, size_t step, size_t n,
                         size_t L, size_t k, size_t e);

/*@ requires in_range: k < n <= FLOP_MAX_SIZE && e <= 2 && STEPS(n, row_step, L, step);
    requires lengths: PowerOfThree(L) && 0 < L <= FLOP_MAX_SIZE && (length == L || 2 * L <= length);
    requires memory: READS(y, length) && WRITES(out, EXTENT(n, row_step, L, step)) &&
        SPACE(3 * L, 2 * L);
    assigns out[0 .. EXTENT(n, row_step, L, step) - 1], space.work[0 .. 2 * L - 1], METER;
    ensures cost: SPENT(Evaluation(figure, convention, CHOSEN, L, length)); */
static void evaluate_polynomial(const cpx *y, size_t length, cpx *out, size_t row_step, size_t step,
                                size_t n, size_t L, size_t k, size_t e, struct ternary_space space,
                                struct ternary_choices choices, struct convention convention);

/*@ requires in_range: 0 < n <= FLOP_MAX_SIZE && e <= 2 && STEPS(n, row_step, L, step);
    requires lengths: PowerOfThree(L) && Stored(L, K) && n * K <= FLOP_MAX_SIZE;
    requires memory: READS(y, n * K) && WRITES(out, EXTENT(n, row_step, L, step)) &&
        SPACE(3 * L, 2 * L);
    assigns out[0 .. EXTENT(n, row_step, L, step) - 1], space.work[0 .. 2 * L - 1], METER;
    ensures cost: SPENT(Evaluations(figure, convention, CHOSEN, n, L, K)); */
static void evaluate_all(const cpx *y, size_t K, cpx *out, size_t row_step, size_t step, size_t n,
                         size_t L, size_t e, struct ternary_space space,
                         struct ternary_choices choices, struct convention convention);

/*@ requires in_range: Rows(n, L) && e <= 2 && STEPS(n, row_step, L, step);
    requires memory: READS(x, 3 * (n * L) - 2 * L) && WRITES(out, EXTENT(n, row_step, L, step)) &&
        SPACE(3 * L, 6 * (n * L) + 2 * L);
    assigns out[0 .. EXTENT(n, row_step, L, step) - 1], space.work[0 .. 6 * (n * L) + 2 * L - 1],
            METER, PHASE;
    ensures cost: SPENT(Part(figure, convention, choices.storage, CHOSEN, n, L));
    ensures phase: PHASE_ADDS == PartPhase(ADD_FIGURE, choices.storage, n, L); */
static void transform_part(const cpx *x, cpx *out, size_t row_step, size_t step, size_t n, size_t L,
                           size_t e, struct ternary_space space, struct ternary_choices choices,
                           struct convention convention);

/*@ requires in_range: Rows(n, L) && STEPS(n, x_row_step, 3 * L, x_column_step) &&
        STEPS(n, row_step, 3 * L, column_step);
    requires memory: READS(x, EXTENT(n, x_row_step, 3 * L, x_column_step)) &&
        WRITES(out, EXTENT(n, row_step, 3 * L, column_step)) && SPACE(3 * L, 9 * (n * L) + 2 * L);
    assigns out[0 .. EXTENT(n, row_step, 3 * L, column_step) - 1],
            space.work[0 .. 9 * (n * L) + 2 * L - 1], METER, PHASE;
    ensures cost: SPENT(Cut(figure, convention, ALL_CHOSEN, n, L));
    ensures phase: PHASE_ADDS == 2 * PartPhase(ADD_FIGURE, choices.storage, n, L); */
static void cut_thirds(const cpx *x, size_t x_row_step, size_t x_column_step, cpx *out,
                       size_t row_step, size_t column_step, size_t n, size_t L,
                       struct ternary_space space, struct ternary_choices choices,
                       struct convention convention);

/*@ requires power_of_three: Side(N) && GeneralCubeRoots(convention);
    requires memory: READS(x, N * N) && WRITES(out, N * N) && SPACE(2 * N, 3 * (N * N) + N);
    assigns out[0 .. N * N - 1], space.work[0 .. 3 * (N * N) + N - 1], METER, PHASE;
    ensures add:
      ADDS == Basic(ADD_FIGURE, convention, storage, split, butterfly, multiplies_by_one, N, N / 3);
    ensures mul:
      MULS == Basic(MUL_FIGURE, convention, storage, split, butterfly, multiplies_by_one, N, N / 3);
    ensures phase: PHASE_ADDS == 3 * PartPhase(ADD_FIGURE, storage, N, N / 3); */
static void basic_fpt(const cpx *x, cpx *out, size_t N, struct ternary_space space,
                      enum storage storage, enum butterfly_style split,
                      enum butterfly_style butterfly, unsigned multiplies_by_one,
                      struct convention convention);

/*@ requires in_range: STEPS(3, x_row_step, 3, x_column_step) && STEPS(3, row_step, 3, column_step);
    requires memory: READS(x, EXTENT(3, x_row_step, 3, x_column_step)) &&
        WRITES(out, EXTENT(3, row_step, 3, column_step)) && CONSTANTS;
    assigns out[0 .. EXTENT(3, row_step, 3, column_step) - 1], METER;
    ensures cost: SPENT(Dft3x3(figure, convention)); */
static void transform_3x3(const cpx *x, size_t x_row_step, size_t x_column_step, cpx *out,
                          size_t row_step, size_t column_step, const factor *constants,
                          struct convention convention);

/*@ requires in_range: Side(N) && STEPS(N, x_row_step, N, x_column_step) &&
        STEPS(N, row_step, N, column_step);
    requires memory: READS(x, EXTENT(N, x_row_step, N, x_column_step)) &&
        WRITES(out, EXTENT(N, row_step, N, column_step)) && SPACE(2 * N, 3 * (N * N) + N);
    decreases N;
    assigns out[0 .. EXTENT(N, row_step, N, column_step) - 1], space.work[0 .. 3 * (N * N) + N - 1],
            METER, PHASE;
    ensures cost: SPENT(Recursive(figure, convention, ALL_CHOSEN, N));
    ensures phase: PHASE_ADDS == RecursivePhase(ADD_FIGURE, choices.storage, N); */
static void cut_square(const cpx *x, size_t x_row_step, size_t x_column_step, cpx *out,
                       size_t row_step, size_t column_step, size_t N, struct ternary_space space,
                       struct ternary_choices choices, struct convention convention);

/*@ requires power_of_three: Side(N) && GeneralCubeRoots(convention);
    requires memory: READS(x, N * N) && WRITES(out, N * N) && SPACE(2 * N, 3 * (N * N) + N);
    assigns out[0 .. N * N - 1], space.work[0 .. 3 * (N * N) + N - 1], METER, PHASE;
    ensures add:
      ADDS == Recursive(ADD_FIGURE, convention, storage, split, butterfly, multiplies_by_one, N);
    ensures mul:
      MULS == Recursive(MUL_FIGURE, convention, storage, split, butterfly, multiplies_by_one, N);
    ensures phase: PHASE_ADDS == RecursivePhase(ADD_FIGURE, storage, N); */
static void recursive_fpt(const cpx *x, cpx *out, size_t N, struct ternary_space space,
                          enum storage storage, enum butterfly_style split,
                          enum butterfly_style butterfly, unsigned multiplies_by_one,
                          struct convention convention);

#endif
