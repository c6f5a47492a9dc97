#include "sim/hosts/uart_line.h"

#include <math.h>
#include <stdlib.h>

enum {
    STOP_BIT = 9,
    BREAK_BITS = 35
};

#define GLITCH_BITS 0.3

void uart_open(uart_line *line, harness *bench)
{
    line->bench = bench;
    line->bit_cycles = (double)bench->settings.clk_hz / (double)bench->settings.baud;
    harness_bind(bench, "rx_i", line->rx);
    harness_watch(bench, "tx_o", line->tx);
    uart_restart(line);
}

void uart_restart(uart_line *line)
{
    line->started = line->queued;
    line->sending = false;
    line->next_bit = 0;
    *line->rx = 1;
    /* A receiver must see the line high before a start bit. */
    line->step_end = (double)harness_cycle(line->bench) + line->bit_cycles;
}

void uart_send(uart_line *line, uint16_t symbol)
{
    if (uart_waiting(line) == UART_QUEUE_SIZE - 1)
        abort();
    line->queue[line->queued++ % UART_QUEUE_SIZE] = symbol;
}

void uart_send_bytes(uart_line *line, const void *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        uart_send(line, ((const uint8_t *)bytes)[i]);
}

size_t uart_waiting(const uart_line *line)
{
    return line->queued - line->started;
}

bool uart_is_quiet(const uart_line *line)
{
    return !line->sending && !uart_waiting(line);
}

/* Sets the line for this step of the symbol. Returns its length in bits, or 0 past the last. */
static double take_step(uart_line *line, uint16_t symbol, int step)
{
    bool ends_low = symbol & (UART_BAD_STOP | UART_BREAK | UART_GLITCH);
    int last = symbol & UART_GLITCH ? 0 : STOP_BIT;
    *line->rx =
        step > last || (step == STOP_BIT ? !ends_low : step > 0 && symbol >> (step - 1) & 1);
    if (step > last)
        return step == last + 1 && ends_low ? 1 : 0;
    if (step == STOP_BIT && line->on_sent)
        line->on_sent(line->bench, symbol);
    return symbol & UART_GLITCH                        ? GLITCH_BITS
           : step == STOP_BIT && (symbol & UART_BREAK) ? BREAK_BITS
                                                       : 1;
}

static void send_on(uart_line *line, double now)
{
    while (now >= floor(line->step_end) && !uart_is_quiet(line)) {
        if (!line->sending) {
            line->started++;
            line->step = 0;
            /* After any gap the start bit is timed from now, or it would be short. */
            line->step_end = fmax(line->step_end, now);
        }
        double bits =
            take_step(line, line->queue[(line->started - 1) % UART_QUEUE_SIZE], line->step++);
        line->sending = bits > 0;
        line->step_end += bits * line->bit_cycles;
    }
}

static uint64_t sample_cycle(const uart_line *line)
{
    return line->reply_cycle + (uint64_t)((line->next_bit + 0.5) * line->bit_cycles);
}

uint64_t uart_drive(uart_line *line)
{
    uint64_t now = harness_cycle(line->bench);
    send_on(line, (double)now);
    uint64_t next = uart_is_quiet(line) ? NO_CYCLE : (uint64_t)line->step_end;
    return (line->next_bit && sample_cycle(line) < next ? sample_cycle(line) : next) - now;
}

/* The design's bit is the whole number of cycles that is nearest to BAUD's. */
static void judge_edge(const uart_line *line, uint64_t now)
{
    const design_settings *settings = &line->bench->settings;
    uint64_t bit_cycles =
        (uint64_t)((2 * settings->clk_hz + settings->baud) / (2 * settings->baud));
    harness_require(line->bench, (now - line->reply_cycle) % bit_cycles == 0,
                    "expected bits of %d cycles on TX, actual an edge %d cycles into the byte",
                    (int)bit_cycles, (int)(now - line->reply_cycle));
}

void uart_observe(uart_line *line)
{
    uint64_t now = harness_cycle(line->bench);
    if (line->next_bit && *line->tx != line->tx_level)
        judge_edge(line, now);
    line->tx_level = *line->tx;
    if (line->next_bit == 0) {
        line->reply_cycle = now;
        line->next_bit = !*line->tx;
    } else if (now >= sample_cycle(line) && line->next_bit < STOP_BIT) {
        line->shift = line->shift >> 1 | (*line->tx ? 0x80 : 0);
        line->next_bit++;
    } else if (now >= sample_cycle(line)) {
        line->next_bit = 0;
        line->on_reply(line->bench, (uint16_t)(line->shift | (*line->tx ? 0 : UART_BAD_STOP)));
    }
}
