#include "sim/hosts/bursts.h"
#include "sim/hosts/write_port.h"

enum {
    WIPE_CYCLES = 12,
    REPAINTS = 40
};

typedef struct {
    write_port port;
    uint8_t *icon, *position, *data, *repaint;
    bool wants_repaint;
} segment_host;

static void set_fields(harness *bench, glass_write write)
{
    segment_host *self = bench->host;
    *self->icon = write.kind == WRITE_ICON;
    *self->position = write.column;
    *self->data = write.data;
}

static void open_host(harness *bench)
{
    segment_host *self = bench->host;
    self->port = (write_port){
        .side = SEGMENTS, .set_fields = set_fields, .wipe_cycles = WIPE_CYCLES, .stall_cycles = 1};
    write_port_open(bench);
    harness_bind(bench, "wr_icon_i", self->icon);
    harness_bind(bench, "wr_position_i", self->position);
    harness_bind(bench, "wr_data_i", self->data);
    harness_bind(bench, "repaint_i", self->repaint);
}

static uint64_t drive(harness *bench)
{
    segment_host *self = bench->host;
    uint64_t cycles = write_port_drive(bench);
    *self->repaint = self->wants_repaint;
    if (!self->wants_repaint)
        return cycles;
    self->wants_repaint = false;
    idle_contract_repaint(&bench->score);
    return 1;
}

static void ask_for_repaint(harness *bench)
{
    segment_host *self = bench->host;
    self->wants_repaint = true;
}

/* Alone, and just before and after a write. */
static void repaint_at_any_cycle(harness *bench)
{
    traffic self = traffic_start(bench);
    uint64_t frame_cycles = harness_cycles_for(bench, bench->score.bounds.frame_ns);
    for (int i = 0; i < REPAINTS * bench->effort; i++) {
        ask_for_repaint(bench);
        traffic_run(&self, 1 + bursts_any_delay(bench, 2 * frame_cycles));
        if (rng_one_in(&bench->random, 2))
            bursts_send(&self, SEGMENTS);
        if (rng_one_in(&bench->random, 2))
            traffic_run(&self, 3 * frame_cycles);
    }
    traffic_settle(&self);
}

static void show_whole_font(harness *bench)
{
    traffic self = traffic_start(bench);
    for (int code = 0; code < CODES; code++) {
        uint8_t column = (uint8_t)(code % LCD_SEGMENT_COLUMNS);
        traffic_write(&self, (glass_write){WRITE_SEGMENT, 0, column, (uint8_t)code});
        if (column == 5)
            traffic_settle(&self);
    }
    /* From the module's pin table. */
    traffic_write(&self, (glass_write){WRITE_SEGMENT, 0, 0, 'A'});
    traffic_settle(&self);
    const uint8_t *ram = bench->score.watch[SEGMENTS].panel->pcf8576.chip.ram;
    unsigned sent = 0;
    for (int bit = 0; bit < 16; bit++)
        sent = sent << 1 | (ram[bit / 4] >> bit % 4 & 1);
    harness_require(bench, sent == 0x642e, "A: expected the bytes 642e, actual %04x", sent);
}

static const scenario scenarios[] = {
    {"repaints", repaint_at_any_cycle, NULL}, {"font", show_whole_font, NULL}, {0}};

static const layer_calls calls = {.restart = write_port_restart,
                                  .is_free = write_port_is_free,
                                  .is_done = write_port_is_free,
                                  .write = write_port_write,
                                  .send_random = ask_for_repaint};

const adapter design_adapter = {
    .ports = {.size = sizeof(segment_host),
              .open = open_host,
              .drive = drive,
              .observe = write_port_observe},
    .layer = &calls,
    .scenarios = scenarios,
};
