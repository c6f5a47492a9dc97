#include "sim/scoreboard/predictions.h"

#include "sim/scoreboard/compare.h"

static const prediction *oldest(const predictions *self)
{
    return self->matched < self->count ? &self->queue[self->matched % PREDICTION_QUEUE_SIZE] : NULL;
}

void predictions_at_line(predictions *self, unsigned long line)
{
    self->line = line;
    self->judged->line = oldest(self) ? oldest(self)->line : line;
}

void predictions_add(predictions *self, lcd_txn txn, lcd_rule rule,
                     const vector_reference *reference)
{
    if (self->count - self->matched == PREDICTION_QUEUE_SIZE) {
        predictions_require(self, self->count);
        return;
    }
    prediction *next = &self->queue[self->count++ % PREDICTION_QUEUE_SIZE];
    next->txn = txn;
    next->rule = rule;
    next->line = self->line;
    if (self->st7066u)
        next->after.st7066u = reference->st7066u;
    else
        next->after.pcf8576 = reference->pcf8576;
}

void predictions_require(predictions *self, uint64_t count)
{
    char text[LCD_MESSAGE_SIZE];
    verdict_require(self->judged, self->matched >= count, "expected %s, actual no transaction",
                    lcd_txn_message(&oldest(self)->txn, text));
}

static void compare_state(predictions *self, const lcd_st7066u *st7066u, const lcd_pcf8576 *pcf8576)
{
    bench_error error;
    if (self->st7066u ? !same_st7066u(st7066u, self->st7066u, &error)
                      : !same_pcf8576(pcf8576, self->pcf8576, &error))
        verdict_fail(self->judged, "%s", error.text);
}

void predictions_compare(predictions *self, const vector_reference *reference)
{
    compare_state(self, &reference->st7066u, &reference->pcf8576);
}

bool predictions_take_finding(predictions *self, lcd_rule rule)
{
    if (self->paused || !(CONTENT_RULES & RULE_BIT(rule)))
        return false;
    self->reported_rule = rule;
    return true;
}

static void match(predictions *self, const lcd_txn *txn)
{
    const prediction *expected = oldest(self);
    lcd_rule reported = self->reported_rule;
    char expected_text[LCD_MESSAGE_SIZE];
    char actual_text[LCD_MESSAGE_SIZE];
    if (!expected) {
        verdict_fail(self->judged, "expected no transaction, actual %s",
                     lcd_txn_message(txn, actual_text));
        return;
    }
    if (txn->kind != expected->txn.kind || txn->value != expected->txn.value ||
        txn->refused != expected->txn.refused || txn->lone)
        verdict_fail(self->judged, "expected %s, actual %s",
                     lcd_txn_message(&expected->txn, expected_text),
                     lcd_txn_message(txn, actual_text));
    /* The reference gives up on the pointer after any broken transfer, the chip only mid-byte. */
    if (reported != expected->rule && (reported || expected->rule != LCD_RULE_UNKNOWN_POINTER))
        verdict_fail(self->judged, "expected the finding %s, actual %s",
                     lcd_rule_describe(expected->rule)->name, lcd_rule_describe(reported)->name);
    compare_state(self, &expected->after.st7066u, &expected->after.pcf8576);
    self->matched++;
    predictions_at_line(self, self->line);
}

static void cover(predictions *self, const lcd_txn *txn, bool scored)
{
    if (self->st7066u) {
        if (scored)
            lcd_coverage_st7066u(&self->coverage, &self->before.st7066u, txn->kind, txn->value);
        self->before.st7066u = *self->st7066u;
        return;
    }
    bool taken = !txn->refused || self->reported_rule == LCD_RULE_NOT_SELECTED;
    if (scored && taken && (txn->kind == LCD_TXN_COMMAND || txn->kind == LCD_TXN_DATA))
        lcd_coverage_pcf8576(&self->coverage, &self->before.pcf8576, txn->value);
    self->before.pcf8576 = *self->pcf8576;
}

void predictions_take_txn(predictions *self, const lcd_txn *txn)
{
    bool scored = !self->passes_over(self->user, txn) && !self->paused;
    if (scored)
        match(self, txn);
    if (self->collects_coverage)
        cover(self, txn, scored);
    self->reported_rule = LCD_RULE_NONE;
}
