/* A freestanding driver for lcd_wishbone and lcd_axi_lite. No call waits for a panel: the frame
 * buffers take a write within a few clock cycles. Rows and columns count from 0, and what falls
 * off a glass is dropped. */
#ifndef LCDIO_H
#define LCDIO_H

#include <stdbool.h>
#include <stdint.h>

/* Byte offsets; docs/registers.md has the fields. */
enum {
    LCDIO_CELL = 0x00,
    LCDIO_GLYPH = 0x04,
    LCDIO_CURSOR = 0x08,
    LCDIO_SEGMENT = 0x10,
    LCDIO_ICON = 0x14,
    LCDIO_STATUS = 0x18,
    LCDIO_INFO = 0x1c
};

/* Bits of lcdio_status. */
enum {
    LCDIO_CHARACTERS_IDLE = 1,
    LCDIO_CHARACTERS_ERROR = 2,
    LCDIO_SEGMENTS_IDLE = 4,
    LCDIO_SEGMENTS_ERROR = 8
};

/* Bits of a cursor's style; 0 hides it. */
enum {
    LCDIO_BLOCK = 1,
    LCDIO_UNDERLINE = 2
};

typedef struct {
    uint32_t (*read)(void *base, uint32_t offset);
    void (*write)(void *base, uint32_t offset, uint32_t word);
    void *base;
} lcdio_bus;

typedef struct {
    lcdio_bus bus;
    unsigned columns, rows; /* 0 without a character panel */
    bool has_segments;
} lcdio;

/* For registers that are mapped into memory at `base`. */
lcdio_bus lcdio_mapped(void *base);
/* False if this register map is not there. */
bool lcdio_open(lcdio *lcd, lcdio_bus bus);
uint32_t lcdio_status(const lcdio *lcd);

void lcdio_put(const lcdio *lcd, unsigned row, unsigned column, uint8_t code);
/* ROM codes, on one row. Codes 8 to 15 show the glyphs too, so glyph 0 can stand in a string. */
void lcdio_print(const lcdio *lcd, unsigned row, unsigned column, const char *text);
void lcdio_clear(const lcdio *lcd);
/* Glyph 0 to 7; top row first, bit 4 leftmost. */
void lcdio_glyph(const lcdio *lcd, unsigned glyph, const uint8_t dots[8]);
void lcdio_cursor(const lcdio *lcd, unsigned row, unsigned column, unsigned style);

/* Sets all ten characters: ASCII, then blanks. */
void lcdio_segment_text(const lcdio *lcd, const char *text);
/* 0 MEM, 1 CALLS, 2 ANS/M, 3 to 9 S1 to S7. */
void lcdio_icon(const lcdio *lcd, unsigned icon, bool lit);

#endif
