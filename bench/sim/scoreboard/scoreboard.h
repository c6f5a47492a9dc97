/* Judges a run. Every finding of a panel fails it, unless it is excused. The monitors judge the
 * pins. Each transaction is then held against a reference: for a master the predictions of a
 * vector, and for a layer above the masters what its host has asked for. */
#ifndef BENCH_SCOREBOARD_H
#define BENCH_SCOREBOARD_H

#include "dpi/lcd_dpi.h"
#include "sim/scoreboard/backpack_monitor.h"
#include "sim/scoreboard/history.h"
#include "sim/scoreboard/i2c_monitor.h"
#include "sim/scoreboard/idle_contract.h"
#include "sim/scoreboard/predictions.h"

#define CHARS LCD_ST7066U
#define SEGMENTS LCD_PCF8576

enum {
    SIDES = 2
};

typedef struct scoreboard scoreboard;

typedef struct {
    scoreboard *score;
    lcd_dpi_panel *panel; /* NULL if the design has no pins for it */
    uint64_t excused;     /* by RULE_BIT */
    txn_history history;
} panel_watch;

struct scoreboard {
    verdict verdict;
    const design_settings *settings;
    design_bounds bounds;
    panel_watch watch[SIDES];
    parallel_monitor parallel;
    i2c_monitor i2c;
    backpack_monitor backpack; /* if the set-up has one; the harness shows it the lines */
    /* A reset cuts pulses short: anything but contention is excused until then. */
    int64_t reset_until_ns;
    unsigned long resets;

    bool is_layer;
    predictions predicted;  /* unless `is_layer` */
    idle_contract contract; /* if `is_layer` */
};

void scoreboard_open(scoreboard *score, const design_settings *settings, bool is_layer);
/* Takes over the panel's reports. */
void scoreboard_attach(scoreboard *score, lcd_controller side, lcd_dpi_panel *panel);
/* The design is being reset, which is over within `ns`. */
void scoreboard_reset(scoreboard *score, int64_t ns);
/* After every change of the pins. */
void scoreboard_follow(scoreboard *score, pin_levels levels);

#endif
