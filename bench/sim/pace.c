#include "sim/pace.h"

void pace_open(pace_check *pace, harness *bench)
{
    *pace = (pace_check){.waiting = dut_port(bench->design, "waiting_o", 4), .allowed_ns = -1};
}

void pace_take(pace_check *pace, harness *bench, const lcd_txn *txn)
{
    int64_t elapsed_ns = txn->time_ns - pace->last_ns;
    uint32_t waited = *pace->waiting - pace->last_waiting;
    int64_t own_ns = elapsed_ns - waited * INT64_C(1000000000) / bench->clk_hz;
    char text[LCD_MESSAGE_SIZE];
    /* After a very long pause the count has wrapped. */
    if (pace->allowed_ns >= 0 && own_ns > pace->allowed_ns &&
        harness_cycles_for(bench, elapsed_ns) < UINT32_MAX)
        scoreboard_fail(
            &bench->score, 0, txn->time_ns,
            "pace: expected %s within %lld ns of the transaction before, actual %lld ns",
            lcd_txn_message(txn, text), (long long)pace->allowed_ns, (long long)own_ns);
    pace->last_ns = txn->time_ns;
    pace->last_waiting = *pace->waiting;
}
