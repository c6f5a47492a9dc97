#include <string.h>

#include "lcdmodel/charset.h"
#include "lcdmodel/glass.h"
#include "lcdmodel/segments.h"

char *lcd_glass_row(const lcd_glass *glass, int row, char text[LCD_ROW_TEXT_SIZE])
{
    char *end = text;
    for (int column = 0; column < glass->columns; column++)
        end += lcd_utf8_encode(glass->text[row * glass->columns + column], end);
    *end = '\0';
    return text;
}

static char *append(char *end, const char *text)
{
    size_t length = strlen(text);
    memcpy(end, text, length + 1);
    return end + length;
}

static char *append_border(char *end, int columns)
{
    end = append(end, "+");
    for (int column = 0; column < columns; column++)
        end = append(end, "-");
    return append(end, "+\n");
}

char *lcd_glass_frame(const lcd_glass *glass, char text[LCD_FRAME_TEXT_SIZE])
{
    char part[LCD_ROW_TEXT_SIZE];
    char *end = append_border(text, glass->columns);
    for (int row = 0; row < glass->rows; row++) {
        end = append(append(append(end, "|"), lcd_glass_row(glass, row, part)), "|");
        for (int column = 0; column < glass->columns; column++) {
            if (glass->segments[row * glass->columns + column] & LCD_SEGMENT_ICON) {
                lcd_segment_name(column, LCD_SEGMENT_ICON, part);
                end = append(append(end, " "), part);
            }
        }
        end = append(end, "\n");
    }
    append_border(end, glass->columns);
    return text;
}
