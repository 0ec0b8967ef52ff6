#include "harness/measure/kinds/trace/tracing.h"

#include "harness/measure/kinds/child/child.h"

#include <errno.h>
#include <inttypes.h>
#include <sys/mman.h>
#include <unistd.h>

bool tracing_begin(struct tracing *tracing, const struct trace_request *request, uint32_t sites,
                   uint64_t steps, struct error *error) {
    const struct subject *subject = request->subject;
    *tracing = (struct tracing){
        .bytes = sizeof(struct trace) + sites * sizeof(struct site_counts) +
                 steps * sizeof(struct trace_step) + MOST_PLACES * sizeof(struct trace_place),
        .file = memfd_create("trace", MFD_CLOEXEC),
        .owned = g_ptr_array_new_with_free_func(g_free),
        .out_words = problem_lengths(&subject->problem, request->shape).out.words};
    struct trace *trace =
        ftruncate(tracing->file, (off_t)tracing->bytes) == 0
            ? mmap(NULL, tracing->bytes, PROT_READ | PROT_WRITE, MAP_SHARED, tracing->file, 0)
            : MAP_FAILED;
    if (trace == MAP_FAILED)
        return fail(error, "there is no room for a trace: %s", g_strerror(errno));
    const enum free_rule rule = request->inspects ? FREE_NONE : subject->convention.free;
    *trace = (struct trace){.free_zeros =
                                rule != FREE_NONE || (subject->free_zeros && !request->inspects),
                            .free_units = rule != FREE_NONE,
                            .free_powers_of_two = rule == FREE_POW2,
                            .exact_zeros = request->exact_zeros,
                            .stop_if_uncountable = !request->inspects,
                            .by_line = request->by_line,
                            .points = (double)shape_points(request->shape),
                            .site_capacity = sites,
                            .step_capacity = steps,
                            .step_count = 1,
                            .place_count = 1};
    tracing->trace = trace;
    tracing->out = child_shared_new(tracing->out_words * sizeof *tracing->out, error);
    return tracing->out != NULL;
}

void tracing_clear(struct tracing *tracing) {
    child_shared_free(tracing->trace, tracing->bytes);
    child_shared_free(tracing->out, tracing->out_words * sizeof *tracing->out);
    if (tracing->owned && tracing->file >= 0)
        close(tracing->file);
    g_clear_pointer(&tracing->owned, g_ptr_array_unref);
    g_free(tracing->live);
    *tracing = (struct tracing){0};
}

char *tracing_place(const struct tracing *tracing, uint32_t site) {
    g_assert(site < tracing->site_count);
    const struct trace_site *place = &tracing->sites[site];
    if (!*place->file)
        return g_strdup(place->function);
    return g_strdup_printf("%s:%" PRIu32 " (%s)", place->file, place->line, place->function);
}

char *tracing_event_place(const struct tracing *tracing, const struct trace_event *event) {
    return tracing_place(tracing,
                         tracing->sites[event->site].standard ? event->caller : event->site);
}

char *tracing_event(const struct tracing *tracing, const struct trace_event *event) {
    static const struct wording {
        const char *before, *after;
    } wordings[] = {
        [WATCH_COMPARISON] = {"compares data, so it may branch on data", NULL},
        [WATCH_TO_INTEGER] = {"converts data to an integer", NULL},
        [WATCH_BITS] = {"works on the bits of data", NULL},
        [WATCH_UNKNOWN] = {"passes data to ", ", which is neither an addition nor a multiplication "
                                              "in the compiled sources"},
        [WATCH_FOREIGN] = {"runs ", ", whose operations cannot be seen"},
        [WATCH_PRODUCT] = {"multiplies data by data, which is not linear", NULL},
        [WATCH_FILTER_PRODUCT] = {"multiplies the filter by the filter, which is not linear", NULL},
        [WATCH_QUOTIENT] = {"divides by data, which is not linear", NULL},
        [WATCH_OFFSET] = {"adds a constant or an unlike term to data, which is not linear", NULL},
        [WATCH_INSTRUCTION] = {"runs the instruction ", " on data, which is not understood as "
                                                        "additions and multiplications"},
        [WATCH_THREAD] = {"works on data in a second thread, and only one can be followed", NULL}};
    const struct wording *wording = &wordings[event->watch];
    g_autofree char *place = tracing_event_place(tracing, event);
    const char *what =
        tracing->trapped ? tracing->trace->instruction : tracing->sites[event->site].what;
    return g_strconcat(place, " ", wording->before, wording->after ? what : "", wording->after,
                       NULL);
}

struct site_counts tracing_total(const struct tracing *tracing) {
    struct site_counts total = {0};
    for (uint32_t site = 0; site < tracing->site_count; site++) {
        total.add += tracing->trace->sites[site].add;
        total.mul += tracing->trace->sites[site].mul;
        total.fma += tracing->trace->sites[site].fma;
    }
    return total;
}

bool tracing_require_count(const struct tracing *tracing, struct error *error) {
    const struct trace_event *uncountable = &tracing->trace->uncountable;
    if (uncountable->seen) {
        g_autofree char *event = tracing_event(tracing, uncountable);
        return fail(error, "cannot be counted: %s", event);
    }
    if (tracing_overflowed(tracing))
        return fail(error,
                    "too large to record: it takes over %" PRIu64 " operations, or %d in float",
                    tracing->trace->step_capacity - 1, STEP_MASK);
    if (*tracing->distrust)
        return fail(error, "cannot be counted: %s", tracing->distrust);
    if (!tracing->finished)
        child_follow(tracing->status);
    if (!tracing->output_is_of_data)
        return fail(error, "cannot be counted: no output was seen to depend on the input");
    return true;
}

/* x + I * y looks like a copy, and is often the adapter's doing. */
static void note_product_by_zero(GString *note, const struct tracing *tracing) {
    for (uint32_t site = 0; site < tracing->site_count; site++)
        if (tracing->trace->sites[site].mul &&
            g_str_equal(tracing->sites[site].what, PRODUCT_BY_ZERO)) {
            g_autofree char *place = tracing_place(tracing, site);
            g_string_append_printf(note,
                                   "%s multiplies data by a literal 0, as I * y does, and that is "
                                   "counted; CMPLX(x, y) is free. ",
                                   place);
            return;
        }
}

static void note_inexact_constants(GString *note, const struct tracing *tracing) {
    const struct trace *trace = tracing->trace;
    if (trace->furthest_free > 0)
        g_string_append(note, "So do some within 16 N ulps, as from angles that are not reduced. ");
    if (!trace->nearly_free.seen)
        return;
    g_autofree char *place = tracing_event_place(tracing, &trace->nearly_free);
    g_string_append_printf(note,
                           "Warning: %" PRIu64 " products are counted though their constants are "
                           "nearly free, such as %.17g at %s. ",
                           trace->nearly_free_products, trace->nearly_free_constant, place);
}

static void note_nonlinear_products(GString *note, const struct trace *trace) {
    const uint64_t *products = trace->nonlinear_products;
    if (products[ORIGIN_BOTH] > 0)
        g_string_append_printf(
            note,
            " It has %" PRIu64
            " mixed products, in which the input or the filter is in both factors; %" PRIu64
            " of the input alone, and %" PRIu64 " of the filter alone. So `products` is no rank, "
            "and it cannot be applied to blocks by recursion.",
            products[ORIGIN_BOTH], products[ORIGIN_INPUT], products[ORIGIN_FILTER]);
}

void tracing_counts(const struct tracing *tracing, enum problem_kind kind, struct counts *counts) {
    const struct trace *trace = tracing->trace;
    const struct site_counts total = tracing_total(tracing);
    *counts = (struct counts){.add = total.add, .mul = total.mul, .fma = total.fma};
    if (problem_traits(kind)->filtered) {
        counts_put(counts, "filter_add", trace->filter_add);
        counts_put(counts, "filter_mul", trace->filter_mul);
        counts_put(counts, "products", trace->products);
    }
    g_autoptr(GString) note = g_string_new(NULL);
    if (tracing->trapped) {
        g_string_append(note, "Counted from the instructions that met data; the recorded program "
                              "gives the code's output to the last bit. ");
    } else {
        counts_put(counts, "precomputed_add", trace->precomputed_add);
        counts_put(counts, "precomputed_mul", trace->precomputed_mul);
        counts_put(counts, "precomputed_calls", trace->precomputed_calls);
    }
    if (tracing->live) {
        counts_put(counts, "dead_add", tracing->dead.add);
        counts_put(counts, "dead_mul", tracing->dead.mul);
    }
    if (trace->free_zeros && !trace->free_units)
        g_string_append(note, "A product by zero, and adding zero, are free; one by 1 counts. ");
    if (tracing->trapped && tracing->products_by_one > 0)
        g_string_append_printf(note,
                               "%" PRIu64 " of the multiplications are by 1 or -1, and may be a "
                               "library's; `--free units` leaves them out. ",
                               tracing->products_by_one);

    if (trace->free_units)
        g_string_append_printf(note,
                               "Constants within 4 ulps of %s count as that value; a product by "
                               "zero, and adding zero, are free. ",
                               trace->free_powers_of_two ? "0 or a power of two" : "0, 1 or -1");
    if (trace->exact_zeros)
        g_string_append(note, "But it scales data so far that only 0 itself counts as 0. ");
    note_inexact_constants(note, tracing);
    note_product_by_zero(note, tracing);
    if (trace->divided)
        g_string_append(note, "A division counts as a multiplication. ");
    if (trace->nonlinear.seen) {
        g_autofree char *event = tracing_event(tracing, &trace->nonlinear);
        g_string_append_printf(note, "%s.", event);
        note_nonlinear_products(note, trace);
    }
    g_strlcpy(counts->note, g_strchomp(note->str), sizeof counts->note);
}
