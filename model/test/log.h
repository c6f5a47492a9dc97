/* Keeps what a bus checker reports. */
#ifndef MODEL_TEST_LOG_H
#define MODEL_TEST_LOG_H

#include <criterion/criterion.h>

#include "lcdmodel/lcdmodel.h"

enum {
    LOG_SIZE = 256
};

typedef struct {
    lcd_finding findings[LOG_SIZE];
    int finding_count;
    lcd_txn txns[LOG_SIZE];
    int txn_count;
} report_log;

lcd_observer log_observer(report_log *log);
/* The rules reported, each once, in order, with blanks between them. */
const char *log_rules(const report_log *log);
/* The transactions, with commas between them. */
const char *log_txns(const report_log *log);
lcd_panel panel_named(const char *name);

#endif
