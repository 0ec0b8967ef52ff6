/* The one way into impl. An engine is the catalogue compiled for one arithmetic. */
#ifndef IMPL_API_ENGINE_H
#define IMPL_API_ENGINE_H

#include "impl/api/convention.h"
#include "impl/api/error.h"
#include "impl/api/options.h"
#include "impl/api/problem.h"

#include <stdint.h>

/* What is known of an algorithm without running it. */
struct algorithm_info {
    const char *name;
    enum problem_kind problem;
    const char *summary;
    const char *source;
    const char *sizes;                 /* in words: "powers of 2" */
    const struct option_spec *options; /* may be NULL */
    bool (*supports)(struct shape shape, const struct options *options);
    struct convention convention; /* unless another is asked for */
    /* For an algorithm less stable by nature: how many times the usual rounding error it may have. */
    double (*error_growth)(struct shape shape);
    /* Set if its larger field makes `verify` cover all inputs only up to this many points. */
    size_t all_inputs_points;
    /* Set if it can spread one transform over SIMD lanes (impl/arith/lanes.h): whether it does. */
    bool (*spans_lanes)(struct shape shape, const struct options *options);
    /* Set if a variant is faster: its option `schedule`, or NULL. `bench` times that, if it goes with
     * the user's options. */
    const char *(*tuned_schedule)(struct shape shape);
};

struct matrix_program;

struct request {
    const char *algorithm;
    const struct matrix_program *matrix; /* if not NULL, it stands in for the algorithm */
    struct shape shape;
    struct options options;
    struct convention convention;
    bool positive_sign;  /* exp(+2 pi i/N), for the Fourier problems */
    size_t threads;      /* 0 is 1 */
    size_t memory_limit; /* bytes; 0 is none */
    /* Plan no array, so that any size is quick. Such a plan serves only to show what it passes to
     * its kernel (impl/arith/backend/kernel_call.h). */
    bool without_arrays;
};

/* One real number, in the arithmetic of the engine that receives it. */
union word {
    double value;     /* double_engine */
    uint64_t residue; /* field_engine */
    uint64_t node;    /* trace_engine */
};

struct plan;

/* In words. The input and output arrays are not included. */
struct plan_memory {
    size_t work, filter;
};

struct engine {
    /* The catalogue, in order; NULL past its end. */
    const struct algorithm_info *(*algorithm)(size_t index);
    /* NULL on failure. A plan owns its scratch space, so one thread uses it at a time. */
    struct plan *(*plan)(const struct request *request, struct error *error);
    void (*set_filter)(struct plan *plan, const union word *filter);
    /* The arrays do not overlap. */
    void (*execute)(struct plan *plan, const union word *in, union word *out);
    struct plan_memory (*memory)(const struct plan *plan);
    void (*destroy)(struct plan *plan);
};

/* Each but double_engine works on the state in its header under impl/arith/backend. */
extern const struct engine count_engine, field_engine, trace_engine, double_engine;

#endif
