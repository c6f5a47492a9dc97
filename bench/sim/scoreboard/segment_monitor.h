/* Follows the transfers to a segment panel, and works out what the design's flags must be. */
#ifndef BENCH_SEGMENT_MONITOR_H
#define BENCH_SEGMENT_MONITOR_H

#include "sim/scoreboard/expected_flag.h"
#include "sim/scoreboard/i2c_monitor.h"

typedef struct {
    i2c_monitor lines;
    /* A transfer has failed, and none has succeeded since. The one that clears the RAM does not
     * count, as it is only half of the initialisation. */
    expected_flag error;
    expected_flag nack; /* with `error`: the latest failure was a NACK */
    bool initialising;
    uint64_t frames;        /* a transfer of all the RAM and the next one, both whole */
    int64_t frame_start_ns; /* of the last of those */

    /* The rest is the monitor's own. */
    const design_settings *settings;
    const design_bounds *bounds;
    fault_log *faults;
    int64_t met_ns;          /* the master has run into the line that is held; or LCD_NEVER */
    int64_t ram_transfer_ns; /* the last transfer was whole and of all the RAM; or LCD_NEVER */
} segment_monitor;

void segment_monitor_open(segment_monitor *self, const design_settings *settings,
                          fault_log *faults);
/* The master is being reset, and its pins may do anything until `until_ns`. */
void segment_monitor_reset(segment_monitor *self, int64_t until_ns);
void segment_monitor_follow(segment_monitor *self, pin_levels levels);

#endif
