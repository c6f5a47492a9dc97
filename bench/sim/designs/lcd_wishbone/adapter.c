/* Each request is made as one of the masters that the port serves would make it. */
#include "sim/hosts/register_host.h"

typedef enum {
    CLASSIC,    /* holds the request until ACK */
    PIPELINED,  /* holds it until STALL is low */
    ONE_STROBE, /* holds it for one cycle */
    CYCLE_STYLES
} cycle_style;

typedef struct {
    register_host registers;
    uint8_t *cyc, *stb, *we, *address;
    uint32_t *write_word;
    const uint8_t *ack, *stall;
    const uint32_t *read_word;

    register_access *access; /* under way, or NULL */
    cycle_style cycle_style;
    bool strobing;
    bool resting; /* no request is on the bus */
    uint64_t start_cycle, drop_cycle;
} wishbone_host;

static void open_host(harness *bench)
{
    wishbone_host *self = bench->host;
    harness_bind(bench, "wb_cyc_i", self->cyc);
    harness_bind(bench, "wb_stb_i", self->stb);
    harness_bind(bench, "wb_we_i", self->we);
    harness_bind(bench, "wb_adr_i", self->address);
    harness_bind(bench, "wb_dat_i", self->write_word);
    harness_watch(bench, "wb_ack_o", self->ack);
    harness_bind(bench, "wb_stall_o", self->stall);
    harness_bind(bench, "wb_dat_o", self->read_word);
}

/* No request: the other lines mean nothing. */
static void drive_noise(harness *bench, bool cyc)
{
    wishbone_host *self = bench->host;
    uint64_t noise = rng_next(&bench->random);
    *self->cyc = cyc;
    *self->stb = !cyc && (noise & 1);
    *self->we = noise >> 1 & 1;
    *self->address = noise >> 2 & 7;
    *self->write_word = (uint32_t)(noise >> 32);
}

static void rest(harness *bench, bool cyc)
{
    wishbone_host *self = bench->host;
    drive_noise(bench, cyc);
    dut_settle(bench->design);
    self->access = NULL;
    self->resting = true;
}

static void start_request(harness *bench)
{
    wishbone_host *self = bench->host;
    register_host *registers = &self->registers;
    bool writes =
        registers->write.pending && !(registers->read.pending && rng_one_in(&bench->random, 2));
    self->access = writes ? &registers->write : &registers->read;
    self->cycle_style = rng_below(&bench->random, CYCLE_STYLES);
    self->strobing = true;
    self->resting = false;
    self->start_cycle = harness_cycle(bench);
    self->drop_cycle = rng_one_in(&bench->random, 8)
                           ? self->start_cycle + 1 + rng_below(&bench->random, 3)
                           : NO_CYCLE;
    *self->cyc = *self->stb = 1;
    *self->we = writes;
    *self->address = self->access->address;
    *self->write_word = self->access->word;
}

/* Half the writes whose cycle is dropped were of another word, which must then never show. */
static void spoil_if_dropped(harness *bench)
{
    wishbone_host *self = bench->host;
    if (self->drop_cycle == self->start_cycle + 1 && rng_one_in(&bench->random, 2))
        *self->write_word ^= rng_byte(&bench->random);
}

static void follow_request(harness *bench)
{
    wishbone_host *self = bench->host;
    if (!self->strobing)
        drive_noise(bench, true);
    dut_settle(bench->design);
    harness_require(bench, !*self->ack || !*self->stall || !self->strobing,
                    "expected no ACK for a request that is still stalled");
    harness_require(bench, *self->ack || *self->stall || !self->strobing,
                    "expected STALL until the ACK, as a strobe before that starts nothing");
    self->strobing &=
        self->cycle_style == CLASSIC || (self->cycle_style == PIPELINED && *self->stall);
    registers_require_answer(bench, self->start_cycle, "ACK");
    if (!*self->ack)
        return;
    if (self->access == &self->registers.read)
        registers_take_read(bench, *self->read_word, false);
    else
        registers_take_write(bench, self->access);
    self->access->pending = false;
    self->access = NULL;
}

static uint64_t drive(harness *bench)
{
    wishbone_host *self = bench->host;
    const register_host *registers = &self->registers;
    harness_require(bench, !self->resting || !*self->ack, "expected no ACK without a request");
    uint64_t quiet_cycles = registers_poll(bench);
    bool pending = registers->write.pending || registers->read.pending;
    if (self->access ? harness_cycle(bench) == self->drop_cycle : !pending && !self->resting) {
        rest(bench, !self->access && rng_one_in(&bench->random, 2));
        harness_require(bench, !*self->ack, "expected no ACK without a request");
        return 1;
    }
    if (!pending)
        return quiet_cycles;
    if (!self->access) {
        start_request(bench);
        spoil_if_dropped(bench);
    }
    follow_request(bench);
    return 1;
}

static void restart(harness *bench)
{
    registers_restart(bench);
    rest(bench, rng_one_in(&bench->random, 2));
}

static const layer_calls calls = {.restart = restart,
                                  .is_free = registers_is_free,
                                  .is_done = registers_is_done,
                                  .write = registers_write,
                                  .send_random = registers_send_random};

const adapter design_adapter = {
    .ports = {.size = sizeof(wishbone_host), .open = open_host, .drive = drive},
    .layer = &calls,
    .scenarios = register_scenarios,
};
