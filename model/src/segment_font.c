/* The 14-segment font. Every shape differs from the rest, so the glass reads back as text. */
#include "lcdmodel/segments.h"

#include <stddef.h>

enum {
    F = 0x4000,
    E = 0x2000,
    D = 0x1000,
    H = 0x0800,
    G = 0x0400,
    N = 0x0200,
    M = 0x0100,
    I = 0x0080,
    J = 0x0040,
    K = 0x0020,
    L = 0x0010,
    A = 0x0008,
    B = 0x0004,
    C = 0x0002
};

enum {
    DEGREE_SIGN = 0xb0,
    DEGREE_SLOT = 0x7f,
    NOT_IN_FONT = 0xfffd
};

static const uint16_t font[128] = {
    ['!'] = I | D,
    ['"'] = F | I,
    ['#'] = B | C | D | G | K | I | M,
    ['$'] = A | F | G | K | C | D | I | M,
    ['%'] = F | C | J | N,
    ['&'] = A | H | I | G | E | D | L,
    ['\''] = J,
    ['('] = J | L,
    [')'] = H | N,
    ['*'] = G | K | H | I | J | N | M | L,
    ['+'] = G | K | I | M,
    [','] = N,
    ['-'] = G | K,
    ['.'] = M,
    ['/'] = J | N,
    ['0'] = A | B | C | D | E | F | J | N,
    ['1'] = B | C | J,
    ['2'] = A | B | G | K | E | D,
    ['3'] = A | B | K | C | D,
    ['4'] = F | G | K | B | C,
    ['5'] = A | F | G | L | D,
    ['6'] = A | F | G | K | E | C | D,
    ['7'] = A | B | C,
    ['8'] = A | B | C | D | E | F | G | K,
    ['9'] = A | B | C | D | F | G | K,
    [':'] = A | D,
    [';'] = I | N,
    ['<'] = J | N | D,
    ['='] = G | K | D,
    ['>'] = H | L | D,
    ['?'] = A | B | K | M,
    ['@'] = A | B | D | E | F | I | K,
    ['A'] = A | B | C | E | F | G | K,
    ['B'] = A | B | C | D | I | M | K,
    ['C'] = A | D | E | F,
    ['D'] = A | B | C | D | I | M,
    ['E'] = A | D | E | F | G | K,
    ['F'] = A | E | F | G,
    ['G'] = A | C | D | E | F | K,
    ['H'] = B | C | E | F | G | K,
    ['I'] = A | D | I | M,
    ['J'] = B | C | D | E,
    ['K'] = E | F | G | J | L,
    ['L'] = D | E | F,
    ['M'] = B | C | E | F | H | J,
    ['N'] = B | C | E | F | H | L,
    ['O'] = A | B | C | D | E | F,
    ['P'] = A | B | E | F | G | K,
    ['Q'] = A | B | C | D | E | F | L,
    ['R'] = A | B | E | F | G | K | L,
    ['S'] = A | F | G | K | C | D,
    ['T'] = A | I | M,
    ['U'] = B | C | D | E | F,
    ['V'] = E | F | N | J,
    ['W'] = B | C | E | F | N | L,
    ['X'] = H | J | N | L,
    ['Y'] = H | J | M,
    ['Z'] = A | J | N | D,
    ['['] = A | D | J | L,
    ['\\'] = H | L,
    [']'] = A | B | C | D,
    ['^'] = N | L,
    ['_'] = D,
    ['`'] = H,
    ['{'] = G | J | L,
    ['|'] = I | M,
    ['}'] = K | H | N,
    ['~'] = A,
    [DEGREE_SLOT] = A | B | F | G | K,
};

uint16_t lcd_segment_bit(char letter)
{
    static const uint16_t bits[] = {A, B, C, D, E, F, G, H, I, J, K, L, M, N};
    return letter >= 'A' && letter <= 'N' ? bits[letter - 'A'] : 0;
}

bool lcd_segment_from_unicode(uint32_t code_point, uint16_t *word)
{
    if (code_point == DEGREE_SIGN)
        code_point = DEGREE_SLOT;
    else if (code_point < ' ' || code_point > '~')
        return false;
    *word = font[code_point >= 'a' && code_point <= 'z' ? code_point - 'a' + 'A' : code_point];
    return true;
}

uint32_t lcd_segment_to_unicode(uint16_t word)
{
    word &= A | B | C | D | E | F | G | H | I | J | K | L | M | N;
    for (uint32_t slot = ' '; slot <= DEGREE_SLOT; slot++) {
        if (font[slot] == word)
            return slot == DEGREE_SLOT ? DEGREE_SIGN : slot;
    }
    return NOT_IN_FONT;
}
