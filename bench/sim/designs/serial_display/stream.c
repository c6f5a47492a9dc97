/* The bytes that the generated host sends. */
#include "sim/designs/serial_display/serial_host.h"

enum {
    GLYPH_ROWS = 8
};

static uint8_t below(harness *bench, uint32_t count)
{
    return (uint8_t)rng_below(&bench->random, count);
}

static void send(harness *bench, uint16_t symbol)
{
    serial_host *host = bench->host;
    uart_send(&host->line, symbol);
}

static void send_command(harness *bench, uint8_t code)
{
    send(bench, ESCAPE);
    send(bench, code);
}

static void send_place(harness *bench, glass_write write)
{
    send_command(bench, 0x47);
    send(bench, write.column + 1);
    send(bench, write.row + 1);
}

void serial_write(harness *bench, glass_write write)
{
    const expected_display *display = &bench->score.contract.expected;
    if (write.kind == WRITE_CELL) {
        send_place(bench, write);
        send(bench, write.data == ESCAPE ? ' ' : write.data);
    } else if (write.kind == WRITE_CURSOR) {
        send_place(bench, write);
        send_command(bench, write.data & STYLE_UNDERLINE ? 0x4a : 0x4b);
        send_command(bench, write.data & STYLE_BLOCK ? 0x53 : 0x54);
    } else if (write.kind == WRITE_GLYPH) {
        send_command(bench, 0x4e);
        send(bench, write.column / GLYPH_ROWS);
        for (int row = 0; row < GLYPH_ROWS; row++)
            send(bench, (uint8_t)(write.data + 37 * row));
    } else if (write.kind == WRITE_SEGMENT) {
        send_command(bench, 0xe0);
        for (int column = 0; column < LCD_SEGMENT_COLUMNS; column++)
            send(bench, column == write.column ? write.data : display->segments[column].value);
    } else if (write.kind == WRITE_ICON) {
        send_command(bench, write.data & 1 ? 0xe1 : 0xe2);
        send(bench, write.column);
    }
}

/* Mostly small, as places, icons and brightness are; or with one high bit that must not be lost. */
static uint8_t any_argument(harness *bench, size_t count)
{
    uint8_t small = below(bench, 4U << below(bench, 4));
    if (count > 2 || below(bench, 8) == 0)
        return rng_byte(&bench->random);
    return below(bench, 4) ? small : (uint8_t)(small % 4 | 1 << below(bench, 8));
}

static uint16_t at_times_spoiled(harness *bench, uint8_t byte)
{
    return below(bench, 24) ? byte : below(bench, 4) ? byte | UART_BAD_STOP : UART_BREAK;
}

static void send_any_command(harness *bench)
{
    static const uint8_t codes[] = {0x42, 0x43, 0x43, 0x44, 0x46, 0x47,  0x47, 0x47, 0x48,
                                    0x4a, 0x4b, 0x4c, 0x4c, 0x4d, 0x4d,  0x4e, 0x51, 0x51,
                                    0x51, 0x52, 0x53, 0x54, 0x56, 0x57,  0x58, 0x98, 0x99,
                                    0xe0, 0xe1, 0xe1, 0xe2, 0xf1, ESCAPE};
    uint8_t code = below(bench, 8) ? codes[below(bench, sizeof codes)] : below(bench, RAW_BEGIN);
    uint16_t symbol = at_times_spoiled(bench, code);
    size_t count = symbol == code ? protocol_arguments(&bench->settings, code) : 0;
    send(bench, ESCAPE);
    send(bench, symbol);
    for (size_t i = 0; i < count; i++)
        send(bench, at_times_spoiled(bench, any_argument(bench, count)));
    if (symbol == 0x56 || symbol == 0x57)
        send(bench, below(bench, 2) ? ESCAPE : at_times_spoiled(bench, 'x'));
    if (symbol == 0x56 || symbol == 0x57 || symbol == ESCAPE)
        send(bench, 0x4d);
}

void serial_send_random(harness *bench)
{
    static const uint8_t controls[] = "\b\b\b\n\n\n\n\r\r\t";
    serial_host *host = bench->host;
    /* Long stretches of plain typing fill the glass, and reach its edges. */
    if (below(bench, 24) == 0)
        host->commands_in_32 = below(bench, 2) ? 2 : 14;
    uint8_t choice = below(bench, 32);
    uint8_t byte =
        choice < 7 ? controls[below(bench, sizeof controls - 1)] : rng_byte(&bench->random);
    if (choice == 7)
        send(bench, below(bench, 2) ? UART_GLITCH : ESCAPE | UART_BAD_STOP);
    else if (choice >= 32 - host->commands_in_32 || byte == ESCAPE)
        send_any_command(bench);
    else
        send(bench, at_times_spoiled(bench, byte));
}
