#include "lcdmodel/charset.h"

enum {
    SUBSCRIPT_ZERO = 0x2080,
    KATAKANA_OFFSET = 0xff61 - 0xa1
};

/* E0 to FF. Five are letters with descenders; E9 (a raised -1) and F8 (x with a bar) have no code
 * point of their own and get the nearest. */
static const uint32_t symbols[] = U"αäβεμσρg√⁻jˣ¢£ñöpqθ∞ΩüΣπẍy千万円÷ █";

/* Other ways to type a glyph. */
static const struct {
    uint32_t code_point;
    uint8_t code;
} aliases[] = {
    {0xff9f, 0xdf}, /* the half-width semi-voiced mark, which doubles as the degree sign */
    {0x00b5, 0xe4}, /* micro sign */
    {0x2126, 0xf4}, /* ohm sign */
    {0x2211, 0xf6}, /* summation */
    {0x00df, 0xe2}, /* sharp s */
    {0x00b7, 0xa5}, /* middle dot */
    {0x00a0, 0x20}, /* no-break space */
};

uint32_t lcd_rom_to_unicode(uint8_t code)
{
    switch (code) {
    case 0x5c:
        return U'¥';
    case 0x7e:
        return U'→';
    case 0x7f:
        return U'←';
    case 0xdf:
        return U'°';
    default:
        break;
    }
    if (code < 0x10)
        return SUBSCRIPT_ZERO + (code & 7U);
    if (code >= 0x20 && code < 0x80)
        return code;
    if (code >= 0xe0)
        return symbols[code - 0xe0];
    return code >= 0xa1 ? (uint32_t)code + KATAKANA_OFFSET : ' ';
}

bool lcd_rom_from_unicode(uint32_t code_point, uint8_t *code)
{
    /* Starting at the ASCII code keeps a space from matching an earlier blank glyph. */
    unsigned first = code_point >= 0x20 && code_point < 0x80 ? code_point : 0;
    for (unsigned candidate = first; candidate < 256; candidate++) {
        if (lcd_rom_to_unicode((uint8_t)candidate) == code_point) {
            *code = (uint8_t)candidate;
            return true;
        }
    }
    for (size_t i = 0; i < sizeof aliases / sizeof aliases[0]; i++) {
        if (aliases[i].code_point == code_point) {
            *code = aliases[i].code;
            return true;
        }
    }
    return false;
}
