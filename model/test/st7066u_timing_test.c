/* Each timing rule of each character module at its limit, and 1 ns beyond. */
#include "parallel_host.h"

/* Typed from the module sheets, apart from the model's own table. */
typedef struct {
    const char *panel;
    int cycle, high, low, address_setup, address_hold, data_setup, data_hold, read_delay, read_hold;
    int command, data, clear;
} sheet;

static const sheet sheets[] = {
    {"cv4082a", 1200, 140, 0, 0, 10, 40, 10, 100, 10, 37000, 37000, 1520000},
    {"cv4161b", 1200, 140, 0, 0, 10, 40, 10, 100, 10, 37000, 37000, 1520000},
    {"cv4161b-split", 1200, 140, 0, 0, 10, 40, 10, 100, 10, 37000, 37000, 1520000},
    {"cg046", 500, 230, 230, 40, 10, 80, 10, 120, 5, 38000, 38000, 1520000},
    {"c204", 1200, 450, 0, 60, 20, 195, 10, 360, 20, 39000, 43000, 1530000},
    {"16x4", 1200, 140, 0, 0, 10, 40, 10, 100, 10, 37000, 37000, 1520000},
};

#define for_each_sheet(each)                                                                       \
    for (const sheet *(each) = sheets; (each) < sheets + sizeof sheets / sizeof *sheets; (each)++)

static parallel_host host;

static void set(bool *pin, bool level, int64_t delay_ns)
{
    *pin = level;
    host_apply(&host, delay_ns);
}

/* `play` makes one interval `ns` long, and all others generous. */
static void expect_edge(const sheet *module, int osc_khz, void (*play)(int ns), int limit,
                        const char *rule)
{
    host_start(&host, module->panel, 8, osc_khz);
    play(limit);
    cr_expect_str_eq(log_rules(&host.log), "", "%s: %s at its limit", module->panel, rule);
    host_start(&host, module->panel, 8, osc_khz);
    play(limit - 1);
    cr_assert_str_eq(log_rules(&host.log), rule, "%s: %s 1 ns short gives '%s'", module->panel,
                     rule, log_rules(&host.log));
    const lcd_finding *finding = host.log.findings;
    cr_expect_eq(finding->measured, limit - 1);
    cr_expect_eq(finding->limit, limit);
    cr_expect(finding->time_ns > 40000000 && finding->time_ns <= host.now);
}

static void pulse_high(int ns)
{
    set(&host.pins.e, true, 2000);
    host.pins.db = 0x80;
    set(&host.pins.e, true, 0);
    set(&host.pins.e, false, ns);
}

/* Status reads, as a second write would meet a busy chip. */
static void two_polls(int high_ns, int low_ns)
{
    host.pins = (lcd_parallel_pins){.rw = true};
    host_apply(&host, 1000);
    set(&host.pins.e, true, 1000);
    set(&host.pins.e, false, high_ns);
    set(&host.pins.e, true, low_ns);
}

static void pulse_low(int ns)
{
    two_polls(2000, ns);
}

static void cycle(int ns)
{
    two_polls(ns / 2, ns - ns / 2);
}

static void rs_setup(int ns)
{
    set(&host.pins.rs, true, 1000);
    set(&host.pins.e, true, ns);
}

static void rw_setup(int ns)
{
    host.pins.host_drives = false;
    set(&host.pins.rw, true, 1000);
    set(&host.pins.e, true, ns);
}

static void rs_hold(int ns)
{
    host_strobe(&host, 2000, true, 0x41);
    set(&host.pins.rs, false, ns);
}

static void rw_hold(int ns)
{
    host_read(&host, 2000, false);
    set(&host.pins.rw, false, ns);
}

static void data_setup(int ns)
{
    set(&host.pins.e, true, 1000);
    host.pins.db = 0x80;
    host_apply(&host, 1000);
    set(&host.pins.e, false, ns);
}

static void data_hold(int ns)
{
    host_strobe(&host, 2000, true, 0x41);
    host.pins.db = 0x40;
    host_apply(&host, ns);
}

static void drive_after_read(int ns)
{
    host_read(&host, 2000, false);
    set(&host.pins.host_drives, true, ns);
}

Test(st7066u_timing, strobe)
{
    for_each_sheet(module)
    {
        expect_edge(module, 0, pulse_high, module->high, "e-width");
        expect_edge(module, 0, cycle, module->cycle, "e-cycle");
        if (module->low)
            expect_edge(module, 0, pulse_low, module->low, "e-width");
    }
}

Test(st7066u_timing, setup_and_hold)
{
    for_each_sheet(module)
    {
        if (module->address_setup) {
            expect_edge(module, 0, rs_setup, module->address_setup, "address-setup");
            expect_edge(module, 0, rw_setup, module->address_setup, "address-setup");
        }
        expect_edge(module, 0, rs_hold, module->address_hold, "address-hold");
        expect_edge(module, 0, rw_hold, module->address_hold, "address-hold");
        expect_edge(module, 0, data_setup, module->data_setup, "data-setup");
        expect_edge(module, 0, data_hold, module->data_hold, "data-hold");
        expect_edge(module, 0, drive_after_read, module->read_hold, "bus-contention");
    }
}

Test(st7066u_timing, a_set_up_of_zero_is_broken_by_a_change_after_the_rise)
{
    host_start(&host, "cv4082a", 8, 0);
    host.pins.rs = true;
    set(&host.pins.e, true, 1000);
    cr_expect_str_eq(log_rules(&host.log), "");
    host_start(&host, "cv4082a", 8, 0);
    set(&host.pins.e, true, 1000);
    set(&host.pins.rs, true, 1);
    cr_expect_str_eq(log_rules(&host.log), "address-setup");
    set(&host.pins.rs, false, 100);
    cr_expect_str_eq(log_rules(&host.log), "address-setup address-hold", "later in the pulse");
}

Test(st7066u_timing, read_data_is_wrong_until_the_output_delay)
{
    for_each_sheet(module)
    {
        uint8_t early = 0;
        uint8_t due = 0;
        host_start(&host, module->panel, 8, 0);
        host_strobe(&host, 2000, false, 0x95);
        host.pins = (lcd_parallel_pins){.rw = true};
        host_apply(&host, 100000);
        set(&host.pins.e, true, 1000);
        lcd_st7066u_bus_output(&host.bus, host.now + module->read_delay - 1, &early);
        lcd_st7066u_bus_output(&host.bus, host.now + module->read_delay, &due);
        cr_expect_eq(due, 0x15, "%s", module->panel);
        cr_expect_neq(early, 0x15, "%s", module->panel);
    }
}

static void write_after(int ns, bool rs, uint8_t first)
{
    host_strobe(&host, 2000, rs, first);
    host_strobe(&host, ns, true, 0x41);
}

static void after_command(int ns)
{
    write_after(ns, false, 0x0c);
}

static void after_data(int ns)
{
    write_after(ns, true, 0x41);
}

static void after_clear(int ns)
{
    write_after(ns, false, 0x01);
}

static void after_home(int ns)
{
    write_after(ns, false, 0x02);
}

static void read_after_command(int ns)
{
    host_strobe(&host, 2000, false, 0x80);
    host_read(&host, ns, true);
}

static int at_190_khz(int ns)
{
    return (int)(((int64_t)ns * 270 + 189) / 190);
}

Test(st7066u_timing, execution_times)
{
    for_each_sheet(module)
    {
        const struct {
            void (*play)(int);
            int ns;
            const char *rule;
        } waits[] = {{after_command, module->command, "write-while-busy"},
                     {after_data, module->data, "write-while-busy"},
                     {after_clear, module->clear, "write-while-busy"},
                     {after_home, module->clear, "write-while-busy"},
                     {read_after_command, module->command, "read-while-busy"}};
        for (size_t i = 0; i < sizeof waits / sizeof *waits; i++) {
            expect_edge(module, 190, waits[i].play, at_190_khz(waits[i].ns), waits[i].rule);
            expect_edge(module, 270, waits[i].play, at_190_khz(waits[i].ns), "slow-chip");
            for (int short_by = 0; short_by <= 1; short_by++) {
                host_start(&host, module->panel, 8, 270);
                waits[i].play(waits[i].ns - short_by);
                cr_expect_str_eq(log_rules(&host.log), short_by ? waits[i].rule : "slow-chip");
            }
        }
    }
}

Test(st7066u_timing, power_on)
{
    for_each_sheet(module)
    {
        for (int short_by = 0; short_by <= 1; short_by++) {
            host_start(&host, module->panel, 8, 350);
            lcd_st7066u_bus_init(&host.bus, &(lcd_panel[]){panel_named(module->panel)}[0],
                                 &(lcd_st7066u_options){8, 350, 0, log_observer(&host.log)},
                                 host.now);
            host_strobe(&host, 40000000 - short_by, false, 0x30);
            cr_expect_str_eq(log_rules(&host.log), short_by ? "write-while-busy" : "");
        }
    }
}

/* At 250 kHz the c204's 39 us become 42,120 ns, and half a period is 2,000 ns. */
static void write_after_poll(int ns)
{
    host_strobe(&host, 2000, false, 0x0c);
    host_read(&host, 2000, false);
    host_strobe(&host, 42120 - 2500 + ns, true, 0x41);
}

Test(st7066u_timing, the_c204_alone_asks_for_half_a_period_after_a_poll)
{
    expect_edge(&sheets[4], 250, write_after_poll, 2000, "poll-recovery");
    host_start(&host, "cg046", 8, 250);
    write_after_poll(0);
    cr_expect_str_eq(log_rules(&host.log), "");
}
