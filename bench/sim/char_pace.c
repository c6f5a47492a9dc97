#include "sim/char_pace.h"

enum {
    /* 43 us, 1.53 ms and half an oscillator period, at 190 kHz. */
    EXEC_NS = 61106,
    CLEAR_NS = 2174211,
    HALF_PERIOD_NS = 2632,
    FIRST_WAKE_UP_NS = 4100000,
    SECOND_WAKE_UP_NS = 100000,
    POLL_NS = 80000,
    STROBE_NS = 1200,
    TIMEOUT_NS = 10000000,
    ROUNDING_NS = 4
};

void char_pace_open(char_pace *pace, harness *bench, bool polls, bool reads)
{
    *pace = (char_pace){.polls = polls, .settle_ns = HALF_PERIOD_NS * (reads ? 3 : polls)};
    pace_open(&pace->common, bench);
}

static int64_t wait_after(const char_pace *pace, const lcd_txn *txn, int wake_up_step)
{
    if (wake_up_step == 1 || wake_up_step == 2)
        return wake_up_step == 1 ? FIRST_WAKE_UP_NS : SECOND_WAKE_UP_NS;
    if (pace->polls && !wake_up_step)
        return txn->kind == LCD_TXN_STATUS && !(txn->value & 0x80) ? pace->settle_ns : POLL_NS;
    return (txn->kind == LCD_TXN_COMMAND && txn->value <= 3 ? CLEAR_NS : EXEC_NS) + pace->settle_ns;
}

static void check_least(const char_pace *pace, harness *bench, const lcd_txn *txn)
{
    const lcd_st7066u_bus *bus = &bench->panel->st7066u;
    int64_t rise_ns = bus->rise_ns - (bench->bus_width == 4 && !txn->lone ? bus->nibble_gap_ns : 0);
    int64_t low_ns = rise_ns - pace->common.last_ns;
    if (pace->common.allowed_ns >= 0 && low_ns + ROUNDING_NS < pace->least_ns)
        scoreboard_fail(&bench->score, 0, txn->time_ns,
                        "pace: expected E low for %lld ns, actual %lld ns",
                        (long long)pace->least_ns, (long long)low_ns);
}

void char_pace_take(char_pace *pace, harness *bench, const lcd_txn *txn, int wake_up_step,
                    bool status_is_asked)
{
    int64_t cycle_ns = 1000000000 / bench->clk_hz + 1;
    int64_t access_ns = (bench->bus_width == 4 ? 2 : 1) * (STROBE_NS + 4 * cycle_ns) + 2 * cycle_ns;
    check_least(pace, bench, txn);
    pace_take(&pace->common, bench, txn);
    pace->least_ns = wait_after(pace, txn, wake_up_step);
    /* The host's status read looks like the last poll, but is followed by one. */
    bool may_be_hosts = pace->polls && txn->kind == LCD_TXN_STATUS && status_is_asked;
    pace->common.allowed_ns = bench->score.excused_rules == ALL_RULES
                                  ? -1
                                  : (may_be_hosts ? POLL_NS : pace->least_ns) + access_ns;
}

void char_pace_check_timeout(const char_pace *pace, harness *bench)
{
    int64_t polled_ns = pace->common.last_ns - bench->score.last_seen_ns;
    if (pace->polls && (polled_ns < TIMEOUT_NS || polled_ns > TIMEOUT_NS + 3 * POLL_NS))
        harness_fail(bench, "expected the master to poll for %d ns, actual %lld ns", TIMEOUT_NS,
                     (long long)polled_ns);
}
