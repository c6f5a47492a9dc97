#include <string.h>

#include "sim/hosts/fault_injector.h"

/* Only a guard: the scoreboard and the adapters hold the design to its real bounds. */
#define PATIENCE_NS (30 * NS_PER_S)

static void reset(harness *bench, fault_kind kind)
{
    harness_reset(bench, kind, 0);
    if (!harness_failed(bench))
        design_adapter.layer->restart(bench);
}

traffic traffic_start(harness *bench)
{
    reset(bench, INJECT_FIRST_RESET);
    return (traffic){.bench = bench};
}

void traffic_reset(traffic *self)
{
    reset(self->bench, INJECT_RESET);
}

bool traffic_advance(traffic *self, uint64_t end_cycle)
{
    if (self->planned && harness_cycle(self->bench) >= self->due_cycle)
        fault_injector_act(self);
    uint64_t next = harness_cycle(self->bench) + 1;
    uint64_t due = self->due_cycle > next ? self->due_cycle : next;
    return harness_advance(self->bench, self->planned && due < end_cycle ? due : end_cycle);
}

void traffic_run(traffic *self, uint64_t cycles)
{
    uint64_t end_cycle = harness_cycle(self->bench) + cycles;
    while (traffic_advance(self, end_cycle))
        ;
}

static bool await_host(traffic *self)
{
    traffic_await(self, design_adapter.layer->is_free(self->bench), PATIENCE_NS,
                  "expected the design to take what its host offers");
    return !harness_failed(self->bench);
}

void traffic_write(traffic *self, glass_write write)
{
    if (await_host(self))
        design_adapter.layer->write(self->bench, write);
}

void traffic_send_random(traffic *self)
{
    if (design_adapter.layer->send_random && await_host(self))
        design_adapter.layer->send_random(self->bench);
}

static bool is_settled(const harness *bench)
{
    const scoreboard *score = &bench->score;
    for (lcd_controller side = CHARS; side <= SEGMENTS; side++) {
        if (scoreboard_serves(score, side) && !score->contract.sides[side].idle)
            return false;
    }
    return design_adapter.layer->is_done(bench);
}

void traffic_settle(traffic *self)
{
    traffic_await(self, is_settled(self->bench), PATIENCE_NS, "expected the design to be idle");
}

static bool shows(const lcd_glass *glass, const char *text)
{
    char actual[LCD_ROW_TEXT_SIZE];
    for (int row = 0; row < glass->rows; row++) {
        size_t length = strcspn(text, "\n");
        lcd_glass_row(glass, row, actual);
        if (strncmp(actual, text, length) != 0 || actual[length + strspn(actual + length, " ")])
            return false;
        text += length + (text[length] == '\n');
    }
    return *text == '\0';
}

static bool panel_shows(const lcd_dpi_panel *panel, const char *text)
{
    lcd_glass glass;
    lcd_dpi_glass(panel, 0, &glass);
    return shows(&glass, text);
}

void traffic_require_glass(traffic *self, lcd_controller side, const char *text)
{
    harness *bench = self->bench;
    /* A repaint may be passing through the other line mode. */
    traffic_await(self, panel_shows(bench->score.watch[side].panel, text),
                  bench->score.bounds.other_mode_ns, "expected the glass to show '%s'", text);
}
