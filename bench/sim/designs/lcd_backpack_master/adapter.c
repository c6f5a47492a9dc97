#include "sim/hosts/char_master.h"
#include "sim/hosts/line_faults.h"
#include "sim/scoreboard/init_checker.h"

enum {
    REQUEST_RS = 1 << 8,
    REQUEST_RESYNC = 1 << 9,
    /* Besides the timeout: the longest stretch, and slow edges. */
    PATIENCE_NS = 35000000,
    /* From a STOP, through the synchroniser and both masters, to ready. */
    READY_CYCLES = 10,
    /* From the end of the timeout, through the bytes that are left, to the flag. */
    GIVING_UP_CYCLES = 14,
    ROUNDING_NS = 4,
    INTERRUPTIONS = 24,
    LATE_STARTS = 24
};

typedef struct {
    master_host host;
    uint8_t *light;
    line_faults lines;
    init_checker init;
    bool initialising_cold;
    bool was_ready;
    int64_t prompt_ns; /* from a STOP to ready, the last time that there was no wait; or 0 */
    vector_statement fault;
    /* What has become of `fault`. */
    enum {
        NO_FAULT,
        ARMED,
        UNDER_WAY
    } stage;
    bool missing; /* the backpack is unplugged */
    bool error_allowed;
} backpack_master;

static bool passes_over(void *user, const lcd_txn *txn)
{
    harness *bench = user;
    backpack_master *self = bench->host;
    bench_error error;
    if (self->initialising_cold && !init_checker_txn(&self->init, txn, &error))
        harness_fail(bench, "initialisation: %s", error.text);
    return false;
}

static void open_master(harness *bench)
{
    backpack_master *self = bench->host;
    master_host *host = &self->host;
    master_open(host, bench, CHARS, passes_over);
    harness_bind(bench, "req_ready_o", host->port.idle);
    harness_bind(bench, "req_rs_i", host->port.upper_bits[0]);
    harness_bind(bench, "resync_i", host->port.upper_bits[1]);
    harness_bind(bench, "backlight_i", self->light);
    line_faults_open(&self->lines, CHARS);
    host->byte_ns = bench->score.bounds.access_ns;
    host->patience_ns = bench->settings.i2c_timeout_ns + PATIENCE_NS;
}

static void follow_lines(harness *bench)
{
    backpack_master *self = bench->host;
    line_faults_service(&self->lines, bench);
}

static uint64_t drive(harness *bench)
{
    const backpack_master *self = bench->host;
    return self->lines.wake_cycle - harness_cycle(bench);
}

/* Only a Clear or a Return Home needs a wait besides that of the bus. */
static void judge_wait(backpack_master *self)
{
    harness *bench = self->host.bench;
    const scoreboard *score = &bench->score;
    const i2c_monitor *lines = &score->backpack.lines;
    const lcd_txn *txn = &score->watch[CHARS].history.last;
    bool slow =
        txn->time_ns > lines->last.start_ns && txn->kind == LCD_TXN_COMMAND && txn->value <= 3;
    int64_t least_ns = slow ? score->bounds.clear_ns : 0;
    int64_t waited_ns = harness_now(bench) - lines->moved_ns;
    harness_require(bench,
                    !lines->in_transfer && waited_ns >= least_ns &&
                        waited_ns <= least_ns + READY_CYCLES * score->bounds.cycle_ns,
                    "latency: expected req_ready_o %lld ns after the STOP, actual %lld ns",
                    (long long)least_ns, (long long)waited_ns);
    /* The wait comes on top of that, with one cycle to notice its end. */
    uint64_t cycles = harness_cycles_for(bench, least_ns) + 1;
    if (!slow)
        self->prompt_ns = waited_ns;
    else if (self->prompt_ns)
        harness_require(
            bench, harness_cycles_for(bench, waited_ns - self->prompt_ns - ROUNDING_NS) == cycles,
            "wait: expected a wait of %llu cycles", (unsigned long long)cycles);
}

static void observe(harness *bench)
{
    backpack_master *self = bench->host;
    bool error = *self->host.port.error;
    bool ready = *self->host.port.ready;
    follow_lines(bench);
    line_faults_judge_timeout(&self->lines, bench, error, GIVING_UP_CYCLES);
    flag_judge(&bench->score.parallel.error, "error_o", error);
    harness_require(bench, !error || self->error_allowed,
                    "expected no error flag, actual error_o high");
    harness_require(bench, !error || !ready, "expected req_ready_o low while error_o is high");
    if (ready && !self->was_ready && !self->host.predicted->paused)
        judge_wait(self);
    self->was_ready = ready;
}

static bool is_owed(const harness *bench)
{
    (void)bench;
    return false;
}

static uint16_t request(harness *bench, const vector_statement *statement,
                        const vector_access *access)
{
    /* Without RESYNC, the port for it is not looked at. */
    return (rng_one_in(&bench->random, 2) ? REQUEST_RESYNC : 0) |
           (statement->kind == STATEMENT_DATA ? REQUEST_RS : 0) | access->request;
}

static bool fails(const master_host *host)
{
    return host->reference->outcome.error || host->reference->outcome.nack;
}

/* As the request has just been taken, no probe can come between. */
static void start_fault(backpack_master *self)
{
    master_host *host = &self->host;
    self->stage = UNDER_WAY;
    self->error_allowed = fails(host);
    host->predicted->paused |= fails(host);
    /* The request is not predicted, yet the panel may take it before a fault that comes late. */
    if (fails(host))
        scoreboard_fault_begins(&host->bench->score, CHARS, INJECT_ANY_BYTES);
    if (self->fault.kind == FAULT_NACK)
        harness_refuse_byte(host->bench, CHARS, self->fault.first);
    else
        line_faults_arm(&self->lines, host->bench, &self->fault);
}

static void send_access(harness *bench, const vector_statement *statement,
                        const vector_access *access)
{
    backpack_master *self = bench->host;
    master_host *host = &self->host;
    if (statement->kind == STATEMENT_READ)
        harness_fail(bench, "a backpack's master cannot read");
    if (self->missing || (fails(host) && self->stage != ARMED))
        return;
    if (access->on_bus)
        predictions_add(host->predicted, access->txn, access->rule, host->reference);
    if (rng_one_in(&bench->random, 4)) {
        *self->light = !*self->light;
        flag_set(&bench->score.backpack.light, *self->light ? FLAG_HIGH : FLAG_LOW,
                 "backlight_i says so");
    }
    master_offer(host, request(bench, statement, access));
    if (self->stage == ARMED)
        start_fault(self);
}

/* It is noticed within `ns`, and the flag stays through up to three more probes. */
static void await_error(master_host *host, int64_t ns)
{
    harness *bench = host->bench;
    harness_await(bench, *host->port.error, ns);
    master_run(host, harness_cycles_for(bench, rng_below(&bench->random, 4) *
                                                   bench->score.bounds.probe_ns));
    harness_require(bench, *host->port.error, "expected the error flag, actual error_o low");
}

static void await_initialisation(backpack_master *self, bool cold)
{
    master_host *host = &self->host;
    harness *bench = host->bench;
    self->initialising_cold = cold;
    init_checker_start(&self->init, &bench->settings, &bench->score.bounds, harness_now(bench));

    /* A slow edge delays each of some 800 clock pulses. */
    master_drain(host, bench->score.bounds.char_start_ns + 1000 * host->settle_ns);
    self->initialising_cold = self->error_allowed = false;

    bench_error error;
    if (cold && !init_checker_end(&self->init, &error))
        harness_fail(bench, "initialisation: %s", error.text);
    char_master_resume(host);
}

static void end_statement(backpack_master *self)
{
    master_host *host = &self->host;
    bool faulted = self->stage == UNDER_WAY;
    self->stage = NO_FAULT;
    if (fails(host))
        await_error(host, host->patience_ns);
    else if (faulted)
        master_drain(host, host->patience_ns);
    if (!faulted)
        return;
    scoreboard_fault_ends(&host->bench->score, CHARS, INJECT_ANY_BYTES);
    line_faults_release(&self->lines, host->bench);
    if (fails(host))
        await_initialisation(self, false);
}

static void miss_backpack(backpack_master *self)
{
    const design_bounds *bounds = &self->host.bench->score.bounds;
    self->host.predicted->paused = true;
    self->missing = self->error_allowed = true;
    await_error(&self->host, bounds->probe_ns + bounds->access_ns + 50 * self->host.settle_ns);
}

static void after_statement(harness *bench, const vector_statement *statement)
{
    backpack_master *self = bench->host;
    if (statement_uses_bus(statement->kind)) {
        end_statement(self);
    } else if (statement->kind == FAULT_UNPLUG) {
        miss_backpack(self);
    } else if (statement->kind == FAULT_STRAY_STROBE) {
        char_master_stray_strobe(&self->host);
    } else if (statement->kind == FAULT_RISE) {
        line_faults_set_rise(&self->lines, bench, statement->first);
        self->host.settle_ns = statement->first + 2 * bench->score.bounds.cycle_ns;
    } else if (statement_is_i2c_fault(statement->kind)) {
        self->fault = *statement;
        self->stage = ARMED;
    } else if (statement->kind == FAULT_BUSY) {
        harness_fail(bench, "a backpack's master cannot poll");
    }
}

static void initialise(harness *bench, bool cold)
{
    backpack_master *self = bench->host;
    self->missing = self->error_allowed = self->was_ready = false;
    harness_require(bench, !*self->host.port.error && !*self->host.port.ready,
                    "expected error_o and req_ready_o low after a reset");
    if (self->host.reference->unplugged)
        miss_backpack(self);
    else
        await_initialisation(self, cold);
}

/* Between two clock pulses. */
static void plug_in(master_host *host)
{
    harness *bench = host->bench;
    harness_await(bench, !pins_low_lines(harness_lines(bench, CHARS)), host->patience_ns);
    master_replug(host, 0);
}

static bool takes_up_panel(harness *bench)
{
    backpack_master *self = bench->host;
    if (!self->missing)
        return false;
    plug_in(&self->host);
    self->missing = false;
    await_initialisation(self, true);
    return true;
}

/* A plug that bounces, and resets, at any cycle of the initialisation. */
static void interrupt_starts(harness *bench)
{
    backpack_master *self = bench->host;
    master_host *host = &self->host;
    const design_bounds *bounds = &bench->score.bounds;
    uint32_t start_cycles = (uint32_t)harness_cycles_for(bench, bounds->char_start_ns);
    host->predicted->paused = self->error_allowed = true;
    harness_reset(bench, INJECT_FIRST_RESET, 0);
    for (int i = 0; i < INTERRUPTIONS * bench->effort; i++) {
        master_run(host, rng_below(&bench->random, start_cycles));
        if (rng_one_in(&bench->random, 2)) {
            harness_reset(bench, INJECT_RESET, 0);
            harness_require(bench, !*host->port.error && !*host->port.ready,
                            "expected error_o and req_ready_o low after a reset");
        } else {
            master_unplug(host);
            master_run(host, harness_cycles_for(bench, bounds->probe_ns + 2 * bounds->access_ns));
            plug_in(host);
        }
        if (i % 2)
            master_drain(host, bounds->char_start_ns);
    }
}

/* A probe meets an SCL that stays low. */
static void time_out(harness *bench)
{
    backpack_master *self = bench->host;
    master_host *host = &self->host;
    vector_reference reference;
    master_start(host, &reference);
    host->predicted->paused = self->error_allowed = true;
    line_faults_hold(&self->lines, bench, INJECT_ENDLESS_STRETCH, host->patience_ns);
    await_error(host, host->patience_ns);
    line_faults_release(&self->lines, bench);
    await_initialisation(self, false);
}

/* So that the address is not taken at the same cycle of every transfer. */
static void delay_starts(harness *bench)
{
    backpack_master *self = bench->host;
    master_host *host = &self->host;
    vector_reference reference;
    master_start(host, &reference);
    host->predicted->paused = true;
    for (int i = 0; i < LATE_STARTS; i++) {
        /* Longer than any stall of the host. */
        line_faults_delay_start(&self->lines, bench,
                                harness_cycles_for(bench, 3 * host->byte_ns) +
                                    rng_below(&bench->random, 16));
        master_offer(host, rng_one_in(&bench->random, 2) ? REQUEST_RS | 'x' : 0x80);
        master_drain(host, host->patience_ns);
    }
}

static bool outwaits_a_stall(const design_settings *settings)
{
    return settings->i2c_timeout_ns > 4 * bounds_of(settings).access_ns;
}

static const scenario scenarios[] = {{"interrupted-starts", interrupt_starts, NULL},
                                     {"timeout", time_out, NULL},
                                     {"late-starts", delay_starts, outwaits_a_stall},
                                     {0}};

static const master_calls calls = {.suits = char_master_suits,
                                   .is_owed = is_owed,
                                   .request = request,
                                   .access = send_access,
                                   .statement = after_statement,
                                   .initialise = initialise,
                                   .takes_up_panel = takes_up_panel};

const adapter design_adapter = {
    .ports = {.size = sizeof(backpack_master),
              .open = open_master,
              .drive = drive,
              .observe = observe,
              .in_reset = follow_lines},
    .master = &calls,
    .scenarios = scenarios,
};
