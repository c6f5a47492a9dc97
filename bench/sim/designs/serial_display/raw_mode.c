#include "sim/designs/serial_display/raw_mode.h"

#include <string.h>

enum {
    STATUS_NACK = 1 << 0,
    STATUS_I2C_ERROR = 1 << 1,
    STATUS_BUSY_ERROR = 1 << 2,
    STATUS_READS = 1 << 3,
    STATUS_SPLIT = 1 << 4,
    STATUS_MARK = 5 << 5,
    FUNCTION_8_BIT = 0x10,
    /* From a stop bit's middle to the masters' reset. */
    RESTART_CYCLES = 16
};

void raw_start(raw_mode *self, scoreboard *score)
{
    *self = (raw_mode){.score = score};
}

static void restart_masters(raw_mode *self, bool active)
{
    scoreboard *score = self->score;
    scoreboard_reset(score, INJECT_RESET,
                     NS_PER_S / score->settings->baud + RESTART_CYCLES * score->bounds.cycle_ns, 0);
    self->active = score->contract.suspended = active;
    score->parallel.resyncs &= !active;
    for (lcd_controller side = CHARS; active && side <= SEGMENTS; side++)
        scoreboard_fault_begins(score, side, INJECT_ANY_BYTES);
    self->was_ready = false;
    self->transfer.count = 0;
}

void raw_take(raw_mode *self, raw_operation code, uint8_t byte)
{
    if (code == RAW_BEGIN)
        restart_masters(self, true);
    if (!self->active || self->asked - self->answered == RAW_CAPACITY)
        return;
    size_t index = self->asked++ % RAW_CAPACITY;
    self->queue[index].code = code;
    self->queue[index].byte = byte;
    self->queue[index].sent_ns = self->score->verdict.now_ns;
}

void raw_leave(raw_mode *self)
{
    restart_masters(self, false);
}

void raw_follow(raw_mode *self)
{
    if (!self->was_ready)
        self->accesses = self->score->watch[CHARS].history.seen;
    self->was_ready = self->score->parallel.ready.level == FLAG_HIGH;
}

/* The master puts the wiring's bus width into a function set. */
static uint8_t byte_at_pins(const scoreboard *score, raw_operation code, uint8_t byte)
{
    if (code != RAW_COMMAND || lcd_st7066u_decode(byte) != LCD_INSTR_FUNCTION_SET)
        return byte;
    return (uint8_t)((byte & ~FUNCTION_8_BIT) |
                     (score->settings->bus_width == 8 ? FUNCTION_8_BIT : 0));
}

static void judge_access(raw_mode *self, raw_operation code, uint8_t byte, int64_t sent_ns)
{
    static const lcd_txn_kind kinds[] = {LCD_TXN_COMMAND, LCD_TXN_DATA, LCD_TXN_STATUS,
                                         LCD_TXN_READ};
    scoreboard *score = self->score;
    const panel_watch *watch = &score->watch[CHARS];
    bool reads = code >= RAW_READ_STATUS;
    bool reaches_panel = !reads || score->settings->reads;
    lcd_txn expected = {.kind = kinds[code - RAW_COMMAND],
                        .value = byte_at_pins(score, code, byte)};
    const lcd_txn *actual =
        code == RAW_READ_STATUS ? &watch->history.last_status : &watch->history.last;
    if (reads && reaches_panel)
        self->data = expected.value = actual->value;
    if (fault_log_is_harmed(&score->faults[CHARS]) || (!reaches_panel && !self->was_ready))
        return;

    char text[LCD_MESSAGE_SIZE];
    self->accesses += reaches_panel && code != RAW_READ_STATUS;
    verdict_require(&score->verdict, watch->history.seen == self->accesses,
                    "FE %02x: expected one access for each operation, before its reply", code);
    verdict_require(
        &score->verdict,
        !reaches_panel || (actual->kind == expected.kind && actual->value == expected.value &&
                           actual->time_ns > sent_ns),
        "FE %02x: expected %s before the reply", code, lcd_txn_message(&expected, text));
    verdict_require(&score->verdict,
                    !lcd_st7066u_bus_busy(&watch->panel->st7066u, score->verdict.now_ns),
                    "FE %02x: expected no reply while the panel is busy", code);
}

static void judge_i2c_bit(raw_mode *self, const expected_flag *level, const char *name, bool shown)
{
    verdict_require(&self->score->verdict,
                    level->level == FLAG_EITHER || shown == (level->level == FLAG_HIGH),
                    "the status of FE f5, %s: expected %d, as %s; actual %d", name, !shown,
                    level->reason, shown);
}

static void judge_transfer(raw_mode *self, uint8_t status)
{
    scoreboard *score = self->score;
    const i2c_monitor *pins = &score->segments.lines;
    const i2c_transfer *actual = &pins->last;
    judge_i2c_bit(self, &score->segments.error, "bit 1", status & STATUS_I2C_ERROR);
    judge_i2c_bit(self, &score->segments.nack, "bit 0", status & STATUS_NACK);
    if (fault_log_is_active(&score->faults[SEGMENTS]))
        return;
    verdict_require(&score->verdict,
                    !pins->in_transfer && actual->start_ns > self->transfer.start_ns &&
                        (actual->count == self->transfer.count ||
                         (actual->nacked && actual->count < self->transfer.count)) &&
                        memcmp(actual->bytes, self->transfer.bytes, actual->count) == 0,
                    "FE f5: expected the host's %d bytes and a STOP on the bus, before the reply",
                    (int)self->transfer.count - 1);
}

static void add_to_transfer(raw_mode *self, uint8_t byte, int64_t sent_ns)
{
    i2c_transfer *transfer = &self->transfer;
    if (transfer->count == 0)
        *transfer = (i2c_transfer){.start_ns = sent_ns,
                                   .bytes = {(uint8_t)(self->score->settings->address << 1)},
                                   .count = 1};
    if (transfer->count < MONITORED_BYTES)
        transfer->bytes[transfer->count++] = byte;
}

static void take_status(raw_mode *self, uint8_t status)
{
    scoreboard *score = self->score;
    const design_settings *settings = score->settings;
    size_t index = self->answered % RAW_CAPACITY;
    raw_operation code = self->queue[index].code;
    bool on_i2c = code == RAW_I2C_BYTE || code == RAW_I2C_LAST_BYTE;
    int fixed =
        STATUS_MARK | (settings->split ? STATUS_SPLIT : 0) | (settings->reads ? STATUS_READS : 0);
    int flags = STATUS_BUSY_ERROR | (on_i2c ? STATUS_I2C_ERROR | STATUS_NACK : 0);
    verdict_require(&score->verdict, (status & ~flags) == fixed,
                    "the status of FE %02x: expected %02x, actual %02x", code,
                    fixed | (status & flags), status);
    flag_judge(&score->parallel.error, "bit 2 of a raw status", status & STATUS_BUSY_ERROR);

    self->data = (uint8_t)((settings->rows - 1) * 64 + settings->columns);
    if (code < RAW_I2C_BYTE)
        judge_access(self, code, self->queue[index].byte, self->queue[index].sent_ns);
    if (on_i2c)
        add_to_transfer(self, self->queue[index].byte, self->queue[index].sent_ns);
    if (code == RAW_I2C_LAST_BYTE) {
        judge_transfer(self, status);
        self->transfer.count = 0;
    }
}

void raw_take_reply(raw_mode *self, uint8_t byte)
{
    verdict *judged = &self->score->verdict;
    if (self->answered == self->asked) {
        verdict_fail(judged, "expected TX to stay idle, actual the byte %02x", byte);
    } else if (!self->data_next) {
        take_status(self, byte);
    } else {
        verdict_require(judged, byte == self->data,
                        "the data of FE %02x: expected %02x, actual %02x",
                        self->queue[self->answered % RAW_CAPACITY].code, self->data, byte);
        self->answered++;
    }
    self->data_next = !self->data_next;
}
