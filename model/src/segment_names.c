/* The names in the CV9004A sheet's icon mapping. */
#include <stdio.h>

#include "lcdmodel/segments.h"
#include "names.h"

static const char *const icons[LCD_SEGMENT_COLUMNS] = {"MEM", "CALLS", "ANS/M", "S1", "S2",
                                                       "S3",  "S4",    "S5",    "S6", "S7"};

bool lcd_segment_name(int column, uint16_t bit, char name[LCD_SEGMENT_NAME_SIZE])
{
    if (bit == LCD_SEGMENT_ICON) {
        snprintf(name, LCD_SEGMENT_NAME_SIZE, "%s", icons[column]);
        return true;
    }
    for (int letter = 'A'; letter <= 'N'; letter++) {
        if (lcd_segment_bit((char)letter) == bit) {
            snprintf(name, LCD_SEGMENT_NAME_SIZE, "%u%c", (uint8_t)(column + 1), letter);
            return true;
        }
    }
    return false;
}

bool lcd_segment_find(const char *name, int *column, uint16_t *bit)
{
    char candidate[LCD_SEGMENT_NAME_SIZE];
    for (*column = 0; *column < LCD_SEGMENT_COLUMNS; ++*column) {
        for (*bit = 0x8000; *bit; *bit >>= 1) {
            if (lcd_segment_name(*column, *bit, candidate) && same_name(name, candidate))
                return true;
        }
    }
    return false;
}
