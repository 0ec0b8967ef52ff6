#include "impl/dft/sweeps.h"

#include "impl/dft/modules_even.h"
#include "impl/dft/modules_odd.h"
#include "impl/dft/turn.h"

/* Which side of a stage, if any, is the caller's words. */
enum sweep_end {
    SWEEP_INNER,
    SWEEP_FROM_WORDS,
    SWEEP_TO_WORDS,
    SWEEP_ENDS
};

enum {
    LANES_PITCH = 2 * LANES,
    LARGEST_PRIME = 31,
    PASS_COST = 16,
    CACHED_LENGTH = 4096 /* longer lines leave the second-level cache */
};

struct sweep {
    struct stage stage; /* with no twiddles for SWEEPS_KRONECKER */
    enum product twiddle_product;
    const struct sweep_code *code;
};

struct sweep_code {
    size_t n; /* 0 for any */
    /* How each constant of the module must be priced: 1, i, real or imaginary. */
    const char *products;
    void (*run[SWEEP_ENDS])(const struct sweep *sweep, const word *a, word *b, size_t pitch);
};

struct sweeps {
    size_t count;
    const struct sweep *sweep;
    word *work;
};

ALWAYS_INLINE enum product product_of_letter(char letter) {
    return letter == '1'   ? PRODUCT_ONE
           : letter == 'i' ? PRODUCT_I
           : letter == 'r' ? PRODUCT_REAL
                           : PRODUCT_IMAGINARY;
}

ALWAYS_INLINE cpx load(const word *from, enum sweep_end end) {
    return end == SWEEP_FROM_WORDS ? lanes_load_complex(from, LANES) : *(const cpx *)from;
}

ALWAYS_INLINE void store(word *to, cpx value, enum sweep_end end) {
    if (end == SWEEP_TO_WORDS)
        lanes_store_complex(to, value, LANES);
    else
        *(cpx *)to = value;
}

/* Opposite points come together, as the modules add them first. So few are alive at once. */
ALWAYS_INLINE void load_all(cpx *x, size_t n, const word *from, size_t step, const factor *twiddles,
                            bool twiddled, enum sweep_end end) {
    const word *quarters[MAX_MODULE_POINTS / 4];
    /* x86 can address four places from one pointer. */
    UNROLLED for (size_t q = 0; 4 * q < n; q++) {
        quarters[q] = q ? quarters[q - 1] + 4 * step : from;
        FORGET(quarters[q]);
    }
    UNROLLED for (size_t turn = 0; turn < n; turn++) {
        const size_t i = n % 2 == 0 ? turn / 2 + turn % 2 * (n / 2)
                         : turn % 2 ? (turn + 1) / 2
                                    : (n - turn / 2) % n;
        if (twiddled && turn % 2 == 0)
            FORGET(twiddles);
        x[i] = load(quarters[i / 4] + i % 4 * step, end);
        if (twiddled && i > 0)
            x[i] = cpx_product(x[i], &twiddles[i - 1], PRODUCT_4M2A);
    }
}

ALWAYS_INLINE void store_all(const cpx *y, size_t n, word *to, size_t step, enum sweep_end end) {
    UNROLLED for (size_t k = 0; k < n; k++) {
        if (k % 4 == 0) {
            to += k ? 4 * step : 0;
            FORGET(to);
        }
        store(to + k % 4 * step, y[k], end);
    }
}

ALWAYS_INLINE void multiply_all(cpx *m, const factor *constants, const char *letters,
                                size_t count) {
    UNROLLED for (size_t r = 0; r < count; r++) m[r] =
        cpx_product(m[r], &constants[r], product_of_letter(letters[r]));
}

#define EACH_MODULE(X)                                                                             \
    X(2, 2, "11")                                                                                  \
    X(3, 3, "1rm")                                                                                 \
    X(4, 4, "111i")                                                                                \
    X(5, 5, "1rrmmm")                                                                              \
    X(7, 7, "1rrrrmmmm")                                                                           \
    X(8, 8, "1111riim")                                                                            \
    X(9, 9_88, "1rrrrrmmmmm")                                                                      \
    X(16, 16, "11111rrrrriiimmmmm")

#define DEFINE_MODULE(n, name, letters)                                                            \
    ALWAYS_INLINE void module_of_##n(const factor *constants, const cpx *x, cpx *y) {              \
        cpx m[sizeof(letters) - 1];                                                                \
        sums_##name(x, m);                                                                         \
        multiply_all(m, constants, letters, sizeof(letters) - 1);                                  \
        outputs_##name(m, y);                                                                      \
    }
#define APPLY(size, name, letters)                                                                 \
    if (n == (size))                                                                               \
        module_of_##size(constants, x, y);

EACH_MODULE(DEFINE_MODULE)

/* The sizes of a stage as words, and its constants, where the compiler can keep them. */
struct sweep_frame {
    const struct sweep *sweep;
    const factor *constants;
    size_t in_step, out_step;
};

static void butterfly_any(const struct sweep_frame *frame, const word *from, word *to,
                          const factor *twiddles, enum sweep_end end) {
    const struct kernel *kernel = &frame->sweep->stage.kernel;
    for (size_t i = 0; i < kernel->n; i++) {
        const cpx x = load(from + i * frame->in_step, end);
        kernel->x[i] =
            twiddles && i > 0 ? cpx_product(x, &twiddles[i - 1], frame->sweep->twiddle_product) : x;
    }
    kernel_apply(kernel);
    for (size_t k = 0; k < kernel->n; k++)
        store(to + k * frame->out_step, kernel->y[k], end);
}

/* n is a module's, or 0 for any. */
ALWAYS_INLINE void butterfly(struct sweep_frame frame, size_t n, const word *from, word *to,
                             const factor *twiddles, bool twiddled, enum sweep_end end) {
    if (n == 0) {
        butterfly_any(&frame, from, to, twiddles, end);
        return;
    }
    const factor *constants = frame.constants;
    cpx x[MAX_MODULE_POINTS], y[MAX_MODULE_POINTS];
    FORGET(constants);
    load_all(x, n, from, frame.in_step, twiddles, twiddled, end);
    EACH_MODULE(APPLY)
    store_all(y, n, to, frame.out_step, end);
}

/* A first stage has one j, and a last one has one d. */
ALWAYS_INLINE void run_stage(const struct sweep *sweep, size_t n, const word *a, word *b,
                             size_t pitch, enum sweep_end end) {
    const struct stage *stage = &sweep->stage;
    const size_t radix = n ? n : stage->n, D = end == SWEEP_TO_WORDS ? 1 : stage->D;
    const size_t Nv = end == SWEEP_FROM_WORDS ? 1 : stage->Nv;
    const size_t in = end == SWEEP_FROM_WORDS ? pitch : LANES_PITCH;
    const size_t out = end == SWEEP_TO_WORDS ? pitch : LANES_PITCH;
    const struct sweep_frame frame = {sweep, stage->kernel.constants, D * in, stage->H * out};
    const factor *twiddles = stage->twiddles;
    const size_t untwiddled = twiddles ? 1 : Nv;
    size_t j = 0;
    for (; j < untwiddled && j < Nv; j++, a += (radix - 1) * D * in)
        for (size_t d = 0; d < D; d++, a += in, b += out)
            butterfly(frame, n, a, b, NULL, false, end);
    for (; j < Nv; j++, a += (radix - 1) * D * in)
        for (size_t d = 0; d < D; d++, a += in, b += out)
            butterfly(frame, n, a, b, twiddles + j * (radix - 1), true, end);
}

#define DEFINE_END(name, n, end)                                                                   \
    static void name(const struct sweep *sweep, const word *a, word *b, size_t pitch) {            \
        run_stage(sweep, n, a, b, pitch, end);                                                     \
    }
#define DEFINE_ENDS(n, name, letters)                                                              \
    DEFINE_END(inner_##n, n, SWEEP_INNER)                                                          \
    DEFINE_END(from_words_##n, n, SWEEP_FROM_WORDS)                                                \
    DEFINE_END(to_words_##n, n, SWEEP_TO_WORDS)
#define ENTRY(n, name, letters) {n, letters, {inner_##n, from_words_##n, to_words_##n}},

EACH_MODULE(DEFINE_ENDS)
DEFINE_ENDS(0, any, "")

static const struct sweep_code codes[] = {EACH_MODULE(ENTRY) ENTRY(0, any, "")};

static bool suits(const struct sweep_code *code, const struct sweep *sweep) {
    const struct kernel *kernel = &sweep->stage.kernel;
    if (code->n != kernel->n || kernel->module != winograd_module(code->n, NINE_POINT_88) ||
        sweep->twiddle_product != PRODUCT_4M2A)
        return false;
    for (size_t r = 0; code->products[r]; r++)
        if (kernel->constants[r].product != product_of_letter(code->products[r]))
            return false;
    return true;
}

const struct sweeps *plan_sweeps(struct planner *planner, enum sweeps_task task,
                                 const struct factor_list *factors, enum nine_point nine) {
    const size_t length = factors_product(factors);
    struct sweep *sweep = PLAN_NEW(planner, struct sweep, factors->count);
    for (size_t v = 0, Nv = 1; v < factors->count; Nv *= factors->n[v++]) {
        const size_t n = factors->n[v];
        sweep[v] = (struct sweep){{n, length / Nv / n, Nv, length / n,
                                   task == SWEEPS_DFT ? plan_stage_twiddles(planner, n, Nv) : NULL,
                                   plan_module_kernel(planner, n, nine)},
                                  general_product(planner->convention),
                                  codes};
        while (sweep[v].code->n != 0 && !suits(sweep[v].code, &sweep[v]))
            sweep[v].code++;
    }
    struct sweeps *sweeps = PLAN_NEW(planner, struct sweeps, 1);
    *sweeps =
        (struct sweeps){factors->count, sweep, as_writable_words(plan_reals(planner, 2 * length))};
    return sweeps;
}

void sweep_from_words(const struct sweeps *sweeps, const word *from, size_t pitch, cpx *to) {
    if (sweeps->count == 0)
        *to = lanes_load_complex(from, LANES);
    for (size_t v = 0; v < sweeps->count; v++) {
        const struct sweep *sweep = &sweeps->sweep[v];
        word *next = (sweeps->count - v) % 2 ? as_writable_words(&to->re) : sweeps->work;
        sweep->code->run[v == 0 ? SWEEP_FROM_WORDS : SWEEP_INNER](sweep, from, next, pitch);
        from = next;
    }
}

/* Returns where the first `count` stages leave the data: in `other` if `moves`, else in `from`. The
 * first stage writes where it reads, so it can work in place. */
static word *run_inner(const struct sweeps *sweeps, size_t count, word *from, word *other,
                       bool moves) {
    for (size_t v = 0; v < count; v++) {
        const struct sweep *sweep = &sweeps->sweep[v];
        const bool in_place = v == 0 && count % 2 != moves;
        word *next = in_place ? from : other;
        sweep->code->run[SWEEP_INNER](sweep, from, next, LANES_PITCH);
        other = in_place ? other : from;
        from = next;
    }
    return from;
}

void sweep_lanes(const struct sweeps *sweeps, cpx *from, cpx *to) {
    if (sweeps->count == 0)
        *to = *from;
    run_inner(sweeps, sweeps->count, as_writable_words(&from->re), as_writable_words(&to->re),
              true);
}

void sweep_to_words(const struct sweeps *sweeps, cpx *from, word *to, size_t pitch) {
    if (sweeps->count == 0) {
        lanes_store_complex(to, *from, LANES);
        return;
    }
    const struct sweep *last = &sweeps->sweep[sweeps->count - 1];
    last->code->run[SWEEP_TO_WORDS](last,
                                    run_inner(sweeps, sweeps->count - 1,
                                              as_writable_words(&from->re), sweeps->work,
                                              sweeps->count % 2),
                                    to, pitch);
}

bool sweeps_can_turn(const struct sweeps *sweeps) {
    return sweeps->count == 1 && sweeps->sweep->code->n == WIDEST_LANES;
}

__attribute__((nonnull)) void sweep_and_turn(const struct sweeps *sweeps, const word *from,
                                             size_t cols, size_t strips,
                                             const lane_factor *twiddles, cpx *to) {
    const factor *constants = sweeps->sweep->stage.kernel.constants;
    for (; strips > 0; strips--, from += LANES_PITCH, to += LANES, twiddles += WIDEST_LANES) {
        cpx x[WIDEST_LANES], y[WIDEST_LANES];
        FORGET(constants);
        load_all(x, WIDEST_LANES, from, 2 * cols, NULL, false, SWEEP_FROM_WORDS);
        module_of_8(constants, x, y);
        UNROLLED for (size_t row = 0; row < WIDEST_LANES; row += LANES)
            turn_block(to + row / LANES * cols, y + row, twiddles + row, true, LANES, LANES);
    }
}

static void take(struct factor_list *factors, size_t *rest, size_t n) {
    factors->n[factors->count++] = n;
    *rest /= n;
}

struct factor_list sweeps_factors(size_t length) {
    struct factor_list factors = {0};
    /* The twos are shared out evenly. Sixteen points would not fit the registers of AVX2. */
    size_t twos = repeated_factor(length, 2).count;
    for (size_t left = (twos + 2) / 3; left > 0; left--) {
        const size_t own = (twos + left - 1) / left;
        take(&factors, &length, (size_t)1 << own);
        twos -= own;
    }
    while (length > 1)
        take(&factors, &length, length % 9 == 0 ? 9 : smallest_prime_factor(length));
    return factors;
}

bool sweeps_suit(size_t length) {
    const struct factor_list factors = sweeps_factors(length);
    return factors.count == 0 || factors.n[factors.count - 1] <= LARGEST_PRIME;
}

/* Half way between what the widest lanes pad it to, and those half as wide. */
static size_t padded(size_t count) {
    const size_t half = WIDEST_LANES / 2;
    return (count + half - 1) / half * half +
           (count + WIDEST_LANES - 1) / WIDEST_LANES * WIDEST_LANES;
}

static size_t passes_cost(const struct factor_list *factors) {
    size_t cost = 0;
    for (size_t v = 0; v < factors->count; v++)
        cost += PASS_COST + factors->n[v] / 2;
    return cost + (factors_product(factors) > CACHED_LENGTH ? 2 * PASS_COST : 0);
}

size_t sweeps_cost(const struct factor_list *down, const struct factor_list *across) {
    const size_t rows = factors_product(down), cols = factors_product(across);
    const size_t turn = down->count == 1 && rows == WIDEST_LANES ? 0 : 3 * PASS_COST / 2;
    /* Each row is a stream for the processor to fetch ahead. */
    const size_t streams = integer_log(rows, 2);
    return (passes_cost(down) + turn + streams) * rows * padded(cols) +
           passes_cost(across) * cols * padded(rows);
}

size_t sweeps_rows(size_t length) {
    size_t best = 1, least = SIZE_MAX;
    for (size_t rows = 1; rows * rows <= length || rows <= WIDEST_LANES; rows++) {
        if (length % rows != 0)
            continue;
        const struct factor_list down = sweeps_factors(rows),
                                 across = sweeps_factors(length / rows);
        if (sweeps_cost(&down, &across) <= least) {
            least = sweeps_cost(&down, &across);
            best = rows;
        }
    }
    return best;
}
