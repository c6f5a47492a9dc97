#include "sim/scoreboard/i2c_monitor.h"

enum {
    BITS_WITH_ACK = 9,
    /* A stuck line is noticed within the timeout and this many bytes. */
    NOTICE_BYTES = 3
};

void i2c_monitor_open(i2c_monitor *self, const design_settings *settings,
                      const design_bounds *bounds, verdict *judged)
{
    expected_flag lagging = {.judged = judged, .lag_ns = bounds->i2c_byte_ns / 4};
    *self = (i2c_monitor){.error = lagging,
                          .nack = lagging,
                          .frame_start_ns = LCD_LONG_AGO,
                          .settings = settings,
                          .bounds = bounds,
                          .judged = judged,
                          .reset_until_ns = LCD_NEVER};
}

void i2c_monitor_reset(i2c_monitor *self, int64_t until_ns)
{
    self->reset_until_ns = self->moved_ns = self->held_ns = until_ns;
    self->noticed_ns = LCD_NEVER;
    self->initialising = true;
    self->in_transfer = self->was_disturbed = false;
    self->whole_in_a_row = 0;
    flag_reset(&self->error, until_ns, "no transfer has failed");
    flag_reset(&self->nack, until_ns, "no byte has been refused");
}

static void disturb(i2c_monitor *self)
{
    self->current.disturbed = self->was_disturbed = true;
    self->whole_in_a_row = 0;
    flag_set(&self->error, FLAG_EITHER, "the bus is disturbed");
    flag_set(&self->nack, FLAG_EITHER, "the bus is disturbed");
}

/* A held SCL is a stretch until the timeout. The design cannot know of a held line before it tries
 * to use it. */
static void follow_hold(i2c_monitor *self, pin_levels levels)
{
    int64_t now_ns = self->judged->now_ns;
    int64_t timeout_ns = self->settings->i2c_timeout_ns;
    uint8_t held = self->levels.held;
    if (held && now_ns - self->noticed_ns > timeout_ns + NOTICE_BYTES * self->bounds->i2c_byte_ns) {
        flag_set(&self->error, FLAG_HIGH, "a line is stuck");
        flag_set(&self->nack, FLAG_LOW, "a line is stuck");
    } else if ((held & PIN_SDA) || (held && now_ns - self->held_ns >= timeout_ns)) {
        disturb(self);
    }
    if (levels.held != held) {
        self->held_ns = now_ns;
        self->noticed_ns = LCD_NEVER;
    }
    if (self->noticed_ns == LCD_NEVER && (levels.pins & (PIN_SCL | (levels.held & PIN_SDA))))
        self->noticed_ns = now_ns;
}

static void take_bit(i2c_monitor *self, bool sda)
{
    i2c_transfer *transfer = &self->current;
    if (++self->bits < BITS_WITH_ACK) {
        self->shift = (uint8_t)(self->shift << 1 | sda);
        return;
    }
    self->bits = 0;
    if (transfer->count < MONITORED_BYTES)
        transfer->bytes[transfer->count] = self->shift;
    transfer->count++;
    transfer->nacked = sda;
    if (sda && !transfer->disturbed) {
        flag_set(&self->error, FLAG_HIGH, "a byte was not acknowledged");
        flag_set(&self->nack, FLAG_HIGH, "the latest failure was a NACK");
    }
}

static void take_whole_transfer(i2c_monitor *self)
{
    if (++self->whole_in_a_row >= 2) {
        self->initialising = false;
        if (self->last.count >= FRAME_BYTES) {
            self->frames++;
            self->frame_start_ns = self->last.start_ns;
        }
    }
    if (!self->initialising) {
        flag_set(&self->error, FLAG_LOW, "the last transfer succeeded");
        flag_set(&self->nack, FLAG_LOW, "the last transfer succeeded");
    } else if (self->was_disturbed) {
        /* A held line that the design did not notice leaves it one transfer ahead. */
        flag_set(&self->error, FLAG_EITHER, "a line was held");
        flag_set(&self->nack, FLAG_EITHER, "a line was held");
    }
}

static void take_stop(i2c_monitor *self)
{
    if (self->current.nacked || self->current.disturbed)
        self->whole_in_a_row = 0;
    else
        take_whole_transfer(self);
    self->last = self->current;
    self->transfers++;
    self->in_transfer = false;
}

static void follow_lines(i2c_monitor *self, pin_levels levels)
{
    uint8_t low = pins_low_lines(levels);
    uint8_t moved = low ^ pins_low_lines(self->levels);
    if (moved)
        self->moved_ns = self->judged->now_ns;
    if (!moved || (low & PIN_SCL))
        return;
    if (moved & PIN_SCL) {
        if (self->in_transfer)
            take_bit(self, !(low & PIN_SDA));
    } else if (low & PIN_SDA) {
        self->current = (i2c_transfer){.start_ns = self->moved_ns, .disturbed = levels.held};
        self->in_transfer = true;
        self->bits = 0;
    } else if (self->levels.pins >> PANEL_PULLS_SHIFT & PIN_SDA) {
        /* The panel has gone in the middle of its ACK, which the design may have seen or not. */
        disturb(self);
    } else if (self->in_transfer) {
        take_stop(self);
    }
}

void i2c_monitor_follow(i2c_monitor *self, pin_levels levels)
{
    if (self->judged->now_ns > self->reset_until_ns) {
        verdict_require(self->judged, self->settings->segments || !(levels.pins & PIN_LINES),
                        "expected SCL and SDA released, as the design has no segment panel");
        follow_hold(self, levels);
        follow_lines(self, levels);
        flag_follow(&self->error);
        flag_follow(&self->nack);
    }
    self->levels = levels;
}
