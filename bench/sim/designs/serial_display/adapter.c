/* Serves serial_display, and through board_pins.sv a board's top. */
#include "sim/designs/serial_display/serial_host.h"

enum {
    /* After a reset the buffer is blanked, the terminal sweeps, and the greeting plays. */
    BACKLOG_CYCLES = 2 * SCAN_CYCLES + 400
};

static void on_sent(harness *bench, uint16_t symbol)
{
    serial_host *self = bench->host;
    protocol_take(&self->expected, (uint8_t)symbol, symbol == (uint8_t)symbol);
    flag_set(&self->backlight, self->expected.backlight ? FLAG_HIGH : FLAG_LOW,
             "the host has asked for that");
}

static void on_reply(harness *bench, uint16_t symbol)
{
    serial_host *self = bench->host;
    harness_require(bench, !(symbol & UART_BAD_STOP), "expected a stop bit on TX");
    raw_take_reply(&self->expected.raw, (uint8_t)symbol);
}

void serial_set_skew(harness *bench, double percent)
{
    serial_host *self = bench->host;
    self->line.bit_cycles =
        (double)bench->settings.clk_hz / (double)bench->settings.baud * (1 + percent / 100);
}

static void open_host(harness *bench)
{
    serial_host *self = bench->host;
    scoreboard *score = &bench->score;
    self->line.on_sent = on_sent;
    self->line.on_reply = on_reply;
    uart_open(&self->line, bench);
    serial_set_skew(bench, 2.0 * ((int)rng_below(&bench->random, 3) - 1));
    harness_watch(bench, "ready_o", self->ready_led);
    harness_watch(bench, "error_o", self->error_led);
    harness_watch(bench, "backlight_o", self->backlight_pin);
    score->contract.input_delay_ns =
        NS_PER_S / bench->settings.baud + BACKLOG_CYCLES * score->bounds.cycle_ns;
    int64_t char_lag_ns = score->parallel.error.lag_ns;
    int64_t i2c_lag_ns = score->segments.error.lag_ns;
    self->error = (expected_flag){.judged = &score->verdict, .lag_ns = char_lag_ns + i2c_lag_ns};
    score->backpack.light.lag_ns += score->contract.input_delay_ns;
    self->backlight =
        (expected_flag){.judged = &score->verdict, .lag_ns = score->contract.input_delay_ns};
}

static uint64_t drive(harness *bench)
{
    serial_host *self = bench->host;
    return uart_drive(&self->line);
}

/* In raw mode the replies tell of the segment panel, and the LED does not. */
static void follow_error(harness *bench)
{
    serial_host *self = bench->host;
    const expected_flag *chars = &bench->score.parallel.error;
    const expected_flag *segments = &bench->score.segments.error;
    const expected_flag *cause =
        chars->level != FLAG_LOW || self->expected.raw.active ? chars : segments;
    flag_set(&self->error, cause->level,
             cause->level == FLAG_LOW ? "neither panel has failed" : cause->reason);
}

static void observe(harness *bench)
{
    serial_host *self = bench->host;
    bool lit = !bench->settings.led_active_low;
    raw_follow(&self->expected.raw);
    uart_observe(&self->line);
    follow_error(bench);
    flag_judge(&bench->score.parallel.ready, "the ready LED", *self->ready_led == lit);
    if (harness_now(bench) > bench->score.reset_until_ns)
        flag_judge(&self->error, "the error LED", *self->error_led == lit);
    flag_judge(&self->backlight, "the backlight", *self->backlight_pin);
    flag_set(&bench->score.backpack.light, self->backlight.level, self->backlight.reason);
    flag_follow(&self->error);
    flag_follow(&self->backlight);
}

/* The host may be in mid-byte; it stops at once, so that the rest is no byte of its own. */
static void in_reset(harness *bench)
{
    serial_host *self = bench->host;
    uart_restart(&self->line);
}

static void restart(harness *bench)
{
    serial_host *self = bench->host;
    protocol_start(&self->expected, &bench->score);
    flag_reset(&self->error, harness_now(bench), "the design has been reset");
    flag_set(&self->backlight, FLAG_HIGH, "the design has been reset");
}

static bool is_free(const harness *bench)
{
    const serial_host *self = bench->host;
    return uart_waiting(&self->line) == 0;
}

static bool is_done(const harness *bench)
{
    const serial_host *self = bench->host;
    return uart_is_quiet(&self->line);
}

void serial_send(traffic *self, const void *bytes, size_t count)
{
    serial_host *host = self->bench->host;
    for (size_t i = 0; i < count && !harness_failed(self->bench); i++) {
        uart_send(&host->line, ((const uint8_t *)bytes)[i]);
        traffic_await(self, is_free(self->bench), NS_PER_S, "expected the line to be free");
    }
}

static void print_history(const harness *bench, FILE *out)
{
    const serial_host *self = bench->host;
    command_log_print(&self->expected.log, out);
}

static const layer_calls calls = {.restart = restart,
                                  .is_free = is_free,
                                  .is_done = is_done,
                                  .write = serial_write,
                                  .send_random = serial_send_random};

const adapter design_adapter = {
    .ports = {.size = sizeof(serial_host),
              .open = open_host,
              .drive = drive,
              .observe = observe,
              .in_reset = in_reset},
    .defaults = "REPAINT_MS=1000",
    .layer = &calls,
    .print_history = print_history,
    .scenarios = serial_scenarios,
};
