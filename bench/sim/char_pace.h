/* st7066u_master's waits against its contract, at its default parameters. The panel may be quicker
 * than that allows for, and would then hide a wait that is too short. */
#ifndef BENCH_CHAR_PACE_H
#define BENCH_CHAR_PACE_H

#include "sim/pace.h"

typedef struct {
    pace_check common;
    bool polls;
    int64_t settle_ns, least_ns;
} char_pace;

void char_pace_open(char_pace *pace, harness *bench, bool polls, bool reads);
/* For every transaction. `wake_up_step` counts from 1, and is 0 after the wake-up. */
void char_pace_take(char_pace *pace, harness *bench, const lcd_txn *txn, int wake_up_step,
                    bool status_is_asked);
/* The master has just given up on a busy flag. */
void char_pace_check_timeout(const char_pace *pace, harness *bench);

#endif
