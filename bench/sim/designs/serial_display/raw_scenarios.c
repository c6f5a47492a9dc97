#include "sim/designs/serial_display/serial_host.h"
#include "sim/hosts/bursts.h"
#include "sim/hosts/fault_injector.h"

enum {
    SESSIONS = 2,
    OPERATIONS = 60
};

static uint8_t below(traffic *self, uint32_t count)
{
    return (uint8_t)rng_below(&self->bench->random, count);
}

static raw_mode *raw_of(const traffic *self)
{
    return &((serial_host *)self->bench->host)->expected.raw;
}

static void await_replies(traffic *self, size_t left)
{
    const raw_mode *raw = raw_of(self);
    const serial_host *host = self->bench->host;
    traffic_await(self, uart_is_quiet(&host->line) && raw->asked - raw->answered <= left, NS_PER_S,
                  "expected two bytes in answer to each raw operation");
}

static void send(traffic *self, raw_operation code, uint8_t byte)
{
    serial_send(self, (uint8_t[]){ESCAPE, (uint8_t)code, byte}, 3);
}

/* A host keeps at most 21 unanswered. */
static void operate(traffic *self, raw_operation code, uint8_t byte)
{
    await_replies(self, below(self, 4) ? RAW_CAPACITY - 2 : 0);
    send(self, code, byte);
}

/* The masters restart at a time that the bench knows, once the board has caught up. */
static void catch_up(traffic *self)
{
    await_replies(self, 0);
    traffic_run(self, harness_cycles_for(self->bench, self->bench->score.contract.input_delay_ns));
}

static void begin(traffic *self)
{
    catch_up(self);
    operate(self, RAW_BEGIN, below(self, 256));
}

static void leave(traffic *self)
{
    static const char *const ways[] = {"b", "\xfe\x46", "\xfe\xe1\x03"};
    catch_up(self);
    for (const char *byte = ways[below(self, sizeof ways / sizeof *ways)]; *byte; byte++)
        serial_send(self, byte, 1);
    serial_send_literal(self, "ack");
}

/* A device select, which may name no chip, and then a pointer and data. */
static void send_transfer(traffic *self)
{
    operate(self, RAW_I2C_BYTE, below(self, 4) ? 0xe0 : 0xe1);
    operate(self, RAW_I2C_BYTE, below(self, 32));
    for (int left = below(self, 3); left > 0; left--)
        operate(self, RAW_I2C_BYTE, below(self, 256));
    operate(self, RAW_I2C_LAST_BYTE, below(self, 256));
}

void serial_raw_sessions(harness *bench)
{
    traffic self = traffic_start(bench);
    for (int session = 0; session < SESSIONS * bench->effort; session++) {
        bursts_send(&self, bursts_pick_side(bench));
        begin(&self);
        for (int i = 0; i < OPERATIONS; i++) {
            raw_operation code = RAW_COMMAND + below(&self, 4);
            if (below(&self, 12) == 0)
                send_transfer(&self);
            else
                operate(&self, code, below(&self, 8) ? below(&self, 256) : 1 + below(&self, 2));
            if (i == OPERATIONS / 2 && session % 2)
                begin(&self);
        }
        /* Even in mid-transfer. */
        if (session % 2)
            operate(&self, RAW_I2C_BYTE, 0xe0);
        leave(&self);
        traffic_settle(&self);
    }
}

static void start_fault(traffic *self, lcd_controller side, fault_kind kind)
{
    await_replies(self, 0);
    fault_injector_begin(self, side, kind);
}

static void end_fault(traffic *self)
{
    await_replies(self, 0);
    fault_injector_end(self);
}

/* Each bit of the status that tells of a failure is raised, and falls again. */
void serial_raw_faults(harness *bench)
{
    traffic self = traffic_start(bench);
    begin(&self);
    send_transfer(&self);
    start_fault(&self, SEGMENTS, INJECT_STUCK_SDA);
    send_transfer(&self);
    end_fault(&self);
    send_transfer(&self);

    start_fault(&self, SEGMENTS, INJECT_UNPLUG);
    send_transfer(&self);
    operate(&self, RAW_DATA, 'x');
    begin(&self);
    send_transfer(&self);
    end_fault(&self);

    start_fault(&self, CHARS, INJECT_UNPLUG);
    for (int i = 0; i < 3; i++)
        operate(&self, RAW_DATA, 'x');
    end_fault(&self);
    begin(&self);
    operate(&self, RAW_DATA, 'x');
    /* Nothing of a failure must outlast raw mode. */
    operate(&self, RAW_I2C_BYTE, 0x61);
    operate(&self, RAW_I2C_LAST_BYTE, 0);
    leave(&self);
    traffic_settle(&self);
}

/* The first operation waits for the panel's initialisation, while the host sends on. Those that
 * fit are carried out in order, and the rest are lost whole. */
void serial_full_fifo(harness *bench)
{
    traffic self = traffic_start(bench);
    begin(&self);
    await_replies(&self, 0);
    for (int i = 0; i < RAW_CAPACITY + 2; i++)
        send(&self, RAW_DATA, (uint8_t)('A' + i));
    await_replies(&self, 0);
    operate(&self, RAW_DATA, '.');
    leave(&self);
    traffic_settle(&self);
}
