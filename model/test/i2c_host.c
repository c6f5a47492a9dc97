#include "i2c_host.h"

#include <stdlib.h>

void i2c_power_on(i2c_host *host, const char *panel, lcd_pcf8576_options options)
{
    lcd_panel found = panel_named(panel);
    options.observer = log_observer(&host->log);
    lcd_pcf8576_bus_init(&host->bus, &found, &options, 0);
    host->ns = (i2c_intervals){400000, 400000, 1000, 130000, 400000, 130000, 400000};
    host->scl = host->sda = true;
    host->now = 1000000;
    host->stretched_ns = 0;
}

static bool sda_line(const i2c_host *host)
{
    return host->sda && !lcd_pcf8576_bus_pulls_sda(&host->bus);
}

void i2c_lines(i2c_host *host, int64_t delay_ns, bool scl, bool sda)
{
    host->now += delay_ns;
    for (; scl && lcd_pcf8576_bus_pulls_scl(&host->bus, host->now); host->now++)
        host->stretched_ns++;
    host->scl = scl;
    host->sda = sda;
    /* The second time with the chip's answer. */
    for (int pass = 0; pass < 2; pass++)
        lcd_pcf8576_bus_update(&host->bus, host->now, scl, sda_line(host));
}

static void raise_clock(i2c_host *host, bool sda)
{
    i2c_lines(host, host->ns.low - host->ns.data_setup, false, sda);
    i2c_lines(host, host->ns.data_setup, true, sda);
}

void i2c_start(i2c_host *host)
{
    bool repeated = !host->scl;
    if (repeated)
        raise_clock(host, true);
    i2c_lines(host, repeated ? host->ns.start_setup : host->ns.bus_free, true, false);
    i2c_lines(host, host->ns.start_hold, false, false);
}

void i2c_stop(i2c_host *host)
{
    raise_clock(host, false);
    i2c_lines(host, host->ns.stop_setup, true, true);
}

bool i2c_bit(i2c_host *host, bool bit)
{
    raise_clock(host, bit);
    bool seen = sda_line(host);
    i2c_lines(host, host->ns.high, false, bit);
    return seen;
}

bool i2c_byte(i2c_host *host, uint8_t byte)
{
    for (int bit = 7; bit >= 0; bit--)
        i2c_bit(host, byte >> bit & 1);
    return !i2c_bit(host, true);
}

void i2c_transfer(i2c_host *host, const char *bytes)
{
    i2c_start(host);
    for (char *end = NULL; *bytes; bytes = end)
        i2c_byte(host, (uint8_t)strtoul(bytes, &end, 16));
    i2c_stop(host);
}
