/* The simulated time, and the first failure of a run. */
#ifndef BENCH_VERDICT_H
#define BENCH_VERDICT_H

#include <stdint.h>

#include "lib/util/error.h"

typedef struct {
    int64_t now_ns;
    unsigned long line; /* of a vector: the oldest statement that is not finished */

    bool failed;
    unsigned long failed_line;
    int64_t failed_ns;
    bench_error failure;
} verdict;

void verdict_fail_at(verdict *judged, unsigned long line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
#define verdict_fail(judged, ...) verdict_fail_at(judged, 0, __VA_ARGS__)
#define verdict_require(judged, condition, ...)                                                    \
    ((condition) ? (void)0 : verdict_fail(judged, __VA_ARGS__))

#endif
