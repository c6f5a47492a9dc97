#include "lcdmodel/charset.h"

/* By length: the first code point that needs it, and the marker bits of the first byte. */
static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000, 0x110000};
static const uint8_t marker[] = {0, 0, 0xc0, 0xe0, 0xf0, 0xf8};

size_t lcd_utf8_encode(uint32_t code_point, char *text)
{
    size_t length = 1;
    while (length < 4 && code_point >= smallest[length + 1])
        length++;
    for (size_t i = length - 1; i > 0; i--, code_point >>= 6)
        text[i] = (char)(0x80 | (code_point & 0x3f));
    text[0] = (char)(marker[length] | code_point);
    return length;
}

size_t lcd_utf8_decode(const char *text, uint32_t *code_point)
{
    const uint8_t *bytes = (const uint8_t *)text;
    size_t length = 1;
    while (length < 4 && bytes[0] >= marker[length + 1])
        length++;
    uint32_t value = (uint32_t)bytes[0] - marker[length];
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        value = value << 6 | (bytes[i] & 0x3fU);
    }
    *code_point = value;
    bool surrogate = value >= 0xd800 && value < 0xe000;
    return value >= smallest[length] && value < smallest[length + 1] && !surrogate ? length : 0;
}
