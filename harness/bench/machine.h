/* What a timing was taken on. */
#ifndef HARNESS_BENCH_MACHINE_H
#define HARNESS_BENCH_MACHINE_H

struct machine {
    const char *processor, *compiler, *flags;
    unsigned processors;
};

struct machine this_machine(void);

#endif
