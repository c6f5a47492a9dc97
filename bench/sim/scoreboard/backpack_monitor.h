/* Follows the transfers to a backpack. It judges the probes, the length of each transfer and the
 * backlight, and works out the character panel's flags in parallel_monitor's place. */
#ifndef BENCH_BACKPACK_MONITOR_H
#define BENCH_BACKPACK_MONITOR_H

#include "sim/scoreboard/i2c_monitor.h"
#include "sim/scoreboard/parallel_monitor.h"

typedef struct {
    i2c_monitor lines;
    expected_flag light; /* the adapter says what the host has asked for */

    /* The rest is the monitor's own. */
    parallel_monitor *flags;
    fault_log *faults;
    /* Of the last transfer, if it was whole and nothing has happened since; or LCD_NEVER. */
    int64_t stop_ns;
    /* The first probe that was answered after the last reset or failure; or LCD_NEVER. */
    int64_t answered_ns;
    uint8_t port;          /* as the last whole transfer left it */
    uint32_t instructions; /* the last few in a row, a byte each */
    /* The design has been loaded or its address refused, and no probe has been answered since. */
    bool may_be_fresh;
} backpack_monitor;

void backpack_monitor_open(backpack_monitor *self, parallel_monitor *flags, fault_log *faults);
/* The master is being reset, and its pins may do anything until `until_ns`. */
void backpack_monitor_reset(backpack_monitor *self, int64_t until_ns);
/* The FPGA has been configured anew. */
void backpack_monitor_reload(backpack_monitor *self);
void backpack_monitor_follow(backpack_monitor *self, pin_levels levels);

#endif
