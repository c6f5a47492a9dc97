#include "sim/hosts/line_faults.h"
#include "sim/hosts/master_host.h"
#include "sim/scoreboard/latency_checker.h"

enum {
    REQUEST_LAST = 1 << 8,
    COMPLETION_QUEUE_SIZE = 4,
    /* Besides the timeout: the longest stretch, and slow edges and stretches on a few bytes. */
    PATIENCE_NS = 35000000,
    /* A line stays stuck for a while after the master has given up: the longest STOP set-up. */
    LINGER_NS = 5000,
    SYNCHRONISER_CYCLES = 4,
    /* From the end of the timeout to the flag. */
    GIVING_UP_CYCLES = 6
};

typedef struct {
    bool error, nack;
    uint64_t predicted; /* all these transactions come before it */
    unsigned long line;
} completion;

typedef struct {
    master_host host;
    const uint8_t *done, *nack;
    line_faults lines;
    latency_checker latency;
    completion completions[COMPLETION_QUEUE_SIZE];
    uint64_t sent, completed;
    bool transfer_over; /* its end on the bus has been predicted */
    bool faulted;       /* a fault is armed for the statement in hand */
    bool initialising, retrying;
    int64_t reset_ns; /* until the first START after it */
} segment_master;

static bool passes_over(void *user, const lcd_txn *txn)
{
    harness *bench = user;
    segment_master *self = bench->host;
    master_host *host = &self->host;
    harness_require(bench,
                    !self->initialising || !expected_shows_undefined(&host->panel->pcf8576.chip),
                    "initialisation: expected the display off until its RAM is cleared");
    /* An address that a reset broke off may still be completed while the lines rise. */
    bool from_reset = txn->time_ns - host->settle_ns <= bench->score.reset_until_ns;
    harness_require(bench,
                    txn->kind != LCD_TXN_ADDRESS || from_reset ||
                        bench->score.segments.lines.moved_ns - self->reset_ns >=
                            bench->settings.i2c_power_on_ns,
                    "initialisation: expected no transfer before T_POWER_ON_NS");
    bool broken_off = fault_log_awaits(host->faults, RECOVERS_BY_ADDRESS);
    bool undisturbed = !self->faulted && !broken_off && !self->retrying &&
                       (self->initialising || !host->predicted->paused);
    if (!undisturbed)
        self->latency.allowed_ns = -1;
    latency_checker_take(&self->latency, txn);
    self->latency.allowed_ns = undisturbed ? host->byte_ns * 21 / 20 : -1;
    /* A line that is let go may look like a STOP. */
    return broken_off && txn->kind == LCD_TXN_STOP;
}

static void open_master(harness *bench)
{
    segment_master *self = bench->host;
    master_host *host = &self->host;
    master_open(host, bench, SEGMENTS, passes_over);
    harness_bind(bench, "req_last_i", host->port.upper_bits[0]);
    harness_watch(bench, "idle_o", host->port.idle);
    harness_watch(bench, "done_o", self->done);
    harness_watch(bench, "nack_o", self->nack);
    line_faults_open(&self->lines, SEGMENTS);
    self->latency = (latency_checker){.judged = &bench->score.verdict, .allowed_ns = -1};
    host->panel->pcf8576_options.stretch_bit = 1 + (int)rng_below(&bench->random, 9);
    host->byte_ns = bench->score.bounds.i2c_byte_ns;
    host->patience_ns = bench->settings.i2c_timeout_ns + PATIENCE_NS + 8 * host->byte_ns;
}

static bool suits(const design_settings *settings, const lcd_panel *panel, bench_error *error)
{
    return (settings->chips == panel->rows && settings->address == panel->i2c_address) ||
           fail(error, "this design is for another cascade or address than %s", panel->name);
}

static void judge_flags(segment_master *self, const completion *expected, const char *when)
{
    bool error = *self->host.port.error;
    if (error != expected->error || *self->nack != expected->nack)
        verdict_fail_at(&self->host.bench->score.verdict, expected->line,
                        "error_o and nack_o %s: expected %d %d, actual %d %d", when,
                        expected->error, expected->nack, error, *self->nack);
}

static void follow_lines(harness *bench)
{
    segment_master *self = bench->host;
    line_faults_service(&self->lines, bench);
}

static uint64_t drive(harness *bench)
{
    const segment_master *self = bench->host;
    return *self->done ? 1 : self->lines.wake_cycle - harness_cycle(bench);
}

static void time_waits(segment_master *self)
{
    const master_host *host = &self->host;
    pin_levels levels = harness_pins(host->bench);
    uint8_t kept_low = pins_low_lines(levels) & ~levels.pins;
    latency_checker_set_waiting(&self->latency, *host->port.idle || *host->port.ready ||
                                                    (kept_low & PIN_SCL) ||
                                                    (kept_low & levels.held));
    /* After a NACK the error flag is high already, and the STOP may still time out. */
    line_faults_judge_timeout(&self->lines, host->bench, *host->port.error && !*self->nack,
                              GIVING_UP_CYCLES);
}

static void observe(harness *bench)
{
    segment_master *self = bench->host;
    master_host *host = &self->host;
    segment_monitor *pins = &bench->score.segments;
    const i2c_transfer *last = &pins->lines.last;
    follow_lines(bench);
    time_waits(self);

    /* Later on the flags fall as a transfer starts, and the vector says what they must be. */
    if (self->initialising || self->retrying) {
        flag_judge(&pins->error, "error_o", *host->port.error);
        flag_judge(&pins->nack, "nack_o", *self->nack);
        harness_require(
            bench,
            last->count == 0 || last->disturbed || last->bytes[0] == bench->settings.address << 1,
            "initialisation: expected the panel's address, actual %02x", last->bytes[0]);
    }
    if (!*self->done || host->cut_cycle != NO_CYCLE)
        return;
    if (self->completed == self->sent) {
        harness_fail(bench, "expected no done_o before the last byte of a transfer");
        return;
    }
    const completion *expected = &self->completions[self->completed++ % COMPLETION_QUEUE_SIZE];
    predictions_require(host->predicted, expected->predicted);
    judge_flags(self, expected, "with done_o");
}

static bool is_owed(const harness *bench)
{
    const segment_master *self = bench->host;
    return self->completed < self->sent;
}

static uint16_t request(harness *bench, const vector_statement *statement,
                        const vector_access *access)
{
    (void)bench;
    (void)statement;
    return (access->last ? REQUEST_LAST : 0) | access->request;
}

static void predict(segment_master *self, const vector_access *access)
{
    const vector_reference *reference = self->host.reference;
    const vector_outcome *outcome = &reference->outcome;
    if (!access->from_host)
        self->transfer_over = false;
    if (access->on_bus)
        predictions_add(self->host.predicted, access->txn, access->rule, reference);
    if (!self->transfer_over && (access->last || outcome->nack || outcome->error)) {
        self->transfer_over = true;
        if (!outcome->error && !reference->unplugged)
            predictions_add(self->host.predicted, (lcd_txn){.kind = LCD_TXN_STOP}, LCD_RULE_NONE,
                            reference);
    }
}

static void send_access(harness *bench, const vector_statement *statement,
                        const vector_access *access)
{
    segment_master *self = bench->host;
    master_host *host = &self->host;
    const vector_outcome *outcome = &host->reference->outcome;
    if (self->retrying)
        return;
    predict(self, access);
    if (!access->from_host)
        return;
    master_offer(host, request(bench, statement, access));
    if (!access->last)
        return;
    harness_require(bench, self->sent - self->completed < COMPLETION_QUEUE_SIZE,
                    "expected done_o for an earlier transfer, actual none");
    self->completions[self->sent++ % COMPLETION_QUEUE_SIZE] =
        (completion){outcome->error || outcome->nack, outcome->nack, host->predicted->count,
                     host->predicted->line};
}

/* A master that cannot initialise takes no request, and must say so through several tries. */
static void expect_retries(master_host *host)
{
    harness *bench = host->bench;
    int64_t try_ns = bench->settings.i2c_power_on_ns + 2 * host->byte_ns + 20 * host->settle_ns;
    uint64_t transfers = bench->score.segments.lines.transfers;
    master_run(host, harness_cycles_for(bench, 3 * try_ns));
    harness_require(bench,
                    (int64_t)(bench->score.segments.lines.transfers - transfers - 1) *
                            bench->settings.i2c_power_on_ns <=
                        3 * try_ns,
                    "expected the wait after power-on before each try");
    harness_require(bench, *host->port.error && !*host->port.idle,
                    "with no panel, expected error_o high and idle_o low, actual %d %d",
                    *host->port.error, *host->port.idle);
}

static void end_transfer(segment_master *self)
{
    master_host *host = &self->host;
    harness *bench = host->bench;
    const vector_outcome *outcome = &host->reference->outcome;
    if (self->retrying) {
        expect_retries(host);
    } else if (self->faulted || outcome->nack || rng_one_in(&bench->random, 4)) {
        master_drain(host, host->patience_ns);
        master_run(host, harness_cycles_for(bench, LINGER_NS));
        judge_flags(self, &self->completions[(self->sent - 1) % COMPLETION_QUEUE_SIZE],
                    "when idle");
        harness_require(bench, !(harness_pins(bench).pins & PIN_LINES),
                        "expected an idle master to release both lines");
    }

    if (self->faulted)
        line_faults_release(&self->lines, bench);
    harness_refuse_byte(bench, SEGMENTS, -1);
    self->faulted = false;
}

static void after_statement(harness *bench, const vector_statement *statement)
{
    segment_master *self = bench->host;
    if (statement->kind == STATEMENT_I2C) {
        end_transfer(self);
    } else if (statement->kind == FAULT_RISE) {
        line_faults_set_rise(&self->lines, bench, statement->first);
        self->host.settle_ns = statement->first + 2 * bench->score.bounds.cycle_ns;
    } else if (statement->kind == FAULT_NACK) {
        self->faulted = true;
        harness_refuse_byte(bench, SEGMENTS, statement->first);
    } else if (statement->kind >= FAULT_STRETCH && statement->kind <= FAULT_SDA_JAM) {
        self->faulted = true;
        line_faults_arm(&self->lines, bench, statement);
        if (statement->kind == FAULT_SDA_LOW)
            master_run(&self->host, SYNCHRONISER_CYCLES);
    }
}

static void await_initialisation(segment_master *self)
{
    master_host *host = &self->host;
    int64_t bytes = 16 + 32 * host->bench->settings.chips;
    self->initialising = true;
    master_drain(host, host->patience_ns + bytes * (host->byte_ns + 20 * host->settle_ns));
    self->initialising = false;
    harness_require(host->bench, !*host->port.error && !*self->nack,
                    "initialisation: expected no flag, actual error_o %d and nack_o %d",
                    *host->port.error, *self->nack);
    predictions_compare(host->predicted, host->reference);
    host->predicted->paused = false;
}

static void initialise(harness *bench, bool cold)
{
    segment_master *self = bench->host;
    (void)cold;
    self->sent = self->completed = 0;
    self->latency.allowed_ns = -1;
    self->reset_ns = harness_now(bench);
    self->retrying = self->host.reference->unplugged;
    if (self->retrying)
        expect_retries(&self->host);
    else
        await_initialisation(self);
}

/* Power comes first, and the lines are connected between two clock pulses. */
static bool takes_up_panel(harness *bench)
{
    segment_master *self = bench->host;
    master_host *host = &self->host;
    if (!self->retrying)
        return false;
    master_run(host, harness_cycles_for(bench, LCD_PCF8576_POWER_ON_NS));
    harness_await(bench, !pins_low_lines(harness_pins(bench)), host->patience_ns);
    master_replug(host, LCD_PCF8576_POWER_ON_NS);
    self->retrying = false;
    await_initialisation(self);
    return true;
}

/* Through its retries the master's flags name the latest cause, whichever came before it. */
static void retry_for_each_cause(harness *bench)
{
    static const fault_kind causes[] = {INJECT_UNPLUG, INJECT_SDA_JAM, INJECT_UNPLUG,
                                        INJECT_ENDLESS_STRETCH, INJECT_UNPLUG};
    segment_master *self = bench->host;
    master_host *host = &self->host;
    self->retrying = host->predicted->paused = true;
    master_unplug(host);
    harness_reset(bench, INJECT_FIRST_RESET, 0);
    for (size_t i = 0; i < sizeof causes / sizeof *causes; i++) {
        bool holds_line = causes[i] != INJECT_UNPLUG;
        if (holds_line) {
            line_faults_hold(&self->lines, bench, causes[i], host->patience_ns);
            master_run(host, harness_cycles_for(bench, 2 * bench->settings.i2c_timeout_ns));
        }
        expect_retries(host);
        harness_require(bench, *self->nack == !holds_line, "nack_o: expected %d, actual %d",
                        !holds_line, *self->nack);
        line_faults_release(&self->lines, bench);
    }
}

/* An initialisation meets an SCL that stays low, and is tried again. */
static void time_out(harness *bench)
{
    segment_master *self = bench->host;
    master_host *host = &self->host;
    vector_reference reference;
    master_start(host, &reference);
    self->retrying = host->predicted->paused = true;
    harness_reset(bench, INJECT_RESET, 0);
    line_faults_hold(&self->lines, bench, INJECT_ENDLESS_STRETCH, host->patience_ns);
    harness_await(bench, *host->port.error, host->patience_ns);
    harness_require(bench, *host->port.error, "expected the error flag, actual error_o low");
    line_faults_release(&self->lines, bench);
    self->retrying = false;
    await_initialisation(self);
}

static const scenario scenarios[] = {
    {"retries", retry_for_each_cause, NULL}, {"timeout", time_out, NULL}, {0}};

static const master_calls calls = {.suits = suits,
                                   .is_owed = is_owed,
                                   .request = request,
                                   .access = send_access,
                                   .statement = after_statement,
                                   .initialise = initialise,
                                   .takes_up_panel = takes_up_panel};

const adapter design_adapter = {
    .ports = {.size = sizeof(segment_master),
              .open = open_master,
              .drive = drive,
              .observe = observe,
              .in_reset = follow_lines},
    .master = &calls,
    .scenarios = scenarios,
};
