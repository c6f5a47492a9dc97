#include "sim/scoreboard/expected_display.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "sim/common/bounds.h"

enum {
    GLYPH_DOTS = 0x1f,
    DEGREE_SIGN = 0xb0,
    ROM_DEGREE_SIGN = 0xdf
};

static void note_recent(expected_byte *byte)
{
    byte->recent[byte->value / 64] |= UINT64_C(1) << byte->value % 64;
}

static void set(const expected_display *display, expected_byte *byte, uint8_t value)
{
    if (byte->value != value)
        memcpy(byte->origin, display->origin, ORIGIN_SIZE);
    byte->value = value;
    note_recent(byte);
}

/* Like fail, and names the command that asked for the byte. */
__attribute__((format(printf, 3, 4))) static bool
differs(const expected_byte *byte, bench_error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    size_t length = (size_t)vsnprintf(error->text, sizeof error->text, format, arguments);
    va_end(arguments);
    if (*byte->origin)
        snprintf(error->text + length, sizeof error->text - length, "; asked for by %s",
                 byte->origin);
    return false;
}

static void start_at(expected_byte *byte, uint8_t value)
{
    memset(byte->recent, 0, sizeof byte->recent);
    byte->value = value;
    note_recent(byte);
}

bool expected_is_recent(const expected_byte *byte, int value)
{
    return byte->recent[value / 64] >> value % 64 & 1;
}

static uint8_t cell_entry(const expected_display *display, int row, int column)
{
    return FIRST_CELL_ENTRY | lcd_panel_address(display->panel, row, column);
}

void expected_start(expected_display *display, const lcd_panel *panel)
{
    memset(display, 0, sizeof *display);
    display->panel = panel;
    for (int entry = FIRST_GLYPH_ENTRY; entry < FIRST_CELL_ENTRY; entry++)
        display->in_buffer[entry] = true;
    for (int cell = 0; panel && cell < buffer_rows(panel->rows) * panel->columns; cell++)
        display->in_buffer[cell_entry(display, cell / panel->columns, cell % panel->columns)] =
            true;
    for (uint32_t code = 0; code < CODES; code++) {
        uint16_t word = 0;
        if (lcd_segment_from_unicode(code == ROM_DEGREE_SIGN ? DEGREE_SIGN : code, &word))
            display->font[code] = word;
    }
    for (int entry = FIRST_GLYPH_ENTRY; entry < ENTRIES; entry++)
        start_at(&display->entries[entry], entry < FIRST_CELL_ENTRY ? 0 : ' ');
    start_at(&display->cursor_address, 0);
    start_at(&display->cursor_style, 0);
    for (int column = 0; column < LCD_SEGMENT_COLUMNS; column++) {
        start_at(&display->segments[column], ' ');
        start_at(&display->icons[column], 0);
    }
}

static bool is_on_glass(const expected_display *display, glass_write write)
{
    if (write_side(write.kind) == LCD_PCF8576)
        return write.column < LCD_SEGMENT_COLUMNS;
    return write.kind == WRITE_GLYPH ||
           (write.kind != WRITE_RESERVED && write.row < display->panel->rows &&
            write.column < display->panel->columns);
}

void expected_take(expected_display *display, glass_write write)
{
    if (write.kind == WRITE_CURSOR)
        set(display, &display->cursor_style, write.data & (STYLE_BLOCK | STYLE_UNDERLINE));
    if (!is_on_glass(display, write))
        return;
    if (write.kind == WRITE_CELL)
        set(display, &display->entries[cell_entry(display, write.row, write.column)], write.data);
    else if (write.kind == WRITE_GLYPH)
        set(display, &display->entries[FIRST_GLYPH_ENTRY + write.column], write.data & GLYPH_DOTS);
    else if (write.kind == WRITE_CURSOR)
        set(display, &display->cursor_address,
            lcd_panel_address(display->panel, write.row, write.column));
    else if (write.kind == WRITE_SEGMENT)
        set(display, &display->segments[write.column], write.data);
    else
        set(display, &display->icons[write.column], write.data & 1);
}

uint8_t expected_value(const expected_display *display, glass_write write)
{
    if (write.kind == WRITE_CURSOR)
        return display->cursor_style.value;
    if (!is_on_glass(display, write))
        return 0;
    if (write.kind == WRITE_CELL)
        return display->entries[cell_entry(display, write.row, write.column)].value;
    if (write.kind == WRITE_GLYPH)
        return display->entries[FIRST_GLYPH_ENTRY + write.column].value;
    return (write.kind == WRITE_SEGMENT ? display->segments : display->icons)[write.column].value;
}

static void forget(expected_byte *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        start_at(&bytes[i], bytes[i].value);
}

void expected_forget(expected_display *display, lcd_controller side)
{
    if (side == LCD_PCF8576) {
        forget(display->segments, LCD_SEGMENT_COLUMNS);
        forget(display->icons, LCD_SEGMENT_COLUMNS);
        return;
    }
    forget(display->entries, ENTRIES);
    forget(&display->cursor_address, 1);
    forget(&display->cursor_style, 1);
}

bool expected_was_asked(const expected_display *display, uint8_t entry, uint8_t value)
{
    return display->in_buffer[entry] &&
           expected_is_recent(&display->entries[entry],
                              entry < FIRST_CELL_ENTRY ? value & GLYPH_DOTS : value);
}

bool expected_shows_modes(const lcd_st7066u *chip, bench_error *error)
{
    if (!chip->display_on || chip->shift)
        return fail(error, "expected the display on and unshifted, actual %s, shifted by %d",
                    chip->display_on ? "on" : "off", chip->shift);
    return (chip->increment && !chip->shift_on_write) ||
           fail(error, "entry mode: expected 06, actual %02x",
                4 | chip->increment << 1 | chip->shift_on_write);
}

bool expected_shows_content(const expected_display *display, const lcd_st7066u *chip,
                            bench_error *error)
{
    const lcd_panel *panel = display->panel;
    for (int cell = 0; cell < panel->rows * panel->columns; cell++) {
        int row = cell / panel->columns;
        int column = cell % panel->columns;
        uint8_t address = lcd_panel_address(panel, row, column);
        const expected_byte *expected = &display->entries[FIRST_CELL_ENTRY | address];
        if (chip->ddram[address] != expected->value)
            return differs(expected, error, "row %d, column %d: expected %02x, actual %02x",
                           row + 1, column + 1, expected->value, chip->ddram[address]);
    }
    if (chip->cgram_known != UINT64_MAX)
        return fail(error, "expected every glyph row to have been written");
    for (int address = 0; address < LCD_CGRAM_SIZE; address++) {
        const expected_byte *expected = &display->entries[FIRST_GLYPH_ENTRY + address];
        if ((chip->cgram[address] & GLYPH_DOTS) != expected->value)
            return differs(expected, error, "CGRAM %02x: expected %02x, actual %02x", address,
                           expected->value, chip->cgram[address] & GLYPH_DOTS);
    }
    int style = (chip->cursor_on ? STYLE_UNDERLINE : 0) | (chip->blink_on ? STYLE_BLOCK : 0);
    return style == display->cursor_style.value ||
           differs(&display->cursor_style, error, "cursor style: expected %d, actual %d",
                   display->cursor_style.value, style);
}

bool expected_shows_lines(const expected_display *display, const lcd_st7066u *chip, int bus_width,
                          bench_error *error)
{
    int expected = 0x20 | (bus_width == 8) << 4 | display->panel->two_line << 3;
    int actual = 0x20 | chip->eight_bit << 4 | chip->two_line << 3 | chip->tall_font << 2;
    return expected == actual ||
           fail(error, "function set: expected %02x, actual %02x", expected, actual);
}

bool expected_shows_cursor(const expected_display *display, const lcd_st7066u *chip,
                           bench_error *error)
{
    return !display->cursor_style.value ||
           (chip->ac == display->cursor_address.value && !chip->in_cgram) ||
           differs(&display->cursor_address, error, "cursor address: expected %02x, actual %02x%s",
                   display->cursor_address.value, chip->ac, chip->in_cgram ? " in CGRAM" : "");
}

static bool is_recent_word(const expected_display *display, int column, uint16_t word)
{
    bool icon = word & LCD_SEGMENT_ICON;
    for (int code = 0; code < CODES && expected_is_recent(&display->icons[column], icon); code++) {
        if (expected_is_recent(&display->segments[column], code) &&
            (display->font[code] | (icon ? LCD_SEGMENT_ICON : 0)) == word)
            return true;
    }
    return false;
}

bool expected_shows_segments(const expected_display *display, const lcd_pcf8576 *chip,
                             bool or_recent, bench_error *error)
{
    if (!chip->enabled || chip->backplanes != 4 || chip->half_bias || chip->power_saving ||
        chip->blink_rate)
        return fail(error,
                    "expected the segments on in 1:4 with 1/3 bias; actual %s in 1:%d with 1/%d "
                    "bias%s%s",
                    chip->enabled ? "on" : "off", chip->backplanes, chip->half_bias ? 2 : 3,
                    chip->power_saving ? ", saving power" : "",
                    chip->blink_rate ? ", blinking" : "");
    lcd_glass glass;
    lcd_glass_from_pcf8576(&glass, chip, 0);
    for (int column = 0; column < LCD_SEGMENT_COLUMNS; column++) {
        uint8_t code = display->segments[column].value;
        uint16_t word = display->font[code] | (display->icons[column].value ? LCD_SEGMENT_ICON : 0);
        uint16_t actual = glass.segments[column];
        if (actual != word && !(or_recent && is_recent_word(display, column, actual)))
            return differs((actual ^ word) == LCD_SEGMENT_ICON ? &display->icons[column]
                                                               : &display->segments[column],
                           error, "character %d (code %02x): expected segments %04x, actual %04x",
                           column + 1, code, word, actual);
    }
    return true;
}

bool expected_shows_undefined(const lcd_pcf8576 *chip)
{
    for (int index = 0; chip->enabled && index < chip->chips * LCD_PCF_RAM_SIZE; index++) {
        if (chip->known[index] != 0x0f)
            return true;
    }
    return false;
}
