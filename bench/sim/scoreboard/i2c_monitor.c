#include "sim/scoreboard/i2c_monitor.h"

enum {
    BITS_WITH_ACK = 9
};

void i2c_monitor_open(i2c_monitor *self, fault_log *faults)
{
    *self = (i2c_monitor){.faults = faults, .reset_until_ns = LCD_NEVER};
}

void i2c_monitor_reset(i2c_monitor *self, int64_t until_ns)
{
    self->reset_until_ns = self->moved_ns = until_ns;
    self->in_transfer = false;
}

static i2c_event take_bit(i2c_monitor *self, bool sda)
{
    i2c_transfer *transfer = &self->current;
    if (++self->bits < BITS_WITH_ACK) {
        self->shift = (uint8_t)(self->shift << 1 | sda);
        return I2C_NO_EVENT;
    }
    self->bits = 0;
    if (transfer->count < MONITORED_BYTES)
        transfer->bytes[transfer->count] = self->shift;
    transfer->count++;
    transfer->nacked = sda;
    if (transfer->disturbed)
        return I2C_NO_EVENT;
    fault_log_recover(self->faults, RECOVERS_BY_ADDRESS, transfer->start_ns);
    return sda ? I2C_REFUSED : I2C_NO_EVENT;
}

static i2c_event take_sda_edge(i2c_monitor *self, pin_levels levels, bool falls)
{
    if (falls) {
        self->current =
            (i2c_transfer){.start_ns = self->moved_ns, .disturbed = !(levels.pins & PIN_SDA)};
        self->in_transfer = true;
        self->bits = 0;
        return I2C_NO_EVENT;
    }
    if (self->levels.pins >> PANEL_PULLS_SHIFT & PIN_SDA) {
        self->current.disturbed = true;
        return I2C_ACK_LOST;
    }
    if (!self->in_transfer)
        return I2C_NO_EVENT;
    self->last = self->current;
    self->transfers++;
    self->in_transfer = false;
    return I2C_STOPPED;
}

static i2c_event follow_lines(i2c_monitor *self, pin_levels levels)
{
    uint8_t low = pins_low_lines(levels);
    uint8_t moved = low ^ pins_low_lines(self->levels);
    if (moved)
        self->moved_ns = self->faults->judged->now_ns;
    if (!moved || (low & PIN_SCL))
        return I2C_NO_EVENT;
    if (!(moved & PIN_SCL))
        return take_sda_edge(self, levels, low & PIN_SDA);
    return self->in_transfer ? take_bit(self, !(low & PIN_SDA)) : I2C_NO_EVENT;
}

i2c_event i2c_monitor_follow(i2c_monitor *self, pin_levels levels, bool failing)
{
    i2c_event event = I2C_NO_EVENT;
    self->current.disturbed |= failing;
    if (self->faults->judged->now_ns > self->reset_until_ns)
        event = follow_lines(self, levels);
    self->current.disturbed |= failing;
    self->levels = levels;
    return event;
}
