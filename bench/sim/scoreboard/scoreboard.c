#include "sim/scoreboard/scoreboard.h"

static void on_finding(void *user, const lcd_finding *finding)
{
    panel_watch *watch = user;
    scoreboard *score = watch->score;
    uint64_t excused = watch->excused;
    if (score->is_layer)
        excused |= idle_contract_excuses(score, watch->panel->panel.controller);
    if (watch->panel->has_backpack)
        excused |= backpack_monitor_excuses(&score->backpack);
    if ((excused & RULE_BIT(finding->rule)) ||
        (finding->time_ns <= score->reset_until_ns && finding->rule != LCD_RULE_BUS_CONTENTION) ||
        (!score->is_layer && predictions_take_finding(&score->predicted, finding->rule)))
        return;
    const lcd_rule_info *rule = lcd_rule_describe(finding->rule);
    char message[LCD_MESSAGE_SIZE];
    score->verdict.now_ns = finding->time_ns;
    verdict_fail(&score->verdict, "%s %s: %s. %s", lcd_severity_name(finding->severity), rule->name,
                 lcd_finding_message(finding, message), rule->cause);
}

static void on_txn(void *user, const lcd_txn *txn)
{
    panel_watch *watch = user;
    scoreboard *score = watch->score;
    /* The transaction that a finding was about still belongs in the history. */
    if (score->verdict.failed && txn->time_ns != score->verdict.failed_ns)
        return;
    score->verdict.now_ns = txn->time_ns;
    history_add(&watch->history, txn);
    if (score->is_layer)
        idle_contract_take_txn(score, watch->panel->panel.controller, txn);
    else
        predictions_take_txn(&score->predicted, txn);
}

void scoreboard_open(scoreboard *score, const design_settings *settings, bool is_layer)
{
    score->settings = settings;
    score->bounds = bounds_of(settings);
    score->is_layer = is_layer;
    score->reset_until_ns = LCD_LONG_AGO;
    parallel_monitor_open(&score->parallel, settings, &score->bounds, &score->verdict);
    i2c_monitor_open(&score->i2c, settings, &score->bounds, &score->verdict);
    backpack_monitor_open(&score->backpack, &score->parallel);
}

void scoreboard_attach(scoreboard *score, lcd_controller side, lcd_dpi_panel *panel)
{
    score->watch[side].score = score;
    score->watch[side].panel = panel;
    panel->observer = (lcd_observer){on_finding, on_txn, &score->watch[side]};
}

void scoreboard_reset(scoreboard *score, int64_t ns)
{
    score->reset_until_ns = score->verdict.now_ns + ns;
    score->resets++;
    if (score->watch[CHARS].panel)
        parallel_monitor_reset(&score->parallel, score->reset_until_ns);
    if (score->settings->backpack)
        backpack_monitor_reset(&score->backpack, score->reset_until_ns);
    if (score->watch[SEGMENTS].panel)
        i2c_monitor_reset(&score->i2c, score->reset_until_ns);
    if (score->is_layer)
        idle_contract_reset(score);
}

void scoreboard_follow(scoreboard *score, pin_levels levels)
{
    parallel_monitor_follow(&score->parallel, levels);
    i2c_monitor_follow(&score->i2c, levels);
    if (score->is_layer)
        idle_contract_follow(score);
}
