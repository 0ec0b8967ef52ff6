/* An in-place radix-2 FFT that knows nothing of flopcheck. */
#ifndef FFT_H
#define FFT_H

#include <stddef.h>

struct pair {
    double re, im;
};

/* n is a power of two. */
void fft(struct pair *x, size_t n);

#endif
