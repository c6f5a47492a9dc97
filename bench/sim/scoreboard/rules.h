/* Sets of the model's rules. */
#ifndef BENCH_RULES_H
#define BENCH_RULES_H

#include "lcdmodel/finding.h"

#define RULE_BIT(rule) (UINT64_C(1) << (rule))
#define ALL_RULES UINT64_MAX

/* What a transaction's content can break, as opposed to the way that it is sent. */
#define CONTENT_RULES                                                                              \
    (RULE_BIT(LCD_RULE_BAD_ADDRESS) | RULE_BIT(LCD_RULE_STALE_READ) |                              \
     RULE_BIT(LCD_RULE_BAD_COMMAND) | RULE_BIT(LCD_RULE_NOT_SELECTED) |                            \
     RULE_BIT(LCD_RULE_UNKNOWN_POINTER))

/* Advice on the text that a host chooses, which says nothing of the RTL that carries it. */
#define TEXT_ADVICE_RULES                                                                          \
    (RULE_BIT(LCD_RULE_TEXT_IN_CGRAM) | RULE_BIT(LCD_RULE_OFF_GLASS) |                             \
     RULE_BIT(LCD_RULE_ROW_OFFSET) | RULE_BIT(LCD_RULE_DISPLAY_OFF) |                              \
     RULE_BIT(LCD_RULE_UTF8_TEXT) | RULE_BIT(LCD_RULE_NOT_ASCII))

#endif
