#include "sim/scoreboard/scoreboard.h"

static const char *const side_names[] = {[CHARS] = "characters", [SEGMENTS] = "segments"};

static int64_t later(int64_t one, int64_t other)
{
    return one > other ? one : other;
}

static bool is_intact(const scoreboard *score, lcd_controller side)
{
    return !fault_log_is_harmed(&score->faults[side]);
}

static bool is_faulted(const scoreboard *score, lcd_controller side)
{
    return fault_log_is_active(&score->faults[side]);
}

static bool is_initialised(const scoreboard *score, lcd_controller side)
{
    return side == CHARS ? score->parallel.ready.level == FLAG_HIGH : !score->segments.initialising;
}

/* A design that has been quiet for this long has nothing on its way to the panel. */
static int64_t calm_ns(const scoreboard *score, lcd_controller side)
{
    const design_bounds *bounds = &score->bounds;
    if (side == SEGMENTS)
        return bounds->i2c_byte_ns / 2;
    return 2 * SCAN_CYCLES * bounds->cycle_ns + 4 * bounds->access_ns + bounds->cursor_away_ns;
}

static void renew_deadline(scoreboard *score, lcd_controller side)
{
    const design_bounds *bounds = &score->bounds;
    int64_t ns = bounds->idle_ns[side];
    if (!is_initialised(score, side))
        ns += side == CHARS ? bounds->char_start_ns : bounds->segment_start_ns;
    /* An inference takes time, and a repaint's frame may come between. */
    if (score->contract.input_delay_ns)
        ns += score->contract.input_delay_ns + calm_ns(score, side) +
              (side == SEGMENTS ? bounds->frame_ns : 0);
    score->contract.sides[side].idle_by_ns =
        later(score->verdict.now_ns, score->reset_until_ns) + ns;
}

static void leave_idle(scoreboard *score, lcd_controller side)
{
    panel_contract *panel = &score->contract.sides[side];
    panel->idle = false;
    panel->changed = true;
    panel->written_ns = score->verdict.now_ns;
    renew_deadline(score, side);
}

static void start_write_checker(scoreboard *score)
{
    idle_contract *all = &score->contract;
    write_checker_start(&all->chars, score->settings, &score->bounds, &all->expected,
                        &score->verdict);
    all->chars.cursor_wanders = all->input_delay_ns != 0;
}

void idle_contract_reset(scoreboard *score)
{
    idle_contract *all = &score->contract;
    const lcd_dpi_panel *chars = score->watch[CHARS].panel;
    expected_start(&all->expected, chars ? &chars->panel : NULL);
    start_write_checker(score);
    all->matched_ns = LCD_NEVER;
    all->frames_judged = score->segments.frames;
    all->suspended = all->repaint_owed = all->lost = false;
    for (lcd_controller side = CHARS; side <= SEGMENTS; side++)
        leave_idle(score, side);
}

void idle_contract_write(scoreboard *score, glass_write write)
{
    lcd_controller side = write_side(write.kind);
    if (!scoreboard_serves(score, side))
        return;
    expected_take(&score->contract.expected, write);
    if (side == CHARS)
        write_checker_take_write(&score->contract.chars, write);
    leave_idle(score, side);
}

void idle_contract_repaint(scoreboard *score)
{
    const design_bounds *bounds = &score->bounds;
    score->contract.repaint_owed = true;
    score->contract.repaint_asked_ns = score->verdict.now_ns;
    score->contract.frames_until_ns =
        score->verdict.now_ns + bounds->idle_ns[SEGMENTS] +
        (is_initialised(score, SEGMENTS) ? 0 : bounds->segment_start_ns);
}

static bool shows_expected(const scoreboard *score, lcd_controller side, bench_error *error)
{
    const expected_display *display = &score->contract.expected;
    const lcd_dpi_panel *panel = score->watch[side].panel;
    if (side == SEGMENTS)
        return expected_shows_segments(display, &panel->pcf8576.chip, false, error);
    return expected_shows_modes(&panel->st7066u.chip, error) &&
           expected_shows_content(display, &panel->st7066u.chip, error);
}

static void allow_briefly_wrong(scoreboard *score, int64_t *since_ns, int64_t allowed_ns,
                                bool in_place, const bench_error *error)
{
    int64_t now_ns = score->verdict.now_ns;
    if (in_place || *since_ns == LCD_NEVER)
        *since_ns = in_place ? LCD_NEVER : now_ns;
    verdict_require(&score->verdict, in_place || now_ns - *since_ns < allowed_ns,
                    "the characters are idle, but: %s", error->text);
}

static void hold_glass(scoreboard *score, lcd_controller side)
{
    idle_contract *all = &score->contract;
    bench_error error;
    bool changed = all->sides[side].changed;
    all->sides[side].changed = false;
    if (changed && !shows_expected(score, side, &error))
        verdict_fail(&score->verdict, "the %s are idle, but: %s", side_names[side], error.text);
    if (side == SEGMENTS)
        return;
    const lcd_st7066u *chip = &score->watch[CHARS].panel->st7066u.chip;
    if (changed || all->lines_wrong_ns != LCD_NEVER)
        allow_briefly_wrong(
            score, &all->lines_wrong_ns, score->bounds.other_mode_ns,
            expected_shows_lines(&all->expected, chip, (int)score->settings->bus_width, &error),
            &error);
    if (changed || all->cursor_wrong_ns != LCD_NEVER)
        allow_briefly_wrong(score, &all->cursor_wrong_ns, score->bounds.cursor_away_ns,
                            expected_shows_cursor(&all->expected, chip, &error), &error);
}

static void become_idle(scoreboard *score, lcd_controller side, const char *name)
{
    idle_contract *all = &score->contract;
    panel_contract *panel = &all->sides[side];
    panel->idle = panel->changed = true;
    panel->idle_ns = score->verdict.now_ns;
    expected_forget(&all->expected, side);
    if (!is_intact(score, side))
        return;
    verdict_require(&score->verdict, is_initialised(score, side),
                    "%s: expected 0 until the panel is initialised, actual 1", name);
    if (side == CHARS) {
        all->lines_wrong_ns = all->cursor_wrong_ns = LCD_NEVER;
        bool told = !all->input_delay_ns && !score->settings->repaint_ms;
        write_checker_rests(&all->chars, told);
        verdict_require(
            &score->verdict,
            !told || score->settings->backpack ||
                !lcd_st7066u_bus_busy(&score->watch[CHARS].panel->st7066u, score->verdict.now_ns),
            "%s: expected 0 while the panel is busy, actual 1", name);
    }
    hold_glass(score, side);
}

void idle_contract_claim(scoreboard *score, lcd_controller side, const char *name, bool idle)
{
    panel_contract *panel = &score->contract.sides[side];
    bench_error error = {"the glass is right"};
    /* A panel that is out of step may answer any poll with busy. */
    bool may_be_late =
        is_faulted(score, side) || (!is_intact(score, side) && score->settings->poll);
    if (!scoreboard_serves(score, side)) {
        verdict_require(&score->verdict, idle, "%s: expected 1 with no such panel, actual 0", name);
    } else if (idle && side == CHARS && score->contract.lost) {
        flag_judge(&score->parallel.error, "the inverse of idle_o", false);
    } else if (idle && !panel->idle) {
        become_idle(score, side, name);
    } else if (!idle && panel->idle) {
        verdict_fail(&score->verdict, "%s: expected 1 until the next write, actual 0", name);
    } else if (!idle && !may_be_late && score->verdict.now_ns > panel->idle_by_ns) {
        shows_expected(score, side, &error);
        verdict_fail(&score->verdict, "timeout: expected the %s to be idle by now; %s",
                     side_names[side], error.text);
    }
}

static void infer_idle(scoreboard *score, lcd_controller side)
{
    idle_contract *all = &score->contract;
    panel_contract *panel = &all->sides[side];
    int64_t quiet_ns =
        score->segments.lines.in_transfer ? LCD_NEVER : score->segments.lines.moved_ns;
    if (side == CHARS) {
        bench_error unused;
        if (panel->changed && !(all->chars.all_sent && shows_expected(score, CHARS, &unused)))
            all->matched_ns = LCD_NEVER;
        else if (all->matched_ns == LCD_NEVER && panel->changed)
            all->matched_ns = score->verdict.now_ns;
        panel->changed = false;
        quiet_ns = all->matched_ns;
    }
    quiet_ns = later(quiet_ns, panel->written_ns + all->input_delay_ns);
    idle_contract_claim(score, side, side_names[side],
                        !is_faulted(score, side) && is_initialised(score, side) &&
                            score->verdict.now_ns - quiet_ns > calm_ns(score, side));
}

void idle_contract_fault_ends(scoreboard *score, lcd_controller side)
{
    idle_contract *all = &score->contract;
    renew_deadline(score, side);
    if (side == CHARS)
        write_checker_lose_track(&all->chars);
    else
        all->frames_until_ns = all->sides[side].idle_by_ns;
}

/* A glass that has been mended is judged afresh. */
static void follow_harm(scoreboard *score, lcd_controller side)
{
    idle_contract *all = &score->contract;
    bool mended = all->sides[side].was_harmed && is_intact(score, side);
    all->sides[side].was_harmed = !is_intact(score, side);
    if (!mended)
        return;
    all->sides[side].changed = true;
    if (side == CHARS)
        all->lines_wrong_ns = all->cursor_wrong_ns = LCD_NEVER;
    renew_deadline(score, side);
}

/* The first round of repaints lacks the quarter before the glyphs, and each entry has a pause. */
static bool may_repaint(const scoreboard *score, lcd_controller side)
{
    const design_bounds *bounds = &score->bounds;
    int64_t now_ns = score->verdict.now_ns;
    int64_t first_ns = side == CHARS ? bounds->repaint_pause_ns : bounds->least_round_ns / 4 * 3;
    return (score->settings->repaint_ms && now_ns - score->reset_until_ns >= first_ns) ||
           (side == SEGMENTS && now_ns <= score->contract.frames_until_ns);
}

static void take_char_txn(scoreboard *score, const lcd_txn *txn)
{
    idle_contract *all = &score->contract;
    write_checker_take_txn(&all->chars, &score->watch[CHARS].panel->st7066u.chip, txn,
                           is_intact(score, CHARS) && is_initialised(score, CHARS));
    /* The second round begins when the first is whole. */
    if (!is_intact(score, CHARS) && !is_faulted(score, CHARS) && all->chars.rounds >= 2) {
        all->chars.all_sent = true;
        fault_log_mend(&score->faults[CHARS], score->verdict.now_ns);
    }
}

void idle_contract_take_txn(scoreboard *score, lcd_controller side, const lcd_txn *txn)
{
    idle_contract *all = &score->contract;
    char text[LCD_MESSAGE_SIZE];
    if (all->suspended || txn->kind == LCD_TXN_STATUS)
        return;
    all->sides[side].changed = true;
    if (all->sides[side].idle && is_intact(score, side) && !is_faulted(score, side) &&
        !may_repaint(score, side))
        verdict_fail(&score->verdict, "expected no transaction while the %s are idle, actual %s",
                     side_names[side], lcd_txn_message(txn, text));
    if (side == CHARS)
        take_char_txn(score, txn);
    else if (expected_shows_undefined(&score->watch[SEGMENTS].panel->pcf8576.chip))
        verdict_fail(&score->verdict, "expected the segments off until their RAM has been written");
}

/* After a failure the design initialises the panel by itself, and sends everything again. */
static void follow_backpack(scoreboard *score)
{
    idle_contract *all = &score->contract;
    bool lost = score->parallel.error.level != FLAG_LOW;
    if (lost == all->lost)
        return;
    all->lost = lost;
    leave_idle(score, CHARS);
    if (lost)
        return;
    start_write_checker(score);
    write_checker_lose_track(&all->chars);
    all->chars.resynced = true;
}

static void follow_frames(scoreboard *score)
{
    idle_contract *all = &score->contract;
    const segment_monitor *pins = &score->segments;
    bench_error error;
    if (pins->frame_start_ns >= all->repaint_asked_ns)
        all->repaint_owed = false;
    verdict_require(&score->verdict,
                    !all->repaint_owed || is_faulted(score, SEGMENTS) ||
                        score->verdict.now_ns <= all->frames_until_ns,
                    "timeout: expected a frame after repaint_i");
    if (pins->frames == all->frames_judged)
        return;
    all->frames_judged = pins->frames;
    fault_log_mend(&score->faults[SEGMENTS], pins->frame_start_ns);
    if (is_intact(score, SEGMENTS) &&
        !expected_shows_segments(&all->expected, &score->watch[SEGMENTS].panel->pcf8576.chip, true,
                                 &error))
        verdict_fail(&score->verdict, "after a frame: %s", error.text);
}

void idle_contract_follow(scoreboard *score)
{
    idle_contract *all = &score->contract;
    if (all->suspended || score->reset_until_ns == LCD_NEVER)
        return;
    if (score->settings->backpack)
        follow_backpack(score);
    if (scoreboard_serves(score, SEGMENTS))
        follow_frames(score);
    for (lcd_controller side = CHARS; side <= SEGMENTS; side++) {
        follow_harm(score, side);
        if (!scoreboard_serves(score, side) || !is_intact(score, side))
            continue;
        if (all->sides[side].idle)
            hold_glass(score, side);
        else if (all->input_delay_ns)
            infer_idle(score, side);
    }
}
