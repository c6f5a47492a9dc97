/* The ST7066U at the level of whole transactions. It knows no time; st7066u_bus.h adds that. */
#ifndef LCDMODEL_ST7066U_H
#define LCDMODEL_ST7066U_H

#include "lcdmodel/finding.h"
#include "lcdmodel/panel.h"

enum {
    LCD_DDRAM_SIZE = 128, /* by address; 80 of these exist in either line mode */
    LCD_CGRAM_SIZE = 64,
    LCD_OSC_NOMINAL_KHZ = 270,
    LCD_OSC_SLOWEST_KHZ = 190,
    LCD_OSC_FASTEST_KHZ = 350
};

typedef enum {
    LCD_INSTR_NONE, /* the byte 00 */
    LCD_INSTR_CLEAR,
    LCD_INSTR_HOME,
    LCD_INSTR_ENTRY_MODE,
    LCD_INSTR_DISPLAY_CONTROL,
    LCD_INSTR_SHIFT,
    LCD_INSTR_FUNCTION_SET,
    LCD_INSTR_SET_CGRAM,
    LCD_INSTR_SET_DDRAM
} lcd_instruction;

typedef struct {
    uint8_t ddram[LCD_DDRAM_SIZE];
    uint8_t cgram[LCD_CGRAM_SIZE];
    uint64_t cgram_known; /* bit n: CGRAM byte n has been written since power-on */
    uint8_t ac;
    uint8_t shift; /* cells that the display has moved left, 0 to 79 */
    uint8_t data_register;
    bool data_register_loaded; /* it holds the RAM byte at the address counter */
    bool in_cgram;
    bool increment, shift_on_write;
    bool display_on, cursor_on, blink_on;
    bool eight_bit, two_line, tall_font;
} lcd_st7066u;

void lcd_st7066u_power_on(lcd_st7066u *chip);
/* Where an initialisation leaves the chip, and a vector starts. */
void lcd_st7066u_initialise(lcd_st7066u *chip, const lcd_panel *panel, int bus_width);

/* Each returns the warning that the transaction earns, or LCD_RULE_NONE. */
lcd_rule lcd_st7066u_command(lcd_st7066u *chip, uint8_t byte);
lcd_rule lcd_st7066u_write(lcd_st7066u *chip, uint8_t byte);
lcd_rule lcd_st7066u_read(lcd_st7066u *chip, uint8_t *byte);

lcd_instruction lcd_st7066u_decode(uint8_t byte);
/* Whether the DDRAM address exists in the chip's line mode. */
bool lcd_st7066u_address_exists(const lcd_st7066u *chip, uint8_t address);
/* Whether the datasheet defines what the next data read returns. */
bool lcd_st7066u_read_is_defined(const lcd_st7066u *chip);

#endif
