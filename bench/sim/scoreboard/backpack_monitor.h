/* Follows a backpack's bus from the design's side, which works with no backpack too. It judges the
 * probes, the length of each transfer and the backlight, and works out the character panel's flags
 * in parallel_monitor's place. */
#ifndef BENCH_BACKPACK_MONITOR_H
#define BENCH_BACKPACK_MONITOR_H

#include "sim/scoreboard/i2c_monitor.h"
#include "sim/scoreboard/parallel_monitor.h"

typedef struct {
    i2c_monitor lines;
    expected_flag light; /* the adapter says what the host has asked for */

    /* The rest is the monitor's own. */
    parallel_monitor *flags;
    uint64_t transfers;
    int64_t stop_ns; /* of the last transfer, if nothing has happened since; or LCD_NEVER */
    /* After a reset or a failure, until the next strobe: the first probe that was answered, or
     * LCD_NEVER. Otherwise LCD_LONG_AGO. */
    int64_t answered_ns;
    uint8_t port;          /* as that left it */
    uint32_t instructions; /* the last few in a row, a byte each */
    int nacks;             /* since the last strobe */
    bool strobed;          /* since the design was loaded */
    bool stretched;        /* the transfer under way has been */
    bool interrupted;      /* a transfer may have been broken off since the last initialisation */
    bool port_unknown;     /* and the design cannot know the levels that this has left */
} backpack_monitor;

void backpack_monitor_open(backpack_monitor *self, parallel_monitor *flags);
/* The master is being reset, and its pins may do anything until `until_ns`. */
void backpack_monitor_reset(backpack_monitor *self, int64_t until_ns);
/* The FPGA has been configured anew. */
void backpack_monitor_reload(backpack_monitor *self);
void backpack_monitor_follow(backpack_monitor *self, pin_levels levels);
/* The model's rules that the design need not keep now. */
uint64_t backpack_monitor_excuses(const backpack_monitor *self);

#endif
