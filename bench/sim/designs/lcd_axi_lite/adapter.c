/* The five channels each keep their own time. */
#include "sim/hosts/bursts.h"
#include "sim/hosts/register_host.h"

enum {
    WHOLE_WORD = 0x0f,
    OKAY = 0,
    SLVERR = 2,
    LONGEST_DELAY = 12,
    OPEN_WRITES = 4
};

typedef struct {
    uint8_t *valid;
    const uint8_t *ready;
    bool moved;
    uint64_t valid_cycle;
    uint64_t free_cycle; /* since when nothing but the design has held it up */
} request_channel;

typedef struct {
    const uint8_t *valid, *resp;
    uint8_t *ready;
    bool offered;       /* and not yet taken */
    uint64_t due_cycle; /* since when it could have come */
} response_channel;

typedef struct {
    register_host registers;
    request_channel aw, w, ar;
    response_channel b, r;
    uint8_t *awaddr, *araddr, *wstrb;
    uint32_t *wdata;
    const uint32_t *rdata;

    bool writing, reading, read_taken, read_meets_write;
    uint8_t strobes;
    uint8_t answers[OPEN_WRITES]; /* that the open writes must get, the oldest first */
    uint32_t offered_word;
} axi_host;

static void open_host(harness *bench)
{
    axi_host *self = bench->host;
    harness_bind(bench, "axi_awvalid_i", self->aw.valid);
    harness_bind(bench, "axi_awready_o", self->aw.ready);
    harness_bind(bench, "axi_awaddr_i", self->awaddr);
    harness_bind(bench, "axi_wvalid_i", self->w.valid);
    harness_bind(bench, "axi_wready_o", self->w.ready);
    harness_bind(bench, "axi_wdata_i", self->wdata);
    harness_bind(bench, "axi_wstrb_i", self->wstrb);
    harness_watch(bench, "axi_bvalid_o", self->b.valid);
    harness_bind(bench, "axi_bready_i", self->b.ready);
    harness_bind(bench, "axi_bresp_o", self->b.resp);
    harness_bind(bench, "axi_arvalid_i", self->ar.valid);
    harness_bind(bench, "axi_arready_o", self->ar.ready);
    harness_bind(bench, "axi_araddr_i", self->araddr);
    harness_watch(bench, "axi_rvalid_o", self->r.valid);
    harness_bind(bench, "axi_rready_i", self->r.ready);
    harness_bind(bench, "axi_rdata_o", self->rdata);
    harness_bind(bench, "axi_rresp_o", self->r.resp);
}

static void plan(harness *bench, request_channel *channel)
{
    channel->moved = false;
    channel->free_cycle = harness_cycle(bench);
    channel->valid_cycle = harness_cycle(bench) + bursts_any_delay(bench, LONGEST_DELAY);
}

/* Returns whether the channel is valid. No ready follows an input within the cycle. */
static bool offer(harness *bench, request_channel *channel, bool planned)
{
    *channel->valid = planned && !channel->moved && harness_cycle(bench) >= channel->valid_cycle;
    channel->moved |= *channel->valid && *channel->ready;
    return *channel->valid;
}

/* The two low bits mean nothing, and nor does an address without valid. */
static uint8_t byte_address(harness *bench, bool valid, uint8_t word_address)
{
    uint8_t noise = rng_byte(&bench->random) & 0x1f;
    return valid ? (uint8_t)(word_address << 2 | (noise & 3)) : noise;
}

/* Returns whether the response moves at the next edge. */
static bool accept(harness *bench, response_channel *channel, bool outstanding, const char *name)
{
    harness_require(bench, !*channel->valid || outstanding, "expected no %s without a request",
                    name);
    harness_require(bench, *channel->valid || !channel->offered,
                    "expected %s to stay high until it is taken", name);
    if (outstanding && !*channel->valid)
        registers_require_answer(bench, channel->due_cycle, name);
    else
        channel->due_cycle = harness_cycle(bench);
    *channel->ready = rng_one_in(&bench->random, 2);
    channel->offered = *channel->valid && !*channel->ready;
    return outstanding && *channel->valid && *channel->ready;
}

static void follow_answers(harness *bench)
{
    axi_host *self = bench->host;
    unsigned long *open = &self->registers.writes_open;
    harness_require(bench, !*self->b.valid || !*open || *self->b.resp == self->answers[0],
                    "BRESP: expected %d, actual %d", self->answers[0], *self->b.resp);
    if (!accept(bench, &self->b, *open > 0, "BVALID"))
        return;
    for (size_t i = 1; i < *open; i++)
        self->answers[i - 1] = self->answers[i];
    --*open;
}

/* Some writes are tried with too few strobes first, and with another word, which must not show. */
static void start_write(harness *bench)
{
    axi_host *self = bench->host;
    self->writing = true;
    self->strobes = WHOLE_WORD;
    if (rng_one_in(&bench->random, 6))
        self->strobes = rng_one_in(&bench->random, 2)
                            ? (uint8_t)rng_below(&bench->random, WHOLE_WORD)
                            : WHOLE_WORD ^ 1 << rng_below(&bench->random, 4);
    plan(bench, &self->aw);
    plan(bench, &self->w);
}

static void follow_write(harness *bench)
{
    axi_host *self = bench->host;
    register_host *registers = &self->registers;
    if (!self->writing && registers->write.pending && registers->writes_open < OPEN_WRITES)
        start_write(bench);
    bool whole = self->strobes == WHOLE_WORD;
    bool was_valid = *self->aw.valid;
    bool has_address = offer(bench, &self->aw, self->writing);
    bool has_data = offer(bench, &self->w, self->writing);
    uint64_t noise = rng_next(&bench->random);
    if (!has_address || !was_valid || harness_cycle(bench) == self->aw.valid_cycle)
        *self->awaddr = byte_address(bench, has_address, registers->write.address);
    *self->wdata = has_data ? registers->write.word ^ (whole ? 0 : 0x15) : (uint32_t)noise;
    *self->wstrb = has_data ? self->strobes : noise >> 32 & WHOLE_WORD;

    bool offered = self->writing && (has_address || self->aw.moved) && (has_data || self->w.moved);
    if (!offered || registers->writes_open > 0)
        self->aw.free_cycle = harness_cycle(bench);
    if (!offered)
        return;
    registers_require_answer(bench, self->aw.free_cycle, "AWREADY and WREADY");
    if (whole)
        registers_take_write(bench, &registers->write);
    if (self->aw.moved && self->w.moved) {
        self->writing = false;
        registers->write.pending = !whole;
        self->answers[registers->writes_open++] = whole ? OKAY : SLVERR;
    }
}

static void follow_read(harness *bench)
{
    axi_host *self = bench->host;
    register_host *registers = &self->registers;
    self->read_meets_write |= self->writing || registers->writes_open > 0;
    if (*self->r.valid && self->read_taken && !self->r.offered) {
        self->offered_word = *self->rdata;
        self->reading = false;
        registers_take_read(bench, *self->rdata, self->read_meets_write);
    }
    harness_require(bench,
                    !*self->r.valid || !self->read_taken ||
                        (*self->rdata == self->offered_word && *self->r.resp == OKAY),
                    "expected OKAY, and RDATA to stand until it is taken");
    if (accept(bench, &self->r, self->read_taken, "RVALID"))
        self->read_taken = false;

    if (!self->reading && registers->read.pending) {
        self->reading = true;
        plan(bench, &self->ar);
    }
    bool was_valid = *self->ar.valid;
    bool valid = offer(bench, &self->ar, self->reading);
    if (!valid || !was_valid)
        *self->araddr = byte_address(bench, valid, registers->read.address);
    if (valid && self->ar.moved) {
        harness_require(bench, !self->read_taken, "expected one read at a time");
        self->read_taken = true;
        self->read_meets_write = self->writing || registers->writes_open > 0;
    }
    if (!valid || self->read_taken)
        self->ar.free_cycle = harness_cycle(bench);
    registers_require_answer(bench, self->ar.free_cycle, "ARREADY");
}

static uint64_t drive(harness *bench)
{
    axi_host *self = bench->host;
    uint64_t quiet_cycles = registers_poll(bench);
    follow_answers(bench);
    follow_write(bench);
    follow_read(bench);
    bool active = self->writing || self->reading || self->read_taken || *self->r.valid ||
                  *self->b.valid || !registers_is_done(bench);
    return active ? 1 : quiet_cycles;
}

static void restart(harness *bench)
{
    axi_host *self = bench->host;
    registers_restart(bench);
    self->writing = self->reading = self->read_taken = self->b.offered = self->r.offered = false;
    *self->aw.valid = *self->w.valid = *self->ar.valid = 0;
}

static const layer_calls calls = {.restart = restart,
                                  .is_free = registers_is_free,
                                  .is_done = registers_is_done,
                                  .write = registers_write,
                                  .send_random = registers_send_random};

const adapter design_adapter = {
    .ports = {.size = sizeof(axi_host), .reset_is_low = true, .open = open_host, .drive = drive},
    .layer = &calls,
    .scenarios = register_scenarios,
};
