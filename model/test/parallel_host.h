/* A host on an ST7066U's pins. */
#ifndef MODEL_TEST_PARALLEL_HOST_H
#define MODEL_TEST_PARALLEL_HOST_H

#include "log.h"

typedef struct {
    lcd_st7066u_bus bus;
    report_log log;
    lcd_parallel_pins pins;
    int64_t now;
} parallel_host;

/* The power-on wait is over, and the chip is in 8-bit mode. */
void host_start(parallel_host *host, const char *panel, int bus_width, int osc_khz);
/* Lets `delay_ns` pass, then shows the chip `pins`. */
void host_apply(parallel_host *host, int64_t delay_ns);
/* With generous timing; E falls `delay_ns` (2000 or more) after the last change. */
void host_strobe(parallel_host *host, int64_t delay_ns, bool rs, uint8_t db);
/* Returns DB as it stands just before E falls. E rises `delay_ns` after the last change. */
uint8_t host_read(parallel_host *host, int64_t delay_ns, bool rs);

#endif
