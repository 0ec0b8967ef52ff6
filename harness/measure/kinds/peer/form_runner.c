#include "harness/measure/kinds/peer/form_runner.h"

#include "harness/measure/problem/form.h"

#include <math.h>
#include <string.h>

/* A word whose factor is not the common one. */
struct weighted_word {
    size_t word;
    double weight;
};

/* It is timed, so all that can be is worked out beforehand. */
struct form_runner {
    struct runner runner;
    struct runner *bare;
    struct problem_lengths lengths;
    double factor;
    GArray *raised, *lowered; /* of struct weighted_word */
    double *in;               /* NULL unless some are raised */
    size_t *sources;          /* NULL in the natural order */
};

static void set_filter(struct runner *runner, const double *filter) {
    struct runner *bare = ((struct form_runner *)runner)->bare;
    bare->set_filter(bare, filter);
}

static void weigh(double *words, const GArray *weighted) {
    for (guint i = 0; i < weighted->len; i++) {
        const struct weighted_word each = g_array_index(weighted, struct weighted_word, i);
        words[each.word] *= each.weight;
    }
}

/* Bit reversal is its own inverse, so it is made of exchanges. */
static void reorder(double *out, const struct form_runner *own) {
    const size_t parts = own->lengths.out.parts;
    for (size_t place = 0; place < own->lengths.out.values; place++)
        for (size_t part = 0; place < own->sources[place] && part < parts; part++) {
            double *a = out + place * parts + part, *b = out + own->sources[place] * parts + part;
            const double held = *a;
            *a = *b;
            *b = held;
        }
}

static void execute(struct runner *runner, const double *in, double *out) {
    const struct form_runner *own = (const struct form_runner *)runner;
    if (own->in)
        weigh(memcpy(own->in, in, own->lengths.in.words * sizeof *in), own->raised);
    own->bare->execute(own->bare, own->in ? own->in : in, out);
    const double factor = own->factor;
    for (size_t i = 0; factor != 1 && i < own->lengths.out.words; i++)
        out[i] *= factor;
    weigh(out, own->lowered);
    if (own->sources)
        reorder(out, own);
}

static void close_runner(struct runner *runner) {
    struct form_runner *own = (struct form_runner *)runner;
    own->bare->close(own->bare);
    g_array_unref(own->raised);
    g_array_unref(own->lowered);
    g_aligned_free(own->in);
    g_free(own->sources);
    g_free(own);
}

static GArray *weighted_words(const struct problem_form *form, bool of_input) {
    const struct problem_array array = of_input ? form->lengths.in : form->lengths.out;
    GArray *weighted = g_array_new(FALSE, FALSE, sizeof(struct weighted_word));
    for (size_t i = 0; i < array.words; i++) {
        const unsigned power = (of_input ? form_raisings : form_lowerings)(form, i / array.parts);
        if (power > 0)
            g_array_append_vals(
                weighted, &(struct weighted_word){i, sqrt(pow(of_input ? 2 : 0.5, power))}, 1);
    }
    return weighted;
}

struct runner *form_runner_new(struct runner *bare, const struct problem *problem,
                               struct shape size) {
    const struct problem_form form = form_of(problem, size);
    if (!form.changes)
        return bare;
    struct form_runner *own = g_new(struct form_runner, 1);
    *own = (struct form_runner){{set_filter, execute, .close = close_runner},
                                bare,
                                form.lengths,
                                (double)form_rounded_factor(&form, 0),
                                .raised = weighted_words(&form, true),
                                .lowered = weighted_words(&form, false)};
    if (own->raised->len > 0)
        own->in = g_aligned_alloc(form.lengths.in.words, sizeof(double), 64);
    if (problem->bit_reversed)
        own->sources = g_new(size_t, form.lengths.out.values);
    for (size_t place = 0; own->sources && place < form.lengths.out.values; place++)
        own->sources[place] = form_source(&form, place);
    return &own->runner;
}
