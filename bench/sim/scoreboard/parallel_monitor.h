/* Follows the parallel bus from the design's side, which works with no panel too. It judges the
 * translator's turn-around and the length of a timeout, and works out what the flags must be. */
#ifndef BENCH_PARALLEL_MONITOR_H
#define BENCH_PARALLEL_MONITOR_H

#include "sim/common/pins.h"
#include "sim/scoreboard/expected_flag.h"
#include "sim/scoreboard/fault_log.h"

typedef struct {
    expected_flag error; /* BF has outlasted the timeout, since the last reset or resync */
    expected_flag ready; /* the initialisation is over */
    bool resyncs;        /* a function set starts a resynchronisation, and is not a host's own */

    /* The rest is the monitor's own. */
    const design_settings *settings;
    const design_bounds *bounds;
    verdict *judged;
    fault_log *faults;
    uint8_t pins;
    int64_t turned_ns; /* DB was last released or driven, or the translator turned */
    int64_t reset_until_ns;
    int strobes;      /* writes and data reads since the reset */
    int poll_strobes; /* since the last of those */
    bool polling;     /* the last access has not been seen to finish */
    bool busy;        /* in the last poll, and the design has not given up */
    int64_t access_ns, poll_ns;
} parallel_monitor;

void parallel_monitor_open(parallel_monitor *self, const design_settings *settings,
                           fault_log *faults);
/* The master is being reset, and its pins may do anything until `until_ns`. */
void parallel_monitor_reset(parallel_monitor *self, int64_t until_ns);
void parallel_monitor_follow(parallel_monitor *self, pin_levels levels);

#endif
