// Radix 2, by decimation in time.
#include <flopcheck/subject.h>

#include <algorithm>
#include <complex>
#include <vector>

template <typename Real> using Signal = std::vector<std::complex<Real>>;

template <typename Real> static Signal<Real> radix2(const Signal<Real> &x) {
    const size_t n = x.size();
    if (n == 1)
        return x;
    Signal<Real> halves[2], y(n);
    for (size_t k = 0; k < n; k++)
        halves[k % 2].push_back(x[k]);
    const Signal<Real> even = radix2(halves[0]), odd = radix2(halves[1]);
    for (size_t k = 0; k < n / 2; k++) {
        const auto turned = std::polar<Real>(1, -2 * M_PI * Real(k) / Real(n)) * odd[k];
        y[k] = even[k] + turned;
        y[n / 2 + k] = even[k] - turned;
    }
    return y;
}

void *flop_plan(size_t rows, size_t cols) {
    return rows == 1 && (cols & (cols - 1)) == 0 ? new size_t(cols) : nullptr;
}

void flop_execute(void *plan, const double *in, double *out) {
    const auto *x = reinterpret_cast<const std::complex<double> *>(in);
    const Signal<double> y = radix2(Signal<double>(x, x + *static_cast<size_t *>(plan)));
    std::copy(y.begin(), y.end(), reinterpret_cast<std::complex<double> *>(out));
}

void flop_destroy(void *plan) {
    delete static_cast<size_t *>(plan);
}
