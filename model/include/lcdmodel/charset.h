/* Character ROM 0A: its dots, and its mapping to and from Unicode. */
#ifndef LCDMODEL_CHARSET_H
#define LCDMODEL_CHARSET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    LCD_ROM_ROWS = 10
};

/* LCD_ROM_ROWS rows, top first, bit 4 leftmost. */
const uint8_t *lcd_rom_glyph(uint8_t code);
/* The eight CGRAM glyphs read as the subscript digits U+2080 to U+2087, a blank code as a space. */
uint32_t lcd_rom_to_unicode(uint8_t code);
bool lcd_rom_from_unicode(uint32_t code_point, uint8_t *code);

/* Writes 1 to 4 bytes and no terminator; returns how many. */
size_t lcd_utf8_encode(uint32_t code_point, char *text);
/* Returns the length of the character at the start of `text`, or 0 if it is not valid UTF-8. */
size_t lcd_utf8_decode(const char *text, uint32_t *code_point);

#endif
