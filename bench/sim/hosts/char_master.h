/* What the hosts of the two character masters share. */
#ifndef BENCH_CHAR_MASTER_H
#define BENCH_CHAR_MASTER_H

#include "sim/hosts/master_host.h"

/* For master_calls. */
bool char_master_suits(const design_settings *settings, const lcd_panel *panel, bench_error *error);
void char_master_stray_strobe(master_host *host);
/* An initialisation is over: holds the panel against the reference, and scores from now on. */
void char_master_resume(master_host *host);

#endif
