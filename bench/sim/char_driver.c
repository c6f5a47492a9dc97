/* The harness's driver for st7066u_master. */
#include <string.h>

#include "sim/char_init_check.h"
#include "sim/char_pace.h"

enum {
    REQUEST_RS = 1 << 8,
    REQUEST_READ = 1 << 9,
    WIRING_TWO_LINE = 1 << 0,
    WIRING_READS = 1 << 1,
    WIRING_POLLS = 1 << 2,
    WIRING_8_BIT = 1 << 3,
    RESPONSE_QUEUE_SIZE = 4,
    STRAY_STROBE_NS = 2000,
    BYTE_NS = 60000,
    PATIENCE_NS = 40000000,
    INIT_PATIENCE_NS = 200000000
};

#define BUSY_FOR_GOOD_NS (INT64_MAX / 4)

typedef struct {
    uint8_t value;
    bool judged, is_status;
    unsigned long line;
} response;

static struct {
    harness *bench;
    uint8_t *rsp_valid, *rsp_data, *rsp_ready, *stray_strobe, *turn_error;
    bool polls, reads;
    char_init_check init;
    bool initialising_cold;
    char_pace pace;

    response responses[RESPONSE_QUEUE_SIZE];
    uint64_t asked, answered;
    bool offered; /* a response is waiting for the host */
    uint8_t offered_data;
    uint64_t accept_cycle;
    bool error_allowed;
} self;

static bool status_is_asked(void)
{
    for (uint64_t i = self.answered; i < self.asked; i++) {
        if (self.responses[i % RESPONSE_QUEUE_SIZE].is_status)
            return true;
    }
    return false;
}

static bool passes_over(const lcd_txn *txn)
{
    scoreboard *score = &self.bench->score;
    bench_error error;
    if (self.initialising_cold && !char_init_check_txn(&self.init, txn, &error))
        scoreboard_fail(score, 0, txn->time_ns, "initialisation: %s", error.text);
    bool wakes_up = self.initialising_cold && self.init.done <= self.init.wake_up_count;
    if (score->unscored && !self.initialising_cold)
        self.pace.common.allowed_ns = -1;
    char_pace_take(&self.pace, self.bench, txn, wakes_up ? self.init.done : 0, status_is_asked());
    if (txn->kind != LCD_TXN_STATUS)
        return false;
    return self.polls || status_is_asked();
}

static bool open_driver(harness *bench, const lcd_panel *panel, bench_error *error)
{
    dut *design = bench->design;
    uint8_t wiring = *(uint8_t *)dut_port(design, "wiring_o", 1);
    self.bench = bench;
    self.rsp_valid = dut_port(design, "rsp_valid_o", 1);
    self.rsp_data = dut_port(design, "rsp_data_o", 1);
    self.rsp_ready = dut_port(design, "rsp_ready_i", 1);
    self.stray_strobe = dut_port(design, "stray_strobe_i", 1);
    self.turn_error = dut_port(design, "turn_error_o", 1);
    self.polls = wiring & WIRING_POLLS;
    self.reads = wiring & WIRING_READS;
    char_pace_open(&self.pace, bench, self.polls, self.reads);
    bench->bus_width = wiring & WIRING_8_BIT ? 8 : 4;
    bench->byte_ns = BYTE_NS;
    bench->patience_ns = PATIENCE_NS;
    bench->score.passes_over = passes_over;
    return panel->two_line == (wiring & WIRING_TWO_LINE) ||
           fail(error, "this design is for the other line mode than %s", panel->name);
}

static void judge_response(harness *bench, uint8_t actual)
{
    if (self.answered == self.asked) {
        if (bench->cut_cycle == NO_CYCLE)
            harness_fail(bench, "expected no response, actual %02x", actual);
        return;
    }
    const response *expected = &self.responses[self.answered++ % RESPONSE_QUEUE_SIZE];
    if (expected->judged && actual != expected->value)
        scoreboard_fail(&bench->score, expected->line, harness_now(bench),
                        "the %s that the master read: expected %02x, actual %02x",
                        expected->is_status ? "status" : "data", expected->value, actual);
}

/* While a response is offered this runs every cycle. */
static void take_responses(harness *bench)
{
    uint64_t now = dut_cycles(bench->design);
    if (self.offered && *self.rsp_ready) {
        judge_response(bench, self.offered_data);
        self.offered = false;
        *self.rsp_ready = rng_one_in(&bench->random, 2);
    } else if (self.offered && (!*self.rsp_valid || *self.rsp_data != self.offered_data)) {
        harness_fail(bench, "expected the response %02x to stand until it is taken",
                     self.offered_data);
    }
    if (*self.rsp_valid && !self.offered) {
        uint64_t longest =
            rng_one_in(&bench->random, 8) ? harness_cycles_for(bench, 4 * BYTE_NS) : 4;
        self.offered = true;
        self.offered_data = *self.rsp_data;
        self.accept_cycle = now + rng_below(&bench->random, (uint32_t)longest);
    }
    if (self.offered && now >= self.accept_cycle)
        *self.rsp_ready = 1;
}

static void service(harness *bench)
{
    take_responses(bench);
    if (*bench->port.error && !self.error_allowed)
        harness_fail(bench, "expected no error flag, actual error_o high");
    if (*self.turn_error)
        harness_fail(bench, "turn-around: DB, the translator and E did not move one at a time, or "
                            "the FPGA drove against the translator");
}

static bool is_owed(void)
{
    return self.answered < self.asked;
}

static void expect_response(harness *bench, response expected)
{
    if (self.asked - self.answered == RESPONSE_QUEUE_SIZE) {
        harness_fail(bench, "expected a response to an earlier read, actual none");
        return;
    }
    expected.line = bench->score.line;
    self.responses[self.asked++ % RESPONSE_QUEUE_SIZE] = expected;
}

static uint16_t request(const vector_statement *statement, const vector_access *access)
{
    if (statement->kind == STATEMENT_READ)
        return REQUEST_READ | REQUEST_RS | rng_byte(&self.bench->random);
    return (statement->kind == STATEMENT_DATA ? REQUEST_RS : 0) | access->request;
}

static void go_blind(harness *bench)
{
    bench->score.unscored = true;
    bench->score.excused_rules = ALL_RULES;
    self.error_allowed = self.polls;
}

static void read_status(harness *bench)
{
    expect_response(bench, (response){bench->reference->st7066u.ac, true, true, 0});
    harness_offer(bench, REQUEST_READ | rng_byte(&bench->random));
}

static void send_access(harness *bench, const vector_statement *statement,
                        const vector_access *access)
{
    if (statement->kind == STATEMENT_READ && !self.reads) {
        harness_fail(bench, "this design cannot read");
        return;
    }
    if (access->on_bus)
        scoreboard_predict(&bench->score, harness_now(bench), access->txn, access->rule,
                           bench->reference);
    if (statement->kind == STATEMENT_READ)
        expect_response(bench, (response){access->txn.value, access->on_bus, false, 0});
    harness_offer(bench, request(statement, access));

    if (access->on_bus && reference_is_blind(bench->reference)) {
        /* BF sticks after this byte, which is still scored. */
        self.error_allowed = self.polls;
        harness_drain(bench, bench->patience_ns);
        char_pace_check_timeout(&self.pace, bench);
        go_blind(bench);
    } else if (access->on_bus && self.reads && rng_one_in(&bench->random, 16)) {
        read_status(bench);
    }
}

static void strobe_astray(harness *bench)
{
    uint64_t cycles = harness_cycles_for(bench, STRAY_STROBE_NS);
    harness_run(bench, cycles);
    *self.stray_strobe = 1;
    harness_run(bench, cycles);
    *self.stray_strobe = 0;
    harness_run(bench, cycles);
}

static void after_statement(harness *bench, const vector_statement *statement)
{
    const vector_reference *reference = bench->reference;
    if (statement->kind == EXPECT_AC && self.reads) {
        read_status(bench);
    } else if (statement->kind == FAULT_BUSY) {
        bench->panel->st7066u.extra_busy_ns =
            statement->first == FAULT_STUCK ? BUSY_FOR_GOOD_NS : statement->first * 1000;
    } else if (statement->kind == FAULT_UNPLUG) {
        go_blind(bench);
    } else if (statement->kind == FAULT_STRAY_STROBE) {
        go_blind(bench);
        strobe_astray(bench);
    } else if (statement_uses_bus(statement->kind) && reference->outcome.error) {
        harness_drain(bench, bench->patience_ns);
        if (!*bench->port.error)
            harness_fail(bench, "expected the error flag, actual error_o low");
    }
}

static void initialise(harness *bench, bool cold)
{
    scoreboard *score = &bench->score;
    lcd_st7066u *expected = &bench->reference->st7066u;
    self.asked = self.answered = 0;
    self.offered = self.error_allowed = false;
    self.initialising_cold = cold;
    self.pace.common.allowed_ns = -1;
    char_init_check_start(&self.init, bench->bus_width, expected->two_line, harness_now(bench));
    /* The first wake-up nibble may complete any byte that was cut off. */
    score->excused_rules = cold ? 0 : CONTENT_RULES | RULE_BIT(LCD_RULE_HALF_BYTE);
    if (reference_is_blind(bench->reference))
        go_blind(bench);
    harness_drain(bench, INIT_PATIENCE_NS);
    self.initialising_cold = false;
    if (reference_is_blind(bench->reference))
        return;

    bench_error error;
    if (cold && !char_init_check_end(&self.init, &error))
        harness_fail(bench, "initialisation: %s", error.text);
    /* What the reference holds for undefined is whatever the panel holds. */
    memcpy(expected->cgram, bench->panel->st7066u.chip.cgram, sizeof expected->cgram);
    expected->data_register = bench->panel->st7066u.chip.data_register;
    scoreboard_compare(score, harness_now(bench), bench->reference);
    score->unscored = false;
    score->excused_rules = 0;
}

const harness_driver char_driver = {open_driver,     service,    is_owed, request, send_access,
                                    after_statement, initialise, NULL,    NULL};
