/* How the bus checkers turn a measurement into a finding. */
#ifndef LCDMODEL_JUDGE_H
#define LCDMODEL_JUDGE_H

#include "lcdmodel/finding.h"

static inline lcd_finding plain_finding(lcd_rule rule, int64_t time_ns, const char *what)
{
    return (lcd_finding){.rule = rule,
                         .severity = lcd_rule_describe(rule)->severity,
                         .time_ns = time_ns,
                         .what = what};
}

static inline lcd_finding byte_finding(lcd_rule rule, int64_t time_ns, const char *what,
                                       uint8_t byte)
{
    lcd_finding finding = plain_finding(rule, time_ns, what);
    finding.bound = LCD_BOUND_BYTE;
    finding.measured = byte;
    return finding;
}

/* Between two sampled edges the true interval is less than one sample period from the measured
 * one. `margin` is how far the measured one is on the good side of its limit. */
static inline bool surely_met(int64_t margin, int64_t resolution_ns)
{
    return margin >= resolution_ns;
}

static inline bool surely_missed(int64_t margin, int64_t resolution_ns)
{
    return margin < 0 && margin + resolution_ns <= 0;
}

/* For an interval that is not surely within its limit. */
static inline lcd_finding timing_finding(lcd_rule rule, int64_t time_ns, const char *what,
                                         lcd_bound bound, int64_t measured, int64_t limit,
                                         int64_t resolution_ns)
{
    lcd_finding finding = plain_finding(rule, time_ns, what);
    finding.bound = bound;
    finding.measured = measured;
    finding.limit = limit;
    if (!surely_missed(bound == LCD_BOUND_MIN_NS ? measured - limit : limit - measured,
                       resolution_ns))
        finding.severity = LCD_NOT_JUDGED;
    return finding;
}

static inline void report_finding(const lcd_observer *observer, lcd_finding finding)
{
    if (observer->on_finding)
        observer->on_finding(observer->user, &finding);
}

static inline void report_txn(const lcd_observer *observer, lcd_txn txn)
{
    if (observer->on_txn)
        observer->on_txn(observer->user, &txn);
}

#endif
