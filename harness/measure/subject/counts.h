/* What one execution costs. */
#ifndef HARNESS_MEASURE_SUBJECT_COUNTS_H
#define HARNESS_MEASURE_SUBJECT_COUNTS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    MAX_FIGURES = 24,
    FIGURE_NAME_CAPACITY = 32
};

/* Holds no pointer, since it crosses from a child process. */
struct counts {
    uint64_t add, mul;
    uint64_t fma; /* each is in add and in mul too */
    /* What is shown apart, such as filter_mul or work_words. Claims use these names too. */
    size_t figure_count;
    struct figure {
        char name[FIGURE_NAME_CAPACITY];
        uint64_t value;
    } figures[MAX_FIGURES];
    char note[1792]; /* what a reader must know about this count; may be empty */
};

/* The operations of one line or one function. It too crosses from a child process. */
struct count_part {
    char function[128], file[512]; /* the file may be empty */
    unsigned line;                 /* 0 if there is none */
    uint64_t add, mul, fma;
};

void counts_put(struct counts *counts, const char *name, uint64_t value);

/* Adds a sentence to the note. */
void counts_note(struct counts *counts, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Finds add, mul, total, fma or a figure by name. */
bool counts_get(const struct counts *counts, const char *name, uint64_t *value);

#endif
