#include "sim/designs/st7066u_master/wait_checker.h"

enum {
    ROUNDING_NS = 4
};

static int64_t wait_after(const harness *bench, const lcd_txn *txn, int wake_up_step)
{
    const design_bounds *bounds = &bench->score.bounds;
    if (wake_up_step == 1 || wake_up_step == 2)
        return bounds->wake_up_ns[wake_up_step - 1];
    if (bench->settings.poll && !wake_up_step)
        return txn->kind == LCD_TXN_STATUS && !(txn->value & 0x80)
                   ? bounds->settle_ns
                   : bench->settings.t_first_poll_ns;
    bool slow = txn->kind == LCD_TXN_COMMAND && txn->value <= 3;
    return (slow ? bounds->clear_ns : bounds->exec_ns) + bounds->settle_ns;
}

static void check_least(const wait_checker *checker, harness *bench, const lcd_txn *txn)
{
    const lcd_st7066u_bus *bus = &bench->score.watch[CHARS].panel->st7066u;
    bool paired = bench->settings.bus_width == 4 && !txn->lone;
    int64_t low_ns = bus->rise_ns - (paired ? bus->nibble_gap_ns : 0) - checker->common.last_ns;
    harness_require(bench,
                    checker->common.allowed_ns < 0 || low_ns + ROUNDING_NS >= checker->least_ns,
                    "wait: expected E low for %lld ns, actual %lld ns",
                    (long long)checker->least_ns, (long long)low_ns);
}

void wait_checker_take(wait_checker *checker, harness *bench, const lcd_txn *txn, int wake_up_step,
                       bool status_is_asked)
{
    check_least(checker, bench, txn);
    latency_checker_take(&checker->common, txn);
    checker->least_ns = wait_after(bench, txn, wake_up_step);
    /* The host's status read looks like the last poll, but is followed by one. */
    bool may_be_hosts = bench->settings.poll && txn->kind == LCD_TXN_STATUS && status_is_asked;
    int64_t wait_ns = may_be_hosts ? bench->settings.t_first_poll_ns : checker->least_ns;
    checker->common.allowed_ns = fault_log_is_harmed(&bench->score.faults[CHARS])
                                     ? -1
                                     : wait_ns + bench->score.bounds.strobes_ns;
}
