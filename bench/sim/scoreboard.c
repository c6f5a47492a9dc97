#include "sim/scoreboard.h"

#include <stdarg.h>

#include "sim/compare.h"

static prediction *oldest(scoreboard *score)
{
    return score->matched < score->predicted ? &score->queue[score->matched % SCORE_QUEUE_SIZE]
                                             : NULL;
}

void scoreboard_fail(scoreboard *score, unsigned long line, int64_t now_ns, const char *format, ...)
{
    if (score->failed)
        return;
    score->failed = true;
    score->failed_line = line ? line : oldest(score) ? oldest(score)->line : score->line;
    score->failed_ns = now_ns;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(score->failure.text, sizeof score->failure.text, format, arguments);
    va_end(arguments);
}

static void on_finding(void *user, const lcd_finding *finding)
{
    scoreboard *score = user;
    if ((score->excused_rules & RULE_BIT(finding->rule)) ||
        (finding->time_ns <= score->excused_until_ns && finding->rule != LCD_RULE_BUS_CONTENTION))
        return;
    if (!score->unscored && (CONTENT_RULES & RULE_BIT(finding->rule))) {
        score->reported_rule = finding->rule;
        return;
    }
    const lcd_rule_info *rule = lcd_rule_describe(finding->rule);
    char message[LCD_MESSAGE_SIZE];
    scoreboard_fail(score, 0, finding->time_ns, "%s %s: %s. %s",
                    lcd_severity_name(finding->severity), rule->name,
                    lcd_finding_message(finding, message), rule->cause);
}

static void remember(scoreboard *score, const lcd_txn *txn)
{
    /* A run of polls takes one line. */
    size_t last = (score->history_count + SCORE_HISTORY_SIZE - 1) % SCORE_HISTORY_SIZE;
    if (txn->kind == LCD_TXN_STATUS && score->history[last].txn.kind == LCD_TXN_STATUS) {
        score->history[last].txn = *txn;
        score->history[last].repeats++;
        return;
    }
    size_t next = score->history_count++ % SCORE_HISTORY_SIZE;
    score->history[next].txn = *txn;
    score->history[next].repeats = 1;
}

static void compare_state(scoreboard *score, int64_t now_ns, const lcd_st7066u *st7066u,
                          const lcd_pcf8576 *pcf8576)
{
    const lcd_dpi_panel *panel = score->panel;
    bench_error error;
    if (panel->panel.controller == LCD_ST7066U
            ? !same_st7066u(st7066u, &panel->st7066u.chip, &error)
            : !same_pcf8576(pcf8576, &panel->pcf8576.chip, &error))
        scoreboard_fail(score, 0, now_ns, "%s", error.text);
}

static void match(scoreboard *score, const lcd_txn *txn, lcd_rule reported)
{
    const prediction *expected = oldest(score);
    char expected_text[LCD_MESSAGE_SIZE];
    char actual_text[LCD_MESSAGE_SIZE];
    if (!expected) {
        scoreboard_fail(score, 0, txn->time_ns, "expected no transaction, actual %s",
                        lcd_txn_message(txn, actual_text));
        return;
    }
    if (txn->kind != expected->txn.kind || txn->value != expected->txn.value ||
        txn->refused != expected->txn.refused || txn->lone)
        scoreboard_fail(score, 0, txn->time_ns, "expected %s, actual %s",
                        lcd_txn_message(&expected->txn, expected_text),
                        lcd_txn_message(txn, actual_text));
    /* The reference gives up on the pointer after any broken transfer, the chip only mid-byte. */
    if (reported != expected->rule && (reported || expected->rule != LCD_RULE_UNKNOWN_POINTER))
        scoreboard_fail(score, 0, txn->time_ns, "expected the finding %s, actual %s",
                        lcd_rule_describe(expected->rule)->name, lcd_rule_describe(reported)->name);
    compare_state(score, txn->time_ns, &expected->after.st7066u, &expected->after.pcf8576);
    score->matched++;
}

static void cover(scoreboard *score, const lcd_txn *txn, bool scored)
{
    const lcd_dpi_panel *panel = score->panel;
    if (panel->panel.controller == LCD_ST7066U) {
        if (scored)
            lcd_coverage_st7066u(&score->coverage, &score->before.st7066u, txn->kind, txn->value);
        score->before.st7066u = panel->st7066u.chip;
        return;
    }
    const lcd_pcf8576 *after = &panel->pcf8576.chip;
    bool taken = !txn->refused || score->reported_rule == LCD_RULE_NOT_SELECTED;
    if (scored && taken && (txn->kind == LCD_TXN_COMMAND || txn->kind == LCD_TXN_DATA))
        lcd_coverage_pcf8576(&score->coverage, &score->before.pcf8576, txn->value);
    score->before.pcf8576 = *after;
}

static void on_txn(void *user, const lcd_txn *txn)
{
    scoreboard *score = user;
    /* The transaction that a finding was about still belongs in the history. */
    if (!score->failed || txn->time_ns == score->failed_ns)
        remember(score, txn);
    bool scored = !score->passes_over(txn) && !score->unscored;
    if (scored)
        match(score, txn, score->reported_rule);
    if (score->collects_coverage)
        cover(score, txn, scored);
    score->reported_rule = LCD_RULE_NONE;
    if (txn->kind != LCD_TXN_STATUS) {
        score->seen++;
        score->last_seen_ns = txn->time_ns;
    }
}

void scoreboard_attach(scoreboard *score, lcd_dpi_panel *panel)
{
    score->panel = panel;
    score->excused_until_ns = LCD_LONG_AGO;
    panel->observer = (lcd_observer){on_finding, on_txn, score};
}

void scoreboard_predict(scoreboard *score, int64_t now_ns, lcd_txn txn, lcd_rule rule,
                        const vector_reference *reference)
{
    if (score->predicted - score->matched == SCORE_QUEUE_SIZE) {
        scoreboard_require(score, now_ns, score->predicted);
        return;
    }
    prediction *next = &score->queue[score->predicted++ % SCORE_QUEUE_SIZE];
    next->txn = txn;
    next->rule = rule;
    next->line = score->line;
    if (reference->panel.controller == LCD_ST7066U)
        next->after.st7066u = reference->st7066u;
    else
        next->after.pcf8576 = reference->pcf8576;
}

void scoreboard_require(scoreboard *score, int64_t now_ns, uint64_t count)
{
    char text[LCD_MESSAGE_SIZE];
    if (score->matched < count)
        scoreboard_fail(score, 0, now_ns, "expected %s, actual no transaction",
                        lcd_txn_message(&oldest(score)->txn, text));
}

void scoreboard_compare(scoreboard *score, int64_t now_ns, const vector_reference *reference)
{
    compare_state(score, now_ns, &reference->st7066u, &reference->pcf8576);
}

void scoreboard_print_history(const scoreboard *score, FILE *out)
{
    uint64_t count = score->history_count;
    fputs(count ? "last transactions on the pins:\n" : "no transaction on the pins so far\n", out);
    for (uint64_t i = count > SCORE_HISTORY_SIZE ? count - SCORE_HISTORY_SIZE : 0; i < count; i++) {
        const lcd_txn *txn = &score->history[i % SCORE_HISTORY_SIZE].txn;
        unsigned long repeats = score->history[i % SCORE_HISTORY_SIZE].repeats;
        char time[LCD_MESSAGE_SIZE];
        char text[LCD_MESSAGE_SIZE];
        fprintf(out, "  %15s  %s", lcd_time_message(txn->time_ns, time),
                lcd_txn_message(txn, text));
        if (repeats > 1)
            fprintf(out, " (the last of %lu)", repeats);
        fputc('\n', out);
    }
}
