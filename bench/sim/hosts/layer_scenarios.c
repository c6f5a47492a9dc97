#include "sim/hosts/layer_scenarios.h"

#include "sim/hosts/bursts.h"
#include "sim/hosts/fault_injector.h"

/* How much a scenario does, at an effort of 1. */
enum {
    WRITING_CYCLES = 400000,
    RESETS = 6,
    /* A fault is left for the repaints to mend only if they do so within this. */
    AFFORDABLE_ROUND_CYCLES = 100000,
    /* Longer rounds are followed whole only at a higher effort. */
    LONG_ROUND_CYCLES = 4000000,
    RESETS_IN_MID_WRITE = 16
};

static uint64_t cycles_for(const traffic *self, int64_t ns)
{
    return harness_cycles_for(self->bench, ns);
}

/* The first burst meets the initialisation. */
static void write_at_any_cycle(harness *bench)
{
    traffic self = traffic_start(bench);
    /* A repaint soon mends what a race has lost, so a design that has none gets more tries. */
    bool shows_races = scoreboard_serves(&bench->score, CHARS) && !bench->settings.repaint_ms &&
                       !bench->score.contract.input_delay_ns;
    uint64_t end_cycle = (uint64_t)bench->effort * WRITING_CYCLES * (shows_races ? 4 : 1);
    while (harness_cycle(bench) < end_cycle && !harness_failed(bench)) {
        lcd_controller side = bursts_pick_side(bench);
        /* So that the master does not take each byte at the same cycle of every frame. */
        if (side == SEGMENTS && !self.planned)
            fault_injector_plan_brief_stretch(
                &self, rng_below(&bench->random,
                                 (uint32_t)cycles_for(&self, bench->score.bounds.frame_ns)));
        bursts_send(&self, side);
        if (!rng_one_in(&bench->random, 8))
            traffic_settle(&self);
        if (!self.started)
            self.planned = NULL;
        if (rng_one_in(&bench->random, 4))
            traffic_run(&self, bursts_any_delay(bench, 4 * SCAN_CYCLES));
    }
    traffic_settle(&self);
}

/* Writes until the fault, which starts at any cycle of that, is over. */
static void write_through(traffic *self, fault_kind kind, lcd_controller side)
{
    harness *bench = self->bench;
    int64_t busy_ns = bench->score.bounds.idle_ns[side] / 2;
    fault_injector_plan(self, side, kind, bursts_any_delay(bench, cycles_for(self, busy_ns)));
    while (self->planned && !harness_failed(bench)) {
        bursts_send(self, side);
        uint64_t end_cycle = harness_cycle(bench) + cycles_for(self, busy_ns);
        while (self->planned && traffic_advance(self, end_cycle))
            ;
    }
}

/* Leaves no register at the value that a reset gives it, so that a missing reset shows. */
static void leave_reset_values(traffic *self)
{
    static const glass_write writes[] = {{WRITE_CELL, 0, 0, '#'},
                                         {WRITE_GLYPH, 0, 63, 0x15},
                                         {WRITE_CURSOR, 0, 1, STYLE_BLOCK | STYLE_UNDERLINE},
                                         {WRITE_SEGMENT, 0, 9, '#'},
                                         {WRITE_ICON, 0, 0, 1}};
    for (size_t i = 0; i < sizeof writes / sizeof *writes; i++) {
        if (scoreboard_serves(&self->bench->score, write_side(writes[i].kind)))
            traffic_write(self, writes[i]);
    }
}

static void make_noise(traffic *self, lcd_controller side)
{
    fault_injector_plan(self, side, INJECT_NOISE, 0);
    traffic_await(self, !self->planned, NS_PER_S, "expected the bus to be free at times");
}

/* With nothing written after it, and nothing of the glass as the buffer left it. */
static void reset_at_rest(traffic *self)
{
    leave_reset_values(self);
    traffic_settle(self);
    if (scoreboard_serves(&self->bench->score, CHARS))
        make_noise(self, CHARS);
    traffic_reset(self);
}

/* A write is on the port for a few cycles only, which a reset at any cycle would seldom meet. */
static void reset_in_mid_write(traffic *self)
{
    harness *bench = self->bench;
    for (int i = 0; i < RESETS_IN_MID_WRITE; i++) {
        traffic_write(self, bursts_any_write(bench, bursts_pick_side(bench)));
        traffic_run(self, 1 + rng_below(&bench->random, 16));
        traffic_reset(self);
        traffic_run(self, 1 + bursts_any_delay(bench, 2 * SCAN_CYCLES));
    }
}

static void reset_at_any_cycle(harness *bench)
{
    traffic self = traffic_start(bench);
    traffic_settle(&self);
    reset_in_mid_write(&self);
    for (int i = 0; i < RESETS * bench->effort; i++) {
        fault_kind kind = i % 2 ? INJECT_RELOAD : INJECT_RESET;
        leave_reset_values(&self);
        if (i % 3 == 0)
            traffic_settle(&self);
        write_through(&self, kind, bursts_pick_side(bench));
        /* Once more, at any cycle of the initialisation. */
        if (i % 3 == 1) {
            int64_t start_ns = bench->score.bounds.char_start_ns;
            traffic_run(&self, rng_below(&bench->random, (uint32_t)cycles_for(&self, start_ns)));
            write_through(&self, kind, bursts_pick_side(bench));
        }
        if (i % 3 == 2)
            reset_at_rest(&self);
        traffic_settle(&self);
    }
}

static void await_mending(traffic *self, lcd_controller side, int64_t ns, const char *by)
{
    const scoreboard *score = &self->bench->score;
    traffic_await(self, !fault_log_is_harmed(&score->faults[side]), ns,
                  "expected %s to mend the glass", by);
}

static void await_two_rounds(traffic *self)
{
    const harness *bench = self->bench;
    await_mending(self, CHARS, fault_repainted_ns(&bench->settings, &bench->score.bounds),
                  "two repaints");
}

static void mend_segments(traffic *self)
{
    harness *bench = self->bench;
    const scoreboard *score = &bench->score;
    int64_t ns = score->bounds.segment_start_ns + 2 * score->bounds.idle_ns[SEGMENTS] +
                 4 * score->contract.input_delay_ns;
    traffic_await(self, score->segments.error.level != FLAG_HIGH, ns,
                  "expected a failed transfer to be tried again");
    if (!fault_log_is_harmed(&score->faults[SEGMENTS]))
        return;
    traffic_write(self, (glass_write){WRITE_ICON, 0, 0, rng_byte(&bench->random)});
    await_mending(self, SEGMENTS, ns, "a write");
}

static void mend_chars(traffic *self)
{
    const harness *bench = self->bench;
    const scoreboard *score = &bench->score;
    /* The master learns of a NACK in the last cycle of the fault only as that transfer ends. */
    if (bench->settings.backpack)
        traffic_await(self, !score->backpack.lines.in_transfer && !score->contract.lost,
                      score->bounds.char_start_ns + score->bounds.idle_ns[CHARS],
                      "expected the panel to be initialised again");
    if (bench->settings.backpack && !fault_log_is_harmed(&score->faults[CHARS]))
        return;
    if (bench->settings.repaint_ms &&
        cycles_for(self, bench->settings.repaint_ms * NS_PER_MS) < AFFORDABLE_ROUND_CYCLES &&
        rng_one_in(&self->bench->random, bench->effort > 1 ? 2 : 4))
        await_two_rounds(self);
    else
        traffic_reset(self);
}

static void mend(traffic *self, lcd_controller side)
{
    if (side == CHARS)
        mend_chars(self);
    else
        mend_segments(self);
}

static void inject_each_fault(traffic *self, lcd_controller side)
{
    for (fault_kind kind = 0; kind < INJECT_KINDS; kind++) {
        if (!fault_injector_has(self->bench, side, kind))
            continue;
        traffic_settle(self);
        if (rng_one_in(&self->bench->random, 4))
            traffic_reset(self);
        write_through(self, kind, side);
        mend(self, side);
    }
}

static void fault_at_any_cycle(harness *bench)
{
    traffic self = traffic_start(bench);
    for (int round = 0; round < bench->effort; round++) {
        inject_each_fault(&self, CHARS);
        inject_each_fault(&self, SEGMENTS);
    }
    traffic_settle(&self);
}

/* Each panel is away for long enough that its flag must rise, and only that flag. */
static void miss_each_panel(harness *bench)
{
    traffic self = traffic_start(bench);
    const scoreboard *score = &bench->score;
    for (lcd_controller side = CHARS; side <= SEGMENTS; side++) {
        if (!scoreboard_serves(score, side) ||
            (side == CHARS && !bench->settings.poll && !bench->settings.backpack))
            continue;
        const expected_flag *error =
            side == CHARS ? &score->parallel.error : &score->segments.error;

        traffic_settle(&self);
        fault_injector_begin(&self, side, INJECT_UNPLUG);
        leave_reset_values(&self);
        traffic_await(&self, error->level == FLAG_HIGH, NS_PER_S,
                      "expected the panel to be missed");
        traffic_run(&self, 4 * SCAN_CYCLES + cycles_for(&self, 4 * error->lag_ns));
        fault_injector_end(&self);
        if (side == CHARS && !bench->settings.backpack)
            traffic_reset(&self);
        else
            mend(&self, side);
    }
    traffic_settle(&self);
}

static void require_round(harness *bench, int64_t round_ns, int64_t jitter_ns, const char *of)
{
    int64_t least_ns = bench->score.bounds.least_round_ns;
    int64_t most_ns = bench->score.bounds.round_ns;
    harness_require(bench, round_ns + jitter_ns >= least_ns && round_ns - jitter_ns <= most_ns,
                    "expected a repaint of the %s every %lld to %lld ns, actual %lld ns", of,
                    (long long)least_ns, (long long)most_ns, (long long)round_ns);
}

/* The first round starts at the glyphs, and each of those is sent after one pause. */
static void await_first_repaints(traffic *self)
{
    const scoreboard *score = &self->bench->score;
    const design_bounds *bounds = &score->bounds;
    int64_t ns =
        3 * (bounds->repaint_pause_ns + SCAN_CYCLES * bounds->cycle_ns + 4 * bounds->access_ns);
    int64_t target = score->contract.chars.repainted_bytes + 2;
    if (scoreboard_serves(score, CHARS))
        traffic_await(self, score->contract.chars.repainted_bytes >= target, ns,
                      "expected the repaint of an entry every %lld ns",
                      (long long)bounds->repaint_pause_ns);
    else
        traffic_run(self, AFFORDABLE_ROUND_CYCLES);
}

/* With the host quiet, repaints come at their pace, and mend what noise has done to both glasses.
 */
static void repaint(harness *bench)
{
    traffic self = traffic_start(bench);
    const scoreboard *score = &bench->score;
    const design_bounds *bounds = &score->bounds;
    const write_checker *chars = &score->contract.chars;
    bool has_chars = scoreboard_serves(score, CHARS);
    bool has_segments = scoreboard_serves(score, SEGMENTS);
    leave_reset_values(&self);
    traffic_settle(&self);
    if (bench->effort == 1 && cycles_for(&self, bounds->least_round_ns) > LONG_ROUND_CYCLES) {
        await_first_repaints(&self);
        return;
    }
    if (has_chars)
        make_noise(&self, CHARS);
    if (has_segments)
        make_noise(&self, SEGMENTS);

    int64_t patience_ns = bounds->round_ns + bounds->idle_ns[SEGMENTS] + NS_PER_S;
    if (has_chars)
        traffic_await(&self, chars->rounds == 1, patience_ns, "expected a repaint");
    int64_t round_ns = chars->round_ns;
    if (has_segments)
        await_mending(&self, SEGMENTS, patience_ns, "a repaint");
    int64_t frame_ns = score->segments.frame_start_ns;
    if (has_chars) {
        await_two_rounds(&self);
        require_round(bench, chars->round_ns - round_ns, bounds->cursor_away_ns, "characters");
    }
    if (has_segments) {
        traffic_await(&self, score->segments.frame_start_ns > frame_ns, patience_ns,
                      "expected a repaint of the segments");
        require_round(bench, score->segments.frame_start_ns - frame_ns, bounds->i2c_byte_ns,
                      "segments");
    }
    traffic_run(&self, 4 * SCAN_CYCLES);
}

static bool repaints(const design_settings *settings)
{
    return settings->repaint_ms != 0;
}

const scenario layer_scenarios[] = {
    {"writes", write_at_any_cycle, NULL}, {"resets", reset_at_any_cycle, NULL},
    {"faults", fault_at_any_cycle, NULL}, {"missing-panels", miss_each_panel, NULL},
    {"repaints", repaint, repaints},      {0},
};
