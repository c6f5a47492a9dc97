/* The ST7066U's pins: nibbles, the busy flag, reads, and traffic that is sampled coarsely. */
#include "parallel_host.h"

enum {
    SOON = 2000,
    LATER = 100000
};

static parallel_host host;

static void write_nibbles(bool rs, uint8_t byte)
{
    host_strobe(&host, LATER, rs, byte);
    host_strobe(&host, SOON, rs, (uint8_t)(byte << 4));
}

static void start_in_4_bit_mode(void)
{
    host_start(&host, "cg046", 4, 0);
    host_strobe(&host, SOON, false, 0x20);
    log_observer(&host.log);
}

/* 38 us at 270 kHz is 29.3 us at 350 kHz and 54 us at 190 kHz. */
Test(st7066u_bus, follows_a_captured_busy_flag_only_as_far_as_an_oscillator_can)
{
    static const struct {
        int64_t after_ns;
        bool busy, fits;
    } cases[] = {
        {25000, false, false}, {30000, false, true}, {50000, true, true}, {56000, true, false}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        host_start(&host, "cg046", 8, 0);
        host_strobe(&host, SOON, true, 'a');
        host.pins = (lcd_parallel_pins){.e = true, .rw = true};
        host_apply(&host, cases[i].after_ns);
        cr_expect_eq(lcd_st7066u_bus_follow_busy(&host.bus, host.now + 500, cases[i].busy),
                     cases[i].fits);
        cr_expect_eq(lcd_st7066u_bus_busy(&host.bus, host.now), cases[i].busy == cases[i].fits);
    }
}

Test(st7066u_bus, unwired_lines_read_as_ones)
{
    host_start(&host, "cg046", 4, 0);
    host_strobe(&host, SOON, false, 0x20);
    write_nibbles(true, 0x4a);
    cr_expect_str_eq(log_txns(&host.log), "cmd 2f (one nibble), data 4a");
    cr_expect(host.bus.chip.two_line, "the N bit is a pull-up's");
    cr_expect_str_eq(log_rules(&host.log), "");
}

/* HD44780U figure 24, from each state that a reset can leave the chip in. */
Test(st7066u_bus, the_wake_up_recovers_from_any_half_byte)
{
    for (int high = -2; high < 32; high++) {
        start_in_4_bit_mode();
        if (high == -2)
            write_nibbles(false, 0x30);
        if (high >= 0)
            host_strobe(&host, LATER, high >= 16, (uint8_t)(high << 4));
        host_strobe(&host, 40000000, false, 0x30);
        host_strobe(&host, 4100000, false, 0x30);
        host_strobe(&host, 100000, false, 0x30);
        host_strobe(&host, LATER, false, 0x20);
        write_nibbles(false, 0x85);
        cr_expect_eq(host.bus.chip.ac, 0x05, "after nibble %d", high);
        for (int i = 0; i < host.log.finding_count; i++)
            cr_expect_eq(host.log.findings[i].severity, LCD_WARNING);
    }
}

Test(st7066u_bus, a_strobe_while_busy_is_ignored_whole)
{
    start_in_4_bit_mode();
    host_strobe(&host, SOON, true, 0x70);
    write_nibbles(true, 0x41);
    cr_expect_str_eq(log_txns(&host.log), "data 7f (one nibble) (refused), data 41");
    cr_expect_str_eq(log_rules(&host.log), "write-while-busy");
    cr_expect_str_eq(host.log.findings->what, "wait after the switch to 4 bits");
}

Test(st7066u_bus, nibbles_out_of_step_are_named)
{
    start_in_4_bit_mode();
    host_strobe(&host, LATER, true, 0x00);
    write_nibbles(true, 0x41);
    cr_expect_str_eq(log_rules(&host.log), "write-while-busy half-byte");

    start_in_4_bit_mode();
    host_read(&host, LATER, false);
    host_strobe(&host, SOON, false, 0xc0);
    cr_expect_str_eq(log_rules(&host.log), "half-byte", "a poll with one strobe");

    start_in_4_bit_mode();
    host_strobe(&host, LATER, false, 0x40);
    host_strobe(&host, SOON, true, 0x10);
    cr_expect_str_eq(log_rules(&host.log), "half-byte", "RS differs");

    start_in_4_bit_mode();
    host_strobe(&host, LATER, true, 0x40);
    lcd_st7066u_bus_finish(&host.bus, host.now);
    cr_expect_str_eq(log_rules(&host.log), "half-byte", "the traffic ends");
}

Test(st7066u_bus, a_4_bit_read_gives_the_high_nibble_first)
{
    start_in_4_bit_mode();
    write_nibbles(true, 0x5a);
    write_nibbles(false, 0x80);
    cr_expect_eq(host_read(&host, LATER, true), 0x5f);
    cr_expect_eq(host_read(&host, SOON, true), 0xaf);
    cr_expect_eq(host_read(&host, LATER, false), 0x0f);
    cr_expect_eq(host_read(&host, SOON, false), 0x1f);
    cr_expect_str_eq(log_txns(&host.log), "data 5a, cmd 80, read 5a, status 01");
}

/* At 250 kHz the cg046 is busy for 41,040 ns, and 1.5 periods are 6,000 ns. */
Test(st7066u_bus, the_counter_settles_after_the_busy_flag_falls)
{
    static const struct {
        int ns;
        uint8_t status;
    } reads[] = {{41039, 0x80}, {41040, 0x00}, {47039, 0x00}, {47040, 0x01}};
    for (size_t i = 0; i < sizeof reads / sizeof *reads; i++) {
        host_start(&host, "cg046", 8, 250);
        host_strobe(&host, SOON, true, 0x41);
        cr_expect_eq(host_read(&host, reads[i].ns, false), reads[i].status, "%d ns", reads[i].ns);
    }
}

Test(st7066u_bus, r_w_left_high_is_contention)
{
    host_start(&host, "cg046", 8, 0);
    host.pins = (lcd_parallel_pins){.rw = true, .db = 0x41, .host_drives = true};
    host_apply(&host, SOON);
    host.pins.e = true;
    host_apply(&host, SOON);
    host.pins.db = 0x42;
    host_apply(&host, SOON);
    cr_expect_str_eq(log_rules(&host.log), "bus-contention");
    cr_expect_eq(host.log.finding_count, 1, "once for each strobe");
}

Test(st7066u_bus, warnings_about_content_carry_the_byte)
{
    char text[LCD_MESSAGE_SIZE];
    host_start(&host, "cg046", 8, 0);
    host_strobe(&host, LATER, false, 0xd0);
    host_strobe(&host, LATER, true, 0x41);
    host_read(&host, LATER, true);
    host_strobe(&host, LATER, false, 0x00);
    cr_expect_str_eq(log_rules(&host.log), "bad-address stale-read bad-command");
    cr_expect_str_eq(lcd_finding_message(host.log.findings, text), "no such DDRAM address: 50h");
}

Test(st7066u_bus, coarse_sampling_is_not_judged)
{
    static const struct {
        int high_ns;
        int count;
        lcd_severity severity;
    } pulses[] = {
        {600, 0, 0}, {500, 1, LCD_NOT_JUDGED}, {400, 1, LCD_NOT_JUDGED}, {300, 1, LCD_ERROR}};
    for (size_t i = 0; i < sizeof pulses / sizeof *pulses; i++) {
        host_start(&host, "c204", 8, 0);
        host.bus.options.resolution_ns = 100;
        host.pins.db = 0x80;
        host_apply(&host, SOON);
        host.pins.e = true;
        host_apply(&host, SOON);
        host.pins.e = false;
        host_apply(&host, pulses[i].high_ns);
        cr_assert_eq(host.log.finding_count, pulses[i].count, "%d ns", pulses[i].high_ns);
        if (pulses[i].count)
            cr_expect_eq(host.log.findings->severity, pulses[i].severity);
    }
}

Test(st7066u_bus, joining_passes_over_a_strobe_under_way)
{
    lcd_panel panel = panel_named("cg046");
    lcd_st7066u_bus_init(&host.bus, &panel,
                         &(lcd_st7066u_options){8, 0, 0, log_observer(&host.log)}, 0);
    host.pins = (lcd_parallel_pins){.e = true, .rs = true, .db = 0x58, .host_drives = true};
    lcd_st7066u_bus_join(&host.bus, host.pins);
    host.pins.e = false;
    host_apply(&host, 1);
    host_strobe(&host, SOON, true, 0x41);
    cr_expect_str_eq(log_txns(&host.log), "data 41");
    cr_expect_str_eq(log_rules(&host.log), "");
}
