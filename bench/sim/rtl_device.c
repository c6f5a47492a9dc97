#include "sim/rtl_device.h"

enum {
    /* A sweep covers the hold times after the last strobe, but not the wait. */
    SWEEP_TAIL_NS = 1000
};

static bool holds(rtl_device *device, bench_error *error)
{
    const scoreboard *score = &device->bench.score;
    if (!score->failed)
        return true;
    device->player.line = score->failed_line;
    *error = score->failure;
    return false;
}

static void drain(harness *bench)
{
    /* With no panel, a master that is still trying to initialise never becomes idle. */
    if (!(bench->score.unscored && bench->driver->takes_up_panel))
        harness_drain(bench, bench->patience_ns);
}

/* Returns whether the statement was over before the reset came. */
static bool cut_short(rtl_device *device, uint64_t cycle)
{
    harness *bench = &device->bench;
    scoreboard *score = &bench->score;
    uint64_t seen_before = score->seen;
    score->unscored = true;
    score->excused_rules |= CONTENT_RULES;
    bench->cut_cycle = dut_cycles(bench->design) + cycle;
    for (size_t i = 0; i < device->request_count; i++)
        harness_offer(bench, device->requests[i]);
    bool all_taken = dut_cycles(bench->design) < bench->cut_cycle;
    harness_run(bench, cycle);
    bool all_strobed = bench->panel->panel.controller == LCD_ST7066U &&
                       score->seen - seen_before >= device->request_count &&
                       harness_now(bench) - score->last_seen_ns > SWEEP_TAIL_NS;
    bool over = all_taken && (all_strobed || *bench->port.idle);
    /* Each pass starts from where an initialisation ends. */
    harness_reset(bench, false);
    return over;
}

static void sweep_reset(rtl_device *device)
{
    harness *bench = &device->bench;
    uint64_t limit = device->request_count * harness_cycles_for(bench, bench->patience_ns);
    uint64_t cycle = 0;
    while (!cut_short(device, cycle) && !bench->score.failed &&
           !reference_is_blind(bench->reference)) {
        if (++cycle > limit)
            harness_fail(bench, "timeout: expected the statement to end; the master hangs");
    }
    if (bench->score.failed)
        error_format(&bench->score.failure, "with the reset at cycle %llu: %s",
                     (unsigned long long)cycle, bench->score.failure.text);
}

static bool on_access(void *user, const vector_statement *statement, const vector_access *access,
                      bench_error *error)
{
    rtl_device *device = user;
    harness *bench = &device->bench;
    bench->score.line = statement->line;
    if (!device->gathering)
        bench->driver->access(bench, statement, access);
    else if (access->from_host)
        device->requests[device->request_count++] = bench->driver->request(statement, access);
    return holds(device, error);
}

static void take_event(rtl_device *device, const vector_statement *statement)
{
    harness *bench = &device->bench;
    const harness_driver *driver = bench->driver;
    if (statement->kind == STATEMENT_WAIT) {
        harness_run(bench, harness_cycles_for(bench, statement->first * 1000));
    } else if (statement->kind == FAULT_RESET && statement->first != RESET_NOW) {
        device->gathering = true;
        device->request_count = 0;
        device->reset_cycle = statement->first;
    } else if (statement->kind == FAULT_RESET || statement->kind == FAULT_POWER_CYCLE) {
        harness_reset(bench, statement->kind == FAULT_POWER_CYCLE);
    } else if (statement->kind == FAULT_REPLUG) {
        if (!driver->takes_up_panel || !driver->takes_up_panel(bench))
            harness_reset(bench, true);
    } else {
        *bench->port.unplug |= statement->kind == FAULT_UNPLUG;
        driver->statement(bench, statement);
    }
}

static bool on_statement(void *user, const vector_statement *statement, bench_error *error)
{
    rtl_device *device = user;
    harness *bench = &device->bench;
    bench->score.line = statement->line;
    if (statement->kind == STATEMENT_WAIT || statement_is_fault(statement->kind)) {
        drain(bench);
        take_event(device, statement);
    } else if (device->gathering) {
        device->gathering = false;
        if (device->reset_cycle == RESET_EVERY_CYCLE)
            sweep_reset(device);
        else
            cut_short(device, (uint64_t)device->reset_cycle);
    } else {
        bench->driver->statement(bench, statement);
    }
    return holds(device, error);
}

/* A master that sends something more after its last request would do so within a few bytes. */
static bool on_finish(void *user, bench_error *error)
{
    rtl_device *device = user;
    harness *bench = &device->bench;
    drain(bench);
    harness_run(bench, harness_cycles_for(bench, 3 * bench->byte_ns));
    if (!bench->score.unscored && bench->panel->panel.controller == LCD_ST7066U)
        lcd_st7066u_bus_finish(&bench->panel->st7066u, harness_now(bench));
    else if (!bench->score.unscored)
        lcd_pcf8576_bus_finish(&bench->panel->pcf8576, harness_now(bench));
    return holds(device, error);
}

exit_status rtl_device_play(rtl_device *device, vector_reader *reader, bench_error *error)
{
    harness *bench = &device->bench;
    vector_player *player = &device->player;
    player_start(player, &reader->panel, bench->bus_width,
                 (vector_device){on_access, on_statement, on_finish, NULL, device});
    bench->reference = &player->reference;
    bench->score.line = 1;
    harness_reset(bench, true);

    exit_status status = bench->score.failed ? EXIT_BROKEN : player_run(player, reader, error);
    /* The pins lag behind a missed expectation, and may yet show something earlier. */
    if (status == EXIT_BROKEN && !bench->score.failed)
        drain(bench);
    if (status == EXIT_BROKEN && bench->score.failed)
        error_format(error, "%s:%lu: %s", reader->lines.name, bench->score.failed_line,
                     bench->score.failure.text);
    return status;
}
