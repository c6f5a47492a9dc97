/* What a stream of bytes must do, as docs/serial.md has it. */
#ifndef BENCH_PROTOCOL_H
#define BENCH_PROTOCOL_H

#include "sim/designs/serial_display/command_log.h"
#include "sim/designs/serial_display/raw_mode.h"
#include "sim/designs/serial_display/terminal.h"

enum {
    ESCAPE = 0xfe
};

typedef struct {
    terminal screen;
    raw_mode raw;
    bool backlight;
    command_log log;

    /* The rest is the protocol's own. */
    bool greeting;
    enum {
        AT_TEXT,
        AT_CODE,
        AT_OPTIONAL_ARGUMENT,
        AT_ARGUMENT
    } place;
    uint8_t code, glyph;
    size_t argument;
    bool spoiled; /* an argument of this command has had a framing error */
} protocol;

/* After a reset, with the greeting. */
void protocol_start(protocol *self, scoreboard *score);
void protocol_take(protocol *self, uint8_t byte, bool framed);
/* How many bytes follow FE and this code, the optional one of 56 and 57 aside. */
size_t protocol_arguments(const design_settings *settings, uint8_t code);

#endif
