#include "log.h"

#include <stdio.h>
#include <string.h>

static void on_finding(void *user, const lcd_finding *finding)
{
    report_log *log = user;
    if (log->finding_count < LOG_SIZE)
        log->findings[log->finding_count++] = *finding;
}

static void on_txn(void *user, const lcd_txn *txn)
{
    report_log *log = user;
    if (log->txn_count < LOG_SIZE)
        log->txns[log->txn_count++] = *txn;
}

lcd_observer log_observer(report_log *log)
{
    log->finding_count = log->txn_count = 0;
    return (lcd_observer){on_finding, on_txn, log};
}

const char *log_rules(const report_log *log)
{
    static char text[LCD_RULE_COUNT * 24];
    bool listed[LCD_RULE_COUNT] = {0};
    char *end = text;
    *end = '\0';
    for (int i = 0; i < log->finding_count; i++) {
        lcd_rule rule = log->findings[i].rule;
        if (!listed[rule])
            end += sprintf(end, "%s%s", end == text ? "" : " ", lcd_rule_describe(rule)->name);
        listed[rule] = true;
    }
    return text;
}

const char *log_txns(const report_log *log)
{
    static char text[LOG_SIZE * 48];
    char message[LCD_MESSAGE_SIZE];
    char *end = text;
    *end = '\0';
    for (int i = 0; i < log->txn_count; i++)
        end += sprintf(end, "%s%s", i ? ", " : "", lcd_txn_message(&log->txns[i], message));
    return text;
}

lcd_panel panel_named(const char *name)
{
    lcd_panel panel;
    cr_assert(lcd_panel_find(name, &panel), "no panel %s", name);
    return panel;
}
