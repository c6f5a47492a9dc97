/* st7066u_master's waits against its contract. The panel may be quicker than that allows for, and
 * would then hide a wait that is too short. */
#ifndef BENCH_WAIT_CHECKER_H
#define BENCH_WAIT_CHECKER_H

#include "sim/harness/harness.h"
#include "sim/scoreboard/latency_checker.h"

typedef struct {
    latency_checker common;
    int64_t least_ns;
} wait_checker;

/* For every transaction. `wake_up_step` counts from 1, and is 0 after the wake-up. */
void wait_checker_take(wait_checker *checker, harness *bench, const lcd_txn *txn, int wake_up_step,
                       bool status_is_asked);

#endif
