#include "sim/live/board.h"

static void on_reply(harness *bench, uint16_t symbol)
{
    live_board *self = bench->host;
    if (!(symbol & UART_BAD_STOP) && self->reply_count < BOARD_REPLY_LIMIT)
        self->replies[self->reply_count++] = (uint8_t)symbol;
}

static void open_board(harness *bench)
{
    live_board *self = bench->host;
    self->line.on_reply = on_reply;
    uart_open(&self->line, bench);
    harness_bind(bench, "ready_o", self->ready);
    harness_bind(bench, "error_o", self->error);
    harness_bind(bench, "backlight_o", self->backlight);
}

static uint64_t drive(harness *bench)
{
    live_board *self = bench->host;
    return uart_drive(&self->line);
}

static void observe(harness *bench)
{
    live_board *self = bench->host;
    uart_observe(&self->line);
}

const port_driver live_driver = {
    .size = sizeof(live_board), .open = open_board, .drive = drive, .observe = observe};
