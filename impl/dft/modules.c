#include "impl/dft/module_parts.h"

void module_constants(cscalar *d, const struct module_constant *table, size_t count, size_t n) {
    for (size_t r = 0; r < count; r++) {
        const struct module_constant *entry = &table[r];
        scalar sum = scalar_ratio(0, 1);
        for (size_t k = 0; k < sizeof entry->weights / sizeof *entry->weights; k++) {
            if (entry->weights[k] == 0)
                continue;
            const scalar term = entry->part == SINES ? scalar_sin(k, n) : scalar_cos(k, n);
            sum = scalar_add(sum,
                             scalar_mul(scalar_ratio(entry->weights[k], entry->denominator), term));
        }
        d[r] = entry->part == SINES ? cscalar_imaginary(sum) : cscalar_real(sum);
    }
}

const struct module *winograd_module(size_t points, enum nine_point nine) {
    const struct module *const modules[] = {&module_2, &module_3, &module_4,       &module_5,
                                            &module_7, &module_8, &module_9[nine], &module_16};
    for (size_t i = 0; i < sizeof modules / sizeof *modules; i++)
        if (modules[i]->points == points)
            return modules[i];
    return NULL;
}
