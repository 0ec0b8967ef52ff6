#include "harness/math/matrix/circuit_values.h"

#include "harness/math/number/image.h"

#include <float.h>

double complex *circuit_constant_values(const struct circuit *circuit) {
    double complex *constants = g_new(double complex, circuit->constants->len);
    g_autoptr(cyclo_work_t) work = cyclo_work_new(UINT64_MAX);
    MPFR_DECL_INIT(re, DBL_MANT_DIG);
    MPFR_DECL_INIT(im, DBL_MANT_DIG);
    for (size_t k = 0; k < circuit->constants->len; k++) {
        cyclo_approximate(work, re, im, circuit->constants->pdata[k]);
        constants[k] = mpfr_get_d(re, MPFR_RNDN) + I * mpfr_get_d(im, MPFR_RNDN);
    }
    return constants;
}

double complex circuit_step_value(const struct circuit_step *step, const double complex *values,
                                  const double complex *constants) {
    switch (step->op) {
    case CIRCUIT_NOTHING:
    case CIRCUIT_ZERO:
    case CIRCUIT_INPUT:
    case CIRCUIT_FILTER:
        break;
    case CIRCUIT_COPY:
        return values[step->a];
    case CIRCUIT_NEG:
        return -values[step->a];
    case CIRCUIT_RE:
        return creal(values[step->a]);
    case CIRCUIT_IM:
        return cimag(values[step->a]);
    case CIRCUIT_CONJ:
        return conj(values[step->a]);
    case CIRCUIT_AS_IM:
        return I * values[step->a];
    case CIRCUIT_SCALE:
        return values[step->a] * constants[step->b];
    case CIRCUIT_ADD:
        return values[step->a] + values[step->b];
    case CIRCUIT_PRODUCT:
        return values[step->a] * values[step->b];
    }
    return 0;
}
