/* What a panel shows. */
#ifndef LCDMODEL_GLASS_H
#define LCDMODEL_GLASS_H

#include "lcdmodel/pcf8576.h"
#include "lcdmodel/st7066u.h"

enum {
    LCD_MAX_DOT_ROWS = 11,
    LCD_ROW_TEXT_SIZE = 4 * LCD_MAX_COLUMNS + 1,
    LCD_FRAME_TEXT_SIZE = 1024
};

/* Cells are counted along each row in turn. Two glasses that look alike compare equal by memcmp. */
typedef struct {
    lcd_controller controller;
    int columns, rows;
    int dot_rows;                                  /* 8, or 11 in the tall font */
    int cursor;                                    /* the cell with a visible cursor, or -1 */
    uint32_t text[LCD_MAX_CELLS];                  /* Unicode */
    uint8_t dots[LCD_MAX_CELLS][LCD_MAX_DOT_ROWS]; /* bit 4 leftmost; cursor and blink included */
    uint16_t segments[LCD_MAX_CELLS];              /* as in segments.h */
} lcd_glass;

/* Time and oscillator (0: nominal) set the phase of blinking; at time 0 nothing is blinked out. */
void lcd_glass_from_st7066u(lcd_glass *glass, const lcd_panel *panel, const lcd_st7066u *chip,
                            int64_t time_ns, int osc_khz);
void lcd_glass_from_pcf8576(lcd_glass *glass, const lcd_pcf8576 *chip, int64_t time_ns);
/* Sets `shown` for each DDRAM address that is in front of a cell, and leaves the others. */
void lcd_glass_mark_addresses(const lcd_panel *panel, const lcd_st7066u *chip,
                              bool shown[LCD_DDRAM_SIZE]);
/* A full-width row, counted from 0, in UTF-8. Returns `text`. */
char *lcd_glass_row(const lcd_glass *glass, int row, char text[LCD_ROW_TEXT_SIZE]);
/* All rows in a frame, for a terminal, with the names of lit icons. Returns `text`. */
char *lcd_glass_frame(const lcd_glass *glass, char text[LCD_FRAME_TEXT_SIZE]);

#endif
