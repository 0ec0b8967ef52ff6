/* One case of a claim at one size: a scope in which the names of counts give measurements. */
#ifndef HARNESS_JUDGE_CLAIMS_POINT_H
#define HARNESS_JUDGE_CLAIMS_POINT_H

#include "harness/judge/claims/cases.h"

/* Why an evaluation at a point failed, if not for bad input. */
enum count_failure {
    COUNT_AVAILABLE,
    COUNT_UNFINISHED, /* a crash or a timeout */
    COUNT_REFUSED,
    COUNT_OF_WRONG_RESULT
};

struct claim_point {
    const struct claim_case *each;
    struct shape shape; /* no points if the claim has no sizes */
    struct scope *scope;
    bool planning; /* a count is then only asked for, and stands for 1 */
    enum count_failure failure;
    uint64_t work; /* the most operations of any measurement that it used */
    struct measured_name *names;
};

/* It must not move until it is cleared. */
void point_init(struct claim_point *point, const struct claim_case *each, struct shape shape);
void point_clear(struct claim_point *point);

/* N; 0 for a 2-D shape that is not square. */
size_t shape_side(const struct subject *subject, struct shape shape);
struct shape shape_of_side(const struct subject *subject, size_t side);

/* Sets N, rows and cols. */
void point_bind_shape(struct scope *scope, const struct subject *subject, struct shape shape);

/* Defines rows and cols by N, to reason along a progression of N. */
void point_define_shape_by_side(struct scope *scope, bool squares);

/* Evaluates each count in the formula, but not the whole, which may well be 0/0 at the smallest
 * size. A failure is for point_record_failure. */
bool point_measure_counts(struct claim_point *point, const struct formula *formula);

/* Tests the conditions that need a size or a count. A failure is for point_record_failure. */
bool point_applies(struct claim_point *point, bool *applies, size_t *line);

/* Deals with a failure that is in attempt->error: records the failure and returns true, or else
 * puts the place before the cause and returns false. */
bool point_record_failure(struct claim_point *point, size_t line);

#endif
