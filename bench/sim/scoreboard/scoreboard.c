#include "sim/scoreboard/scoreboard.h"

static void on_finding(void *user, const lcd_finding *finding)
{
    panel_watch *watch = user;
    scoreboard *score = watch->score;
    if ((TEXT_ADVICE_RULES & RULE_BIT(finding->rule)) ||
        fault_log_allows(&score->faults[watch->panel->panel.controller], finding) ||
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
    score->reset_until_ns = LCD_NEVER;
    fault_log_open(&score->faults[CHARS], settings->backpack ? ON_BACKPACK_BUS : ON_PARALLEL_BUS,
                   &score->bounds, &score->verdict);
    fault_log_open(&score->faults[SEGMENTS], ON_SEGMENT_BUS, &score->bounds, &score->verdict);
    parallel_monitor_open(&score->parallel, settings, &score->faults[CHARS]);
    backpack_monitor_open(&score->backpack, &score->parallel, &score->faults[CHARS]);
    segment_monitor_open(&score->segments, settings, &score->faults[SEGMENTS]);
}

void scoreboard_attach(scoreboard *score, lcd_controller side, lcd_dpi_panel *panel)
{
    score->watch[side].score = score;
    score->watch[side].panel = panel;
    panel->observer = (lcd_observer){on_finding, on_txn, &score->watch[side]};
}

bool scoreboard_serves(const scoreboard *score, lcd_controller side)
{
    return score->watch[side].panel &&
           (side == CHARS ? score->settings->characters : score->settings->segments);
}

void scoreboard_fault_begins(scoreboard *score, lcd_controller side, fault_kind kind)
{
    if (!score->verdict.failed)
        fault_log_begin(&score->faults[side], kind);
}

void scoreboard_fault_ends(scoreboard *score, lcd_controller side, fault_kind kind)
{
    if (score->verdict.failed)
        return;
    fault_log_end(&score->faults[side], kind);
    if (score->is_layer)
        idle_contract_fault_ends(score, side);
}

void scoreboard_fault(scoreboard *score, lcd_controller side, fault_kind kind)
{
    scoreboard_fault_begins(score, side, kind);
    scoreboard_fault_ends(score, side, kind);
}

void scoreboard_reset(scoreboard *score, fault_kind kind, int64_t ns, int64_t rise_ns)
{
    score->reset_until_ns = score->verdict.now_ns + ns;
    for (lcd_controller side = CHARS; side <= SEGMENTS; side++) {
        if (scoreboard_serves(score, side))
            fault_log_reset(&score->faults[side], kind, score->reset_until_ns + rise_ns);
    }
    if (score->watch[CHARS].panel)
        parallel_monitor_reset(&score->parallel, score->reset_until_ns);
    if (score->settings->backpack)
        backpack_monitor_reset(&score->backpack, score->reset_until_ns);
    if (score->watch[SEGMENTS].panel)
        segment_monitor_reset(&score->segments, score->reset_until_ns);
    if (score->is_layer)
        idle_contract_reset(score);
}

void scoreboard_follow(scoreboard *score, pin_levels levels)
{
    parallel_monitor_follow(&score->parallel, levels);
    segment_monitor_follow(&score->segments, levels);
    if (score->is_layer)
        idle_contract_follow(score);
    for (lcd_controller side = CHARS; side <= SEGMENTS; side++)
        fault_log_follow(&score->faults[side]);
}
