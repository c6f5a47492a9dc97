#include "sim/designs/st7066u_master/responses.h"
#include "sim/designs/st7066u_master/wait_checker.h"
#include "sim/hosts/char_master.h"
#include "sim/scoreboard/init_checker.h"

enum {
    REQUEST_RS = 1 << 8,
    REQUEST_READ = 1 << 9,
    BYTE_NS = 60000,
    PATIENCE_NS = 40000000,
    INIT_PATIENCE_NS = 200000000
};

#define BUSY_FOR_GOOD_NS (INT64_MAX / 4)

typedef struct {
    master_host host;
    response_port responses;
    init_checker init;
    bool initialising_cold;
    wait_checker waits;
    bool error_allowed;
} char_master;

static bool passes_over(void *user, const lcd_txn *txn)
{
    harness *bench = user;
    char_master *self = bench->host;
    bench_error error;
    if (self->initialising_cold && !init_checker_txn(&self->init, txn, &error))
        harness_fail(bench, "initialisation: %s", error.text);
    bool wakes_up = self->initialising_cold && self->init.done <= self->init.wake_up_count;
    bool status_is_asked = responses_await_status(&self->responses);
    if (self->host.predicted->paused && !self->initialising_cold)
        self->waits.common.allowed_ns = -1;
    wait_checker_take(&self->waits, bench, txn, wakes_up ? self->init.done : 0, status_is_asked);
    return txn->kind == LCD_TXN_STATUS && (bench->settings.poll || status_is_asked);
}

static void open_master(harness *bench)
{
    char_master *self = bench->host;
    master_host *host = &self->host;
    master_open(host, bench, CHARS, passes_over);
    harness_bind(bench, "req_ready_o", host->port.idle);
    harness_bind(bench, "req_rs_i", host->port.upper_bits[0]);
    harness_bind(bench, "req_read_i", host->port.upper_bits[1]);
    responses_open(&self->responses, host);
    self->waits.common = (latency_checker){.judged = &bench->score.verdict, .allowed_ns = -1};
    host->byte_ns = BYTE_NS;
    host->patience_ns = PATIENCE_NS;
}

static uint64_t drive(harness *bench)
{
    const char_master *self = bench->host;
    return self->responses.offered ? 1 : NO_CYCLE;
}

static void observe(harness *bench)
{
    char_master *self = bench->host;
    bool error = *self->host.port.error;
    responses_follow(&self->responses);
    latency_checker_set_waiting(&self->waits.common,
                                *self->host.port.ready || *self->responses.valid);
    flag_judge(&bench->score.parallel.error, "error_o", error);
    harness_require(bench, !error || self->error_allowed,
                    "expected no error flag, actual error_o high");
}

static bool is_owed(const harness *bench)
{
    const char_master *self = bench->host;
    return self->responses.answered < self->responses.asked;
}

static uint16_t request(harness *bench, const vector_statement *statement,
                        const vector_access *access)
{
    if (statement->kind == STATEMENT_READ)
        return REQUEST_READ | REQUEST_RS | rng_byte(&bench->random);
    /* Without READS, the port for them is not looked at. */
    bool stray_read = !bench->settings.reads && rng_one_in(&bench->random, 2);
    return (stray_read ? REQUEST_READ : 0) | (statement->kind == STATEMENT_DATA ? REQUEST_RS : 0) |
           access->request;
}

/* A fault has taken the panel out of the reference's sight. */
static void pause_predictions(char_master *self)
{
    master_host *host = &self->host;
    host->predicted->paused = true;
    self->error_allowed = host->bench->settings.poll;
    if (host->reference->busy_stuck)
        scoreboard_fault_begins(&host->bench->score, CHARS, INJECT_LONG_BUSY);
}

static void read_status(char_master *self)
{
    harness *bench = self->host.bench;
    responses_expect(&self->responses, (response){self->host.reference->st7066u.ac, true, true, 0});
    master_offer(&self->host, REQUEST_READ | rng_byte(&bench->random));
}

static void send_access(harness *bench, const vector_statement *statement,
                        const vector_access *access)
{
    char_master *self = bench->host;
    master_host *host = &self->host;
    if (statement->kind == STATEMENT_READ && !bench->settings.reads) {
        harness_fail(bench, "this design cannot read");
        return;
    }
    if (access->on_bus)
        predictions_add(host->predicted, access->txn, access->rule, host->reference);
    if (statement->kind == STATEMENT_READ)
        responses_expect(&self->responses, (response){access->txn.value, access->on_bus, false, 0});
    master_offer(host, request(bench, statement, access));

    if (access->on_bus && reference_is_blind(host->reference)) {
        /* BF sticks after this byte, which is still scored. */
        self->error_allowed = bench->settings.poll;
        master_drain(host, host->patience_ns);
        pause_predictions(self);
    } else if (access->on_bus && bench->settings.reads && rng_one_in(&bench->random, 16)) {
        read_status(self);
    }
}

static void after_statement(harness *bench, const vector_statement *statement)
{
    char_master *self = bench->host;
    master_host *host = &self->host;
    if (statement->kind == EXPECT_AC && bench->settings.reads) {
        read_status(self);
    } else if (statement->kind == FAULT_BUSY) {
        host->panel->st7066u.extra_busy_ns =
            statement->first == FAULT_STUCK ? BUSY_FOR_GOOD_NS : statement->first * 1000;
        scoreboard_fault(&bench->score, CHARS, INJECT_SLOW_INSTRUCTION);
    } else if (statement->kind == FAULT_UNPLUG) {
        pause_predictions(self);
    } else if (statement->kind == FAULT_STRAY_STROBE) {
        pause_predictions(self);
        char_master_stray_strobe(host);
    } else if (statement_uses_bus(statement->kind) && host->reference->outcome.error) {
        master_drain(host, host->patience_ns);
        harness_require(bench, *host->port.error, "expected the error flag, actual error_o low");
    }
}

static void initialise(harness *bench, bool cold)
{
    char_master *self = bench->host;
    master_host *host = &self->host;
    responses_forget(&self->responses);
    self->error_allowed = false;
    self->initialising_cold = cold;
    self->waits.common.allowed_ns = -1;
    init_checker_start(&self->init, &bench->settings, &bench->score.bounds, harness_now(bench));

    if (reference_is_blind(host->reference))
        pause_predictions(self);
    master_drain(host, INIT_PATIENCE_NS);
    self->initialising_cold = false;
    if (reference_is_blind(host->reference))
        return;

    bench_error error;
    if (cold && !init_checker_end(&self->init, &error))
        harness_fail(bench, "initialisation: %s", error.text);

    char_master_resume(host);
}

static const master_calls calls = {.suits = char_master_suits,
                                   .is_owed = is_owed,
                                   .request = request,
                                   .access = send_access,
                                   .statement = after_statement,
                                   .initialise = initialise};

const adapter design_adapter = {
    .ports = {.size = sizeof(char_master), .open = open_master, .drive = drive, .observe = observe},
    .master = &calls,
};
