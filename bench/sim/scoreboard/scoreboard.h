/* Judges a run. A panel's finding fails it, unless it is advice on the host's text or a fault in
 * the log allows it. The monitors judge the pins. Each transaction is then held against a
 * reference: for a master the predictions of a vector, and for a layer above the masters what its
 * host has asked for. */
#ifndef BENCH_SCOREBOARD_H
#define BENCH_SCOREBOARD_H

#include "dpi/lcd_dpi.h"
#include "sim/scoreboard/backpack_monitor.h"
#include "sim/scoreboard/history.h"
#include "sim/scoreboard/idle_contract.h"
#include "sim/scoreboard/predictions.h"
#include "sim/scoreboard/segment_monitor.h"

/* A design's two sides: the pins of its character panel, and those of its segment panel. */
#define CHARS LCD_ST7066U
#define SEGMENTS LCD_PCF8576

enum {
    SIDES = 2
};

typedef struct scoreboard scoreboard;

typedef struct {
    scoreboard *score;
    lcd_dpi_panel *panel; /* NULL if the design has no pins for it */
    txn_history history;
} panel_watch;

struct scoreboard {
    verdict verdict;
    const design_settings *settings;
    design_bounds bounds;
    panel_watch watch[SIDES];
    fault_log faults[SIDES];
    parallel_monitor parallel;
    segment_monitor segments;
    backpack_monitor backpack; /* if the set-up has one; the harness shows it the lines */
    int64_t reset_until_ns;    /* the end of the last reset; LCD_NEVER before the first */

    bool is_layer;
    predictions predicted;  /* unless `is_layer` */
    idle_contract contract; /* if `is_layer` */
};

void scoreboard_open(scoreboard *score, const design_settings *settings, bool is_layer);
/* Takes over the panel's reports. */
void scoreboard_attach(scoreboard *score, lcd_controller side, lcd_dpi_panel *panel);
/* Whether the design serves this panel. */
bool scoreboard_serves(const scoreboard *score, lcd_controller side);

/* Whoever injects a fault says so here: before it acts, and once the lines are free of it. */
void scoreboard_fault_begins(scoreboard *score, lcd_controller side, fault_kind kind);
void scoreboard_fault_ends(scoreboard *score, lcd_controller side, fault_kind kind);
/* Both at once, for one that takes no time. */
void scoreboard_fault(scoreboard *score, lcd_controller side, fault_kind kind);
/* INJECT_FIRST_RESET or INJECT_RESET. The design is out of it within `ns`, and slow lines may take
 * `rise_ns` more to follow. */
void scoreboard_reset(scoreboard *score, fault_kind kind, int64_t ns, int64_t rise_ns);

/* After every change of the pins. */
void scoreboard_follow(scoreboard *score, pin_levels levels);

#endif
