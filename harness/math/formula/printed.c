#include "harness/math/formula/printed.h"

#include "harness/math/formula/rational.h"

void printed_numbers_meet(struct printed_numbers *numbers, mpq_ptr value, unsigned decimals) {
    if (!numbers || decimals == 0)
        return;
    if (numbers->next == numbers->all->len)
        g_array_append_vals(numbers->all,
                            &(struct printed_number){mpq_get_d(value), 0, decimals, numbers->line},
                            1);
    RATIONAL(shift);
    mpq_set_d(shift, g_array_index(numbers->all, struct printed_number, numbers->next++).shift);
    mpq_add(value, value, shift);
}
