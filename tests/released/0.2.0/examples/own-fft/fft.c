#include "fft.h"

#include <math.h>

static void reverse_bits(struct pair *x, size_t n) {
    for (size_t i = 1, j = 0; i < n; i++) {
        size_t bit = n / 2;
        for (; j & bit; bit /= 2)
            j ^= bit;
        j |= bit;
        if (i < j) {
            const struct pair kept = x[i];
            x[i] = x[j];
            x[j] = kept;
        }
    }
}

static struct pair rotate(struct pair x, double c, double s) {
    return (struct pair){x.re * c - x.im * s, x.re * s + x.im * c};
}

static void butterfly(struct pair *top, struct pair *bottom, struct pair turned) {
    *bottom = (struct pair){top->re - turned.re, top->im - turned.im};
    *top = (struct pair){top->re + turned.re, top->im + turned.im};
}

void fft(struct pair *x, size_t n) {
    reverse_bits(x, n);
    for (size_t half = 1; half < n; half *= 2)
        for (size_t k = 0; k < half; k++) {
            const double angle = -M_PI * (double)k / (double)half;
            const double c = cos(angle), s = sin(angle);
            for (size_t i = k; i < n; i += 2 * half)
                butterfly(&x[i], &x[i + half], rotate(x[i + half], c, s));
        }
}
