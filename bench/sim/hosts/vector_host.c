#include "sim/hosts/vector_host.h"

enum {
    /* A sweep covers the hold times after the last strobe, but not the wait. */
    SWEEP_TAIL_NS = 1000
};

static bool holds(vector_host *device, bench_error *error)
{
    const verdict *judged = &device->host->bench->score.verdict;
    if (!judged->failed)
        return true;
    device->player.line = judged->failed_line;
    *error = judged->failure;
    return false;
}

static void drain(vector_host *device)
{
    /* With no panel, a master that is still trying to initialise never becomes idle. */
    if (!(device->host->predicted->paused && device->calls->takes_up_panel))
        master_drain(device->host, device->host->patience_ns);
}

/* Returns whether the statement was over before the reset came. */
static bool cut_short(vector_host *device, uint64_t cycle)
{
    master_host *host = device->host;
    harness *bench = host->bench;
    const txn_history *history = &bench->score.watch[host->side].history;
    uint64_t seen_before = history->seen;
    host->predicted->paused = true;
    scoreboard_fault_begins(&bench->score, host->side, INJECT_ANY_BYTES);
    host->cut_cycle = harness_cycle(bench) + cycle;
    for (size_t i = 0; i < device->request_count; i++)
        master_offer(host, device->requests[i]);
    bool all_taken = harness_cycle(bench) < host->cut_cycle;
    master_run(host, cycle);
    bool all_strobed = host->side == CHARS &&
                       history->seen - seen_before >= device->request_count &&
                       harness_now(bench) - history->last.time_ns > SWEEP_TAIL_NS;
    bool over = all_taken && (all_strobed || *host->port.idle);
    /* Each pass starts from where an initialisation ends. */
    master_reset(host, false);
    return over;
}

static void sweep_reset(vector_host *device)
{
    master_host *host = device->host;
    harness *bench = host->bench;
    uint64_t limit = device->request_count * harness_cycles_for(bench, host->patience_ns);
    uint64_t cycle = 0;
    while (!cut_short(device, cycle) && !harness_failed(bench) &&
           !reference_is_blind(host->reference)) {
        if (++cycle > limit)
            harness_fail(bench, "timeout: expected the statement to end; the master hangs");
    }
    bench_error cause = bench->score.verdict.failure;
    if (harness_failed(bench))
        error_format(&bench->score.verdict.failure, "with the reset at cycle %llu: %s",
                     (unsigned long long)cycle, cause.text);
}

static bool on_access(void *user, const vector_statement *statement, const vector_access *access,
                      bench_error *error)
{
    vector_host *device = user;
    harness *bench = device->host->bench;
    predictions_at_line(device->host->predicted, statement->line);
    if (!device->gathering)
        device->calls->access(bench, statement, access);
    else if (access->from_host)
        device->requests[device->request_count++] =
            device->calls->request(bench, statement, access);
    return holds(device, error);
}

static void take_event(vector_host *device, const vector_statement *statement)
{
    master_host *host = device->host;
    harness *bench = host->bench;
    if (statement->kind == STATEMENT_WAIT) {
        master_run(host, harness_cycles_for(bench, statement->first * 1000));
    } else if (statement->kind == FAULT_RESET && statement->first != RESET_NOW) {
        device->gathering = true;
        device->request_count = 0;
        device->reset_cycle = statement->first;
    } else if (statement->kind == FAULT_RESET || statement->kind == FAULT_POWER_CYCLE) {
        master_reset(host, statement->kind == FAULT_POWER_CYCLE);
    } else if (statement->kind == FAULT_REPLUG) {
        if (!device->calls->takes_up_panel || !device->calls->takes_up_panel(bench))
            master_reset(host, true);
    } else {
        if (statement->kind == FAULT_UNPLUG)
            master_unplug(host);
        device->calls->statement(bench, statement);
    }
}

static bool on_statement(void *user, const vector_statement *statement, bench_error *error)
{
    vector_host *device = user;
    predictions_at_line(device->host->predicted, statement->line);
    if (statement->kind == STATEMENT_WAIT || statement_is_fault(statement->kind)) {
        drain(device);
        take_event(device, statement);
    } else if (device->gathering) {
        device->gathering = false;
        if (device->reset_cycle == RESET_EVERY_CYCLE)
            sweep_reset(device);
        else
            cut_short(device, (uint64_t)device->reset_cycle);
    } else {
        device->calls->statement(device->host->bench, statement);
    }
    return holds(device, error);
}

/* A master that sends something more after its last request would do so within a few bytes. */
static bool on_finish(void *user, bench_error *error)
{
    vector_host *device = user;
    master_host *host = device->host;
    drain(device);
    master_run(host, harness_cycles_for(host->bench, 3 * host->byte_ns));
    if (!host->predicted->paused && host->side == CHARS)
        lcd_st7066u_bus_finish(&host->panel->st7066u, harness_now(host->bench));
    else if (!host->predicted->paused)
        lcd_pcf8576_bus_finish(&host->panel->pcf8576, harness_now(host->bench));
    return holds(device, error);
}

exit_status vector_host_play(vector_host *device, harness *bench, vector_reader *reader,
                             bench_error *error)
{
    vector_player *player = &device->player;
    const verdict *judged = &bench->score.verdict;
    master_host *host = device->host = bench->host;
    device->calls = design_adapter.master;
    player_start(player, &reader->panel, (int)bench->settings.bus_width,
                 (vector_device){on_access, on_statement, on_finish, NULL, device});
    host->reference = &player->reference;
    predictions_at_line(host->predicted, 1);
    master_reset(host, true);

    exit_status status = judged->failed ? EXIT_BROKEN : player_run(player, reader, error);
    /* The pins lag behind a missed expectation, and may yet show something earlier. */
    if (status == EXIT_BROKEN && !judged->failed)
        drain(device);
    if (status == EXIT_BROKEN && judged->failed)
        error_format(error, "%s:%lu: %s", reader->lines.name, judged->failed_line,
                     judged->failure.text);
    return status;
}
