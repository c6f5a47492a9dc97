#include "sim/scoreboard/backpack_monitor.h"

#include "sim/scoreboard/rules.h"

enum {
    PROBE_BYTES = 2,
    NIBBLE_BYTES = 2,
    ACCESS_BYTES = 1 + 2 * NIBBLE_BYTES,
    /* HD44780U figure 24 ends with Clear and the entry mode; then the display is turned on. */
    LAST_INSTRUCTIONS = 0x01060c,
    LAST_INSTRUCTIONS_MASK = 0xffffff
};

/* A backpack's model judges these of any run, but they are about what a host writes. */
#define HOST_RULES                                                                                 \
    (RULE_BIT(LCD_RULE_TEXT_IN_CGRAM) | RULE_BIT(LCD_RULE_OFF_GLASS) |                             \
     RULE_BIT(LCD_RULE_ROW_OFFSET) | RULE_BIT(LCD_RULE_DISPLAY_OFF) |                              \
     RULE_BIT(LCD_RULE_UTF8_TEXT) | RULE_BIT(LCD_RULE_NOT_ASCII))
#define HOLD_RULES (RULE_BIT(LCD_RULE_ADDRESS_HOLD) | RULE_BIT(LCD_RULE_DATA_HOLD))

void backpack_monitor_open(backpack_monitor *self, parallel_monitor *flags)
{
    *self = (backpack_monitor){.flags = flags,
                               .light = {.judged = flags->judged,
                                         .lag_ns = flags->bounds->access_ns,
                                         .level = FLAG_EITHER}};
    i2c_monitor_open(&self->lines, flags->settings, flags->bounds, flags->judged);
}

static void lose_thread(backpack_monitor *self)
{
    self->stop_ns = LCD_NEVER;
    self->answered_ns = LCD_LONG_AGO;
    self->instructions = 0;
    self->interrupted |= self->lines.transfers > 0 || self->lines.in_transfer;
}

void backpack_monitor_reset(backpack_monitor *self, int64_t until_ns)
{
    lose_thread(self);
    self->answered_ns = LCD_NEVER;
    self->nacks = 0;
    i2c_monitor_reset(&self->lines, until_ns);
}

void backpack_monitor_reload(backpack_monitor *self)
{
    self->strobed = false;
    self->port_unknown = true;
}

static void take_failure(backpack_monitor *self, const char *reason)
{
    lose_thread(self);
    self->answered_ns = LCD_NEVER;
    flag_set(&self->flags->error, FLAG_HIGH, reason);
    flag_set(&self->flags->ready, FLAG_LOW, reason);
}

/* The design may or may not have failed, or have recovered. */
static void take_disturbance(backpack_monitor *self)
{
    lose_thread(self);
    self->port_unknown = true;
    flag_set(&self->flags->error, FLAG_EITHER, "a line of the backpack is held");
    flag_set(&self->flags->ready, FLAG_EITHER, "a line of the backpack is held");
}

/* A held SCL is a stretch until the timeout. The design meets any held line by its next probe. */
static void follow_hold(backpack_monitor *self, uint8_t held)
{
    const design_bounds *bounds = self->flags->bounds;
    int64_t held_ns = self->flags->judged->now_ns - self->lines.held_ns;
    if (held && held_ns > bounds->backpack_stuck_ns) {
        take_failure(self, "a line of the backpack is stuck");
    } else if ((held & PIN_SDA) || (held && held_ns >= self->flags->settings->i2c_timeout_ns)) {
        take_disturbance(self);
    }
}

/* An expander powers on with every pin high. Where the design must expect that, it lowers E alone.
 */
static void judge_probe(const backpack_monitor *self, const i2c_transfer *probe)
{
    const parallel_monitor *flags = self->flags;
    const lcd_backpack_board *board = &flags->settings->backpack_board;
    uint8_t levels = probe->bytes[1] | board->backlight;
    uint8_t expected = !self->strobed || self->nacks >= 2 ? (uint8_t)~board->e
                       : self->stop_ns != LCD_NEVER       ? self->port | board->backlight
                                                          : levels & (uint8_t)~board->e;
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

static void take_access(backpack_monitor *self, const i2c_transfer *access)
{
    parallel_monitor *flags = self->flags;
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
    self->answered_ns = LCD_LONG_AGO;
    self->strobed = true;
    self->nacks = 0;
    self->instructions <<= 8;
    if (access->count >= ACCESS_BYTES && !(end[-1] & board->rs))
        self->instructions |= (uint32_t)(lcd_backpack_board_db(board, end[-3]) |
                                         lcd_backpack_board_db(board, end[-1]) >> 4);
    if ((self->instructions & LAST_INSTRUCTIONS_MASK) == LAST_INSTRUCTIONS) {
        flag_set(&flags->error, FLAG_LOW, "the panel has been initialised since any failure");
        flag_set(&flags->ready, FLAG_HIGH, "the panel has been initialised");
        self->interrupted = self->port_unknown = false;
    }
}

static void take_transfer(backpack_monitor *self, const i2c_transfer *transfer)
{
    const design_settings *settings = self->flags->settings;
    const lcd_backpack_board *board = &settings->backpack_board;
    if (transfer->disturbed) {
        lose_thread(self);
        return;
    }
    bool whole = transfer->count >= (transfer->nacked ? 1 : PROBE_BYTES) &&
                 transfer->count <= MONITORED_BYTES;
    if (!whole || transfer->bytes[0] != settings->backpack_address << 1) {
        verdict_fail(self->flags->judged, "expected a write to the backpack at %02Xh",
                     (int)settings->backpack_address);
    } else if (transfer->nacked) {
        self->nacks++;
        self->port_unknown |= self->flags->ready.level != FLAG_HIGH;
        take_failure(self, "the backpack has not acknowledged a byte");
    } else {
        if (transfer->count == PROBE_BYTES)
            judge_probe(self, transfer);
        else
            take_access(self, transfer);
        if (self->answered_ns == LCD_NEVER)
            self->answered_ns = transfer->start_ns;
        self->port = transfer->bytes[transfer->count - 1];
        self->stop_ns = self->flags->judged->now_ns;
        if (board->backlight && !self->stretched)
            flag_judge(&self->light, "the backpack's backlight",
                       !(self->port & board->backlight) == board->backlight_low);
    }
}

void backpack_monitor_follow(backpack_monitor *self, pin_levels levels)
{
    const design_bounds *bounds = self->flags->bounds;
    int64_t now_ns = self->flags->judged->now_ns;
    if (now_ns > self->lines.reset_until_ns)
        follow_hold(self, self->lines.levels.held);
    i2c_monitor_follow(&self->lines, levels);
    if (now_ns <= self->lines.reset_until_ns)
        return;
    if (self->transfers != self->lines.transfers) {
        take_transfer(self, &self->lines.last);
        self->stretched = false;
    }
    self->stretched |= levels.held & PIN_SCL;
    self->transfers = self->lines.transfers;
    int64_t moved_ns = self->lines.moved_ns;
    int64_t quiet_ns = now_ns - (moved_ns > self->lines.held_ns ? moved_ns : self->lines.held_ns);
    verdict_require(
        self->flags->judged, levels.held || quiet_ns <= bounds->probe_ns + bounds->backpack_byte_ns,
        "timeout: expected a probe of the backpack every %lld ns", (long long)bounds->probe_ns);
    flag_follow(&self->light);
}

uint64_t backpack_monitor_excuses(const backpack_monitor *self)
{
    return HOST_RULES | (self->interrupted ? AFTERMATH_RULES : 0) |
           (self->port_unknown ? HOLD_RULES : 0) |
           (self->stretched ? RULE_BIT(LCD_RULE_HALF_BYTE) : 0);
}
