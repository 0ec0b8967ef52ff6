#include "impl/dft/one_layer.h"

#include "impl/api/numbers.h"

bool has_one_layer(size_t points) {
    return winograd_module(points, NINE_POINT_88) ||
           (points % 2 == 1 && points <= MAX_ONE_LAYER_POINTS && prime_powers(points).count == 1);
}

static size_t module_additions(size_t points, enum nine_point nine) {
    static const size_t additions[MAX_MODULE_POINTS + 1] = {
        [2] = 2, [3] = 6, [4] = 8, [5] = 17, [7] = 36, [8] = 26, [16] = 74};
    static const size_t nine_additions[] = {
        [NINE_POINT_88] = 44, [NINE_POINT_86] = 43, [NINE_POINT_84] = 42};
    return points == 9 ? nine_additions[nine] : additions[points];
}

const struct one_layer *plan_one_layer(struct planner *planner, size_t points,
                                       enum nine_point nine) {
    struct one_layer *form = PLAN_NEW(planner, struct one_layer, 1);
    const struct module *module = winograd_module(points, nine);
    if (!module) {
        *form = plan_rader_module(planner, points);
        return form;
    }
    cscalar *constants = PLAN_NEW(planner, cscalar, module->products);
    module->constants(constants);
    *form = (struct one_layer){.points = points,
                               .products = module->products,
                               .additions = module_additions(points, nine),
                               .constants = constants,
                               .module = module};
    return form;
}

/* T(a) < T(b), where T(n) = (Mu(n) - n)/Ad(n) is (28). */
bool belongs_outside(const struct one_layer *a, const struct one_layer *b) {
    return (a->products - a->points) * b->additions < (b->products - b->points) * a->additions;
}
