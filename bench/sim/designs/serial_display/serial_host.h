/* The state of serial_display's adapter, for its scenarios. */
#ifndef BENCH_SERIAL_HOST_H
#define BENCH_SERIAL_HOST_H

#include "sim/designs/serial_display/protocol.h"
#include "sim/hosts/traffic.h"
#include "sim/hosts/uart_line.h"

typedef struct {
    uart_line line;
    protocol expected;
    const uint8_t *ready_led, *error_led, *backlight_pin;
    expected_flag error, backlight;
    uint32_t commands_in_32; /* of what the generated host sends, for now */
} serial_host;

/* Makes the host's bits that much longer than BAUD says. */
void serial_set_skew(harness *bench, double percent);
/* Returns once the last byte has begun. */
void serial_send(traffic *self, const void *bytes, size_t count);
#define serial_send_literal(self, text) serial_send(self, text, sizeof(text) - 1)

/* From stream.c, for layer_calls. Both leave no command open. */
void serial_write(harness *bench, glass_write write);
void serial_send_random(harness *bench);

/* From raw_scenarios.c. */
void serial_raw_sessions(harness *bench);
void serial_raw_faults(harness *bench);
void serial_full_fifo(harness *bench);

/* Ends with a NULL name. */
extern const scenario serial_scenarios[];

#endif
