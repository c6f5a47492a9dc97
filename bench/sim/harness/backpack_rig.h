/* A backpack on a bus of its own, which takes the character panel's place. The harness steps its
 * model whenever a line moves. */
#ifndef BENCH_BACKPACK_RIG_H
#define BENCH_BACKPACK_RIG_H

#include "dpi/lcd_dpi.h"
#include "sim/common/pins.h"

typedef struct {
    lcd_dpi_panel panel;
    const uint8_t *pulls; /* the design's */
    uint8_t *other_pulls;
    uint8_t held; /* the lines that a fault keeps low */
    bool unplugged;
} backpack_rig;

pin_levels backpack_rig_lines(const backpack_rig *rig);
/* Shows the model the lines, and the design the model's answer. */
void backpack_rig_step(backpack_rig *rig, int64_t now_ns);
/* Noise between the expander and the panel. */
void backpack_rig_set_stray_strobe(backpack_rig *rig, int64_t now_ns, bool high);

#endif
