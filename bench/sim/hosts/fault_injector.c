#include "sim/hosts/fault_injector.h"

enum {
    /* The rig takes a cycle to follow, and a pulse must not vanish between two edges. */
    RIG_CYCLES = 3
};

struct injected_fault {
    /* May be NULL. False if this is no cycle to start in. */
    bool (*can_start)(const harness *bench, lcd_controller side);
    /* Returns how many cycles it lasts. */
    uint64_t (*start)(traffic *self, lcd_controller side);
    /* May be NULL. False if it is not over in this cycle. */
    bool (*end)(harness *bench, lcd_controller side);
    bool on_characters, on_i2c; /* it befalls any character panel; any I2C bus */
    bool logged_by_harness;
};

static lcd_dpi_panel *panel(const harness *bench, lcd_controller side)
{
    return bench->score.watch[side].panel;
}

static uint64_t between(harness *bench, int64_t least_ns, int64_t most_ns)
{
    uint64_t least = harness_cycles_for(bench, least_ns) + RIG_CYCLES;
    return least +
           rng_below(&bench->random, (uint32_t)harness_cycles_for(bench, most_ns - least_ns));
}

/* By then a backpack's master has tried a transfer. */
static int64_t next_probe_ns(const harness *bench)
{
    return bench->score.bounds.probe_ns + 2 * bench->score.bounds.access_ns;
}

static uint64_t reset(traffic *self, lcd_controller side)
{
    (void)side;
    traffic_reset(self);
    return 1;
}

static uint64_t reload(traffic *self, lcd_controller side)
{
    harness_reload(self->bench);
    return reset(self, side);
}

static uint64_t unplug(traffic *self, lcd_controller side)
{
    harness *bench = self->bench;
    const design_bounds *bounds = &bench->score.bounds;
    /* Whether the master saw a broken ACK cannot be told, so the next probe must settle it. */
    bool breaks_ack = bench->settings.backpack &&
                      (harness_lines(bench, CHARS).pins >> PANEL_PULLS_SHIFT & PIN_SDA);
    harness_unplug(bench, side);
    if (side == SEGMENTS)
        return between(bench, 3 * bounds->i2c_byte_ns, bounds->frame_ns + 4 * NS_PER_MS);
    return between(bench, breaks_ack ? next_probe_ns(bench) : NS_PER_MS,
                   3 * bench->settings.char_timeout_ns);
}

/* I2C lines are connected between two clock pulses, and a PCF8576 has had its power before. */
static bool replug(harness *bench, lcd_controller side)
{
    if ((side == SEGMENTS || bench->settings.backpack) &&
        pins_low_lines(harness_lines(bench, side)))
        return false;
    harness_replug(bench, side, side == SEGMENTS ? LCD_PCF8576_POWER_ON_NS : 0);
    return true;
}

static uint64_t raise_strobe(traffic *self, lcd_controller side)
{
    (void)side;
    harness_set_stray_strobe(self->bench, true);
    return RIG_CYCLES;
}

/* The panel takes the strobe as E falls, which is a cycle after it is lowered. */
static bool lower_strobe(harness *bench, lcd_controller side)
{
    (void)side;
    if (!*bench->rig.strobe)
        return true;
    harness_set_stray_strobe(bench, false);
    return false;
}

/* Noise may have been taken for any instructions and data. These leave nothing as it should be. */
static void scramble_chars(lcd_st7066u *chip, rng *random)
{
    static const uint8_t commands[] = {0x1c, 0x05, 0x0b};
    for (size_t i = 0; i < sizeof commands; i++)
        lcd_st7066u_command(chip, commands[i]);
    chip->two_line = !chip->two_line;
    chip->tall_font = true;
    for (int address = 0; address < LCD_DDRAM_SIZE; address++)
        chip->ddram[address] ^= (uint8_t)(1 + rng_below(random, 255));
    for (int address = 0; address < LCD_CGRAM_SIZE; address++)
        chip->cgram[address] ^= (uint8_t)(1 + rng_below(random, 31));
}

/* All but the drive mode, which a frame relies on. */
static void scramble_segments(lcd_pcf8576 *chip, rng *random)
{
    chip->enabled = false;
    chip->half_bias = true;
    chip->blink_rate = chip->pointer = chip->subaddress = 3;
    for (int address = 0; address < LCD_PCF_RAM_SIZE; address++)
        chip->ram[address] ^= (uint8_t)(1 + rng_below(random, 15));
}

static bool is_between_transfers(const harness *bench, lcd_controller side)
{
    return side == CHARS || !bench->score.segments.lines.in_transfer;
}

static uint64_t scramble(traffic *self, lcd_controller side)
{
    harness *bench = self->bench;
    if (side == CHARS)
        scramble_chars(&panel(bench, side)->st7066u.chip, &bench->random);
    else
        scramble_segments(&panel(bench, side)->pcf8576.chip, &bench->random);
    return 1;
}

static uint64_t stay_busy(traffic *self, lcd_controller side)
{
    int64_t timeout_ns = self->bench->settings.char_timeout_ns;
    panel(self->bench, side)->st7066u.extra_busy_ns =
        rng_below(&self->bench->random, (uint32_t)(2 * timeout_ns));
    return between(self->bench, 2 * timeout_ns, 3 * timeout_ns);
}

static bool end_busy(harness *bench, lcd_controller side)
{
    lcd_st7066u_bus *bus = &panel(bench, side)->st7066u;
    bus->extra_busy_ns = 0;
    return !lcd_st7066u_bus_busy(bus, harness_now(bench));
}

static uint64_t refuse_byte(traffic *self, lcd_controller side)
{
    harness *bench = self->bench;
    int64_t met_ns = side == CHARS ? next_probe_ns(bench) : bench->score.bounds.frame_ns;
    uint32_t bytes = side == CHARS                   ? BACKPACK_BYTES
                     : rng_one_in(&bench->random, 2) ? FRAME_BYTES
                                                     : 3;
    harness_refuse_byte(bench, side, rng_below(&bench->random, bytes));
    return between(bench, met_ns, 2 * met_ns);
}

static bool accept_bytes(harness *bench, lcd_controller side)
{
    harness_refuse_byte(bench, side, -1);
    return true;
}

static bool master_holds_scl(const harness *bench, lcd_controller side)
{
    return harness_lines(bench, side).pins & PIN_SCL;
}

static uint64_t stretch(traffic *self, lcd_controller side)
{
    harness_hold_lines(self->bench, side, PIN_SCL);
    return between(self->bench, 0, self->bench->settings.i2c_timeout_ns - NS_PER_MS);
}

static uint64_t stretch_briefly(traffic *self, lcd_controller side)
{
    harness *bench = self->bench;
    uint64_t bit_cycles = harness_cycles_for(bench, bench->score.bounds.i2c_byte_ns / 9);
    harness_hold_lines(bench, side, PIN_SCL);
    return 1 + rng_below(&bench->random, 2 * (uint32_t)bit_cycles);
}

/* For longer than the design may take to flag it. */
static uint64_t hold_line(traffic *self, lcd_controller side)
{
    harness *bench = self->bench;
    const scoreboard *score = &bench->score;
    int64_t flagged_ns =
        fault_flagged_ns(&bench->settings, &score->bounds, score->faults[side].bus, self->kind) +
        (side == CHARS ? NS_PER_MS : score->bounds.i2c_byte_ns);
    harness_hold_lines(bench, side, self->kind == INJECT_STUCK_SDA ? PIN_SDA : PIN_SCL);
    return between(bench, flagged_ns, flagged_ns + bench->settings.i2c_timeout_ns);
}

/* SDA comes free as a STOP. In mid-byte it could complete a change of the drive mode. */
static bool release_lines(harness *bench, lcd_controller side)
{
    pin_levels levels = harness_lines(bench, side);
    if ((levels.held & PIN_SDA) && (pins_low_lines(levels) & PIN_SCL))
        return false;
    harness_hold_lines(bench, side, 0);
    return true;
}

static const injected_fault faults[INJECT_KINDS] = {
    [INJECT_RESET] = {.start = reset, .logged_by_harness = true},
    [INJECT_RELOAD] = {.start = reload, .logged_by_harness = true},
    [INJECT_UNPLUG] = {NULL, unplug, replug, .on_characters = true, .on_i2c = true},
    [INJECT_NOISE] = {is_between_transfers, scramble, .on_characters = true, .on_i2c = true},
    [INJECT_STRAY_STROBE] = {NULL, raise_strobe, lower_strobe, .on_characters = true},
    [INJECT_LONG_BUSY] = {NULL, stay_busy, end_busy, .on_characters = true},
    [INJECT_NACK] = {NULL, refuse_byte, accept_bytes, .on_i2c = true, .logged_by_harness = true},
    [INJECT_STRETCH] = {master_holds_scl, stretch, release_lines, .on_i2c = true},
    [INJECT_ENDLESS_STRETCH] = {master_holds_scl, hold_line, release_lines, .on_i2c = true},
    [INJECT_STUCK_SCL] = {NULL, hold_line, release_lines, .on_i2c = true},
    [INJECT_STUCK_SDA] = {NULL, hold_line, release_lines, .on_i2c = true},
};

bool fault_injector_has(const harness *bench, lcd_controller side, fault_kind kind)
{
    bool is_on_i2c = side == SEGMENTS || bench->settings.backpack;
    return scoreboard_serves(&bench->score, side) &&
           ((faults[kind].on_characters && side == CHARS) || (faults[kind].on_i2c && is_on_i2c));
}

void fault_injector_plan(traffic *self, lcd_controller side, fault_kind kind, uint64_t delay_cycles)
{
    self->planned = &faults[kind];
    self->side = side;
    self->kind = kind;
    self->started = false;
    self->due_cycle = harness_cycle(self->bench) + delay_cycles;
}

void fault_injector_plan_brief_stretch(traffic *self, uint64_t delay_cycles)
{
    static const injected_fault brief = {master_holds_scl, stretch_briefly, release_lines,
                                         .on_i2c = true};
    fault_injector_plan(self, SEGMENTS, INJECT_STRETCH, delay_cycles);
    self->planned = &brief;
}

void fault_injector_act(traffic *self)
{
    harness *bench = self->bench;
    const injected_fault *fault = self->planned;
    if (harness_failed(bench))
        return;
    if (!self->started && (!fault->can_start || fault->can_start(bench, self->side))) {
        if (!fault->logged_by_harness)
            scoreboard_fault_begins(&bench->score, self->side, self->kind);
        uint64_t cycles = fault->start(self, self->side);
        self->started = true;
        self->due_cycle = harness_cycle(bench) + cycles;
    } else if (self->started && (!fault->end || fault->end(bench, self->side))) {
        if (!fault->logged_by_harness)
            scoreboard_fault_ends(&bench->score, self->side, self->kind);
        self->planned = NULL;
        self->started = false;
    }
}

void fault_injector_begin(traffic *self, lcd_controller side, fault_kind kind)
{
    fault_injector_plan(self, side, kind, 0);
    fault_injector_act(self);
    self->due_cycle = NO_CYCLE;
}

void fault_injector_end(traffic *self)
{
    self->due_cycle = 0;
    traffic_await(self, !self->planned, NS_PER_S, "expected the bus to be free at times");
}
