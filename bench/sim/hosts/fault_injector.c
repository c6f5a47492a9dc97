#include "sim/hosts/fault_injector.h"

#include <string.h>

enum {
    /* The rig takes a cycle to follow, and a pulse must not vanish between two edges. */
    RIG_CYCLES = 3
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

static uint64_t reset(traffic *self)
{
    traffic_reset(self);
    return 1;
}

static uint64_t reload(traffic *self)
{
    harness_reload(self->bench);
    return reset(self);
}

static uint64_t unplug_chars(traffic *self)
{
    harness_unplug(self->bench, CHARS, true);
    return between(self->bench, NS_PER_MS, 3 * self->bench->settings.char_timeout_ns);
}

static bool replug_chars(harness *bench, lcd_controller side)
{
    if (bench->settings.backpack && pins_low_lines(harness_lines(bench, side)))
        return false;
    lcd_dpi_power_on(panel(bench, side), harness_now(bench));
    harness_unplug(bench, side, false);
    return true;
}

static uint64_t raise_strobe(traffic *self)
{
    harness_set_stray_strobe(self->bench, true);
    return RIG_CYCLES;
}

static bool lower_strobe(harness *bench, lcd_controller side)
{
    (void)side;
    harness_set_stray_strobe(bench, false);
    return true;
}

/* Noise may have been taken for any instructions and data. These leave nothing as it should be. */
static uint64_t scramble_chars(traffic *self)
{
    static const uint8_t commands[] = {0x1c, 0x05, 0x0b};
    harness *bench = self->bench;
    lcd_st7066u *chip = &panel(bench, CHARS)->st7066u.chip;
    for (size_t i = 0; i < sizeof commands; i++)
        lcd_st7066u_command(chip, commands[i]);
    chip->two_line = !chip->two_line;
    chip->tall_font = true;
    for (int address = 0; address < LCD_DDRAM_SIZE; address++)
        chip->ddram[address] ^= (uint8_t)(1 + rng_below(&bench->random, 255));
    for (int address = 0; address < LCD_CGRAM_SIZE; address++)
        chip->cgram[address] ^= (uint8_t)(1 + rng_below(&bench->random, 31));
    return 1;
}

static uint64_t stay_busy(traffic *self)
{
    int64_t timeout_ns = self->bench->settings.char_timeout_ns;
    panel(self->bench, CHARS)->st7066u.extra_busy_ns =
        rng_below(&self->bench->random, (uint32_t)(2 * timeout_ns));
    return between(self->bench, 2 * timeout_ns, 3 * timeout_ns);
}

static bool end_busy(harness *bench, lcd_controller side)
{
    lcd_st7066u_bus *bus = &panel(bench, side)->st7066u;
    bus->extra_busy_ns = 0;
    return !lcd_st7066u_bus_busy(bus, harness_now(bench));
}

static uint64_t unplug_segments(traffic *self)
{
    const design_bounds *bounds = &self->bench->score.bounds;
    harness_unplug(self->bench, SEGMENTS, true);
    return between(self->bench, 3 * bounds->i2c_byte_ns, bounds->frame_ns + 4 * NS_PER_MS);
}

/* Power comes first, and the lines are connected between two clock pulses. */
static bool replug_segments(harness *bench, lcd_controller side)
{
    if (pins_low_lines(harness_pins(bench)))
        return false;
    lcd_dpi_power_on(panel(bench, side), harness_now(bench) - LCD_PCF8576_POWER_ON_NS);
    harness_unplug(bench, side, false);
    return true;
}

/* All but the drive mode, which a frame relies on. */
static uint64_t scramble_segments(traffic *self)
{
    lcd_pcf8576 *chip = &panel(self->bench, SEGMENTS)->pcf8576.chip;
    if (self->bench->score.i2c.in_transfer)
        return 0;
    chip->enabled = false;
    chip->half_bias = true;
    chip->blink_rate = chip->pointer = chip->subaddress = 3;
    for (int address = 0; address < LCD_PCF_RAM_SIZE; address++)
        chip->ram[address] ^= (uint8_t)(1 + rng_below(&self->bench->random, 15));
    return 1;
}

static uint64_t refuse_byte(traffic *self)
{
    harness *bench = self->bench;
    int64_t frame_ns = bench->score.bounds.frame_ns;
    panel(bench, SEGMENTS)->pcf8576.refuse_byte =
        rng_below(&bench->random, rng_one_in(&bench->random, 2) ? FRAME_BYTES : 3);
    return between(bench, frame_ns, 2 * frame_ns);
}

static bool accept_bytes(harness *bench, lcd_controller side)
{
    panel(bench, side)->pcf8576.refuse_byte = -1;
    return true;
}

static uint64_t refuse_backpack_byte(traffic *self)
{
    harness *bench = self->bench;
    const design_bounds *bounds = &bench->score.bounds;
    panel(bench, CHARS)->backpack.refuse_byte = rng_below(&bench->random, BACKPACK_BYTES);
    int64_t met_ns = bounds->probe_ns + 2 * bounds->access_ns;
    return between(bench, met_ns, 2 * met_ns);
}

static bool accept_backpack_bytes(harness *bench, lcd_controller side)
{
    panel(bench, side)->backpack.refuse_byte = -1;
    return true;
}

static uint64_t stretch_clock(traffic *self)
{
    harness *bench = self->bench;
    lcd_controller side = self->planned->side;
    if (!(harness_lines(bench, side).pins & PIN_SCL))
        return 0;
    harness_hold_lines(bench, side, PIN_SCL);
    return between(bench, 0, bench->settings.i2c_timeout_ns - NS_PER_MS);
}

static uint64_t stretch_briefly(traffic *self)
{
    uint64_t bit_cycles =
        harness_cycles_for(self->bench, self->bench->score.bounds.i2c_byte_ns / 9);
    return stretch_clock(self) ? 1 + rng_below(&self->bench->random, 2 * (uint32_t)bit_cycles) : 0;
}

static uint64_t stick(traffic *self, uint8_t line)
{
    harness *bench = self->bench;
    lcd_controller side = self->planned->side;
    int64_t noticed_ns = side == CHARS
                             ? bench->score.bounds.backpack_stuck_ns + NS_PER_MS
                             : bench->settings.i2c_timeout_ns + 4 * bench->score.bounds.i2c_byte_ns;
    /* A backpack sees the line fall at once. */
    idle_contract_fault_begins(&bench->score, side, true);
    harness_hold_lines(bench, side, line);
    return between(bench, noticed_ns, 2 * noticed_ns);
}

static uint64_t stick_scl(traffic *self)
{
    return stick(self, PIN_SCL);
}

static uint64_t stick_sda(traffic *self)
{
    return stick(self, PIN_SDA);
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

const injected_fault injected_faults[] = {
    {"reset", CHARS, true, false, false, reset, NULL},
    {"reload", CHARS, true, false, false, reload, NULL},
    {"character replug", CHARS, false, true, false, unplug_chars, replug_chars},
    {"stray strobe", CHARS, false, true, false, raise_strobe, lower_strobe},
    {"character noise", CHARS, false, true, false, scramble_chars, NULL},
    {"long busy", CHARS, false, true, false, stay_busy, end_busy},
    {"segment replug", SEGMENTS, false, true, false, unplug_segments, replug_segments},
    {"segment noise", SEGMENTS, false, true, false, scramble_segments, NULL},
    {"NACK", SEGMENTS, false, false, false, refuse_byte, accept_bytes},
    {"stretch", SEGMENTS, false, false, false, stretch_clock, release_lines},
    {"brief stretch", SEGMENTS, false, false, false, stretch_briefly, release_lines},
    {"stuck SCL", SEGMENTS, false, true, false, stick_scl, release_lines},
    {"stuck SDA", SEGMENTS, false, true, false, stick_sda, release_lines},
    {"backpack NACK", CHARS, false, false, true, refuse_backpack_byte, accept_backpack_bytes},
    {"backpack stretch", CHARS, false, false, true, stretch_clock, release_lines},
    {"backpack stuck SCL", CHARS, false, true, true, stick_scl, release_lines},
    {"backpack stuck SDA", CHARS, false, true, true, stick_sda, release_lines},
    {0},
};

const injected_fault *fault_injector_find(const char *name)
{
    const injected_fault *kind = injected_faults;
    while (kind->name && strcmp(kind->name, name) != 0)
        kind++;
    return kind;
}

void fault_injector_plan(traffic *self, const injected_fault *kind, uint64_t delay_cycles)
{
    self->planned = kind;
    self->started = false;
    self->due_cycle = harness_cycle(self->bench) + delay_cycles;
}

void fault_injector_act(traffic *self)
{
    harness *bench = self->bench;
    const injected_fault *kind = self->planned;
    if (self->started) {
        if (kind->end && !kind->end(bench, kind->side))
            return;
        if (!kind->is_reset)
            idle_contract_fault_ends(&bench->score, kind->side);
        self->planned = NULL;
        self->started = false;
        return;
    }
    uint64_t cycles = kind->start(self);
    if (cycles == 0)
        return;
    if (!kind->is_reset)
        idle_contract_fault_begins(&bench->score, kind->side, kind->harmful);
    if (!harness_failed(bench))
        bench->last_mischief = kind->name;
    self->started = true;
    self->due_cycle = harness_cycle(bench) + cycles;
}
