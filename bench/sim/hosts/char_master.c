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
    for (int third = 0; third < 3; third++) {
        harness_set_stray_strobe(host->bench, third == 1);
        master_run(host, cycles);
    }
}

void char_master_resume(master_host *host)
{
    lcd_st7066u *expected = &host->reference->st7066u;
    /* What the reference holds for undefined is whatever the panel holds. */
    memcpy(expected->cgram, host->panel->st7066u.chip.cgram, sizeof expected->cgram);
    expected->data_register = host->panel->st7066u.chip.data_register;
    predictions_compare(host->predicted, host->reference);
    host->predicted->paused = false;
    *host->excused = 0;
}
