/* How long a design may take over things, from the contracts in docs/rtl.md. All are in ns. */
#ifndef BENCH_BOUNDS_H
#define BENCH_BOUNDS_H

#include "sim/common/settings.h"

#define NS_PER_S INT64_C(1000000000)

enum {
    NS_PER_MS = 1000000,
    /* HD44780U figures 23 and 24. */
    FIRST_WAKE_UP_NS = 4100000,
    SECOND_WAKE_UP_NS = 100000,
    /* char_buffer looks at its entries in turn, and takes as long to blank them. */
    SCAN_ENTRIES = 256,
    SCAN_CYCLES = 3 * SCAN_ENTRIES,
    FRAME_BYTES = 23 /* of a segment frame's first transfer, the address included */
};

typedef struct {
    int64_t cycle_ns; /* rounded up */

    /* st7066u_master. Two lines of the waits that it makes, and then upper bounds. */
    int64_t exec_ns, clear_ns, settle_ns;
    int64_t power_on_ns, wake_up_ns[2];
    int64_t strobes_ns; /* of one access, without its wait */
    int64_t poll_ns;    /* from one poll to the next */
    int64_t access_ns;  /* with its wait */
    int64_t char_start_ns;

    /* lcd_i2c_master and pcf8576_master. */
    int64_t i2c_byte_ns, segment_start_ns;

    /* lcd_backpack_master. With one, `access_ns` and `char_start_ns` are its own. */
    int64_t probe_ns; /* the pause that it makes before a probe */
    int64_t backpack_byte_ns;
    int64_t backpack_stuck_ns; /* until it has flagged a held line */

    /* The buffers, by controller: from the last write to idle. */
    int64_t idle_ns[2];
    int64_t buffer_cells; /* not a time: the cells that char_buffer keeps and sends */
    int64_t frame_ns;
    int64_t repaint_pause_ns;         /* before each entry of a round */
    int64_t least_round_ns, round_ns; /* of a repaint, with the host quiet */
    int64_t cursor_away_ns;           /* while a repaint sends an entry */
    int64_t other_mode_ns;            /* while its wake-up passes through the other line mode */
} design_bounds;

/* char_buffer treats three rows as four, and keeps the unseen one blank. */
static inline int64_t buffer_rows(int64_t rows)
{
    return rows == 3 ? 4 : rows;
}

design_bounds bounds_of(const design_settings *settings);

#endif
