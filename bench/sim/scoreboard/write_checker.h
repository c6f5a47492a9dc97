/* Judges each transaction that a frame buffer sends to its character panel: the value was asked
 * for, the display stays on, and nothing is sent without need. */
#ifndef BENCH_WRITE_CHECKER_H
#define BENCH_WRITE_CHECKER_H

#include "sim/common/bounds.h"
#include "sim/common/verdict.h"
#include "sim/scoreboard/expected_display.h"

typedef struct {
    bool all_sent;    /* each entry has been written since the reset */
    int rounds;       /* of repaints that have begun since the reset, or the end of a fault */
    int64_t round_ns; /* when the last one began */

    int64_t repainted_bytes; /* since the reset */

    bool cursor_wanders; /* the host's writes of it are not known one by one */

    /* The rest is the checker's own. */
    const design_settings *settings;
    const design_bounds *bounds;
    int64_t start_ns;
    const expected_display *expected;
    verdict *judged;
    uint8_t entry; /* where the address counter stands */
    bool resynced;
    bool stray_address; /* the last transaction set an address where the cursor was never asked */
    struct {
        bool known, repainted;
        uint8_t value;
    } sent[ENTRIES];
    int unsent;
    /* Since the buffer was last at rest. */
    int commands, bytes, host_writes, cursor_writes;
    bool cursor_shown, lost_count;
} write_checker;

/* After a reset. */
void write_checker_start(write_checker *self, const design_settings *settings,
                         const design_bounds *bounds, const expected_display *display,
                         verdict *judged);
/* A fault has hidden or changed what was sent. */
void write_checker_lose_track(write_checker *self);
/* `expected` has just taken this write. */
void write_checker_take_write(write_checker *self, glass_write write);
/* For every transaction but a poll; `judges` once the panel is initialised, if it is unharmed. */
void write_checker_take_txn(write_checker *self, const lcd_st7066u *chip, const lcd_txn *txn,
                            bool judges);
/* The buffer is idle. With `counts`, all that it has sent was for the host's writes. */
void write_checker_rests(write_checker *self, bool counts);

#endif
