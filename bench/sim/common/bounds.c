#include "sim/common/bounds.h"

enum {
    POWER_ON_PROBES = 8
};

static int64_t at_oscillator(const design_settings *settings, int64_t nominal_ns)
{
    return (nominal_ns * LCD_OSC_NOMINAL_KHZ + settings->osc_khz - 1) / settings->osc_khz;
}

static int64_t longer(int64_t one, int64_t other)
{
    return one > other ? one : other;
}

/* A slow clock cannot keep up with the nominal rate. */
static int64_t i2c_byte_ns(lcd_i2c_timing timing, int64_t cycle_ns)
{
    static const int64_t bit_ns[] = {
        [LCD_I2C_STANDARD] = 10000, [LCD_I2C_FAST] = 2500, [LCD_I2C_MODULE] = 731000};
    return 9 * (bit_ns[timing] + 8 * cycle_ns);
}

/* Returns the long pause, with the probe that may follow it. */
static int64_t bound_backpack(design_bounds *bounds, const design_settings *settings)
{
    int64_t byte_ns = i2c_byte_ns(LCD_I2C_STANDARD, bounds->cycle_ns);
    bounds->backpack_byte_ns = byte_ns;
    bounds->probe_ns = longer(settings->char_power_on_ns / POWER_ON_PROBES, bounds->wake_up_ns[0]);
    bounds->backpack_stuck_ns = bounds->probe_ns + settings->i2c_timeout_ns + 8 * byte_ns;
    /* The address, five bytes, and one for the START and the STOP. */
    bounds->access_ns = 7 * byte_ns;
    bounds->poll_ns = 0;
    return bounds->probe_ns + 3 * byte_ns;
}

/* Of a round: each is its share of REPAINT_MS, rounded up to a power of two. */
static int64_t pauses_ns(const design_settings *settings)
{
    int64_t cycles = SCAN_ENTRIES;
    while (cycles * 1000 < settings->clk_hz * settings->repaint_ms)
        cycles *= 2;
    return (int64_t)((double)cycles / (double)settings->clk_hz * (double)NS_PER_S);
}

static void bound_characters(design_bounds *bounds, const design_settings *settings)
{
    int64_t half_period_ns = (500000 + settings->osc_khz - 1) / settings->osc_khz;
    /* A turn-around has two steps, each rounded up to a power of two. */
    int64_t low_ns = longer(settings->t_cycle_ns - settings->t_pulse_ns,
                            4 * settings->t_turn_ns + settings->t_setup_ns + settings->t_hold_ns);
    int64_t strobe_ns =
        longer(settings->t_pulse_ns, settings->t_read_ns) + low_ns + 4 * bounds->cycle_ns;
    bounds->exec_ns = at_oscillator(settings, settings->t_exec_ns);
    bounds->clear_ns = at_oscillator(settings, settings->t_clear_ns);
    bounds->power_on_ns = longer(settings->char_power_on_ns, bounds->clear_ns);
    /* The first wake-up nibble may complete a half-sent Return Home. */
    bounds->wake_up_ns[0] = longer(FIRST_WAKE_UP_NS, bounds->clear_ns);
    bounds->wake_up_ns[1] = longer(SECOND_WAKE_UP_NS, bounds->exec_ns);
    bounds->settle_ns = half_period_ns * (settings->reads ? 3 : settings->poll);
    bounds->strobes_ns = (settings->bus_width == 4 ? 2 : 1) * strobe_ns + 2 * bounds->cycle_ns;
    bounds->poll_ns = settings->t_first_poll_ns + bounds->strobes_ns;
    bounds->access_ns = bounds->strobes_ns + bounds->exec_ns + bounds->settle_ns +
                        (settings->poll ? bounds->poll_ns : 0);

    int64_t pause_ns = settings->backpack ? bound_backpack(bounds, settings) : 0;
    int64_t power_on_ns = pause_ns ? POWER_ON_PROBES * pause_ns : bounds->power_on_ns;
    int64_t wake_up_ns = (pause_ns ? 2 * pause_ns : bounds->wake_up_ns[0] + bounds->wake_up_ns[1]) +
                         5 * bounds->access_ns;
    int64_t slow_ns = bounds->clear_ns + bounds->access_ns;
    int64_t scan_ns = SCAN_CYCLES * bounds->cycle_ns;
    bounds->char_start_ns = power_on_ns + wake_up_ns + slow_ns + 3 * bounds->access_ns + scan_ns;

    bounds->buffer_cells = settings->columns * buffer_rows(settings->rows);
    int64_t entries = bounds->buffer_cells + LCD_CGRAM_SIZE;
    int64_t repaint_ns = settings->repaint_ms ? wake_up_ns + slow_ns + 4 * bounds->access_ns : 0;
    int64_t pass_ns = scan_ns + (entries + 6) * bounds->access_ns + repaint_ns;
    bounds->idle_ns[LCD_ST7066U] = 2 * pass_ns + bounds->access_ns + 2 * bounds->cycle_ns;
    bounds->least_round_ns = settings->repaint_ms * NS_PER_MS;
    bounds->round_ns = 2 * bounds->least_round_ns;
    if (settings->characters) {
        bounds->least_round_ns = pauses_ns(settings);
        bounds->repaint_pause_ns = bounds->least_round_ns / SCAN_ENTRIES;
        bounds->round_ns = bounds->least_round_ns +
                           SCAN_ENTRIES * (scan_ns + 4 * bounds->cycle_ns) +
                           3 * (entries + 4) * bounds->access_ns + repaint_ns;
    }
    /* With a pause as short as an entry takes to send, a pass repaints one after another. */
    bool back_to_back = settings->repaint_ms * NS_PER_MS / SCAN_ENTRIES <= 2 * bounds->access_ns;
    bounds->cursor_away_ns = !repaint_ns ? 0 : back_to_back ? pass_ns : scan_ns + repaint_ns;
    bounds->other_mode_ns = repaint_ns ? bounds->wake_up_ns[1] + 3 * bounds->access_ns : 0;
}

static void bound_segments(design_bounds *bounds, const design_settings *settings)
{
    bounds->i2c_byte_ns = i2c_byte_ns(settings->timing, bounds->cycle_ns);
    /* Each clock pulse may take a cycle more to be seen, and a START and STOP about a byte. */
    int64_t byte_ns = bounds->i2c_byte_ns + 9 * bounds->cycle_ns;
    bounds->segment_start_ns = settings->i2c_power_on_ns + (14 + 20 * settings->chips) * byte_ns;
    bounds->frame_ns = (FRAME_BYTES + 5) * byte_ns;
    bounds->idle_ns[LCD_PCF8576] = 2 * bounds->frame_ns;
}

design_bounds bounds_of(const design_settings *settings)
{
    design_bounds bounds = {.cycle_ns = (NS_PER_S + settings->clk_hz - 1) / settings->clk_hz};
    bound_characters(&bounds, settings);
    bound_segments(&bounds, settings);
    return bounds;
}
