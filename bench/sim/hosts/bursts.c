#include "sim/hosts/bursts.h"

enum {
    /* What the ports can carry. */
    ANY_ROW = 4,
    ANY_COLUMN = 64,
    ANY_POSITION = 16,
    LONGEST_BURST_CYCLES = 12000,
    /* A race is lost within this many cycles of what it is with. */
    RACE_CYCLES = 10
};

static uint8_t below(harness *bench, int64_t count)
{
    return (uint8_t)rng_below(&bench->random, (uint32_t)count);
}

lcd_controller bursts_pick_side(harness *bench)
{
    bool prefers_chars = below(bench, 3) != 0 || !scoreboard_serves(&bench->score, SEGMENTS);
    return prefers_chars && scoreboard_serves(&bench->score, CHARS) ? CHARS : SEGMENTS;
}

glass_write bursts_any_write(harness *bench, lcd_controller side)
{
    static const write_kind kinds[] = {WRITE_CELL,  WRITE_CELL,   WRITE_CELL,   WRITE_GLYPH,
                                       WRITE_GLYPH, WRITE_CURSOR, WRITE_CURSOR, WRITE_RESERVED};
    glass_write write = {.data = rng_byte(&bench->random)};
    bool anywhere = below(bench, 5) == 0;
    if (side == SEGMENTS) {
        write.kind = below(bench, 3) ? WRITE_SEGMENT : WRITE_ICON;
        write.column = below(bench, anywhere ? ANY_POSITION : LCD_SEGMENT_COLUMNS);
        write.data &= below(bench, 4) ? 0x7f : 0xff;
        return write;
    }
    write.kind = kinds[below(bench, sizeof kinds / sizeof *kinds)];
    anywhere |= write.kind == WRITE_GLYPH;
    write.row = below(bench, anywhere ? ANY_ROW : bench->settings.rows);
    write.column = below(bench, anywhere ? ANY_COLUMN : bench->settings.columns);
    /* Just past an edge. */
    if (anywhere && below(bench, 4) == 0)
        write.column = (uint8_t)bench->settings.columns;
    return write;
}

uint64_t bursts_any_delay(harness *bench, uint64_t limit)
{
    int bits = 0;
    while (limit >> bits)
        bits++;
    return rng_below(&bench->random, 1 + (uint32_t)(limit >> below(bench, bits)));
}

static uint64_t longest_gap(harness *bench, lcd_controller side)
{
    return side == CHARS ? 2 * SCAN_CYCLES
                         : harness_cycles_for(bench, bench->score.bounds.frame_ns);
}

/* Anything, or the cells or glyph rows that follow the first. */
static void send_many(traffic *self, lcd_controller side)
{
    harness *bench = self->bench;
    bool in_a_row = below(bench, 4) == 0;
    uint64_t gaps = 1 + bursts_any_delay(bench, longest_gap(bench, side));
    uint64_t end_cycle = harness_cycle(bench) + LONGEST_BURST_CYCLES;
    glass_write write = bursts_any_write(bench, side);
    for (uint64_t left = 1 + bursts_any_delay(bench, 200);
         left > 0 && harness_cycle(bench) < end_cycle && !harness_failed(bench); left--) {
        traffic_write(self, write);
        traffic_run(self, rng_below(&bench->random, (uint32_t)gaps));
        if (in_a_row) {
            write.column =
                (uint8_t)((write.column + 1) % (side == CHARS ? ANY_COLUMN : ANY_POSITION));
            write.data = rng_byte(&bench->random);
            continue;
        }
        write = bursts_any_write(bench, below(bench, 4) ? side : bursts_pick_side(bench));
        for (int times = below(bench, 4); times > 0; times--)
            traffic_send_random(self);
    }
}

/* Until the panel has just had a transaction, or a transfer has just ended. */
static void await_bus(traffic *self, lcd_controller side)
{
    const scoreboard *score = &self->bench->score;
    const uint64_t *count =
        side == CHARS ? &score->watch[CHARS].history.seen : &score->segments.lines.transfers;
    uint64_t target = *count + 1 + below(self->bench, 2);
    uint64_t end_cycle = harness_cycle(self->bench) + 2 * longest_gap(self->bench, side);
    while (*count < target && traffic_advance(self, end_cycle))
        ;
}

/* Idle rises as a scan ends, and a scan with nothing to send takes a known time. The first entries
 * of the next one are the panel's modes. */
static void await_scan_end(traffic *self)
{
    harness *bench = self->bench;
    uint64_t idle_cycle = harness_cycles_for(bench, bench->score.contract.sides[CHARS].idle_ns);
    uint64_t offset = below(bench, below(bench, 2) ? 2 * RACE_CYCLES : 6 * RACE_CYCLES);
    uint64_t phase = (harness_cycle(bench) - idle_cycle + RACE_CYCLES) % SCAN_CYCLES;
    traffic_run(self, (SCAN_CYCLES + offset - phase) % SCAN_CYCLES);
}

static void await_race(traffic *self, lcd_controller side)
{
    harness *bench = self->bench;
    uint8_t choice = below(bench, 4);
    if (choice == 0) {
        await_bus(self, side);
        traffic_run(self, below(bench, RACE_CYCLES));
    } else if (choice == 1 || side == SEGMENTS) {
        traffic_run(self, bursts_any_delay(bench, longest_gap(bench, side)));
    } else {
        await_scan_end(self);
    }
}

/* A write or two or three to one place, the last of which mostly undoes the others. The cursor goes
 * to and fro between two places meanwhile. */
static void send_race(traffic *self, lcd_controller side)
{
    harness *bench = self->bench;
    const expected_display *display = &bench->score.contract.expected;
    glass_write write = bursts_any_write(bench, side);
    if (side == CHARS && below(bench, 2))
        write = (glass_write){WRITE_CURSOR, 0, display->cursor_address.value == 0, 0};
    uint8_t before = expected_value(display, write);
    if (side == CHARS && below(bench, 2))
        await_scan_end(self);
    else
        traffic_run(self, bursts_any_delay(bench, SCAN_CYCLES));
    for (int left = below(bench, 3); left > 0; left--) {
        write.data = write.kind == WRITE_CURSOR && below(bench, 3) ? 0 : rng_byte(&bench->random);
        traffic_write(self, write);
        await_race(self, side);
        write.column ^= write.kind == WRITE_CURSOR && below(bench, 4) == 0;
    }
    write.data = below(bench, 3) ? before : rng_byte(&bench->random);
    traffic_write(self, write);
}

void bursts_send(traffic *self, lcd_controller side)
{
    if (below(self->bench, 6) == 0)
        send_many(self, side);
    else
        send_race(self, side);
}
