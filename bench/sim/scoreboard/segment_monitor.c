#include "sim/scoreboard/segment_monitor.h"

enum {
    /* A mode set with the display off, which the transfer that clears the RAM begins with. */
    MODE_SET_MASK = 0x68,
    DISPLAY_OFF = 0x40
};

void segment_monitor_open(segment_monitor *self, const design_settings *settings, fault_log *faults)
{
    expected_flag lagging = {.judged = faults->judged, .lag_ns = faults->bounds->i2c_byte_ns / 4};
    *self = (segment_monitor){.error = lagging,
                              .nack = lagging,
                              .frame_start_ns = LCD_LONG_AGO,
                              .settings = settings,
                              .bounds = faults->bounds,
                              .faults = faults};
    i2c_monitor_open(&self->lines, faults);
}

void segment_monitor_reset(segment_monitor *self, int64_t until_ns)
{
    i2c_monitor_reset(&self->lines, until_ns);
    self->met_ns = self->ram_transfer_ns = LCD_NEVER;
    self->initialising = true;
    flag_reset(&self->error, until_ns, "no transfer has failed");
    flag_reset(&self->nack, until_ns, "no byte has been refused");
}

static void set_flags(segment_monitor *self, flag_level error, flag_level nack, const char *reason)
{
    flag_set(&self->error, error, reason);
    flag_set(&self->nack, nack, reason);
}

/* The design cannot know of a held line before it tries to use the bus. */
static void follow_held_line(segment_monitor *self, fault_kind held, pin_levels levels)
{
    int64_t now_ns = self->faults->judged->now_ns;
    if (held == INJECT_KINDS) {
        self->met_ns = LCD_NEVER;
        return;
    }
    self->ram_transfer_ns = LCD_NEVER;
    if (held == INJECT_ENDLESS_STRETCH)
        self->met_ns = self->faults->records[held].from_ns;
    else if (self->met_ns == LCD_NEVER && (levels.pins & (PIN_SCL | (levels.held & PIN_SDA))))
        self->met_ns = now_ns;
    if (now_ns - self->met_ns >
        fault_flagged_ns(self->settings, self->bounds, ON_SEGMENT_BUS, held))
        set_flags(self, FLAG_HIGH, FLAG_LOW, "a line is stuck");
    else
        set_flags(self, FLAG_EITHER, FLAG_EITHER, "a line is held");
}

static void take_transfer(segment_monitor *self, const i2c_transfer *transfer)
{
    int64_t ram_transfer_ns = self->ram_transfer_ns;
    self->ram_transfer_ns = LCD_NEVER;
    if (transfer->nacked || transfer->disturbed)
        return;
    if (transfer->count >= FRAME_BYTES)
        self->ram_transfer_ns = transfer->start_ns;
    if (self->initialising && (transfer->bytes[1] & MODE_SET_MASK) == DISPLAY_OFF)
        return;
    verdict_require(self->faults->judged,
                    !self->initialising || ram_transfer_ns != LCD_NEVER ||
                        fault_log_is_harmed(self->faults),
                    "initialisation: expected the RAM to be cleared just before the display is on");
    self->initialising = false;
    set_flags(self, FLAG_LOW, FLAG_LOW, "the last transfer succeeded");
    if (ram_transfer_ns != LCD_NEVER) {
        self->frames++;
        self->frame_start_ns = ram_transfer_ns;
    }
}

void segment_monitor_follow(segment_monitor *self, pin_levels levels)
{
    verdict *judged = self->faults->judged;
    fault_kind held = fault_log_failing_line(self->faults, self->settings->i2c_timeout_ns);
    i2c_event event = i2c_monitor_follow(&self->lines, levels, held != INJECT_KINDS);
    if (judged->now_ns <= self->lines.reset_until_ns)
        return;
    verdict_require(judged, self->settings->segments || !(levels.pins & PIN_LINES),
                    "expected SCL and SDA released, as the design has no segment panel");
    follow_held_line(self, held, levels);
    if (event == I2C_REFUSED)
        set_flags(self, FLAG_HIGH, FLAG_HIGH, "the latest failure was a NACK");
    else if (event == I2C_ACK_LOST)
        set_flags(self, FLAG_EITHER, FLAG_EITHER, "the panel has gone during its ACK");
    else if (event == I2C_STOPPED)
        take_transfer(self, &self->lines.last);
    flag_follow(&self->error);
    flag_follow(&self->nack);
}
