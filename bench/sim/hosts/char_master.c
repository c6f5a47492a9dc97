#include "sim/hosts/char_master.h"

#include <string.h>

enum {
    STRAY_STROBE_NS = 2000
};

bool char_master_suits(const design_settings *settings, const lcd_panel *panel, bench_error *error)
{
    return panel->two_line == settings->two_line ||
           fail(error, "this design is for the other line mode than %s", panel->name);
}

void char_master_stray_strobe(master_host *host)
{
    uint64_t cycles = harness_cycles_for(host->bench, STRAY_STROBE_NS);
    host->predicted->paused = true;
    scoreboard_fault_begins(&host->bench->score, CHARS, INJECT_STRAY_STROBE);
    for (int third = 0; third < 3; third++) {
        harness_set_stray_strobe(host->bench, third == 1);
        master_run(host, cycles);
    }
    scoreboard_fault_ends(&host->bench->score, CHARS, INJECT_STRAY_STROBE);
}

/* A vector starts with the small font. */
static void leave_tall_font(master_host *host)
{
    harness_require(host->bench, host->panel->st7066u.chip.tall_font,
                    "initialisation: expected the 5x11 font");
    master_offer(host, 0x20);
    master_drain(host, host->patience_ns);
}

void char_master_resume(master_host *host)
{
    lcd_st7066u *expected = &host->reference->st7066u;
    if (host->bench->settings.font_5x11)
        leave_tall_font(host);
    /* What the reference holds for undefined is whatever the panel holds. */
    memcpy(expected->cgram, host->panel->st7066u.chip.cgram, sizeof expected->cgram);
    expected->data_register = host->panel->st7066u.chip.data_register;
    predictions_compare(host->predicted, host->reference);
    host->predicted->paused = false;
}
