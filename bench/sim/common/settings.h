/* A set-up's words as numbers. What it leaves out has the default that the docs give, typed in
 * again here, so that a wrong default in the RTL shows. setups.txt explains the words. */
#ifndef BENCH_SETTINGS_H
#define BENCH_SETTINGS_H

#include "lcdmodel/lcdmodel.h"
#include "lib/util/error.h"

enum {
    SETTING_SIZE = 64
};

typedef struct {
    /* The design's parameters. */
    int64_t clk_hz, baud, led_active_low;
    int64_t characters, segments, columns, rows, split, repaint_ms;
    int64_t bus_width, two_line, font_5x11, poll, reads, osc_khz;
    int64_t t_exec_ns, t_clear_ns, t_first_poll_ns, t_cycle_ns, t_pulse_ns;
    int64_t t_read_ns, t_setup_ns, t_hold_ns, t_turn_ns;
    int64_t chips, address, backpack_address;
    lcd_i2c_timing timing;
    /* T_POWER_ON_NS and T_TIMEOUT_NS, of each master. */
    int64_t char_power_on_ns, char_timeout_ns, i2c_power_on_ns, i2c_timeout_ns;

    /* The bench's. */
    int64_t panel_khz;
    char panel[SETTING_SIZE]; /* the character panel; empty for any of the right size */
    bool backpack;            /* the character panel is behind one, */
    lcd_backpack_board backpack_board;
    bool through_pads; /* the design is a board's top */
} design_settings;

/* The first word NAME=VALUE with that name. False if there is none. */
bool settings_find(const char *words, const char *name, char value[SETTING_SIZE]);
/* `defaults` has the words in which this design differs from the others, or is NULL. */
bool settings_read(design_settings *settings, const char *words, const char *defaults,
                   bench_error *error);

#endif
