/* The ST7066U's coverage bins. */
#include "bins.h"

enum {
    OPERATION,
    WRAP,
    FULL_TURN,
    DDRAM_CELL,
    CGRAM_CELL,
    CODE,
    CORNER
};

enum {
    BY_WRITE,
    BY_READ,
    BY_CURSOR_SHIFT
};

enum {
    OPERATION_WRITE = 25,
    OPERATION_READ
};

const bin_group lcd_st7066u_bins[] = {
    [OPERATION] = {"operation",
                   {{27, "00 clear home entry-04 entry-05 entry-06 entry-07 display-08 display-09 "
                         "display-0a display-0b display-0c display-0d display-0e display-0f "
                         "cursor-left cursor-right shift-left shift-right function-20 function-24 "
                         "function-28 function-2c set-cgram set-ddram write read"},
                    {3, "one-line 5x11 two-line"},
                    {2, "in-ddram in-cgram"}}},
    [WRAP] = {"wrap", {{4, "4f/00 27/40 67/00 cgram"}, {2, "down up"}, {3, "write read cursor"}}},
    [FULL_TURN] = {"past-a-full-turn",
                   {{2, "one-line two-line"}, {2, "right left"}, {2, "instruction write"}}},
    [DDRAM_CELL] = {"ddram-cell", {{2, "one-line two-line"}, {2, "write read"}, {80, NULL}}},
    [CGRAM_CELL] = {"cgram-byte", {{2, "5x8 5x11"}, {2, "write read"}, {64, NULL}}},
    [CODE] = {"character", {{256, NULL}}},
    [CORNER] = {"corner",
                {{11, "stale-read write-to-no-address read-from-no-address cgram-write-with-shift "
                      "read-with-shift clear-decrementing home-decrementing clear-shifted "
                      "home-shifted line-mode-change-shifted set-no-address"}}},
    {0},
};

static void mark(lcd_coverage *coverage, int group, int first, int second, int third)
{
    lcd_bin_mark(coverage, lcd_st7066u_bins, group, first, second, third);
}

static int operation(lcd_txn_kind kind, uint8_t byte)
{
    /* For each instruction: its first label, and the two or three bits that choose among them. */
    static const uint8_t first[] = {0, 1, 2, 3, 7, 15, 19, 23, 24};
    static const uint8_t mask[] = {0, 0, 0, 0x03, 0x07, 0x0c, 0x0c, 0, 0};
    if (kind != LCD_TXN_COMMAND)
        return kind == LCD_TXN_DATA ? OPERATION_WRITE : OPERATION_READ;
    lcd_instruction instruction = lcd_st7066u_decode(byte);
    return first[instruction] + ((byte & mask[instruction]) >> (mask[instruction] == 0x0c ? 2 : 0));
}

static void counter_steps(lcd_coverage *coverage, const lcd_st7066u *chip, bool up, int by)
{
    static const uint8_t edges[4][2] = {{0x00, 0x4f}, {0x40, 0x27}, {0x00, 0x67}, {0x00, 0x3f}};
    int first = chip->in_cgram ? 3 : chip->two_line;
    for (int wrap = first; wrap <= first + (first == 1); wrap++) {
        if (chip->ac == edges[wrap][up])
            mark(coverage, WRAP, wrap, up, by);
    }
}

static void display_moves(lcd_coverage *coverage, const lcd_st7066u *chip, bool left, bool by_write)
{
    int turn = chip->two_line ? 40 : 80;
    coverage->travel += left ? 1 : -1;
    if (coverage->travel * (left ? 1 : -1) > turn) {
        mark(coverage, FULL_TURN, chip->two_line, left, by_write);
        coverage->travel = 0;
    }
}

static void mark_corners(lcd_coverage *coverage, const lcd_st7066u *chip, lcd_txn_kind kind,
                         uint8_t byte)
{
    lcd_instruction is = kind == LCD_TXN_COMMAND ? lcd_st7066u_decode(byte) : LCD_INSTR_NONE;
    bool nowhere = !chip->in_cgram && !lcd_st7066u_address_exists(chip, chip->ac);
    const bool reached[] = {
        kind == LCD_TXN_READ && !chip->data_register_loaded,
        kind == LCD_TXN_DATA && nowhere,
        kind == LCD_TXN_READ && nowhere,
        kind == LCD_TXN_DATA && chip->in_cgram && chip->shift_on_write,
        kind == LCD_TXN_READ && chip->shift_on_write,
        is == LCD_INSTR_CLEAR && !chip->increment,
        is == LCD_INSTR_HOME && !chip->increment,
        is == LCD_INSTR_CLEAR && chip->shift,
        is == LCD_INSTR_HOME && chip->shift,
        is == LCD_INSTR_FUNCTION_SET && chip->shift && chip->two_line != (bool)(byte & 0x08),
        is == LCD_INSTR_SET_DDRAM && !lcd_st7066u_address_exists(chip, byte & 0x7f),
    };
    for (size_t corner = 0; corner < sizeof reached; corner++) {
        if (reached[corner])
            mark(coverage, CORNER, (int)corner, 0, 0);
    }
}

static void mark_access(lcd_coverage *coverage, const lcd_st7066u *chip, int by, uint8_t byte)
{
    counter_steps(coverage, chip, chip->increment, by);
    if (by == BY_WRITE && !chip->in_cgram && chip->shift_on_write)
        display_moves(coverage, chip, chip->increment, true);
    if (by == BY_READ && !lcd_st7066u_read_is_defined(chip))
        return;
    if (chip->in_cgram) {
        mark(coverage, CGRAM_CELL, chip->tall_font, by, chip->ac);
    } else if (lcd_st7066u_address_exists(chip, chip->ac)) {
        int cell = chip->two_line && chip->ac >= 0x40 ? chip->ac - 0x40 + 40 : chip->ac;
        mark(coverage, DDRAM_CELL, chip->two_line, by, cell);
        if (by == BY_WRITE)
            mark(coverage, CODE, byte, 0, 0);
    }
}

void lcd_coverage_st7066u(lcd_coverage *coverage, const lcd_st7066u *chip, lcd_txn_kind kind,
                          uint8_t byte)
{
    lcd_instruction instruction = lcd_st7066u_decode(byte);
    mark(coverage, OPERATION, operation(kind, byte), chip->two_line ? 2 : chip->tall_font,
         chip->in_cgram);
    mark_corners(coverage, chip, kind, byte);
    if (kind != LCD_TXN_COMMAND)
        mark_access(coverage, chip, kind == LCD_TXN_DATA ? BY_WRITE : BY_READ, byte);
    else if (instruction == LCD_INSTR_SHIFT && (byte & 0x08))
        display_moves(coverage, chip, !(byte & 0x04), false);
    else if (instruction == LCD_INSTR_SHIFT)
        counter_steps(coverage, chip, byte & 0x04, BY_CURSOR_SHIFT);
    else if (instruction == LCD_INSTR_CLEAR || instruction == LCD_INSTR_HOME)
        coverage->travel = 0;
}
