/* What the datasheets say of both chips after power-on. vectors/ has the rest of their behaviour.
 */
#include "log.h"

Test(power_on, st7066u)
{
    lcd_st7066u chip;
    lcd_st7066u_power_on(&chip);
    for (int address = 0; address < 0x50; address++)
        cr_expect_eq(chip.ddram[address], 0x20);
    cr_expect(chip.eight_bit && chip.increment);
    cr_expect_not(chip.two_line || chip.tall_font || chip.display_on || chip.cursor_on ||
                  chip.blink_on || chip.shift_on_write);
    lcd_st7066u_command(&chip, 0x40);
    cr_expect_not(lcd_st7066u_read_is_defined(&chip), "CGRAM is undefined");
}

Test(power_on, pcf8576)
{
    lcd_pcf8576 chip;
    lcd_glass glass;
    lcd_pcf8576_power_on(&chip, 1);
    cr_expect_eq(chip.backplanes, 4);
    cr_expect_not(chip.enabled || chip.half_bias || chip.blink_rate || chip.input_bank ||
                  chip.output_bank || chip.pointer || chip.subaddress);

    lcd_pcf8576_begin(&chip);
    lcd_pcf8576_byte(&chip, 0x48);
    lcd_glass_from_pcf8576(&glass, &chip, 0);
    for (int column = 0; column < LCD_SEGMENT_COLUMNS; column++)
        cr_expect_neq(glass.segments[column], 0, "RAM that was never cleared shows");
}
