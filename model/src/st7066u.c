#include "lcdmodel/st7066u.h"

#include <string.h>

enum {
    SHIFT_TURN = 80 /* one turn of the single line, or two of each line in two-line mode */
};

static void clear(lcd_st7066u *chip)
{
    memset(chip->ddram, ' ', sizeof chip->ddram);
    chip->increment = true;
}

static void go_home(lcd_st7066u *chip)
{
    chip->ac = 0;
    chip->shift = 0;
    chip->in_cgram = false;
    chip->data_register_loaded = false;
}

void lcd_st7066u_power_on(lcd_st7066u *chip)
{
    memset(chip, 0, sizeof *chip);
    clear(chip);
    chip->eight_bit = true;
    /* CGRAM is undefined. Noise shows a driver that counts on zeros. */
    for (unsigned address = 0; address < LCD_CGRAM_SIZE; address++)
        chip->cgram[address] = (uint8_t)((address + 1) * 0x9e3779b1U >> 24);
}

void lcd_st7066u_initialise(lcd_st7066u *chip, const lcd_panel *panel, int bus_width)
{
    lcd_st7066u_power_on(chip);
    chip->eight_bit = bus_width == 8;
    chip->two_line = panel->two_line;
    chip->display_on = true;
}

bool lcd_st7066u_address_exists(const lcd_st7066u *chip, uint8_t address)
{
    return chip->two_line ? address < 0x80 && (address & 0x3f) < 0x28 : address < 0x50;
}

static inline bool counter_exists(const lcd_st7066u *chip)
{
    return chip->in_cgram || lcd_st7066u_address_exists(chip, chip->ac);
}

bool lcd_st7066u_read_is_defined(const lcd_st7066u *chip)
{
    return chip->data_register_loaded && counter_exists(chip) &&
           (!chip->in_cgram || (chip->cgram_known >> chip->ac & 1));
}

/* From an address that does not exist the counter just counts, within its seven bits. */
static inline void step_counter(lcd_st7066u *chip, bool up)
{
    unsigned ac = chip->ac;
    if (chip->in_cgram)
        ac = (up ? ac + 1 : ac - 1) % LCD_CGRAM_SIZE;
    else if (up && ac == (chip->two_line ? 0x67U : 0x4fU))
        ac = 0;
    else if (!up && ac == 0)
        ac = chip->two_line ? 0x67 : 0x4f;
    else if (chip->two_line && ac == (up ? 0x27U : 0x40U))
        ac = up ? 0x40 : 0x27;
    else
        ac = (up ? ac + 1 : ac - 1) % LCD_DDRAM_SIZE;
    chip->ac = (uint8_t)ac;
}

static void shift_display(lcd_st7066u *chip, bool left)
{
    chip->shift = (uint8_t)((chip->shift + (left ? 1 : SHIFT_TURN - 1)) % SHIFT_TURN);
}

static void load_data_register(lcd_st7066u *chip)
{
    chip->data_register = chip->in_cgram ? chip->cgram[chip->ac] : chip->ddram[chip->ac];
    chip->data_register_loaded = true;
}

static void shift_cursor(lcd_st7066u *chip, bool right)
{
    step_counter(chip, right);
    if (chip->in_cgram)
        chip->data_register_loaded = false;
    else
        load_data_register(chip);
}

static lcd_rule set_address(lcd_st7066u *chip, bool in_cgram, uint8_t address)
{
    chip->in_cgram = in_cgram;
    chip->ac = address;
    load_data_register(chip);
    return counter_exists(chip) ? LCD_RULE_NONE : LCD_RULE_BAD_ADDRESS;
}

lcd_instruction lcd_st7066u_decode(uint8_t byte)
{
    int instruction = LCD_INSTR_NONE;
    for (; byte; byte >>= 1)
        instruction++;
    return (lcd_instruction)instruction;
}

lcd_rule lcd_st7066u_command(lcd_st7066u *chip, uint8_t byte)
{
    switch (lcd_st7066u_decode(byte)) {
    case LCD_INSTR_NONE:
        return LCD_RULE_BAD_COMMAND;
    case LCD_INSTR_CLEAR:
        clear(chip);
        go_home(chip);
        break;
    case LCD_INSTR_HOME:
        go_home(chip);
        break;
    case LCD_INSTR_ENTRY_MODE:
        chip->increment = byte & 0x02;
        chip->shift_on_write = byte & 0x01;
        break;
    case LCD_INSTR_DISPLAY_CONTROL:
        chip->display_on = byte & 0x04;
        chip->cursor_on = byte & 0x02;
        chip->blink_on = byte & 0x01;
        break;
    case LCD_INSTR_SHIFT:
        if (byte & 0x08)
            shift_display(chip, !(byte & 0x04));
        else
            shift_cursor(chip, byte & 0x04);
        break;
    case LCD_INSTR_FUNCTION_SET:
        chip->eight_bit = byte & 0x10;
        chip->two_line = byte & 0x08;
        chip->tall_font = (byte & 0x04) && !chip->two_line;
        break;
    case LCD_INSTR_SET_CGRAM:
        return set_address(chip, true, byte & 0x3f);
    case LCD_INSTR_SET_DDRAM:
        return set_address(chip, false, byte & 0x7f);
    }
    return LCD_RULE_NONE;
}

static lcd_rule store(lcd_st7066u *chip, uint8_t byte)
{
    bool exists = counter_exists(chip);
    if (chip->in_cgram) {
        chip->cgram[chip->ac] = byte;
        chip->cgram_known |= UINT64_C(1) << chip->ac;
    } else {
        if (exists)
            chip->ddram[chip->ac] = byte;
        if (chip->shift_on_write)
            shift_display(chip, chip->increment);
    }
    step_counter(chip, chip->increment);
    return exists ? LCD_RULE_NONE : LCD_RULE_BAD_ADDRESS;
}

lcd_rule lcd_st7066u_write(lcd_st7066u *chip, uint8_t byte)
{
    /* Writes pass through the data register, so a stale read returns the byte just written. */
    chip->data_register = byte;
    chip->data_register_loaded = false;
    /* A short cut for plain text, which stays within its line. */
    uint8_t ac = chip->ac;
    uint8_t next = (uint8_t)(ac + 1);
    if (chip->in_cgram || chip->shift_on_write || !chip->increment ||
        !lcd_st7066u_address_exists(chip, ac) || !lcd_st7066u_address_exists(chip, next))
        return store(chip, byte);
    chip->ddram[ac] = byte;
    chip->ac = next;
    return LCD_RULE_NONE;
}

lcd_rule lcd_st7066u_read(lcd_st7066u *chip, uint8_t *byte)
{
    lcd_rule rule = LCD_RULE_NONE;
    if (!chip->data_register_loaded)
        rule = LCD_RULE_STALE_READ;
    else if (!counter_exists(chip))
        rule = LCD_RULE_BAD_ADDRESS;
    *byte = chip->data_register;
    step_counter(chip, chip->increment);
    load_data_register(chip);
    return rule;
}
