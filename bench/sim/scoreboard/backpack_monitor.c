#include "sim/scoreboard/backpack_monitor.h"

enum {
    PROBE_BYTES = 2,
    NIBBLE_BYTES = 2,
    ACCESS_BYTES = 1 + 2 * NIBBLE_BYTES,
    /* HD44780U figure 24 ends with Clear and the entry mode; then the display is turned on. */
    LAST_INSTRUCTIONS = 0x01060c,
    LAST_INSTRUCTIONS_MASK = 0xffffff
};

void backpack_monitor_open(backpack_monitor *self, parallel_monitor *flags, fault_log *faults)
{
    *self = (backpack_monitor){.flags = flags,
                               .faults = faults,
                               .light = {.judged = flags->judged,
                                         .lag_ns = flags->bounds->access_ns,
                                         .level = FLAG_EITHER},
                               .may_be_fresh = true};
    i2c_monitor_open(&self->lines, faults);
}

static void await_initialisation(backpack_monitor *self)
{
    self->stop_ns = self->answered_ns = LCD_NEVER;
    self->instructions = 0;
}

void backpack_monitor_reset(backpack_monitor *self, int64_t until_ns)
{
    await_initialisation(self);
    i2c_monitor_reset(&self->lines, until_ns);
}

void backpack_monitor_reload(backpack_monitor *self)
{
    self->may_be_fresh = true;
}

/* `error` is FLAG_HIGH, or FLAG_EITHER if the design may not have noticed yet. */
static void take_failure(backpack_monitor *self, flag_level error, const char *reason)
{
    await_initialisation(self);
    flag_set(&self->flags->error, error, reason);
    flag_set(&self->flags->ready, error == FLAG_HIGH ? FLAG_LOW : FLAG_EITHER, reason);
}

static void follow_held_line(backpack_monitor *self, fault_kind held)
{
    const parallel_monitor *flags = self->flags;
    int64_t held_ns = flags->judged->now_ns - self->faults->records[held].from_ns;
    if (held_ns > fault_flagged_ns(flags->settings, flags->bounds, ON_BACKPACK_BUS, held))
        take_failure(self, FLAG_HIGH, "a line of the backpack is stuck");
    else
        take_failure(self, FLAG_EITHER, "a line of the backpack is held");
}

/* A probe leaves E low. An expander powers on with every pin high, so one that may be fresh gets
 * that on the other pins. With nothing amiss, a probe moves no pin but the backlight. */
static void judge_probe(const backpack_monitor *self, const i2c_transfer *probe)
{
    const parallel_monitor *flags = self->flags;
    const lcd_backpack_board *board = &flags->settings->backpack_board;
    uint8_t levels = probe->bytes[1];
    uint8_t others = self->may_be_fresh ? 0xff : self->stop_ns != LCD_NEVER ? self->port : levels;
    uint8_t expected = others & (uint8_t)~board->e;
    /* A board that does not switch its backlight has a spare pin. */
    uint8_t wired = board->rs | board->rw | board->e | lcd_backpack_board_port(board, 0xf0);
    verdict_require(flags->judged, !((levels ^ expected) & wired),
                    "expected a probe to give the pins %02x, actual %02x", expected & wired,
                    levels & wired);
    verdict_require(flags->judged,
                    self->stop_ns == LCD_NEVER ||
                        probe->start_ns - self->stop_ns >= flags->bounds->probe_ns,
                    "expected a probe only after %lld ns with nothing to send",
                    (long long)flags->bounds->probe_ns);
}

static void take_initialisation(backpack_monitor *self)
{
    flag_set(&self->flags->error, FLAG_LOW, "the panel has been initialised since any failure");
    flag_set(&self->flags->ready, FLAG_HIGH, "the panel has been initialised");
    fault_log_recover(self->faults, RECOVERS_BY_INITIALISATION, self->answered_ns);
    fault_log_mend(self->faults, self->answered_ns);
}

static void take_access(backpack_monitor *self, const i2c_transfer *access)
{
    const parallel_monitor *flags = self->flags;
    const lcd_backpack_board *board = &flags->settings->backpack_board;
    const uint8_t *end = access->bytes + access->count;
    bool settles = access->count % NIBBLE_BYTES == 0;
    bool must_settle = (self->port ^ end[-1]) & (board->rs | board->rw);
    verdict_require(flags->judged,
                    access->count <= ACCESS_BYTES + 1 &&
                        (self->stop_ns == LCD_NEVER || settles == must_settle),
                    "expected two bytes a nibble, and one more only to set RS up; actual %d",
                    (int)access->count - 1);
    verdict_require(flags->judged,
                    access->start_ns - flags->settings->char_power_on_ns >= self->answered_ns,
                    "expected no strobe until the backpack has answered for T_POWER_ON_NS");
    self->instructions <<= 8;
    if (access->count >= ACCESS_BYTES && !(end[-1] & board->rs))
        self->instructions |= (uint32_t)(lcd_backpack_board_db(board, end[-3]) |
                                         lcd_backpack_board_db(board, end[-1]) >> 4);
    if (flags->ready.level != FLAG_HIGH &&
        (self->instructions & LAST_INSTRUCTIONS_MASK) == LAST_INSTRUCTIONS)
        take_initialisation(self);
}

static void take_whole_transfer(backpack_monitor *self, const i2c_transfer *transfer)
{
    const lcd_backpack_board *board = &self->flags->settings->backpack_board;
    if (transfer->count == PROBE_BYTES)
        judge_probe(self, transfer);
    else
        take_access(self, transfer);
    if (self->answered_ns == LCD_NEVER)
        self->answered_ns = transfer->start_ns;
    self->may_be_fresh = false;
    self->port = transfer->bytes[transfer->count - 1];
    self->stop_ns = self->flags->judged->now_ns;
    /* A stretch delays a level that was right when the master took it. */
    if (board->backlight && !fault_log_awaits(self->faults, RECOVERS_BY_STOP))
        flag_judge(&self->light, "the backpack's backlight",
                   !(self->port & board->backlight) == board->backlight_low);
}

static void take_transfer(backpack_monitor *self, const i2c_transfer *transfer)
{
    const design_settings *settings = self->flags->settings;
    bool has_length = transfer->count >= (transfer->nacked ? 1 : PROBE_BYTES) &&
                      transfer->count <= MONITORED_BYTES;
    if (transfer->disturbed)
        return;
    if (!has_length || transfer->bytes[0] != settings->backpack_address << 1) {
        verdict_fail(self->flags->judged, "expected a write to the backpack at %02Xh",
                     (int)settings->backpack_address);
    } else if (transfer->nacked) {
        self->may_be_fresh |= transfer->count == 1;
        take_failure(self, FLAG_HIGH, "the backpack has not acknowledged a byte");
    } else {
        take_whole_transfer(self, transfer);
    }
}

static void judge_silence(const backpack_monitor *self, pin_levels levels)
{
    const design_bounds *bounds = self->flags->bounds;
    int64_t moved_ns = self->lines.moved_ns;
    int64_t since_ns = moved_ns > self->faults->last_end_ns ? moved_ns : self->faults->last_end_ns;
    verdict_require(self->flags->judged,
                    levels.held || self->flags->judged->now_ns - since_ns <=
                                       bounds->probe_ns + bounds->backpack_byte_ns,
                    "timeout: expected a probe of the backpack every %lld ns",
                    (long long)bounds->probe_ns);
}

void backpack_monitor_follow(backpack_monitor *self, pin_levels levels)
{
    int64_t now_ns = self->flags->judged->now_ns;
    fault_kind held = fault_log_failing_line(self->faults, self->flags->settings->i2c_timeout_ns);
    i2c_event event = i2c_monitor_follow(&self->lines, levels, held != INJECT_KINDS);
    if (now_ns <= self->lines.reset_until_ns)
        return;
    if (held != INJECT_KINDS)
        follow_held_line(self, held);
    if (event == I2C_ACK_LOST)
        take_failure(self, FLAG_EITHER, "the backpack has gone during its ACK");
    if (event == I2C_STOPPED) {
        take_transfer(self, &self->lines.last);
        fault_log_recover(self->faults, RECOVERS_BY_STOP, now_ns);
    }
    judge_silence(self, levels);
    flag_follow(&self->light);
}
