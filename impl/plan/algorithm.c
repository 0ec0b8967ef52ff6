#include "impl/plan/algorithm.h"

#include <string.h>

static const struct options default_options;

const struct algorithm *find_algorithm(const char *name) {
    for (const struct algorithm *const *entry = catalogue; *entry; entry++)
        if (strcmp((*entry)->info.name, name) == 0)
            return *entry;
    return NULL;
}

bool algorithm_supports(const char *name, struct shape shape, const struct options *options) {
    const struct algorithm *algorithm = find_algorithm(name);
    if (!algorithm || shape.rows == 0 || shape.cols == 0 || shape.rows > MAX_POINTS / shape.cols)
        return false;
    if (shape.rows != 1 && !problem_traits(algorithm->info.problem)->two_dimensional)
        return false;
    return algorithm->info.supports(shape, options ? options : &default_options);
}

const struct transform *plan_algorithm(struct planner *planner, const char *name,
                                       struct shape shape, const struct options *options) {
    if (!algorithm_supports(name, shape, options))
        planner_refuse(planner, "there is no %s for %zu by %zu points", name, shape.rows,
                       shape.cols);
    return find_algorithm(name)->plan(planner, shape, options ? options : &default_options);
}

bool any_size(struct shape shape, const struct options *options) {
    (void)shape, (void)options;
    return true;
}

bool powers_of_two(struct shape shape, const struct options *options) {
    (void)options;
    return is_power_of(shape.rows, 2) && is_power_of(shape.cols, 2);
}
