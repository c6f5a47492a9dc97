#include "sim/harness/harness.h"

#include <stdlib.h>

enum {
    /* Time alone can break a contract, which is noticed within this many cycles. */
    LONGEST_RUN = 4096,
    /* A board's top stretches its reset. */
    BOARD_RESET_CYCLES = 132
};

/* What ram_watch.sv imports. */
void harness_ram_collision(void *judged, const char *scope, int address);

void harness_ram_collision(void *judged, const char *scope, int address)
{
    if (judged)
        verdict_fail(judged, "%s: a read meets a write at %02x in a no_rw_check RAM", scope,
                     address);
}

static void find_port(harness *bench, size_t index)
{
    void *port = dut_port(bench->design, bench->ports[index].name, bench->ports[index].size);
    *bench->ports[index].pointer = port;
    if (bench->ports[index].watched)
        dut_watch(bench->design, port);
}

void harness_port(harness *bench, const char *name, void *pointer, size_t size, bool watched)
{
    if (bench->port_count == HARNESS_PORT_LIMIT)
        abort();
    size_t index = bench->port_count++;
    bench->ports[index].name = name;
    bench->ports[index].pointer = pointer;
    bench->ports[index].size = size;
    bench->ports[index].watched = watched;
    find_port(bench, index);
}

static void set_reset(harness *bench, bool asserted)
{
    *bench->rig.reset = asserted != bench->driver->reset_is_low;
}

static void bind_rig(harness *bench)
{
    harness_bind(bench, bench->driver->reset_is_low ? "rst_ni" : "rst_i", bench->rig.reset);
    harness_bind(bench, "rig_unplug_i", bench->rig.unplug);
    harness_bind(bench, "rig_strobe_i", bench->rig.strobe);
    harness_bind(bench, "rig_hold_i", bench->rig.hold);
    harness_watch(bench, "rig_pins_o", bench->rig.pins);
    harness_bind(bench, "rig_sampled_o", bench->rig.sampled);
    harness_port(bench, "rig_verdict_i", &bench->rig.verdict, sizeof(void *), false);
    harness_port(bench, "rig_chars_o", &bench->rig.panels[CHARS], sizeof(void *), false);
    harness_port(bench, "rig_segments_o", &bench->rig.panels[SEGMENTS], sizeof(void *), false);
    if (!bench->settings.backpack)
        return;
    harness_watch(bench, "rig_backpack_o", bench->backpack.pulls);
    harness_bind(bench, "rig_backpack_i", bench->backpack.other_pulls);
}

/* NULL if the design has no pins for it. */
static lcd_dpi_panel *panel_of(harness *bench, lcd_controller side)
{
    return side == CHARS && bench->settings.backpack ? &bench->backpack.panel
                                                     : *bench->rig.panels[side];
}

static bool find_setup_panel(const design_settings *settings, lcd_controller side, lcd_panel *panel,
                             bench_error *error)
{
    char size[SETTING_SIZE];
    if (side == SEGMENTS)
        snprintf(size, sizeof size, "pcf8576x%d", (int)settings->chips);
    else
        snprintf(size, sizeof size, "%dx%d", (int)settings->columns,
                 settings->two_line ? (int)settings->rows : 1);
    const char *module = side == CHARS ? settings->panel : settings->chips == 1 ? "cv9004a" : "";
    const char *name = *module ? module : size;
    if (!lcd_panel_find(name, panel))
        return fail(error, "there is no panel %s", name);
    if (side == SEGMENTS)
        panel->i2c_address = (uint8_t)settings->address;
    else if (settings->split)
        panel->split = panel->two_line = true;
    return true;
}

static void raise_to(int32_t *limit, int64_t ns)
{
    if (*limit < ns)
        *limit = (int32_t)ns;
}

/* The panel asks for the full times that the design's parameters give, so the model judges them. */
static void tighten_limits(lcd_parallel_limits *limits, const design_settings *settings)
{
    raise_to(&limits->cycle, settings->t_cycle_ns);
    raise_to(&limits->pulse_high, settings->t_pulse_ns);
    raise_to(&limits->address_setup, settings->t_setup_ns);
    raise_to(&limits->address_hold, settings->t_hold_ns);
    raise_to(&limits->data_hold, settings->t_hold_ns);
    raise_to(&limits->read_delay, settings->t_read_ns);
}

/* A design with a short T_POWER_ON_NS is for a board that powers its panel that much sooner. */
static void power_on(harness *bench, lcd_controller side, int64_t powered_ns)
{
    const design_settings *settings = &bench->settings;
    int64_t lead_ns = side == CHARS ? LCD_ST7066U_POWER_ON_NS - settings->char_power_on_ns
                                    : LCD_PCF8576_POWER_ON_NS - settings->i2c_power_on_ns;
    lcd_dpi_power_on(panel_of(bench, side),
                     harness_now(bench) - (lead_ns > powered_ns ? lead_ns : powered_ns));
}

static void power_panel(harness *bench, lcd_controller side, const lcd_panel *kind)
{
    lcd_dpi_panel *panel = panel_of(bench, side);
    panel->panel = *kind;
    panel->has_backpack = panel == &bench->backpack.panel;
    if (side == CHARS && !panel->has_backpack)
        tighten_limits(&panel->panel.limits, &bench->settings);
    panel->backpack_options =
        (lcd_backpack_options){.board = bench->settings.backpack_board,
                               .address = (int)bench->settings.backpack_address,
                               .timing = LCD_I2C_STANDARD,
                               .osc_khz = (int)bench->settings.panel_khz};
    panel->st7066u_options.bus_width = (int)bench->settings.bus_width;
    panel->st7066u_options.osc_khz = (int)bench->settings.panel_khz;
    panel->pcf8576_options.timing = bench->settings.timing;
    scoreboard_attach(&bench->score, side, panel);
    power_on(bench, side, 0);
}

static int random_seed(harness *bench)
{
    return 1 + (int)rng_below(&bench->random, INT32_MAX - 1);
}

bool harness_open(harness *bench, dut_options options, const lcd_panel *vector_panel,
                  bench_error *error)
{
    options.clk_hz = bench->settings.clk_hz;
    options.random_seed = random_seed(bench);
    bench->design = dut_open(&options);
    bench->host = calloc(1, bench->driver->size);
    if (!bench->host)
        return fail(error, "out of memory");
    bind_rig(bench);
    if (vector_panel && !panel_of(bench, vector_panel->controller))
        return fail(error, "this design cannot drive %s", vector_panel->name);

    scoreboard_open(&bench->score, &bench->settings, bench->is_layer);
    for (lcd_controller side = CHARS; side <= SEGMENTS; side++) {
        lcd_panel panel;
        if (!panel_of(bench, side))
            continue;
        if (vector_panel && vector_panel->controller == side)
            panel = *vector_panel;
        else if (!find_setup_panel(&bench->settings, side, &panel, error))
            return false;
        power_panel(bench, side, &panel);
    }
    bench->driver->open(bench);
    return true;
}

void harness_close(harness *bench)
{
    dut_close(bench->design);
    free(bench->host);
}

uint64_t harness_cycle(const harness *bench)
{
    return dut_cycles(bench->design);
}

uint64_t harness_cycles_for(const harness *bench, int64_t ns)
{
    int64_t clk_hz = bench->settings.clk_hz;
    return (uint64_t)(ns / NS_PER_S * clk_hz + (ns % NS_PER_S * clk_hz + NS_PER_S - 1) / NS_PER_S);
}

pin_levels harness_pins(const harness *bench)
{
    return (pin_levels){*bench->rig.pins, *bench->rig.hold, *bench->rig.sampled};
}

pin_levels harness_lines(const harness *bench, lcd_controller side)
{
    return side == CHARS ? backpack_rig_lines(&bench->backpack) : harness_pins(bench);
}

static void show_backpack(harness *bench)
{
    backpack_rig_step(&bench->backpack, harness_now(bench));
    if (!bench->unchecked)
        backpack_monitor_follow(&bench->score.backpack, harness_lines(bench, CHARS));
}

static int64_t *byte_to_refuse(harness *bench, lcd_controller side)
{
    lcd_dpi_panel *panel = panel_of(bench, side);
    return side == CHARS ? &panel->backpack.refuse_byte : &panel->pcf8576.refuse_byte;
}

static void log_refusals(harness *bench)
{
    for (lcd_controller side = CHARS; side <= SEGMENTS; side++) {
        if (bench->refusal_is_armed[side] && *byte_to_refuse(bench, side) < 0) {
            bench->refusal_is_armed[side] = false;
            scoreboard_fault(&bench->score, side, INJECT_NACK);
        }
    }
}

static void show_pins(harness *bench)
{
    bench->score.verdict.now_ns = dut_time_ns(bench->design);
    if (bench->settings.backpack)
        show_backpack(bench);
    log_refusals(bench);
    if (!bench->unchecked)
        scoreboard_follow(&bench->score, harness_pins(bench));
}

static uint64_t least(uint64_t one, uint64_t other)
{
    return one < other ? one : other;
}

bool harness_advance(harness *bench, uint64_t end_cycle)
{
    const port_driver *driver = bench->driver;
    uint64_t now = harness_cycle(bench);
    if (now >= end_cycle || harness_failed(bench))
        return false;
    uint64_t cycles = least(end_cycle - now, LONGEST_RUN);
    dut_run(bench->design, driver->drive ? least(cycles, driver->drive(bench)) : cycles);
    show_pins(bench);
    if (driver->observe)
        driver->observe(bench);
    if (bench->camera)
        camera_follow(bench->camera, harness_now(bench));
    return true;
}

void harness_run(harness *bench, uint64_t cycles)
{
    uint64_t end_cycle = harness_cycle(bench) + cycles;
    while (harness_advance(bench, end_cycle))
        ;
}

void harness_reset(harness *bench, fault_kind kind, int64_t settle_ns)
{
    if (harness_failed(bench))
        return;
    int asserted = rng_one_in(&bench->random, 4) ? 3 : 1;
    int stretch = bench->settings.through_pads ? BOARD_RESET_CYCLES : 0;
    /* A board that has just been configured needs no button. */
    if (stretch && !bench->was_reset)
        asserted = 0;
    bench->was_reset = true;
    scoreboard_reset(&bench->score, kind, (1 + stretch) * bench->score.bounds.cycle_ns, settle_ns);
    for (int cycle = 0; cycle < asserted + stretch; cycle++) {
        set_reset(bench, cycle < asserted);
        dut_run(bench->design, 1);
        show_pins(bench);
        if (bench->driver->in_reset)
            bench->driver->in_reset(bench);
    }
    set_reset(bench, false);
    *bench->rig.verdict = bench->unchecked ? NULL : &bench->score.verdict;
}

/* The new instance's model becomes the old one, but goes on reporting through its own binding. */
static void carry_over(harness *bench, lcd_controller side, const lcd_dpi_panel *old)
{
    power_panel(bench, side, &old->panel);
    lcd_dpi_panel *panel = *bench->rig.panels[side];
    lcd_observer observer = panel->st7066u_options.observer;
    panel->st7066u = old->st7066u;
    panel->pcf8576 = old->pcf8576;
    panel->st7066u.options.observer = observer;
    panel->pcf8576.options.observer = panel->pcf8576.target.observer = observer;
}

void harness_reload(harness *bench)
{
    lcd_dpi_panel old[SIDES] = {0};
    uint8_t unplugged = *bench->rig.unplug;
    uint8_t held = *bench->rig.hold;
    /* The panels see the old design let go. A new instance cannot take over an ACK. */
    harness_reset(bench, INJECT_RESET, 0);
    if (harness_failed(bench) || (*bench->rig.pins >> PANEL_PULLS_SHIFT & PIN_LINES))
        return;
    for (lcd_controller side = CHARS; side <= SEGMENTS; side++) {
        if (*bench->rig.panels[side])
            old[side] = **bench->rig.panels[side];
    }
    if (!dut_reload(bench->design, random_seed(bench)))
        return;
    bench->was_reset = false;
    scoreboard_fault(&bench->score, CHARS, INJECT_RELOAD);
    backpack_monitor_reload(&bench->score.backpack);
    for (size_t index = 0; index < bench->port_count; index++)
        find_port(bench, index);
    for (lcd_controller side = CHARS; side <= SEGMENTS; side++) {
        if (*bench->rig.panels[side])
            carry_over(bench, side, &old[side]);
    }
    *bench->rig.unplug = unplugged;
    *bench->rig.hold = held;
}

static void set_unplugged(harness *bench, lcd_controller side, bool unplugged)
{
    *bench->rig.unplug = (uint8_t)((*bench->rig.unplug & ~(1 << side)) | unplugged << side);
    if (side == CHARS)
        bench->backpack.unplugged = unplugged;
}

void harness_unplug(harness *bench, lcd_controller side)
{
    set_unplugged(bench, side, true);
}

void harness_replug(harness *bench, lcd_controller side, int64_t powered_ns)
{
    if (harness_failed(bench))
        return;
    power_on(bench, side, powered_ns);
    set_unplugged(bench, side, false);
}

void harness_refuse_byte(harness *bench, lcd_controller side, int64_t byte)
{
    *byte_to_refuse(bench, side) = byte;
    bench->refusal_is_armed[side] = byte >= 0;
}

void harness_hold_lines(harness *bench, lcd_controller side, uint8_t lines)
{
    uint8_t *held = side == CHARS ? &bench->backpack.held : bench->rig.hold;
    if (*held == lines)
        return;
    *held = lines;
    /* Behind a held pad, the design's own pull shows only once the hold is gone. */
    if (bench->settings.through_pads)
        dut_settle(bench->design);
    show_pins(bench);
}

void harness_set_stray_strobe(harness *bench, bool high)
{
    *bench->rig.strobe = high;
    if (bench->settings.backpack)
        backpack_rig_set_stray_strobe(&bench->backpack, harness_now(bench), high);
}
