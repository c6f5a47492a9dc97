/* The pins between a design and its panels, as top.sv packs them. */
#ifndef BENCH_PINS_H
#define BENCH_PINS_H

#include <stdint.h>

enum {
    /* The design pulls the line low. The same two bits name the lines themselves. */
    PIN_SDA = 1 << 0,
    PIN_SCL = 1 << 1,
    PIN_LINES = PIN_SDA | PIN_SCL,
    PANEL_PULLS_SHIFT = 2,

    PIN_E = 1 << 4,
    PIN_DIR = 1 << 5,
    PIN_DB_OE = 1 << 6,
    PIN_RW = 1 << 7,
    PIN_PARALLEL = PIN_E | PIN_DIR | PIN_DB_OE | PIN_RW,

    SAMPLED_RS = 1 << 8
};

typedef struct {
    uint8_t pins;
    uint8_t held;     /* the lines that a fault keeps low */
    uint16_t sampled; /* RS, and DB as the design saw it at the last clock edge */
} pin_levels;

static inline uint8_t pins_low_lines(pin_levels levels)
{
    return (levels.pins | levels.pins >> PANEL_PULLS_SHIFT | levels.held) & PIN_LINES;
}

#endif
