/* The host's end of a serial line. */
#ifndef BENCH_UART_LINE_H
#define BENCH_UART_LINE_H

#include "sim/harness/harness.h"

/* A symbol is a byte, with at most one of these. */
enum {
    UART_BAD_STOP = 1 << 8,
    UART_BREAK = 1 << 9,   /* the stop bit stays low for several bytes */
    UART_GLITCH = 1 << 10, /* no byte: a low pulse of under half a bit */
    UART_QUEUE_SIZE = 256
};

typedef struct {
    harness *bench;
    double bit_cycles; /* by the host's clock, which may be off */
    /* As a symbol's stop bit begins; may be NULL. */
    void (*on_sent)(harness *bench, uint16_t symbol);
    /* In the middle of a stop bit. */
    void (*on_reply)(harness *bench, uint16_t symbol);

    /* The rest is the line's own. */
    uint8_t *rx;
    const uint8_t *tx;
    uint16_t queue[UART_QUEUE_SIZE];
    size_t queued, started;
    bool sending;
    int step;
    double step_end; /* the fraction of a cycle is carried, so that a stream keeps its rate */
    int next_bit;    /* of the reply under way, from 1; 0 if there is none */
    uint64_t reply_cycle;
    bool tx_level;
    unsigned shift;
} uart_line;

/* Binds rx_i and tx_o. The host's bits are as long as BAUD makes them. */
void uart_open(uart_line *line, harness *bench);
/* Drops all that is under way, and lets the line rest. */
void uart_restart(uart_line *line);
/* Symbols follow one another with no gap. There must be room. */
void uart_send(uart_line *line, uint16_t symbol);
void uart_send_bytes(uart_line *line, const void *bytes, size_t count);
/* The symbols that have not yet begun. */
size_t uart_waiting(const uart_line *line);
bool uart_is_quiet(const uart_line *line);

/* For an adapter's `drive` and `observe`. */
uint64_t uart_drive(uart_line *line);
void uart_observe(uart_line *line);

#endif
