/* What a host has asked the glasses to show, and where a panel's model differs from it. */
#ifndef BENCH_EXPECTED_DISPLAY_H
#define BENCH_EXPECTED_DISPLAY_H

#include "lcdmodel/lcdmodel.h"
#include "lib/util/error.h"

enum {
    STYLE_BLOCK = 1,
    STYLE_UNDERLINE = 2,
    /* An entry is named by the instruction that addresses it: 40h up are glyph rows, 80h cells. */
    FIRST_GLYPH_ENTRY = 0x40,
    FIRST_CELL_ENTRY = 0x80,
    ENTRIES = 0x100,
    CODES = 0x100
};

/* The values are char_display's kinds of write, and the word addresses of lcd_registers. */
typedef enum {
    WRITE_CELL,
    WRITE_GLYPH,
    WRITE_CURSOR,
    WRITE_RESERVED,
    WRITE_SEGMENT,
    WRITE_ICON
} write_kind;

/* As at the ports: a position may be off the glass. A segment position is a column. */
typedef struct {
    write_kind kind;
    uint8_t row, column, data;
} glass_write;

static inline lcd_controller write_side(write_kind kind)
{
    return kind >= WRITE_SEGMENT ? LCD_PCF8576 : LCD_ST7066U;
}

enum {
    ORIGIN_SIZE = 64
};

typedef struct {
    uint8_t value;
    char origin[ORIGIN_SIZE]; /* the host's command that gave it this value, if it has commands */
    /* Each value that it has had since the design was last idle; any of them may be on its way. */
    uint64_t recent[CODES / 64];
} expected_byte;

typedef struct {
    const lcd_panel *panel;
    char origin[ORIGIN_SIZE]; /* of the writes that come next; set by the host */
    bool in_buffer[ENTRIES];
    expected_byte entries[ENTRIES];
    expected_byte cursor_address, cursor_style;
    expected_byte segments[LCD_SEGMENT_COLUMNS], icons[LCD_SEGMENT_COLUMNS];
    uint16_t font[CODES];
} expected_display;

/* Blank, as after a reset. `panel` is the character panel, or NULL. */
void expected_start(expected_display *display, const lcd_panel *panel);
void expected_take(expected_display *display, glass_write write);
/* What stands where this write would go: for the cursor its style, and 0 off the glass. */
uint8_t expected_value(const expected_display *display, glass_write write);
/* All that was asked of this panel has arrived. */
void expected_forget(expected_display *display, lcd_controller side);
bool expected_is_recent(const expected_byte *byte, int value);
bool expected_was_asked(const expected_display *display, uint8_t entry, uint8_t value);

/* Each is false if the chip differs, with the first difference in `error`. A repaint may disturb
 * the line mode and the cursor's address, so those stand apart. */
bool expected_shows_modes(const lcd_st7066u *chip, bench_error *error);
bool expected_shows_content(const expected_display *display, const lcd_st7066u *chip,
                            bench_error *error);
bool expected_shows_lines(const expected_display *display, const lcd_st7066u *chip, int bus_width,
                          bench_error *error);
bool expected_shows_cursor(const expected_display *display, const lcd_st7066u *chip,
                           bench_error *error);
/* With `or_recent`, any character and icon that was asked for since the design was idle will do. */
bool expected_shows_segments(const expected_display *display, const lcd_pcf8576 *chip,
                             bool or_recent, bench_error *error);

/* Whether the display is on while some of its RAM has never been written. */
bool expected_shows_undefined(const lcd_pcf8576 *chip);

#endif
