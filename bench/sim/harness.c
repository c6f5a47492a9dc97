#include "sim/harness.h"

enum {
    REQUEST_MASK = 0x3ff,
    /* A failure that the model finds is noticed within this many cycles. */
    LONGEST_RUN = 1 << 16
};

#define NS_PER_S INT64_C(1000000000)

bool harness_open(harness *bench, const dut_options *options, int osc_khz, const lcd_panel *panel,
                  bench_error *error)
{
    /* The clock is the design's parameter, which only an open design can tell. */
    dut *design = dut_open(options);
    bench->design = design;
    bench->clk_hz = *(uint32_t *)dut_port(design, "clk_hz_o", 4);
    dut_set_clock(design, bench->clk_hz);
    bench->port.rst = dut_port(design, "rst_i", 1);
    bench->port.valid = dut_port(design, "valid_i", 1);
    bench->port.request = dut_port(design, "request_i", 2);
    bench->port.taken = dut_port(design, "taken_o", 1);
    bench->port.idle = dut_port(design, "idle_o", 1);
    bench->port.error = dut_port(design, "error_o", 1);
    bench->port.await_idle = dut_port(design, "await_idle_i", 1);
    bench->port.attention = dut_port(design, "attention_o", 1);
    bench->port.unplug = dut_port(design, "unplug_i", 1);
    bench->wake_cycle = bench->cut_cycle = NO_CYCLE;

    bench->panel = *(lcd_dpi_panel **)dut_port(design, "panel_o", sizeof(void *));
    bench->panel->panel = *panel;
    bench->panel->st7066u_options.osc_khz = osc_khz;
    scoreboard_attach(&bench->score, bench->panel);

    bool is_segment = *(uint8_t *)dut_port(design, "is_segment_o", 1);
    bench->driver = is_segment ? &segment_driver : &char_driver;
    if (is_segment != (panel->controller == LCD_PCF8576))
        return fail(error, "this design cannot drive %s", panel->name);
    return bench->driver->open(bench, panel, error);
}

int64_t harness_now(const harness *bench)
{
    return dut_time_ns(bench->design);
}

uint64_t harness_cycles_for(const harness *bench, int64_t ns)
{
    return (uint64_t)(ns / NS_PER_S * bench->clk_hz +
                      (ns % NS_PER_S * bench->clk_hz + NS_PER_S - 1) / NS_PER_S);
}

static uint64_t earlier(uint64_t one, uint64_t other)
{
    return one < other ? one : other;
}

/* Runs until something needs a look. False if `end_cycle`, a failure or a due reset allows no run.
 */
static bool advance(harness *bench, uint64_t end_cycle)
{
    uint64_t now = dut_cycles(bench->design);
    end_cycle = earlier(end_cycle, bench->cut_cycle);
    if (now >= end_cycle || bench->score.failed)
        return false;
    end_cycle = earlier(earlier(end_cycle, now + LONGEST_RUN), bench->wake_cycle);
    dut_run(bench->design, end_cycle > now ? end_cycle - now : 1, bench->port.attention);
    bench->driver->service(bench);
    if (bench->camera)
        camera_follow(bench->camera, harness_now(bench));
    return true;
}

void harness_run(harness *bench, uint64_t cycles)
{
    uint64_t end_cycle = dut_cycles(bench->design) + cycles;
    while (advance(bench, end_cycle))
        ;
}

static uint64_t deadline(const harness *bench, int64_t patience_ns)
{
    return dut_cycles(bench->design) + harness_cycles_for(bench, patience_ns);
}

static void time_out(harness *bench, const char *awaited, int64_t patience_ns)
{
    if (dut_cycles(bench->design) < bench->cut_cycle)
        harness_fail(bench, "timeout: expected the master to %s within %d ms; it hangs", awaited,
                     (int)(patience_ns / 1000000));
}

/* Mostly none or a few cycles; at times long enough for the master to run dry. */
static void stall(harness *bench)
{
    uint32_t kind = rng_below(&bench->random, 16);
    if (kind < 9 || bench->cut_cycle != NO_CYCLE)
        return;
    uint64_t longest = kind < 14 ? 8 : harness_cycles_for(bench, bench->byte_ns * 5 / 2);
    harness_run(bench, 1 + rng_below(&bench->random, (uint32_t)longest));
}

void harness_offer(harness *bench, uint16_t request)
{
    stall(bench);
    *bench->port.request = request;
    *bench->port.valid = 1;
    uint64_t end_cycle = deadline(bench, bench->patience_ns);
    bool taken = false;
    while (!taken && advance(bench, end_cycle))
        taken = *bench->port.taken;
    if (!taken)
        time_out(bench, "take a request", bench->patience_ns);
    /* A master must hold its own copy of what it has taken. */
    *bench->port.valid = 0;
    *bench->port.request = (uint16_t)(rng_next(&bench->random) & REQUEST_MASK);
}

static bool is_drained(const harness *bench)
{
    return *bench->port.idle && !bench->driver->is_owed();
}

void harness_drain(harness *bench, int64_t patience_ns)
{
    uint64_t end_cycle = deadline(bench, patience_ns);
    *bench->port.await_idle = 1;
    while (!is_drained(bench) && advance(bench, end_cycle))
        ;
    *bench->port.await_idle = 0;
    if (!is_drained(bench))
        time_out(bench, *bench->port.idle ? "answer" : "become idle", patience_ns);
    scoreboard_require(&bench->score, harness_now(bench), bench->score.predicted);
}

void harness_reset(harness *bench, bool with_power)
{
    scoreboard *score = &bench->score;
    bench->cut_cycle = NO_CYCLE;
    score->unscored = true;
    score->excused_until_ns = harness_now(bench) + NS_PER_S / bench->clk_hz + 1 + bench->settle_ns;
    *bench->port.rst = 1;
    if (with_power) {
        uint64_t excused_rules = score->excused_rules;
        score->excused_rules = ALL_RULES;
        *bench->port.unplug = 1;
        dut_run(bench->design, 2, NULL);
        lcd_dpi_power_on(bench->panel, harness_now(bench));
        *bench->port.unplug = 0;
        score->excused_rules = excused_rules;
    }
    /* One cycle of reset must be enough. */
    for (int cycles = rng_one_in(&bench->random, 4) ? 3 : 1; cycles > 0; cycles--) {
        dut_run(bench->design, 1, NULL);
        if (bench->driver->in_reset)
            bench->driver->in_reset(bench);
    }
    *bench->port.rst = 0;
    bench->driver->initialise(bench, with_power);
}
