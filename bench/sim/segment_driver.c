/* The harness's driver for pcf8576_master. */
#include "sim/line_faults.h"
#include "sim/pace.h"

enum {
    REQUEST_LAST = 1 << 8,
    COMPLETION_QUEUE_SIZE = 4,
    /* The master's timeout, the longest stretch, and slow edges and stretches on a few bytes. */
    PATIENCE_NS = 60000000,
    /* A line stays stuck for a while after the master has given up: the longest STOP set-up. */
    LINGER_NS = 5000,
    SYNCHRONISER_CYCLES = 4,
    TIMEOUT_NS = 25000000
};

/* A transfer that was broken off leaves these for the next START to find. */
#define AFTERMATH_RULES                                                                            \
    (RULE_BIT(LCD_RULE_CUT_SHORT) | RULE_BIT(LCD_RULE_MISSING_STOP) |                              \
     RULE_BIT(LCD_RULE_EMPTY_TRANSFER) | RULE_BIT(LCD_RULE_MODULE_TIMING))

typedef struct {
    bool error, nack;
    uint64_t predicted; /* all these transactions come before it */
    unsigned long line;
} completion;

static struct {
    harness *bench;
    uint8_t *done, *nack;
    const uint32_t *stretch;
    line_faults lines;
    pace_check pace;
    completion completions[COMPLETION_QUEUE_SIZE];
    uint64_t sent, completed;
    bool transfer_over; /* its end on the bus has been predicted */
    bool faulted;       /* a fault is armed for the statement in hand */
    bool broken_off;    /* and no address has been sent since */
    bool initialising, retrying;
} self;

static bool shows_undefined_ram(const lcd_pcf8576 *chip)
{
    for (int index = 0; chip->enabled && index < chip->chips * LCD_PCF_RAM_SIZE; index++) {
        if (chip->known[index] != 0x0f)
            return true;
    }
    return false;
}

static bool passes_over(const lcd_txn *txn)
{
    scoreboard *score = &self.bench->score;
    if (self.initialising && shows_undefined_ram(&self.bench->panel->pcf8576.chip))
        scoreboard_fail(score, 0, txn->time_ns,
                        "initialisation: expected the display off until its RAM is cleared");
    bool undisturbed = !self.faulted && !self.broken_off && !self.retrying &&
                       (self.initialising || !score->unscored);
    if (!undisturbed)
        self.pace.allowed_ns = -1;
    pace_take(&self.pace, self.bench, txn);
    self.pace.allowed_ns = undisturbed ? self.bench->byte_ns * 21 / 20 : -1;
    if (self.broken_off && txn->kind == LCD_TXN_ADDRESS) {
        self.broken_off = false;
        score->excused_rules &= ~AFTERMATH_RULES;
    }
    return self.broken_off && txn->kind == LCD_TXN_STOP;
}

static void break_off(harness *bench)
{
    self.broken_off = true;
    bench->score.excused_rules |= AFTERMATH_RULES;
}

static bool open_driver(harness *bench, const lcd_panel *panel, bench_error *error)
{
    static const int64_t bit_ns[] = {
        [LCD_I2C_STANDARD] = 10000, [LCD_I2C_FAST] = 2500, [LCD_I2C_MODULE] = 731000};
    lcd_pcf8576_options *options = &bench->panel->pcf8576_options;
    self.bench = bench;
    self.done = dut_port(bench->design, "done_o", 1);
    self.nack = dut_port(bench->design, "nack_o", 1);
    self.stretch = dut_port(bench->design, "stretch_o", 4);
    line_faults_open(&self.lines, bench);
    pace_open(&self.pace, bench);
    options->stretch_bit = 1 + (int)rng_below(&bench->random, 9);
    /* A slow clock cannot keep up with the nominal rate. */
    bench->byte_ns = 9 * (bit_ns[options->timing] + 8000000000 / bench->clk_hz);
    bench->patience_ns = PATIENCE_NS + 8 * bench->byte_ns;
    bench->score.passes_over = passes_over;
    return (*(uint8_t *)dut_port(bench->design, "chips_o", 1) == panel->rows &&
            *(uint8_t *)dut_port(bench->design, "address_o", 1) == panel->i2c_address) ||
           fail(error, "this design is for another cascade or address than %s", panel->name);
}

static void judge_flags(harness *bench, const completion *expected, const char *when)
{
    if (*bench->port.error != expected->error || *self.nack != expected->nack)
        scoreboard_fail(&bench->score, expected->line, harness_now(bench),
                        "error_o and nack_o %s: expected %d %d, actual %d %d", when,
                        expected->error, expected->nack, *bench->port.error, *self.nack);
}

static void follow_lines(harness *bench)
{
    line_faults_service(&self.lines, bench);
}

static void service(harness *bench)
{
    line_faults_service(&self.lines, bench);
    /* A jam pulls SDA as SCL falls: the hold time that this cuts short is not the master's. */
    if (self.lines.held && self.lines.fault.kind == FAULT_SDA_JAM)
        bench->score.excused_rules |= RULE_BIT(LCD_RULE_MODULE_TIMING);
    if (!*self.done || bench->cut_cycle != NO_CYCLE)
        return;
    if (self.completed == self.sent) {
        harness_fail(bench, "expected no done_o before the last byte of a transfer");
        return;
    }
    const completion *expected = &self.completions[self.completed++ % COMPLETION_QUEUE_SIZE];
    scoreboard_require(&bench->score, harness_now(bench), expected->predicted);
    judge_flags(bench, expected, "with done_o");
}

static bool is_owed(void)
{
    return self.completed < self.sent;
}

static uint16_t request(const vector_statement *statement, const vector_access *access)
{
    (void)statement;
    return (access->last ? REQUEST_LAST : 0) | access->request;
}

static void predict(harness *bench, const vector_access *access)
{
    const vector_reference *reference = bench->reference;
    const vector_outcome *outcome = &reference->outcome;
    if (!access->from_host)
        self.transfer_over = false;
    if (access->on_bus)
        scoreboard_predict(&bench->score, harness_now(bench), access->txn, access->rule, reference);
    if (!self.transfer_over && (access->last || outcome->nack || outcome->error)) {
        self.transfer_over = true;
        if (!outcome->error && !reference->unplugged)
            scoreboard_predict(&bench->score, harness_now(bench), (lcd_txn){.kind = LCD_TXN_STOP},
                               LCD_RULE_NONE, reference);
    }
}

static void send_access(harness *bench, const vector_statement *statement,
                        const vector_access *access)
{
    const vector_outcome *outcome = &bench->reference->outcome;
    if (self.retrying)
        return;
    predict(bench, access);
    if (!access->from_host)
        return;
    harness_offer(bench, request(statement, access));
    if (!access->last)
        return;
    if (self.sent - self.completed == COMPLETION_QUEUE_SIZE)
        harness_fail(bench, "expected done_o for an earlier transfer, actual none");
    self.completions[self.sent++ % COMPLETION_QUEUE_SIZE] = (completion){
        outcome->error || outcome->nack, outcome->nack, bench->score.predicted, bench->score.line};
}

/* A master that cannot initialise takes no request, and must say so. */
static void expect_retries(harness *bench)
{
    harness_run(bench,
                harness_cycles_for(bench, 2000000 + 4 * bench->byte_ns + bench->settle_ns * 40));
    if (!*bench->port.error || *bench->port.idle)
        harness_fail(bench, "with no panel, expected error_o high and idle_o low, actual %d %d",
                     *bench->port.error, *bench->port.idle);
}

static void check_timeout(harness *bench)
{
    const vector_statement *fault = &self.lines.fault;
    uint64_t cycles = harness_cycles_for(bench, TIMEOUT_NS);
    if (self.lines.held && fault->kind == FAULT_STRETCH && fault->second == FAULT_STUCK &&
        (*self.stretch < cycles || *self.stretch > cycles + SYNCHRONISER_CYCLES))
        harness_fail(bench, "expected the master to wait %llu cycles for SCL, actual %u",
                     (unsigned long long)cycles, *self.stretch);
}

static void end_transfer(harness *bench)
{
    const vector_outcome *outcome = &bench->reference->outcome;
    if (self.retrying) {
        expect_retries(bench);
    } else if (self.faulted || outcome->nack || rng_one_in(&bench->random, 4)) {
        harness_drain(bench, bench->patience_ns);
        check_timeout(bench);
        harness_run(bench, harness_cycles_for(bench, LINGER_NS));
        judge_flags(bench, &self.completions[(self.sent - 1) % COMPLETION_QUEUE_SIZE], "when idle");
        if (*self.lines.pulls & 0x03)
            harness_fail(bench, "expected an idle master to release both lines");
    }
    if (outcome->error)
        break_off(bench);
    if (self.faulted)
        line_faults_release(&self.lines, bench);
    bench->panel->pcf8576.refuse_byte = -1;
    self.faulted = false;
}

static void after_statement(harness *bench, const vector_statement *statement)
{
    if (statement->kind == STATEMENT_I2C) {
        end_transfer(bench);
    } else if (statement->kind == FAULT_RISE) {
        line_faults_set_rise(&self.lines, bench, statement->first);
        bench->settle_ns = statement->first + 2000000000 / bench->clk_hz;
    } else if (statement->kind == FAULT_NACK) {
        self.faulted = true;
        bench->panel->pcf8576.refuse_byte = statement->first;
    } else if (statement->kind >= FAULT_STRETCH && statement->kind <= FAULT_SDA_JAM) {
        self.faulted = true;
        line_faults_arm(&self.lines, bench, statement);
        if (statement->kind == FAULT_SDA_LOW) {
            break_off(bench);
            harness_run(bench, SYNCHRONISER_CYCLES);
        }
    }
}

static void await_initialisation(harness *bench)
{
    int64_t bytes = 16 + 32 * bench->panel->panel.rows;
    self.initialising = true;
    harness_drain(bench, PATIENCE_NS + bytes * (bench->byte_ns + 20 * bench->settle_ns));
    self.initialising = false;
    if (*bench->port.error)
        harness_fail(bench, "initialisation: expected no error flag, actual error_o high");
    scoreboard_compare(&bench->score, harness_now(bench), bench->reference);
    bench->score.unscored = false;
    bench->score.excused_rules = 0;
}

static void initialise(harness *bench, bool cold)
{
    self.sent = self.completed = 0;
    self.pace.allowed_ns = -1;
    self.broken_off = false;
    bench->score.excused_rules = 0;
    if (!cold)
        break_off(bench);
    self.retrying = bench->reference->unplugged;
    if (self.retrying)
        expect_retries(bench);
    else
        await_initialisation(bench);
}

/* Power comes first, and the lines are connected between two clock pulses. */
static bool takes_up_panel(harness *bench)
{
    if (!self.retrying)
        return false;
    self.retrying = false;
    lcd_dpi_power_on(bench->panel, harness_now(bench));
    harness_run(bench, harness_cycles_for(bench, LCD_PCF8576_POWER_ON_NS));
    uint64_t cycles_left = harness_cycles_for(bench, bench->patience_ns);
    while (!line_faults_bus_is_high(&self.lines) && cycles_left-- > 0)
        harness_run(bench, 1);
    *bench->port.unplug = 0;
    await_initialisation(bench);
    return true;
}

const harness_driver segment_driver = {open_driver, service,        is_owed,
                                       request,     send_access,    after_statement,
                                       initialise,  takes_up_panel, follow_lines};
