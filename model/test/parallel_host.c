#include "parallel_host.h"

void host_start(parallel_host *host, const char *panel, int bus_width, int osc_khz)
{
    lcd_panel found = panel_named(panel);
    lcd_st7066u_options options = {bus_width, osc_khz, 0, log_observer(&host->log)};
    lcd_st7066u_bus_init(&host->bus, &found, &options, 0);
    host->pins = (lcd_parallel_pins){.host_drives = true};
    host->now = 0;
    host_apply(host, 40000000);
}

void host_apply(parallel_host *host, int64_t delay_ns)
{
    host->now += delay_ns;
    lcd_st7066u_bus_update(&host->bus, host->now, host->pins);
}

void host_strobe(parallel_host *host, int64_t delay_ns, bool rs, uint8_t db)
{
    host->pins = (lcd_parallel_pins){.rs = rs, .db = db, .host_drives = true};
    host_apply(host, delay_ns - 1000);
    host->pins.e = true;
    host_apply(host, 500);
    host->pins.e = false;
    host_apply(host, 500);
}

uint8_t host_read(parallel_host *host, int64_t delay_ns, bool rs)
{
    uint8_t db = 0;
    host->pins = (lcd_parallel_pins){.rs = rs, .rw = true};
    host_apply(host, delay_ns - 500);
    host->pins.e = true;
    host_apply(host, 500);
    cr_expect(lcd_st7066u_bus_output(&host->bus, host->now + 500, &db));
    host->pins.e = false;
    host_apply(host, 500);
    return db;
}
