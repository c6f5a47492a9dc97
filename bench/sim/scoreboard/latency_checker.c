#include "sim/scoreboard/latency_checker.h"

void latency_checker_set_waiting(latency_checker *checker, bool waiting)
{
    if (checker->waiting)
        checker->waited_ns += checker->judged->now_ns - checker->counted_ns;
    checker->counted_ns = checker->judged->now_ns;
    checker->waiting = waiting;
}

void latency_checker_take(latency_checker *checker, const lcd_txn *txn)
{
    latency_checker_set_waiting(checker, checker->waiting);
    int64_t own_ns = txn->time_ns - checker->last_ns - checker->waited_ns;
    char text[LCD_MESSAGE_SIZE];
    verdict_require(checker->judged, checker->allowed_ns < 0 || own_ns <= checker->allowed_ns,
                    "latency: expected %s within %lld ns of the transaction before, actual %lld ns",
                    lcd_txn_message(txn, text), (long long)checker->allowed_ns, (long long)own_ns);
    checker->last_ns = txn->time_ns;
    checker->waited_ns = 0;
}
