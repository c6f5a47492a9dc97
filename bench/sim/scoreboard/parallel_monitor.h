/* Follows the parallel bus from the design's side, which works with no panel too. It judges the
 * translator's turn-around and the length of a timeout, and works out what the flags must be. */
#ifndef BENCH_PARALLEL_MONITOR_H
#define BENCH_PARALLEL_MONITOR_H

#include "sim/common/bounds.h"
#include "sim/common/pins.h"
#include "sim/scoreboard/expected_flag.h"

typedef struct {
    expected_flag
        error; /* BF has outlasted the timeout, since the last reset or resynchronisation */
    expected_flag ready; /* the initialisation is over */
    bool resyncs;        /* a function set starts a resynchronisation, and is not a host's own */

    /* The rest is the monitor's own. */
    const design_settings *settings;
    const design_bounds *bounds;
    verdict *judged;
    uint8_t pins;
    int64_t reset_until_ns;
    int strobes;      /* writes and data reads since the reset */
    int poll_strobes; /* since the last of those */
    bool busy;        /* in the last poll, and the design has not given up */
    int64_t access_ns, poll_ns;
} parallel_monitor;

void parallel_monitor_open(parallel_monitor *self, const design_settings *settings,
                           const design_bounds *bounds, verdict *judged);
/* The master is being reset, and its pins may do anything until `until_ns`. */
void parallel_monitor_reset(parallel_monitor *self, int64_t until_ns);
void parallel_monitor_follow(parallel_monitor *self, pin_levels levels);
/* The host's own status read, which looks like a poll, starts now. */
void parallel_monitor_status_read(parallel_monitor *self);

#endif
