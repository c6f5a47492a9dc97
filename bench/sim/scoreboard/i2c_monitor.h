/* Follows the I2C lines from the design's side, which works with no panel too. It knows how each
 * transfer ended, and from that what the flags must be. */
#ifndef BENCH_I2C_MONITOR_H
#define BENCH_I2C_MONITOR_H

#include "sim/common/bounds.h"
#include "sim/common/pins.h"
#include "sim/scoreboard/expected_flag.h"

enum {
    MONITORED_BYTES = 32
};

typedef struct {
    int64_t start_ns;
    uint8_t bytes[MONITORED_BYTES]; /* the first few, from the address on */
    size_t count;
    bool nacked;    /* its last byte was */
    bool disturbed; /* a fault has held a line for long enough to fail it */
} i2c_transfer;

typedef struct {
    /* A transfer has failed, and none has succeeded since. While the panel is being initialised,
     * that takes both of its transfers. */
    expected_flag error;
    expected_flag nack; /* with `error`: the latest failure was a NACK */
    bool initialising;
    bool in_transfer;
    i2c_transfer last;      /* that ended with a STOP */
    uint64_t transfers;     /* likewise */
    uint64_t frames;        /* a transfer of all the RAM and the next one, both whole */
    int64_t frame_start_ns; /* of the last of those */
    int64_t moved_ns;       /* a line last changed */

    /* The rest is the monitor's own. */
    const design_settings *settings;
    const design_bounds *bounds;
    verdict *judged;
    pin_levels levels;
    int64_t reset_until_ns, held_ns, noticed_ns;
    bool was_disturbed; /* since the reset */
    i2c_transfer current;
    int bits, whole_in_a_row;
    uint8_t shift;
} i2c_monitor;

void i2c_monitor_open(i2c_monitor *self, const design_settings *settings,
                      const design_bounds *bounds, verdict *judged);
/* The master is being reset, and its pins may do anything until `until_ns`. */
void i2c_monitor_reset(i2c_monitor *self, int64_t until_ns);
void i2c_monitor_follow(i2c_monitor *self, pin_levels levels);

#endif
