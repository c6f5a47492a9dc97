/* Decodes an I2C bus into transfers, from the design's side, which works with no panel too. */
#ifndef BENCH_I2C_MONITOR_H
#define BENCH_I2C_MONITOR_H

#include "sim/common/pins.h"
#include "sim/scoreboard/fault_log.h"

enum {
    MONITORED_BYTES = 32
};

typedef struct {
    int64_t start_ns;
    uint8_t bytes[MONITORED_BYTES]; /* the first few, from the address on */
    size_t count;
    bool nacked;    /* its last byte was */
    bool disturbed; /* a fault may have failed it, or has made its START */
} i2c_transfer;

typedef enum {
    I2C_NO_EVENT,
    I2C_REFUSED,  /* a byte of `current`, which is not disturbed */
    I2C_ACK_LOST, /* the panel has gone in mid-ACK, which the design may have seen or not */
    I2C_STOPPED   /* see `last` */
} i2c_event;

typedef struct {
    bool in_transfer;
    i2c_transfer current;
    i2c_transfer last;  /* that ended with a STOP */
    uint64_t transfers; /* likewise */
    int64_t moved_ns;   /* a line last changed */
    int64_t reset_until_ns;

    /* The rest is the monitor's own. */
    fault_log *faults;
    pin_levels levels;
    int bits;
    uint8_t shift;
} i2c_monitor;

void i2c_monitor_open(i2c_monitor *self, fault_log *faults);
/* The master is being reset, and its pins may do anything until `until_ns`. */
void i2c_monitor_reset(i2c_monitor *self, int64_t until_ns);
/* With `failing`, a held line may be making the master give up. */
i2c_event i2c_monitor_follow(i2c_monitor *self, pin_levels levels, bool failing);

#endif
