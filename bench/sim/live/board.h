/* The virtual board's host: a serial line and three lamps, with nothing judged. */
#ifndef BENCH_LIVE_BOARD_H
#define BENCH_LIVE_BOARD_H

#include "sim/hosts/uart_line.h"

enum {
    BOARD_REPLY_LIMIT = 256
};

typedef struct {
    uart_line line;
    const uint8_t *ready, *error, *backlight;
    /* What the board has sent. The caller empties it. */
    uint8_t replies[BOARD_REPLY_LIMIT];
    size_t reply_count;
} live_board;

extern const port_driver live_driver;

#endif
