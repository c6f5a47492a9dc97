#include "sim/scoreboard/parallel_monitor.h"

enum {
    BUSY_FLAG = 0x80,
    WAKE_UP_NIBBLE = 0x30,
    /* The master polls up to this many times more than its timeout needs. */
    SPARE_POLLS = 3,
    /* Of the initialisation: the wake-up, and five instructions. */
    STROBES_ON_4_BITS = 4 + 2 * 5,
    STROBES_ON_8_BITS = 3 + 5
};

void parallel_monitor_open(parallel_monitor *self, const design_settings *settings,
                           fault_log *faults)
{
    const design_bounds *bounds = faults->bounds;
    expected_flag lagging = {.judged = faults->judged,
                             .lag_ns = SPARE_POLLS * bounds->poll_ns + bounds->access_ns};
    *self = (parallel_monitor){.error = lagging,
                               .ready = lagging,
                               .settings = settings,
                               .bounds = bounds,
                               .judged = faults->judged,
                               .faults = faults,
                               .turned_ns = LCD_LONG_AGO,
                               .reset_until_ns = LCD_NEVER};
}

void parallel_monitor_reset(parallel_monitor *self, int64_t until_ns)
{
    self->reset_until_ns = until_ns;
    self->strobes = self->poll_strobes = 0;
    self->busy = self->polling = false;
    self->resyncs = self->settings->repaint_ms != 0;
    flag_reset(&self->error, until_ns, "the busy flag has never outlasted the timeout");
    flag_reset(&self->ready, until_ns, "the panel is not initialised yet");
}

static void judge_turn(const parallel_monitor *self, uint8_t pins)
{
    const design_settings *settings = self->settings;
    unsigned moved = (pins ^ self->pins) & (PIN_E | PIN_DIR | PIN_DB_OE);
    if (settings->through_pads)
        moved &= ~(unsigned)PIN_DB_OE;
    if (settings->backpack)
        verdict_require(self->judged, !(pins & (PIN_E | PIN_RW)),
                        "expected E and R/W low, as the panel is behind a backpack");
    else if (!settings->characters)
        verdict_require(self->judged, !(pins & PIN_PARALLEL),
                        "expected the character panel's pins low, as the design has none");
    else if (!settings->poll && !settings->reads)
        verdict_require(self->judged,
                        (pins & (PIN_RW | PIN_DIR | PIN_DB_OE)) == (PIN_DIR | PIN_DB_OE),
                        "expected a design that never reads to keep R/W low and to drive DB");
    else if ((moved & (moved - 1)) || (pins & (PIN_DIR | PIN_DB_OE)) == PIN_DB_OE)
        verdict_fail(self->judged, "turn-around: DB, the translator and E did not move one at a "
                                   "time, or the FPGA drove against the translator");
}

/* The polls after an access are over. */
static void end_polls(parallel_monitor *self)
{
    if (self->busy) {
        int64_t polled_ns = self->poll_ns - self->access_ns;
        verdict_require(self->judged, polled_ns >= self->settings->char_timeout_ns,
                        "expected the master to poll for %lld ns, actual %lld ns",
                        (long long)self->settings->char_timeout_ns, (long long)polled_ns);
        flag_set(&self->error, FLAG_HIGH, "the busy flag has outlasted the timeout");
    }
    self->busy = self->polling = false;
    if (self->strobes < (self->settings->bus_width == 4 ? STROBES_ON_4_BITS : STROBES_ON_8_BITS))
        return;
    flag_set(&self->ready, FLAG_HIGH, "the panel has been initialised");
    fault_log_recover(self->faults, RECOVERS_BY_INITIALISATION, self->reset_until_ns);
}

static void take_poll(parallel_monitor *self, uint16_t sampled)
{
    const design_settings *settings = self->settings;
    int strobes = settings->bus_width == 4 ? 2 : 1;
    int index = self->poll_strobes++;
    verdict_require(self->judged, settings->poll || settings->reads, "expected no read");
    if (!settings->poll || index % strobes != 0)
        return;
    /* With nothing to wait for, this is the host's own status read, and polls follow it. */
    if (!self->polling) {
        self->polling = true;
        self->access_ns = self->judged->now_ns;
        return;
    }
    self->poll_ns = self->judged->now_ns;
    self->busy = sampled & BUSY_FLAG;
    int64_t polled_ns = self->poll_ns - self->access_ns;
    verdict_require(self->judged,
                    polled_ns <= settings->char_timeout_ns + SPARE_POLLS * self->bounds->poll_ns,
                    "expected the master to poll for %lld ns, actual %lld ns and more",
                    (long long)settings->char_timeout_ns, (long long)polled_ns);
    if (!self->busy)
        end_polls(self);
}

static void take_access(parallel_monitor *self, uint16_t sampled)
{
    bool follows_poll = self->poll_strobes > 0;
    if (self->busy)
        end_polls(self);
    if (self->resyncs && follows_poll && (sampled & (SAMPLED_RS | 0xf0)) == WAKE_UP_NIBBLE)
        flag_set(&self->error, FLAG_LOW, "a repaint has begun since the last timeout");
    self->poll_strobes = 0;
    self->polling = true;
    self->strobes += self->strobes < STROBES_ON_4_BITS;
    self->access_ns = self->judged->now_ns;
    if (!self->settings->poll)
        end_polls(self);
}

/* Each step of a turn-around, and the rise of E after it, waits for the step before. */
static void judge_turn_time(parallel_monitor *self, uint8_t pins)
{
    int64_t waited_ns = self->judged->now_ns - self->turned_ns;
    bool turns = (pins ^ self->pins) & (PIN_DIR | PIN_DB_OE);
    bool e_rises = pins & ~self->pins & PIN_E;
    verdict_require(self->judged, !(turns || e_rises) || waited_ns >= self->settings->t_turn_ns,
                    "turn-around: expected T_TURN_NS, %lld ns, for each step; actual %lld ns",
                    (long long)self->settings->t_turn_ns, (long long)waited_ns);
    if (turns)
        self->turned_ns = self->judged->now_ns;
}

void parallel_monitor_follow(parallel_monitor *self, pin_levels levels)
{
    int64_t now_ns = self->judged->now_ns;
    if (now_ns > self->reset_until_ns) {
        judge_turn(self, levels.pins);
        judge_turn_time(self, levels.pins);
        bool e_falls = self->pins & ~levels.pins & PIN_E;
        if (e_falls && (levels.pins & PIN_RW) && !(levels.sampled & SAMPLED_RS))
            take_poll(self, levels.sampled);
        else if (e_falls)
            take_access(self, levels.sampled);
        else if (self->busy && now_ns - self->poll_ns > 2 * self->bounds->poll_ns)
            end_polls(self);
        flag_follow(&self->error);
        flag_follow(&self->ready);
    }
    self->pins = levels.pins;
}
