#include "sim/scoreboard/latency_checker.h"

void latency_checker_set_waiting(latency_checker *pace, bool waiting)
{
    if (pace->waiting)
        pace->waited_ns += pace->judged->now_ns - pace->counted_ns;
    pace->counted_ns = pace->judged->now_ns;
    pace->waiting = waiting;
}

void latency_checker_take(latency_checker *pace, const lcd_txn *txn)
{
    latency_checker_set_waiting(pace, pace->waiting);
    int64_t own_ns = txn->time_ns - pace->last_ns - pace->waited_ns;
    char text[LCD_MESSAGE_SIZE];
    verdict_require(pace->judged, pace->allowed_ns < 0 || own_ns <= pace->allowed_ns,
                    "pace: expected %s within %lld ns of the transaction before, actual %lld ns",
                    lcd_txn_message(txn, text), (long long)pace->allowed_ns, (long long)own_ns);
    pace->last_ns = txn->time_ns;
    pace->waited_ns = 0;
}
