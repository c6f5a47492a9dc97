/* The model judges whether a master waits long enough. This judges whether it waits too long. */
#ifndef BENCH_PACE_H
#define BENCH_PACE_H

#include "sim/harness.h"

typedef struct {
    const uint32_t *waiting; /* the top's count of cycles spent on the host or on a held line */
    uint32_t last_waiting;
    int64_t last_ns;
    int64_t allowed_ns; /* for the next transaction; negative if any time will do */
} pace_check;

void pace_open(pace_check *pace, harness *bench);
/* For every transaction. Fails if the master's own share of the time since the last one is over
 * `allowed_ns`, which the caller then sets anew. */
void pace_take(pace_check *pace, harness *bench, const lcd_txn *txn);

#endif
