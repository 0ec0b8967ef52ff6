/* What a timing was taken on. */
#ifndef HARNESS_MEASURE_RUN_MACHINE_H
#define HARNESS_MEASURE_RUN_MACHINE_H

struct machine {
    const char *processor, *compiler, *flags;
    unsigned processors;
};

struct machine machine_describe(void);

/* The same, with the compiler and flags of that subject's code. */
struct subject;
struct machine machine_describe_for(const struct subject *subject);

#endif
