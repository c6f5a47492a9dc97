#include "lcdmodel/pcf8576.h"

#include <string.h>

/* Half a period of the 2 Hz blink; each further rate doubles it. */
#define BLINK_HALF_PERIOD_NS INT64_C(250000000)

void lcd_pcf8576_power_on(lcd_pcf8576 *chip, int chips)
{
    memset(chip, 0, sizeof *chip);
    chip->chips = chips;
    chip->backplanes = 4;
    chip->pointer_known = true;
    /* RAM is undefined. Noise shows a driver that counts on zeros. */
    for (unsigned index = 0; index < LCD_PCF_CASCADE_SIZE; index++)
        chip->ram[index] = (uint8_t)(1 + ((index + 1) * 0x9e3779b1U >> 24) % 15);
}

void lcd_pcf8576_initialise(lcd_pcf8576 *chip, int chips)
{
    lcd_pcf8576_power_on(chip, chips);
    memset(chip->ram, 0, (size_t)chips * LCD_PCF_RAM_SIZE);
    memset(chip->known, 0x0f, (size_t)chips * LCD_PCF_RAM_SIZE);
    chip->enabled = true;
}

void lcd_pcf8576_begin(lcd_pcf8576 *chip)
{
    chip->command_next = true;
}

void lcd_pcf8576_cut_short(lcd_pcf8576 *chip)
{
    chip->pointer_known = false;
}

lcd_pcf_command lcd_pcf8576_decode(uint8_t byte)
{
    byte &= 0x7f;
    if (byte < 0x40)
        return LCD_PCF_LOAD_POINTER;
    if (byte < 0x60)
        return LCD_PCF_MODE_SET;
    if (byte < 0x68)
        return LCD_PCF_DEVICE_SELECT;
    if (byte < 0x70 || byte >= 0x7c)
        return LCD_PCF_UNDEFINED;
    return byte < 0x78 ? LCD_PCF_BLINK : LCD_PCF_BANK_SELECT;
}

static lcd_rule take_command(lcd_pcf8576 *chip, uint8_t byte)
{
    chip->command_next = byte & 0x80;
    switch (lcd_pcf8576_decode(byte)) {
    case LCD_PCF_LOAD_POINTER:
        if ((byte & 0x3f) >= LCD_PCF_RAM_SIZE)
            return LCD_RULE_BAD_ADDRESS;
        chip->pointer = byte & 0x3f;
        chip->pointer_known = true;
        break;
    case LCD_PCF_MODE_SET:
        chip->power_saving = byte & 0x10;
        chip->enabled = byte & 0x08;
        chip->half_bias = byte & 0x04;
        chip->backplanes = byte & 0x03 ? byte & 0x03 : 4;
        break;
    case LCD_PCF_DEVICE_SELECT:
        chip->subaddress = byte & 0x07;
        break;
    case LCD_PCF_BLINK:
        chip->blink_alternates = byte & 0x04;
        chip->blink_rate = byte & 0x03;
        break;
    case LCD_PCF_BANK_SELECT:
        chip->input_bank = byte & 0x02;
        chip->output_bank = byte & 0x01;
        break;
    case LCD_PCF_UNDEFINED:
        return LCD_RULE_BAD_COMMAND;
    }
    return LCD_RULE_NONE;
}

static bool has_banks(const lcd_pcf8576 *chip)
{
    return chip->backplanes <= 2;
}

static void step_pointer(lcd_pcf8576 *chip)
{
    if (++chip->pointer == LCD_PCF_RAM_SIZE) {
        chip->pointer = 0;
        chip->subaddress = (uint8_t)((chip->subaddress + 1) % LCD_MAX_CHIPS);
    }
}

/* The chip that receives a byte's last bit acknowledges it (PCF8576D, section 6.10.4). */
static lcd_rule take_data(lcd_pcf8576 *chip, uint8_t byte)
{
    int first_row = has_banks(chip) && chip->input_bank ? 2 : 0;
    bool selected = false;
    for (int bits_left = 8; bits_left > 0; step_pointer(chip)) {
        int index = chip->subaddress * LCD_PCF_RAM_SIZE + chip->pointer;
        unsigned mask = 0;
        unsigned value = 0;
        for (int row = first_row; row < first_row + chip->backplanes && bits_left > 0; row++) {
            mask |= 1U << row;
            value |= ((unsigned)byte >> --bits_left & 1U) << row;
        }
        selected = chip->subaddress < chip->chips;
        if (selected) {
            chip->ram[index] = (uint8_t)((chip->ram[index] & ~mask) | value);
            chip->known[index] |= (uint8_t)mask;
        }
    }
    if (!selected)
        return LCD_RULE_NOT_SELECTED;
    return chip->pointer_known ? LCD_RULE_NONE : LCD_RULE_UNKNOWN_POINTER;
}

lcd_rule lcd_pcf8576_byte(lcd_pcf8576 *chip, uint8_t byte)
{
    return chip->command_next ? take_command(chip, byte) : take_data(chip, byte);
}

uint8_t lcd_pcf8576_output(const lcd_pcf8576 *chip, int index, int64_t time_ns)
{
    bool blinked =
        chip->blink_rate && time_ns / (BLINK_HALF_PERIOD_NS << (chip->blink_rate - 1)) % 2;
    bool swapped = blinked && chip->blink_alternates && has_banks(chip);
    if (!chip->enabled || (blinked && !swapped))
        return 0;
    unsigned rows = chip->ram[index];
    if (has_banks(chip) && chip->output_bank != swapped)
        rows >>= 2;
    /* A backplane that the mode does not use repeats one that it does. */
    switch (chip->backplanes) {
    case 1:
        return rows & 1 ? 0x0f : 0;
    case 2:
        return (uint8_t)((rows & 3) | (rows & 3) << 2);
    case 3:
        return (uint8_t)((rows & 7) | (rows & 2) << 2);
    default:
        return (uint8_t)rows;
    }
}
