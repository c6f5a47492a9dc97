#include "lcdio.h"

enum {
    MAP_VERSION = 1,
    INFO_CHARACTERS = 0x100, /* in the upper three bytes */
    INFO_SEGMENTS = 0x200,
    GLYPHS = 8,
    GLYPH_ROWS = 8,
    SEGMENT_POSITIONS = 10
};

static uint32_t read_mapped(void *base, uint32_t offset)
{
    return ((volatile uint32_t *)base)[offset / 4];
}

static void write_mapped(void *base, uint32_t offset, uint32_t word)
{
    ((volatile uint32_t *)base)[offset / 4] = word;
}

lcdio_bus lcdio_mapped(void *base)
{
    return (lcdio_bus){read_mapped, write_mapped, base};
}

bool lcdio_open(lcdio *lcd, lcdio_bus bus)
{
    uint32_t info = bus.read(bus.base, LCDIO_INFO);
    bool has_characters = info >> 8 & INFO_CHARACTERS;
    lcd->bus = bus;
    lcd->columns = has_characters ? info & 0xff : 0;
    lcd->rows = has_characters ? info >> 8 & 0xff : 0;
    lcd->has_segments = info >> 8 & INFO_SEGMENTS;
    return info >> 24 == MAP_VERSION;
}

uint32_t lcdio_status(const lcdio *lcd)
{
    return lcd->bus.read(lcd->bus.base, LCDIO_STATUS);
}

static void store(const lcdio *lcd, uint32_t offset, uint32_t row, uint32_t column, uint8_t byte)
{
    lcd->bus.write(lcd->bus.base, offset, row << 16 | column << 8 | byte);
}

void lcdio_put(const lcdio *lcd, unsigned row, unsigned column, uint8_t code)
{
    if (row < lcd->rows && column < lcd->columns)
        store(lcd, LCDIO_CELL, row, column, code);
}

void lcdio_print(const lcdio *lcd, unsigned row, unsigned column, const char *text)
{
    while (*text && column < lcd->columns)
        lcdio_put(lcd, row, column++, (uint8_t)*text++);
}

void lcdio_clear(const lcdio *lcd)
{
    for (unsigned row = 0; row < lcd->rows; row++) {
        for (unsigned column = 0; column < lcd->columns; column++)
            lcdio_put(lcd, row, column, ' ');
    }
}

void lcdio_glyph(const lcdio *lcd, unsigned glyph, const uint8_t dots[8])
{
    for (unsigned row = 0; glyph < GLYPHS && row < GLYPH_ROWS; row++)
        store(lcd, LCDIO_GLYPH, 0, glyph * GLYPH_ROWS + row, dots[row]);
}

void lcdio_cursor(const lcdio *lcd, unsigned row, unsigned column, unsigned style)
{
    if (row < lcd->rows && column < lcd->columns)
        store(lcd, LCDIO_CURSOR, row, column, (uint8_t)style);
}

void lcdio_segment_text(const lcdio *lcd, const char *text)
{
    for (unsigned position = 0; position < SEGMENT_POSITIONS; position++)
        store(lcd, LCDIO_SEGMENT, 0, position, *text ? (uint8_t)*text++ : ' ');
}

void lcdio_icon(const lcdio *lcd, unsigned icon, bool lit)
{
    if (icon < SEGMENT_POSITIONS)
        store(lcd, LCDIO_ICON, 0, icon, lit);
}
