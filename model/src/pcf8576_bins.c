/* The PCF8576's coverage bins. */
#include "bins.h"

enum {
    COMMAND,
    LOAD_POINTER,
    MODE_SET,
    DEVICE_SELECT,
    BLINK,
    BANK_SELECT,
    DATA_AT,
    DATA_WITH,
    DATA_TO,
    OVERFLOW
};

#define MODES                                                                                      \
    {                                                                                              \
        4, "static 1:2 1:3 1:4"                                                                    \
    }

const bin_group lcd_pcf8576_bins[] = {
    [COMMAND] = {"command",
                 {{6, "load-pointer mode-set device-select blink bank-select undefined"},
                  {2, "last continued"}}},
    [LOAD_POINTER] = {"load-pointer", {{LCD_PCF_RAM_SIZE + 1, NULL}}}, /* and any past the end */
    [MODE_SET] = {"mode-set", {{32, NULL}}},
    [DEVICE_SELECT] = {"device-select", {{LCD_MAX_CHIPS, NULL}}},
    [BLINK] = {"blink", {MODES, {8, NULL}}},
    [BANK_SELECT] = {"bank-select", {MODES, {4, NULL}}},
    [DATA_AT] = {"data-at", {MODES, {LCD_PCF_RAM_SIZE, NULL}}},
    [DATA_WITH] = {"data-with", {MODES, {2, "bank-0 bank-1"}, {2, "normal power-saving"}}},
    [DATA_TO] = {"data-to", {MODES, {LCD_MAX_CHIPS + 1, "0 1 2 3 4 5 6 7 no-chip"}}},
    [OVERFLOW] = {"overflow",
                  {MODES, {2, "between-bytes mid-byte"}, {3, "to-next-chip to-no-chip 7-to-0"}}},
    {0},
};

static void mark(lcd_coverage *coverage, int group, int first, int second, int third)
{
    lcd_bin_mark(coverage, lcd_pcf8576_bins, group, first, second, third);
}

static void mark_command(lcd_coverage *coverage, int mode, uint8_t byte)
{
    lcd_pcf_command command = lcd_pcf8576_decode(byte);
    int pointer = byte & 0x3f;
    mark(coverage, COMMAND, (int)command, byte >> 7, 0);
    if (command == LCD_PCF_LOAD_POINTER)
        mark(coverage, LOAD_POINTER, pointer < LCD_PCF_RAM_SIZE ? pointer : LCD_PCF_RAM_SIZE, 0, 0);
    else if (command == LCD_PCF_MODE_SET)
        mark(coverage, MODE_SET, byte & 0x1f, 0, 0);
    else if (command == LCD_PCF_DEVICE_SELECT)
        mark(coverage, DEVICE_SELECT, byte & 0x07, 0, 0);
    else if (command == LCD_PCF_BLINK)
        mark(coverage, BLINK, mode, byte & 0x07, 0);
    else if (command == LCD_PCF_BANK_SELECT)
        mark(coverage, BANK_SELECT, mode, byte & 0x03, 0);
}

static void mark_data(lcd_coverage *coverage, const lcd_pcf8576 *chip, int mode)
{
    bool selected = chip->subaddress < chip->chips;
    int end = chip->pointer + (8 + mode) / (mode + 1);
    int next = chip->subaddress + 1;
    mark(coverage, DATA_TO, mode, selected ? chip->subaddress : LCD_MAX_CHIPS, 0);
    if (selected) {
        mark(coverage, DATA_AT, mode, chip->pointer, 0);
        mark(coverage, DATA_WITH, mode, chip->input_bank, chip->power_saving);
    }
    if (end >= LCD_PCF_RAM_SIZE && (selected || next == LCD_MAX_CHIPS))
        mark(coverage, OVERFLOW, mode, end > LCD_PCF_RAM_SIZE,
             next == LCD_MAX_CHIPS ? 2 : next == chip->chips);
}

void lcd_coverage_pcf8576(lcd_coverage *coverage, const lcd_pcf8576 *chip, uint8_t byte)
{
    if (chip->command_next)
        mark_command(coverage, chip->backplanes - 1, byte);
    else
        mark_data(coverage, chip, chip->backplanes - 1);
}
