#include "sim/hosts/write_port.h"

typedef struct {
    write_port port;
    uint8_t *kind, *row, *column, *data, *light;
    const uint8_t *repaint;
    int rounds, pulses; /* of repaint_o, since the last round began */
    bool was_lost;      /* in that time, so that a round may have begun unseen */
} char_host;

static void set_fields(harness *bench, glass_write write)
{
    char_host *self = bench->host;
    *self->kind = (uint8_t)write.kind;
    *self->row = write.row;
    *self->column = write.column;
    *self->data = write.data;
    /* Any bit of the write will do, so long as it changes at any cycle. */
    *self->light = write.column & 1;
}

static void open_host(harness *bench)
{
    char_host *self = bench->host;
    self->port = (write_port){
        .side = CHARS, .set_fields = set_fields, .wipe_cycles = SCAN_CYCLES, .stall_cycles = 2};
    write_port_open(bench);
    harness_bind(bench, "wr_kind_i", self->kind);
    harness_bind(bench, "wr_row_i", self->row);
    harness_bind(bench, "wr_column_i", self->column);
    harness_bind(bench, "wr_data_i", self->data);
    harness_bind(bench, "backpack_light_i", self->light);
    harness_watch(bench, "repaint_o", self->repaint);
}

static uint64_t drive(harness *bench)
{
    const char_host *self = bench->host;
    uint64_t cycles = write_port_drive(bench);
    return *self->repaint ? 1 : cycles;
}

static void observe(harness *bench)
{
    char_host *self = bench->host;
    const idle_contract *contract = &bench->score.contract;
    write_port_observe(bench);
    flag_set(&bench->score.backpack.light, *self->light ? FLAG_HIGH : FLAG_LOW,
             "backpack_light_i says so");
    self->pulses += *self->repaint;
    self->was_lost |= contract->lost;
    harness_require(bench, !*self->repaint || bench->settings.repaint_ms,
                    "repaint_o: expected 0 without REPAINT_MS, actual 1");
    if (contract->chars.rounds > self->rounds) {
        harness_require(bench,
                        self->pulses == 1 || self->was_lost ||
                            fault_log_is_harmed(&bench->score.faults[CHARS]),
                        "expected repaint_o for one cycle in a round, actual %d", self->pulses);
        self->pulses = 0;
        self->was_lost = contract->lost;
    }
    self->rounds = contract->chars.rounds;
}

static void restart(harness *bench)
{
    char_host *self = bench->host;
    self->pulses = 0;
    write_port_restart(bench);
}

static const layer_calls calls = {.restart = restart,
                                  .is_free = write_port_is_free,
                                  .is_done = write_port_is_free,
                                  .write = write_port_write};

const adapter design_adapter = {
    .ports = {.size = sizeof(char_host), .open = open_host, .drive = drive, .observe = observe},
    .layer = &calls,
};
