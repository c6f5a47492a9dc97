#include "sim/designs/serial_display/protocol.h"

enum {
    GLYPH_ROWS = 8
};

size_t protocol_arguments(const design_settings *settings, uint8_t code)
{
    static const uint8_t counts[256] = {
        [0x23] = 2, [0x33] = 1, [0x34] = 2, [0x39] = 1,  [0x3a] = 2, [0x3d] = 2, [0x42] = 1,
        [0x47] = 2, [0x4e] = 9, [0x50] = 1, [0x55] = 1,  [0x59] = 1, [0x6f] = 3, [0x7c] = 4,
        [0x7e] = 1, [0x91] = 1, [0x93] = 1, [0x98] = 1,  [0x99] = 1, [0xc0] = 2, [0xc1] = 1,
        [0xc2] = 9, [0xd0] = 3, [0xd1] = 2, [0xe0] = 10, [0xe1] = 1, [0xe2] = 1};
    if (code == 0x40)
        return (size_t)(settings->columns * settings->rows);
    return raw_is_operation(code) ? 1 : counts[code];
}

static void set_style(terminal *screen, int style, bool on)
{
    screen->style = (screen->style & ~style) | (on ? style : 0);
}

static void take_command(protocol *self, uint8_t code)
{
    terminal *screen = &self->screen;
    if (code == 0x46)
        self->backlight = false;
    else if (code == 0x43 || code == 0x44)
        screen->wraps = code == 0x43;
    else if (code == 0x51 || code == 0x52)
        screen->scrolls = code == 0x51;
    else if (code == 0x4a || code == 0x4b)
        set_style(screen, STYLE_UNDERLINE, code == 0x4a);
    else if (code == 0x53 || code == 0x54)
        set_style(screen, STYLE_BLOCK, code == 0x53);
    else if (code == 0x48)
        terminal_go_to(screen, 0, 0);
    else if (code == 0x4c)
        terminal_move_left(screen);
    else if (code == 0x4d)
        terminal_move_right(screen);
    else if (code == 0x58)
        terminal_clear(screen);
}

/* Each acts as it arrives. */
static void take_argument(protocol *self, size_t index, uint8_t byte)
{
    terminal *screen = &self->screen;
    scoreboard *score = screen->score;
    uint8_t code = self->code;
    if (code == 0x42 || code == 0x98 || code == 0x99)
        self->backlight = code == 0x42 || byte != 0;
    else if (code == 0x47)
        terminal_go_to(screen, index ? byte - 1 : screen->row, index ? screen->column : byte - 1);
    else if (code == 0x4e && index == 0)
        self->glyph = byte % 8;
    else if (code == 0x4e)
        idle_contract_write(
            score, (glass_write){WRITE_GLYPH, 0,
                                 (uint8_t)(self->glyph * GLYPH_ROWS + (int)index - 1), byte});
    else if (code == 0xe0)
        idle_contract_write(score, (glass_write){WRITE_SEGMENT, 0, (uint8_t)index, byte});
    else if (code == 0xe1 || code == 0xe2)
        idle_contract_write(score, (glass_write){WRITE_ICON, 0, byte, code == 0xe1});
}

/* Anything that acts, and is no raw operation, gives the masters back to the buffers. */
static void leave_raw_mode(protocol *self)
{
    if (!self->raw.active)
        return;
    raw_leave(&self->raw);
    terminal_start(&self->screen, self->screen.score);
}

static void take_in_arguments(protocol *self, uint8_t byte, bool framed)
{
    size_t index = self->argument++;
    self->spoiled |= !framed;
    if (self->argument == protocol_arguments(self->screen.score->settings, self->code))
        self->place = AT_TEXT;
    if (self->spoiled)
        return;
    if (raw_is_operation(self->code)) {
        raw_take(&self->raw, self->code, byte);
    } else {
        leave_raw_mode(self);
        take_argument(self, index, byte);
    }
}

static void take_code(protocol *self, uint8_t code)
{
    if (protocol_arguments(self->screen.score->settings, code)) {
        self->place = AT_ARGUMENT;
        self->code = code;
        self->argument = 0;
        self->spoiled = false;
        return;
    }
    self->place = code == 0x56 || code == 0x57 ? AT_OPTIONAL_ARGUMENT : AT_TEXT;
    leave_raw_mode(self);
    take_command(self, code);
}

static void take_byte(protocol *self, uint8_t byte, bool framed)
{
    if (self->greeting)
        terminal_clear(&self->screen);
    self->greeting = false;
    if (self->place == AT_ARGUMENT) {
        take_in_arguments(self, byte, framed);
    } else if (framed && byte == ESCAPE) {
        self->place = AT_CODE;
    } else if (!framed || self->place == AT_OPTIONAL_ARGUMENT) {
        self->place = AT_TEXT;
    } else if (self->place == AT_CODE) {
        take_code(self, byte);
    } else {
        leave_raw_mode(self);
        terminal_take_text(&self->screen, byte);
    }
    terminal_show_cursor(&self->screen);
}

void protocol_take(protocol *self, uint8_t byte, bool framed)
{
    scoreboard *score = self->screen.score;
    bool continues =
        self->place == AT_ARGUMENT || (self->place != AT_TEXT && !(framed && byte == ESCAPE));
    command_log_take(&self->log, score->verdict.now_ns, byte, framed, continues);
    command_log_name(&self->log, score->verdict.now_ns, score->contract.expected.origin);
    take_byte(self, byte, framed);
}

static void take_all(protocol *self, const char *bytes)
{
    while (*bytes)
        take_byte(self, (uint8_t)*bytes++, true);
}

void protocol_start(protocol *self, scoreboard *score)
{
    *self = (protocol){.backlight = true};
    terminal_start(&self->screen, score);
    raw_start(&self->raw, score);
    snprintf(score->contract.expected.origin, ORIGIN_SIZE, "the greeting");
    take_all(self, self->screen.rows > 1 ? "lcdbench\nready" : "lcdbench");
    take_all(self, "\xfe\xe0LCDBENCH  ");
    self->greeting = true;
}
