/* Each I2C timing rule at its limit, and 1 ns beyond. The figures are typed from the PCF8576,
 * PCF8576D and CV9004A sheets. */
#include <stddef.h>
#include <stdlib.h>

#include "i2c_host.h"

static i2c_host host;

/* Two transfers, the first with a repeated START: every interval occurs. */
static const char *rules_with(lcd_i2c_timing timing, i2c_intervals intervals)
{
    i2c_power_on(&host, "cv9004a", (lcd_pcf8576_options){.timing = timing});
    host.ns = intervals;
    i2c_start(&host);
    i2c_byte(&host, 0x70);
    i2c_transfer(&host, "70 48");
    i2c_transfer(&host, "70 48");
    return log_rules(&host.log);
}

/* `step` leads from the limit to just beyond it. */
static void expect_edge(lcd_i2c_timing timing, size_t offset, int limit, int step, const char *rule)
{
    i2c_power_on(&host, "cv9004a", (lcd_pcf8576_options){0});
    i2c_intervals intervals = host.ns;
    int *interval = (int *)((char *)&intervals + offset);
    *interval = limit;
    cr_expect_str_eq(rules_with(timing, intervals), "", "%s at %d ns", rule, limit);
    *interval += step;
    const char *rules = rules_with(timing, intervals);
    cr_assert_str_eq(rules, rule, "%s at %d ns gives '%s'", rule, *interval, rules);
    cr_expect_eq(host.log.findings->severity, timing == LCD_I2C_MODULE ? LCD_WARNING : LCD_ERROR);
    cr_expect_eq(llabs(host.log.findings->measured - host.log.findings->limit), 1);
}

#define AT(field) offsetof(i2c_intervals, field)

Test(i2c_timing, the_chips_limits)
{
    static const struct {
        const char *rule;
        size_t offset;
        int standard, fast;
    } limits[] = {
        {"scl-low", AT(low), 4700, 1300},          {"scl-high", AT(high), 4000, 600},
        {"sda-setup", AT(data_setup), 250, 100},   {"start-setup", AT(start_setup), 4700, 600},
        {"start-hold", AT(start_hold), 4000, 600}, {"stop-setup", AT(stop_setup), 4000, 600},
        {"bus-free", AT(bus_free), 4700, 1300},
    };
    for (size_t i = 0; i < sizeof limits / sizeof *limits; i++) {
        expect_edge(LCD_I2C_STANDARD, limits[i].offset, limits[i].standard, -1, limits[i].rule);
        expect_edge(LCD_I2C_FAST, limits[i].offset, limits[i].fast, -1, limits[i].rule);
    }
}

Test(i2c_timing, the_clock_rate)
{
    i2c_intervals standard = {6000, 4000, 250, 4700, 4000, 4000, 4700};
    i2c_intervals fast = {1900, 600, 100, 600, 600, 600, 1300};
    cr_expect_str_eq(rules_with(LCD_I2C_STANDARD, standard), "");
    cr_expect_str_eq(rules_with(LCD_I2C_FAST, fast), "");
    standard.low--;
    fast.low--;
    cr_expect_str_eq(rules_with(LCD_I2C_STANDARD, standard), "scl-period");
    cr_expect_str_eq(rules_with(LCD_I2C_FAST, fast), "scl-period");
}

Test(i2c_timing, the_modules_recommendations_are_warnings)
{
    expect_edge(LCD_I2C_MODULE, AT(high), 365000, -1, "module-timing");
    expect_edge(LCD_I2C_MODULE, AT(start_hold), 365000, -1, "module-timing");
    expect_edge(LCD_I2C_MODULE, AT(bus_free), 105000, -1, "module-timing");
    expect_edge(LCD_I2C_MODULE, AT(start_setup), 105000, -1, "module-timing");
    expect_edge(LCD_I2C_MODULE, AT(start_setup), 155000, +1, "module-timing");
    expect_edge(LCD_I2C_MODULE, AT(stop_setup), 105000, -1, "module-timing");
    expect_edge(LCD_I2C_MODULE, AT(stop_setup), 155000, +1, "module-timing");
    /* Of 400 us low, this leaves 365 us of data hold. */
    expect_edge(LCD_I2C_MODULE, AT(data_setup), 35000, +1, "module-timing");
}

Test(i2c_timing, the_modules_low_time)
{
    /* SDA stands still in the clock that is made short, as the data hold is longer. */
    for (int short_by = 0; short_by <= 1; short_by++) {
        i2c_power_on(&host, "cv9004a", (lcd_pcf8576_options){.timing = LCD_I2C_MODULE});
        i2c_start(&host);
        i2c_byte(&host, 0x70);
        i2c_bit(&host, false);
        host.ns.low = 105000 - short_by;
        i2c_bit(&host, false);
        cr_expect_str_eq(log_rules(&host.log), short_by ? "module-timing" : "");
    }
}

Test(i2c_timing, the_chips_limits_are_errors_on_the_module_too)
{
    i2c_intervals intervals = {400000, 3999, 1000, 130000, 400000, 130000, 400000};
    cr_expect_str_eq(rules_with(LCD_I2C_MODULE, intervals), "scl-high");
}

Test(i2c_timing, power_on)
{
    for (int short_by = 0; short_by <= 1; short_by++) {
        i2c_power_on(&host, "cv9004a", (lcd_pcf8576_options){0});
        host.now = 1000000 - short_by - host.ns.bus_free;
        i2c_start(&host);
        cr_expect_eq(i2c_byte(&host, 0x70), !short_by);
        cr_expect_str_eq(log_rules(&host.log), short_by ? "power-on" : "");
    }
}
