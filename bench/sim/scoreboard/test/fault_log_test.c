/* A fault allows what its contract says, on its own bus, for its own time, and nothing else. */
#include <criterion/criterion.h>

#include "sim/scoreboard/fault_log.h"

enum {
    START_NS = 1000
};

static verdict judged;
static const design_bounds bounds = {.char_start_ns = START_NS, .segment_start_ns = START_NS};

static fault_log open_log(fault_bus bus)
{
    fault_log log;
    fault_log_open(&log, bus, &bounds, &judged);
    return log;
}

static void inject(fault_log *log, fault_kind kind, int64_t from_ns, int64_t until_ns)
{
    judged.now_ns = from_ns;
    fault_log_begin(log, kind);
    judged.now_ns = until_ns;
    fault_log_end(log, kind);
}

static bool allows(const fault_log *log, lcd_rule rule, int64_t time_ns)
{
    return fault_log_allows(log, &(lcd_finding){.rule = rule, .time_ns = time_ns});
}

Test(fault_log, allows_nothing_with_no_fault_or_a_harmless_one)
{
    fault_log log = open_log(ON_SEGMENT_BUS);
    inject(&log, INJECT_NACK, 5, 5);
    fault_log_begin(&log, INJECT_STRETCH);
    fault_log_begin(&log, INJECT_SLOW_EDGES);
    for (lcd_rule rule = 0; rule < LCD_RULE_COUNT; rule++)
        cr_expect_not(allows(&log, rule, 5), "%s", lcd_rule_describe(rule)->name);
}

Test(fault_log, a_reset_may_cut_a_pulse_but_not_join_two_drivers)
{
    fault_log log = open_log(ON_PARALLEL_BUS);
    fault_log_reset(&log, INJECT_RESET, 10);
    cr_expect(allows(&log, LCD_RULE_E_WIDTH, 10));
    cr_expect_not(allows(&log, LCD_RULE_BUS_CONTENTION, 10));
    cr_expect_not(allows(&log, LCD_RULE_E_WIDTH, 11));
    cr_expect(allows(&log, LCD_RULE_HALF_BYTE, 11));
    fault_log_recover(&log, RECOVERS_BY_INITIALISATION, 10);
    cr_expect_not(allows(&log, LCD_RULE_HALF_BYTE, 500));
}

Test(fault_log, only_the_right_recovery_after_the_fault_ends_its_aftermath)
{
    fault_log log = open_log(ON_SEGMENT_BUS);
    inject(&log, INJECT_ENDLESS_STRETCH, 10, 20);
    fault_log_recover(&log, RECOVERS_BY_ADDRESS, 19);
    fault_log_recover(&log, RECOVERS_BY_STOP, 30);
    cr_expect(allows(&log, LCD_RULE_CUT_SHORT, 40));
    cr_expect_not(allows(&log, LCD_RULE_SCL_HIGH, 40));
    fault_log_recover(&log, RECOVERS_BY_ADDRESS, 20);
    cr_expect_not(allows(&log, LCD_RULE_CUT_SHORT, 40));
}

Test(fault_log, harm_lasts_until_a_reset_or_a_redraw_that_follows_the_fault)
{
    fault_log log = open_log(ON_PARALLEL_BUS);
    fault_log_begin(&log, INJECT_UNPLUG);
    fault_log_reset(&log, INJECT_RESET, 1);
    cr_expect(fault_log_is_harmed(&log));
    judged.now_ns = 20;
    fault_log_end(&log, INJECT_UNPLUG);
    fault_log_mend(&log, 19);
    cr_expect(allows(&log, LCD_RULE_WRITE_WHILE_BUSY, 30));
    fault_log_mend(&log, 20);
    cr_expect_not(allows(&log, LCD_RULE_WRITE_WHILE_BUSY, 30));

    inject(&log, INJECT_STRAY_STROBE, 40, 41);
    fault_log_reset(&log, INJECT_RESET, 42);
    cr_expect_not(fault_log_is_harmed(&log));
}

Test(fault_log, a_backpack_keeps_its_hold_times_after_one_fault_but_not_after_two)
{
    fault_log log = open_log(ON_BACKPACK_BUS);
    fault_log_reset(&log, INJECT_FIRST_RESET, 1);
    inject(&log, INJECT_NACK, 10, 10);
    cr_expect_not(allows(&log, LCD_RULE_DATA_HOLD, 20));
    inject(&log, INJECT_NACK, 30, 30);
    cr_expect(allows(&log, LCD_RULE_DATA_HOLD, 40));
}

Test(fault_log, a_stretch_may_fail_a_transfer_only_at_the_timeout)
{
    fault_log log = open_log(ON_SEGMENT_BUS);
    fault_log_begin(&log, INJECT_ENDLESS_STRETCH);
    judged.now_ns = 99;
    cr_expect_eq(fault_log_failing_line(&log, 100), INJECT_KINDS);
    judged.now_ns = 100;
    cr_expect_eq(fault_log_failing_line(&log, 100), INJECT_ENDLESS_STRETCH);
}

Test(fault_log, a_recovery_is_due_from_the_end_of_the_last_fault)
{
    fault_log log = open_log(ON_BACKPACK_BUS);
    inject(&log, INJECT_NACK, 10, 10);
    inject(&log, INJECT_STRETCH, 20, 500);
    judged.now_ns = 500 + START_NS;
    fault_log_follow(&log);
    cr_expect_not(judged.failed);
    judged.now_ns++;
    fault_log_follow(&log);
    cr_expect_str_eq(judged.failure.text,
                     "timeout: expected the panel to be initialised within 1000 ns of the NACK");
}
