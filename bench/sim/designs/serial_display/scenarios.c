/* serial_display's own scenarios. They hold for any of its settings. */
#include "sim/designs/serial_display/serial_host.h"

enum {
    STREAM_CYCLES = 400000,
    SWEEPS = 150,
    /* Three bytes an operation: more than the FIFO holds, and the Begin before them. */
    OVERFLOW_BITS = 10 * 3 * (RAW_CAPACITY + 4)
};

static void print_panel(const harness *bench, lcd_controller side)
{
    lcd_glass glass;
    char frame[LCD_FRAME_TEXT_SIZE];
    lcd_dpi_glass(bench->score.watch[side].panel, 0, &glass);
    if (bench->settings.through_pads && !harness_failed(bench))
        fputs(lcd_glass_frame(&glass, frame), stdout);
}

/* What a newcomer does first; `make sim-bitstream` runs this one. */
static void first_light(harness *bench)
{
    traffic self = traffic_start(bench);
    const serial_host *host = bench->host;
    traffic_settle(&self);
    traffic_require_glass(&self, SEGMENTS, "LCDBENCH");
    print_panel(bench, CHARS);

    serial_send_literal(&self, "hello\r\n");
    traffic_settle(&self);
    if (bench->settings.columns >= 5)
        traffic_require_glass(&self, CHARS, "hello");
    serial_send_literal(&self, "\xfe\x4e\x01\x00\x0a\x1f\x1f\x0e\x04\x00\x00\xfe\x47\x06\x01\x01"
                               "\xfe\x4a\xfe\x46\xfe\xe0TAX 21\xdf"
                               "C  \xfe\xe1\x01");
    traffic_settle(&self);
    traffic_require_glass(&self, SEGMENTS, "TAX 21°C");
    print_panel(bench, CHARS);
    print_panel(bench, SEGMENTS);

    /* Raw mode's Begin tells the geometry, and shows that TX is placed right. */
    serial_send_literal(&self, "\xfe\xf6\x00");
    traffic_await(&self, host->expected.raw.answered == 1, NS_PER_S / 10,
                  "expected raw mode to answer");
}

/* Expectations written out, so that they do not rest on terminal.c. */
static void terminal_by_example(harness *bench)
{
    traffic self = traffic_start(bench);
    bool four_rows = bench->settings.rows == 4;
    serial_send_literal(&self, "one\ntwo\nthree\nfoux\br\nfive\rF");
    traffic_settle(&self);
    traffic_require_glass(&self, CHARS, four_rows ? "two\nthree\nfour\nFive" : "four\nFive");
    serial_send_literal(&self, "\xfe\x58"
                               "abcdefghijklmnopqrstuv");
    traffic_settle(&self);
    traffic_require_glass(&self, CHARS,
                          four_rows ? "abcdefghijklmnopqrst\nuv" : "abcdefghijklmnop\nqrstuv");
    serial_send_literal(&self, "\xfe\x58\xfe\x44\xfe\x47\x0f\x02"
                               "123456789\xfe\x48\xfe\x56\xfe\x4d"
                               "x\xfe\x57\x01y");
    traffic_settle(&self);
    traffic_require_glass(&self, CHARS,
                          four_rows ? " xy\n              123456" : " xy\n              12");
    /* A backspace on a full row takes its last character, and place 0 is the edge. */
    serial_send_literal(&self, "\xfe\x58\xfe\x47\x28\x01"
                               "a\b\xfe\x47\x00\x00z");
    traffic_settle(&self);
    traffic_require_glass(&self, CHARS, "z");
}

static bool is_16x2_or_20x4(const design_settings *settings)
{
    return settings->columns == 12 + 2 * settings->rows && settings->rows % 2 == 0;
}

/* Gapless bursts, the first from power-on. */
static void stream(harness *bench, double skew_percent)
{
    traffic self = traffic_start(bench);
    serial_set_skew(bench, skew_percent);
    uint64_t end_cycle = (uint64_t)bench->effort * STREAM_CYCLES;
    for (int burst = 0; harness_cycle(bench) < end_cycle && !harness_failed(bench); burst++) {
        for (int left = burst % 4 ? 24 : 120; left > 0; left--)
            traffic_send_random(&self);
        traffic_await(
            &self, design_adapter.layer->is_done(bench) && bench->score.contract.sides[CHARS].idle,
            NS_PER_S, "expected the characters to be idle");
    }
    traffic_settle(&self);
}

static void stream_from_fast_host(harness *bench)
{
    stream(bench, -2);
}

static void stream_from_slow_host(harness *bench)
{
    stream(bench, 2);
}

/* Every byte but the last few costs a sweep over the glass. A lost one leaves the wrong row. */
static void sustain_sweeps(harness *bench)
{
    traffic self = traffic_start(bench);
    serial_set_skew(bench, -2);
    for (int i = 0; i < SWEEPS; i++)
        serial_send_literal(&self, "\f");
    serial_send_literal(&self, "\xfe\x52"
                               "a\nb\nc\xfe\x51");
    traffic_settle(&self);
    for (int i = 0; i < SWEEPS; i++)
        serial_send_literal(&self, "\n");
    serial_send_literal(&self, "d\ne");
    traffic_settle(&self);
}

/* Each byte as text, and each as a command whose arguments would show if they were run as text. */
static void send_every_code(harness *bench)
{
    traffic self = traffic_start(bench);
    for (int code = 0; code < CODES; code++) {
        uint8_t byte = (uint8_t)code;
        size_t count = protocol_arguments(&bench->settings, byte);
        if (byte != ESCAPE)
            serial_send(&self, &byte, 1);
        if (byte != RAW_BEGIN)
            serial_send(&self, (uint8_t[]){ESCAPE, byte}, 2);
        for (size_t i = 0; byte != RAW_BEGIN && i < count; i++)
            serial_send_literal(&self, "!");
        serial_send_literal(&self, "?");
        if (code % 4 == 3)
            traffic_await(&self,
                          design_adapter.layer->is_done(bench) &&
                              bench->score.contract.sides[CHARS].idle,
                          NS_PER_S, "expected the characters to be idle");
    }
    traffic_settle(&self);
}

/* Written out: a framing error in each place of a command, with the stop bit low or in a break. */
static void framing_errors(harness *bench)
{
    enum {
        BAD_X = 'x' | UART_BAD_STOP
    };
    static const uint16_t parts[][7] = {
        {'a', BAD_X, 'b', UART_GLITCH},                    /* in text */
        {ESCAPE, UART_BREAK, 'c'},                         /* for the code */
        {ESCAPE, 0x56, UART_BREAK, 'd'},                   /* for an optional argument */
        {ESCAPE, 0x47, BAD_X, 'x', 'e'},                   /* for the first of two */
        {ESCAPE, 0x7c, UART_BREAK, 'x', 'x', ESCAPE, 'f'}, /* and of four */
    };
    traffic self = traffic_start(bench);
    serial_host *host = bench->host;
    for (size_t part = 0; part < sizeof parts / sizeof *parts; part++) {
        for (size_t i = 0; i < sizeof *parts / sizeof **parts && parts[part][i]; i++)
            uart_send(&host->line, parts[part][i]);
    }
    traffic_settle(&self);
    traffic_require_glass(&self, CHARS, "abcdef");
}

static bool has_six_columns(const design_settings *settings)
{
    return settings->columns >= 6;
}

static bool can_fill_fifo(const design_settings *settings)
{
    return OVERFLOW_BITS * NS_PER_S / settings->baud <
           settings->char_power_on_ns + FIRST_WAKE_UP_NS;
}

const scenario serial_scenarios[] = {
    {"first-light", first_light, NULL},
    {"terminal", terminal_by_example, is_16x2_or_20x4},
    {"stream-fast-host", stream_from_fast_host, NULL},
    {"stream-slow-host", stream_from_slow_host, NULL},
    {"sustained", sustain_sweeps, NULL},
    {"every-code", send_every_code, NULL},
    {"framing-errors", framing_errors, has_six_columns},
    {"raw-mode", serial_raw_sessions, NULL},
    {"raw-faults", serial_raw_faults, NULL},
    {"full-fifo", serial_full_fifo, can_fill_fifo},
    {0},
};
