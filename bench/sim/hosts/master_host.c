#include "sim/hosts/master_host.h"

void master_open(master_host *host, harness *bench, lcd_controller side,
                 bool (*passes_over)(void *bench, const lcd_txn *txn))
{
    host->bench = bench;
    host->side = side;
    host->panel = bench->score.watch[side].panel;
    host->faults = &bench->score.faults[side];
    host->cut_cycle = NO_CYCLE;
    harness_bind(bench, "req_valid_i", host->port.valid);
    harness_bind(bench, "req_data_i", host->port.data);
    harness_watch(bench, "req_ready_o", host->port.ready);
    harness_watch(bench, "error_o", host->port.error);

    predictions *predicted = host->predicted = &bench->score.predicted;
    predicted->judged = &bench->score.verdict;
    predicted->st7066u = side == CHARS ? &host->panel->st7066u.chip : NULL;
    predicted->pcf8576 = side == SEGMENTS ? &host->panel->pcf8576.chip : NULL;
    predicted->passes_over = passes_over;
    predicted->user = bench;
}

static bool advance(master_host *host, uint64_t end_cycle)
{
    return harness_advance(host->bench, end_cycle < host->cut_cycle ? end_cycle : host->cut_cycle);
}

void master_run(master_host *host, uint64_t cycles)
{
    uint64_t end_cycle = harness_cycle(host->bench) + cycles;
    while (advance(host, end_cycle))
        ;
}

static uint64_t deadline(const master_host *host, int64_t patience_ns)
{
    return harness_cycle(host->bench) + harness_cycles_for(host->bench, patience_ns);
}

static void time_out(master_host *host, const char *awaited, int64_t patience_ns)
{
    if (harness_cycle(host->bench) < host->cut_cycle)
        harness_fail(host->bench, "timeout: expected the master to %s within %d ms; it hangs",
                     awaited, (int)(patience_ns / NS_PER_MS));
}

/* Mostly none or a few cycles; at times long enough for the master to run dry. */
static void stall(master_host *host)
{
    harness *bench = host->bench;
    uint32_t kind = rng_below(&bench->random, 16);
    if (kind < 9 || host->cut_cycle != NO_CYCLE)
        return;
    uint64_t longest = kind < 14 ? 8 : harness_cycles_for(bench, host->byte_ns * 5 / 2);
    master_run(host, 1 + rng_below(&bench->random, (uint32_t)longest));
}

static void set_request(master_host *host, bool valid, uint16_t request)
{
    *host->port.valid = valid;
    *host->port.data = (uint8_t)request;
    for (int bit = 0; bit < REQUEST_BITS - 8 && host->port.upper_bits[bit]; bit++)
        *host->port.upper_bits[bit] = request >> (8 + bit) & 1;
}

void master_offer(master_host *host, uint16_t request)
{
    stall(host);
    set_request(host, true, request);
    uint64_t end_cycle = deadline(host, host->patience_ns);
    while (!*host->port.ready && advance(host, end_cycle))
        ;
    if (!*host->port.ready || !advance(host, harness_cycle(host->bench) + 1))
        time_out(host, "take a request", host->patience_ns);
    /* A master must hold its own copy of what it has taken. */
    set_request(host, false, (uint16_t)rng_next(&host->bench->random));
}

static bool is_drained(const master_host *host)
{
    return *host->port.idle && !design_adapter.master->is_owed(host->bench);
}

void master_drain(master_host *host, int64_t patience_ns)
{
    uint64_t end_cycle = deadline(host, patience_ns);
    while (!is_drained(host) && advance(host, end_cycle))
        ;
    if (!is_drained(host))
        time_out(host, *host->port.idle ? "answer" : "become idle", patience_ns);
    predictions_require(host->predicted, host->predicted->count);
}

void master_unplug(master_host *host)
{
    scoreboard_fault_begins(&host->bench->score, host->side, INJECT_UNPLUG);
    harness_unplug(host->bench, host->side);
}

void master_replug(master_host *host, int64_t powered_ns)
{
    harness_replug(host->bench, host->side, powered_ns);
    scoreboard_fault_ends(&host->bench->score, host->side, INJECT_UNPLUG);
    fault_log_start_over(host->faults);
}

void master_reset(master_host *host, bool with_power)
{
    harness *bench = host->bench;
    host->cut_cycle = NO_CYCLE;
    host->predicted->paused = true;
    if (with_power) {
        master_unplug(host);
        harness_reset(bench, INJECT_RESET, host->settle_ns);
        harness_reset(bench, INJECT_RESET, host->settle_ns);
        master_replug(host, 0);
    }
    harness_reset(bench, with_power ? INJECT_FIRST_RESET : INJECT_RESET, host->settle_ns);
    design_adapter.master->initialise(bench, with_power);
}

void master_start(master_host *host, vector_reference *reference)
{
    reference_start(reference, &host->panel->panel, (int)host->bench->settings.bus_width);
    host->reference = reference;
    master_reset(host, true);
}
